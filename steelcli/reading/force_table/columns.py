"""A force table's header: where each quantity stands, and what its numbers are worth."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading import units
from steelcli.reading.force_table import watching
from steelcli.reading.force_table.choosing import Choice
from steelcli.reading.force_table.keys import Keys
from steelcli.reading.format.force_table import COLUMNS
from steelcli.reading.grammar import Values, nearest
from steelcli.reading.headings import Heading, split_heading
from steelcli.reading.programs import PROGRAMS, Program
from steelcli.reading.sheets import Origin
from steelcli.reading.table import Table
from steelcli.reading.units import Dimension

QUANTITIES = {
    "x": units.LENGTH,
    "axial": units.FORCE,
    "major": units.MOMENT,
    "minor": units.MOMENT,
    "shear-major": units.FORCE,
    "shear-minor": units.FORCE,
    "torque": units.MOMENT,
}
REQUIRED = COLUMNS[:6]
_ABSENT = "none"
_ESSENTIAL = ("member", "combination", "x")
_SHARES = {"per cent": 0.01, "marked": 0.01, "points": 1.0, "nodes": 1.0}  # of the length, for each kind of position


class Column(NamedTuple):
    heading: str
    place: int  # in a row
    dimension: Dimension
    scale: float  # to N and mm, or to a share of the length, and to the product's signs
    role: watching.Role | None = None  # of one that is not read


class Layout(NamedTuple):
    origin: Origin
    member: int
    combination: int
    read: dict[str, Column]  # those of QUANTITIES that the table has, in that order
    watched: tuple[Column, ...]  # not read, but named like a force
    unread: dict[int, str]  # every other heading too, by its place
    positions: str  # what x holds: see Positions
    end_actions: bool  # every sign reverses at the far end
    scales: tuple[float, ...]  # of a stored row: its line, the columns that are read, and those that are watched
    stored: tuple[int, ...]  # where each of QUANTITIES stands in it; 0 if the table lacks it

    @property
    def sheared(self) -> bool:
        """Whether a column would show a load between two stations."""
        return "shear-major" in self.read or any(column.role == "shear" for column in self.watched)


class Convention(NamedTuple):
    """What the case file types, over what its program does."""

    program: Program | None
    axial: str
    moments: str
    typed: dict[str, str]  # columns

    @classmethod
    def of(cls, settings: Values) -> "Convention":
        program = PROGRAMS.get(settings.get("from", ""))
        axial, moments = (program.axial, program.moments) if program else ("", "")
        return cls(program, settings.get("axial", axial), settings.get("moments", moments), settings.get("columns", {}))

    def names(self, column: str) -> tuple[str, ...]:
        """The headings that a column may have."""
        if column in self.typed:
            return (self.typed[column],)
        return self.program.columns[column] if self.program else (column,)

    def wanted(self) -> list[str]:
        return [name for column in COLUMNS for name in self.names(column)]

    def lacks(self, column: str) -> bool:
        return self.typed.get(column, "").casefold() == _ABSENT

    def sign(self, quantity: str) -> float:
        if quantity == "axial":
            return 1.0 if self.axial == "compression-positive" else -1.0
        return -1.0 if quantity in ("major", "minor") and self.moments == "hogging-positive" else 1.0


class Header:
    def __init__(self, table: Table, convention: Convention, keys: Keys) -> None:
        self._table, self._convention, self._keys = table, convention, keys
        self._positions = keys.positions
        self.places = {column: place for column in COLUMNS if (place := self._place(column)) is not None}
        if self.places.get("x") != keys.places.get("x") and self._positions == keys.positions:
            self._positions = ""

    def _place(self, column: str) -> int | None:
        table, convention, program = self._table, self._convention, self._convention.program
        typed = column in convention.typed
        if column in self._keys.places and not typed:
            return self._keys.places[column]
        if convention.lacks(column) and column not in _ESSENTIAL:
            return None
        place = table.find(convention.names(column))
        if place is None and column == "x" and program and not typed:
            place = table.find(program.nodes)
            self._positions = "nodes"
        if place is None or typed or program or column in REQUIRED:
            return place
        # One that was not asked for, and has no usual unit, is only watched.
        own = table.columns[place]
        usual = units.usual_dimension(own.unit) is QUANTITIES[column]
        return place if usual or (own.name == column != "torque") else None

    def missing(self) -> list[str]:
        """A plane model's table has no minor plane at all."""
        convention = self._convention
        plane = convention.program and "shear-major" in self.places and "shear-minor" not in self.places
        needed = [column for column in REQUIRED if not (plane and column == "minor")]
        return [
            column
            for column in COLUMNS
            if column not in self.places
            and (column in needed or column in convention.typed)
            and (column in _ESSENTIAL or not convention.lacks(column))
        ]

    def _report(self, message: str) -> None:
        self._table.report(self._table.header_line, message)

    def _report_missing(self, column: str, hint: str) -> None:
        if self._convention.lacks(column):
            self._report(f"the column {column} cannot be none")
            return
        name = self._convention.names(column)[0]
        near = nearest(name, (heading.text for heading in self._table.columns))
        similar = f" (there is {near})" if near else ""
        without = "" if column in _ESSENTIAL else f", or say {column}: none"
        advice = hint or f"name it in force-table, as columns: {{{column}: ...}}{without}"
        self._report(f"no column is named {name}{similar}: {advice}")

    def _heading(self, place: int) -> Heading:
        columns = self._table.columns
        return columns[place] if place < len(columns) else columns[self._keys.used[0]]._replace(unit=self._keys.unit)

    def _kind_of_positions(self, place: int, units_given: set[str]) -> str:
        if self._positions or units_given:
            return self._positions or ("per cent" if units_given == {"%"} else "lengths")
        return "marked" if any("%" in row[place] for _, row in islice(self._table.peek(), 5)) else "lengths"

    def _column(self, quantity: str, place: int) -> Column:
        heading, dimension = self._heading(place), QUANTITIES[quantity]
        typed = split_heading(self._convention.typed.get(quantity, ""))[1]
        if quantity == "x":
            self._positions = self._kind_of_positions(place, {heading.unit, typed} - {""})
            if self._positions in _SHARES:
                return Column(heading.text, place, dimension, _SHARES[self._positions])
        if not (heading.unit or typed):
            raise Refusal(f"it has no unit: write {heading.text} [{dimension.example}]")
        factor = units.factor(heading.unit or typed, dimension)
        if typed and factor != units.factor(typed, dimension):
            raise Refusal(f"the case file gives its unit as {typed}: make them agree")
        return Column(heading.text, place, dimension, self._convention.sign(quantity) * factor)

    def _read(self) -> dict[str, Column]:
        found = {}
        for quantity in (quantity for quantity in QUANTITIES if quantity in self.places):
            try:
                found[quantity] = self._column(quantity, self.places[quantity])
            except Refusal as refusal:
                self._report(f"column {self._heading(self.places[quantity]).text}: {refusal}")
        return found

    def layout(self, ignored: Choice, hint: str = "") -> Layout | None:
        """None if the header has faults, which the table is told of. A `hint` stands for the advice on columns."""
        table, places = self._table, list(self.places.values())
        for column in self.missing()[: 1 if hint else None]:
            self._report_missing(column, hint)
        for place in {place for place in places if places.count(place) > 1}:
            self._report(f"the column {self._heading(place).text} is named for two things")
        read = {} if hint else self._read()
        if table.problems:
            return None
        taken = (*places, *self._keys.used)
        unread = {place: own for place, own in enumerate(table.columns) if own.text and place not in taken}
        program, watched = self._convention.program, tuple(_watched(unread, read, ignored))
        return Layout(
            table.origin,
            self.places["member"],
            self.places["combination"],
            read,
            watched,
            {place: heading.text for place, heading in unread.items()},
            self._positions,
            bool(program and program.end_actions and self._positions == "nodes"),
            (1.0, *(column.scale for column in (*read.values(), *watched))),
            tuple(list(read).index(quantity) + 1 if quantity in read else 0 for quantity in QUANTITIES),
        )


def _watched(unread: dict[int, Heading], read: dict[str, Column], ignored: Choice) -> Iterator[Column]:
    """Without a known unit, that of the table's other forces is taken."""
    for place, heading in unread.items():
        spellings = (heading.text, heading.text.removesuffix(f"[{heading.unit}]").removesuffix(f"({heading.unit})"))
        matches = [each.strip() in ignored for each in spellings]  # both, so that each pattern counts as used
        if not any(matches) and (found := watching.watched(heading, read)):
            role, dimension, unit = found
            scales = (abs(column.scale) for column in read.values() if column.dimension is dimension)
            usual = next(scales, units.factor(dimension.example, dimension))
            yield Column(heading.text, place, dimension, units.usual_factor(unit) or usual, role)
