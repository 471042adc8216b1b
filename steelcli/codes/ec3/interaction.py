"""Bending with compression: EN 1993-1-1 6.3.3."""

from typing import NamedTuple

from steelcli.equations import Area, Force, Modulus, Moment, Stress, equation


class Shares(NamedTuple):
    """Each force over its buckling resistance."""

    ny: float
    nz: float
    my: float
    mz: float


class Factors(NamedTuple):
    kyy: float
    kyz: float
    kzy: float
    kzz: float


@equation("EN 1993-1-1 6.3.3(4)")
def shares(
    N: Force,
    My: Moment,
    Mz: Moment,
    A: Area,
    Wy: Modulus,
    Wz: Modulus,
    chi_y: float,
    chi_z: float,
    chi_LT: float,
    fy: Stress,
    gamma_M1: float,
) -> Shares:
    ny = N / (chi_y * A * fy / gamma_M1)
    nz = N / (chi_z * A * fy / gamma_M1)
    my = My / (chi_LT * Wy * fy / gamma_M1) if My else 0.0
    mz = Mz / (Wz * fy / gamma_M1) if Mz else 0.0
    return Shares(ny, nz, my, mz)


@equation("EN 1993-1-1 (6.61)")
def about_major(m: Shares, k: Factors) -> float:
    utilisation = m.ny + k.kyy * m.my if not m.mz else m.ny + k.kyy * m.my + k.kyz * m.mz
    return utilisation


@equation("EN 1993-1-1 (6.62)")
def about_minor(m: Shares, k: Factors) -> float:
    utilisation = m.nz + k.kzy * m.my if not m.mz else m.nz + k.kzy * m.my + k.kzz * m.mz
    return utilisation
