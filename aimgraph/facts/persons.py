"""Telling apart the people who share a patient id."""

from collections import defaultdict
from itertools import combinations
from typing import NamedTuple

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.harm import Harm
from aimgraph.base.namespaces import DATA
from aimgraph.base.report import Notice, weighed
from aimgraph.facts.annotations import Facts
from aimgraph.facts.people import Patient, are_one_name
from aimgraph.facts.shapes import Study


class Person(NamedTuple):
    """`key` is the patient id, unless several people have it. `note` then says which of them this is."""

    key: str
    documents: list[Facts]
    note: str = ""

    @property
    def patient_id(self) -> str:
        return self.documents[0].patient.id

    @property
    def iri(self) -> str:
        return f"{DATA}patient/{fingerprint(self.key)}"


class _Profile(NamedTuple):
    """What can show that two documents are of different people."""

    issuer: str
    universal_issuer: str
    birth_date: str
    sex: str

    def differences(self, other: "_Profile") -> list[str]:
        found = []
        if _differ(self.issuer, other.issuer) or _differ(self.universal_issuer, other.universal_issuer):
            found.append("issuer")
        # A date that is known to the year or month fits any within it.
        if not self.birth_date.startswith(other.birth_date) and not other.birth_date.startswith(self.birth_date):
            found.append("birth date")
        if _differ(self.sex, other.sex):
            found.append("sex")
        return found


def _differ(value: str, other: str) -> bool:
    return bool(value and other) and value != other


def are_different_people(documents: list[Facts]) -> bool:
    """Of documents that have one patient id."""
    return any(one.differences(other) for one, other in combinations(_by_profile(documents), 2))


def other_patient(facts: Facts, patient: Patient) -> str:
    """Why an image of this patient is not of the document's, or empty if it may be."""
    if _differ(facts.patient.id, patient.id):
        return f"{patient.id!r}, and not {facts.patient.id!r}"
    one, *others = _by_profile([facts, facts._replace(patient=patient)])
    differences = one.differences(others[0]) if others else []
    return f"the two differ in {' and '.join(differences)}" if differences else ""


def persons_in(documents: list[Facts], notices: list[Notice]) -> list[Person]:
    """The people that the documents of one group are about."""
    patient_id = documents[0].patient.id
    if not patient_id:
        return [Person(facts.group, [facts]) for facts in documents]
    profiles = _by_profile(documents)
    conflicts = [pair for pair in combinations(sorted(profiles), 2) if pair[0].differences(pair[1])]
    persons = [Person(patient_id, documents)]
    if conflicts:
        persons = _split(patient_id, profiles, conflicts, notices)
    for person in persons:
        _check_names(person, notices)
        _check_trials(person, notices)
    return persons


def _by_profile(documents: list[Facts]) -> dict[_Profile, list[Facts]]:
    stand_ins = _stand_in_birth_dates(documents)
    profiles = defaultdict(list)
    for facts in documents:
        patient = facts.patient
        birth_date = "" if patient.birth_date in stand_ins else patient.birth_date
        profiles[_Profile(patient.issuer, patient.universal_issuer, birth_date, patient.sex)].append(facts)
    return profiles


def _stand_in_birth_dates(documents: list[Facts]) -> set[str]:
    """De-identifiers write a study's date as the birth date, or one that lies after it."""
    stand_ins = set()
    for facts in documents:
        for annotation in facts.annotations:
            if day := annotation.study.day:
                stand_ins.add(day)
                if facts.patient.birth_date > day:
                    stand_ins.add(facts.patient.birth_date)
    return stand_ins


def _split(
    patient_id: str,
    profiles: dict[_Profile, list[Facts]],
    conflicts: list[tuple[_Profile, _Profile]],
    notices: list[Notice],
) -> list[Person]:
    """A profile that fits both sides of a conflict is unsettled. The others fall into people by what they fit."""
    settled: list[list[_Profile]] = []
    unsettled: list[Facts] = []
    for profile in sorted(profiles):
        fitting = {other for other in profiles if not profile.differences(other)}
        if any(one in fitting and other in fitting for one, other in conflicts):
            unsettled += profiles[profile]
        elif group := next((group for group in settled if group[0] in fitting), None):
            group.append(profile)
        else:
            settled.append([profile])
    persons = []
    for group in settled:
        documents = [facts for profile in group for facts in profiles[profile]]
        persons.append(Person(ascii((patient_id, *group[-1])), documents))
    profile_of = {facts.key: profile for profile, documents in profiles.items() for facts in documents}
    one, other = conflicts[0]
    message = (
        f"the id {patient_id} is that of different people, who differ in {' and '.join(one.differences(other))}; "
        f"they are kept apart (see also {profiles[one][0].source or 'an earlier document'})"
    )
    notices.append(Notice("patient-conflict", message, profiles[other][0].source))
    for facts in sorted(unsettled, key=lambda facts: facts.key):
        _file_unsettled(facts, persons, profile_of, notices)
    persons.sort(key=lambda person: person.key)
    count = len(persons)
    return [one._replace(note=f"person {n} of {count} with this id") for n, one in enumerate(persons, 1)]


def _file_unsettled(
    facts: Facts, persons: list[Person], profile_of: dict[str, _Profile], notices: list[Notice]
) -> None:
    """A study is of one person, so a document goes with the others of its study. Otherwise it stays alone."""
    profile, studies = profile_of[facts.key], _studies(facts)
    owners = []
    for person in persons:
        shares_a_study = any(studies & _studies(other) for other in person.documents)
        if shares_a_study and not any(profile.differences(profile_of[other.key]) for other in person.documents):
            owners.append(person)
    if len(owners) == 1:
        owners[0].documents.append(facts)
        return
    persons.append(Person(f"document {facts.key}", [facts]))
    message = f"this could be any of the people with the id {facts.patient.id}, so it is filed with none of them"
    notices.append(Notice("patient-conflict", message, facts.source))


def _studies(facts: Facts) -> set[Study]:
    return {annotation.study for annotation in facts.annotations if annotation.study.uid}


def _check_names(person: Person, notices: list[Notice]) -> None:
    by_name = {facts.patient.name: facts for facts in person.documents}
    by_name.pop(person.documents[0].patient.id, None)  # an id that stands in for the name
    for name, other in combinations(sorted(by_name), 2):
        if not are_one_name(name, other):
            facts = by_name[other]
            message = (
                f"the patient {facts.patient.id} has another name in {by_name[name].source or 'an earlier document'}; "
                "nothing else differs, so they are taken as one person"
            )
            notices.append(weighed(Notice("patient-conflict", message, facts.source), Harm.ANSWER))
            return


def _check_trials(person: Person, notices: list[Notice]) -> None:
    by_trial = {facts.trial: facts for facts in person.documents if facts.trial}
    if len(by_trial) > 1:
        trials = " and ".join(sorted(by_trial))
        message = f"the subject {person.patient_id} is in the studies {trials}, and is taken as one person"
        notices.append(Notice("patient-conflict", message, by_trial[max(by_trial)].source))
