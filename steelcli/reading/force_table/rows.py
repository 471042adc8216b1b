"""A force table's rows, filed under their members and combinations."""

import re
from array import array
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from operator import itemgetter
from sys import intern
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading import headings, quantities, text
from steelcli.reading.force_table import summaries
from steelcli.reading.force_table.choosing import Choice, spellings
from steelcli.reading.force_table.columns import Layout
from steelcli.reading.force_table.positions import Positions
from steelcli.reading.force_table.sources import Source
from steelcli.reading.grammar import nearest
from steelcli.reading.programs import Program
from steelcli.reading.table import count_numbers

_SIDE = re.compile(r"\s*(max|min)(?:imum|i|\.)?(?: ?[NVM][ -]?[xyztuv]?)?\s*", re.IGNORECASE)
_EXTREME = re.compile(r"\s*(?:maxi?|mini?|maxim(?:um|a)|minim(?:um|a)|extreme?s?)\b", re.IGNORECASE)
_SUMMARY = re.compile(r"\s*(?:max|min|maxim(?:um|a)|minim(?:um|a)|extreme?s?|total|sum|somme)\b", re.IGNORECASE)
_NO_VALUE = re.compile(r"#(?:FORMULA|N/A|[A-Z/0]+[!?])")  # a spreadsheet's errors
_NUMBERED = re.compile(r"\s*[^\W\d]+[ _.-]+\d")  # as a member named Min-1 is
_SHEET_OF_A_LOAD = re.compile(r"(?<![a-z])(?:LC|LF|CC)[ _-]?\d", re.IGNORECASE)
_NO_LOAD = re.compile("modal|buckl", re.IGNORECASE)  # types of case
_SECTION_HEADINGS = ("section", "cross-section", "cross section", "profile", "profil", "querschnitt")

Names = tuple[str, str]  # a row's member and combination, as typed


class Part(NamedTuple):
    """Rows from one sheet, packed, since a table may have millions. Each is its line, then its numbers as typed."""

    layout: Layout
    store: "array[float]"
    extremes: bool = False  # they repeat the places where a force peaks


def _loosely(name: str) -> str:
    """B1, b 1, B-1 and B01 alike."""
    return re.sub(r"(?:^|(?<=[^\W\d_]))[ _.-]*0*(?=\d)", "", name[:200].casefold())


@dataclass
class Rows:
    """Those of one of the table's members."""

    combinations: dict[str, list[Part]] = field(default_factory=dict)
    spellings: dict[str, str] = field(default_factory=dict)  # the first of each combination, by its small letters
    marked: dict[str, set[str]] = field(default_factory=dict)  # the envelopes, with max or min where cells say so
    sections: dict[str, None] = field(default_factory=dict)  # where the table names them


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
    members_left_out: dict[str, None] = field(default_factory=dict)
    cases_left_out: dict[str, bool] = field(default_factory=dict)  # whether the program calls each a load case
    passed_over: int = 0  # rows of titles and of summaries

    def __post_init__(self) -> None:
        folded = {name.casefold(): name for name in self.bars or ()}
        self._folded = folded if len(folded) == len(self.bars or ()) else {}

    def bar(self, cell: str) -> str | None:
        typed = cell.strip()
        if self.bars is None or typed in self.bars:
            return typed
        return self._folded.get(typed.casefold()) or self._folded.get(typed.removesuffix(".0"))  # 7.0, from a script

    @cached_property
    def loosely_named(self) -> dict[str, str]:
        return {_loosely(name): name for name in self.bars or ()}

    def load(self, case: str) -> str | None:
        return next((self.loads[each] for each in spellings(case) if each in self.loads), None)


