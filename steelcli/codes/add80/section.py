"""A cross-section under Additif 80: 5.12, chapter 4, and the holes of 8.2."""

from collections.abc import Callable, Iterator, Sequence
from math import hypot, inf, sqrt

from steelcli.codes.add80 import resistance, stability
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, compare, ratio
from steelcli.model.section import AXES, MAJOR, MINOR, Pair
from steelcli.rules import holes
from steelcli.rules.french.design import FrenchDesign
from steelcli.rules.hole_layout import tension_zones
from steelcli.rules.interplay import biaxial, carried_shears, largest_shear
from steelcli.rules.walls import PLATE_NAMES

_TENSION = Rule("section.tension", "Additif 80 4.2 and 8.22", "kN", "Np = Aeff·σe")
_COMPRESSION = Rule("section.compression", "Additif 80 4.2", "kN", "Np = A·σe")
_SHEAR = [Rule(f"section.shear.{axis}", "Additif 80 4.4", "kN", "Vp = 0.58·Av·σe") for axis in AXES]
_BENDING = [
    Rule(f"section.bending.{axis}", "Additif 80 4.3", "kNm", "W is plastic where 5.12 holds, else ψ·Wel; Mp = W·σe")
    for axis in AXES
]
_PLASTIC = Rule("section.combined", "Additif 80 4.5 and 4.6", "", resistance.FORMULA)
_LINEAR = Rule(
    "section.combined", "Additif 80 4.1", "", "(N/Np + Mx/Mpx + My/Mpy)/√(1 − v²), with v = V/Vp counted above 0.3"
)


