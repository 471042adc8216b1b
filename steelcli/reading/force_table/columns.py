"""A force table's header: where each quantity stands, and what its numbers are worth."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading import units
from steelcli.reading.format.document import TABLE_COLUMNS
from steelcli.reading.grammar import Values, nearest
from steelcli.reading.table import Table, split_heading
from steelcli.reading.units import Dimension

QUANTITIES = {
    "x": units.LENGTH,
    "axial": units.FORCE,
    "major": units.MOMENT,
    "minor": units.MOMENT,
    "shear-major": units.FORCE,
    "shear-minor": units.FORCE,
}
_ABSENT = "none"
_ESSENTIAL = ("member", "combination", "x")
# Names are matched in small letters, with nothing but their letters and digits.
_DESIGN_VALUE = "(?:ed|sd|d|u)?"
_LIKE_A_MOMENT = re.compile(
    rf"(?:t[xt1]?|m(?:om|oment)?(?:[xyz123t]|xx|yy|zz|11|22|33)|m?tors?|major|minor){_DESIGN_VALUE}|.*tor(?:que|sion|sor|cente).*"
)
_LIKE_A_SHEAR = re.compile(
    rf"(?:[vqt]|(?:[vqtfs]|force)[xyz23]|v(?:yy|zz|22|33|major|minor)){_DESIGN_VALUE}"
    r"|.*(?:shear|tranchant|querkraft|cortante|taglio).*"
)


class Column(NamedTuple):
    heading: str
    place: int  # in a row
    dimension: Dimension
    scale: float  # to N and mm, and to the product's signs


class Layout(NamedTuple):
    member: int
    combination: int
    read: dict[str, Column]  # those of QUANTITIES that the table has
    watched: tuple[Column, ...]  # not read, but named like a torque, a moment or a shear
    unread: dict[int, str]  # every other heading too, by its place


def names(settings: Values) -> dict[str, tuple[str, str]]:
    """The name that each column goes by, and the unit that the case file gives it."""
    given = settings.get("columns", {})
    return {column: split_heading(given.get(column, column)) for column in TABLE_COLUMNS}


def _places(table: Table, settings: Values) -> dict[str, int]:
    places: dict[str, int] = {}
    for column, (name, _) in names(settings).items():
        place = None if name == _ABSENT and column not in _ESSENTIAL else table.index(name)
        optional = column.startswith("shear") and column not in settings.get("columns", ())
        if place is not None:
            if place in places.values():
                table.report(table.header_line, f"the column {table.headings[place].strip()} is named for two things")
            places[column] = place
        elif name != _ABSENT and not optional:
            near = nearest(name, (cell.strip() for cell in table.headings))
            similar = f" (there is {near})" if near else ""
            without = "" if column in _ESSENTIAL else f", or say {column}: none"
            advice = f"name it in force-table, as columns: {{{column}: ...}}{without}"
            table.report(table.header_line, f"no column is named {name}{similar}: {advice}")
        elif column in _ESSENTIAL:
            table.report(table.header_line, f"the column {column} cannot be none")
    return places


def _sign(quantity: str, settings: Values) -> float:
    if quantity == "axial":
        return 1.0 if settings["axial"] == "compression-positive" else -1.0
    return -1.0 if quantity in ("major", "minor") and settings["moments"] == "hogging-positive" else 1.0


def _factor(heading: str, unit: str, typed: str, dimension: Dimension) -> float:
    if not (unit or typed):
        raise Refusal(f"it has no unit: write {heading} [{dimension.example}]")
    factor = units.factor(unit or typed, dimension)
    if typed and factor != units.factor(typed, dimension):
        raise Refusal(f"the case file gives its unit as {typed}: make them agree")
    return factor


def _read(table: Table, settings: Values, places: dict[str, int]) -> dict[str, Column]:
    found = {}
    for quantity, (_, typed) in names(settings).items():
        if quantity in QUANTITIES and (place := places.get(quantity)) is not None:
            heading, dimension = table.headings[place].strip(), QUANTITIES[quantity]
            try:
                factor = _factor(heading, table.columns[place][1], typed, dimension)
                found[quantity] = Column(heading, place, dimension, _sign(quantity, settings) * factor)
            except Refusal as refusal:
                table.report(table.header_line, f"column {heading}: {refusal}")
    return found


def _name_and_unit(heading: str) -> tuple[str, str]:
    """The unit may also follow the name without brackets."""
    name, unit = split_heading(heading)
    first, _, rest = heading.partition(" ")
    if not unit and units.usual_dimension(rest):
        name, unit = first.casefold(), rest
    return re.sub(r"[\W_]", "", name), unit


def _watched(unread: dict[int, str], read: dict[str, Column]) -> Iterator[Column]:
    """A unit tells a torque T from a thickness t. Without a known one, that of the table's other forces is taken."""
    for place, heading in unread.items():
        name, unit = _name_and_unit(heading)
        stated = units.usual_dimension(unit)
        for dimension, pattern in ((units.MOMENT, _LIKE_A_MOMENT), (units.FORCE, _LIKE_A_SHEAR)):
            if pattern.fullmatch(name) and stated in (dimension, None) and heading != "fy" and "°" not in unit:
                alike = (abs(column.scale) for column in read.values() if column.dimension is dimension)
                usual = next(alike, units.factor(dimension.example, dimension))
                yield Column(heading, place, dimension, units.usual_factor(unit) or usual)
                break


def layout(table: Table, settings: Values) -> Layout | None:
    """None if the header has faults, which the table is told of."""
    places = _places(table, settings)
    read = _read(table, settings, places)
    if table.problems:
        return None
    headings = {place: cell.strip() for place, cell in enumerate(table.headings)}
    unread = {place: heading for place, heading in headings.items() if heading and place not in places.values()}
    return Layout(places["member"], places["combination"], read, tuple(_watched(unread, read)), unread)
