"""4.5 and 4.6: a section under several forces at once."""

from math import hypot, sqrt
from typing import NamedTuple

from steelcli.equations import Area, Force, Length, Modulus, Moment, equation
from steelcli.model.phrase import say
from steelcli.model.result import ratio
from steelcli.model.section import MAJOR, Section
from steelcli.rules.interplay import box_exponent

_AXIAL = "Additif 80 4.51-4.54"
_SHEAR = "Additif 80 4.61-4.64"
_HUGE = 1e30  # a power of more would overflow


class Resistances(NamedTuple):
    Np: Force
    Np_t: Force  # in tension
    Mpx: Moment
    Mpy: Moment
    Vpy: Force
    Vpx: Force


class Shares(NamedTuple):
    """Each force at a cut over its own resistance."""

    n: float
    m_x: float
    m_y: float
    v_y: float
    v_x: float


def covers(section: Section) -> bool:
    return section.doubly_symmetric and section.shape in ("I", "RHS", "box", "flat")


@equation("Additif 80 4.5")
def shares(N: Force, Np: Force, Mx: Moment, My: Moment, Vy: Force, Vx: Force, own: Resistances) -> Shares:
    n = N / Np if N else 0.0
    m_x = ratio(Mx, own.Mpx) if Mx else 0.0
    m_y = ratio(My, own.Mpy) if My else 0.0
    v_y = ratio(Vy, own.Vpy) if Vy else 0.0
    v_x = ratio(Vx, own.Vpx) if Vx else 0.0
    return Shares(n, m_x, m_y, v_y, v_x)


@equation("Additif 80 4.6", about=say("one area carries both shears"))
def resultant(v_y: float, v_x: float) -> float:
    v = hypot(v_y, v_x)
    return v


@equation(_AXIAL)
def _flat(n: float) -> float:
    MN_over_Mp = max(0.0, 1 - n**2)
    return MN_over_Mp


@equation(_AXIAL)
def _about_major(n: float, Aw: Area, A: Area) -> float:
    MN_over_Mp = min(1.0, (1 - n) / (1 - min(Aw / (2 * A), 0.25))) if n < 1 else 0.0
    return MN_over_Mp


@equation(_AXIAL)
def _box_about_minor(n: float, b: Length, tf: Length, A: Area) -> float:
    MN_over_Mp = min(1.0, (1 - n) / (1 - min(b * tf / A, 0.25))) if n < 1 else 0.0
    return MN_over_Mp


@equation(_AXIAL, about=say("the flanges take only the axial force that the web leaves"))
def _in_flanges(n: float, Aw: Area, A: Area) -> float:
    n_f = max(0.0, n - Aw / A) / (1 - Aw / A)
    return n_f


def under_axial_force(section: Section, axis: int, n: float) -> float:
    """Mu/Mp, where there is no shear."""
    if section.shape == "flat":
        return _flat(n)
    if axis == MAJOR:
        return _about_major(n, section.shear_plates[MAJOR], section.A)
    if section.closed:
        return _box_about_minor(n, section.flanges[0].b, section.flanges[0].t, section.A)
    return _flat(_in_flanges(n, section.shear_plates[MAJOR], section.A))


@equation(_SHEAR)
def _index(n: float, v: float) -> float:
    s = v + 0.2 * n
    return s


def shear_index(section: Section, axis: int, n: float, v: float) -> float:
    """It may not exceed 1."""
    if section.shape == "I" and axis != MAJOR:
        n = _in_flanges(n, section.shear_plates[MAJOR], section.A)
    return _index(n, v)


@equation(_SHEAR)
def _sheared_flat(MN_over_Mp: float, s: float, v: float) -> float:
    if s <= 0.3:
        Mu_over_Mp = MN_over_Mp
    else:
        Mu_over_Mp = max(0.0, min(MN_over_Mp, 1.05 * (MN_over_Mp - v**2) / sqrt(1 - v**2))) if v < 1 else 0.0
    return Mu_over_Mp


@equation(_SHEAR)
def _sheared_webs(MN_over_Mp: float, s: float, n_w: int, tw: Length, hw: Length, Wpl: Modulus) -> float:
    """For `n_w` plates that lie along the shear."""
    Mu_over_Mp = MN_over_Mp if s <= 0.6 else max(0.0, MN_over_Mp - n_w * tw * hw**2 / (4 * Wpl) * (2.5 * s - 1.5))
    return Mu_over_Mp


def under_shear(section: Section, axis: int, n: float, v: float) -> float:
    """Mu/Mp."""
    share, index = under_axial_force(section, axis, n), shear_index(section, axis, n, v)
    if section.shape == "flat" or (section.shape == "I" and axis != MAJOR):
        return _sheared_flat(share, index, v)
    if axis == MAJOR:
        return _sheared_webs(share, index, section.webs, section.tw, section.hw, section.Wpl[axis])
    return _sheared_webs(share, index, 2, section.flanges[0].t, section.flanges[0].b, section.Wpl[axis])


@equation("Additif 80 4.55")
def exponents(shape: str, n: float) -> tuple[float, float]:
    if shape == "I":
        alpha = 2.0
        beta = max(1.0, 5 * min(n, 1.0))
        return alpha, beta
    alpha = 1.73 + 1.8 * min(n, 1.0) ** 3 if shape == "flat" else box_exponent(n)
    beta = alpha
    return alpha, beta


@equation("Additif 80 4.5")
def one_moment(m: float, Mu_over_Mp: float) -> float:
    utilisation = ratio(m, Mu_over_Mp)
    return utilisation


@equation("Additif 80 4.55")
def two_moments(m_x: float, Mux_over_Mpx: float, m_y: float, Muy_over_Mpy: float, alpha: float, beta: float) -> float:
    u_x = ratio(m_x, Mux_over_Mpx)
    u_y = ratio(m_y, Muy_over_Mpy)
    if _overflows(u_x, u_y):
        utilisation = max(u_x, u_y)
        return utilisation
    utilisation = max(u_x, u_y, float(u_x**alpha + u_y**beta))
    return utilisation


def _overflows(u_x: float, u_y: float) -> bool:
    return u_x > _HUGE or u_y > _HUGE


@equation(_SHEAR, about=say("shear and axial force alone exhaust the section"))
def exhausted(u: float, s: float) -> float:
    utilisation = max(u, s)
    return utilisation


@equation("Additif 80 4.6")
def web_shear_loss(v: float, Aw: Area, A: Area) -> float:
    """A web's shear leaves its flanges alone."""
    rho_y = min(1.0, (2.5 * v - 1.5) * Aw / A) if v > 0.6 else 0.0
    return rho_y


@equation("Additif 80 4.6")
def shear_loss(v: float, v_0: float, axis: int) -> float:
    """In other plates it weakens the whole."""
    if axis == MAJOR:
        rho_y = v**2 if v > v_0 else 0.0
        return rho_y
    rho_x = v**2 if v > v_0 else 0.0
    return rho_x


@equation("Additif 80 4.1", about=say("the shares add up: 5.12 is not met, or 4.5 does not cover the shape"))
def linear(at: Shares, rho_y: float, rho_x: float, circular: bool) -> float:
    m = hypot(at.m_x, at.m_y) if circular else at.m_x + at.m_y
    utilisation = ratio(at.n + m, sqrt(max(0.0, 1 - rho_y - rho_x)))
    return utilisation
