"""RECIST's waterfall and spider plots, as matplotlib figures."""

import datetime as dt
import textwrap
from typing import Any, BinaryIO, NamedTuple

from aimgraph.analysis.recist.assessments import CR, NE, PD, PR, PROGRESSION_PCT, RESPONSE_PCT, SD, Course
from aimgraph.analysis.recist.endpoints import Endpoints
from aimgraph.base.errors import UsageError, require
from aimgraph.facts.instants import first_day, last_day

# Okabe and Ito's colours, which people with colour blindness can tell apart.
_COLOURS = {CR: "#0072B2", PR: "#009E73", SD: "#999999", PD: "#D55E00", NE: "#000000"}
_MOST_BAR_LABELS, _MOST_LINE_LABELS, _MOST_NAMED_AS_LEFT_OUT = 40, 12, 12


class _Point(NamedTuple):
    weeks: float
    change: float
    response: str


def draw_trial(every: list[Endpoints]) -> Any:
    figure = _figure(12, 5.2)
    waterfall, spider = figure.subplots(1, 2)
    names = _names([endpoints.course for endpoints in every])
    _waterfall(waterfall, every, names)
    _spider(spider, [endpoints.course for endpoints in every], names)
    responses = {endpoints.best_response for endpoints in every if endpoints.best_change_pct is not None}
    responses.update(point.response for endpoints in every for point in _points(endpoints.course))
    _finish(figure, responses, "Change in sum of diameters from baseline (%)")
    barless, lineless = [], []
    for endpoints, name in zip(every, names, strict=True):
        if not _points(endpoints.course):
            lineless.append(f"{name} ({endpoints.best_response})")
        elif endpoints.best_change_pct is None:
            barless.append(f"{name} ({endpoints.best_response})")
    notes = [_left_out("Not shown, for want of a later sum", lineless)]
    notes.append(_left_out("No bar, for want of a sum between the start and the first PD", barless))
    _footnote(figure, notes, 170)
    return figure


def draw_course(courses: list[Course]) -> Any:
    """The spider plot of one person."""
    figure = _figure(7, 3.4)
    names = _names(courses)
    _spider(figure.subplots(), courses, names)
    _finish(figure, {point.response for course in courses for point in _points(course)}, "Change from baseline (%)")
    lineless = [name for course, name in zip(courses, names, strict=True) if not _points(course)]
    _footnote(figure, [_left_out("Not shown, for want of a later sum", lineless)], 100)
    return figure


def check_format(form: str) -> None:
    if form not in ("png", "svg", "pdf"):
        raise UsageError("a plot's name ends in .png, .svg or .pdf")


def save(figure: Any, stream: BinaryIO, form: str) -> None:
    figure.savefig(stream, format=form, dpi=130)


def _figure(width: float, height: float) -> Any:
    return require("matplotlib.figure", "A plot", "plot").Figure(figsize=(width, height), layout="constrained")


def _names(courses: list[Course]) -> list[str]:
    """Each has the patient, the reader or both: whatever tells it from the others."""
    people = {course.timeline.person.key for course in courses}
    names = []
    for course in courses:
        parts = []
        if len(people) > 1 or len(courses) == 1:
            parts.append(course.timeline.patient_id[:24])
        if len(course.timeline.series) > 1:
            parts.append(course.reader[:24])
        names.append(", ".join(parts))
    return names


def _finish(figure: Any, responses: set[str], label: str) -> None:
    for axes in figure.axes:
        axes.axhline(0, color="black", linewidth=0.8)
        for level in (PROGRESSION_PCT, RESPONSE_PCT):
            axes.axhline(level, color="grey", linewidth=0.8, linestyle="--", zorder=0)
        axes.set_ylabel(label)
        axes.spines[["top", "right"]].set_visible(False)
    lines = require("matplotlib.lines", "A plot", "plot")
    marks = []
    for response, colour in _COLOURS.items():
        if response in responses:
            marks.append(lines.Line2D([], [], color=colour, marker="s", linestyle="", label=response))
    if marks:
        figure.legend(handles=marks, title="Response", loc="outside right upper", frameon=False)


