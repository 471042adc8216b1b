"""How a member twists under a combination: once for each reading of what its file leaves open."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise, product

from steelcli.mechanics.diagram import Cubic, Diagram, value
from steelcli.mechanics.torsion.solver import Solver, warps
from steelcli.mechanics.torsion.solver import Twist as Twist
from steelcli.mechanics.torsion.torques import Twisting
from steelcli.model.loading import Torques
from steelcli.model.member import Member
from steelcli.model.section import MAJOR
from steelcli.model.steel import G

_BALANCED = 0.01  # of the largest twist: the two ends have turned alike


def _sum(terms: Sequence[tuple[float, Twist]]) -> Twist:
    if len(terms) == 1:
        return terms[0][1]
    return Twist(*(Diagram.sum([(k, twist[field]) for k, twist in terms]) for field in range(len(Twist._fields))))


def _integral(torque: Diagram, GIt: float) -> Diagram:
    """Of a torque that is straight between stations."""
    pieces: list[Cubic] = []
    reached = 0.0
    for (start, end), (a, b, _, _) in zip(pairwise(torque.xs), torque.pieces, strict=True):
        pieces.append((reached, a / GIt, b / (2 * GIt), 0.0))
        reached = value(pieces[-1], end - start)
    return Diagram(torque.xs, pieces)


def _implied(torque: Diagram) -> Torques:
    """The torques that give this diagram. What enters between two stations is put halfway, which warps it most."""
    points = [(x, -torque.rise_at(x)) for x in torque.xs[1:]]
    for (start, end), piece in zip(pairwise(torque.xs), torque.pieces, strict=True):
        points.append(((start + end) / 2, -piece[1] * (end - start)))
    return Torques(points=tuple(point for point in points if point[1]))


class Twister:
    def __init__(self, member: Member) -> None:
        self._member = member

    @cached_property
    def _held(self) -> Solver:
        return Solver(self._member)

    @cached_property
    def _determinate(self) -> Solver:
        return Solver(self._member, determinate=True)

    def _from_a_held_end(self, twist: Twist) -> Iterator[Twist]:
        """A table gives how far one end turns from the other, and not which of them stays."""
        member, phi, L = self._member, twist.phi, self._member.length
        stays = [x for x, end in zip((0.0, L), member.lateral_ends, strict=True) if end != "free"]
        stays = stays or [each.at for each in member.supports_in(MAJOR)]
        turned = sorted({phi.at(x) for x in stays})
        if turned[-1] - turned[0] < _BALANCED * abs(phi.peak()[1]):
            turned = turned[:1]
        for each in turned:
            yield twist._replace(phi=Diagram.sum([(1.0, phi), (-each, Diagram.straight(L, 1.0, 1.0))]))

    def _of_table(self, torque: Diagram, envelope: bool) -> Iterator[Twist]:
        """As St Venant's alone, which most frame programs suppose; then with the warping that it implies."""
        member, L, peak = self._member, self._member.length, abs(torque.peak()[1])
        diagrams = [torque]
        if envelope:
            reversing = Diagram.through([(0.0, peak), (L / 2, peak), (L / 2, -peak), (L, -peak)])
            diagrams = [Diagram.straight(L, peak, peak), reversing]
        nothing, restrained = Diagram.straight(L, 0.0, 0.0), {"fixed", "warping-fixed"} & set(member.lateral_ends)
        for each in diagrams:
            alone = Twist(_integral(each, G * member.section.It), each, nothing, nothing, nothing)
            yield from self._from_a_held_end(alone)
            low, high = each.extremes()
            if warps(member.section) and (restrained or low[1] != high[1]):
                yield from self._from_a_held_end(self._determinate.twist(_implied(each)))

    def parts(self, twisting: Twisting) -> list[list[Twist]]:
        """The readings of each thing that twists it, alone."""
        found = [[self._held.twist(each)] for each in twisting.loads]
        return [*found, list(self._of_table(twisting.internal, twisting.envelope))] if twisting.internal else found

    def readings(self, twisting: Twisting) -> list[Twist]:
        first, *others = self.parts(twisting)
        either_way = [list(product((1.0, -1.0), each)) for each in others]
        return [_sum(terms) for terms in product([(1.0, each) for each in first], *either_way)]

    def influences(self, parts: Sequence[Twisting | None]) -> Iterator[list[float]]:
        """For each twist, torque and bimoment that can govern: what each part of a load adds to it."""
        bays, nothing = self._member.bays, Diagram.straight(self._member.length, 0.0, 0.0)
        places = {x for a, b in pairwise(bays) for x in (a + 1.0, (a + b) / 2, b - 1.0)}
        for loads in ([part and part.applied for part in parts], [part and part.sideways for part in parts]):
            twists = [self._held.twist(each) if each else Twist(*[nothing] * 5) for each in loads]
            for diagrams in ([t.phi for t in twists], [t.Tt for t in twists], [t.B for t in twists]):
                for x in sorted(places | {diagram.peak()[0] for diagram in diagrams}) if any(loads) else ():
                    yield [diagram.larger_at(x) for diagram in diagrams]
