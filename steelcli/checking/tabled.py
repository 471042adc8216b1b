"""Combinations from a force table: what their rows leave open, and what they leave out."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise, product
from math import inf

from steelcli.checking.ledger import Checked
from steelcli.mechanics import effects, peaks
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.peaks import Peaks
from steelcli.mechanics.plane import Plane
from steelcli.mechanics.stations import Allowed, bulges, is_short, rounded
from steelcli.model.loading import Actions, Bending, LoadCase, Unread
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Rule, not_verified
from steelcli.model.round_off import SHARE, RoundOff
from steelcli.model.section import MAJOR, MINOR

Parts = tuple[tuple[float, LoadCase, Plane | None], ...]  # the factored load cases that a combination is made of
Checker = Callable[[Sequence[Forces]], Checked]

_AXES = Rule("table.axes", "")
ROWS = Rule("table.rows", "")
_SHEAR = Rule("table.shear", "")
_SIGNS = Rule("table.signs", "")
_TORQUE = Rule("table.torque", "")
_CLOSE = 0.8  # between close stations, the chords are never worse than the tangents by more than this ratio
_HOPELESS = 1.4  # of the limit: between close stations, a smooth diagram would not make up for this
_MISSED = 1.3  # of the peak moment: more than a uniform load can hide between close stations
_SHAPE = 3.0  # times what a curve adds to the moment: more than it adds to any check but that of shear
_NOTICED = 0.002  # of the section's resistance: a moment that is more than the rounding of a table
_MORE_STATIONS = say(
    "the worst diagram that the table's rows allow fails, and a smooth one passes: export more stations"
)


def largest(checked: Checked) -> float:
    return max([check.utilisation or 0.0 for _, checks in checked for check in checks], default=0.0)


def fails(checked: Checked, limit: float) -> bool:
    return any(check.status(limit) == "fail" for _, checks in checked for check in checks)


def _in_shear(checked: Checked, *others: str) -> float:
    """With the ids of other checks that grow as the shear does."""
    every = (check for _, checks in checked for check in checks)
    return max(
        [each.utilisation or 0.0 for each in every if "shear" in each.rule.id or each.rule.id in others] or [0.0]
    )


def _excused(check: Check, limit: float) -> Check:
    return check._replace(excuse=_MORE_STATIONS) if check.status(limit) == "fail" else check


def _reversed_at_the_end(actions: Actions) -> bool:
    """As in a table of the forces that the nodes exert on a member, whose signs all change at its far end."""
    if len(actions.axial_stations) != 2:
        return False
    (_, start), (_, end) = actions.axial_stations
    return abs(start + end) <= 0.01 * abs(start)


def leaves_doubt(actions: Actions) -> bool:
    """Whether there is more to a combination than moments that are straight between stations."""
    tabled, blocks = actions.tabled, [block for block in (actions.major, actions.minor) if block]
    if not tabled:
        return False
    if any(tabled.upright or block.shears or len(block.stations) > 2 for block in blocks):
        return True
    return bool(tabled.envelope or tabled.moments or tabled.shears or tabled.doubts) or _reversed_at_the_end(actions)


def within_reach(utilisation: float, limit: float) -> bool:
    """Whether curves through a table's stations can take it past the limit at all."""
    return limit < 2 * utilisation


def near_the_top(utilisation: float, limit: float, governing: float) -> bool:
    """Below this, nothing that close stations leave open changes the verdict or the member's utilisation."""
    return utilisation >= min(_CLOSE * limit, governing)


