"""Made-up terminologies of the size of the real ones."""

import random
from pathlib import Path

_WORDS = "left right upper lower anterior posterior lobe segment artery vein duct gland nerve mass lesion wall".split()  # noqa: SIM905
_FIRST = 900_000  # past any real code


def radlex(path: Path, size: int = 46_000) -> Path:
    """OWL with a label, synonyms, a definition, a parent and a whole for each term: about 50 MB."""
    dice = random.Random(1)
    with path.open("w") as out:
        out.write(
            '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:RID="http://www.radlex.org/RID/"'
            ' xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:owl="http://www.w3.org/2002/07/owl#">\n'
        )
        for number in range(1, size + 1):
            parent, whole = (f"http://www.radlex.org/RID/RID{_FIRST + number // by}" for by in (4, 7))
            out.write(f"""<owl:Class rdf:about="http://www.radlex.org/RID/RID{_FIRST + number}">
  <rdfs:subClassOf rdf:resource="{parent}"/><rdfs:label xml:lang="en">{_name(dice, 4)} {number}</rdfs:label>
  <rdfs:subClassOf><owl:Restriction><owl:onProperty rdf:resource="http://www.radlex.org/RID/Part_Of"/>
    <owl:someValuesFrom rdf:resource="{whole}"/></owl:Restriction></rdfs:subClassOf>
  <RID:Synonym xml:lang="en">{_name(dice, 4)}</RID:Synonym><RID:Synonym xml:lang="en">{_name(dice, 5)}</RID:Synonym>
  <RID:Definition xml:lang="en">{_name(dice, 75)}</RID:Definition></owl:Class>\n""")
        out.write("</rdf:RDF>\n")
    return path


def snomed(folder: Path, size: int = 370_000) -> Path:
    """An RF2 snapshot with three descriptions and three relationships for each concept."""
    dice, codes = random.Random(1), range(_FIRST, _FIRST + size)
    descriptions = ("900000000000003001", "900000000000013009", "900000000000013009")
    files = {
        "Concept": ("definitionStatusId", ((code, "900000000000074008") for code in codes)),
        "Description": (
            "conceptId languageCode typeId term caseSignificanceId",
            ((1, code, "en", kind, f"{_name(dice, 5)} (finding)", 0) for code in codes for kind in descriptions),
        ),
        "Relationship": (
            "sourceId destinationId relationshipGroup typeId characteristicTypeId modifierId",
            (
                (1, code, _FIRST + (code - _FIRST) // by, 0, kind, 0, 0)
                for code in codes
                for by, kind in ((4, 116680003), (9, 116680003), (5, 363698007))
            ),
        ),
    }
    folder.mkdir(exist_ok=True)
    for name, (columns, rows) in files.items():
        with (folder / f"sct2_{name}_Snapshot_INT_20260101.txt").open("w") as out:
            print("id", "effectiveTime", "active", "moduleId", *columns.split(), sep="\t", file=out)
            out.writelines("\t".join(map(str, (first, 20260101, 1, 0, *rest))) + "\n" for first, *rest in rows)
    return folder


def _name(dice: random.Random, length: int) -> str:
    return " ".join(dice.choices(_WORDS, k=length))
