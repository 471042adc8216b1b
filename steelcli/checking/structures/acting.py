"""The forces on one length of a structure's member, with the loads that stand on it and their heights."""

from collections.abc import Iterator, Sequence
from itertools import starmap

from steelcli.checking.structures.lengths import Length, bears_on_supports
from steelcli.checking.structures.loadings import Loading
from steelcli.checking.structures.ultimate import Ultimate
from steelcli.mechanics import effects
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.frames.diagrams import Diagrams, Reading
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.loads import intensity
from steelcli.mechanics.frames.runs import in_line
from steelcli.mechanics.plane import Plane, solve, superpose
from steelcli.model.loading import Actions, Bending, Level, LineLoad, PointLoad
from steelcli.model.member import Ltb
from steelcli.model.round_off import RoundOff
from steelcli.model.section import MAJOR, Pair
from steelcli.model.structure import Act, Concentrated, Framed, NodeLoad, Spread

Standing = dict[int, list[Spread | Concentrated]]  # by part


def standing_on_members(ultimate: Ultimate) -> list[Standing]:
    """A force on a node where nothing meets a member stands on that member, however it is cut."""
    layout, members = ultimate.layout, ultimate.structure.members

    def on_members(act: Act) -> Iterator[Spread | Concentrated]:
        if isinstance(act, Spread | Concentrated):
            yield act
        elif isinstance(act, NodeLoad):
            bars = layout.bars_at[node := layout.number[act.node]]
            if len(bars) == 1 or in_line(layout, node, bars):
                for index in {layout.bars[bar].member for bar in bars}:
                    framed = members[index]
                    if act.node not in ultimate.structure.supports or bears_on_supports(framed.member):
                        yield Concentrated(
                            index, framed.at[framed.nodes.index(act.node)], act.force, level=framed.level
                        )

    found: list[Standing] = [{} for _ in members]
    for rank, part in enumerate(ultimate.loads.parts):
        for act in (each for given in part.acts for each in on_members(given)):
            found[act.member].setdefault(rank, []).append(act)
    return found


def eccentric_either_way(layout: Layout, framed: Framed, bars: list[int]) -> bool:
    """Whether the sign of its eccentricity's moment is open: it has no top, or something may react to that moment."""
    if not framed.member.eccentricity[framed.axis]:
        return False

    def reacts(bar: int, node: int) -> bool:
        rigid = [other for other in layout.bars_at[node] if not layout.is_pinned(other, node)]
        return bar in rigid and (len(rigid) > 1 or bool(layout.supported[node, 2]))

    inner = (layout.bars[bar].nodes[0] for bar in bars[1:])
    propped = any(len(layout.bars_at[node]) > 2 or layout.supported[node].any() for node in inner)
    ends = (bars[0], layout.bars[bars[0]].nodes[0]), (bars[-1], layout.bars[bars[-1]].nodes[1])
    is_cantilever = any(len(layout.bars_at[node]) == 1 and not layout.supported[node].any() for _, node in ends)
    return not framed.has_top or propped or (any(starmap(reacts, ends)) and not is_cantilever)


