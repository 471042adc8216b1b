"""Which standards a clause cites, and whether their text was at hand. What at_hand/ does not list was recalled."""

import re
from collections.abc import Iterable
from functools import cache

from steelcli.reports import wordlists

_STANDARD = re.compile(r"(?:NF |XP )?ENV? 199\d(?:-\d){0,2}(?:/NA)?|Additif 80|CC?M\d\d|NF P [\d-]+")


@cache
def _at_hand() -> re.Pattern[str]:
    return re.compile(
        "|".join(f"{re.escape(standard)} (?:{clauses})" for standard, clauses in wordlists.rows("at_hand"))
    )


def standards(clauses: Iterable[str]) -> list[str]:
    return sorted({name for clause in clauses for name in _STANDARD.findall(clause)})


@cache
def is_recalled(clause: str) -> bool:
    """Whether any of the rules that it cites is."""
    return any(not _at_hand().match(clause, found.start()) for found in _STANDARD.finditer(clause))
