"""Which loaded terminologies a file replaces: only other releases of itself."""

import re
from collections.abc import Sequence
from pathlib import PurePath
from typing import TypeVar

from aimgraph.base.report import Notice, Report
from aimgraph.terminology.entries import EXCERPT, MAPPINGS, RF2, Source, Terminology
from aimgraph.terminology.snomed import SNOMED_CT

S = TypeVar("S", bound=Source)


def replaced_by(new: Sequence[Terminology], loaded: Sequence[S], report: Report) -> list[S]:
    """Those of `loaded` that give way. The report hears of each by name."""
    replaced = []
    for old in loaded:
        namesakes = [one for one in new if _has_the_name_of(one, old)]
        successors = [one for one in namesakes if _is_release_of(one, old)]
        if successors:
            replaced.append(old)
            report.note(f"{successors[0].path} replaces {old.header}")
        elif namesakes and old.header.kind != RF2:  # packages of SNOMED CT are made to be added up
            message = f"lacks most terms of the loaded {old.header}, so it is added to that and does not replace it"
            report.warn(Notice("partial-release", message, namesakes[0].path))
    return replaced


def latest(given: Sequence[Terminology], report: Report) -> list[Terminology]:
    """Of several releases that are given together, the one with the highest version."""
    kept = []
    for one in given:
        others = [other for other in given if _is_other_version(other, one)]
        rank = _rank(one.header.version)
        later = [other for other in others if rank and _rank(other.header.version) > rank]
        if later:
            message = f"is {one.header}, and is left out for version {later[-1].header.version} in {later[-1].path}"
            report.warn(Notice("earlier-release", message, one.path))
            continue
        if others and not rank:
            message = f"is {one.header}, and {others[0].path} is another release; both are used, so give only one"
            report.warn(Notice("partial-release", message, one.path))
        kept.append(one)
    return kept


def _is_other_version(one: Terminology, other: Terminology) -> bool:
    this, that = one.header, other.header
    if this.name != that.name or this.kind == RF2 or not (this.version and that.version):
        return False
    return this.version != that.version and _is_release_of(one, other)


def _numbers(version: str) -> list[int]:
    return [int(digits[:20]) for digits in re.findall(r"[0-9]+", version)]


def _rank(version: str) -> list[int]:
    """Empty for a date that does not begin with its year."""
    numbers = _numbers(version)
    is_date = numbers and numbers[0] <= 31 and 1900 < numbers[-1] < 2200
    return [] if is_date else numbers


def _has_the_name_of(new: Terminology, old: Source) -> bool:
    if old.header.name == SNOMED_CT and old.header.kind != RF2:  # store format 1 has one name for all editions
        return new.header.kind == RF2 and (new.header.name == SNOMED_CT or bool(new.header.complete))
    return new.header.name == old.header.name


def _is_release_of(new: Terminology, old: Source) -> bool:
    this, that = new.header, old.header
    is_same_file = this.file == that.file if that.file else that.name == PurePath(new.path).name
    if is_same_file or (this.is_declared and this.kind == MAPPINGS):
        return True
    in_both = sum(1 for _ in old.find(new.own))
    if that.kind == RF2:  # a package that is kept does no harm, as its rows give way to later ones
        return this.version > that.version and 2 * in_both > max(this.size, that.size)
    if not this.is_declared:
        return in_both > 0 and 2 * in_both >= that.size
    # An excerpt, or a few additions, may carry the header of the whole ontology.
    is_new_version = bool(this.version) and _numbers(this.version) != _numbers(that.version)
    return 2 * in_both > that.size or (is_new_version and that.size <= EXCERPT)
