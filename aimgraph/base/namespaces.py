"""The IRI stems of the graph, and the prefixes that every query knows."""

BASE = "https://w3id.org/aimgraph/"
AIM = BASE + "aim#"
AG = BASE + "ag#"
DATA = BASE + "data/"
CODE = BASE + "code/"
RULE = BASE + "rule#"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
XSD = "http://www.w3.org/2001/XMLSchema#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
SH = "http://www.w3.org/ns/shacl#"
ISO = "uri:iso.org:21090"
OBO = "http://purl.obolibrary.org/obo/"

PREFIXES = {
    "aim": AIM,
    "ag": AG,
    "radlex": "http://www.radlex.org/RID/",
    "sct": "http://snomed.info/id/",
    "dcm": "http://dicom.nema.org/resources/ontology/DCM/",
    "loinc": "http://loinc.org/rdf/",
    "ncit": "http://ncicb.nci.nih.gov/xml/owl/EVS/Thesaurus.owl#",
    "fma": "http://purl.org/sig/ont/fma/",
    "obo": OBO,
    "rdf": RDF,
    "rdfs": RDFS,
    "owl": OWL,
    "xsd": XSD,
    "skos": SKOS,
}


def curie(iri: str) -> str:
    """The short form of an IRI, or the IRI itself if no prefix fits."""
    for prefix, stem in PREFIXES.items():
        if iri.startswith(stem):
            return f"{prefix}:{iri[len(stem) :]}"
    return iri
