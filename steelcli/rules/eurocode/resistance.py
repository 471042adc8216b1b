"""Resistance of cross-sections: EN 1993-1-1 6.2, ENV 1993-1-1 5.4."""

from collections.abc import Mapping, Sequence
from math import hypot, sqrt

from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.result import Check, Rule, compare, ratio
from steelcli.model.section import AXES, MAJOR, MINOR, Pair, Section
from steelcli.rules.eurocode import classes
from steelcli.rules.eurocode.cross_section import CrossSection
from steelcli.rules.interplay import biaxial, box_exponent, carried_shears, largest_shear
from steelcli.rules.plates.shear_lag import Zone

_SHEAR_LOSS = "ρ = (2·V/Vpl,Rd − 1)² above half of Vpl,Rd, taken off the shear area; "
_PLASTIC = _SHEAR_LOSS + "n = N/NRd; {reduced}; {sum}"
_POWERS = "the largest of My/MN,y, Mz/MN,z and (My/MN,y)^α + (Mz/MN,z)^β"
_RESULTANT = "√((My/MN,y)² + (Mz/MN,z)²)"
_BOX = "MN = MRd·min(1, (1 − n)/(1 − a/2)), a being the share of the area in that plane's webs"
_REDUCED = {
    "I": "a = min(0.5, 1 − 2·b·tf/A); MN,y = My,Rd·min(1, (1 − n)/(1 − a/2)); "
    "MN,z = Mz,Rd·(1 − ((n − a)/(1 − a))²) above n = a",
    "RHS": _BOX,
    "box": _BOX,
    "CHS": "MN = MRd·(1 − n^1.7)",
    "flat": "MN = MRd·(1 − n²)",
    "round": "MN = MRd·(1 − n²)",
}


def rules(clauses: Mapping[str, str]) -> dict[str, Rule]:
    """An edition's rules for sections, by the name that this module asks for."""
    found = {
        "tension": Rule("section.tension", clauses["tension"], "kN", "Nt,Rd = A·fy/γM0"),
        "net": Rule("section.tension", clauses["tension"], "kN", "Nt,Rd = min(A·fy/γM0, 0.9·Anet·fu/γM2)"),
        "compression": Rule("section.compression", clauses["compression"], "kN", "Nc,Rd = Aeff·fy/γM"),
        "elastic": Rule(
            "section.combined", clauses["elastic"], "", _SHEAR_LOSS + "N/NRd + (My + N·eNy)/My,Rd + (Mz + N·eNz)/Mz,Rd"
        ),
    }
    for axis in AXES:
        found[f"shear.{axis}"] = Rule(f"section.shear.{axis}", clauses["shear"], "kN", "Vpl,Rd = Av·fy/(√3·γM0)")
        formula = "W is plastic in classes 1 and 2, elastic in 3, effective in 4; Mc,Rd = W·fy/γM"
        found[f"bending.{axis}"] = Rule(f"section.bending.{axis}", clauses["bending"], "kNm", formula)
    for shape, reduced in _REDUCED.items():
        formula = _PLASTIC.format(reduced=reduced, sum=_RESULTANT if shape in ("CHS", "round") else _POWERS)
        found[shape] = Rule("section.combined", clauses["plastic"], "", formula)
    return found


def shear_loss(V: float, Vpl: float) -> float:
    """ρ of (6.29)."""
    return min(1.0, (2 * V / Vpl - 1) ** 2) if Vpl / 2 < V and Vpl else 0.0


def reduced_by_axial(section: Section, n: float, area: float) -> tuple[float, float, float, float]:
    """MN/Mpl about each axis, then α and β, by (6.32) and (6.36) to (6.41); `area` is what shear leaves."""
    if n >= 1:
        return 0.0, 0.0, 1.0, 1.0
    if not section.flanges:
        left, exponent = 1 - n ** (1.7 if section.shape == "CHS" else 2), 1.0 if section.shape == "flat" else 2.0
        return left, left, exponent, exponent
    flange = section.flanges[0]
    a = min(0.5, max(0.0, 1 - 2 * flange.b * flange.t / area))
    major = min(1.0, (1 - n) / (1 - a / 2))
    if section.shape == "I":
        return major, 1.0 if n <= a else 1 - ((n - a) / (1 - a)) ** 2, 2.0, max(1.0, 5 * n)
    af = min(0.5, 1 - 2 * section.h * section.tw / section.A)
    return major, min(1.0, (1 - n) / (1 - af / 2)), box_exponent(n), box_exponent(n)