def _unread_number(cell: str) -> float:
    """A column that is not read may hold anything: take the first number in it, if there is one."""
    if cell.lstrip().startswith("#"):
        raise Refusal(f"'{cell.strip()[:40]}' is not a number")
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
        self._factors = source.table.find(program.factors) if program else None
        self._first_factors: dict[Names, str] = {}
        self._section = next((at for at, name in layout.unread.items() if name.casefold() in _SECTION_HEADINGS), None)
        self._drafting = filing.bars is None and self._section is not None  # so every row's section counts
        self._positions = Positions(source.table, layout.positions)
        self._reported: set[str] = set()
        self._after_jump: tuple[float, float] | None = None  # the line and x of the last row that was marked +
        self._left_out, self._refused = array("d"), array("d")  # they stand for the stores of such rows
        taken = {layout.member, layout.combination, *source.keys.used, *(each.place for each in layout.read.values())}
        self._labels = [place for place in range(len(source.table.columns)) if place not in taken]
        self._stores: dict[Names, array[float]] = {}  # of the rows that need no second look
        self._title = ""  # the last one that stood in the members' column
        self._case_title = ("", "")  # the last one in the combinations' column, and the combination above it
        self._side_at = ""  # the x of the row above, if it is marked as a maximum or a minimum
        self._summaries: list[summaries.Summary] = []
        self._last_passed = (0, 0)  # the line of the last row that was passed over, and of the first in its block

    def _report_once(self, line: int, name: str, message: str) -> None:
        if name not in self._reported:
            self._reported.add(name)
            garbled = self._source.sheet.guessed and text.garbled(name)
            self._table.report(line, text.misread(name, "encoding") if garbled else message)

    def _report_stranger(self, line: int, typed: str) -> None:
        if typed not in self._reported:
            near = self._filing.loosely_named.get(_loosely(typed))
            near = near or (nearest(typed, self._filing.bars or ()) if len(self._reported) < 20 else None)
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
        return bool(self._program and self._program.sheet_cases and _SHEET_OF_A_LOAD.search(case))

    def _leave_out(self, line: int, row: list[str], member: str) -> "array[float]":
        """Only a row of forces is left out: any other may change what the rows below it mean."""
        if not count_numbers([row[column.place].replace("%", "") for column in self._layout.read.values()]):
            self._table.report(line, "this row has no forces in their columns: keep one header, and one delimiter")
        elif member == self._title:
            self._table.report(line, f"this row names no member, under the title '{member[:60]}': remove the title")
        else:
            return self._left_out
        self._table.torn = True
        return self._refused

    def _hides_a_case(self, case: str, bar: str) -> bool:
        """Whether `case` is a title, such as a page's, under which the chosen combination above it may go on."""
        filing, (title, above) = self._filing, self._case_title
        if case != title or case in filing.cases_left_out or not above or above in filing.cases_left_out:
            return False
        return bar not in filing.rows or (filing.load(above) or above) not in filing.rows[bar].combinations

    def _wanted(self, line: int, row: list[str], member: str, case: str) -> "array[float] | None":
        """None if the rows are wanted; else what stands for their store."""
        filing = self._filing
        bar = filing.bar(member)
        if flawed := _NO_VALUE.match(member) or _NO_VALUE.match(case):
            self._table.torn = True
            self._table.report(line, f"'{flawed.string[:40]}' is not a name")
            return self._refused
        unchosen = filing.members is not None and member and (bar or member) not in filing.members
        if unchosen and (bar or _loosely(member) not in filing.loosely_named):
            filing.members_left_out[member] = None
            return self._leave_out(line, row, member)
        if not bar:
            self._table.torn |= not member
            self._report_stranger(line, member)
            return self._refused
        if not case:
            self._table.report(line, "the row names no combination")
        elif self._source.sheet.guessed and text.garbled(case):
            self._report_once(line, case, "")
        elif filing.loads and filing.load(case):
            return None
        elif filing.combinations is not None and case not in filing.combinations:
            if self._hides_a_case(case, bar):
                self._table.torn = True
                self._report_once(
                    line, case, f"this row names no combination, under the title '{case[:60]}': remove the title"
                )
                return self._refused
            filing.cases_left_out[case] = self._is_load_case(row, case) and not _NO_LOAD.search(" ".join(row))
            return self._leave_out(line, row, member)
        elif filing.loads and filing.combinations is None:
            advice = "add it there, or choose the factored ones to check with combinations, which can be none"
            self._report_once(line, case, f"the case '{case[:60]}' is not among the loads of force-table: {advice}")
        else:
            return None
        filing.spoilt.add(bar)
        return self._refused

    def _store(self, line: int, row: list[str], names: Names, side: str, extremes: bool) -> "array[float]":
        """Where the rows of this member and combination go."""
        filing, layout, member, case = self._filing, self._layout, names[0].strip(), names[1].strip()
        if (unwanted := self._wanted(line, row, member, case)) is not None:
            return unwanted
        rows = filing.rows.get(bar := filing.bar(member) or member) or filing.rows.setdefault(bar, Rows())
        own = rows.combinations
        if self._program and self._is_load_case(row, case):
            filing.unfactored.add(case)
        if filing.loads:
            case = filing.load(case) or case
        case = rows.spellings.setdefault(intern(case.casefold()), intern(case))  # members share their names
        if side and (not extremes or case in rows.marked):
            rows.marked.setdefault(case, set()).add(side)
        factors = "" if self._factors is None else row[self._factors]
        if factors and self._first_factors.setdefault((bar, case), factors) != factors:
            rows.marked.setdefault(case, set())
        if self._section is not None and not extremes and (section := row[self._section].strip()):
            rows.sections[section] = None
        parts = own.setdefault(case, [])
        for part in parts:
            if part.layout is layout and part.extremes == extremes:
                return part.store
        parts.append(Part(layout, array("d"), extremes))
        return parts[-1].store

    def _is_summary(self, row: list[str], names: Names) -> bool:
        """A table's or a member's largest forces, at no station."""
        member, x = names[0].strip(), row[self._layout.read["x"].place]
        if (
            member
            and member not in (self._filing.bars or ())
            and _SUMMARY.match(member)
            and not _NUMBERED.match(member)
        ):
            return True
        if x.strip():
            return bool(_SUMMARY.match(x))
        return any(_SUMMARY.match(row[place]) for place in self._labels) and not member

    def _pass_over(self, line: int, row: list[str], names: Names) -> None:
        """A summary of maxima is kept to be compared, unless it may be of rows that were left out."""
        filing = self._filing
        filing.passed_over += 1
        last, block = self._last_passed
        self._last_passed = line, (block := block if line == last + 1 else line)
        bar = (filing.bar(names[0]) or "") if not _SUMMARY.match(names[0]) else ""
        case = filing.load(names[1].strip()) or names[1].strip()
        rows = filing.rows.get(bar)
        whole = not filing.left_out or (rows and case in rows.combinations)
        if whole and any(map(_EXTREME.match, row)):
            self._summaries.append(summaries.Summary(line, block, row, (bar, case)))

    def _compare_summaries(self) -> None:
        layout = self._layout
        stores: dict[str, dict[str, list[summaries.Store]]] = {
            bar: {case: [p.store for p in parts if p.layout is layout] for case, parts in rows.combinations.items()}
            for bar, rows in self._filing.rows.items()
        }
        for line, column in summaries.unreached(self._summaries, stores, layout):
            self._table.torn = True
            self._table.report(
                line,
                f"column {column.heading}: no station reaches this extreme: give it its x, or export more stations",
            )

    def _is_title(self, row: list[str], member: str) -> bool:
        """A few words between the rows or below them."""
        own = row[: len(self._table.columns)]
        if len(own) - own.count("") > 2:
            return False
        forces = [row[column.place] for column in self._layout.read.values() if row[column.place].strip()]
        if count_numbers(forces):
            return False
        if forces and (headings.are_units(forces) or (row[self._layout.combination].strip() and not member.strip())):
            return False  # other units for the rows below, or a combination that has no results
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
                    self._pass_over(line, row, names)
                    return
                self._filing.spoilt.add(bar)
                self._table.report(line, f"column {column.heading}: {refusal}")
        for column in self._layout.watched:
            try:
                values.append(_unread_number(row[column.place]))
            except Refusal as refusal:
                self._filing.spoilt.add(bar)
                self._table.report(line, f"column {column.heading}: {refusal}")
        if len(values) == len(self._layout.scales):
            self._add_sided(values, store, row[self._layout.read["x"].place].rstrip()[-1:])

    def _add_sided(self, values: list[float], store: "array[float]", side: str) -> None:
        """A station's side marked - comes before its side marked +, however they are listed."""
        last = len(store) - len(values)
        swapped = side == "-" and last >= 0 and self._after_jump == (store[last], values[1])
        at = last if swapped else len(store)
        store[at:at] = array("d", values)
        self._after_jump = (values[0], values[1]) if side == "+" else None

    def _side(self, row: list[str]) -> str:
        """max or min, if a cell says so. Such rows may share one cell for their x."""
        found = (_SIDE.fullmatch(row[place][:20]) for place in self._labels)
        side, x = next((each[1].lower() for each in found if each), ""), self._layout.read["x"].place
        if side and not row[x].strip():
            row[x] = self._side_at
        self._side_at = row[x] if side else ""
        return side

    def _unusual(self, line: int, row: list[str], typed: Names, above: Names) -> "tuple[Names, array[float] | None]":
        """The names and the store of a row whose names are new or left blank. A title or a summary has no store."""
        names = (typed[0] if typed[0].strip() else above[0], typed[1] if typed[1].strip() else above[1])
        side = self._side(row) if self._labels else ""
        if self._is_summary(row, typed):
            in_place_of_x = _SUMMARY.match(row[self._layout.read["x"].place]) and not self._source.keys.positions
            self._pass_over(line, row, names if in_place_of_x else typed)
            return above, None
        if self._is_title(row, typed[0]):
            self._pass_over(line, [], typed)
            self._title = typed[0].strip() or self._title
            if case := typed[1].strip():
                self._case_title = case, above[1].strip()
            return names, None
        labelled = not typed[0].strip() and any(_EXTREME.match(row[place]) for place in self._labels)
        store = self._store(line, row, names, side, extremes=labelled)
        if typed[0].strip() and typed[1].strip() and not side and self._factors is None and not self._drafting:
            self._stores[typed] = store
        return names, store

    def file_all(self) -> None:
        layout, filing, numbers = self._layout, self._filing, self._table.numbers
        names_of = itemgetter(layout.member, layout.combination)
        places = [column.place for column in layout.read.values()]
        cells = itemgetter(*places, *(column.place for column in layout.watched))
        plain = layout.positions == "lengths" and len(layout.scales) > 2
        stores = self._stores
        names: Names = ("", "")
        store: array[float] | None
        for line, row in self._source.keys.rows():
            if (store := stores.get(typed := names_of(row))) is not None:
                names = typed
            else:
                names, store = self._unusual(line, row, typed, names)
            if store is None:
                continue
            if store is self._left_out or store is self._refused:
                filing.left_out += store is self._left_out
            elif plain and (values := numbers(cells(row))):
                store.append(line)
                store.fromlist(values)
            else:
                self._add_slowly(line, row, store, names)
        if self._summaries and not self._table.problems:
            self._compare_summaries()
