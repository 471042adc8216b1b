"""What a force table's rows show of a member's ends, and what rows at the ends alone do not show."""

from collections.abc import Callable, Iterator, Sequence

from steelcli.checking.tabled import ROWS
from steelcli.mechanics.pattern import is_straight
from steelcli.model.loading import Actions, Bending
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, not_verified
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.design import Design

_NONE = 0.002  # of a column's largest value: the rounding of a table
_LEVEL = 0.02  # of the mean slope: one that is drawn from three moments, and is none
_BENT = 0.01  # of the elastic resistance: a moment whose rows have digits enough to show its shape
_START, _END = 0, -1

Checks = Callable[[], Sequence[Check]]  # the member's others, which are seldom needed


def _peak(block: Bending) -> float:
    return max([abs(M) for _, M in block.stations])


def _is_pinned(block: Bending, end: int) -> bool:
    return abs(block.stations[end][1]) < _NONE * _peak(block)


def _has_no_shear(block: Bending, end: int) -> bool:
    """Without shears, by the parabola through the three nearest moments."""
    if block.shears:
        return abs(block.shears[end]) < _NONE * max(map(abs, block.shears))
    nearest = block.stations[:3] if end == _START else block.stations[:-4:-1]
    if len(dict(nearest)) < 3:
        return False
    (x0, M0), (x1, M1), (x2, M2) = nearest
    near, far = (M1 - M0) / (x1 - x0), (M2 - M0) / (x2 - x0)
    slope = near - (far - near) * (x1 - x0) / (x2 - x1)
    return abs(slope) * block.stations[-1][0] < _LEVEL * _peak(block)


def _is_bent(member: Member, blocks: Sequence[Bending], axis: int) -> bool:
    return max(map(_peak, blocks)) > _BENT * member.section.Wel[axis] * member.grade.design[0].fy


def _hogs_throughout(block: Bending) -> bool:
    return max([M for _, M in block.stations]) < _NONE * _peak(block)


def _is_compressed(actions: Actions) -> bool:
    return actions.axial > 0 or any(N > 0 for _, N in actions.axial_stations)


class _Ends:
    def __init__(self, design: Design, forces: Sequence[Actions], checks: Checks) -> None:
        self._design, self._member, self._forces, self._checks = design, design.member, forces, checks

    def _twists_between_forks(self, x: float) -> bool:
        """Whether lateral-torsional buckling is checked with a hold at x that nothing in the file gives."""
        member = self._member
        said = member.ltb.mcr or member.ltb.length or (x, "section") in member.restraints
        return not said and any(check.rule.id.startswith("ltb") for check in self._checks())

    def _rests_on_a_support(self, axis: int, x: float) -> bool:
        """Whether any check counts on one at x."""
        member = self._member
        deflects = any(case.actions.tabled for case in member.loads)
        buckles = not member.buckling[axis] and any(map(_is_compressed, self._forces))
        return buckles or (axis == MAJOR and (deflects or self._twists_between_forks(x)))

    def _held(self, axis: int, blocks: Sequence[Bending], end: int, x: float) -> Iterator[Phrase]:
        """Of an end that has no moment, and is taken as held."""
        if all(_has_no_shear(block, end) for block in blocks):
            if self._rests_on_a_support(axis, x):
                yield say(
                    "the force table has no moment and no shear at {0:m}, as at a cantilever's tip, but that end is "
                    "taken as held: describe it with supports, overhangs or ltb.ends",
                    x,
                )
        elif axis == MAJOR and all(map(_hogs_throughout, blocks)):
            in_a_beam = not any(each.axial for each in self._forces)  # a column on a pin has such moments too
            if in_a_beam and self._twists_between_forks(x):
                self._design.warn(
                    say(
                        "The force table's moments hog throughout and end at zero at {0:m}, as on a cantilever, but "
                        "that end is taken as held: describe it with supports, overhangs or ltb.ends.",
                        x,
                    )
                )

    def doubts(self, axis: int) -> Iterator[Phrase]:
        member = self._member
        every = (each.major if axis == MAJOR else each.minor for each in self._forces)
        blocks = [block for block in every if block and block.stations]
        for end, x in ((_START, 0.0), (_END, member.length)) if blocks else ():
            if not (all(_is_pinned(block, end) for block in blocks) and _is_bent(member, blocks, axis)):
                continue
            if end == _START and member.supports[axis] == "cantilever":
                if not all(_is_pinned(block, _END) for block in blocks):
                    yield say(
                        "the force table has a moment at the cantilever's tip and none at its root, so the bar "
                        "runs the other way: turn it round in the model"
                    )
            elif any(support.at == x for support in member.supports_in(axis)) and not member.ltb.ends:
                yield from self._held(axis, blocks, end, x)


def _is_curved(block: Bending | None) -> bool:
    return bool(block and block.stations and not is_straight(block.stations, _peak(block), _LEVEL))


def _of_two_stations(design: Design, forces: Sequence[Actions]) -> Iterator[Phrase]:
    """End moments alone cannot show a load on the span. A tie or a strut has none, and a shear would show it."""
    ends_alone = [each for each in forces if each.tabled and len(each.tabled.positions) == 2]
    unsheared = [each for each in ends_alone if each.tabled and not each.tabled.sheared]
    blocks = (block for each in ends_alone for block in (each.major, each.minor))
    bent = any(block and not block.shears and (block.stations or unsheared) for block in blocks)
    loaded = bool(unsheared) and any(_is_curved(each.major) or _is_curved(each.minor) for each in forces)
    idle = bool(unsheared) and not any(each.axial or each.axial_stations or each.major or each.minor for each in forces)
    if idle or (loaded and not design.member.loads):
        yield say(
            "the force table has only two stations and no shears, so a load between the ends is not seen: "
            "export more stations, or the shears"
        )
    elif bent or loaded:
        design.warn(
            say("The force table has only two stations, so a load between the ends is not seen: export more of them.")
        )
    elif unsheared:
        design.assume(say("The force table has only the member's ends: it is taken to carry no load between them."))


def reviewed(design: Design, checks: Checks) -> Iterator[Check]:
    """It warns and assumes too."""
    member = design.member
    forces = [each for each in member.actions if each.tabled]
    ends = _Ends(design, forces, checks)
    yield from (not_verified(ROWS, reason) for reason in _of_two_stations(design, forces))
    yield from (not_verified(ROWS, reason) for axis in (MAJOR, MINOR) for reason in ends.doubts(axis))
