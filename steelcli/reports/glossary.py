"""The symbol, unit and meaning of every named value of a check, read from symbols/."""

from functools import cache
from typing import NamedTuple

from steelcli.reports import wordlists


class Entry(NamedTuple):
    symbol: str
    unit: str
    en: str
    fr: str


@cache
def entries() -> dict[str, Entry]:
    """A key such as `beta@ltb` gives that value's meaning in the checks whose id starts so."""
    return {key: Entry(*rest) for key, *rest in wordlists.rows("symbols", header=True)}


def describe(key: str, check_id: str) -> Entry:
    known = entries()
    return known.get(f"{key}@{check_id}") or known.get(f"{key}@{check_id.partition('.')[0]}") or known[key]
