"""Another writer's findings, parted into topics. An entry belongs to the one that holds it, not to its neighbour."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

from aimgraph.base.report import excerpt
from aimgraph.document import Node
from aimgraph.document.values import in_words
from aimgraph.facts.findings import side_of_site
from aimgraph.formats.cda.drafts import keep_aside
from aimgraph.formats.cda.observed import CONTENT, Observed, Role, sites_among
from aimgraph.formats.cda.read_studies import is_procedure
from aimgraph.formats.cda.repeats import Told, follow_references
from aimgraph.formats.cda.scopes import Scope, Scopes
from aimgraph.formats.cda.sections import Kind, Section
from aimgraph.formats.cda.sites import are_known_apart, are_known_together, kind_of
from aimgraph.formats.cda.topics import Topic, Tracking


class Scoped(NamedTuple):
    observed: Observed
    scope: Scope


class Findings:
    """What is not read is kept on `collection`."""

    def __init__(self, scopes: Scopes, collection: Node) -> None:
        self.scopes, self.collection, self.log = scopes, collection, scopes.log
        self.topics: list[Topic] = []
        self._apart_already: set[Observed] = set()

    def read(self, sections: list[Section]) -> list[Topic]:
        entries = {}
        for section in sorted(sections, key=lambda one: one.kind == Kind.SUMMARY):
            own = [entry for entry in section.entries if not (entry.is_study or is_procedure(entry, section))]
            entries[section.element] = (section, [Observed(entry, self.scopes.model) for entry in own])
        follow_references([siblings for _, siblings in entries.values()])
        told = Told()
        for section, siblings in entries.values():
            scope = self.scopes.of_section(section)
            new = [one for one in siblings if not told.is_repeated_by(one, section)]
            echoes = [one for one in new if told.is_echoed_by(one, section)]
            self._group([one for one in new if one not in echoes], scope, Tracking(section.label), None)
            for echo in self._scoped(echoes, scope):
                message = f"the impression's {excerpt(in_words(echo.observed.term))} may be one of the findings"
                self.log.warn("ambiguous-lesion", message + ", so it is no lesion of its own", echo.scope.place)
                self._alone([echo], Tracking(), is_lesion=False)
            told.add(section, new)
        return self.topics

    def _group(self, siblings: list[Observed], scope: Scope, tracking: Tracking, holder: Observed | None) -> None:
        """The entries of a section, a sentence or an organizer."""
        tracking = tracking.with_those_in(siblings)
        is_named = bool(tracking.label or tracking.uid)
        sites = sites_among(siblings)
        content = [one for one in siblings if one.role in CONTENT]
        if sites and (is_named or holder):
            scope = scope._replace(sites=tuple(sites))
        first_topic = len(self.topics)
        if (is_named or holder) and content and self._is_one_lesion(self._flattened(content, scope), is_named=is_named):
            self._as_one(self._flattened(content, scope), tracking, holder)
        else:
            if is_named and content:
                message = f"{excerpt(tracking.label or tracking.uid)} holds several lesions, so it names none of them"
                self.log.warn("ambiguous-lesion", message, scope.place)
            self._apart(self._scoped(content, scope), Tracking(time_points=tracking.time_points))
        made = self.topics[first_topic:]
        self._add_the_rest(siblings, scope, holder, made[0] if len(made) == 1 else None, sites)

    def _add_the_rest(
        self, siblings: list[Observed], scope: Scope, holder: Observed | None, only: Topic | None, sites: list[Node]
    ) -> None:
        """The holder's own words, and images and sites that stand alone. They go with a group's only topic."""
        loose = [] if holder else [one for one in siblings if one.role in (Role.OBJECT, Role.SITE)]
        for one in [] if holder else siblings:
            if one.role == Role.OTHER or (one.role == Role.SIDE and not sites):
                keep_aside(self.collection, one.entry, self.log)
        has_words = holder and (holder.role == Role.SENTENCE or holder.with_role(Role.OBJECT, Role.OTHER))
        if not (loose or has_words):
            return
        is_a_gallery = not holder and not sites and scope.section.kind == Kind.SUMMARY  # as Key Images is
        if not only and (is_a_gallery or not scope.studies):
            for one in [holder] if holder else loose:
                keep_aside(self.collection, one.entry, self.log)
            return
        is_own = bool(holder or scope.sites or not sites)
        topic = only if only and is_own else self._topic(Tracking(), is_lesion=False)
        scopes = [annotation.scope for annotation in topic.annotations.values()]
        scope = scope if not scopes or scope.studies in [one.studies for one in scopes] else scopes[0]
        if holder:
            topic.add_holder(holder, scope)
        for one in loose:
            topic.add(one, scope._replace(sites=tuple(sites)))

    def _scoped(self, siblings: list[Observed], scope: Scope, *, is_trial: bool = False) -> list[Scoped]:
        scoped = []
        for observed in siblings:
            inner = self.scopes.within(observed, scope)
            if inner and (inner.studies or observed.is_holder):
                scoped.append(Scoped(observed, inner))
            elif not is_trial:
                keep_aside(self.collection, observed.entry, self.log)
        return scoped

    def _flattened(self, siblings: list[Observed], scope: Scope) -> list[Scoped]:
        """With what the holders among them hold. What has no scope is kept later."""
        flat = []
        for observed in siblings:
            inner = self.scopes.within(observed, scope)
            flat.append(Scoped(observed, inner or scope._replace(studies=())))
            if inner and observed.is_holder:
                flat += self._flattened(observed.with_role(*CONTENT), inner)
        return flat

    def _is_one_lesion(self, flat: list[Scoped], *, is_named: bool) -> bool:
        """A name says that it is one, unless the entries show otherwise. Without one, they must fit together."""
        findings = [one for one in flat if one.observed.is_finding]
        measured = [one for one in findings if any(part.axis for part in one.observed.measurements)]
        principal = [one for one in findings if not one.observed.describes_another]
        if _has_repeats(one.scope.studies for one in measured if one in principal):
            return False
        loose = [one for one in flat if one.observed.axis]
        if not is_named and _has_repeats(one.scope.studies for one in principal):
            return False
        for finding in measured:
            loose += self._scoped(
                [part for part in finding.observed.measurements if part.axis], finding.scope, is_trial=True
            )
        sites = [site for one in (*principal, *loose) for site in one.scope.sites]
        pairs = list(combinations(sites, 2))
        if is_named:
            return not any(are_known_apart(*pair) for pair in pairs)
        is_repeated = _has_repeats((one.observed.axis, one.scope.studies) for one in loose)
        return not is_repeated and all(are_known_together(*pair) for pair in pairs)

    def _as_one(self, flat: list[Scoped], tracking: Tracking, holder: Observed | None) -> None:
        is_told_of = bool(holder and holder.role == Role.SENTENCE and holder.is_general and holder.measurements)
        is_named = bool(tracking.label or tracking.uid)
        is_lesion = is_named or is_told_of or any(one.observed.is_finding or _is_a_size(one.observed) for one in flat)
        topic = self._topic(tracking, is_lesion=is_lesion)
        for observed, scope in sorted(flat, key=lambda one: not one.observed.is_finding):
            if not scope.studies:
                keep_aside(self.collection, observed.entry, self.log)
            elif observed.is_holder:
                topic.tracking = topic.tracking.with_those_in(observed.parts)
                topic.add_holder(observed, scope)
            else:
                topic.add(observed, scope)
        self._read_elsewhere(topic)

    def _apart(self, scoped: list[Scoped], tracking: Tracking) -> None:
        """Each finding and each holder is a topic. The others go together by their site."""
        loose: dict[object, list[Scoped]] = defaultdict(list)
        for observed, scope in scoped:
            is_tracked = bool(observed.with_role(Role.LABEL, Role.TRACKING_UID))
            if observed.is_holder:
                self._group(observed.parts, scope, tracking, observed)
            elif observed.role == Role.ANSWER and (observed.is_finding or is_tracked):
                self._finding(observed, scope, tracking)
            elif is_tracked or (observed.role == Role.MEASUREMENT and any(one.is_finding for one in observed.parts)):
                self._alone([Scoped(observed, scope)], tracking, is_lesion=True)
            else:
                is_measurement = observed.role == Role.MEASUREMENT
                loose[is_measurement, _where(scope.sites), scope.studies, scope.author].append(Scoped(observed, scope))
        for together in loose.values():
            self._loose(together, tracking)

    def _loose(self, together: list[Scoped], tracking: Tracking) -> None:
        """A long and a short axis in one site are one lesion's. Of two long axes, nothing says what goes with which."""
        sizes = [one for one in together if _is_a_size(one.observed)]
        if not _has_repeats(one.observed.axis or "within" for one in sizes):
            self._alone(together, tracking, is_lesion=bool(sizes))
            return
        for one in sizes:
            self._alone([one], tracking, is_lesion=True)
        if others := [one for one in together if not _is_a_size(one.observed)]:
            self._alone(others, tracking, is_lesion=False)

    def _alone(self, together: list[Scoped], tracking: Tracking, *, is_lesion: bool) -> None:
        topic = self._topic(tracking, is_lesion=is_lesion)
        for observed, scope in together:
            topic.add(observed, scope)
        self._read_elsewhere(topic)

    def _finding(self, finding: Observed, scope: Scope, tracking: Tracking) -> None:
        """One whose measurements lie in several places is a lesion in each."""
        measurements = self._scoped_measurements(finding, scope)
        by_site: dict[object, list[Scoped]] = defaultdict(list)
        for one in measurements:
            if one.scope.sites is not scope.sites:
                by_site[_where(one.scope.sites)].append(one)
        sited = [one for group in by_site.values() for one in group]
        sites = [*scope.sites, *(site for one in sited for site in one.scope.sites)]
        axes = {(where, one.observed.axis, one.scope.studies) for where, group in by_site.items() for one in group}
        is_repeated = _has_repeats(key[1:] for key in axes if key[1])
        if not sited or not (is_repeated or any(are_known_apart(*pair) for pair in combinations(sites, 2))):
            self._alone([Scoped(finding, scope)], tracking, is_lesion=True)
            return
        everything = frozenset(one.observed for one in measurements) | frozenset(finding.with_role(Role.LABEL))
        unmeasured = list(scope.sites)
        is_placed = False
        for group in by_site.values():
            own = group[0].scope.sites
            fitting = [site for site in scope.sites if not any(are_known_apart(site, other) for other in own)]
            if scope.sites and not fitting:
                self._apart(group, tracking)
                continue
            unmeasured = [site for site in unmeasured if all(site is not other for other in fitting)]
            self._part_of(finding, scope._replace(sites=tuple(fitting) or own), tracking, everything - _entries(group))
            is_placed = True
        if unmeasured or len(sited) < len(measurements) or not is_placed:
            self._part_of(finding, scope._replace(sites=tuple(unmeasured) or scope.sites), tracking, _entries(sited))

    def _part_of(self, finding: Observed, scope: Scope, tracking: Tracking, without: frozenset[Observed]) -> None:
        """The finding's name is that of all its parts, and so of none."""
        topic = self._topic(tracking, is_lesion=True)
        topic.add(finding, scope, without)
        if topic.tracking.label or topic.tracking.uid:
            name = excerpt(topic.tracking.label or topic.tracking.uid)
            self.log.warn("ambiguous-lesion", f"{name} is measured in several places, so it names none", scope.place)
            topic.tracking = Tracking(time_points=topic.tracking.time_points)
        self._read_elsewhere(topic)

    def _scoped_measurements(self, holder: Observed, scope: Scope) -> list[Scoped]:
        found = self._scoped(holder.with_role(Role.MEASUREMENT), scope, is_trial=True)
        for inner in self._scoped(holder.with_role(Role.GROUP, Role.SENTENCE), scope, is_trial=True):
            found += self._scoped_measurements(*inner)
        return found

    def _read_elsewhere(self, topic: Topic) -> None:
        """A finding that is read in parts holds the same others each time."""
        new = [Scoped(*one) for one in topic.elsewhere if one[0] not in self._apart_already]
        self._apart_already.update(one.observed for one in new)
        self._apart(new, Tracking(time_points=topic.tracking.time_points))

    def _topic(self, tracking: Tracking, *, is_lesion: bool) -> Topic:
        self.topics.append(Topic(self.scopes, tracking, is_lesion=is_lesion))
        return self.topics[-1]


def _is_a_size(observed: Observed) -> bool:
    """Whether it is a diameter, or is worked out from one."""
    return bool(observed.axis) or (observed.role == Role.MEASUREMENT and any(one.axis for one in observed.measurements))


def _entries(scoped: list[Scoped]) -> frozenset[Observed]:
    return frozenset(one.observed for one in scoped)


def _where(sites: tuple[Node, ...]) -> frozenset[tuple[str, str, tuple[str | None, ...]]]:
    parts = {
        id(site): tuple(part.typeCode[0].code for part in site.imagingPhysicalEntityCharacteristic) for site in sites
    }
    return frozenset((kind_of(site), side_of_site(site), parts[id(site)]) for site in sites)


def _has_repeats(values: Iterable[object]) -> bool:
    return any(count > 1 for count in Counter(values).values())
