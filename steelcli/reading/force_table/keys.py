"""Rows whose member, combination or position has no column of its own. They get one, past the table's last."""

import os
import re
from collections.abc import Collection, Iterator

from steelcli.reading.programs import Program
from steelcli.reading.sheets import Origin
from steelcli.reading.table import Table

Numbered = Iterator[tuple[int, list[str]]]

_ONE_KEY = re.compile(
    r"[^/]+/\s*(point|punkt|p[ou]nto|node|n(?:oe|œ)ud|knoten|n[ou]do|nó|węzeł)"
    r"\s*(?:[\[(](.*)[\])])?\s*/\s*(?:cas|lastf|przyp).*",
    re.I,
)
_AT_POINT = re.compile(r"([^/]+)/\s*(\d+/\d+(?=\s*/)|[^/]+)\s*/(.+)")
_AT_NODE = re.compile(r"([^/]+)/([^/]+)/(.+)")
_CASE_NUMBER = re.compile(r"(?<![A-Za-z])(?:CO|LC|RC|DS|LK|LF|EK|CC|CR) ?\d+")
_EXTREME = re.compile(r"(?:max|min)\b", re.I)
_FOOTER = re.compile(r"(?:total|bar|barre|member|node|noeud|point|case?)\b", re.I)  # where the extremes are


class Keys:
    """For a table that has a column for each."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self.places: dict[str, int] = {}  # of the columns that it adds
        self.used: tuple[int, ...] = ()  # the table's columns that they come from
        self.positions = self.unit = ""  # of the x that it adds

    def rows(self) -> Numbered:
        return self._table.rows()


class _OneKey(Keys):
    """Robot's `119/ 24/ 101 (C)`."""

    def __init__(self, table: Table, place: int, header: re.Match[str]) -> None:
        super().__init__(table)
        width = len(table.columns)
        self.places, self.used = {"member": width, "x": width + 1, "combination": width + 2}, (place,)
        self.unit = header[2] or ""
        self.positions = "nodes" if header[1][0] not in "pP" else "lengths" if self.unit else "points"

    def rows(self) -> Numbered:
        table, (place,), width = self._table, self.used, len(self._table.columns)
        form = _AT_POINT if self.positions == "points" else _AT_NODE
        for line, row in table.rows():
            key = row[place].strip()[:200]
            if found := form.fullmatch(key):
                row[width:] = found.groups()
            else:
                row[width:] = "", "max" if _EXTREME.match(key) else "total" if _FOOTER.match(key) else "", ""
            yield line, row


def case_of(origin: Origin) -> str:
    """The combination that a sheet, or else its file, is named for."""
    stem = os.path.splitext(os.path.basename(origin.file))[0]
    found = _CASE_NUMBER.search(origin.sheet) or _CASE_NUMBER.search(stem)
    return found[0] if found else f"{stem} {origin.sheet}".strip()


class _SheetCase(Keys):
    def __init__(self, table: Table) -> None:
        super().__init__(table)
        self.places = {"combination": len(table.columns)}

    def rows(self) -> Numbered:
        width, case = len(self._table.columns), [case_of(self._table.origin)]
        for line, row in self._table.rows():
            row[width:] = case
            yield line, row


class _Either(Keys):
    """A row names a combination in one column, or a load case in another; a member in one, or a rib in another."""

    def __init__(self, table: Table, choices: dict[str, list[int]]) -> None:
        super().__init__(table)
        self._choices = list(choices.values())
        self.places = {column: place for place, column in enumerate(choices, len(table.columns))}
        self.used = tuple(place for places in self._choices for place in places)

    def rows(self) -> Numbered:
        width = len(self._table.columns)
        for line, row in self._table.rows():
            row[width:] = [row[places[0]].strip() or row[places[-1]] for places in self._choices]
            yield line, row


def keys(table: Table, program: Program | None, typed: Collection[str]) -> Keys:
    if not program:
        return Keys(table)
    for place, heading in enumerate(table.columns) if program.one_key else ():
        if header := _ONE_KEY.fullmatch(heading.text[:100]):
            return _OneKey(table, place, header)
    choices = {
        column: [place for place in (table.find(program.columns[column]), other) if place is not None]
        for column, headings in (("member", program.ribs), ("combination", program.load_cases))
        if column not in typed and (other := table.find(headings)) is not None
    }
    if choices:
        return _Either(table, choices)
    named = "combination" in typed or table.find(program.columns["combination"]) is not None
    return _SheetCase(table) if program.sheet_cases and not named else Keys(table)
