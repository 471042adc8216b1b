"""A structure's member as the lengths that are checked one by one, and how the structure holds each."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import inf, pi, sqrt
from typing import NamedTuple

from steelcli.checking.structures.ultimate import Ultimate
from steelcli.mechanics import stability
from steelcli.mechanics.frames.layout import Layout, inertia
from steelcli.mechanics.frames.plastic import Hinge
from steelcli.mechanics.frames.runs import CORNER, alignment, in_line, parallel
from steelcli.model.member import Buckling, Ltb, Member, Restraint
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import MAJOR, MINOR, TORSIONAL
from steelcli.model.steel import E
from steelcli.model.structure import Framed
from steelcli.rules.lengths import sideways_length

_AT_NODE = 1e-3  # mm
_BETWEEN = say("between the points that hold it in the structure's plane")
_FROM_ALPHA = say("from the structure's critical factor αcr, under this combination")
_WITH_HINGES = say("from the structure's critical factor under this combination, with its plastic hinges as pins")
_HELD_NODES = say("between the nodes that are held out of the structure's plane")


class Length(NamedTuple):
    """A member, or a part of it between two nodes that hold it every way."""

    member: Member  # on its own x, without its buckling length in the plane unless that is typed
    bars: list[int]
    origin: float  # x of its start, on the whole member
    loose: tuple[Phrase, ...]  # why it cannot be verified out of the plane
    shared: tuple[Phrase, ...]  # why its web cannot be verified at a support


def _can_be_cut(member: Member) -> bool:
    """Whether all that is typed of it would mean the same for each part."""
    placed = member.variation or member.web or member.springs or any(member.eccentricity)
    typed = any(given and given.length for given in member.buckling)
    return not (placed or typed) and member.ltb._replace(prevented=False) == Ltb()


def _cuts(ultimate: Ultimate, index: int, framed: Framed) -> list[int]:
    """The ranks of the nodes that bound its lengths. An overhang stays with its back span."""
    bars, stretch_of = ultimate.layout.bars_of[index], ultimate.holding.stretch_of
    held = [rank for rank, node in enumerate(framed.nodes) if node in ultimate.structure.held]
    inner = [rank for rank in held[1:-1] if stretch_of[bars[rank - 1]] is not stretch_of[bars[rank]]]
    return [0, *(inner if _can_be_cut(framed.member) else ()), len(bars)]


def _part(member: Member, start: float, end: float) -> Member:
    if (start, end) == (0, member.length):
        return member
    restraints = [each for each in member.restraints if each.at is None or start < each.at < end]
    return member._replace(
        length=end - start,
        restraints=tuple(each if each.at is None else each._replace(at=each.at - start) for each in restraints),
        hinges=tuple(x - start for x in member.hinges if start <= x <= end),
    )


class _Sideways:
    """How one length is held out of the plane."""

    def __init__(self, ultimate: Ultimate, framed: Framed, member: Member, ranks: range) -> None:
        self._layout, self._structure, self._framed, self._member = ultimate.layout, ultimate.structure, framed, member
        self._nodes = {framed.at[rank] - framed.at[ranks[0]]: framed.nodes[rank] for rank in ranks}
        self._holds = {x for x, node in self._nodes.items() if node in self._structure.held}
        self._inner = self._holds - {0.0, member.length}
        self._holds |= {at for at, holds in member.restraints if holds == "section" and at is not None}
        self._tips = [x for x in (0.0, member.length) if x not in self._holds and len(self._bars_at(x)) == 1]

    def _bars_at(self, x: float) -> list[int]:
        return self._layout.bars_at[self._layout.number[self._nodes[x]]]

    def _end(self, x: float) -> str:
        if x in self._tips:
            return "free"
        base = self._structure.supports.get(self._nodes[x])
        is_root = self._tips and (len(self._holds | {x}) < 2 or (base and base.rotation == inf))
        return "lateral-fixed" if is_root else "fork"

    def _ends(self) -> tuple[str, str] | None:
        member = self._member
        if member.ltb.ends or not self._tips or (len(self._tips) == 2 and len(self._holds) < 2):
            return member.ltb.ends
        return self._end(0.0), self._end(member.length)

    def member(self) -> Member:
        member, axis = self._member, self._framed.axis
        buckling, ends = list(member.buckling), self._ends()
        at_nodes = [Restraint(x, "section") for x in sorted(self._inner)]
        if axis == MINOR:
            length = sideways_length(member._replace(restraints=tuple(at_nodes), ltb=Ltb(ends=ends)))
            for mode in (MAJOR, TORSIONAL):
                buckling[mode] = buckling[mode] or Buckling(length, source=_HELD_NODES, partial=bool(self._inner))
            return member._replace(buckling=(buckling[0], buckling[1], buckling[2]))
        restraints = [each for each in member.restraints if each.at not in self._inner] + at_nodes
        # Between two forks and nothing else, the analysis would only find Euler's length.
        if not buckling[MINOR] and (restraints or member.springs or ends) and (None, "section") not in restraints:
            buckling[MINOR] = Buckling(analysed=True)
        return member._replace(
            buckling=(buckling[0], buckling[1], buckling[2]),
            restraints=tuple(restraints),
            ltb=member.ltb._replace(ends=ends),
        )

    def loose(self) -> tuple[Phrase, ...]:
        member = self._member
        across = (member.buckling[mode] for mode in (1 - self._framed.axis, TORSIONAL)[: 2 - member.section.closed])
        prevented = member.ltb.prevented and all(given and given.length == 0 for given in across)
        if prevented or member.ltb.ends or (None, "section") in member.restraints:
            return ()
        found = []
        for x in (x for x in (0.0, member.length) if x not in self._tips):
            node = self._nodes[x]
            if x not in self._holds:
                found.append(
                    say(
                        "nothing holds its end {0} out of the plane: name that node in held if something does, "
                        "or write one member through it",
                        node,
                    )
                )
            elif self._end(x) == "lateral-fixed" and self._continues(x):
                found.append(say("it overhangs from {0}: write it as one member with the span behind it", node))
            elif self._end(x) == "lateral-fixed" and self._is_cranked(x):
                found.append(
                    say(
                        "it overhangs from a crank at {0}, where only the span behind it keeps it from swinging "
                        "sideways: hold its tip, or give ltb.ends and its minor buckling length",
                        node,
                    )
                )
        if len(self._tips) == 2 and len(self._holds) < 2:
            found.append(say("it can turn out of the plane about one point: name a second node in held"))
        return tuple(found)

    def _has_a_fixed_base(self, x: float) -> bool:
        base = self._structure.supports.get(self._nodes[x])
        return bool(base and base.rotation == inf)

    def _is_cranked(self, x: float) -> bool:
        """Whether this end joins just one other member, at a slight turn, and nothing else fixes it."""
        bars = self._bars_at(x)
        slight = len(bars) == 2 and alignment(self._layout, self._layout.number[self._nodes[x]], *bars) > CORNER
        return slight and not self._has_a_fixed_base(x)

    def _continues(self, x: float) -> bool:
        """Whether another member carries straight on from this end, which nothing else fixes."""
        layout, node = self._layout, self._layout.number[self._nodes[x]]
        own = next(
            bar
            for bar in self._bars_at(x)
            if layout.structure.members[layout.bars[bar].member].member.name == self._member.name
        )
        others = (other for other in self._bars_at(x) if other != own)
        return not self._has_a_fixed_base(x) and any(in_line(layout, node, (own, other)) for other in others)


def _borne_nodes(layout: Layout, bars: list[int]) -> dict[float, int]:
    """By x on their member: those where a support holds the bars across their length."""
    ends = {
        x: node
        for bar in map(layout.bars.__getitem__, bars)
        for x, node in zip((bar.start, bar.end), bar.nodes, strict=True)
    }
    across = abs(layout.across[bars[0]]) > 0.5
    return {x: node for x, node in ends.items() if (layout.supported[node, :2] & across).any()}


def _shared_supports(layout: Layout, bars: list[int], nodes: Iterable[int]) -> Iterator[Phrase]:
    """A web's check takes the reaction from its member's own shear and loads. A pinned splice has two bearings."""
    for node in nodes:
        own = next(bar for bar in layout.bars_at[node] if bar in bars)
        for other in (bar for bar in layout.bars_at[node] if bar not in bars and not layout.ties[bar]):
            if not (parallel(layout, own, other) and (layout.is_pinned(own, node) or layout.is_pinned(other, node))):
                yield say(
                    "{0} also bears on the support {1}: write one member through that node, "
                    "or check the joint apart and remove web.support-bearing and the end post's plate",
                    layout.structure.members[layout.bars[other].member].member.name,
                    layout.names[node],
                )


def bears_on_supports(member: Member) -> bool:
    """Whether its web, or its end posts, are checked under the reactions."""
    return bool(member.web and (member.web.support_bearing or (member.web.end_post and member.web.end_post.plate)))


def lengths_of(ultimate: Ultimate, index: int, framed: Framed) -> list[Length]:
    found, bars = [], ultimate.layout.bars_of[index]
    for first, last in pairwise(_cuts(ultimate, index, framed)):
        part = _part(framed.member._replace(deflection=None), framed.at[first], framed.at[last])
        own, shared = bars[first:last], tuple[Phrase, ...]()
        if len(own) > 1 or part.web:
            borne = _borne_nodes(ultimate.layout, own)
            inner = (x - framed.at[first] for x in borne if framed.at[first] < x < framed.at[last])
            part = part._replace(inner_supports=tuple(inner))
            if bears_on_supports(part):
                shared = tuple(_shared_supports(ultimate.layout, own, borne.values()))
        sideways = _Sideways(ultimate, framed, part, range(first, last + 1))
        found.append(Length(sideways.member(), own, framed.at[first], sideways.loose(), shared))
    return found


def _alike(layout: Layout, first: int, second: int) -> bool:
    """Whether two bars could be parts of one member."""
    one, other = (layout.structure.members[layout.bars[bar].member].member.section for bar in (first, second))
    return one == other and parallel(layout, first, second)


def continuations(ultimate: Ultimate, length: Length) -> list[int]:
    """The bars of other members that could have been written as one with it, and buckle with it."""
    together = {bar for each in length.bars for bar in ultimate.holding.stretch_of[each].bars} - set(length.bars)
    return [bar for bar in together if _alike(ultimate.layout, length.bars[0], bar)]


def hinges_on(layout: Layout, length: Length, hinges: Iterable[Hinge]) -> tuple[float, ...]:
    """On its own x. A hinge on a node belongs to both sides of it, however the member is cut there."""
    L, found = length.member.length, []
    ends = (0.0, length.bars[0], 0), (L, length.bars[-1], 1)
    for hinge in hinges:
        if hinge.bar in length.bars:
            x = hinge.x - length.origin
            found.append(0.0 if x < _AT_NODE else L if x > L - _AT_NODE else x)
            continue
        other = layout.bars[hinge.bar]
        nodes = [
            node for node, x in zip(other.nodes, (other.start, other.end), strict=True) if abs(hinge.x - x) < _AT_NODE
        ]
        found += [
            x
            for x, bar, end in ends
            if layout.bars[bar].nodes[end] in nodes
            and not layout.bars[bar].pins[end]
            and _alike(layout, bar, hinge.bar)
        ]
    return tuple(dict.fromkeys(found))


class InPlane:
    """The buckling length of one length of a member, in the structure's plane."""

    def __init__(self, ultimate: Ultimate, length: Length) -> None:
        self._ultimate, holding = ultimate, ultimate.holding
        stretches = list(dict.fromkeys(holding.stretch_of[bar] for bar in length.bars))
        self._framed = ultimate.structure.members[ultimate.layout.bars[length.bars[0]].member]
        self._shortest = max(stretch.shortest for stretch in stretches)
        self._longest = max(stretch.longest for stretch in stretches)
        # A moment factor is for the diagram of one whole stretch.
        partial = (
            len(stretches) > 1 or len(stretches[0].bars) > len(length.bars) or self._shortest < self._longest < inf
        )
        self.usual = Buckling(self._shortest, source=_BETWEEN, partial=partial)
        self._sways = ultimate.lengths_from_alpha_cr and any(stretch.sways for stretch in stretches)
        self.follows_alpha_cr = ultimate.lengths_from_alpha_cr and not holding.links[length.bars[0]]
        if self.follows_alpha_cr:
            self._shortest, self._longest = 0.0, inf
        self._EI = self._rigidity() if self._shortest < self._longest else 0.0

    def _rigidity(self) -> float:
        """That of the prismatic strut that buckles as the member does between pins."""
        member = self._framed.member
        if not member.variation:
            return E * inertia(self._framed)
        return stability.critical.in_plane_force(member, ("fork", "fork")) * (member.length / pi) ** 2

    def under(self, row: int, compression: float) -> Buckling:
        if not (self._EI and compression):
            return self.usual
        critical = float(self._ultimate.alpha_hinged[row]) * compression
        if critical == inf:
            return self.usual
        length = pi * sqrt(self._EI / critical)
        if length <= self._shortest * 1.001:
            return self.usual
        if length >= self._longest:
            return self.usual._replace(length=self._longest)
        source = _FROM_ALPHA if self._ultimate.alpha_hinged[row] == self._ultimate.alpha_frame[row] else _WITH_HINGES
        return self.usual._replace(length=length, sway=self._sways, source=source)
