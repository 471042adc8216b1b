"""What a table's header says of each column: its names and its unit."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from steelcli.reading import units

_WITH_UNIT = re.compile(r"(.*?)\s*[\[(［（]([^\[\]()［］（）]*)[\])］）]", re.DOTALL)
_IN_NEWTONS = re.compile(r"([FV][xyzXYZ]) N")
_NO_UNIT = {"text", "unitless", "yes/no", "-"}


class Heading(NamedTuple):
    text: str  # as it is shown
    name: str  # in the form in which names are compared
    unit: str
    aliases: frozenset[str]  # squashed: its name with and without a bare unit, and what stands above it
    grouped: bool = False  # its unit is that of the last group, which it may not belong to


def split_heading(cell: str) -> tuple[str, str]:
    """A column's name, in the form in which names are compared, and its unit in brackets."""
    cell = cell.strip()[:200]
    found = _WITH_UNIT.fullmatch(cell)
    name, unit = (found[1], found[2].strip()) if found else (cell, "")
    return re.sub(r"[\s_-]+", "-", name.casefold()), unit


def squashed(name: str) -> str:
    """In small letters, with nothing but its letters and digits."""
    return re.sub(r"[\W_]", "", name.casefold())


def split_bare_unit(cell: str) -> tuple[str, str]:
    """`Mz kN-m`. A last N or T is as likely to be the force's own symbol, unless a symbol stands before it."""
    cell = cell.strip()[:60]
    if found := _IN_NEWTONS.fullmatch(cell):
        return found[1], "N"
    for gap in re.finditer(r"[ _]+", cell):
        unit = cell[gap.end() :]
        if unit == "%" or (unit.lower() not in ("n", "t") and units.usual_dimension(unit)):
            return cell[: gap.start()], unit
    return cell, ""


@lru_cache(maxsize=1024)
def heading(cell: str) -> Heading:
    name, unit = split_heading(cell)
    bare, unit = (name, unit) if unit else split_bare_unit(cell)
    return Heading(cell.strip(), name, unit, frozenset({squashed(name), squashed(bare)} - {""}))


def unit_in(cell: str) -> str:
    """Of a row of units."""
    unit = cell.strip().strip("[]()").strip()
    return "" if unit.casefold() in _NO_UNIT else unit


def are_units(row: Sequence[str]) -> bool:
    """Of a row that has no numbers."""
    stated = [unit for cell in row if (unit := unit_in(cell))]
    return any(map(units.usual_dimension, stated)) or (len(row) > 2 and not stated)


def with_units(headings: Sequence[Heading], row: Sequence[str]) -> list[Heading]:
    """Two units that disagree are both kept, and so refused if the column is read."""
    found = []
    for own, cell in zip(headings, [*row, *[""] * len(headings)], strict=False):
        stated = dict.fromkeys(filter(None, (own.unit, unit_in(cell))))
        found.append(own._replace(unit=" or ".join(stated)))
    return found


def under_groups(headings: Sequence[Heading], above: Sequence[str]) -> list[Heading]:
    """Of a header in two rows. A group's unit, as in `Forces [kN]`, holds up to the next group."""
    found, unit = [], ""
    for own, cell in zip_longest(headings, above, fillvalue=None):
        own, group = own or heading(""), heading(cell or "")
        unit = group.unit if group.text else unit
        aliases = own.aliases | group.aliases | {a + b for a in group.aliases for b in own.aliases}
        text = own.text if group.unit and own.text else f"{group.text} {own.text}".strip()
        found.append(Heading(text, own.name, own.unit or unit, aliases, bool(unit and not own.unit)))
    return found
