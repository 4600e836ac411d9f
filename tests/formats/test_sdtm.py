"""CDISC SDTM. The shared trial has the pharmaverse's answers; the small tables here are made up."""

import csv
import datetime as dt
import gzip
import io
import zipfile

import openpyxl
import pandas
import pyreadstat
import pytest

import aimgraph
from facts.histories import Meaning, records
from support import SHARED, cli, rows, schema_errors, shared

TU = """STUDYID,USUBJID,TULNKID,TUTESTCD,TUSTRESC,TULOC,TUEVAL,VISIT
S,001,T01,TUMIDENT,TARGET,LIVER,INVESTIGATOR,SCREENING
S,001,T02,TUMIDENT,TARGET,MEDIASTINAL LYMPH NODE,INVESTIGATOR,SCREENING
"""
TR = """STUDYID,USUBJID,TRLNKID,TRTESTCD,TRORRES,TRSTRESN,TRSTRESU,TRREASND,TREVAL,VISIT,TRDTC
S,001,T01,LDIAM,30.5,30.5,mm,,INVESTIGATOR,SCREENING,2024-01-02
S,001,T02,LDIAM,40,40,mm,,INVESTIGATOR,SCREENING,2024-01-02
S,001,T02,LPERP,20,20,mm,,INVESTIGATOR,SCREENING,2024-01-02
S,001,T01,LDIAM,0,0,mm,,INVESTIGATOR,WEEK 6,2024-02-20
S,001,T02,LPERP,12,12,mm,,INVESTIGATOR,WEEK 6,2024-02-20
"""
SUMS = [50.5, 12]
WEEK_6 = "S,001,T01,LDIAM,0,0,mm,,INVESTIGATOR,WEEK 6,2024-02-20"


