"""What a plastic hinge carries under the Eurocode family."""

from steelcli.model.section import MAJOR, Section
from steelcli.rules.eurocode import combined
from steelcli.rules.eurocode.combined import Resistances


def _sheared(section: Section, axis: int, rho: float) -> Resistances:
    """For a unit yield strength."""
    full = Resistances(section.A, *section.Wpl, section.A)
    if axis != MAJOR or not section.webs:
        return combined.sheared_whole(full, rho, 0.0)
    Aw = (section.Av if section.shape == "RHS" else section.shear_plates)[MAJOR]
    lost, lever = combined.web_loss(rho, Aw), combined.web_lever(Aw, section.webs * section.tw, 0.0)
    Wy = combined.sheared_modulus(section.Wpl[MAJOR], section.Wpl[MAJOR], lost, lever, True)
    return combined.with_sheared_web(full.N_Rd, section.A, lost, Wy, full.Mz_Rd, 1.0, 1.0, 0.0, rho)


def remaining(section: Section, axis: int, n: float, v: float) -> float:
    """Mu/Mp, by 6.2.8 to 6.2.10. A shape that 6.2.9.1 does not cover has its shares added."""
    left = _sheared(section, axis, combined.shear_loss(v, 1.0))
    n = combined.axial_share(n * section.A, left.N_Rd)
    if section.doubly_symmetric:
        return combined.reduced_by_axial(section, n, left)[axis] / section.Wpl[axis]
    return max(0.0, 1 - n) * (left.My_Rd, left.Mz_Rd)[axis] / section.Wpl[axis]
