import json
import os
import pty
import subprocess
import sys
import termios

import pytest
import rdflib

from support import ROOT, TRIAL, annotation, cli, collection, differences, rows, shared

ONE = TRIAL / "DEMO-1-visit1-readerA.xml"


def test_the_main_job(tmp_path):
    store = tmp_path / "trial"
    cli("load", store, shared("data/aim4"), shared("data/epad-json"))
    found = rows("query", store, "-q", "SELECT ?calc ?mm ?shape { ?calc aim:references ?shape ; ag:value ?mm }")
    assert "49.128997921943665" in {row["mm"] for row in found}  # 4.9128997921943665 cm in the file
    cli("convert", store, "-o", f"{tmp_path}/back/", "--to", "aim")
    assert len(list((tmp_path / "back").iterdir())) == 19  # epad-recist.xml has a twin among the JSON files
    for path in shared("data/aim4").iterdir():
        assert differences(path, tmp_path / "back" / path.name) == []


def test_info_on_plain_files():
    counts = json.loads(cli("info", TRIAL, "--format", "json").stdout)
    assert (counts["documents"], counts["annotations"], counts["patients"], counts["readers"]) == (18, 36, 3, 2)


def test_standard_input_and_output():
    turtle = cli("convert", "-", "-o", "-", input=ONE.read_bytes()).stdout
    assert rows("query", "-", "-q", "SELECT DISTINCT ?id { ?note ag:patientId ?id }", input=turtle) == [
        {"id": "DEMO-1"}
    ]


def test_query_forms(save):
    assert cli("query", ONE, "-q", "ASK { ?s aim:isFoundIn ?o }").stdout == "true\n"
    assert json.loads(cli("query", ONE, "-q", "ASK { ?s aim:uses ?o }", "--format", "json").stdout)["boolean"] is False
    built = cli("query", ONE, "-q", save("CONSTRUCT WHERE { ?s aim:isFoundIn ?o }", "q.rq")).stdout
    assert len(rdflib.Graph().parse(data=built)) == 2
    assert "aim:Person" in cli("query", ONE, "-q", "DESCRIBE ?p { ?p a aim:Person }").stdout


def test_a_syntax_error_shows_its_position():
    message = cli("query", ONE, "-q", "SELECT *\n{ ?s ?p }", status=1).stderr
    assert "line 2, column" in message
    assert message.count("\n") == 1
    assert "syntax error" in cli("query", ONE, "-q", "DELETE WHERE { ?s ?p ?o }", status=1).stderr


def test_text_stays_text(save):
    file = save(collection(annotation(name="=1+1&#10;&#155;2J")))
    query = "SELECT ?name (-3.5 AS ?n) { ?note a aim:ImageAnnotation ; aim:name ?name }"
    assert rows("query", file, "-q", query) == [{"name": "'=1+1\n\x9b2J", "n": "-3.5"}]
    assert r"=1+1\n\x9b2J" in cli("query", file, "-q", query, "--format", "table").stdout


def test_one_bad_file_stops_no_other(save, tmp_path):
    save(collection()[:400], "in/cut.xml")
    save(collection(), "in/good.xml")
    result = cli("convert", tmp_path / "in", tmp_path / "missing.xml", "-o", f"{tmp_path}/out/", status=1)
    errors = [line for line in result.stderr.splitlines() if line.startswith("error")]
    assert len(errors) == 2
    assert "missing.xml: cannot be read: No such file" in errors[0]
    assert "cut.xml: line 5: not well-formed XML" in errors[1]
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["good.ttl"]


def test_strict_turns_a_warning_into_failure(save):
    file = save(collection(annotation(date="soon")))
    cli("info", file)
    cli("info", file, "--strict", status=1)


@pytest.mark.parametrize(
    "arguments",
    [["convert", ONE, "-o", "x.pdf"], ["convert", ONE, "-o", "-", "--to", "pdf"], ["remove", "x"], ["query", ONE]],
)
def test_wrong_usage(arguments):
    cli(*arguments, status=2)


def test_an_input_is_never_replaced(save, tmp_path):
    file = save(collection(), "a.xml")
    (tmp_path / "link.xml").symlink_to(file)
    cli("convert", file, "-o", file, status=2)
    cli("convert", file, "-o", tmp_path / "link.xml", status=2)
    cli("convert", file, "-o", f"{tmp_path}/", "--to", "aim", status=1)
    cli("query", tmp_path, "-q", "ASK {}", "-o", file, "--format", "csv", status=2)
    assert file.read_text() == collection()


