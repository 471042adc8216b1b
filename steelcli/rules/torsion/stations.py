"""The forces and the torsion that act together at one x, and the search for the worst x."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from steelcli.equations import Angle, Bimoment, Moment, noted
from steelcli.mechanics.deflection import grid
from steelcli.mechanics.forces import NOISE, Cut, Forces
from steelcli.mechanics.torsion.twist import Twist
from steelcli.model.member import Member
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR, MINOR

_STEPS = 12  # along each span
_HALVINGS = 3
_BESIDE = 1e-9  # of the length: either side of a jump
_ANALYSED = say("by first-order analysis of the twist, at this cross-section")
_HELD = say("from the restraints, which hold one level alone")


class Station(NamedTuple):
    """Torsion has no signs."""

    cut: Cut
    phi: float
    Tt: float
    Tw: float
    B: float
    Mz_r: float

    def explained(self) -> "Station":
        return Station(
            self.cut,
            noted(self.phi, "phi", _ANALYSED, Angle),
            noted(self.Tt, "Tt", _ANALYSED, Moment),
            noted(self.Tw, "Tw", _ANALYSED, Moment),
            noted(self.B, "B", _ANALYSED, Bimoment),
            noted(self.Mz_r, "Mz_r", _HELD, Moment),
        )


def _searched(xs: Sequence[float], sizes: Sequence[float], size_at: Callable[[float], float]) -> float:
    """The worst of these places, or a worse one between it and its neighbours."""
    L, x = xs[-1], xs[sizes.index(size := max(sizes))]
    before, after = max(bisect_left(xs, x - 1e-4 * L) - 1, 0), min(bisect_right(xs, x + 1e-4 * L), len(xs) - 1)
    step = max(x - xs[before], xs[after] - x)
    for _ in range(_HALVINGS):
        step /= 2
        for trial in [each for each in (x - step, x + step) if 0 < each < L]:
            if (found := size_at(trial)) > size * (1 + 1e-9):
                x, size = trial, found
    return x


class Stations:
    def __init__(self, member: Member, forces: Forces, twist: Twist) -> None:
        self._forces, self.twist, L = forces, twist, member.length
        self._noise = max(NOISE, 1e-6 * abs(twist.Tt.peak()[1]))
        jumps = {*forces.breaks, *twist.Tt.jumps(), *twist.Tw.jumps()}
        places = {x for bay in pairwise(member.bays) for x in grid(*bay, _STEPS)}
        places |= {x for diagram in (*twist, forces.moment(MAJOR), forces.moment(MINOR)) for x, _ in diagram.extremes()}
        places = (places - jumps) | {x + side * _BESIDE * L for x in jumps for side in (-1, 1)}
        self._xs = sorted({min(max(x, 0.0), L) for x in places})

    @cached_property
    def all(self) -> list[Station]:
        return [self._at(x) for x in self._xs]

    def _held(self, Mz: float) -> float:
        return abs(Mz) if abs(Mz) > self._noise else 0.0

    def _at(self, x: float) -> Station:
        phi, Tt, Tw, B, Mz = self.twist
        cut = self._forces.cuts_at(x)[-1]._replace(x=round(x, 3))
        return Station(cut, abs(phi.at(x)), abs(Tt.at(x)), abs(Tw.at(x)), abs(B.at(x)), self._held(Mz.at(x)))

    def peaks(self) -> list[Station]:
        """Every force at its largest at once, in compression and in tension: no cross-section has more."""
        forces = self._forces
        phi, Tt, Tw, B, Mz = (abs(diagram.peak()[1]) for diagram in self.twist)
        M, V = (forces.M[MAJOR], forces.M[MINOR]), (forces.V[MAJOR], forces.V[MINOR])
        axials = {forces.compression or -forces.tension, -forces.tension or forces.compression}
        return [Station(Cut(0.0, N, M, V), phi, Tt, Tw, B, self._held(Mz)) for N in axials]

    def worst(self, measure: Callable[[Station], float]) -> Station:
        x = _searched(self._xs, [measure(station) for station in self.all], lambda x: measure(self._at(x)))
        return self._at(x).explained()

    def largest_minor_moment(self) -> float:
        """Of those that the twist gives."""
        phi, My, Mz = self.twist.phi, self._forces.moment(MAJOR), self.twist.Mz

        def at(x: float) -> float:
            return abs(phi.at(x) * My.at(x)) + self._held(Mz.at(x))

        return at(_searched(self._xs, list(map(at, self._xs)), at))
