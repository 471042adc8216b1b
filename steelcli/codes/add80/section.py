"""A cross-section under Additif 80: 5.12, chapter 4, and the holes of 8.2."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import inf

from steelcli.codes.add80 import resistance, single, stability
from steelcli.codes.add80.resistance import Resistances, Shares
from steelcli.equations import Area, Length, Modulus, noted
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, PlateClass, Rule, compare
from steelcli.model.section import AXES, MAJOR, MINOR, Pair
from steelcli.rules import holes
from steelcli.rules.french.design import IN_PLANE, FrenchDesign
from steelcli.rules.hole_layout import TensionZone, tension_zones
from steelcli.rules.interplay import carried_shears, largest_shear
from steelcli.rules.resisting import Resisting
from steelcli.rules.walls import PLATE_NAMES

_TENSION = Rule("section.tension", "Additif 80 4.2 and 8.22", "kN")
_COMPRESSION = Rule("section.compression", "Additif 80 4.2", "kN")
_SHEAR = [Rule(f"section.shear.{axis}", "Additif 80 4.4", "kN") for axis in AXES]
_BENDING = [Rule(f"section.bending.{axis}", "Additif 80 4.3", "kNm") for axis in AXES]
_PLASTIC = Rule("section.combined", "Additif 80 4.5 and 4.6")
_LINEAR = Rule("section.combined", "Additif 80 4.1")
_PLASTIC_MODULI = ("Wpl_x", "Wpl_y")
_COMPACT = say("plastic: the plates meet 5.12")
_ZONE = say("the holed part of the tension side")
_PUNCHED, _DRILLED = say("punched holes"), say("drilled holes")


def _shares(own: Resistances, cut: Cut) -> Shares:
    N, (Mx, My), (Vy, Vx) = cut.N, cut.M, cut.V
    return resistance.shares(abs(N), own.Np if N > 0 else own.Np_t, Mx, My, Vy, Vx, own)


def _acting(forces: Forces) -> int:
    """How many forces give direct stress."""
    return bool(forces.compression or forces.tension) + bool(forces.M[MAJOR]) + bool(forces.M[MINOR])


def _shown(at: Shares) -> dict[str, float]:
    return {"n": at.n, "Mx_Mpx": at.m_x, "My_Mpy": at.m_y, "Vy_Vpy": at.v_y, "Vx_Vpx": at.v_x}


class Add80Section(FrenchDesign):
    TELLS_HOLES_APART = True
    BORROWED_TORSION = say(
        "This code has no rule for torsion: the plastic rule and EN 1993-6 Annex A are borrowed, "
        "with this code's resistances."
    )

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
            stability.web_force(N, bottom, top, fy) if sign > 0 else stability.web_force(N, top, bottom, fy)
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
        if compact:
            return noted(section.Wpl[axis], _PLASTIC_MODULI[axis], _COMPACT, Modulus)
        return single.elastic_modulus(section.Wpl[axis], self.adaptation(axis), section.Wel[axis])

    def _deducted(self, gross: float, lost: float) -> float:
        """What counts of the holes, by 8.22 and 8.24."""
        made = self.member.holes and self.member.holes.made
        if not made:
            self.assume(say("The holes are taken as drilled; say made: punched otherwise."))
        punched = made == "punched"
        least = noted(single.least_net_share(self.fy, self.fu, punched), "r_min", _PUNCHED if punched else _DRILLED)
        return single.counted_holes(gross, lost, least)

    def _weakened(self, W: float, zone: TensionZone, axis: int, compact: bool) -> float:
        """The neutral axis stays that of the gross section."""
        lost = noted(float(zone.lost), "Delta_A_t", holes.FROM_TENSION_SIDE, Area)
        deducted = self._deducted(noted(float(zone.area), "A_t", _ZONE, Area), lost)
        z = noted(float(zone.plastic_lever if compact else zone.radius), "z", holes.LEVER, Length)
        if compact:
            return single.net_plastic_modulus(W, deducted, z)
        return single.net_elastic_modulus(W, deducted, z, self.section.I[axis])

    def _net_modulus(self, axis: int, compact: bool) -> float:
        W = self._modulus(axis, compact)
        if not self.net:
            return W
        zones = tension_zones(self.section, self.net, axis)
        return min((self._weakened(W, zone, axis, compact) for zone in zones), default=W)

    def _tension_area(self) -> float:
        A = self.section.A
        return single.tension_area(A, self._deducted(A, self.net.lost)) if self.net else A

    def _resistances(self, forces: Forces, compact: bool, twisted: bool = False) -> Resistances:
        """Of the forces that act. A twist adds a minor moment."""
        fy, M, V = self.fy, forces.M, forces.V
        return Resistances(
            Np=single.axial(self.section.A, fy),
            Np_t=single.axial(self._tension_area(), fy) if forces.tension else inf,
            Mpx=single.moment(self._net_modulus(MAJOR, compact), fy, MAJOR) if M[MAJOR] else inf,
            Mpy=single.moment(self._net_modulus(MINOR, compact), fy, MINOR) if M[MINOR] or twisted else inf,
            Vpy=single.shear(self.shear_area(MAJOR), fy, MAJOR) if V[MAJOR] else inf,
            Vpx=single.shear(self.shear_area(MINOR), fy, MINOR) if V[MINOR] else inf,
        )

    def direct_stress(self, forces: Forces) -> Callable[[Cut], float]:
        own = self._resistances(forces, self._compact(forces))

        def share(cut: Cut) -> float:
            at = _shares(own, cut)
            return at.n + (at.m_x + at.m_y)

        return share

    def _single(self, forces: Forces) -> Iterator[Check]:
        A, fy = self.section.A, self.fy
        if forces.tension:
            Aeff = self._tension_area()
            yield compare(_TENSION, forces.tension, single.axial(Aeff, fy), {"Aeff": Aeff, "sigma_e": fy})
        if forces.compression:
            yield compare(_COMPRESSION, forces.compression, single.axial(A, fy), {"A": A, "sigma_e": fy})
        for axis in (MAJOR, MINOR):
            if forces.V[axis]:
                Av, (x, V) = self.shear_area(axis), largest_shear(self.section, forces, axis)
                yield compare(_SHEAR[axis], V, single.shear(Av, fy, axis), {"Av": Av, "sigma_e": fy}, x)
            if M := forces.M[axis]:
                W = self._net_modulus(axis, self._compact_in_bending(forces, axis))
                Mp = single.moment(W, fy, axis)
                yield compare(_BENDING[axis], M, Mp, {"W": W, "sigma_e": fy}, forces.x_moment[axis])

    def _linear(self, at: Shares, thresholds: Pair) -> float:
        section, v_y, v_x = self.section, at.v_y, at.v_x
        if v_y and v_x and section.one_shear_area:
            v_y, v_x = resistance.resultant(v_y, v_x), 0.0
        if section.webs:
            rho_y = resistance.web_shear_loss(v_y, section.shear_plates[MAJOR], section.A) if v_y else 0.0
        else:
            rho_y = resistance.shear_loss(v_y, thresholds[MAJOR], MAJOR) if v_y else 0.0
        rho_x = resistance.shear_loss(v_x, thresholds[MINOR], MINOR) if v_x else 0.0
        return resistance.linear(at, rho_y, rho_x, section.circular)

    def _shears(self, at: Shares) -> Pair:
        """A flat's resultant weakens it about both axes."""
        if at.v_y and at.v_x and self.section.one_shear_area:
            v = resistance.resultant(at.v_y, at.v_x)
            return v, v
        return at.v_y, at.v_x

    def _plastic(self, at: Shares) -> float:
        section, n, v = self.section, at.n, self._shears(at)
        if at.m_x and at.m_y:
            u_x = noted(resistance.under_shear(section, MAJOR, n, v[MAJOR]), "Mux_over_Mpx", IN_PLANE[MAJOR])
            u_y = noted(resistance.under_shear(section, MINOR, n, v[MINOR]), "Muy_over_Mpy", IN_PLANE[MINOR])
            utilisation = resistance.two_moments(at.m_x, u_x, at.m_y, u_y, *resistance.exponents(section.shape, n))
        else:
            axis, m = (MINOR, at.m_y) if at.m_y else (MAJOR, at.m_x)
            utilisation = resistance.one_moment(m, resistance.under_shear(section, axis, n, v[axis]))
        for axis in (MAJOR, MINOR):
            if (index := resistance.shear_index(section, axis, n, v[axis])) > 1:
                utilisation = resistance.exhausted(utilisation, index)
        return utilisation

    def _plastic_values(self, at: Shares) -> dict[str, float]:
        """As bare figures: the working shows those that the utilisation depends on."""
        section, v = self.section, self._shears(at)
        u_x, u_y = (resistance.under_shear(section, axis, at.n, v[axis]) for axis in (MAJOR, MINOR))
        alpha, beta = resistance.exponents(section.shape, at.n)
        return {"Mux_Mpx": float(u_x), "Muy_Mpy": float(u_y), "alpha": float(alpha), "beta": float(beta)}

    @property
    def _thresholds(self) -> Pair:
        """The shares of Vp above which shear weakens the section."""
        section = self.section
        return 0.6 if section.webs else 0.3, 0.6 if section.closed and section.webs else 0.3

    def _reaches_plastic_moments(self, forces: Forces, compact: bool) -> bool:
        return compact and (resistance.covers(self.section) or _acting(forces) <= 1 or self.section.circular)

    def _measure(self, compact: bool) -> Callable[[Shares], float]:
        covered = compact and resistance.covers(self.section)
        return self._plastic if covered else partial(self._linear, thresholds=self._thresholds)

    def resisting(self, forces: Forces) -> Resisting:
        compact = self._compact(forces)
        plastic, measure = self._reaches_plastic_moments(forces, compact), self._measure(compact)
        own = self._resistances(forces, plastic, twisted=True)
        return Resisting(lambda cut: measure(_shares(own, cut)), plastic)

    def _combined(self, forces: Forces, compact: bool) -> Iterator[Check]:
        section, acting, thresholds = self.section, _acting(forces), self._thresholds
        plastic = compact and resistance.covers(section)
        own = self._resistances(forces, self._reaches_plastic_moments(forces, compact))
        if acting < 2:
            peak = resistance.shares(0.0, own.Np, 0.0, 0.0, forces.V[MAJOR], forces.V[MINOR], own)
            v_y, v_x = carried_shears(section, (peak.v_y, peak.v_x))
            if not acting or (v_y <= thresholds[MAJOR] and v_x <= thresholds[MINOR]):
                return
        measure = self._measure(compact)
        cut = forces.worst(lambda each: measure(_shares(own, each)))
        at = _shares(own, cut)
        utilisation = measure(at)
        values = _shown(at) | (self._plastic_values(at) if plastic else {})
        yield Check(_PLASTIC if plastic else _LINEAR, utilisation, values=values, x=cut.x)
