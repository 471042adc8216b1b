"""Preloaded bolts: 8.5."""

from collections.abc import Iterator

from steelcli.equations import Area, Force, Length, Stress, equation
from steelcli.model.items import BoltForces, Bolts
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified
from steelcli.rules.code import Findings
from steelcli.rules.design import strength

_TENSION = Rule("bolts.tension", "Additif 80 8.54", "kN")
_SHEAR = Rule("bolts.shear", "Additif 80 8.55", "kN")
_BEARING = Rule("bolts.bearing", "Additif 80 8.55", "kN")
_COMBINED = Rule("bolts.combined", "Additif 80 8.56")
_SLIP = Rule("bolts.slip", "Additif 80 8.55, NF P 22-460", "kN")
_OPENING = Rule("bolts.opening", "Additif 80 8.54", "kN")
_BRUSHED = 0.3  # μ of surfaces that are only wire-brushed


@equation("Additif 80 8.54", about=say("for one bolt"))
def tension_on_one(N_tot: Force, n: int) -> Force:
    N: Force = N_tot / n
    return N


@equation("Additif 80 8.55", about=say("for one bolt and one plane"))
def shear_on_one(V_tot: Force, n: int, m: int) -> Force:
    V: Force = V_tot / (n * m)
    return V


@equation("Additif 80 8.55", about=say("for one bolt"))
def bearing_of_one(V_tot: Force, n: int) -> Force:
    F: Force = V_tot / n
    return F


@equation("Additif 80 8.54")
def tension_resistance(As: Area, sigma_eb: Stress) -> Force:
    Nu: Force = 0.8 * As * sigma_eb
    return Nu


@equation("Additif 80 8.55")
def shear_resistance(As: Area, sigma_eb: Stress) -> Force:
    Vu: Force = 0.5 * As * sigma_eb
    return Vu


@equation("Additif 80 2", about=say("a steel above those of chapter 2 hardens too little to bear more"))
def bearing_strength(fy: Stress) -> Stress:
    sigma_e: Stress = min(360.0, fy)
    return sigma_e


@equation("Additif 80 8.55")
def bearing_resistance(sigma_e: Stress, d: Length, t: Length) -> Force:
    Fu: Force = 4 * sigma_e * d * t
    return Fu


@equation("Additif 80 8.56")
def shear_with_tension(V: Force, Vu: Force, N: Force, Nu: Force) -> float:
    utilisation = (V / Vu) ** 2 + (N / Nu) ** 2
    return utilisation


@equation("Additif 80 8.54")
def preload(As: Area, sigma_eb: Stress) -> Force:
    Pv: Force = 0.8 * As * sigma_eb
    return Pv


@equation("NF P 22-460")
def slip_resistance(mu_f: float, Pv: Force, N: Force) -> Force:
    Vs: Force = max(0.0, 1.1 * mu_f * (Pv - N))
    return Vs


def _ultimate(bolts: Bolts, forces: BoltForces) -> Iterator[Check]:
    values = {"As": bolts.stress_area, "sigma_eb": bolts.yield_strength}
    N, Nu = tension_on_one(forces.tension, bolts.number), tension_resistance(**values)
    V, Vu = shear_on_one(forces.shear, bolts.number, bolts.planes), shear_resistance(**values)
    if N:
        yield compare(_TENSION, N, Nu, values)
    if V:
        yield compare(_SHEAR, V, Vu, values)
        sigma_e = bearing_strength(strength(bolts.grade, bolts.thickness).fy)
        plate = {"d": bolts.diameter, "t": bolts.thickness, "sigma_e": sigma_e}
        yield compare(_BEARING, bearing_of_one(forces.shear, bolts.number), bearing_resistance(**plate), plate)
    if N and V:
        yield Check(_COMBINED, shear_with_tension(V, Vu, N, Nu), values={"V": V, "Vu": Vu, "N": N, "Nu": Nu})


def _service(bolts: Bolts, forces: BoltForces) -> Check:
    Pv, N = preload(bolts.stress_area, bolts.yield_strength), tension_on_one(forces.tension, bolts.number)
    if not forces.shear:
        return compare(_OPENING, N, Pv, {"As": bolts.stress_area, "sigma_eb": bolts.yield_strength})
    V, mu = shear_on_one(forces.shear, bolts.number, bolts.planes), bolts.friction or _BRUSHED
    return compare(_SLIP, V, slip_resistance(mu, Pv, N), {"Pv": Pv, "N": N, "mu_f": mu})


def findings(bolts: Bolts) -> Findings:
    checks = [check._replace(combination=forces.name) for forces in bolts.forces for check in _ultimate(bolts, forces)]
    checks += [_service(bolts, forces)._replace(combination=forces.name) for forces in bolts.service]
    assumptions = [
        say("The bolts share the forces equally, with no prying. Spacing and edge distances are not checked.")
    ]
    slips = any(forces.shear for forces in bolts.service)
    if any(forces.shear for forces in bolts.forces) and not slips:
        checks.append(
            not_verified(_SLIP, say("the joint must not slip in service: give the unfactored shear in service"))
        )
    if slips and not bolts.friction:
        assumptions.append(say("The friction is taken as {0}, that of brushed surfaces.", _BRUSHED))
    return Findings(checks, assumptions)
