"""A force table, from all its files and sheets, as the members of a case file take it."""

import os
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Problem, Refusal
from steelcli.reading import sheets
from steelcli.reading.force_table import doubts
from steelcli.reading.force_table.choosing import Choice
from steelcli.reading.force_table.columns import Convention, Layout
from steelcli.reading.force_table.placing import Offsets
from steelcli.reading.force_table.rows import Filer, Filing, Rows
from steelcli.reading.force_table.sources import Source, recognised, service_combinations, sources
from steelcli.reading.format.force_table import Bar
from steelcli.reading.grammar import Values, nearest
from steelcli.reading.programs import PROGRAMS
from steelcli.reading.sheets import Origin, Sheet

_LISTED, _NONE = ("listed",), ("none",)
_SIGNS = {
    "compression-positive": say("compression is positive"),
    "tension-positive": say("tension is positive"),
    "sagging-positive": say("sagging is positive"),
    "hogging-positive": say("hogging is positive"),
}


class ForceTable(NamedTuple):
    origin: Origin  # of its first sheet
    header_line: int
    rows: Mapping[str, Mapping[Bar, Rows]]  # of each member that has any, bar by bar
    spoilt: Collection[str]  # members that have a faulty row
    loads: Collection[str]  # the names of its cases that are to be combined
    unfactored: Collection[str]  # the program's load cases, unless the case file has chosen among them
    service: Collection[str]  # its service combinations, likewise
    offsets: Offsets
    unread: tuple[str, ...]  # columns
    by_program: bool  # the layout is a known program's
    upright: bool  # the major moment is the program's usual one: the case file does not name it
    usual: dict[str, None]  # the cases that most of its members have
    left_out: Collection[str]  # cases
    assumptions: tuple[Phrase, ...]
    warnings: tuple[Phrase, ...]
    problems: list[Problem]

    def cases(self, member: str) -> list[str]:
        """The names of a member's combinations and loads."""
        return list({name: None for rows in self.rows.get(member, {}).values() for name in rows.combinations})


def _line_to_add(found: Sequence[Sheet]) -> str:
    name = recognised(found)
    return f"the table looks like {PROGRAMS[name].title}'s, so say from: {name} in force-table" if name else ""


def _bars(settings: Values, members: Collection[str]) -> dict[str, tuple[Bar, ...]]:
    joined: dict[str, tuple[Bar, ...]] = settings.get("bars", {})
    for member, bars in joined.items():
        if member not in members:
            near = nearest(member, members)
            raise Refusal(f"bars names {member[:60]}, which is no member{f'; did you mean {near}?' if near else ''}")
        if len({bar.name for bar in bars}) < len(bars):
            raise Refusal(f"bars lists one bar twice for {member[:60]}")
    return {member: joined.get(member) or (Bar(member),) for member in members}


def _filing(settings: Values, bars: Collection[str] | None) -> Filing:
    members, combinations = settings.get("members"), settings.get("combinations")
    loads = {(load.case or name).casefold(): name for name, load in settings.get("loads", {}).items()}
    if len(loads) < len(settings.get("loads", ())):
        raise Refusal("two of its loads have one case")
    return Filing(
        bars,
        bars if members == _LISTED else Choice(members) if members else None,
        Choice(() if combinations == _NONE else combinations) if combinations else None,
        loads,
    )