class Add80Section(FrenchDesign):
    TELLS_HOLES_APART = True

    def plate_classes(self, forces: Forces) -> Sequence[PlateClass]:
        if not forces.compression and not any(forces.M):
            return ()
        # Tension that varies along the member is not counted on.
        N = forces.axial if isinstance(forces.axial, float) else forces.compression
        return self._plate_limits(N, forces.signs)

    def _plate_limits(self, N: float, signs: list[tuple[int, ...]]) -> list[PlateClass]:
        """5.12-4 is written for equal flanges: a larger one in tension compresses the web as an axial force does."""
        section, fy = self.section, self.fy
        found = stability.plate_limits(section, fy, N, signs)
        if section.symmetric[MAJOR] or not section.flanges or not signs[MAJOR]:
            return found
        top, bottom = (flange.b * flange.t for flange in section.flanges)
        in_web = max(
            resistance.web_force(N, bottom, top, fy) if sign > 0 else resistance.web_force(N, top, bottom, fy)
            for sign in signs[MAJOR]
        )
        web = PLATE_NAMES["web"]
        webs = [plate for plate in stability.plate_limits(section, fy, in_web, signs) if plate.plate == web]
        return webs + [plate for plate in found if plate.plate != web]

    def _compact(self, forces: Forces) -> bool:
        return all(plate.number == 1 for plate in self.plate_classes(forces))

    def _compact_in_bending(self, forces: Forces, axis: int) -> bool:
        signs = [forces.signs[each] if each == axis else () for each in (MAJOR, MINOR)]
        return all(plate.number == 1 for plate in self._plate_limits(0.0, signs))

    def _modulus(self, axis: int, compact: bool) -> float:
        section = self.section
        return section.Wpl[axis] if compact else min(section.Wpl[axis], self.adaptation(axis) * section.Wel[axis])

    def _holes_count(self, gross: float, lost: float) -> bool:
        """8.22 and 8.24."""
        if not self.member.holes or not self.net:
            return False
        if not self.member.holes.made:
            self.assume(say("The holes are taken as drilled; say made: punched otherwise."))
        return (gross - lost) / gross < resistance.least_net_share(
            self.fy, self.fu, self.member.holes.made == "punched"
        )

    def _net_modulus(self, axis: int, compact: bool) -> float:
        """The neutral axis stays that of the gross section."""
        W = self._modulus(axis, compact)
        zones = tension_zones(self.section, self.net, axis) if self.net else []
        losses = [
            zone.lost * (zone.plastic_lever if compact else W * zone.radius**2 / self.section.I[axis])
            for zone in zones
            if self._holes_count(zone.area, zone.lost)
        ]
        return max(W - max(losses, default=0.0), 0.0)

    def _tension_area(self) -> float:
        A = self.section.A
        return A - self.net.lost if self.net and self._holes_count(A, self.net.lost) else A

    def _shear_area(self, axis: int) -> float:
        return holes.net_shear_area(self.section, self.net, axis, self.section.shear_plates[axis])

    def _shares(self, forces: Forces, compact: bool) -> Callable[[Cut], tuple[float, Pair, Pair]]:
        """Each force at a cut over its own resistance."""
        Np, Nt = self.section.A * self.fy, self._tension_area() * self.fy if forces.tension else inf
        Mx, My = (self._net_modulus(axis, compact) * self.fy if forces.M[axis] else inf for axis in (MAJOR, MINOR))
        Vy, Vx = (0.58 * self._shear_area(axis) * self.fy for axis in (MAJOR, MINOR))
        return lambda cut: (
            cut.N / Np if cut.N > 0 else -cut.N / Nt,
            (ratio(cut.M[MAJOR], Mx), ratio(cut.M[MINOR], My)),
            (ratio(cut.V[MAJOR], Vy), ratio(cut.V[MINOR], Vx)),
        )

    def direct_stress(self, forces: Forces) -> Callable[[Cut], float]:
        shares = self._shares(forces, self._compact(forces))
        return lambda cut: shares(cut)[0] + sum(shares(cut)[1])

    def _single(self, forces: Forces) -> Iterator[Check]:
        fy = self.fy
        if forces.tension:
            yield compare(
                _TENSION, forces.tension, self._tension_area() * fy, {"Aeff": self._tension_area(), "sigma_e": fy}
            )
        if forces.compression:
            yield compare(_COMPRESSION, forces.compression, self.section.A * fy, {"A": self.section.A, "sigma_e": fy})
        for axis in (MAJOR, MINOR):
            if forces.V[axis]:
                area = self._shear_area(axis)
                x, V = largest_shear(self.section, forces, axis)
                yield compare(_SHEAR[axis], V, 0.58 * area * fy, {"Av": area, "sigma_e": fy}, x)
            if forces.M[axis]:
                W = self._net_modulus(axis, self._compact_in_bending(forces, axis))
                yield compare(_BENDING[axis], forces.M[axis], W * fy, {"W": W, "sigma_e": fy}, forces.x_moment[axis])

    def _combined(self, forces: Forces, compact: bool) -> Iterator[Check]:
        section = self.section
        acting = bool(forces.compression or forces.tension) + bool(forces.M[MAJOR]) + bool(forces.M[MINOR])
        plastic = compact and resistance.covers(section)
        shares = self._shares(forces, compact and (plastic or acting == 1 or section.circular))
        _, _, peak_shear = shares(Cut(0.0, 0.0, (0.0, 0.0), (forces.V[MAJOR], forces.V[MINOR])))
        thresholds = (0.6 if section.webs else 0.3, 0.6 if section.closed and section.webs else 0.3)
        if (
            acting
            + any(v > threshold for v, threshold in zip(carried_shears(section, peak_shear), thresholds, strict=True))
            < 2
        ):
            return

        def working(cut: Cut) -> tuple[float, dict[str, float]]:
            n, (mx, my), v = shares(cut)
            values = {"n": n, "Mx_Mpx": mx, "My_Mpy": my, "Vy_Vpy": v[MAJOR], "Vx_Vpx": v[MINOR]}
            if section.one_shear_area and all(v):
                # A flat's resultant weakens it about both axes; a round section has one reduction.
                v = (hypot(*v), hypot(*v) if plastic else 0.0)
            if not plastic:
                # A web's shear leaves its flanges alone until 0.6·Vp; in other shapes it weakens the whole.
                counted = [each for each, threshold in zip(v, thresholds, strict=True) if each > threshold]
                if section.webs and v[MAJOR] > 0.6:
                    counted[0] = sqrt(min(1.0, (2.5 * v[MAJOR] - 1.5) * section.shear_plates[MAJOR] / section.A))
                linear = n + (hypot(mx, my) if section.circular else mx + my)
                return ratio(linear, sqrt(max(0.0, 1 - sum(each**2 for each in counted)))), values
            ux, uy = (resistance.under_shear(section, axis, n, v[axis]) for axis in (MAJOR, MINOR))
            alpha, beta = resistance.exponents(section, n)
            excess = [
                index for axis in (MAJOR, MINOR) if (index := resistance.shear_index(section, axis, n, v[axis])) > 1
            ]
            values |= {"Mux_Mpx": ux, "Muy_Mpy": uy, "alpha": alpha, "beta": beta}
            return max((biaxial(ratio(mx, ux), ratio(my, uy), alpha, beta), *excess)), values

        cut = forces.worst(lambda each: working(each)[0])
        utilisation, values = working(cut)
        yield Check(_PLASTIC if plastic else _LINEAR, utilisation, None, None, values, cut.x)