def _left_out(reason: str, names: list[str]) -> str:
    if not names:
        return ""
    text = f"{reason}: {'; '.join(names[:_MOST_NAMED_AS_LEFT_OUT])}"
    if len(names) > _MOST_NAMED_AS_LEFT_OUT:
        text += f"; and {len(names) - _MOST_NAMED_AS_LEFT_OUT:,} more, whose best_change_pct is empty in the table"
    return text + "."


def _footnote(figure: Any, notes: list[str], width: int) -> None:
    lines = [line for note in notes for line in textwrap.wrap(note, width, break_on_hyphens=False)]
    if lines:
        figure.supxlabel("\n".join(lines), x=0.01, ha="left", fontsize=8, parse_math=False)


def _waterfall(axes: Any, every: list[Endpoints], names: list[str]) -> None:
    bars = []
    for endpoints, name in zip(every, names, strict=True):
        if endpoints.best_change_pct is not None:
            bars.append((endpoints.best_change_pct, _COLOURS[endpoints.best_response], name))
    bars.sort(key=lambda bar: -bar[0])
    are_few = len(bars) <= _MOST_BAR_LABELS
    colours = [colour for _, colour, _ in bars]
    # The edge keeps a bar of no height in sight.
    changes = [change for change, _, _ in bars]
    axes.bar(
        range(len(bars)), changes, width=0.8 if are_few else 1, color=colours, edgecolor=colours, linewidth=are_few
    )
    labels = [name for _, _, name in bars] if are_few else []
    axes.set_xticks(
        range(len(labels)), labels, rotation=45, ha="right", rotation_mode="anchor", fontsize=8, parse_math=False
    )
    axes.set_title("Best change until progression, by best response")
    if not are_few:
        axes.set_xlabel(f"{len(bars):,} series of a patient and reader")


def _middle(date: str) -> dt.date:
    return first_day(date) + (last_day(date) - first_day(date)) / 2


def _points(course: Course) -> list[_Point]:
    points = []
    for row in course.rows:
        if course.baseline and row.change_from_baseline_pct is not None:
            days = (_middle(row.date) - _middle(course.baseline.date)).days
            points.append(_Point(days / 7, row.change_from_baseline_pct, row.response or NE))
    return points


def _spider(axes: Any, courses: list[Course], names: list[str]) -> None:
    lines = [(_points(course), name) for course, name in zip(courses, names, strict=True) if _points(course)]
    are_few = len(lines) <= _MOST_LINE_LABELS
    for points, _ in lines:
        weeks, changes = [0, *(point.weeks for point in points)], [0, *(point.change for point in points)]
        axes.plot(weeks, changes, color="#888888", linewidth=1, alpha=min(1, 0.15 + 10 / len(lines)))
    marks = [point for points, _ in lines for point in points]
    colours = [_COLOURS[mark.response] for mark in marks]
    size = 28 if are_few else 5
    axes.scatter([mark.weeks for mark in marks], [mark.change for mark in marks], c=colours, s=size, zorder=3)
    axes.set(title="Change over time", xlabel="Weeks since baseline")
    if are_few and lines:
        _label_lines(axes, [(points[-1], name) for points, name in lines], [mark.change for mark in marks])


def _label_lines(axes: Any, ends: list[tuple[_Point, str]], changes: list[float]) -> None:
    """Each label stays clear of the one below it."""
    axes.set_xlim(right=max(1, *(end.weeks for end, _ in ends)) * 1.3)
    gap = (max(PROGRESSION_PCT, *changes) - min(RESPONSE_PCT, *changes)) / 22
    highest: dict[int, float] = {}  # by month
    for end, name in sorted(ends, key=lambda pair: pair[0].change):
        month = round(end.weeks / 4)
        highest[month] = max(end.change, highest.get(month, end.change - gap) + gap)
        axes.annotate(
            name,
            (end.weeks, highest[month]),
            (6, 0),
            textcoords="offset points",
            va="center",
            fontsize=8,
            parse_math=False,
            annotation_clip=False,
        )
