"""What a store says of how it was made."""

from typing import NamedTuple

from aimgraph.base.errors import StoreError
from aimgraph.facts import RULES


class Version(NamedTuple):
    """`format` is how a store is laid out, and `rules` are those that its shortcuts follow."""

    format: int
    rules: int = 0


CURRENT = Version(2, RULES)


def check_known(version: Version, store: object) -> None:
    if version.format > CURRENT.format:
        found, known = f"has format {version.format}", CURRENT.format
    elif version > CURRENT:
        found, known = f"follows version {version.rules} of the rules", CURRENT.rules
    else:
        return
    raise StoreError(f"{store}: the store {found}, and this aimgraph reads up to {known}; upgrade aimgraph")
