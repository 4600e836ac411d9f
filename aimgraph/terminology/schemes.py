"""Coding schemes, and the canonical IRI of a code."""

import re
from dataclasses import dataclass
from functools import lru_cache
from unicodedata import normalize
from urllib.parse import quote, unquote

import pyoxigraph as ox

from aimgraph.base.namespaces import CODE, OBO, PREFIXES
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
        "http://purl.bioontology.org/ontology/RADLEX/",
        "http://bioontology.org/projects/ontologies/radlex/radlexOwl#",
        OBO + "RADLEX_",
    ),
)
SNOMED = Scheme(
    "sct",
    "SCT",
    ("SCT", "SRT", "SNM3", "99SDM", "SNOMED", "SNOMEDCT", "SNOMED-CT", "SNOMED CT", "2.16.840.1.113883.6.96"),
    r"[1-9]\d{5,17}",
    ("http://purl.bioontology.org/ontology/SNOMEDCT/", "http://snomed.info/sct/", OBO + "SCTID_"),
)
SCHEMES = (
    RADLEX,
    SNOMED,
    Scheme("dcm", "DCM", ("DCM", "DICOM", "1.2.840.10008.2.16.4"), r"[A-Z0-9_]+"),
    Scheme(
        "loinc",
        "LN",
        ("LN", "LOINC", "2.16.840.1.113883.6.1"),
        r"(L[APG])?\d+-\d",
        ("http://loinc.org/", "http://purl.bioontology.org/ontology/LNC/"),
    ),
    Scheme(
        "ncit",
        "NCIt",
        ("NCIT", "NCI", "2.16.840.1.113883.3.26.1.1"),
        r"C[1-9]\d{0,5}",  # seven digits make a UMLS id, which files also label NCI
        (OBO + "NCIT_",),
    ),
    Scheme("fma", "FMA", ("FMA", "2.16.840.1.113883.6.119"), r"fma\d+", (OBO,)),
)
# The OBO ontologies whose codes are their IRIs with nothing loaded, each with the form of its ids.
OBO_SPACES = {
    **dict.fromkeys(("UBERON", "HP", "MONDO", "CL", "GO", "PATO", "MP"), r"\d{7}"),
    **dict.fromkeys(("DOID", "CHEBI", "NCBITaxon"), r"\d+"),
}
# For what no public scheme has a code for, such as the names of AIM's fields.
OWN_SCHEME = "99AIMGRAPH"
# For a value of an SDTM table. Its text is the code.
SDTM_SCHEME = "99SDTM"
_BY_NAME = {name: scheme for scheme in SCHEMES for name in scheme.names}
_OBO_SPACES = {space.upper(): space for space in OBO_SPACES} | {"HPO": "HP"}
# What CURIEs and resolvers call a scheme.
_OTHER_PREFIXES = {"RID": "RADLEX", "SCTID": "SCT"}
_RESOLVER = re.compile(r"http://(?:www\.)?(?:identifiers\.org|bioregistry\.io|n2t\.net)/([\w.]+)(?:[/:]|%3A)(.+)")
# These say that there is no term, or are the top or the bottom of every hierarchy.
_NO_TERMS = ("http://www.w3.org/", "https://w3id.org/sssom/", "http://w3id.org/sssom/", CODE + "SSSOM/")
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
    if re.match(r"(https?://|urn:)\S+$", code) and is_iri(code):
        return canonical_iri(code)
    scheme = RADLEX if name in _NO_VALUE else _named(name)
    if scheme and (iri := _in_scheme(scheme, code)):
        return iri
    if iri := _in_obo(name, code):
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
        return canonical_iri(text.strip()) if is_iri(text.strip()) else None
    if prefix in PREFIXES and prefix.upper() not in _BY_NAME:
        return expand(PREFIXES[prefix] + code)
    name = _OTHER_PREFIXES.get(prefix.upper(), prefix.upper())
    return concept_iri("RID" + code if name == "RADLEX" and code.isdigit() else code, name)


def canonical_iri(iri: str) -> str:
    """A term's IRI in the one spelling that the graph uses."""
    plain = iri.replace("https://", "http://", 1)
    for scheme in SCHEMES:
        for stem in (scheme.stem, *scheme.other_stems):
            if plain.startswith(stem) and (found := _in_scheme(scheme, plain[len(stem) :])):
                return found
    if plain.startswith(OBO):
        return plain
    if match := _RESOLVER.fullmatch(plain):
        return expand(f"{match[1]}:{unquote(match[2])}") or iri
    if iri.startswith(CODE):  # a scheme that is public may once have been private
        name, code = private_code(iri)
        found = concept_iri(code, name) or ""
        return found if is_public(found) else iri
    return iri


def code_of(iri: str, meaning: str) -> Code:
    """A code whose concept is this IRI."""
    candidates = [private_code(iri)] if iri.startswith(CODE) else []
    for scheme in SCHEMES:
        candidates.append((scheme.designator, iri.removeprefix(scheme.stem).removeprefix("fma")))
    space, _, number = iri.removeprefix(OBO).partition("_")
    candidates.append((space, number))
    fitting = (one for one in candidates if one[1] != iri and concept_iri(one[1], one[0]) == iri)
    name, code = next(fitting, (OWN_SCHEME, iri))
    return Code(code, name, meaning)


def private_code(iri: str) -> tuple[str, str]:
    """The scheme and the code in an IRI under `CODE`."""
    name, _, code = iri.removeprefix(CODE).partition("/")
    return unquote(name), unquote(code)


def without_prefix(code: str, scheme_name: str) -> str:
    """OBO's codes are written with their scheme's name before them, or without."""
    return re.sub(rf"\A{re.escape(scheme_name)}[:_]", "", code, flags=re.IGNORECASE)


def is_public(iri: str) -> bool:
    return iri.startswith((OBO, *(scheme.stem for scheme in SCHEMES)))


def is_term(iri: str) -> bool:
    """Two terms that both equal `owl:Nothing` or `sssom:NoTermFound` are not the same."""
    return not iri.startswith(_NO_TERMS)


def is_iri(text: str) -> bool:
    try:
        ox.NamedNode(text)
    except ValueError:
        return False
    return True


def _in_scheme(scheme: Scheme, code: str) -> str | None:
    code = _MISTYPED.get((scheme.prefix, code), code.upper())
    if ":" in code or code.startswith("NCIT_"):
        for name in (*scheme.names, "SCTID"):
            code = without_prefix(code, name)
    if scheme is SNOMED and "-" in code:
        code = snomed_id(code) or code
    elif scheme.prefix == "fma":
        code = "fma" + code.removeprefix("FMA").lstrip(":_")
    return scheme.stem + code if re.fullmatch(scheme.codes, code, re.ASCII) else None


def _in_obo(scheme_name: str, code: str) -> str | None:
    if scheme_name in ("OBO", *_NO_VALUE):
        scheme_name = re.split("[:_]", code)[0].upper()
    space = _OBO_SPACES.get(scheme_name)
    if not space:
        return None
    local_id = without_prefix(code, space)
    return f"{OBO}{space}_{local_id}" if re.fullmatch(OBO_SPACES[space], local_id, re.ASCII) else None


def _segment(text: str) -> str:
    """Text as one path segment. Dots alone would be resolved away."""
    return quote(text, safe="") if text.strip(".") else "%2E" * len(text)
