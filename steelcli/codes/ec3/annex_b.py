"""Interaction factors by Annex B (method 2)."""

from steelcli.mechanics.pattern import Pattern
from steelcli.model.section import MAJOR, MINOR, Pair
from steelcli.rules.eurocode.stability import BeamColumn

ELASTIC = "kyy = Cmy·(1 + 0.6·min(λy, 1)·ny); kzz = kyz = Cmz·(1 + 0.6·min(λz, 1)·nz); "
FORMULAS = {  # by whether the section is plastic, hollow, and free to twist
    (plastic, hollow, twists): (
        "kyy = Cmy·(1 + min(λy − 0.2, 0.8)·ny); "
        + ("kzz = Cmz·(1 + min(λz − 0.2, 0.8)·nz); " if hollow else "kzz = Cmz·(1 + min(2·λz − 0.6, 1.4)·nz); ")
        + "kyz = 0.6·kzz; "
        if plastic
        else ELASTIC
    )
    + (
        f"kzy = 1 − {0.1 if plastic else 0.05}·min(λz, 1)·nz/(CmLT − 0.25)"
        + ", at most 0.6 + λz below λz = 0.4" * plastic
        if twists
        else f"kzy = {0.6 if plastic else 0.8}·kyy"
    )
    for plastic in (False, True)
    for hollow in (False, True)
    for twists in (False, True)
}


def equivalent_moment_factor(pattern: Pattern) -> float:
    """Cm of Table B.3; 1 for a diagram that the table does not have."""
    if pattern.overhang or not pattern.peak:
        return 1.0
    psi, Mh = pattern.psi, pattern.larger_end
    if pattern.load == "none":
        return max(0.4, 0.6 + 0.4 * psi)
    uniform = pattern.load == "uniform"
    if not uniform and not pattern.central_point:
        return 1.0
    Ms = (pattern.start + pattern.end) / 2 + pattern.free
    if abs(Ms) > abs(Mh):
        alpha_h = Mh / Ms * (1 + 2 * psi if Mh / Ms < 0 and psi < 0 else 1)
        return 0.95 + 0.05 * alpha_h if uniform else 0.9 + 0.1 * alpha_h
    alpha_s = Ms / Mh
    if alpha_s >= 0:
        return max(0.4, 0.2 + 0.8 * alpha_s)
    reversal = max(0.0, -psi)
    return max(0.4, (0.1 * (1 + reversal) if uniform else 0.2 * reversal) - 0.8 * alpha_s)


def factors(member: BeamColumn, n: Pair, Cm: Pair, CmLT: float | None, hollow: bool) -> dict[str, float]:
    """Table B.1, or Table B.2 where CmLT is given. `n` is N over each axis's buckling resistance."""
    (ny, nz), (Cmy, Cmz) = n, Cm
    ly, lz = member.struts[MAJOR].slenderness, member.struts[MINOR].slenderness
    plastic = member.number <= 2
    if plastic:
        kyy = Cmy * (1 + min(ly - 0.2, 0.8) * ny)
        kzz = Cmz * (1 + (min(lz - 0.2, 0.8) if hollow else min(2 * lz - 0.6, 1.4)) * nz)
        kyz, kzy = 0.6 * kzz, 0.6 * kyy
    else:
        kyy, kzz = Cmy * (1 + 0.6 * min(ly, 1.0) * ny), Cmz * (1 + 0.6 * min(lz, 1.0) * nz)
        kyz, kzy = kzz, 0.8 * kyy
    values = {"Cmy": Cmy, "Cmz": Cmz}
    if CmLT is not None:
        kzy = 1 - (0.1 if plastic else 0.05) * min(lz, 1.0) * nz / (CmLT - 0.25)
        if plastic and lz < 0.4:
            kzy = min(kzy, 0.6 + lz)
        values["CmLT"] = CmLT
    # Far beyond the resistance these straight lines would turn negative.
    values["kyy"], values["kyz"], values["kzy"], values["kzz"] = (
        max(kyy, 0.0),
        max(kyz, 0.0),
        max(kzy, 0.0),
        max(kzz, 0.0),
    )
    return values