class Acting:
    def __init__(
        self, ultimate: Ultimate, framed: Framed, length: Length, standing: Standing, turned: bool = False
    ) -> None:
        """Without a top, a section whose flanges differ is also checked `turned` the other way."""
        layout, self._framed, self._length, member = ultimate.layout, framed, length, length.member
        self._standing, self._bare = standing, member._replace(ltb=Ltb())
        self._downward: Pair = tuple((framed.side * layout.across[length.bars[0]]).tolist())
        self._end = layout.bars[length.bars[-1]].end
        floor = RoundOff.of(member.section, member.grade, member.length)
        self._noise = floor.axial, floor.moments[framed.axis]
        self._either_way = eccentric_either_way(layout, framed, length.bars)
        turns = not (framed.has_top or turned or member.section.symmetric[MAJOR]) and member.section.upright
        self._turned = Acting(ultimate, framed._replace(side=-framed.side), length, standing, True) if turns else None
        self._parts: dict[tuple[int, bool], Plane | None] = {}
        self._placed: dict[tuple[float, ...], Plane | None] = {}
        inner = [layout.bars[bar] for bar in length.bars[1:]]
        self._loose_joints = [
            bar.start - length.origin
            for bar in inner
            if len(layout.bars_at[bar.nodes[0]]) > 2 and layout.names[bar.nodes[0]] not in ultimate.structure.held
        ]

    def _level(self, level: Level | None, load: float) -> Level | None:
        """Without a top, a load acts on the side that it pushes on, which destabilises."""
        if self._framed.has_top or level == "centre":
            return level
        if isinstance(level, float):
            return abs(level) if load > 0 else -abs(level)
        return "top" if load > 0 else "bottom"

    def _bending(self, act: Spread | Concentrated, sign: float) -> Bending | None:
        origin, (right, up) = self._length.origin, self._downward
        if isinstance(act, Concentrated):
            load = sign * (act.force[0] * right + act.force[1] * up)
            if abs(load) < 1e-6 * max(map(abs, act.force)) or not load or not origin <= act.at <= self._end:
                return None
            return Bending(self._level(act.level, load), points=(PointLoad(act.at - origin, load, act.bearing),))
        share = sign * (act.direction[0] * right + act.direction[1] * up)
        start, end = max(act.start, origin), min(act.end, self._end)
        if abs(share) < 1e-6 or start >= end:
            return None
        first, last = share * intensity(act, start), share * intensity(act, end)
        return Bending(
            self._level(act.level, first + last), lines=(LineLoad(start - origin, end - origin, first, last),)
        )

    def _of_part(self, rank: int, positive: bool) -> Plane | None:
        if (rank, positive) not in self._parts:
            blocks = (self._bending(act, 1.0 if positive else -1.0) for act in self._standing[rank])
            planes = [(1.0, solve(block, self._bare, self._framed.axis)) for block in blocks if block]
            self._parts[rank, positive] = superpose(planes)
        return self._parts[rank, positive]

    def _loads(self, loading: Loading) -> Plane | None:
        """On a pinned span: all but the moment is the member's own."""
        factors = tuple([loading.factors[rank] for rank in self._standing])
        if factors not in self._placed:
            terms = zip(self._standing, factors, strict=True)
            self._placed[factors] = superpose([(abs(k), self._of_part(rank, k > 0)) for rank, k in terms if k])
        return self._placed[factors]

    def _plane(self, loading: Loading, moment: Diagram | None) -> Plane | None:
        loads = self._loads(loading) if self._standing else None
        if not (moment or loads):
            return None
        moment = moment or Diagram.straight(self._length.member.length, 0.0, 0.0)
        plane = Plane(moment, *loads[1:]) if loads else Plane(moment)
        if not self._loose_joints:
            return plane
        # What another member brings to a node that is free to twist is taken on the side that destabilises.
        arm = self._length.member.section.h / 2
        brought = [(x, abs(load) * arm) for x, load in moment.kinks() if x in self._loose_joints]
        return plane._replace(raised_points=(*plane.raised_points, *brought), leverage=(*plane.leverage, arm))

    def _settled(self, loading: Loading, found: Diagrams) -> Iterator[Forces]:
        member, framed, plane = self._length.member, self._framed, self._plane(loading, found.moment)
        planes = (plane, None) if framed.axis == MAJOR else (None, plane)
        acting = effects.Effects(found.compression, *(((None, None), planes) if framed.axes == "legs" else (planes,)))
        for each in self._eccentric(acting) if any(member.eccentricity) else (acting,):
            yield from effects.settled(loading.name, each, member)

    def _eccentric(self, acting: effects.Effects) -> Iterator[effects.Effects]:
        member, N = self._length.member, acting.axial
        stations = tuple((x, N.at(x) if isinstance(N, Diagram) else N) for x in (0.0, member.length))
        offset = effects.of_actions(Actions("", axial_stations=stations, axes=self._framed.axes), member)
        for sign in (1.0, -1.0) if self._either_way else (1.0,):
            yield effects.summed([(1.0, acting), (sign, offset)])._replace(axial=N)

    def forces(self, reading: Reading, loadings: Sequence[Loading], rows: Sequence[int]) -> dict[Forces, int]:
        """Each with its row."""
        found = reading.diagrams(self._length.bars, rows, self._framed.side, self._noise)
        own = {
            forces: row for row, each in zip(rows, found, strict=True) for forces in self._settled(loadings[row], each)
        }
        return own | self._turned.forces(reading, loadings, rows) if self._turned else own
