"""Resistance of cross-sections: EN 1993-1-1 6.2, ENV 1993-1-1 5.4."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from steelcli.equations import Modulus, noted, remembered, unworked
from steelcli.mechanics.forces import Cut, Forces
from steelcli.mechanics.peaks import Peaks
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import AXES, MAJOR, MINOR
from steelcli.rules.eurocode import capacities, classes, combined
from steelcli.rules.eurocode.combined import Reduced, Resistances
from steelcli.rules.eurocode.cross_section import CrossSection
from steelcli.rules.interplay import biaxial, carried_shears, largest_shear
from steelcli.rules.plates.shear_lag import Zone
from steelcli.rules.resisting import Resisting

Signs = tuple[int, ...]

_BENDING = capacities.major_bending, capacities.minor_bending
_ALONG, _ACROSS = say("shear in the major plane"), say("shear in the minor plane")
_ABOUT = say("about the major axis"), say("about the minor axis")


def rules(clauses: Mapping[str, str]) -> dict[str, Rule]:
    """An edition's rules for sections, by the name that this module asks for."""
    found = {name: Rule(f"section.{name}", clauses[name], "kN") for name in ("tension", "compression")}
    found |= {name: Rule("section.combined", clauses[name]) for name in ("elastic", "plastic")}
    for axis in AXES:
        found[f"shear.{axis}"] = Rule(f"section.shear.{axis}", clauses["shear"], "kN")
        found[f"bending.{axis}"] = Rule(f"section.bending.{axis}", clauses["bending"], "kNm")
    return found


def _lag_at(zones: Sequence[Zone], x: float) -> float:
    return min((zone.ultimate for zone in zones if zone.start <= x <= zone.end), default=1.0)


class Capacity(NamedTuple):
    """Against one force alone."""

    rule: Rule
    resistance: float
    values: Mapping[str, float]

    def against(self, demand: float, x: float | None = None) -> Check:
        return compare(self.rule, demand, self.resistance, self.values, x)


