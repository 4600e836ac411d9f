import tempfile
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, given, seed, settings

import aimgraph
from aimgraph.document import walk
from strategies import MODEL, documents
from support import SHARED, schema_errors

CONCRETE = [uml for uml in MODEL.classes.values() if not uml.abstract]


@pytest.mark.parametrize("uml", CONCRETE, ids=lambda uml: uml.name)
def test_round_trip(uml):
    @seed(uml.name)
    @settings(
        max_examples=2 if uml.statement else 6,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(documents(uml))
    def check(document):
        assert uml in {node.uml for node in walk(document.root)}
        with tempfile.TemporaryDirectory() as folder:
            for name in ("x.xml", "x.json", "x.ttl", "x.jsonld"):
                aimgraph.write(document, Path(folder, name))
                assert aimgraph.read(Path(folder, name)) == [document], name
            if SHARED.is_dir():
                assert schema_errors(Path(folder, "x.xml")) == []
            if document.root.uml.name == "ImageAnnotationCollection":
                for name in ("x.dcm", "x.cda.xml"):
                    aimgraph.write(document, Path(folder, name))
                    assert len(aimgraph.read(Path(folder, name))[0].annotations) == len(document.annotations)
        corpus = aimgraph.Corpus()
        corpus.load(document)
        assert list(corpus.documents()) == [document]

    check()
