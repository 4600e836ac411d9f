"""What a user is told first."""

from facts.histories import JAN, MAR, saved
from formats.cda import reports
from support import calculation, calculations, cli


def warnings_of(*arguments):
    return [line for line in cli(*arguments).stderr.splitlines() if line.startswith("warning:")]


def test_the_most_harmful_come_first(save, tmp_path):
    save(saved("A", JAN, long=20, sex="F", more="<colour/>"))
    save(saved("B", JAN, sex="F", more=calculations(calculation(value="1,5"))))
    save(saved("C", "", long=20, patient="P2"))
    save(saved("A", MAR, long=20, sex="M"))
    kinds = [line.split()[1] for line in warnings_of("recist", tmp_path)]
    order = ["[patient-conflict]", "[left-out]", "[not-a-number]", "[unknown-field]"]
    assert [kind for kind in dict.fromkeys(kinds) if kind in order] == order


def test_a_changed_answer_is_not_folded_behind_routine(save, tmp_path):
    for patient in "ABCDE":
        save(saved("1", JAN, long=200, patient=patient))
        save(saved("1", JAN, long=20, patient=patient, at="20250101"))
    save(saved("Undated", "", long=20, patient="Z"))
    first, second = (line for line in warnings_of("recist", tmp_path) if "[left-out]" in line)
    assert "'Undated' has no study date" in first
    assert "measured more than once" in second
    assert "4 more" in second


def test_validating_nothing_is_a_warning(tmp_path):
    assert "nothing-read" in cli("validate", tmp_path).stdout
    cli("validate", tmp_path, "--strict", status=1)


def test_a_loss_that_changes_answers_comes_first(save, tmp_path):
    issued = save(reports.report(reports.section(reports.FINDINGS, reports.measured(20), more="<text>Kept.</text>")))
    assert "UniversalEntityID" in warnings_of("convert", issued, "-o", tmp_path / "report.xml")[0]
