"""Made-up annotations for terminologies to link."""

from support import code
from validation.cases import note, wrap

RID = "http://www.radlex.org/RID/"
OBO = "http://purl.obolibrary.org/obo/"
HEAD = f"""@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix r: <{RID}> . @prefix : <urn:x:> ."""


def coded(*terms):
    entities = (
        f'<ImagingPhysicalEntity><uniqueIdentifier root="2.25.4{n}"/>{code(*term)}</ImagingPhysicalEntity>'
        for n, term in enumerate(terms)
    )
    return note(wrap("imagingPhysicalEntity", *entities))


def holds(corpus, *facts):
    return [bool(corpus.query(f"ASK {{ {fact} }}")) for fact in facts]


def codes_within(corpus, site, **options):
    query = (
        "# site (concept): where\nSELECT ?code { ?concept ag:within ?site . [] ag:concept ?concept ; aim:code ?code }"
    )
    return sorted({row["code"] for row in corpus.query(query, site=site, **options)})
