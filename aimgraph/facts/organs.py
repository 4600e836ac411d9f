"""Which organ a site lies in. A short list serves without a terminology, and a loaded one leads up to it."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from aimgraph.document import Code
from aimgraph.facts.code_lists import FREE_TEXT_CODES, LEFT, RIGHT
from aimgraph.terminology import schemes
from aimgraph.terminology.schemes import expand
from aimgraph.terminology.vocabulary import Vocabulary

LYMPH_NODE = "lymph node"


class Organ(NamedTuple):
    """Codes are CURIEs with spaces between them. An organ with `left` and `right` codes is one of a pair."""

    names: tuple[str, ...]
    codes: str
    left: str = ""
    right: str = ""


_NODE_NAMES = ("lymph node", "lymphnode", "lymphadenopathy", "adenopathy", "nodal", "ln")
# A bare "node" may be a nodule, or the heart's.
_STATIONS = (
    *("cervical", "supraclavicular", "axillary", "mediastinal", "hilar", "paratracheal", "subcarinal"),
    *("aortic", "retroperitoneal", "mesenteric", "pelvic", "iliac", "inguinal", "sentinel"),
    *("celiac", "coeliac", "portacaval", "portocaval", "aortocaval", "periportal", "obturator", "prevascular"),
    *("precarinal", "jugular", "submandibular", "retrocrural", "gastrohepatic", "paraesophageal", "mammary"),
)
# The first name is the organ's own. Regions such as the abdomen are not here: they conflict with nothing.
ORGANS = (
    Organ(
        (*_NODE_NAMES, *(f"{station} node" for station in _STATIONS)),
        "radlex:RID13296 radlex:RID3798 sct:59441001 sct:30746006 ncit:C12745",
    ),
    Organ(
        ("lung", "upper lobe", "middle lobe", "lower lobe", "lingula"),
        "radlex:RID1301 radlex:RID34695 radlex:RID34696 sct:39607008 sct:45653009 sct:90572001 ncit:C12468",
        left="radlex:RID1326 radlex:RID1327 radlex:RID1338 sct:44029006 sct:44714003 sct:41224006",
        right="radlex:RID1302 radlex:RID1303 radlex:RID1310 radlex:RID1315 "
        "sct:3341006 sct:42400003 sct:72481006 sct:266005",
    ),
    Organ(("liver", "hepatic lobe", "hepatic segment"), "radlex:RID58 sct:10200004 ncit:C12392"),
    Organ(
        ("kidney",),
        "radlex:RID205 sct:64033007 ncit:C12415",
        "radlex:RID29663 sct:18639004",
        "radlex:RID29662 sct:9846003",
    ),
    Organ(
        ("adrenal",),
        "radlex:RID88 sct:23451007 ncit:C12666",
        "radlex:RID30325 sct:12003004",
        "radlex:RID30324 sct:29392005",
    ),
    Organ(
        ("ovary",),
        "radlex:RID290 sct:15497006 ncit:C12404",
        "radlex:RID32830 sct:43981004",
        "radlex:RID32829 sct:20837000",
    ),
    Organ(("breast",), "radlex:RID28749 sct:76752008 ncit:C12971", "sct:80248007", "sct:73056007"),
    Organ(
        ("brain", "cerebrum", "cerebellum", "frontal lobe", "parietal lobe", "temporal lobe", "occipital lobe"),
        "radlex:RID6434 radlex:RID6440 radlex:RID6493 radlex:RID6476 radlex:RID6502 sct:12738006 ncit:C12439",
    ),
    Organ(
        ("bone", "vertebra", "rib", "femur", "humerus", "sternum"),
        "radlex:RID13197 sct:272673000 sct:3138006 ncit:C12366",
    ),
    Organ(("pancreas",), "radlex:RID170 sct:15776009 ncit:C12393"),
    Organ(("spleen",), "radlex:RID86 sct:78961009 ncit:C12432"),
    Organ(("gallbladder", "gall bladder"), "radlex:RID187 sct:28231008 ncit:C12377"),
    Organ(("bladder",), "radlex:RID237 sct:89837001 ncit:C12414"),
    Organ(("esophagus", "oesophagus"), "radlex:RID95 sct:32849002 ncit:C12389"),
    Organ(("stomach",), "radlex:RID114 sct:69695003 ncit:C12391"),
    Organ(("small intestine", "small bowel", "duodenum", "jejunum", "ileum"), "radlex:RID132 sct:30315005 ncit:C12386"),
    Organ(
        ("large intestine", "colon", "rectum", "cecum"),
        "radlex:RID31011 radlex:RID163 sct:71854001 sct:34402009 ncit:C12379 ncit:C12382",
    ),
    Organ(("uterus",), "radlex:RID302 sct:35039007 ncit:C12405"),
    Organ(("prostate",), "radlex:RID343 sct:41216001 ncit:C12410"),
    Organ(("testis",), "radlex:RID366 sct:40689003 ncit:C12412"),
    Organ(("thyroid",), "radlex:RID7578 sct:69748006 ncit:C12400"),
    Organ(("heart",), "radlex:RID1385 sct:80891009 ncit:C12727"),
    Organ(("skin",), "radlex:RID34290 sct:39937001 ncit:C12470"),
)
_SIDED = {LYMPH_NODE, *(organ.names[0] for organ in ORGANS if organ.left)}


class Place(NamedTuple):
    """`side` is empty unless it is known, and the organ is one of a pair or a node."""

    organ: str
    side: str = ""


def place_of(concept: str, meaning: str, side: str, vocabulary: Vocabulary) -> Place | None:
    """The organ that a site is known to lie in: by its code, else by the terminology, else by its name."""
    place = _by_concept().get(concept)
    if not place and concept and vocabulary:
        place = _by_hierarchy(concept, vocabulary)
    named = _by_name(meaning)
    # A lung's own nodes are nodes, and so are those that a tool files under the code of their organ.
    if not place or (named and named.organ == LYMPH_NODE):
        place = named
    if not place or place.organ not in _SIDED:
        return place
    return Place(place.organ, place.side or side or side_in(meaning))


@lru_cache(maxsize=4096)
def names_a_node(term: Code) -> bool:
    place = _by_concept().get(schemes.concept(term)) or _by_name(term.meaning)
    return place == Place(LYMPH_NODE) and term.code not in FREE_TEXT_CODES


def side_of(concept: str, meaning: str) -> str:
    """The side that a site's own code or name gives."""
    place = _by_concept().get(concept)
    return (place.side if place else "") or side_in(meaning)


