"""Chapter 4: a section's ultimate moments under axial force and shear. n is N/Np and v is V/Vp."""

from math import sqrt

from steelcli.model.section import MAJOR, Section
from steelcli.rules.interplay import box_exponent

FORMULA = (
    "n = N/Np; Mux and Muy by 4.51 to 4.54, less what shear takes by 4.61 to 4.64; "
    "the largest of Mx/Mux, My/Muy and (Mx/Mux)^α + (My/Muy)^β"
)


def covers(section: Section) -> bool:
    return section.doubly_symmetric and section.shape in ("I", "RHS", "box", "flat")


def least_net_share(sigma_e: float, sigma_u: float, punched: bool) -> float:
    """The An/A from which holes are ignored: 8.22's figure for its usual steels, its commentary's for others."""
    usual, phi = (0.85, 0.75) if punched else (0.75, 0.85)
    return usual if sigma_e / sigma_u <= 2 / 3 else sigma_e / (phi * sigma_u)


def web_force(N: float, stretched: float, compressed: float, sigma_e: float) -> float:
    """The compression in a web at full plasticity: N, and what the flanges' areas leave out of balance."""
    return N + max(0.0, stretched - compressed) * sigma_e


def _straight(n: float, c: float) -> float:
    return min(1.0, (1 - n) / (1 - min(c, 0.25)))


def under_axial_force(section: Section, axis: int, n: float) -> float:
    """Mu/Mp, by 4.51 to 4.54."""
    if n >= 1:
        return 0.0
    if section.shape == "flat":
        return 1 - n**2
    web = section.shear_plates[MAJOR] / section.A
    if axis == MAJOR:
        return _straight(n, web / 2)
    if section.closed:
        return _straight(n, section.flanges[0].b * section.flanges[0].t / section.A)
    return 1 - (max(0.0, n - web) / (1 - web)) ** 2


def shear_index(section: Section, axis: int, n: float, v: float) -> float:
    """v + 0.2·n, which may not exceed 1; the flanges of an I-section take only the force that the web leaves."""
    if section.shape == "I" and axis != MAJOR:
        web = section.shear_plates[MAJOR] / section.A
        n = max(0.0, n - web) / (1 - web)
    return v + 0.2 * n


def under_shear(section: Section, axis: int, n: float, v: float) -> float:
    """Mu/Mp, by 4.61 to 4.64."""
    share, index = under_axial_force(section, axis, n), shear_index(section, axis, n, v)
    if section.shape == "flat" or (section.shape == "I" and axis != MAJOR):
        if index <= 0.3:
            return share
        return max(0.0, min(share, 1.05 * (share - v**2) / sqrt(1 - v**2))) if v < 1 else 0.0
    if index <= 0.6:
        return share
    flange = section.flanges[0]
    sheared = section.webs * section.tw * section.hw**2 / 4 if axis == MAJOR else flange.t * flange.b**2 / 2
    return max(0.0, share - sheared / section.Wpl[axis] * (2.5 * index - 1.5))


def exponents(section: Section, n: float) -> tuple[float, float]:
    """α and β of 4.55."""
    n = min(n, 1.0)
    if section.shape == "I":
        return 2.0, max(1.0, 5 * n)
    exponent = 1.73 + 1.8 * n**3 if section.shape == "flat" else box_exponent(n)
    return exponent, exponent
