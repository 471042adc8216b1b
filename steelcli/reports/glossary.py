"""The symbol, unit and meaning of every named value of a check, read from glossary.tsv."""

from functools import cache
from os.path import dirname, join
from typing import NamedTuple


class Entry(NamedTuple):
    symbol: str
    unit: str
    en: str
    fr: str


@cache
def entries() -> dict[str, Entry]:
    """A key such as `beta@ltb` gives that value's meaning in the checks whose id starts so."""
    with open(join(dirname(__file__), "glossary.tsv"), encoding="utf-8") as stream:
        rows = [line.rstrip("\n").split("\t") for line in stream]
    return {key: Entry(*rest) for key, *rest in rows[1:]}


def describe(key: str, check_id: str) -> Entry:
    known = entries()
    return known.get(f"{key}@{check_id}") or known.get(f"{key}@{check_id.partition('.')[0]}") or known[key]
