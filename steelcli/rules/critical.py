"""The critical moment that a member is checked with: analysed, given, or from the closed formula."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf, pi, sqrt
from typing import TYPE_CHECKING, Literal

from steelcli.equations import Inertia, Length, Moment, Warping, equation, noted
from steelcli.mechanics import stability
from steelcli.mechanics.columns import three_factor_mcr
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import Plane, bare_readings
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import E, G
from steelcli.rules.lengths import longest_stretch, section_holds

if TYPE_CHECKING:
    from steelcli.mechanics.stability.beam import Beam
    from steelcli.mechanics.stability.critical import Loading

_UNIFORM_MOMENT = 1e6  # of any size
_GIVEN_MARGIN = 1.1  # a given Mcr this far above the analysis is pointed out


_ANALYSED = say("by eigenvalue analysis of the whole member, with its moments, load heights and restraints")
_UNIFORM = say("by the same analysis, under a uniform moment")
_CENTRED = say("by the same analysis, with the loads at the shear centre")
_GIVEN = say("as given")
_BETWEEN = say("the longest stretch between restraints, doubled where it ends free")


@equation("")
def _moment_factor(Mcr_c: Moment, Mcr_0: Moment) -> float:
    """What the diagram's shape gains on a uniform moment."""
    C1 = Mcr_c / Mcr_0
    return C1


@equation("")
def _under_uniform_moment(Mcr: Moment, C1: float) -> Moment:
    """From a typed Mcr."""
    Mcr_0: Moment = Mcr / max(1, C1)
    return Mcr_0


@equation("", say("between forks, for the same critical moment under a uniform moment"))
def _equivalent_length(Mcr_0: Moment, Iz: Inertia, It: Inertia, Iw: Warping) -> Length:
    """The uniform moment's closed form, solved for the length."""
    l: Length = pi / Mcr_0 * sqrt(E * Iz * (G * It + sqrt((G * It) ** 2 + 4 * Iw / Iz * Mcr_0**2)) / 2)
    return l


# An analysis besides that of Mcr: of a uniform moment with this sign; or of some forces, either with their loads at
# the shear centre, or with their compression.
Sought = int | tuple[Literal["centred", "compressed"], Forces]


