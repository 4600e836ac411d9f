"""RECIST's waterfall and spider plots."""

from typing import Any, BinaryIO

from aimgraph.analysis.recist import Assessment
from aimgraph.base.errors import UsageError, require

# Okabe and Ito's colours, which people with colour blindness can tell apart.
_COLOURS = {"CR": "#0072B2", "PR": "#009E73", "SD": "#999999", "PD": "#D55E00", "NE": "#000000"}
_MOST_LABELS = 40


def draw(all_series: list[list[Assessment]], *, waterfall: bool = True) -> Any:
    """A matplotlib figure."""
    figure = require("matplotlib.figure", "A plot", "plot").Figure(
        figsize=(12 if waterfall else 7, 4.8 if waterfall else 3.4), layout="constrained"
    )
    series = [one for one in all_series if any(visit.change_from_baseline_pct is not None for visit in one)]
    axes = figure.subplots(1, 1 + waterfall, squeeze=False)[0]
    if waterfall:
        _waterfall(axes[0], series)
    _spider(axes[-1], series)
    for one in axes:
        one.axhline(0, color="black", linewidth=0.8)
        for level in (20, -30):
            one.axhline(level, color="grey", linewidth=0.8, linestyle="--", zorder=0)
        one.set_ylabel("Change in sum of diameters from baseline (%)" if waterfall else "Change from baseline (%)")
        one.spines[["top", "right"]].set_visible(False)
    present = {visit.response for one in series for visit in one}
    lines = require("matplotlib.lines", "A plot", "plot")
    marks = [
        lines.Line2D([], [], color=c, marker="s", linestyle="", label=name)
        for name, c in _COLOURS.items()
        if name in present
    ]
    if marks:
        figure.legend(handles=marks, title="Response", loc="outside right upper", frameon=False)
    return figure


def save(figure: Any, stream: BinaryIO, form: str) -> None:
    if form not in ("png", "svg", "pdf"):
        raise UsageError("a plot's name ends in .png, .svg or .pdf")
    figure.savefig(stream, format=form, dpi=130)


def _name(series: list[list[Assessment]], visit: Assessment) -> str:
    readers, patients = ({getattr(one[0], name) for one in series} for name in ("reader", "patient_id"))
    parts = [visit.patient_id] * (len(patients) > 1 or len(readers) == 1) + [visit.reader] * (len(readers) > 1)
    return ", ".join(part[:24] for part in parts)


def _waterfall(axes: Any, series: list[list[Assessment]]) -> None:
    measured = (
        [(v.change_from_baseline_pct, n, v) for n, v in enumerate(one) if v.change_from_baseline_pct is not None]
        for one in series
    )
    best = sorted((min(one) for one in measured), key=lambda one: -one[0])
    few = len(best) <= _MOST_LABELS
    colours = [_COLOURS.get(visit.response or "", "black") for *_, visit in best]
    axes.bar(range(len(best)), [change for change, *_ in best], width=0.8 if few else 1, color=colours)
    labels = [_name(series, visit) for *_, visit in best] if few else []
    axes.set_xticks(
        range(len(labels)), labels, rotation=45, ha="right", rotation_mode="anchor", fontsize=8, parse_math=False
    )
    axes.set(title="Best change", xlabel="" if few else f"{len(best):,} series of a patient and reader")


def _spider(axes: Any, series: list[list[Assessment]]) -> None:
    few, ends, marks = len(series) <= 12, [], []
    for one in series:
        baseline = next(visit for visit in one if visit.is_baseline)
        points = [
            ((v.day - baseline.day).days / 7, v.change_from_baseline_pct, v)
            for v in one
            if v.change_from_baseline_pct is not None
        ]
        axes.plot(
            [0, *(x for x, *_ in points)],
            [0, *(y for _, y, _ in points)],
            color="#888888",
            linewidth=1,
            alpha=1 if few else 0.15,
        )
        marks += points
        ends.append(points[-1])
    colours = [_COLOURS.get(visit.response or "", "black") for *_, visit in marks]
    axes.scatter([x for x, *_ in marks], [y for _, y, _ in marks], c=colours, s=28 if few else 5, zorder=3)
    axes.set(title="Change over time", xlabel="Weeks since baseline")
    if few and ends:
        axes.set_xlim(right=max(x for x, *_ in ends) * 1.3)
        gap, placed = (
            (max(20, *(y for _, y, _ in marks)) - min(-30, *(y for _, y, _ in marks))) / 22,
            dict[int, float](),
        )
        for x, y, visit in sorted(ends, key=lambda end: end[1]):
            height = placed[round(x / 4)] = max(y, placed.get(round(x / 4), y - gap) + gap)  # clear of the label below
            axes.annotate(
                _name(series, visit),
                (x, height),
                (6, 0),
                textcoords="offset points",
                va="center",
                fontsize=8,
                parse_math=False,
                annotation_clip=False,
            )
