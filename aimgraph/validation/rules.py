"""The rules that no shape can check: those about a file's syntax, and those that span documents."""

from aimgraph.validation.results import VIOLATION, WARNING

# A reader's warnings about what it mended, which the graph no longer shows, as (rule, severity) by kind.
FROM_READING = {
    "misspelt-field": ("misspelt", VIOLATION),
    "odd-collection": ("misspelt", VIOLATION),
    "misspelt-value": ("misspelt", VIOLATION),
    "unknown-attribute": ("unknown-field", VIOLATION),
    "missing-field": ("missing-field", VIOLATION),
    "guessed-class": ("abstract-class", VIOLATION),
    "ambiguous-statement": ("statement-end", VIOLATION),
    "dangling-statement": ("statement-end", VIOLATION),
    "placeholder-uid": ("uid-form", VIOLATION),
    "repeated-uid": ("uid-repeated", VIOLATION),
    "bad-statement": ("statement-class", VIOLATION),
    **dict.fromkeys(("encoding", "derived-uid", "quoted-value", "shape-frames", "not-given"), ("mended", WARNING)),
}
FROM_GRAPH = {
    "not-a-number": ("result-value", WARNING),
    "unit-mismatch": ("result-value", WARNING),
    "unreadable-result": ("result-value", WARNING),
    "meaning-in-code-system": ("mended", WARNING),
}
FROM_TIMELINES = {kind: (kind, WARNING) for kind in ("patient-conflict", "ambiguous-lesion", "contradiction")}
OTHER_RULES = {
    "unreadable": (VIOLATION, "The file cannot be read."),
    "schema": (VIOLATION, "The XML Schema rejects the file, for a namespace, the order of elements or a value."),
    "misspelt": (VIOLATION, "Something is written in a way that the schema rejects, such as a misspelt name."),
    "mended": (WARNING, "The reader had to work around something, such as a missing UID or an unknown encoding."),
    "result-value": (
        WARNING,
        "A result that should be a number is not one, cannot be decoded, or has a unit that does not fit.",
    ),
    "obsolete-code": (WARNING, "The loaded terminology has retired this code."),
    "unknown-code": (WARNING, "The loaded release of its scheme does not have this code."),
    "uid-reused": (VIOLATION, "Different annotations in these sources have this UID."),
    "same-identity": (
        WARNING,
        "Another source has this document's identity and other content; only one can be loaded.",
    ),
    "patient-conflict": (WARNING, "One patient id has several issuers, birth dates, sexes or names."),
    "ambiguous-lesion": (WARNING, "The files do not settle which lesion an annotation is of."),
    "contradiction": (WARNING, "Annotations of one lesion or visit disagree, and none is a correction."),
    "measurement-differs": (WARNING, "The images give another value, by more than 2% and more than half a pixel."),
    "shape-outside-image": (VIOLATION, "A shape lies outside its image, or on a frame that the image lacks."),
    "image-patient": (VIOLATION, "An image or a segmentation is of another patient than its annotation."),
    "missing-image": (WARNING, "An image or a segmentation is not among those given, so nothing was checked on it."),
    "unusable-image": (WARNING, "A shape cannot be put on its image, or the image cannot be read."),
    "nothing-read": (WARNING, "The sources hold no annotation, so nothing was checked."),
    "template-unmatched": (
        WARNING,
        "Several templates were given, and the annotation's type and template UID match none.",
    ),
}