class Resistance:
    """It knows no member, so that those of one section can share it."""

    def __init__(self, cross: CrossSection, rules: Mapping[str, Rule]) -> None:
        self.cross, self.rules = cross, rules
        self.shear = self._shear(MAJOR), self._shear(MINOR)
        self.Vpl = self.shear[MAJOR].resistance, self.shear[MINOR].resistance
        self.tension = self._tension()

    def _shear(self, axis: int) -> Capacity:
        Av, steel = self.cross.shear_area(axis), self.cross.steel
        values = {"Av": Av, "fy": steel.fy, "gamma_M0": steel.gamma_M0}
        return Capacity(self.rules["shear." + AXES[axis]], capacities.shear(Av, steel.fy, steel.gamma_M0), values)

    def _tension(self) -> Capacity:
        A, steel, net = self.cross.section.A, self.cross.steel, self.cross.net
        Nt_Rd = capacities.yielding(A, steel.fy, steel.gamma_M0)
        values = {"A": A, "fy": steel.fy, "gamma_M0": steel.gamma_M0}
        if net:
            Anet = capacities.net_area(A, net.lost)
            Nt_Rd = capacities.tension_with_holes(Nt_Rd, Anet, steel.fu, steel.gamma_M2)
            values |= {"Anet": Anet, "fu": steel.fu, "gamma_M2": steel.gamma_M2}
        return Capacity(self.rules["tension"], Nt_Rd, values)

    @remembered
    def compression(self) -> Capacity:
        cross, fy = self.cross, self.cross.steel.fy
        gamma = cross.gamma(cross.compression_class)
        values = {"class": cross.compression_class, "Aeff": cross.Aeff, "fy": fy, "gamma_M": gamma}
        return Capacity(self.rules["compression"], capacities.compression(cross.Aeff, fy, gamma), values)

    @remembered
    def bending(self, axis: int, sign: int, zone: Zone | None = None) -> Capacity:
        cross, signs = self.cross, (sign,)
        number = classes.worst(cross.in_bending(axis, signs))
        W = cross.less_holes(axis, cross.modulus(axis, signs, number, zone.ultimate if zone else 1.0), number)
        fy, gamma = cross.steel.fy, cross.gamma(number)
        values = {"class": number, "W": W, "fy": fy, "gamma_M": gamma}
        if zone and zone.beta < 1:
            values |= {"Le": zone.Le, "beta": zone.beta, "beta_kappa": zone.ultimate}
        return Capacity(self.rules["bending." + AXES[axis]], _BENDING[axis](W, fy, gamma), values)

    @remembered
    def _interaction(self, compressed: bool, major: Signs, minor: Signs, number: int, lag: float) -> "Combined":
        return Combined(self, compressed, (major, minor), number, lag)

    def interaction(self, forces: Forces | Peaks, number: int, lag: float) -> "Combined":
        return self._interaction(forces.compression > 0, forces.signs[MAJOR], forces.signs[MINOR], number, lag)

    def single(self, forces: Forces, zones: Sequence[Zone]) -> list[Check]:
        """Each force alone, at its largest."""
        section, found = self.cross.section, []
        if forces.tension:
            found.append(self.tension.against(forces.tension))
        if forces.compression:
            found.append(self.compression().against(forces.compression))
        for axis in (MAJOR, MINOR):
            if forces.V[axis]:
                x, V = largest_shear(section, forces, axis)
                found.append(self.shear[axis].against(V, x))
            if not forces.M[axis]:
                continue
            if axis == MAJOR and zones:
                for zone in zones:
                    x, M = forces.moment(axis).part(zone.start, zone.end).peak()
                    found.append(self.bending(axis, 1 if M > 0 else -1, zone).against(abs(M), x))
            elif section.symmetric[axis]:
                found.append(self.bending(axis, 1).against(forces.M[axis], forces.x_moment[axis]))
            else:
                for sign in forces.signs[axis]:
                    x, M = forces.moment(axis).extremes()[sign > 0]
                    found.append(self.bending(axis, sign).against(abs(M), x))
        return found

    def acting(self, forces: Forces | Peaks) -> int:
        """How many forces give direct stress."""
        (My, Mz), N = forces.M, forces.compression
        return (N > 0 or forces.tension > 0) + (My > 0) + (Mz > 0) + (N > 0 and any(self.cross.shift))

    def sheared(self, forces: Forces | Peaks) -> bool:
        """Whether shear lowers the other resistances."""
        Vz, Vy = carried_shears(self.cross.section, (forces.V[MAJOR], forces.V[MINOR]))
        return Vz > self.Vpl[MAJOR] / 2 or Vy > self.Vpl[MINOR] / 2

    def resisting(self, forces: Forces, number: int, zones: Sequence[Zone]) -> Resisting:
        if not self.cross.regular and self.acting(forces) > 1:
            number = max(number, 3)
        by_lag = {lag: self.interaction(forces, number, lag) for lag in {1.0, *(zone.ultimate for zone in zones)}}
        return Resisting(
            lambda cut: by_lag[_lag_at(zones, cut.x)].utilisation(cut), number <= 2, self.cross.gamma(number)
        )

    def combined(self, forces: Forces, number: int, zones: Sequence[Zone]) -> list[Check]:
        """Forces that act together at one x; `number` is the class under them all."""
        cross = self.cross
        acting, sheared = self.acting(forces), self.sheared(forces)
        if acting + sheared < 2:
            return []
        if not cross.regular and acting > 1:
            number = max(number, 3)
        if not (zones or sheared):
            whole = self.interaction(forces, number, 1.0)
            return [whole.at(forces.worst_bent(whole.utilisation))]
        found = []
        for start, end, _, _, lag in zones or (Zone(0.0, forces.length, 0.0, 1.0, 1.0),):
            own = self.interaction(forces, number, lag)
            found.append(own.at(forces.worst(own.utilisation, start, end)))
        return found

    def direct_stress(self, forces: Forces, number: int, zones: Sequence[Zone], cut: Cut) -> float:
        """η1 of the plate rules: the linear sum of axial force and bending."""
        return self.interaction(forces, number, _lag_at(zones, cut.x)).linear(cut._replace(V=(0.0, 0.0)))


