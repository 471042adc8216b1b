"""Interaction factors by Annex B (method 2).

Far beyond the resistance its straight lines would turn negative, so those that can are held at zero.
"""

from math import inf

from steelcli.codes.ec3.interaction import Factors, Shares
from steelcli.equations import Moment, equation, noted
from steelcli.mechanics.pattern import Pattern
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.rules.eurocode.stability import BeamColumn

_B1, _B2, _B3 = "EN 1993-1-1 Table B.1", "EN 1993-1-1 Table B.2", "EN 1993-1-1 Table B.3"
_PLASTIC, _ELASTIC = say("classes 1 and 2"), say("classes 3 and 4")
_LINEAR, _NOT_TABLED = say("linear moment diagram"), say("as for a uniform moment: the table has no such diagram")
_UNIFORM, _POINT = say("under a uniform load"), say("under a central point load")


@equation(_B3)
def end_moments(psi: float) -> float:
    Cm = max(0.4, 0.6 + 0.4 * psi)
    return Cm


@equation(_B3)
def uniform_load(Mh: Moment, Ms: Moment, psi: float) -> float:
    if abs(Ms) > abs(Mh):
        alpha_h = Mh / Ms
        Cm = 0.95 + 0.05 * alpha_h * (1 + 2 * psi) if alpha_h < 0 and psi < 0 else 0.95 + 0.05 * alpha_h
        return Cm
    alpha_s = Ms / Mh
    if alpha_s >= 0:
        Cm = max(0.4, 0.2 + 0.8 * alpha_s)
    else:
        Cm = max(0.4, 0.1 - 0.8 * alpha_s if psi >= 0 else 0.1 * (1 - psi) - 0.8 * alpha_s)
    return Cm


@equation(_B3)
def point_load(Mh: Moment, Ms: Moment, psi: float) -> float:
    if abs(Ms) > abs(Mh):
        alpha_h = Mh / Ms
        Cm = 0.9 + 0.1 * alpha_h * (1 + 2 * psi) if alpha_h < 0 and psi < 0 else 0.9 + 0.1 * alpha_h
        return Cm
    alpha_s = Ms / Mh
    if alpha_s >= 0:
        Cm = max(0.4, 0.2 + 0.8 * alpha_s)
    else:
        Cm = max(0.4, -0.8 * alpha_s if psi >= 0 else 0.2 * -psi - 0.8 * alpha_s)
    return Cm


def equivalent_moment_factor(pattern: Pattern, symbol: str = "Cm") -> float:
    """The row of Table B.3 that a diagram falls in."""
    if pattern.peak and not pattern.overhang:
        if pattern.load == "none":
            return noted(end_moments(pattern.psi), symbol, _LINEAR)
        Ms = (pattern.start + pattern.end) / 2 + pattern.free
        if pattern.load == "uniform":
            return noted(uniform_load(pattern.larger_end, Ms, pattern.psi), symbol, _UNIFORM)
        if pattern.central_point:
            return noted(point_load(pattern.larger_end, Ms, pattern.psi), symbol, _POINT)
    return noted(1.0, symbol, _NOT_TABLED)


@equation(_B1, _PLASTIC)
def plastic_factors(Cmy: float, Cmz: float, lambda_y: float, lambda_z: float, m: Shares, hollow: bool) -> Factors:
    kyy = max(0.0, Cmy * (1 + min(lambda_y - 0.2, 0.8) * m.ny))
    if hollow:
        kzz = max(0.0, Cmz * (1 + min(lambda_z - 0.2, 0.8) * m.nz))
    else:
        kzz = max(0.0, Cmz * (1 + min(2 * lambda_z - 0.6, 1.4) * m.nz))
    kyz = 0.6 * kzz
    kzy = 0.6 * kyy
    return Factors(kyy, kyz, kzy, kzz)


@equation(_B1, _ELASTIC)
def elastic_factors(Cmy: float, Cmz: float, lambda_y: float, lambda_z: float, m: Shares) -> Factors:
    kyy = Cmy * (1 + 0.6 * min(lambda_y, 1.0) * m.ny)
    kzz = Cmz * (1 + 0.6 * min(lambda_z, 1.0) * m.nz)
    kyz = kzz
    kzy = 0.8 * kyy
    return Factors(kyy, kyz, kzy, kzz)


@equation(_B2, say("free to twist, in classes 1 and 2"))
def plastic_twisting(CmLT: float, lambda_z: float, nz: float) -> float:
    if lambda_z < 0.4:
        kzy = max(0.0, min(0.6 + lambda_z, 1 - 0.1 * lambda_z * nz / (CmLT - 0.25)))
    else:
        kzy = max(0.0, 1 - 0.1 * min(lambda_z, 1.0) * nz / (CmLT - 0.25))
    return kzy


@equation(_B2, say("free to twist, in classes 3 and 4"))
def elastic_twisting(CmLT: float, lambda_z: float, nz: float) -> float:
    kzy = max(0.0, 1 - 0.05 * min(lambda_z, 1.0) * nz / (CmLT - 0.25))
    return kzy


@equation("", say("no less than the linear sum, for a shape that the tables do not cover"))
def other_shapes(Cmy: float, Cmz: float, lambda_y: float, lambda_z: float, m: Shares) -> Factors:
    """The elastic factors of Table B.1, with no relief."""
    kyy = max(1.0, Cmy * (1 + 0.6 * min(lambda_y, 1.0) * m.ny))
    kzz = max(1.0, Cmz * (1 + 0.6 * min(lambda_z, 1.0) * m.nz))
    kyz = kzz
    kzy = kyy
    return Factors(kyy, kyz, kzy, kzz)


def too_stiff_to_twist(hollow: Section, lambda_z: float) -> bool:
    """Whether Table B.1 serves a hollow section: up to h/b = 10/λz."""
    return hollow.h * lambda_z <= 10 * hollow.b


def factors(member: BeamColumn, m: Shares, Cmy: float, Cmz: float, CmLT: float | None, hollow: bool) -> Factors:
    """Table B.1, or Table B.2 where CmLT is given."""
    lambda_y, lambda_z = member.struts[MAJOR].slenderness, member.struts[MINOR].slenderness
    if member.number <= 2:
        k, twisting = plastic_factors(Cmy, Cmz, lambda_y, lambda_z, m, hollow), plastic_twisting
    else:
        k, twisting = elastic_factors(Cmy, Cmz, lambda_y, lambda_z, m), elastic_twisting
    return k if CmLT is None else Factors(k.kyy, k.kyz, twisting(CmLT, lambda_z, m.nz), k.kzz)


def largest_factors(member: BeamColumn, m: Shares, hollow: bool) -> Factors:
    """Under any diagram: no Cm is above 1, and nor is the kzy of Table B.2."""
    k = factors(member, m, 1.0, 1.0, None, hollow)
    return Factors(k.kyy, k.kyz, max(k.kzy, 1.0), k.kzz) if member.twist.Mcr < inf else k