class Resistance:
    def __init__(self, cross: CrossSection, rules: Mapping[str, Rule]) -> None:
        self.cross, self.rules = cross, rules
        section, steel = cross.section, cross.steel
        self._shear_areas = (cross.shear_area(MAJOR), cross.shear_area(MINOR))
        yield_shear = steel.fy / (sqrt(3) * steel.gamma_M0)
        self.Vpl = (self._shear_areas[MAJOR] * yield_shear, self._shear_areas[MINOR] * yield_shear)
        self.Nt = section.A * steel.fy / steel.gamma_M0
        if cross.net:
            self.Nt = min(self.Nt, 0.9 * (section.A - cross.net.lost) * steel.fu / steel.gamma_M2)

    def single(self, forces: Forces, zones: Sequence[Zone]) -> list[Check]:
        """Each force alone, at its largest."""
        cross, rules, found = self.cross, self.rules, []
        section, steel = cross.section, cross.steel
        if forces.tension:
            values = {"A": section.A, "fy": steel.fy, "gamma_M0": steel.gamma_M0}
            if cross.net:
                values |= {"Anet": section.A - cross.net.lost, "fu": steel.fu, "gamma_M2": steel.gamma_M2}
            found.append(compare(rules["net" if cross.net else "tension"], forces.tension, self.Nt, values))
        if forces.compression:
            gamma = cross.gamma(cross.compression_class)
            values = {"class": cross.compression_class, "Aeff": cross.Aeff, "fy": steel.fy, "gamma_M": gamma}
            found.append(compare(rules["compression"], forces.compression, cross.Aeff * steel.fy / gamma, values))
        for axis, name in enumerate(AXES):
            if forces.V[axis]:
                values = {"Av": self._shear_areas[axis], "fy": steel.fy, "gamma_M0": steel.gamma_M0}
                x, V = largest_shear(section, forces, axis)
                found.append(compare(rules["shear." + name], V, self.Vpl[axis], values, x))
            if not forces.M[axis]:
                continue
            if axis == MAJOR and zones:
                for zone in zones:
                    found.append(self._bending(axis, forces.moment(axis).part(zone.start, zone.end).peak(), zone))
            elif section.symmetric[axis]:
                found.append(self._bending(axis, (forces.x_moment[axis], forces.M[axis])))
            else:
                low, high = forces.moment(axis).extremes()
                found += [self._bending(axis, high if sign > 0 else low) for sign in forces.signs[axis]]
        return found

    def _bending(self, axis: int, peak: Pair, zone: Zone | None = None) -> Check:
        cross, (x, M) = self.cross, peak
        signs = (1 if M > 0 else -1,)
        number = classes.worst(cross.in_bending(axis, signs))
        W = cross.less_holes(axis, cross.modulus(axis, signs, number, zone.ultimate if zone else 1.0), number)
        fy, gamma = cross.steel.fy, cross.gamma(number)
        values = {"class": number, "W": W, "fy": fy, "gamma_M": gamma}
        if zone and zone.beta < 1:
            values |= {"Le": zone.Le, "beta": zone.beta, "beta_kappa": zone.ultimate}
        return compare(self.rules["bending." + AXES[axis]], abs(M), W * fy / gamma, values, x)

    def combined(self, forces: Forces, number: int, zones: Sequence[Zone]) -> list[Check]:
        """Forces that act together at one x; `number` is the class under them all."""
        cross, (My, Mz) = self.cross, forces.M
        axial = bool(forces.compression or forces.tension)
        acting = axial + bool(My) + bool(Mz) + bool(forces.compression and any(cross.shift))
        Vz, Vy = carried_shears(cross.section, (forces.V[MAJOR], forces.V[MINOR]))
        sheared = Vz > self.Vpl[MAJOR] / 2 or Vy > self.Vpl[MINOR] / 2
        if acting + sheared < 2:
            return []
        if not cross.regular and acting > 1:
            number = max(number, 3)
        found = []
        for start, end, _, _, lag in zones or (Zone(0.0, forces.length, 0.0, 1.0, 1.0),):
            check = _Combined(self, forces, number, lag)
            cut = (
                forces.worst(check.utilisation, start, end)
                if sheared or zones
                else forces.worst_bent(check.utilisation)
            )
            found.append(check.at(cut))
        return found

    def direct_stress(self, forces: Forces, number: int, zones: Sequence[Zone], cut: Cut) -> float:
        """η1 of the plate rules: the linear sum of axial force and bending."""
        lag = min((zone.ultimate for zone in zones if zone.start <= cut.x <= zone.end), default=1.0)
        return _Combined(self, forces, number, lag).linear(cut._replace(V=(0.0, 0.0)))


