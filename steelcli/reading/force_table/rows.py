"""A force table's rows, filed under their members and combinations."""

import re
from array import array
from collections.abc import Collection, Mapping
from operator import itemgetter
from typing import NamedTuple

from steelcli.model.result import Problem, Refusal
from steelcli.reading import quantities
from steelcli.reading.force_table import columns
from steelcli.reading.force_table.columns import QUANTITIES, Layout
from steelcli.reading.grammar import Values, nearest
from steelcli.reading.table import Table, plain_numbers

_EXTREMES = {"max", "min", "maximum", "minimum"}


class Rows(NamedTuple):
    """One member's rows, packed, since a table may have millions.

    A row is its line, its QUANTITIES and then its watched columns, all as typed.
    """

    file: str
    layout: Layout
    combinations: dict[str, "array[float]"]
    marked: set[str]  # the combinations that a cell calls a maximum or a minimum


class ForceTable(NamedTuple):
    file: str
    header_line: int
    rows: Mapping[str, Rows]
    spoilt: Collection[str]  # members that have a faulty row
    unread: tuple[str, ...]  # columns
    problems: list[Problem]


def _unread_number(cell: str) -> float:
    """A column that is not read may hold anything: take the first number in it, if there is one."""
    try:
        return quantities.any_number(cell.strip())
    except Refusal:
        found = re.search(r"-?\d{1,15}(?:[.,]\d{1,15})?", cell)
        return float(found[0].replace(",", ".")) if found else 0.0


class _Filer:
    def __init__(self, table: Table, layout: Layout, members: Collection[str]) -> None:
        self._table, self._layout, self._members = table, layout, members
        spellings = {name.casefold(): name for name in members}
        self._spellings = spellings if len(spellings) == len(members) else {}
        self._strangers: set[str] = set()
        self.rows: dict[str, Rows] = {}
        self.spoilt: set[str] = set()

    def _member(self, cell: str) -> str | None:
        typed = cell.strip()
        return typed if typed in self._members else self._spellings.get(typed.casefold())

    def _report_stranger(self, line: int, typed: str) -> None:
        if typed not in self._strangers:
            self._strangers.add(typed)
            near = nearest(typed, self._members) if len(self._strangers) < 20 else None
            self.spoilt.update(filter(None, [near]))  # these rows may well be its own
            advice = f"; did you mean {near}?" if near else ""
            self._table.report(line, f"the case file has no member named '{typed[:60]}'{advice}")

    def _store(self, line: int, row: list[str]) -> "array[float] | None":
        """Where the rows of this row's member and combination go."""
        layout = self._layout
        member, combination = self._member(row[layout.member]), row[layout.combination].strip()
        if member is None:
            self._report_stranger(line, row[layout.member].strip())
            return None
        if not combination:
            self._table.report(line, "the row names no combination")
            self.spoilt.add(member)
            return None
        if member not in self.rows:
            self.rows[member] = Rows(self._table.path, layout, {}, set())
        own = self.rows[member].combinations
        if combination not in own and len(own) < 1000:
            folded = combination.casefold()
            combination = next((other for other in own if other.casefold() == folded), combination)
        if any(row[place].strip().casefold() in _EXTREMES for place in layout.unread):
            self.rows[member].marked.add(combination)
        return own.setdefault(combination, array("d"))

    def _report_cells(self, line: int, row: list[str]) -> None:
        self.spoilt.update(filter(None, [self._member(row[self._layout.member])]))
        for column in self._layout.read.values():
            try:
                self._table.number(row[column.place], line)
            except Refusal as refusal:
                self._table.report(line, f"column {column.heading}: {refusal}")

    def file_all(self) -> None:
        table, layout = self._table, self._layout
        names = itemgetter(layout.member, layout.combination)
        cells = itemgetter(*(layout.read[name].place if name in layout.read else -1 for name in QUANTITIES))
        watched = [column.place for column in layout.watched]
        stores: dict[tuple[str, str], array[float] | None] = {}
        for line, row in table.rows():
            if (store := stores.get(names(row))) is None:
                store = stores[names(row)] = self._store(line, row)
                if store is None:
                    continue
            row.append("0")  # what an absent column reads
            try:
                store.fromlist([line, *table.numbers(cells(row), line)])
            except Refusal:
                self._report_cells(line, row)
                continue
            if watched:
                others = [row[place] for place in watched]
                store.fromlist(plain_numbers(others) or [_unread_number(cell) for cell in others])


def read(path: str, settings: Values, members: Collection[str]) -> ForceTable:
    """Raises Refusal if the file cannot be opened."""
    table = Table(path, [name for name, _ in columns.names(settings).values()])
    layout = columns.layout(table, settings)
    if not layout:
        return ForceTable(path, table.header_line, {}, members, (), table.problems)
    filer = _Filer(table, layout, members)
    filer.file_all()
    numeric = [column.place for column in layout.read.values()]
    sound = table.check_decimal_marks(numeric, proven=[layout.read["x"].place]) and not table.torn
    spoilt = filer.spoilt if sound else members
    return ForceTable(path, table.header_line, filer.rows, spoilt, tuple(layout.unread.values()), table.problems)
