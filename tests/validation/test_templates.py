import pytest
from lxml import etree

import aimgraph
from support import cli, code, shared
from validation.cases import CIRCLE, note, site, wrap

TEMPLATE = """<TemplateContainer><Template name="Liver" uid="2.25.900" codeValue="L" codingSchemeDesignator="99X">
  <Component label="Site &quot;1&quot;" minCardinality="1" maxCardinality="1"><AnatomicEntity/>
    <AllowedTerm codeValue="RID58" codingSchemeDesignator="RADLEX"/></Component>
  <Component label="Outline" minCardinality="1"><GeometricShape>Circle</GeometricShape></Component>
</Template></TemplateContainer>"""
JSON = """{"TemplateContainer": {"Template": [{"name": "Liver", "Component": [
  {"label": "Site \\"1\\"", "minCardinality": 1, "maxCardinality": 1, "AnatomicEntity": {"annotatorConfidence": false},
   "AllowedTerm": [{"codeValue": "RID58", "codingSchemeDesignator": "RADLEX"}]},
  {"label": "Outline", "minCardinality": 1, "GeometricShape": "Circle"}]}]}}"""
LABEL = '<label value="Site &quot;1&quot;"/>'
OUTLINE = wrap("markupEntity", CIRCLE)


def sites(*entities):
    return wrap("imagingPhysicalEntity", *entities)


def complaints(sources, templates):
    fast, slow = (aimgraph.validate(sources, templates=templates, engine=e).results for e in ("shacl", "pyshacl"))
    assert [result[:8] for result in fast] == [result[:8] for result in slow]
    return [result for result in fast if result.rule.startswith("template") and result.rule != "template-term"]


@pytest.mark.parametrize("template", [TEMPLATE, JSON], ids=["xml", "json"])
@pytest.mark.parametrize(
    ("body", "rules"),
    [
        (sites(site(more=LABEL)) + OUTLINE, []),
        (OUTLINE, ["template-required"]),
        (sites(site(more=LABEL).replace("RID58", "RID170")) + OUTLINE, ["template-answer"]),
        (sites(site(more=LABEL), site("2.25.42", LABEL)) + OUTLINE, ["template-count"]),
        (sites(site(more=LABEL)) + OUTLINE.replace("Circle", "Polyline"), ["template-shape"]),
    ],
    ids=range(5),
)
def test_rules(template, body, rules, save):
    assert [result.rule for result in complaints(save(note(body)), save(template))] == rules


def test_a_real_brain_reading(save):
    """This edition of the template lacks two of the answers that the reading gives."""
    template = shared("data/templates/AIM_Template_v1rv23_TCGA_v9.xml")
    path = shared("data/tcga/gbm/annotation-gbm-304.xml")
    questions = {one.get("label"): one for one in etree.parse(template).iter("{*}ImagingObservationCharacteristic")}
    assert not questions["Enhancement Quality"].xpath(".//*[@codeMeaning='Marked']")
    assert not questions["Proportion Enhancing"].xpath(".//*[@minValue='6']")
    real = {(result.rule, result.value.rpartition(", ")[2]) for result in complaints(path, template)}
    assert real == {("template-answer", "Marked"), ("template-answer", "6 to 33 %")}
    site_code = aimgraph.read(path)[0].annotations[0].imagingPhysicalEntity[0].typeCode[0].code
    changed = complaints(save(path.read_text().replace(f'"{site_code}"', '"RID58"')), template)
    (new,) = (result for result in changed if "RID58" in result.value)
    assert (len(changed), new.rule, "Tumor Location" in new.message) == (3, "template-answer", True)


def test_of_several_templates_the_matching_one_applies(save):
    templates = [save(TEMPLATE), shared("data/templates/epad-roi-only.json")]
    assert complaints(shared("data/epad-json/roi_sample_aim.json"), templates) == []
    assert [result.rule for result in complaints(save(note()), templates)] == ["template-unmatched"]
    typed = note(OUTLINE).replace(code("52988006", "SCT", "Lesion"), code("L", "99X"))
    assert [result.rule for result in complaints(save(typed), templates)] == ["template-required"]


def test_every_real_template_compiles(save):
    for template in shared("data/templates").iterdir():
        assert bool(complaints(save(note()), template)) == (template.suffix == ".xml"), template
    assert "holds no AIM template" in cli("validate", save(note()), "--template", save(note()), status=1).stderr