@lru_cache(maxsize=4096)
def side_in(meaning: str) -> str:
    sides = {LEFT, RIGHT}.intersection(re.findall(r"[a-z]+", meaning.lower()))
    return sides.pop() if len(sides) == 1 else ""


def are_apart(some: frozenset[Place], others: frozenset[Place]) -> bool:
    """Whether two lesions are known to lie in different organs."""
    if not some or not others:
        return False
    for one in some:
        for other in others:
            if one.organ == other.organ and (one.side == other.side or not one.side or not other.side):
                return False
    return True


def _by_hierarchy(concept: str, vocabulary: Vocabulary) -> Place | None:
    known = _by_concept()
    above = [known[iri] for iri in vocabulary.above(concept, within=True) if iri in known]
    nodes = [place for place in above if place.organ == LYMPH_NODE]
    if nodes:
        return nodes[0]
    if len({place.organ for place in above}) != 1:
        return None
    return max(above, key=lambda place: bool(place.side))


@lru_cache(maxsize=4096)
def _by_name(meaning: str) -> Place | None:
    text = " ".join(re.findall(r"[a-z]+", meaning.lower()))
    text = re.sub(r"\b(non|extra) (nodal|lymph node)", "", text)
    found = {_by_word()[match] for match in _names().findall(text)}
    if LYMPH_NODE in found:
        return Place(LYMPH_NODE)
    return Place(found.pop()) if len(found) == 1 else None


@cache
def _by_word() -> dict[str, str]:
    return {name: organ.names[0] for organ in ORGANS for name in organ.names}


@cache
def _names() -> re.Pattern[str]:
    return re.compile(rf"\b({'|'.join(_by_word())})s?\b")


@cache
def _by_concept() -> dict[str | None, Place]:
    found = {}
    for organ in ORGANS:
        for side, codes in (("", organ.codes), (LEFT, organ.left), (RIGHT, organ.right)):
            for code in codes.split():
                found[expand(code)] = Place(organ.names[0], side)
    return found
