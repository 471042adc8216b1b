"""A member as the stability model sees it: its sections and restraints, on a unit length and depth."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil, floor, log2, pi, sqrt

import numpy as np

from steelcli.mechanics.columns import euler, uniform_mcr
from steelcli.mechanics.plane import Plane, height_of
from steelcli.mechanics.stability import varying
from steelcli.mechanics.stability.basis import TWIST, Basis, Hold
from steelcli.mechanics.stability.elements import Mesh
from steelcli.mechanics.stability.energy import Foundation, Profile
from steelcli.mechanics.stability.meshing import mesh_for
from steelcli.model.member import Member, Spring
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import E, G

_MOST_CORNERS = 8  # of one kind, in one span
_MOST_WAVES = 64
_FORKS = {end: (Hold(end, 0.0), Hold(end, TWIST)) for end in (0.0, 1.0)}
_RIGID = 1e4  # times the Euler load: the shear stiffness that stands for a rigid restraint along a sloping flange


class Beam:
    """Ready for any loads. `also` are holds beyond the member's own, and `axis` is the one that it bends about."""

    def __init__(self, member: Member, also: tuple[Hold, ...] = (), axis: int = MINOR) -> None:
        self.member, self.axis = member, axis
        section, L, h = member.section, member.length, member.section.h
        self.length, self.depth = L, h
        self._bays, span = member.bays, member.longest_bay
        self.usual_moment, self.usual_force = float(uniform_mcr(section, span)), float(euler(section.I[axis], span))
        self._springs = list(member.springs)
        self.holds = (*(self._restraints() if member.restraints else ()), *self._ends(), *also)
        places = [each.at for each in member.restraints] + [each.at for each in member.springs]
        self._held_points = tuple([round(at / L, 9) for at in places if at is not None])
        self._layer = sqrt(E * section.Iw / (G * section.It)) / L
        # A flange held all along, or a larger one, lets the member buckle in a short stretch alone.
        self.local = bool(section.wagner or member.variation) or None in places
        self.plain = not (self._springs or member.variation)  # `prismatic` then says all about it
        y0, z0 = section.shear_centre
        self.prismatic = Profile(
            E * section.I[axis] * h**2 / L**3,
            G * section.It / L,
            E * section.Iw / L**3,
            section.wagner / h,
            ((section.I[MAJOR] + section.I[MINOR]) / section.A + y0**2) / h**2,
            -z0 / h,
        )

    def height(self, level: str, x: float, before: bool = False) -> float:
        """Over the depth. A prismatic member's axis is its line of shear centres."""
        if not (variation := self.member.variation):
            return height_of(level, self.member.section) / self.depth
        here = variation.elastic(x, before)
        return {"top": here.top, "bottom": here.bottom, "centre": here.shear_centre}[level] / self.depth

    def _restraints(self) -> Iterator[Hold]:
        variation = self.member.variation
        for at, holds in self.member.restraints:
            place = None if at is None else round(at / self.length, 9)
            if holds == "section":
                yield from (Hold(place, 0.0), Hold(place, TWIST))
                continue
            places = (at,) if at is not None else variation.knots if variation else (0.0,)
            heights = {round(self.height(holds, x, before), 9) for x in places for before in {False, at is None}}
            if len(heights) == 1:
                yield Hold(place, heights.pop())
            else:
                self._springs.append(Spring(None, holds, _RIGID * self.usual_force))

    def _ends(self) -> list[Hold]:
        found: list[Hold] = []
        first, last = self.member.lateral_ends
        for place, end in ((0.0, first), (1.0, last)):
            if end != "free":
                found += _FORKS[place]
            if end in ("lateral-fixed", "fixed"):
                found.append(Hold(place, self.height("centre", place * self.length), slope=True))
            if end in ("warping-fixed", "fixed"):
                found.append(Hold(place, TWIST, slope=True))
        return found

    def profile(self, basis: Basis) -> Profile:
        variation = self.member.variation
        return varying.profile(variation, basis, self.length, self.depth, self.axis) if variation else self.prismatic

    def foundations(self, basis: Basis) -> tuple[Foundation, ...]:
        L, h, found = self.length, self.depth, []
        for level in dict.fromkeys(spring.level for spring in self._springs):
            bounds = np.array([(self.height(level, a * L), self.height(level, b * L, True)) for a, b in basis.bounds])
            slopes = np.diff(bounds) / np.diff(basis.bounds)
            heights = bounds[:, :1] + slopes * (basis.xs - basis.bounds[:, :1])
            sideways, rotation = np.zeros((2, *bounds.shape))
            for spring in (each for each in self._springs if each.level == level):
                if spring.at is None:
                    found.append(Foundation(True, heights, slopes, spring.sideways * h**2 / L, spring.rotation * L))
                else:
                    nearest = np.abs(basis.bounds - spring.at / L).argmin()
                    sideways.flat[nearest] += spring.sideways * h**2
                    rotation.flat[nearest] += spring.rotation
            found.append(Foundation(False, bounds, 0.0, sideways, rotation))
        return tuple(found)

    def _waves(self) -> int:
        """How many half waves a buckle can have, on a foundation that resists twist."""
        section = self.member.section
        rotation = sum(spring.rotation for spring in self._springs if spring.at is None)
        rigidity = E * (section.Iw + section.I[MINOR] * self.depth**2 / 4)
        return min(_MOST_WAVES, ceil(self.length / pi * (rotation / rigidity) ** 0.25))

    def _of_one_span(self, plane: Plane) -> tuple[list[float], list[float]]:
        """Where the diagram needs a node, and at which of those the rate of twist turns sharply."""
        moment = plane.moment
        corners: list[float] = []
        sharp: list[float] = []
        if len(moment.xs) > 2:
            corners += moment.jumps()[:_MOST_CORNERS]
            kinks = moment.kinks()
            if self._layer >= 0.05 and all(holds == "section" for _, holds in self.member.restraints):
                # A lone element follows a kink well enough, unless the diagram turns steeply there.
                steep = 4.5 * abs(moment.peak()[1]) / self.length
                kinks = [kink for kink in kinks if abs(kink[1]) > steep]
            at_kinks = [x for x, _ in sorted(kinks, key=lambda kink: -abs(kink[1]))[:_MOST_CORNERS]]
            corners += at_kinks
            sharp += at_kinks if plane.raised_points else []
        if self.local:
            peaks = [x for x, _ in moment.extremes()]
            corners += [*moment.zeros()[:_MOST_CORNERS], *peaks]
            sharp += [*peaks, *moment.jumps()[:_MOST_CORNERS]]
        return corners, sharp

    def _of_several_spans(self, plane: Plane) -> tuple[list[float], list[float]]:
        """Likewise, from where the loads stand alone, so that all their patterns share one mesh."""
        corners: list[float] = []
        for start, end in pairwise(self._bays):
            breaks = [x for x in plane.moment.xs if start < x < end]
            corners += breaks[:: 1 + len(breaks) // _MOST_CORNERS]
        sharp = corners.copy() if plane.raised_points else []
        parts = 4 if self.local else 1 + ("free" in self.member.lateral_ends and len(self._bays) < 5)
        corners += [a + (b - a) * step / parts for a, b in pairwise(self._bays) for step in range(1, parts)]
        return corners, sharp

    def mesh(self, plane: Plane) -> Mesh:
        L, ends, variation = self.length, self.member.lateral_ends, self.member.variation
        corners, sharp = self._of_several_spans(plane) if len(self._bays) > 2 else self._of_one_span(plane)
        graded: tuple[float, ...] = ()
        if self._layer * L / self.member.longest_bay < 1 / 16:
            fixed = [x for x, end in zip((0.0, 1.0), ends, strict=True) if end in ("warping-fixed", "fixed")]
            graded = (*self._held_points, *fixed, *(round(x / L, 9) for x in sharp))
        layer = 2.0 ** floor(log2(max(self._layer, 1e-4))) if graded else 1.0
        bays = variation.knots[1:-1] + self._bays[1:-1] if variation else self._bays[1:-1]
        parts = max(4, self._waves()) if self.local else 2 if "free" in ends else 1
        rich = len(plane.moment.xs) > 2 + len(corners) or (len(self._bays) > 2 and not self.local)
        return mesh_for(
            (*[round(x / L, 9) for x in bays], *self._held_points),
            tuple(sorted([round(x / L, 9) for x in corners])) if corners else (),
            graded,
            layer,
            parts,
            rich,
        )
