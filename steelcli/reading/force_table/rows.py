"""A force table's rows, filed under their members and combinations."""

import re
from array import array
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from operator import itemgetter
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading import quantities, text
from steelcli.reading.force_table.choosing import Choice, spellings
from steelcli.reading.force_table.columns import Layout
from steelcli.reading.force_table.positions import Positions
from steelcli.reading.force_table.sources import Source
from steelcli.reading.grammar import nearest
from steelcli.reading.programs import Program
from steelcli.reading.table import count_numbers

_EXTREMES = {"max", "min", "maximum", "minimum"}
_EXTREME = re.compile(r"\s*(?:max|min|maxim(?:um|a)|minim(?:um|a)|extreme?s?)\b", re.IGNORECASE)
_SUMMARY = re.compile(r"\s*(?:max|min|maxim(?:um|a)|minim(?:um|a)|extreme?s?|total|sum|somme)\b", re.IGNORECASE)
_SECTION_HEADINGS = ("section", "cross-section", "cross section", "profile", "profil", "querschnitt")

Names = tuple[str, str]  # a row's member and combination, as typed


class Part(NamedTuple):
    """Rows from one sheet, packed, since a table may have millions. Each is its line, then its numbers as typed."""

    layout: Layout
    store: "array[float]"
    extremes: bool = False  # they repeat the places where a force peaks


@dataclass
class Rows:
    """Those of one of the table's members."""

    combinations: dict[str, list[Part]] = field(default_factory=dict)
    marked: set[str] = field(default_factory=set)  # the combinations that a cell calls a maximum or a minimum
    section: str = ""  # where the table names it


@dataclass
class Filing:
    """What is wanted of all the sheets, and what they have given so far."""

    bars: Collection[str] | None  # the names that are expected; None takes any
    members: Collection[str] | Choice | None = None  # those that are kept; None keeps all
    combinations: Choice | None = None
    loads: Mapping[str, str] = field(default_factory=dict)  # each load's name, by that of its case in small letters
    rows: dict[str, Rows] = field(default_factory=dict)
    spoilt: set[str] = field(default_factory=set)  # bars that have a faulty row
    unfactored: set[str] = field(default_factory=set)  # what the program calls load cases
    left_out: int = 0  # rows
    cases_left_out: dict[str, None] = field(default_factory=dict)
    passed_over: int = 0  # rows of titles and of summaries

    def __post_init__(self) -> None:
        folded = {name.casefold(): name for name in self.bars or ()}
        self._folded = folded if len(folded) == len(self.bars or ()) else {}

    def bar(self, cell: str) -> str | None:
        typed = cell.strip()
        if self.bars is None or typed in self.bars:
            return typed
        return self._folded.get(typed.casefold()) or self._folded.get(typed.removesuffix(".0"))  # 7.0, from a script

    def load(self, case: str) -> str | None:
        return next((self.loads[each] for each in spellings(case) if each in self.loads), None)


def _unread_number(cell: str) -> float:
    """A column that is not read may hold anything: take the first number in it, if there is one."""
    try:
        return quantities.any_number(cell.strip())
    except Refusal:
        found = re.search(r"-?\d{1,15}(?:[.,]\d{1,15})?", cell)
        return float(found[0].replace(",", ".")) if found else 0.0