class Lateral:
    def __init__(self, member: Member, assume: Callable[[Phrase], None]) -> None:
        self._member, self._assume = member, assume
        section = member.section
        round_or_square = (
            section.shape != "I" and section.doubly_symmetric and section.I[MINOR] > 0.999 * section.I[MAJOR]
        )
        self.immune = round_or_square or member.spaced  # whose chords are checked instead
        self._solved: dict[Forces, float] = {}
        self._factors: dict[Sought, float] = {}

    @staticmethod
    def solve_together(members: "Iterable[tuple[Lateral, Sequence[Forces]]]") -> None:
        """Analyse ahead all that `mcr` will be asked for, which is far faster than one by one."""
        wanted = [
            (lateral, forces, reading)
            for lateral, combinations in members
            for forces in combinations
            if forces not in lateral._solved and lateral.can_analyse(forces)
            for reading in lateral._readings(forces)
        ]
        if wanted:
            moments = stability.critical.critical_moments([(lateral.beam, plane) for lateral, _, plane in wanted])
            for (lateral, forces, _), Mcr in zip(wanted, moments, strict=True):
                lateral._solved[forces] = min(Mcr, lateral._solved.get(forces, inf))

    @staticmethod
    def seek_together(sought: "Sequence[tuple[Lateral, Sought]]") -> None:
        """Likewise for the other analyses."""
        wanted = [(lateral, each, loading) for lateral, each in sought for loading in lateral._loadings(each)]
        factors = stability.critical.critical_factors([(lateral.beam, loading) for lateral, _, loading in wanted])
        for (lateral, each, _), factor in zip(wanted, factors, strict=True):
            lateral._factors[each] = min(factor, lateral._factors.get(each, inf))

    def _loadings(self, sought: Sought) -> "list[Loading]":
        loading, L = stability.critical.Loading, self._member.length
        if sought in self._factors:
            return []
        if isinstance(sought, int):
            return [loading(Plane(Diagram.straight(L, sought * _UNIFORM_MOMENT, sought * _UNIFORM_MOMENT)))]
        way, forces = sought
        if way == "centred":
            return [loading(Plane(forces.moment(MAJOR)))]
        return self._compressed(forces, Diagram.straight(L, forces.compression, forces.compression))

    def _compressed(self, forces: Forces, N: Diagram) -> "list[Loading]":
        planes = self._readings(forces) if forces.M[MAJOR] else [Plane(Diagram.straight(forces.length, 0.0, 0.0))]
        return [stability.critical.Loading(plane, N) for plane in planes]

    def _factor(self, sought: Sought) -> float:
        if sought not in self._factors:
            self.seek_together([(self, sought)])
        return self._factors[sought]

    def solved(self, forces: Forces) -> float | None:
        """The analysed Mcr, if it is found already and no typed value replaces it."""
        return None if self._member.ltb.c1 or self._member.ltb.mcr else self._solved.get(forces)

    @cached_property
    def beam(self) -> "Beam":
        return stability.critical.Beam(self._member)

    def mcr(self, forces: Forces) -> float:
        """Infinite where nothing can buckle."""
        member, plane = self._member, forces.planes[MAJOR]
        if not plane or not forces.M[MAJOR] or self.immune:
            return inf
        if member.held_all_along:
            if member.ltb.prevented and -1 in forces.signs[MAJOR]:
                self._assume(say("ltb: prevented is taken to hold the bottom flange too, which is compressed."))
            return inf
        if member.ltb.c1:
            return self._by_formula(plane, noted(member.ltb.c1, "C1", _GIVEN))
        analysed = self.analysed(forces)
        if member.ltb.mcr and member.ltb.mcr > _GIVEN_MARGIN * analysed:
            self._assume(say("Mcr is taken as given, though it is above what the analysis finds for these restraints."))
        return noted(member.ltb.mcr or analysed, "Mcr", _GIVEN if member.ltb.mcr else _ANALYSED, Moment)

    def _by_formula(self, plane: Plane, c1: float) -> float:
        height = max(
            (*plane.leverage, abs(plane.unsigned_height or 0)) if plane.unsigned else plane.leverage, default=0
        )
        c2 = self._member.ltb.c2
        if c2 is None and height > 0:
            # Silence must not drop a destabilising load: this is the largest C2 in the tables, over its C1.
            c2 = 1.25 * c1
            self._assume(say("C2 is not given, and is taken as {0:.2f}, which is safe for any load.", c2))
        return three_factor_mcr(self._member.section, self.length(), c1, c2 or 0.0, height)

    def can_analyse(self, forces: Forces) -> bool:
        """Whether it can buckle, and is described well enough for the analysis to say when."""
        member, plane = self._member, forces.planes[MAJOR]
        if self.immune or member.held_all_along or not plane or not forces.M[MAJOR]:
            return False
        # A typed C1 may stand for a diagram, and its length for restraints, that the file does not give.
        return not member.ltb.c1 or not (plane.unsigned or self.length() < self._between_holds() * (1 - 1e-3))

    def _between_holds(self) -> float:
        return longest_stretch(self._member, section_holds(self._member))

    def _readings(self, forces: Forces) -> list[Plane]:
        plane = forces.planes[MAJOR]
        return [plane, *bare_readings(plane, self._member)] if plane else []

    def analysed(self, forces: Forces) -> float:
        """Mcr by analysis, whatever is typed."""
        if forces not in self._solved:
            readings = [(self.beam, plane) for plane in self._readings(forces)]
            self._solved[forces] = min(stability.critical.critical_moments(readings))
        return self._solved[forces]

    @cached_property
    def critical_force(self) -> float:
        """The lowest compression under which it bends sideways or twists, with the restraints as described."""
        return stability.critical.critical_force(self.beam)

    def with_compression(self, forces: Forces, N: Diagram | None = None) -> float:
        """αcr by analysis, under the moments and a compression together: by default the largest, all along."""
        if not N:
            return self._factor(("compressed", forces))
        return min(stability.critical.critical_factors([(self.beam, each) for each in self._compressed(forces, N)]))

    def mode(self, forces: Forces) -> tuple[tuple[float, float, float], ...]:
        critical, plane = stability.critical, forces.planes[MAJOR]
        return critical.mode(self.beam, critical.Loading(plane)) if plane else ()

    def _under_uniform_moment(self, forces: Forces) -> float:
        Mcr_0 = _UNIFORM_MOMENT * min(map(self._factor, forces.signs[MAJOR]))
        return noted(Mcr_0, "Mcr_0", _UNIFORM, Moment)

    def c1(self, forces: Forces) -> float:
        """What the diagram's shape gains. With unequal flanges, not what is gained by compressing the larger."""
        if self._member.ltb.c1:
            return noted(self._member.ltb.c1, "C1", _GIVEN)
        if self._member.section.wagner and len(forces.signs[MAJOR]) > 1:
            return min(self._over_uniform(forces), self._without_wagner._over_uniform(forces))
        return self._over_uniform(forces)

    @cached_property
    def _without_wagner(self) -> "Lateral":
        return Lateral(self._member._replace(section=replace(self._member.section, wagner=0.0)), self._assume)

    def _over_uniform(self, forces: Forces) -> float:
        """Mcr with the loads at the shear centre, over Mcr under a uniform moment."""
        centred = self._factor(("centred", forces)) * abs(forces.moment(MAJOR).peak()[1])
        uniform = self._under_uniform_moment(forces)
        return (
            _moment_factor(noted(centred, "Mcr_c", _CENTRED, Moment), uniform)
            if centred < inf and uniform < inf
            else 1.0
        )

    def uniform(self, forces: Forces) -> float:
        """Mcr under a uniform moment, with the same restraints."""
        ltb = self._member.ltb
        if ltb.c1:
            return three_factor_mcr(self._member.section, self.length(), 1.0, 0.0, 0.0)
        if ltb.mcr:
            return _under_uniform_moment(ltb.mcr, self._over_uniform(forces))
        return self._under_uniform_moment(forces)

    def length(self, forces: Forces | None = None) -> float:
        """The longest stretch between restraints of the section; with `forces`, of the compressed flange too."""
        member = self._member
        holds = section_holds(member)
        if forces:
            holds += [at for at, level in member.restraints if at is not None and level == compressed_side(forces, at)]
        if member.ltb.length:
            return noted(member.ltb.length, "l", _GIVEN, Length)
        return noted(longest_stretch(member, holds), "l", _BETWEEN, Length)

    def buckle_length(self, forces: Forces) -> float:
        """The length that a code's formulas are written for. Whatever else raises Mcr shortens it too."""
        member, section, between = self._member, self._member.section, self.length(forces)
        counted = (
            at is not None and holds in ("section", compressed_side(forces, at)) for at, holds in member.restraints
        )
        plain = not (member.springs or member.ltb.mcr or member.ltb.ends) and all(counted)
        if plain or member.ltb.c1 or not section.doubly_symmetric or (uniform := self.uniform(forces)) == inf:
            return between
        equivalent = _equivalent_length(uniform, section.I[MINOR], section.It, section.Iw)
        return equivalent if equivalent < 0.999 * between else between


def compressed_side(forces: Forces, x: float) -> str:
    return "top" if forces.moment(MAJOR).larger_at(x) > 0 else "bottom"
