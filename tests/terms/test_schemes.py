import pytest

from aimgraph import Code
from aimgraph.terminology.schemes import concept

PRIVATE = "https://w3id.org/aimgraph/code/"


@pytest.mark.parametrize(
    ("term", "iri"),
    [
        (Code("RID58", "RadLex"), "http://www.radlex.org/RID/RID58"),
        (Code(" rid58 ", "RADLEX "), "http://www.radlex.org/RID/RID58"),
        (Code("http://radlex.org/RID/RID58", ""), "http://www.radlex.org/RID/RID58"),
        (Code("http://www.radlex.org/RID/#RID58", "x"), "http://www.radlex.org/RID/RID58"),
        (Code("RID58", "RadLex3.10_NS"), "http://www.radlex.org/RID/RID58"),
        (Code("RID58", "RadLex.3.10"), "http://www.radlex.org/RID/RID58"),
        (Code("RID58", "RadLex_3.9.1"), "http://www.radlex.org/RID/RID58"),
        (Code("39607008", "SNOMEDCT_US_2019_03_01"), "http://snomed.info/id/39607008"),
        (Code("RID58", "RadLexLocal2"), PRIVATE + "RADLEXLOCAL2/RID58"),
        (Code("T-28000", "SNM3"), "http://snomed.info/id/39607008"),
        (Code("A", "99TRIAL2"), PRIVATE + "99TRIAL2/A"),
        (Code("G-A185", "SRT"), "http://snomed.info/id/103339001"),
        (Code("T-28000", "99SDM"), "http://snomed.info/id/39607008"),
        (Code("39607008", codeSystem="2.16.840.1.113883.6.96"), "http://snomed.info/id/39607008"),
        (Code("CT", "dcm"), "http://dicom.nema.org/resources/ontology/DCM/CT"),
        (Code("21889-1", "LN"), "http://loinc.org/rdf/21889-1"),
        (Code("C48870", "NCIt"), "http://ncicb.nci.nih.gov/xml/owl/EVS/Thesaurus.owl#C48870"),
        (Code("C48870", codeSystem="NCI"), "http://ncicb.nci.nih.gov/xml/owl/EVS/Thesaurus.owl#C48870"),
        (Code("7195", "FMA"), "http://purl.org/sig/ont/fma/fma7195"),
        (Code("REX0001", "RadLex"), PRIVATE + "RADLEX/REX0001"),
        (Code("G-A22A", "SNM3"), PRIVATE + "SRT/G-A22A"),
        (Code("C0024109", "NCI"), PRIVATE + "NCIT/C0024109"),
        (Code("RID58", "99LOCAL"), PRIVATE + "99LOCAL/RID58"),
        (Code("a b/>", "my scheme"), PRIVATE + "MY%20SCHEME/a%20b%2F%3E"),
        (Code("na", "na"), None),
        (Code("", "RadLex"), None),
    ],
)
def test_concept(term, iri):
    assert concept(term) == iri