class Combined:
    """The interaction of the forces in one class, as a function of the cut."""

    def __init__(
        self, resistance: Resistance, compressed: bool, signs: tuple[Signs, Signs], number: int, lag: float
    ) -> None:
        cross = self._cross = resistance.cross
        self._rules, self._Vpl = resistance.rules, resistance.Vpl
        self._number, self._plastic = number, number <= 2 and cross.regular
        self._gamma = gamma = cross.gamma(number)
        self._shift = cross.shift if number == 4 and any(cross.shift) else None
        self._circular = cross.section.circular
        self._W = Wy, Wz = (
            cross.less_holes(MAJOR, cross.modulus(MAJOR, signs[MAJOR], number, lag), number),
            cross.less_holes(MINOR, cross.modulus(MINOR, signs[MINOR], number), number),
        )
        fy, A = cross.steel.fy, cross.section.A
        Nt_Rd = resistance.tension.resistance
        N_Rd = capacities.compression(cross.Aeff if number == 4 else A, fy, gamma) if compressed else Nt_Rd
        My_Rd, Mz_Rd = capacities.major_bending(Wy, fy, gamma), capacities.minor_bending(Wz, fy, gamma)
        self._compressed = Resistances(N_Rd, My_Rd, Mz_Rd, A)
        self._stretched = Resistances(Nt_Rd, My_Rd, Mz_Rd, A)

    def _resistances(self, cut: Cut) -> Resistances:
        section, full = self._cross.section, self._compressed if cut.N > 0 else self._stretched
        Vz, Vy = carried_shears(section, cut.V)
        if Vz <= self._Vpl[MAJOR] / 2 and Vy <= self._Vpl[MINOR] / 2:
            return full
        rho_z = noted(combined.shear_loss(Vz, self._Vpl[MAJOR]), "rho_z", _ALONG) if Vz else 0.0
        rho_y = noted(combined.shear_loss(Vy, self._Vpl[MINOR]), "rho_y", _ACROSS) if Vy else 0.0
        if not section.webs:
            return combined.sheared_whole(full, rho_y, rho_z)
        Aw = (section.Av if section.shape == "RHS" else section.shear_plates)[MAJOR]
        lost = combined.web_loss(rho_z, Aw)
        z = combined.web_lever(Aw, section.webs * section.tw, round(section.plastic_axis[MAJOR], 9))
        y = section.tw / 4 if section.shape == "I" else max(map(abs, section.extent[MINOR]))
        Wy, Wz = self._sheared_modulus(MAJOR, lost, z), self._sheared_modulus(MINOR, lost, y)
        fy = self._cross.steel.fy
        return combined.with_sheared_web(full.N_Rd, section.A, lost, Wy, Wz, fy, self._gamma, rho_y, rho_z)

    def _sheared_modulus(self, axis: int, lost: float, lever: float) -> float:
        W = combined.sheared_modulus(self._W[axis], self._cross.section.Wpl[axis], lost, lever, self._number <= 2)
        return noted(W, ("WV_y", "WV_z")[axis], _ABOUT[axis], Modulus)

    def linear(self, cut: Cut) -> float:
        My, Mz = combined.shifted_moments(*cut.M, cut.N, *self._shift) if self._shift and cut.N > 0 else cut.M
        return combined.linear_sum(cut.N, My, Mz, self._resistances(cut), self._circular)

    def utilisation(self, cut: Cut) -> float:
        if not self._plastic:
            return self.linear(cut)
        left = self._resistances(cut)
        n = combined.axial_share(cut.N, left.N_Rd)
        return self._plastic_share(cut, left, n, combined.reduced_by_axial(self._cross.section, n, left))

    def _plastic_share(self, cut: Cut, left: Resistances, n: float, reduced: Reduced) -> float:
        if not all(cut.M):
            bent = combined.uniaxial(*cut.M, reduced)
        else:
            my, mz = combined.bending_shares(*cut.M, reduced)
            bent = combined.resultant_share(my, mz) if self._circular else biaxial(my, mz, reduced.alpha, reduced.beta)
        # Shear alone lowers the axial resistance too, which no other check would see.
        return max(bent, combined.axial_alone(n)) if left.rho and (n > 1 or not any(cut.M)) else bent

    def at(self, cut: Cut) -> Check:
        left = self._resistances(cut)
        (My, Mz), (N_Rd, My_Rd, Mz_Rd, _, _) = cut.M, left
        values = {"class": self._number, "N": cut.N, "My": My, "Mz": Mz, "NRd": N_Rd, "My_Rd": My_Rd, "Mz_Rd": Mz_Rd}
        if left.rho:
            values |= {"Vz": cut.V[MAJOR], "Vy": cut.V[MINOR], "rho_V": left.rho}
        if not self._plastic:
            if self._shift:
                values |= {"eNy": self._shift[MAJOR], "eNz": self._shift[MINOR]}
            return Check(self._rules["elastic"], self.linear(cut), values=unworked(values), x=cut.x)
        n = combined.axial_share(cut.N, left.N_Rd)
        MN_y, MN_z, alpha, beta = reduced = combined.reduced_by_axial(self._cross.section, n, left)
        values = unworked({**values, "n": n, "MN_y": MN_y, "MN_z": MN_z, "alpha": alpha, "beta": beta})
        values["n"] = n  # always worked
        return Check(self._rules["plastic"], self._plastic_share(cut, left, n, reduced), None, None, values, cut.x)