class _Reading:
    def __init__(self, settings: Values, bars: Collection[str] | None) -> None:
        self._settings, self._convention = settings, Convention.of(settings)
        self._chosen_sheets = Choice(settings["sheets"]) if "sheets" in settings else None
        self._ignored = Choice(settings.get("ignore", ()))
        self.filing = _filing(settings, bars)
        self.layouts: list[Layout] = []
        self._unread_sheets: list[str] = []
        self._empty: list[str] = []  # sheets or files that have a header alone
        self.service: set[str] = set()
        self.first: tuple[Origin, int] | None = None  # header
        self.problems: list[Problem] = []
        self.sound = True

    def _add_sheet(self, source: Source) -> None:
        table, program = source.table, self._convention.program
        self.first = self.first or (table.origin, table.header_line)
        lost = len(source.header.missing()) > 1 and not self._convention.typed
        hint = _line_to_add([source.sheet]) if lost else ""
        if layout := source.header.layout(self._ignored, hint):
            self.layouts.append(layout)
            if not any(table.peek()):
                self._empty.append(table.origin.sheet or os.path.basename(table.origin.file))
            Filer(source, layout, self.filing, program).file_all()
            numeric = [column.place for column in layout.read.values()]
            plain = numeric if layout.positions == "lengths" else numeric[1:]
            self.sound &= table.check_decimal_marks(plain, proven=numeric[:1])
        self.sound &= bool(layout) and not table.torn
        self.problems += table.problems

    def add_file(self, path: str) -> None:
        convention, found = self._convention, sheets.read(path, self._settings.get("encoding"))
        if unsaid := [key for key, sign in (("axial", convention.axial), ("moments", convention.moments)) if not sign]:
            advice = _line_to_add(found) or "no sign is guessed"
            raise Refusal(f"force-table needs the key {' and the key '.join(unsaid)}: {advice}")
        own = list(sources(found, convention, self._chosen_sheets))
        if not own:
            raise Refusal("sheets chooses none of its sheets")
        if len(found) > 1 and len(own) == 1 and not (convention.program or convention.typed):
            lost = len(own[0].header.missing()) > 1
            if lost and (hint := _line_to_add(found)):
                raise Refusal(f"no sheet has the columns: {hint}")
        self.service.update(service_combinations(found))
        for source in own:
            self._add_sheet(source)
        if not (convention.program and convention.program.sheet):
            taken = {source.sheet.origin for source in own}
            self._unread_sheets += [sheet.origin.sheet for sheet in found if sheet.origin not in taken]

    def require_every_choice_used(self) -> None:
        filing = self.filing
        choices = {"sheets": self._chosen_sheets, "members": filing.members, "combinations": filing.combinations}
        for key, choice in (choices | {"ignore": self._ignored}).items():
            if isinstance(choice, Choice) and (idle := choice.idle()):
                raise Refusal(f"in {key}, '{idle[0][:60]}' matches nothing in the table")
        found = {name for rows in filing.rows.values() for name in rows.combinations}
        for case, name in filing.loads.items():
            if name not in found:
                raise Refusal(f"the table has no case '{case[:60]}', for the load {name[:60]}")

    def _about_program(self) -> Iterator[Phrase]:
        convention, layout = self._convention, self.layouts[0]
        if not convention.program:
            return
        yield say(
            "The force table is read as {0}'s, from the columns {1:list}: {2}, and {3}.",
            convention.program.title,
            tuple(f"{column.heading} ({quantity})" for quantity, column in layout.read.items() if quantity != "x"),
            _SIGNS[convention.axial],
            _SIGNS[convention.moments],
        )
        if any("minor" not in each.read for each in self.layouts) and not convention.lacks("minor"):
            yield say("The force table has no minor plane: the model is taken as a plane one.")
        if any(each.positions == "nodes" for each in self.layouts):
            yield say("The node that the force table lists first is taken as the member's start.")
        if any(each.end_actions for each in self.layouts):
            yield say("The force table gives end actions: every sign is reversed at the far node.")

    def assumptions(self) -> Iterator[Phrase]:
        filing = self.filing
        if self.layouts:
            yield from self._about_program()
        if self._unread_sheets:
            yield say("These sheets are not read: {0:list}.", doubts.few(self._unread_sheets))
        if filing.left_out:
            yield say("Rows of the force table that the choice of members and cases leaves out: {0}.", filing.left_out)
        if filing.members_left_out:
            yield say(
                "These members of the force table are not checked: {0:list}.", doubts.few(filing.members_left_out)
            )
        if filing.cases_left_out:
            yield say("These cases of the force table are not checked: {0:list}.", doubts.few(filing.cases_left_out))
        if filing.passed_over:
            yield say("Rows of the force table that are passed over as titles or summaries: {0}.", filing.passed_over)

    def warnings(self) -> Iterator[Phrase]:
        if self._empty:
            yield say("These parts of the force table have a header and no rows: {0:list}.", doubts.few(self._empty))
        yield from doubts.about_cases_left_out(self.filing.cases_left_out, bool(self.filing.loads))


def _usual_cases(filing: Filing) -> dict[str, None]:
    counts = Counter(case for rows in filing.rows.values() for case in rows.combinations)
    return {case: None for case, count in counts.items() if count > len(filing.rows) / 2}


def read(paths: Sequence[str], settings: Values, members: Collection[str] | None) -> ForceTable:
    """With no `members`, those of the table are taken. Raises Refusal, whose key is the file at fault if one is."""
    bars = _bars(settings, members or ())
    reading = _Reading(settings, None if members is None else {bar.name: None for own in bars.values() for bar in own})
    for typed, path in zip(settings["file"], paths, strict=True):
        try:
            reading.add_file(path)
        except Refusal as refusal:
            raise Refusal(str(refusal), typed) from None
    if not reading.problems:
        reading.require_every_choice_used()
    filing, convention = reading.filing, Convention.of(settings)
    program, chosen = convention.program, filing.combinations is not None or filing.loads
    bars = _bars({}, filing.rows) if members is None else bars
    assert reading.first
    return ForceTable(
        *reading.first,
        {
            member: {bar: filing.rows.get(bar.name) or Rows() for bar in own}
            for member, own in bars.items()
            if any(bar.name in filing.rows for bar in own)
        },
        {member for member, own in bars.items() if not reading.sound or any(bar.name in filing.spoilt for bar in own)},
        tuple(filing.loads.values()),
        () if chosen else filing.unfactored,
        () if chosen else reading.service,
        Offsets(settings.get("offsets"), bool(program and program.rigid_ends)),
        tuple({heading: None for layout in reading.layouts for heading in layout.unread.values()}),
        bool(program),
        bool(program) and "major" not in convention.typed,
        _usual_cases(filing),
        filing.cases_left_out,
        tuple(reading.assumptions()),
        tuple(reading.warnings()),
        reading.problems,
    )
