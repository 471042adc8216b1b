"""A member's combinations, from the rows of its bars."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from steelcli.model.loading import Actions, Bending, Tabled, Unread
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Problem, Refusal
from steelcli.reading.force_table import doubts, envelope, order, placing
from steelcli.reading.force_table.columns import Layout
from steelcli.reading.force_table.joints import Joints
from steelcli.reading.force_table.order import Row
from steelcli.reading.force_table.rows import Part
from steelcli.reading.force_table.watching import Role
from steelcli.reading.force_table.whole import ForceTable
from steelcli.reading.format.force_table import Bar

_OFFSETS = say(
    "The force table's stations stop short of an end: that is taken as a rigid offset, "
    "and the moments are carried across it along their slope."
)


class _Stretch(NamedTuple):
    """One bar's rows of one combination, from its own start."""

    rows: list[Row]
    several: bool  # they are not one diagram


def _unread(rows: Sequence[Row], layout: Layout, role: Role) -> tuple[Unread, ...]:
    return tuple(
        [
            Unread(column.heading, tuple([row.watched[index] for row in rows]))
            for index, column in enumerate(layout.watched)
            if column.role == role
        ]
    )


def _block(xs: Sequence[float], moments: Sequence[float], shears: tuple[float, ...]) -> Bending | None:
    if not any(moments) and not any(shears):
        return None
    return Bending(stations=tuple(zip(xs, moments, strict=True)), shears=shears)


def _diagrams(name: str, rows: Sequence[Row], layout: Layout) -> Actions:
    _, xs, axial, major, minor, shear_major, shear_minor, torques, _ = zip(*rows, strict=True)
    tabled = Tabled(xs)
    if layout.watched:
        tabled = Tabled(xs, _unread(rows, layout, "moment"), _unread(rows, layout, "shear"))
    if len(xs) == 2:
        tabled = tabled._replace(sheared=layout.sheared)
    if any(torques):
        tabled = tabled._replace(torques=tuple(zip(xs, torques, strict=True)))
    return Actions(
        name,
        axial[0],
        _block(xs, major, shear_major if "shear-major" in layout.read else ()),
        _block(xs, minor, shear_minor if "shear-minor" in layout.read else ()),
        tuple(zip(xs, axial, strict=True)) if min(axial) != max(axial) else (),
        tabled=tabled,
    )


