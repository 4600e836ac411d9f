"""Coding schemes, and the canonical IRI of a code."""

import re
from dataclasses import dataclass
from functools import lru_cache
from unicodedata import normalize
from urllib.parse import quote

import pyoxigraph as ox

from aimgraph.base.namespaces import CODE, PREFIXES
from aimgraph.document import Code
from aimgraph.terminology.dicom import snomed_id


@dataclass(frozen=True)
class Scheme:
    """A public scheme. `names` are its designators and OID in upper case; `codes` matches its codes."""

    prefix: str
    designator: str
    names: tuple[str, ...]
    codes: str
    other_stems: tuple[str, ...] = ()

    @property
    def stem(self) -> str:
        return PREFIXES[self.prefix]


RADLEX = Scheme(
    "radlex",
    "RADLEX",
    ("RADLEX", "2.16.840.1.113883.6.256"),
    r"RID\d+(_RID\d+)*",
    (
        "http://www.radlex.org/RID/#",
        "http://www.radlex.org/RID#",
        "http://radlex.org/RID/",
        "http://purl.bioontology.org/ontology/RID/",
        "http://bioontology.org/projects/ontologies/radlex/radlexOwl#",
    ),
)
SNOMED = Scheme(
    "sct",
    "SCT",
    ("SCT", "SRT", "SNM3", "99SDM", "SNOMED", "SNOMEDCT", "SNOMED-CT", "SNOMED CT", "2.16.840.1.113883.6.96"),
    r"[1-9]\d{5,17}",
    ("http://purl.bioontology.org/ontology/SNOMEDCT/",),
)
SCHEMES = (
    RADLEX,
    SNOMED,
    Scheme("dcm", "DCM", ("DCM", "DICOM", "1.2.840.10008.2.16.4"), r"[A-Z0-9_]+"),
    Scheme("loinc", "LN", ("LN", "LOINC", "2.16.840.1.113883.6.1"), r"(L[APG])?\d+-\d", ("http://loinc.org/",)),
    Scheme(
        "ncit",
        "NCIt",
        ("NCIT", "NCI", "2.16.840.1.113883.3.26.1.1"),
        r"C[1-9]\d{0,5}",  # seven digits make a UMLS id, which files also label NCI
        ("http://purl.obolibrary.org/obo/NCIT_",),
    ),
    Scheme("fma", "FMA", ("FMA", "2.16.840.1.113883.6.119"), r"fma\d+", ("http://purl.obolibrary.org/obo/",)),
)
# For what no public scheme has a code for, such as the names of AIM's fields.
OWN_SCHEME = "99AIMGRAPH"
# For a value of an SDTM table. Its text is the code.
SDTM_SCHEME = "99SDTM"
_BY_NAME = {name: scheme for scheme in SCHEMES for name in scheme.names}
_NO_VALUE = ("", "NA", "N/A")
# As in RadLex3.10_NS, RadLex_3.9.1, NCIt 14.01d and SNOMEDCT_US_2019_03_01.
_VERSION = re.compile(r"(_US)?[ ._-]*(\(?V(ERSION)?[ .]?|\()?\d+([._-]\d+)*[A-Z]?\)?(_NS)?$|_(NS|US)$")
# ePAD drops a digit of Attenuation Coefficient.
_MISTYPED = {("dcm", "11203"): "112031"}


@lru_cache(maxsize=4096)
def concept(term: Code) -> str | None:
    """The canonical IRI of a coded term, or `None` if it has no code."""
    return concept_iri(term.code or "", term.scheme)


@lru_cache(maxsize=65536)
def concept_iri(code: str, scheme_name: str) -> str | None:
    code, name = normalize("NFKC", code).strip(), normalize("NFKC", scheme_name).strip().upper()
    if not code or (code.upper() in _NO_VALUE and name in _NO_VALUE):
        return None
    if re.match(r"(https?://|urn:)\S+$", code) and _is_iri(code):
        return canonical_iri(code)
    scheme = RADLEX if name in _NO_VALUE else _named(name)
    if scheme and (iri := _in_scheme(scheme, code)):
        return iri
    if scheme is SNOMED:
        name, code = "SRT", code.upper()
    elif scheme and name not in _NO_VALUE:
        name = scheme.designator.upper()
    return f"{CODE}{_segment('NA' if name in _NO_VALUE else name)}/{_segment(code)}"


def _named(name: str) -> Scheme | None:
    """The public scheme that has this upper-case name, with or without a version."""
    return _BY_NAME.get(name) or _BY_NAME.get(_VERSION.sub("", name))


def designator(scheme: str) -> str:
    """DICOM's name for a scheme that is given by its OID. Any other name stays as it is."""
    return _BY_NAME[scheme].designator if scheme[:1].isdigit() and "." in scheme and scheme in _BY_NAME else scheme


def oid(scheme: str) -> str | None:
    """The OID of a public scheme. SRT's codes are not SNOMED CT's ids, but DICOM gives both the same one."""
    public = _named(scheme.strip().upper())
    return public.names[-1] if public else None


def expand(text: str) -> str | None:
    """The IRI that a CURIE, an IRI or `SCHEME:code` stands for."""
    prefix, colon, code = text.strip().partition(":")
    if not (colon and code and re.fullmatch(r"[\w.-]+", prefix)) or code[0].isspace():
        return None
    if prefix in ("http", "https", "urn"):
        return canonical_iri(text.strip()) if _is_iri(text.strip()) else None
    if prefix in PREFIXES and prefix.upper() not in _BY_NAME:
        return expand(PREFIXES[prefix] + code)
    name = {"RID": "RADLEX", "SCTID": "SCT"}.get(prefix.upper(), prefix)
    return concept_iri("RID" + code if prefix.upper() == "RID" and code.isdigit() else code, name)


def canonical_iri(iri: str) -> str:
    """A term's IRI in the one spelling that the graph uses."""
    plain = iri.replace("https://", "http://", 1)
    for scheme in SCHEMES:
        for stem in (scheme.stem, *scheme.other_stems):
            if plain.startswith(stem) and (found := _in_scheme(scheme, plain[len(stem) :])):
                return found
    return iri


def _is_iri(text: str) -> bool:
    try:
        ox.NamedNode(text)
    except ValueError:
        return False
    return True


def _in_scheme(scheme: Scheme, code: str) -> str | None:
    code = _MISTYPED.get((scheme.prefix, code), code.upper())
    if scheme is SNOMED and "-" in code:
        code = snomed_id(code) or code
    elif scheme.prefix == "fma":
        code = "fma" + code.removeprefix("FMA").lstrip(":_")
    return scheme.stem + code if re.fullmatch(scheme.codes, code, re.ASCII) else None


def _segment(text: str) -> str:
    """Text as one path segment. Dots alone would be resolved away."""
    return quote(text, safe="") if text.strip(".") else "%2E" * len(text)