class Filer:
    """Of one sheet."""

    def __init__(self, source: Source, layout: Layout, filing: Filing, program: Program | None) -> None:
        self._source, self._table, self._layout, self._filing = source, source.table, layout, filing
        self._program = program
        self._case_type = source.table.find(program.case_types) if program else None
        self._section = next((at for at, name in layout.unread.items() if name.casefold() in _SECTION_HEADINGS), None)
        self._positions = Positions(source.table, layout.positions)
        self._reported: set[str] = set()
        self._after_jump: tuple[float, float] | None = None  # the line and x of the last row that was marked +
        self._left_out, self._refused = array("d"), array("d")  # they stand for the stores of such rows

    def _report_once(self, line: int, name: str, message: str) -> None:
        if name not in self._reported:
            self._reported.add(name)
            garbled = self._source.sheet.guessed and text.garbled(name)
            self._table.report(line, text.misread(name, "encoding") if garbled else message)

    def _report_stranger(self, line: int, typed: str) -> None:
        if typed not in self._reported:
            near = nearest(typed, self._filing.bars or ()) if len(self._reported) < 20 else None
            self._filing.spoilt.update(filter(None, [near]))  # these rows may well be its own
            advice = f"; did you mean {near}?" if near else ""
            if self._source.sheet.guessed and not typed.isascii():
                advice = ": if the table is not in Windows-1252, name its code page, as encoding: windows-1250"
            elif not self._reported and self._filing.members is None:
                advice += f"{' ' if near else '. '}To leave such rows out, say members: listed in force-table"
            self._report_once(line, typed, f"the case file has no member named '{typed[:60]}'{advice}")

    def _is_load_case(self, row: list[str], case: str) -> bool:
        """Whether the program says that these forces are of one load alone."""
        if self._case_type is not None:
            return "comb" not in row[self._case_type].casefold()
        if self._program and self._program.one_key:
            return case.isdigit()
        return bool(self._program and self._program.sheet_cases) and case.startswith(("LC", "LF", "CC"))

    def _wanted(self, line: int, member: str, case: str) -> "array[float] | None":
        """None if the rows are wanted; else what stands for their store."""
        filing = self._filing
        bar = filing.bar(member)
        if filing.members is not None and member and (bar or member) not in filing.members:
            return self._left_out
        if not bar:
            self._report_stranger(line, member)
            return self._refused
        if not case:
            self._table.report(line, "the row names no combination")
        elif self._source.sheet.guessed and text.garbled(case):
            self._report_once(line, case, "")
        elif filing.loads and filing.load(case):
            return None
        elif filing.combinations is not None and case not in filing.combinations:
            filing.cases_left_out[case] = None
            return self._left_out
        elif filing.loads and filing.combinations is None:
            advice = "add it there, or choose the factored ones to check with combinations, which can be none"
            self._report_once(line, case, f"the case '{case[:60]}' is not among the loads of force-table: {advice}")
        else:
            return None
        filing.spoilt.add(bar)
        return self._refused

    def _store(self, line: int, row: list[str], names: Names, extremes: bool = False) -> "array[float]":
        """Where the rows of this member and combination go."""
        filing, layout, member, case = self._filing, self._layout, names[0].strip(), names[1].strip()
        if (unwanted := self._wanted(line, member, case)) is not None:
            return unwanted
        rows = filing.rows.get(bar := filing.bar(member) or member) or filing.rows.setdefault(bar, Rows())
        own = rows.combinations
        if self._program and self._is_load_case(row, case):
            filing.unfactored.add(case)
        if filing.loads:
            case = filing.load(case) or case
        if case not in own and len(own) < 1000:
            folded = case.casefold()
            case = next((other for other in own if other.casefold() == folded), case)
        if not extremes and any(row[place].strip().casefold() in _EXTREMES for place in layout.unread):
            rows.marked.add(case)
        if self._section is not None:
            rows.section = rows.section or row[self._section].strip()
        parts = own.setdefault(case, [])
        for part in parts:
            if part.layout is layout and part.extremes == extremes:
                return part.store
        parts.append(Part(layout, array("d"), extremes))
        return parts[-1].store

    def _is_summary(self, row: list[str], names: Names) -> bool:
        """A table's or a member's largest forces, at no station."""
        member, x = names[0].strip(), row[self._layout.read["x"].place]
        if member and member not in (self._filing.bars or ()) and _SUMMARY.match(member):
            return True
        if x.strip():
            return bool(_SUMMARY.match(x))
        return any(_SUMMARY.match(row[place]) for place in self._layout.unread) and not member

    def _is_title(self, row: list[str], member: str) -> bool:
        """A few words between the rows or below them."""
        own = row[: len(self._table.columns)]
        if len(own) - own.count("") > 2 or count_numbers([row[column.place] for column in self._layout.read.values()]):
            return False
        words = re.split(r"[\s;,|]+", " ".join(own)[:500])
        known = member.strip() in (self._filing.bars or ())
        return count_numbers(words) < 4 and not known

    def _add_slowly(self, line: int, row: list[str], store: "array[float]", names: Names) -> None:
        """A row that is not all plain numbers."""
        values, bar = [float(line)], self._filing.bar(names[0]) or ""
        for quantity, column in self._layout.read.items():
            cell = row[column.place]
            try:
                if quantity == "x":
                    values.append(self._positions.read(cell, line, bar, not store))
                else:
                    values.append(self._table.number(cell, line) if quantity != "torque" or cell.strip() else 0.0)
            except Refusal as refusal:
                if self._is_summary(row, names):
                    self._filing.passed_over += 1
                    return
                self._filing.spoilt.add(bar)
                self._table.report(line, f"column {column.heading}: {refusal}")
        values += [_unread_number(row[column.place]) for column in self._layout.watched]
        if len(values) == len(self._layout.scales):
            self._add_sided(values, store, row[self._layout.read["x"].place].rstrip()[-1:])

    def _add_sided(self, values: list[float], store: "array[float]", side: str) -> None:
        """A station's side marked - comes before its side marked +, however they are listed."""
        last = len(store) - len(values)
        swapped = side == "-" and last >= 0 and self._after_jump == (store[last], values[1])
        at = last if swapped else len(store)
        store[at:at] = array("d", values)
        self._after_jump = (values[0], values[1]) if side == "+" else None

    def _unusual(self, line: int, row: list[str], typed: Names, above: Names) -> "tuple[Names, array[float] | None]":
        """The names and the store of a row whose names are new or left blank. A title or a summary has no store."""
        names = (typed[0] if typed[0].strip() else above[0], typed[1] if typed[1].strip() else above[1])
        if self._is_summary(row, typed):
            return above, None
        if self._is_title(row, typed[0]):
            return names, None
        labelled = not typed[0].strip() and any(_EXTREME.match(row[place]) for place in self._layout.unread)
        return names, self._store(line, row, names, extremes=labelled)

    def file_all(self) -> None:
        layout, filing, numbers = self._layout, self._filing, self._table.numbers
        names_of = itemgetter(layout.member, layout.combination)
        places = [column.place for column in layout.read.values()]
        cells = itemgetter(*places, *(column.place for column in layout.watched))
        plain = layout.positions == "lengths" and len(layout.scales) > 2
        stores: dict[Names, array[float]] = {}
        names: Names = ("", "")
        store: array[float] | None
        for line, row in self._source.keys.rows():
            if (store := stores.get(typed := names_of(row))) is not None:
                names = typed
            else:
                names, store = self._unusual(line, row, typed, names)
                if store is not None and typed[0].strip() and typed[1].strip():
                    stores[typed] = store
            if store is None:
                filing.passed_over += 1
            elif store is self._left_out or store is self._refused:
                filing.left_out += store is self._left_out
            elif plain and (values := numbers(cells(row))):
                store.append(line)
                store.fromlist(values)
            else:
                self._add_slowly(line, row, store, names)