class _Combined:
    """One combination's interaction, as a function of the cut."""

    def __init__(self, resistance: Resistance, forces: Forces, number: int, lag: float) -> None:
        cross = self._cross = resistance.cross
        self._rules, self._Vpl, self._Nt = resistance.rules, resistance.Vpl, resistance.Nt
        self._number, self._plastic = number, number <= 2 and cross.regular
        self._fyd = cross.steel.fy / cross.gamma(number)
        self._area = cross.Aeff if number == 4 else cross.section.A
        self._shift = cross.shift if number == 4 else (0.0, 0.0)
        self._W = (
            cross.less_holes(MAJOR, cross.modulus(MAJOR, forces.signs[MAJOR], number, lag), number),
            cross.less_holes(MINOR, cross.modulus(MINOR, forces.signs[MINOR], number), number),
        )

    def _resistances(self, cut: Cut) -> tuple[float, float, float, float, float]:
        """NRd, My,Rd and Mz,Rd as shear leaves them, then ρ and the area that is left."""
        section, (Wy, Wz), fyd = self._cross.section, self._W, self._fyd
        N = self._area * fyd if cut.N > 0 else self._Nt
        Vz, Vy = carried_shears(section, cut.V)
        if Vz <= self._Vpl[MAJOR] / 2 and Vy <= self._Vpl[MINOR] / 2:
            return N, Wy * fyd, Wz * fyd, 0.0, section.A
        web, across = shear_loss(Vz, self._Vpl[MAJOR]), shear_loss(Vy, self._Vpl[MINOR])
        lost, left = 0.0, (1 - across) * (1 - web)
        if section.webs:
            lost, left = web * (section.Av if section.shape == "RHS" else section.shear_plates)[MAJOR], 1 - across
            arms = (
                lost / web / (4 * section.webs * section.tw) + abs(section.plastic_axis[MAJOR]) if web else 0.0,
                section.tw / 4 if section.shape == "I" else max(map(abs, section.extent[MINOR])),
            )
            Wy, Wz = (
                max(0.0, W - lost * arm if self._number <= 2 else min(W, Wpl - lost * arm))
                for W, Wpl, arm in zip(self._W, section.Wpl, arms, strict=True)
            )
        return N * (1 - lost / section.A) * left, Wy * fyd * left, Wz * fyd * left, max(web, across), section.A - lost

    def linear(self, cut: Cut) -> float:
        N, My, Mz, _, _ = self._resistances(cut)
        squeeze = max(cut.N, 0.0)
        major = ratio(cut.M[MAJOR] + squeeze * self._shift[MAJOR], My)
        minor = ratio(cut.M[MINOR] + squeeze * self._shift[MINOR], Mz)
        return ratio(abs(cut.N), N) + (hypot(major, minor) if self._cross.section.circular else major + minor)

    def utilisation(self, cut: Cut) -> float:
        if not self._plastic:
            return self.linear(cut)
        N, My, Mz, rho, area = self._resistances(cut)
        n = ratio(abs(cut.N), N)
        major, minor, alpha, beta = reduced_by_axial(self._cross.section, n, area)
        my, mz = ratio(cut.M[MAJOR], My * major), ratio(cut.M[MINOR], Mz * minor)
        bent = hypot(my, mz) if self._cross.section.circular else biaxial(my, mz, alpha, beta)
        # Shear alone lowers the axial resistance too, which no other check would see.
        return max(bent, n) if rho and (n > 1 or not any(cut.M)) else bent

    def at(self, cut: Cut) -> Check:
        N, My, Mz, rho, area = self._resistances(cut)
        values = {"class": self._number, "N": cut.N, "My": cut.M[MAJOR], "Mz": cut.M[MINOR]}
        values |= {"NRd": N, "My_Rd": My, "Mz_Rd": Mz}
        if rho:
            values |= {"Vz": cut.V[MAJOR], "Vy": cut.V[MINOR], "rho_V": rho}
        if not self._plastic:
            if any(self._shift):
                values |= {"eNy": self._shift[MAJOR], "eNz": self._shift[MINOR]}
            return Check(self._rules["elastic"], self.linear(cut), None, None, values, cut.x)
        n = ratio(abs(cut.N), N)
        major, minor, alpha, beta = reduced_by_axial(self._cross.section, n, area)
        values |= {"n": n, "MN_y": My * major, "MN_z": Mz * minor, "alpha": alpha, "beta": beta}
        return Check(self._rules[self._cross.section.shape], self.utilisation(cut), None, None, values, cut.x)