@pytest.fixture
def tables(tmp_path):
    def tables(tu=TU, tr=TR):
        (tmp_path / "in").mkdir(exist_ok=True)
        for name, text in (("tu", tu), ("tr", tr)):
            (tmp_path / f"in/{name}.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        return tmp_path / "in"

    return tables


def shared_rows(name):
    return list(csv.DictReader(shared(f"peers/sdtm/{name}.csv").read_text().splitlines()))


def frame(text):
    return pandas.read_csv(io.StringIO(text), dtype={"USUBJID": str})


def test_the_pharmaverses_responses():
    found = {
        (row["patient_id"], row["reader"], row["response_date"]): row["response"].upper()
        for row in rows("recist", shared("peers/sdtm"))
        if row["response"]
    }
    expected = {
        (row["USUBJID"], row["RSEVALID"] or row["RSEVAL"], row["RSDTC"]): row["RSSTRESC"]
        for row in shared_rows("rs_onco_recist")
    }
    assert len(expected) == 66
    # They have PR, but a lesion that is back after CR is PD.
    expected["01-701-1133", "RADIOLOGIST 2", "2012-12-30"] = "PD"
    assert found == expected


def test_the_pharmaverses_endpoints():
    table = rows("recist", shared("peers/sdtm"), "--by", "patient", "--starts", shared("peers/sdtm/starts.csv"))
    found = {}
    for row in (row for row in table if row["reader"] == "INVESTIGATOR"):
        found[row["patient_id"], "BOR"] = row["best_response"].upper()
        found[row["patient_id"], "CBOR"] = row["confirmed_response"].upper()
        found[row["patient_id"], "PD"] = row["progression_date"]
    expected = {
        (row["USUBJID"], row["PARAMCD"]): row["ADT" if row["PARAMCD"] == "PD" else "AVALC"]
        for row in shared_rows("best-response")
    }
    assert (found, len(found)) == (expected, 24)


def test_the_accepted_reader_is_the_flagged_one():
    found = {
        (row["patient_id"], row["reader"], row["response_date"])
        for row in rows("recist", shared("peers/sdtm"))
        if row["response"] and row["is_accepted"] == "true"
    }
    assert found == {
        (row["USUBJID"], row["RSEVALID"], row["RSDTC"]) for row in shared_rows("rs_onco_recist") if row["RSACPTFL"]
    }


def test_what_is_written_has_the_pharmaverses_variables_and_terms(tmp_path):
    aimgraph.recist(shared("peers/sdtm"), sdtm=tmp_path)
    for domain, free in (("tu", {"TUSEQ"}), ("tr", {"TRSEQ", "TRORRES"}), ("rs", {"RSSEQ", "RSORRES", "RSSTRESC"})):
        theirs = {
            frozenset((name, value) for name, value in row.items() if name not in free)
            for row in shared_rows(f"{domain}_onco_recist")
        }
        names = {name for name, _ in next(iter(theirs))}
        ours = {
            frozenset((name, row[name]) for name in names)
            for row in csv.DictReader((tmp_path / f"{domain}.csv").open())
        }
        assert theirs <= ours


def folders():
    found = sorted(path for path in SHARED.glob("awkward/trial/*") if path.is_dir() and "about" not in path.name)
    return [str(path.relative_to(SHARED)) for path in found] + ["peers/sdtm", "data/nci-trial/xml"]


@pytest.mark.parametrize("folder", folders())
def test_what_is_written_reads_back(folder, tmp_path):
    def responses(meaning):
        names = ("patient_id", "sum_mm", "response", "target_response", "non_target_response", "response_date")
        return [[row[name] for name in names] for row in meaning.visits if row["response"]]

    before = Meaning(shared(folder), sdtm=tmp_path)
    if "no-baseline" in before.warnings:
        assert "not-written" in before.warnings
    else:
        assert responses(Meaning(tmp_path)) == responses(before) != []


@pytest.mark.parametrize("to", ["aim", "turtle", "sr"])
def test_as_annotations_they_mean_the_same_and_have_no_image(to, tables, tmp_path):
    aimgraph.write(tables(), f"{tmp_path}/out/", to)
    meaning = Meaning(tmp_path / "out")
    assert (meaning.sums, meaning.column("reader"), meaning.count("image")) == (SUMS, ["INVESTIGATOR"] * 2, 0)
    if to == "aim":
        assert not any(map(schema_errors, (tmp_path / "out").iterdir()))


def test_no_variable_is_dropped(tables):
    tr = TR.replace("TRDTC", "TRDTC,TRSPID,Site note").replace("2024-02-20", "2024-02-20T09:30,row 7,obscured")
    comments = " ".join(
        note.comment or "" for document in aimgraph.read(tables(tr=tr)) for note in document.annotations
    )
    assert all(text in comments for text in ("TRSPID=row 7", "SITE NOTE=obscured", "TRDTC=2024-02-20T09:30"))


@pytest.mark.parametrize(
    "change",
    [
        lambda text: text.replace(",", ";").replace("30.5", "30,5").encode("utf-16"),
        lambda text: ("Made-up listing\r\n\r\n" + text.replace(",", "\t").replace("\n", "\r\n")).encode("utf-8-sig"),
        lambda text: text.lower().replace(",,", ",NA,"),
        lambda text: text.replace("2024-01-02", "1/2/2024").replace("2024-02-20", "2/20/2024"),
        lambda text: text.replace("2024-01-02", "02/01/2024").replace("2024-02-20", "20/02/2024"),
        lambda text: text.replace("2024-01-02", "02JAN2024").replace("2024-02-20", "20-Feb-2024"),
        lambda text: text.replace("12,12,mm", "1.2,1.2,CM"),
        lambda text: gzip.compress(text.encode()),
    ],
)
def test_as_spreadsheets_and_sas_save_them(change, tables):
    meaning = Meaning(tables(change(TU), change(TR)))
    assert (meaning.sums, meaning.column("study_date")) == (SUMS, ["2024-01-02", "2024-02-20"])
    assert meaning.warnings == set()


@pytest.mark.parametrize("version", [5, 8])
def test_sas_transport(version, tmp_path):
    for name, text in (("TU", TU), ("TR", TR)):
        pyreadstat.write_xport(
            frame(text).fillna(""), tmp_path / f"{name}.xpt", file_format_version=version, table_name=name
        )
    meaning = Meaning(tmp_path)
    assert (meaning.sums, meaning.column("patient_id"), meaning.warnings) == (SUMS, ["001"] * 2, set())
    (tmp_path / "TR.xpt").write_bytes((tmp_path / "TR.xpt").read_bytes()[:-100])
    assert "cut short" in cli("recist", tmp_path, status=1).stderr


def test_a_workbook_with_what_excel_made_of_ids_and_months(tmp_path):
    book = openpyxl.Workbook()
    for name, text in (("TU", TU), ("TR", TR)):
        sheet = book.create_sheet(name)
        for row in csv.reader(text.splitlines()):
            sheet.append(row)
        for cell in sheet["B"][1:]:
            cell.value, cell.number_format = 1, "000"
    for cell in book["TR"]["K"][1:]:
        cell.value = dt.datetime.fromisoformat(cell.value)
        if cell.value.month == 2:
            cell.value, cell.number_format = cell.value.replace(day=1), "mmm-yy"
    book.save(tmp_path / "trial.xlsx")
    for source in (tmp_path, tmp_path / "trial.xlsx", (tmp_path / "trial.xlsx").read_bytes()):
        meaning = Meaning(source)
        assert (meaning.sums, meaning.column("study_date")) == (SUMS, ["2024-01-02", "2024-02"])
        assert meaning.column("patient_id") == ["001"] * 2


def test_in_a_zip_file_and_in_a_store(tables, tmp_path):
    with zipfile.ZipFile(tmp_path / "trial.zip", "w") as archive:
        archive.writestr("a/tu.csv", TU)
        archive.writestr("b/tr.csv", TR)
    assert Meaning((tmp_path / "trial.zip").read_bytes()).sums == SUMS
    corpus = aimgraph.Corpus()
    corpus.load(tmp_path / "trial.zip")
    assert corpus.load(tables()).counts["unchanged"] == 2
    assert records(aimgraph.recist(corpus)) == Meaning(tables()).visits


@pytest.mark.parametrize(
    ("tr", "cause"),
    [
        (TR.replace("2024-01-02", "01/02/2024"), "tr.csv: line 2: the date '01/02/2024' in TRDTC is ambiguous"),
        (TR.replace("2024-01-02", "2024-02-30"), "line 2: the date '2024-02-30' in TRDTC is no date"),
        (TR.replace("2024-01-02", "1/22/24"), "year of four digits"),
        (TR.replace("TRDTC", "DATE"), "TR has no variable TRDTC"),
        (TR.replace("30.5,30.5", "30,5,30,5"), "line 2: the row has 13 cells"),
        (TR.replace(",001,", ",1,"), "TU identifies none of the lesions in TR"),
        (TR.replace(WEEK_6, WEEK_6.replace("LDIAM,0,0", 'VOLUME,,"1,234"')), "'1,234' in TRSTRESN is ambiguous"),
        (TR.splitlines()[0], "needs the table TR"),
    ],
)
def test_an_error_names_the_cause(tr, cause, tables):
    done = cli("recist", tables(tr=tr), status=1)
    assert (cause in done.stderr, done.stdout) == (True, "")


def test_a_missing_tu(tables):
    assert "tr.csv: SDTM needs the table TU" in cli("table", "measurements", tables() / "tr.csv", status=1).stderr


@pytest.mark.parametrize(
    ("results", "total", "warnings"),
    [
        ("TOO SMALL TO MEASURE,,,", 17, set()),
        ("TOO SMALL TO MEASURE,5,mm,", 17, set()),
        (",,,TOO SMALL TO MEASURE", 17, set()),
        (",,,Image obscured", None, {"missing-target"}),
        ("<5,,,", 17, set()),
        ("about 8,,,", None, {"missing-target", "unknown-state"}),
        ("NOT EVALUABLE,0,mm,", None, {"missing-target", "contradiction"}),
        ("8,8,,", None, {"missing-target", "left-out"}),
        ("80,8,mm,", 20, {"value-mismatch"}),
    ],
)
def test_results_that_are_no_plain_size(results, total, warnings, tables):
    meaning = Meaning(tables(tr=TR.replace("0,0,mm,,INVESTIGATOR,WEEK", f"{results},INVESTIGATOR,WEEK")))
    assert (meaning.sums[1], meaning.warnings) == (total, warnings)


def test_a_new_lesion_that_only_tu_has(tables):
    assert Meaning(tables(tu=TU + "S,001,NEW01,TUMIDENT,NEW,LUNG,INVESTIGATOR,WEEK 6\n")).responses == [None, "PD"]


def test_fragments_that_name_their_lesion_by_its_group(tables):
    tu = TU.replace("VISIT", "VISIT,TUGRPID") + "".join(
        f"S,001,{one},TUSPLIT,TARGET,,INVESTIGATOR,WEEK 6,T02\n" for one in "AB"
    )
    tr = TR.replace("T02,LPERP,12,12", "A,LPERP,7,7") + "S,001,B,LPERP,6,6,mm,,INVESTIGATOR,WEEK 6,2024-02-20\n"
    meaning = Meaning(tables(tu, tr))
    assert (meaning.sums, meaning.responses, meaning.warnings) == ([50.5, 13], [None, "CR"], set())


def test_lesions_chosen_at_screening_and_measured_on_day_1(tables):
    assert Meaning(tables(tr=TR.replace("SCREENING", "CYCLE 1 DAY 1"))).responses == [None, "PR"]


def test_unscheduled_visits_stay_apart(tables):
    later = "".join(f"{line}\n".replace("02-20", "04-20") for line in TR.splitlines()[-2:])
    assert Meaning(tables(tr=(TR + later).replace("WEEK 6", "UNSCHEDULED"))).sums == [*SUMS, 12]


def test_evaluators_who_share_an_identifier_stay_apart(tables):
    def twice(text, domain):
        header, *lines = text.splitlines()
        lines += [line.replace("INVESTIGATOR", "INDEPENDENT ASSESSOR") for line in lines]
        return "\n".join([f"{header},{domain}EVALID", *(f"{line},READER 1" for line in lines)])

    assert Meaning(tables(twice(TU, "TU"), twice(TR, "TR"))).sums == SUMS * 2


@pytest.mark.parametrize("other", [TR, TR.replace("12,12", "19,19")])
def test_a_table_that_is_there_twice(other, tables):
    (tables() / "tr2.csv").write_text(other)
    meaning = Meaning(tables())
    assert (meaning.sums, meaning.warnings) == (SUMS, {"same-identity"})


def test_the_tables_are_not_overwritten(tables):
    folder = tables()
    cli("recist", folder, "--sdtm", folder, status=2)
    cli("recist", folder, "-o", folder / "tu.csv", status=2)
    assert ((folder / "tu.csv").read_text(), (folder / "rs.csv").exists()) == (TU, False)


def test_users_text_is_no_formula_and_comes_back(tables, tmp_path):
    aimgraph.recist(tables(TU.replace("001", "=1+1"), TR.replace("001", "=1+1")), sdtm=tmp_path / "out")
    assert ",'=1+1," in (tmp_path / "out/rs.csv").read_text()
    assert Meaning(tmp_path / "out").column("patient_id") == ["=1+1"] * 2


def test_a_visit_that_was_not_done_is_ne(tables):
    tr = TR.replace("TRDTC", "TRDTC,TRSTAT") + "S,001,,TRALL,,,,,INVESTIGATOR,WEEK 12,2024-04-02,NOT DONE\n"
    assert Meaning(tables(tr=tr)).responses == [None, "PR", "NE"]


def test_tu_need_not_name_the_evaluator(tables):
    tu = (TU + "S,001,,TUMIDENT,NEW,LUNG,,WEEK 6\n").replace("INVESTIGATOR", "")
    meaning = Meaning(tables(tu))
    assert (meaning.responses, meaning.warnings) == ([None, "PD"], set())


def test_a_site_and_a_core_lab_are_never_pooled(tables):
    tr = TR.replace("INVESTIGATOR,WEEK", "INDEPENDENT ASSESSOR,WEEK")
    assert set(Meaning(tables(tr=tr)).responses) == {None}


def test_a_transport_file_that_is_cut_between_records(tmp_path):
    for name, text in (("TU", TU), ("TR", TR)):
        pyreadstat.write_xport(frame(text).fillna(""), tmp_path / f"{name}.xpt", file_format_version=5, table_name=name)
    (tmp_path / "TR.xpt").write_bytes((tmp_path / "TR.xpt").read_bytes()[:-160])
    assert "TR.xpt: a SAS transport file that is cut short" in cli("recist", tmp_path, status=1).stderr


def test_two_studies_with_one_subject_id_warn(tables, tmp_path):
    for name, text in (("tu", TU), ("tr", TR)):
        (tmp_path / f"{name}.csv").write_text(text.replace("S,001", "OTHER,001").replace("2024", "2025"))
    tables()
    assert "patient-conflict" in Meaning(tmp_path).warnings
