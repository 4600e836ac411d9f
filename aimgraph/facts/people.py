"""Who the patient is, and who the reader."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from aimgraph.document import Document, Node
from aimgraph.document.times import parse_time
from aimgraph.document.unrecognised import ISSUER, UNIVERSAL_ISSUER, kept
from aimgraph.document.values import as_name
from aimgraph.facts import code_lists
from aimgraph.facts.code_lists import squeezed

TRIAL_PREFIX = "STUDYID="
_SEXES = {"f": "F", "female": "F", "m": "M", "male": "M"}


class Patient(NamedTuple):
    """Whom a document is about, as far as it says. What is missing or a placeholder is empty."""

    id: str = ""
    issuer: str = ""
    universal_issuer: str = ""
    name: str = ""
    birth_date: str = ""  # YYYY, YYYY-MM or YYYY-MM-DD
    sex: str = ""  # F or M


class Reader(NamedTuple):
    """What else a trial knows a reader by, beside the name."""

    login: str = ""
    role: str = ""
    number: str = ""


def patient_of(document: Document) -> Patient:
    person = document.person
    if not person:
        return Patient()
    issued = Patient(patient_id(document), _issuer(person, ISSUER), _issuer(person, UNIVERSAL_ISSUER))
    return described(issued, person.name or "", person.birthDate or "", person.sex or "")


def described(patient: Patient, name: str, birth_date: str, sex: str) -> Patient:
    """The patient with these values, which are as a file has them."""
    known_sex = _SEXES.get(sex.strip().lower(), "")
    return Patient(
        patient.id, patient.issuer, patient.universal_issuer, real_name(name), real_birth_date(birth_date), known_sex
    )


def patient_id(document: Document) -> str:
    return real_id(document.person.id) if document.person else ""


@lru_cache(maxsize=1024)
def real_id(written: str | None) -> str:
    text = as_name(written)
    return "" if is_nobody(text) else text


def reader_name(document: Document) -> str:
    """The user's name, or else the login name."""
    user = document.root.user
    return real_name(user.name) or real_name(user.loginName) if user else ""


def reader_of(document: Document) -> Reader:
    user = document.root.user
    if not user:
        return Reader()
    number = user.numberWithinRoleOfClinicalTrial
    return Reader(real_name(user.loginName), as_name(user.roleInTrial), "" if number is None else str(number))


def trial_of(document: Document) -> str:
    """SDTM's STUDYID. AIM has no field for it, so it stands in the collection's description."""
    description = document.root.description or ""
    return description.removeprefix(TRIAL_PREFIX) if description.startswith(TRIAL_PREFIX) else ""


@lru_cache(maxsize=1024)
def real_name(written: str | None) -> str:
    """Without the empty parts at the end of a DICOM name."""
    text = as_name(written).rstrip("^= ")
    return "" if is_nobody(text) else text


def is_nobody(text: str) -> bool:
    """Whether an id or name is a placeholder, such as ANON or unknown^unknown. ANON-17 is none."""
    if not squeezed(text) or squeezed(text) in _nobody():
        return True
    return all(squeezed(word) in _nobody() for word in re.split(r"[\^ _-]+", text) if word)


@lru_cache(maxsize=1024)
def real_birth_date(written: str) -> str:
    moment = parse_time(written) if written else None
    if not moment or moment.date in code_lists.NO_BIRTH_DATE:
        return ""
    is_possible = code_lists.EARLIEST_BIRTH_YEAR <= moment.date[:4] <= code_lists.LATEST_BIRTH_YEAR
    return moment.date if is_possible else ""


def are_one_name(name: str, other: str) -> bool:
    """Case, accents and order do not count, and either may have parts that the other lacks."""
    words, other_words = _name_words(name), _name_words(other)
    return words <= other_words or other_words <= words


def _name_words(name: str) -> set[str]:
    plain = "".join(char for char in unicodedata.normalize("NFKD", name) if not unicodedata.combining(char))
    return set(re.findall(r"[^\W\d_]+", plain.casefold()))


def _issuer(person: Node, name: str) -> str:
    if not person.unrecognised:
        return ""
    issuers = [real_id(text) for text in kept(person, name) if isinstance(text, str)]
    return min(issuers, default="").casefold()


@cache
def _nobody() -> frozenset[str]:
    return frozenset(map(squeezed, code_lists.NOBODY))
