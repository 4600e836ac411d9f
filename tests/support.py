"""Helpers for all tests. Everything that they build is made up."""

import csv
import importlib.util
import io
import os
import shutil
from functools import cache
from pathlib import Path

import pytest
from click.testing import CliRunner
from lxml import etree

from aimgraph.cli import main

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"
TRIAL = ROOT / "examples" / "trial"


def unavailable(reason):
    (pytest.fail if os.environ.get("AIMGRAPH_TEST_NO_SKIPS") else pytest.skip)(reason)


def shared(path=""):
    if not SHARED.is_dir():
        unavailable("needs the public sample files in ../shared")
    return SHARED / path


def each_shared(*patterns):
    """Parametrize `path` over shared files. Without them there is one case, which skips."""
    names = sorted(str(path.relative_to(SHARED)) for pattern in patterns for path in SHARED.glob(pattern))
    return pytest.mark.parametrize("path", names or ["none"], indirect=True)


def tool(name):
    return shutil.which(name) or unavailable(f"needs {name} on the PATH")


@cache
def shared_module(name):
    spec = importlib.util.spec_from_file_location(name, shared(f"tools/{name}.py"))
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def made_trial(folder, size):
    """The made-up trial of `make_corpus.py`: its folder of files, and its known answers."""
    (folder / "aim").mkdir(parents=True)
    return folder / "aim", shared_module("make_corpus").trial(folder / "aim", size, 1)


def differences(before, after):
    return shared_module("aim_diff").compare(before, after)


@cache
def schema(name="AIM_v4.2_rv2_XML.xsd"):
    return etree.XMLSchema(etree.parse(shared("data/xsd") / name))


def schema_errors(path, name="AIM_v4.2_rv2_XML.xsd"):
    return [] if schema(name).validate(etree.parse(path)) else [entry.message for entry in schema(name).error_log]


def cli(*args, status=0, input=None):
    result = CliRunner().invoke(main, [str(arg) for arg in args], input=input, catch_exceptions=False)
    assert result.exit_code == status, result.stderr
    return result


def rows(*args, **options):
    return list(csv.DictReader(io.StringIO(cli(*args, "--format", "csv", **options).stdout)))


def triples(corpus):
    return {tuple(row.values()) for row in corpus.query("SELECT ?s ?p ?o { ?s ?p ?o }")}


def kinds(report):
    return set(report.warnings)


def code(value, scheme="RadLex", meaning="term", tag="typeCode"):
    return f'<{tag} code="{value}" codeSystemName="{scheme}"><iso:displayName value="{meaning}"/></{tag}>'


def calculation(uid="2.25.30", value="12", unit="mm", codes=None, kind="Scalar", sizes=(1,), more=""):
    dimensions = "".join(
        f'<Dimension><index value="{i}"/><size value="{n}"/><label value="d"/></Dimension>' for i, n in enumerate(sizes)
    )
    return f"""<CalculationEntity><uniqueIdentifier root="{uid}"/>{codes or code("103339001", "SCT", "Long axis")}
      <description value="size"/><calculationResultCollection>
      <CalculationResult type="{kind}" xsi:type="CompactCalculationResult"><unitOfMeasure value="{unit}"/>
      {code("C48870", "NCI", "Double", "dataType")}<dimensionCollection>{dimensions}</dimensionCollection>
      <value value="{value}"/>{more}</CalculationResult></calculationResultCollection></CalculationEntity>"""


def calculations(*entities):
    return f"<calculationEntityCollection>{''.join(entities)}</calculationEntityCollection>"


def statements(*triples):
    members = "".join(
        f"""<ImageAnnotationStatement xsi:type="{kind}Statement"><subjectUniqueIdentifier root="{subject}"/>
        <objectUniqueIdentifier root="{target}"/></ImageAnnotationStatement>"""
        for subject, kind, target in triples
    )
    return f"<imageAnnotationStatementCollection>{members}</imageAnnotationStatementCollection>"


def annotation(body="", uid="2.25.2", name="Lesion 1", date="20240318", image="2.25.9"):
    return f"""<ImageAnnotation><uniqueIdentifier root="{uid}"/>{code("52988006", "SCT", "Lesion")}
      <dateTime value="20240801120000"/><name value="{name}"/>{body}
      <imageReferenceEntityCollection><ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
        <uniqueIdentifier root="{uid}.6"/><imageStudy><instanceUid root="2.25.7"/><startDate value="{date}"/>
        <startTime value="090000"/><imageSeries><instanceUid root="2.25.8"/>{code("CT", "DCM", "CT", "modality")}
        <imageCollection><Image><sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/><sopInstanceUid root="{image}"/></Image>
        </imageCollection></imageSeries></imageStudy></ImageReferenceEntity></imageReferenceEntityCollection>
      </ImageAnnotation>"""


def collection(*annotations, uid="2.25.1", patient="P1", reader="Reader A"):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<ImageAnnotationCollection aimVersion="AIMv4_2" xmlns="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM"
  xmlns:iso="uri:iso.org:21090" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <uniqueIdentifier root="{uid}"/><studyInstanceUid root="2.25.7"/><seriesInstanceUid root="2.25.5"/>
  <dateTime value="20240801120000"/><user><name value="{reader}"/><loginName value="login"/></user>
  <person><name value="Made^Up"/><id value="{patient}"/></person>
  <imageAnnotations>{"".join(annotations or [annotation()])}</imageAnnotations>
</ImageAnnotationCollection>"""