def test_output_is_whole_or_absent(save, tmp_path):
    out = save("earlier", "out.xml")
    assert "holds one document" in cli("convert", TRIAL, "-o", out, status=2).stderr
    cli("convert", save("<ImageAnnotationCollection>"), "-o", out, "--to", "turtle", status=1)
    assert out.read_text() == "earlier"
    assert not list(tmp_path.glob(".*"))


def test_files_of_one_name_do_not_replace_each_other(save, tmp_path):
    for folder in ("a", "b", "c"):
        save(collection(patient=folder), f"in/{folder}/x.xml")
    cli("convert", tmp_path / "in", "-o", f"{tmp_path}/out/", "--to", "json")
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["x-2.json", "x-3.json", "x.json"]


def test_progress_shows_on_a_terminal(tmp_path):
    script = "from aimgraph.cli.console import Console; c = Console(False); c.started -= 9; c.progress(1, 4)"
    leader, follower = pty.openpty()
    termios.tcsetwinsize(follower, (24, 80))
    subprocess.run([sys.executable, "-c", script], stderr=follower, check=True)
    assert b"1/4" in os.read(leader, 1000)
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stderr == b""


def test_a_query_file_a_store_and_an_earlier_table_are_safe(save, tmp_path):
    query, table = save("ASK {}", "q.rq"), save("earlier", "t.csv")
    cli("query", ONE, "-q", query, "-o", query, "--format", "csv", status=2)
    cli("load", tmp_path / "store", ONE)
    cli("table", "findings", ONE, "-o", tmp_path / "store/aimgraph-store.json", status=2)
    assert cli("table", "findings", tmp_path / "typo.xml", "-o", table, status=1).stderr.count("\n") == 1
    assert table.read_text() == "earlier"


def test_a_damaged_store_is_named(tmp_path):
    cli("load", tmp_path, ONE)
    for path in (tmp_path / "graph").glob("MANIFEST*"):
        path.write_text("junk")
    assert "damaged" in cli("load", tmp_path, ONE, status=1).stderr
    assert "damaged" in cli("info", tmp_path, status=1).stderr


TERMS = (ROOT / "examples/terms.ttl").read_text()
MODEL = (ROOT / "examples/pathology.yaml").read_text()
WRITING = {
    "convert": ["convert", ONE, "--to", "turtle", "-o"],
    "query": ["query", ONE, "-q", "ASK {}", "--format", "csv", "-o"],
    "table": ["table", "findings", ONE, "--format", "csv", "-o"],
    "recist": ["recist", ONE, "--format", "csv", "-o"],
    "plot": ["recist", ONE, "--plot"],
    "validate": ["validate", ONE, "-o"],
}


@pytest.mark.parametrize("command", WRITING)
@pytest.mark.parametrize(("option", "text"), [("--terms", TERMS), ("--model", MODEL)], ids=["terms", "model"])
def test_no_command_replaces_a_file_that_an_option_names(command, option, text, save):
    file = save(text, "given.png")
    assert "is one of the inputs" in cli(*WRITING[command], file, option, file, status=2).stderr
    assert file.read_text() == text


@pytest.mark.parametrize("command", WRITING)
def test_no_command_replaces_what_it_reads_through_a_folder(command, save, tmp_path):
    terms, annotated = save(TERMS, "terms/own.ttl"), save(collection(), "elsewhere/a.xml")
    (tmp_path / "in").mkdir()
    (tmp_path / "in/link.xml").symlink_to(annotated)
    (tmp_path / "in/loop").symlink_to(tmp_path / "in")
    cli(*WRITING[command], terms, "--terms", terms.parent, status=2)
    cli(*WRITING[command], annotated, tmp_path / "in", status=2)
    assert (terms.read_text(), annotated.read_text()) == (TERMS, collection())


def test_an_earlier_table_among_the_sources_is_replaced(save):
    table = save("earlier", "in/table.csv")
    cli("table", "findings", ONE, table.parent, "-o", table)
    assert table.read_text().startswith("patient_id,")


def test_two_outputs_need_two_names(tmp_path):
    same = tmp_path / "both.png"
    assert "two outputs" in cli("recist", ONE, "--format", "csv", "-o", same, "--plot", same, status=2).stderr


def test_generated_files_replace_no_input(save, tmp_path):
    cli("recist", TRIAL, "--annotate", tmp_path / "changes")
    cli("recist", TRIAL, tmp_path / "changes", "--annotate", tmp_path / "changes", status=2)
    model = save(MODEL, "ontology/path.ttl")
    cli("model", "build", "--model", model, "-o", tmp_path, status=2)
    assert model.read_text() == MODEL
