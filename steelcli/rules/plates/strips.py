"""The properties of a section that has lost strips of its plates."""

from steelcli.equations import Area, Inertia, Length, Modulus, equation

_EFFECTIVE = "EN 1993-1-5 4.3"


@equation(_EFFECTIVE)
def strip_area(Delta_b: Length, t: Length, share: float) -> Area:
    """`share` is that of the thickness which is lost."""
    Delta_A: Area = Delta_b * t if share == 1 else Delta_b * t * share
    return Delta_A


@equation("EN 1993-1-5 3.3")
def lagging_area(bf: Length, tf: Length, Delta_A_f: Area, beta_ult: float) -> Area:
    Delta_A: Area = (1 - beta_ult) * (bf * tf - Delta_A_f)
    return Delta_A


@equation(_EFFECTIVE)
def first_moment(Delta_A: Area, z: Length) -> Modulus:
    Delta_S: Modulus = Delta_A * z
    return Delta_S


@equation(_EFFECTIVE)
def second_moment(Delta_A: Area, z: Length, Delta_z: Length) -> Inertia:
    Delta_I: Inertia = Delta_A * (z**2 + Delta_z**2 / 12) if Delta_z else Delta_A * z**2
    return Delta_I


@equation(_EFFECTIVE)
def area(A: Area, Delta_A_tot: Area) -> Area:
    Aeff: Area = A - Delta_A_tot
    return Aeff


@equation(_EFFECTIVE)
def flange_area(bf: Length, tf: Length, Delta_A_tot: Area) -> Area:
    Af: Area = bf * tf - Delta_A_tot if Delta_A_tot else bf * tf
    return Af


@equation(_EFFECTIVE)
def centroid(Delta_S_tot: Modulus, Aeff: Area) -> Length:
    zG: Length = -Delta_S_tot / Aeff
    return zG


@equation(_EFFECTIVE)
def modulus(
    Wel: Modulus, I: Inertia, Delta_I_tot: Inertia, Aeff: Area, zG: Length, z_min: Length, z_max: Length
) -> Modulus:
    Ieff: Inertia = I - Delta_I_tot - Aeff * zG**2
    Weff: Modulus = min(Wel, Ieff / max(z_max - zG, zG - z_min))
    return Weff