class Combination:
    """One of a table's, or one that is made of its load cases."""

    def __init__(self, actions: Actions, member: Member, floor: RoundOff, parts: Parts = ()) -> None:
        assert actions.tabled
        self._parts = parts
        self._actions, self._tabled, self._member, self._floor = actions, actions.tabled, member, floor
        self._blocks = (actions.major, actions.minor)
        self._allowed = [
            Allowed(block, self._resistance(axis)) if block and block.shears else None
            for axis, block in enumerate(self._blocks)
        ]
        self._curved = [allowed for allowed in self._allowed if allowed and not allowed.straight]
        self._contradictory = any(self._allowed) and any(each and each.contradictory for each in self._allowed)
        self._sparse = bool(self._curved) and any(allowed.sparse for allowed in self._curved)
        self._tangents = [self._worst(MAJOR), self._worst(MINOR)]
        self.open_between_stations = bool(self._curved) or any(self._tabled.rise)

    @cached_property
    def forces(self) -> list[Forces]:
        return [forces for pair in product(*self._tangents) for forces in self._settled(*pair)]

    def peaks(self) -> Peaks | None:
        """None unless it is one diagram in each plane, with no twist, and no doubt of its own."""
        actions, tabled, (majors, minors) = self._actions, self._tabled, self._tangents
        if tabled.envelope or tabled.doubts or tabled.moments or tabled.shears or tabled.torques or self._sparse:
            return None
        if len(majors) + len(minors) > 2 or self._contradictory or _reversed_at_the_end(actions):
            return None
        major, minor = majors[0], minors[0]
        if (major and major.offset is not None) or (minor and minor.level not in (None, "centre")):
            return None
        return peaks.of_stations(actions, major, minor, self._member.length)

    def _resistance(self, axis: int) -> float:
        return self._floor.moments[axis] / SHARE

    def _settled(self, major: Bending | None, minor: Bending | None) -> list[Forces]:
        actions = self._actions
        if major is not actions.major or minor is not actions.minor:
            actions = actions._replace(major=major, minor=minor)
        found = effects.of_actions(actions, self._member)
        return effects.settled(actions.name, found._replace(parts=self._parts) if self._parts else found, self._member)

    def _raised(self, axis: int, share: float) -> Bending | None:
        """An envelope's peak, with a share of what it may gain between stations."""
        block, rise = self._blocks[axis], self._tabled.rise[axis]
        return block._replace(moment=block.moment + share * rise) if block and rise else block

    def _worst(self, axis: int) -> Sequence[Bending | None]:
        allowed = self._allowed[axis]
        return allowed.tangents() if allowed else [self._raised(axis, 1.0)]

    def _smooth(self, axis: int) -> Sequence[Bending | None]:
        allowed = self._allowed[axis]
        return allowed.smooth() if allowed else [self._raised(axis, 0.5)]

    def _with_chords(self) -> list[Forces]:
        """The pairs of diagrams that have the chords in one plane or in both."""
        options = [
            [*tangents, allowed.chords()] if allowed and not allowed.straight else tangents
            for tangents, allowed in zip(self._tangents, self._allowed, strict=True)
        ]
        checked = list(product(*self._tangents))
        return [forces for pair in product(*options) if pair not in checked for forces in self._settled(*pair)]

    def _peak_ratio(self, column: Unread, axis: int) -> float:
        """How far the peak moment could rise if the column were this plane's shear; infinite if it shows a load."""
        block, resistance = self._blocks[axis], self._resistance(axis)
        stations = block.stations if block else tuple((x, 0.0) for x in self._tabled.positions)
        allowed = Allowed(Bending(stations=stations, shears=column.values), resistance)
        if allowed.contradictory or allowed.sparse or allowed.idle:
            return inf
        return allowed.highest / allowed.peak if allowed.highest - allowed.peak > _NOTICED * resistance else 1.0

    def _shows_a_load(self, column: Unread, utilisation: float, limit: float) -> bool:
        """It is not known which plane an unread shear is in, so one that fits either is taken to be in it."""
        if max(map(abs, column.values)) <= self._floor.shear:
            return False
        if self._tabled.envelope:
            noticed, length = _NOTICED * self._resistance(MINOR), self._member.length
            return any(
                not is_short(x0, x1, length) and abs(V1 - V0) * (x1 - x0) / 4 > noticed
                for (x0, V0), (x1, V1) in pairwise(zip(self._tabled.positions, column.values, strict=True))
            )
        ratios = (self._peak_ratio(column, axis) for axis in (MAJOR, MINOR))
        return all(ratio > _MISSED or utilisation <= limit < utilisation * ratio for ratio in ratios)

    def _is_understated(self, column: Unread, checked: Checked, limit: float) -> bool:
        """Whether an unread shear is enough above the one that was checked, in the nearer plane, to fail."""
        V = max(map(abs, column.values))
        known = min(self.forces[0].V, key=lambda own: abs(own - V))
        if (1 + _NOTICED) * known + self._floor.shear >= V:
            return False
        high = self._floor.shear / SHARE < 2 * V  # it takes from the resistance to bending
        utilisation = largest(checked) if high else _in_shear(checked)
        return utilisation * V > limit * known if known else high

    def _rounded_peak(self, axis: int) -> Bending | None:
        """Of an envelope."""
        (block,), bounds = self._tangents[axis], self._tabled.bounds[axis]
        if not (block and bounds):
            return block
        return block._replace(moment=max(abs(M) for bound in bounds for _, M in rounded(bound).stations))

    def _unsheared(self) -> list[Bending | None]:
        return [block if block and len(block.stations) > 2 and not block.shears else None for block in self._blocks]

    def rounding_may_matter(self, utilisation: float, in_shear: float, limit: float) -> bool:
        """Whether curves through the stations could take it past the limit, from figures as high as these."""
        if not within_reach(utilisation, limit):
            return False
        bare = filter(None, self._unsheared())
        lifts = (max(map(abs, bulges(b.stations))) / max([abs(M) for _, M in b.stations]) for b in bare)
        lift = max(lifts, default=0.0)
        return bool(lift) and max(utilisation * (1 + _SHAPE * lift), 2 * in_shear) > limit

    def _fails_if_rounded(self, checked: Checked, check: Checker, utilisation: float, limit: float) -> bool:
        """Without shears, the stations may be those of point loads, or samples of a curve."""
        if utilisation > limit or not within_reach(utilisation, limit):
            return False
        if self._tabled.envelope:
            highest = [self._rounded_peak(axis) for axis in (MAJOR, MINOR)]
            return highest != [own for (own,) in self._tangents] and fails(check(self._settled(*highest)), limit)
        if not self.rounding_may_matter(utilisation, _in_shear(checked, "section.torsion"), limit):
            return False
        options = [[rounded(b)] if b else own for b, own in zip(self._unsheared(), self._tangents, strict=True)]
        return fails(check([forces for pair in product(*options) for forces in self._settled(*pair)]), limit)

    def _axes_are_the_programs(self, checked: Checked, check: Checker, limit: float) -> bool:
        """Of these shapes, major need not be the axis that a program draws horizontal."""
        member = self._member
        if self._tabled.upright and member.section.shape == "flat" and self._blocks[MAJOR]:
            # Its name does not tell whether it stands on edge.
            major, minor = (own[0] and own[0]._replace(level=None, offset=None) for own in self._tangents)
            return not fails(checked, limit) and fails(check(self._settled(minor, major)), limit)
        turned = member.spaced or (member.section.rotation and member.section.shape != "angle")
        return bool(self._tabled.upright and turned and any(self._blocks))

    def _doubts(self, checked: Checked, check: Checker, limit: float, rounding: bool) -> Iterator[Check]:
        utilisation = largest(checked)
        for reason in self._tabled.doubts:
            yield not_verified(ROWS, reason)
        if self._axes_are_the_programs(checked, check, limit):
            reason = say(
                "this section's major axis may not be the program's: "
                "name the moments in columns, as major and minor, with their shears"
            )
            yield not_verified(_AXES, reason)
        if rounding and self._fails_if_rounded(checked, check, utilisation, limit):
            reason = say(
                "the moments pass if they are straight between the table's stations, and fail under a distributed "
                "load: export the shears, or more stations"
            )
            yield not_verified(ROWS, reason)
        if _reversed_at_the_end(self._actions):
            reason = say(
                "the axial force is exactly reversed at the far end, as in a table of end actions: "
                "export internal forces, at more than two stations"
            )
            yield not_verified(_SIGNS, reason)
        if self._contradictory:
            reason = say(
                "the table's shears are not the slope of its moments, with either sign: "
                "check the columns and the signs at the far end, or export more stations"
            )
            yield not_verified(_SHEAR, reason)
        for column in self._tabled.shears:
            if self._shows_a_load(column, utilisation, limit) or self._is_understated(column, checked, limit):
                reason = say(
                    "the column {0} is not read, and shows a load that the stations miss: "
                    "name it in columns, as shear-major or shear-minor, or export more stations",
                    column.heading,
                )
                yield not_verified(_SHEAR, reason)
        for column in self._tabled.moments:
            if (torque := max(map(abs, column.values))) > self._floor.torque:
                reason = say(
                    "the column {0} holds a torque or a moment of {1:kNm}, which is not checked: "
                    "name it in columns, as torque, major or minor",
                    column.heading,
                    torque,
                )
                yield not_verified(_TORQUE, reason)

    def _chords_matter(self, utilisation: float, limit: float, governing: float) -> bool:
        """Between close stations, only where they could change the verdict or the member's utilisation."""
        return self._sparse or _CLOSE * limit <= utilisation <= limit or utilisation == governing

    def _smooth_may_pass(self, checked: Checked, limit: float) -> bool:
        if not fails(checked, limit):
            return False
        return self._sparse or self._tabled.envelope or not fails(checked, _HOPELESS * limit)

    def reviewed(self, checked: Checked, check: Checker, limit: float, governing: float, rounding: bool) -> Checked:
        """`checked` is what its `forces` gave, and `governing` the member's largest utilisation.

        With `rounding`, it is tried on curves through its stations too.
        """
        doubts = list(self._doubts(checked, check, limit, rounding))
        if self._curved and self._chords_matter(largest(checked), limit, governing):
            checked = checked + check(self._with_chords())
        if self.open_between_stations and largest(checked) > limit:
            checked = self._against_smooth(checked, check, limit)
        return [*checked, (self.forces[0], doubts)] if doubts else checked

    def _against_smooth(self, checked: Checked, check: Checker, limit: float) -> Checked:
        """A failure stands only if a smooth diagram fails too, and is then shown with that one's figures."""
        if not self._smooth_may_pass(checked, limit):
            return checked
        pairs = product(self._smooth(MAJOR), self._smooth(MINOR))
        smooth = min((check(self._settled(*pair)) for pair in pairs), key=largest)
        excused = [(forces, [_excused(each, limit) for each in checks]) for forces, checks in checked]
        return excused + smooth if fails(smooth, limit) else excused

    def assumptions(self) -> Iterator[Phrase]:
        if self._tabled.envelope:
            yield say(
                "Some rows of the table are not one diagram, but an envelope or several members under one name: "
                "their peaks are taken together, with the worst shape and axial force."
            )
        if self.open_between_stations:
            yield say("The table's shears show loads between its stations: the worst diagram that they allow is taken.")