class _Member:
    def __init__(self, table: ForceTable, name: str, length: float) -> None:
        self._table, self._rows, self._length = table, table.rows[name], length
        self._bars = list(self._rows)
        self.assumptions = dict.fromkeys(table.assumptions)
        self.warnings = dict.fromkeys(table.warnings)
        self._doubts: list[Phrase] = []  # of the combination in hand
        self._joints = Joints([bar.name for bar in self._bars])
        self._ends = [0.0, length]  # of its bars

    def _parts(self, bar: Bar, names: Sequence[str]) -> list[Part]:
        own = self._rows[bar].combinations
        if len(names) == 1 and names[0] in own:
            return own[names[0]]
        if lacking := [name for name in names if name not in own]:
            raise Refusal(f"the bar {bar.name} has no rows of {lacking[0]}")
        return [part for name in names for part in own[name]]

    def measure(self, case: str) -> None:
        """Finds where each bar starts and ends. Raises Refusal."""
        if len(self._bars) == 1 and not self._bars[0].length:
            return
        lengths = [bar.length or placing.reach(self._parts(bar, [case])) or 0.0 for bar in self._bars]
        advice = "give each its length in bars, as {name: 12, length: 2 m}"
        if min(lengths) <= 0:
            raise Refusal(f"the table does not tell how long its bars are: {advice}")
        if abs(sum(lengths) - self._length) > placing.slack(self._length):
            raise Refusal(
                f"its bars are {sum(lengths) / 1000:g} m long in all, and its length is {self._length / 1000:g} m: "
                f"correct one, or {advice}"
            )
        joints = (round(x * self._length / sum(lengths), 3) for x in accumulate(lengths[:-1]))
        self._ends = [0.0, *joints, self._length]
        if len(self._bars) > 1:
            joined = say(
                "The member is the bars {0:list} end to end, taken to run one way with the same axes. "
                "Their joints hold nothing, unless a restraint says so.",
                tuple(bar.name for bar in self._bars),
            )
            self.assumptions[joined] = None

    def _stretch(self, bar: Bar, names: Sequence[str], length: float, called_an_envelope: bool) -> _Stretch:
        rows, short, several, plain = placing.placed(self._parts(bar, names), length, self._table.offsets)
        marked = self._rows[bar].marked
        if called_an_envelope or names[0] in marked:
            sides = {side for name in names for side in marked.get(name, ())}
            several = True
            if len(sides) == 1 or not envelope.has_both_sides(rows):
                self._doubts.append(doubts.ONE_SIDE)
        several = several or (not plain and order.several_diagrams(rows))
        if not (several or plain):
            rows = order.in_order(rows)
        if short:
            self.assumptions[_OFFSETS] = None
            rows = (placing.bounds_to_the_ends if several else placing.to_the_ends)(rows, length)
        return _Stretch(rows, several)

    def _joined(self, names: Sequence[str], called_an_envelope: bool, sheared: bool) -> _Stretch:
        rows: list[Row] = []
        stretches = []
        for bar, (start, end) in zip(self._bars, pairwise(self._ends), strict=True):
            stretches.append(own := self._stretch(bar, names, end - start, called_an_envelope))
            if len(own.rows) == 2 and not sheared and any(row.major or row.minor for row in own.rows):
                reason = say("The bar {0} has only two stations, so a load between its ends is not seen.", bar.name)
                self.warnings[reason] = None
            moved = [row._replace(x=end if row.x == end - start else start + row.x) for row in own.rows]
            rows += moved[1:] if rows and rows[-1][1:] == moved[0][1:] else moved
        if not (several := any(own.several for own in stretches)):
            self._joints.add([own.rows for own in stretches])
        return _Stretch(rows, several)

    def actions(self, names: Sequence[str], called_an_envelope: bool, layout: Layout) -> list[Actions]:
        """`names` are a combination, or the two sides of an envelope. Raises Refusal."""
        self._doubts = []
        if len(self._bars) == 1:
            rows, several = self._stretch(self._bars[0], names, self._length, called_an_envelope)
        else:
            placing.require_alike([part for bar in self._bars for part in self._parts(bar, names)])
            rows, several = self._joined(names, called_an_envelope, "shear-major" in layout.read)
        name = " / ".join(names)
        if name in self._table.loads:
            _require_a_load_case(rows, several)
        elif not several:
            self._doubt_a_lone_side(name)
        if layout.watched:
            self._doubts += doubts.unread_forces(rows, layout)
        found = envelope.peaks(name, rows, layout) if several else [_diagrams(name, rows, layout)]
        if self._doubts or self._table.upright:
            return [_with(each, self._doubts, self._table.upright) for each in found]
        return found

    def _doubt_a_lone_side(self, name: str) -> None:
        """An engineer may well call a true combination ULS max, but a program does not."""
        if (paired := envelope.other_side(name, self._table.left_out)) is None:
            return
        if paired or self._table.by_program or name.endswith(("+", "-")):
            self._doubts.append(doubts.ONE_SIDE)
        else:
            self.warnings[say("{0} is named like one side of an envelope, and is checked as a combination.", name)] = (
                None
            )

    def doubts_of_all(self, cases: Sequence[str]) -> Iterator[Phrase]:
        """What only all its combinations together show. It adds the warnings of that kind."""
        table = self._table
        yield from self._joints.doubts()
        self.warnings |= dict.fromkeys(self._joints.warnings())
        factored = (name for name in cases if name not in table.unfactored)
        if doubts.only_load_cases(cases, table.unfactored):
            yield doubts.LOAD_CASES
        elif table.service and all(name in table.service for name in factored):
            yield doubts.SERVICE_ALONE
        elif not table.loads:
            self.warnings |= dict.fromkeys(doubts.about_names(cases))
        own = {name.casefold() for name in cases}
        if lacking := [name for name in table.usual if name.casefold() not in own]:
            self.warnings[
                say(
                    "Most members have these cases in the force table, and this one does not: {0:list}.",
                    doubts.few(lacking),
                )
            ] = None


def _with(actions: Actions, reasons: Sequence[Phrase], upright: bool) -> Actions:
    assert actions.tabled
    return actions._replace(tabled=actions.tabled._replace(doubts=(*actions.tabled.doubts, *reasons), upright=upright))


def _require_a_load_case(rows: Sequence[Row], several: bool) -> None:
    if several:
        raise Refusal("its rows are an envelope or several cases, which cannot be combined as one load")
    first, last = rows[0], rows[-1]
    changes = (abs(a - b) > 0.01 * abs(a) + 1.0 for a, b in zip(first.others[:2], last.others[:2], strict=True))
    if len(rows) == 2 and any(changes):
        raise Refusal("its two stations do not show the load between them, which is to be combined: export more")


def combinations(table: ForceTable, member: str, length: float) -> Iterator[Actions | Problem]:
    """Factored ones, and the table's loads under their names. The first carries the member's remarks."""
    cases, whole = table.cases(member), _Member(table, member, length)
    present = [rows.combinations for rows in table.rows[member].values()]
    envelopes = envelope.by_name([name for name in cases if name not in table.loads])
    found: list[Actions] = []
    for name in cases:
        sides = envelopes.get(name, [name])
        first = (present[0].get(name) or next(own[name] for own in present if name in own))[0]
        measured = name != cases[0]
        try:
            if not measured:
                whole.measure(name)
                measured = True
            if name == sides[0]:
                found += whole.actions(sides, name in envelopes, first.layout)
        except Refusal as refusal:
            line = int(refusal.key or (first.store[0] if first.store else table.header_line))
            yield first.layout.origin.problem(line, f"member {member}, combination {name}: {refusal}")
            if not measured:
                return
    for name in (name for name in table.loads if name not in cases):
        yield table.origin.problem(table.header_line, f"the table has no rows of the load {name} for {member}")
    if reasons := list(whole.doubts_of_all(cases)):
        found = [_with(each, reasons, table.upright) for each in found]
    if found and found[0].tabled and (whole.assumptions or whole.warnings):
        tabled = found[0].tabled._replace(assumptions=tuple(whole.assumptions), warnings=tuple(whole.warnings))
        found[0] = found[0]._replace(tabled=tabled)
    yield from found
