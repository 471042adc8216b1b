"""Preloaded bolts: 8.5."""

from collections.abc import Iterator

from steelcli.model.items import BoltForces, Bolts
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified
from steelcli.rules.code import Findings
from steelcli.rules.design import strength

_TENSION = Rule("bolts.tension", "Additif 80 8.54", "kN", "Nu = 0.8·As·σeb, for one bolt")
_SHEAR = Rule("bolts.shear", "Additif 80 8.55", "kN", "Vu = 0.5·As·σeb, for one bolt and one plane")
_BEARING = Rule("bolts.bearing", "Additif 80 8.55", "kN", "σe ≤ 360 MPa; Fu = 4·σe·d·t, for one bolt")
_COMBINED = Rule("bolts.combined", "Additif 80 8.56", "", "(V/Vu)² + (N/Nu)² ≤ 1")
_SLIP = Rule(
    "bolts.slip", "Additif 80 8.55, NF P 22-460", "kN", "Pv = 0.8·As·σeb; 1.1·μ·(Pv − N), for one bolt and one plane"
)
_OPENING = Rule("bolts.opening", "Additif 80 8.54", "kN", "N ≤ Pv = 0.8·As·σeb, for one bolt")
_STRONGEST = 360.0  # σe of chapter 2's steels: a stronger one hardens too little to bear 4·σe
_BRUSHED = 0.3  # μ of surfaces that are only wire-brushed


def _ultimate(bolts: Bolts, forces: BoltForces) -> Iterator[Check]:
    values = {"As": bolts.stress_area, "sigma_eb": bolts.yield_strength}
    capacity = bolts.stress_area * bolts.yield_strength
    N, V = forces.tension / bolts.number, forces.shear / bolts.number / bolts.planes
    if N:
        yield compare(_TENSION, N, 0.8 * capacity, values)
    if V:
        yield compare(_SHEAR, V, 0.5 * capacity, values)
        fy = min(_STRONGEST, strength(bolts.grade, bolts.thickness).fy)
        plate = {"d": bolts.diameter, "t": bolts.thickness, "sigma_e": fy}
        yield compare(_BEARING, V * bolts.planes, 4 * fy * bolts.diameter * bolts.thickness, plate)
    if N and V:
        shares = {"V": V, "Vu": 0.5 * capacity, "N": N, "Nu": 0.8 * capacity}
        yield Check(_COMBINED, (V / shares["Vu"]) ** 2 + (N / shares["Nu"]) ** 2, values=shares)


def _service(bolts: Bolts, forces: BoltForces) -> Check:
    preload, N = 0.8 * bolts.stress_area * bolts.yield_strength, forces.tension / bolts.number
    if not forces.shear:
        return compare(_OPENING, N, preload, {"As": bolts.stress_area, "sigma_eb": bolts.yield_strength})
    mu = bolts.friction or _BRUSHED
    V = forces.shear / bolts.number / bolts.planes
    return compare(_SLIP, V, max(0.0, 1.1 * mu * (preload - N)), {"Pv": preload, "N": N, "mu_f": mu})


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
