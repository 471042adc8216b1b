"""Interaction factors by Annex A (method 1), as corrected in 2009."""

from math import pi, sqrt
from typing import NamedTuple

from steelcli.mechanics.deflection import deflections, grid
from steelcli.mechanics.pattern import Pattern
from steelcli.model.section import MAJOR, MINOR, TORSIONAL, Pair, Section
from steelcli.rules.eurocode.stability import BeamColumn
from steelcli.rules.plates.edition import Steel

FORMULA = (
    "μi = (1 − N/Ncr,i)/(1 − χi·N/Ncr,i); kyy = Cmy·CmLT·μy/((1 − N/Ncr,y)·Cyy); "
    "kyz = Cmz·μy/((1 − N/Ncr,z)·Cyz)·0.6·√(wz/wy); kzy = Cmy·CmLT·μz/((1 − N/Ncr,y)·Czy)·0.6·√(wy/wz); "
    "kzz = Cmz·μz/((1 − N/Ncr,z)·Czz); Cij from Table A.1, which with the roots are 1 in classes 3 and 4"
)


class UniformMoment(NamedTuple):
    """λ0, and the C1 that sets the limit below which twisting is left out."""

    slenderness: float = 0.0
    c1: float = 1.0


def basic_moment_factor(pattern: Pattern, load_ratio: float) -> float:
    """Cmi,0 of Table A.2, where `load_ratio` is N/Ncr."""
    if not pattern.peak:
        return 1.0
    if pattern.load == "none":
        return 0.79 + 0.21 * pattern.psi + 0.36 * (pattern.psi - 0.33) * load_ratio
    start, end = pattern.diagram.xs[0], pattern.diagram.xs[-1]
    sag = max(map(abs, deflections(pattern.diagram, 1.0, grid(start, end, 20))))
    return 1 + (pi**2 * sag / ((end - start) ** 2 * pattern.peak) - 1) * load_ratio


def factors(member: BeamColumn, section: Section, steel: Steel, Cm0: Pair, uniform: UniformMoment) -> dict[str, float]:
    """Table A.1, for N below every critical force."""
    N, (My, Mz), struts = member.N, member.M, member.struts
    ry, rz, rT = (1 - N / struts[mode].Ncr for mode in (MAJOR, MINOR, TORSIONAL))
    mu_y, mu_z = ry / (1 - struts[MAJOR].chi * (1 - ry)), rz / (1 - struts[MINOR].chi * (1 - rz))
    aLT, l0 = max(0.0, 1 - section.It / section.I[MAJOR]), uniform.slenderness
    (Cmy, Cmz), CmLT = Cm0, 1.0
    if l0 > 0.2 * sqrt(uniform.c1) * (rz * rT) ** 0.25:
        elastic_modulus = member.W[MAJOR] if member.number == 4 else section.Wel[MAJOR]
        root = sqrt(My / N * member.area / elastic_modulus) * aLT if N else 0.0
        Cmy += (1 - Cmy) * (root / (1 + root) if N else bool(aLT))
        CmLT = max(1.0, Cmy**2 * aLT / sqrt(rz * rT))
    values = {"mu_y": mu_y, "mu_z": mu_z, "lambda_0": l0, "aLT": aLT, "Cmy": Cmy, "Cmz": Cmz, "CmLT": CmLT}
    kyy, kyz, kzy, kzz = Cmy * CmLT * mu_y / ry, Cmz * mu_y / rz, Cmy * CmLT * mu_z / ry, Cmz * mu_z / rz
    if member.number <= 2:
        ey, ez = (section.Wel[axis] / section.Wpl[axis] for axis in (MAJOR, MINOR))
        wy, wz = min(1.5, 1 / ey), min(1.5, 1 / ez)
        npl = N * steel.gamma_M0 / (member.area * steel.fy)
        lz, lmax = struts[MINOR].slenderness, max(struts[MAJOR].slenderness, struts[MINOR].slenderness)
        my = My * steel.gamma_M0 / (member.twist.chi * member.W[MAJOR] * steel.fy)
        mz = Mz * steel.gamma_M0 / (member.W[MINOR] * steel.fy)
        bLT = 0.5 * aLT * l0**2 * my * mz
        cLT = 10 * aLT * l0**2 / (5 + lz**4) * my / Cmy
        dLT = 2 * aLT * l0 / (0.1 + lz**4) * my / Cmy * mz / Cmz
        eLT = 1.7 * aLT * l0 / (0.1 + lz**4) * my / Cmy
        Cyy = max(ey, 1 + (wy - 1) * ((2 - 1.6 / wy * Cmy**2 * (lmax + lmax**2)) * npl - bLT))
        Cyz = max(0.6 * sqrt(wz / wy) * ez, 1 + (wz - 1) * ((2 - 14 * Cmz**2 * lmax**2 / wz**5) * npl - cLT))
        Czy = max(0.6 * sqrt(wy / wz) * ey, 1 + (wy - 1) * ((2 - 14 * Cmy**2 * lmax**2 / wy**5) * npl - dLT))
        Czz = max(ez, 1 + (wz - 1) * (2 - 1.6 / wz * Cmz**2 * (lmax + lmax**2) - eLT) * npl)
        kyy, kzz = kyy / Cyy, kzz / Czz
        kyz, kzy = kyz / Cyz * 0.6 * sqrt(wz / wy), kzy / Czy * 0.6 * sqrt(wy / wz)
        values |= {"wy": wy, "wz": wz, "Cyy": Cyy, "Cyz": Cyz, "Czy": Czy, "Czz": Czz}
    return values | {"kyy": kyy, "kyz": kyz, "kzy": kzy, "kzz": kzz}
