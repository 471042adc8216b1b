"""Bending with shear in a web that buckles: EN 1993-1-5 7.1, ENV 1993-1-5 2.2.3.1."""

from collections.abc import Sequence
from typing import NamedTuple

from steelcli.model.section import MAJOR, Section

_SLIGHT = 0.1  # of fy: below this axial stress, the rule for a compressed web fades out


class _Layer(NamedTuple):
    bottom: float
    top: float
    area: float


def _plastic_modulus(layers: Sequence[_Layer]) -> float:
    """About the axis that halves their area; the lowest comes first."""
    left, axis = sum(layer.area for layer in layers) / 2, 0.0
    for bottom, top, area in layers:
        axis = bottom + (top - bottom) * left / area
        if left <= area:
            break
        left -= area
    return sum(
        area / (top - bottom) * ((top - axis) * abs(top - axis) - (bottom - axis) * abs(bottom - axis)) / 2
        for bottom, top, area in layers
    )


def plastic_modulus(section: Section, flanges: Sequence[float]) -> float:
    """Of the effective top and bottom flanges with the whole web, about their own plastic axis."""
    top, bottom = section.flanges

    def with_areas(upper: float, lower: float) -> float:
        low, high = bottom.z + bottom.t / 2, top.z - top.t / 2
        web = _Layer(low, high, section.webs * section.tw * (high - low))
        return _plastic_modulus((_Layer(low - bottom.t, low, lower), web, _Layer(high, high + top.t, upper)))

    return section.Wpl[MAJOR] - with_areas(top.b * top.t, bottom.b * bottom.t) + with_areas(*flanges)


def bending_and_shear(eta_1: float, eta_3: float, flanges_share: float) -> float:
    """`flanges_share` is Mf,Rd/Mpl,Rd."""
    return eta_1 + (1 - flanges_share) * (2 * eta_3 - 1) ** 2


def compressed_share(axial: float, bending: float, fy: float) -> float:
    """How far the rule for a wholly compressed web applies, from the elastic stresses at the web's edge.

    It is 1 where the axial stress outweighs the bending one, and falls to 0 without a jump.
    """
    return axial / max(axial, bending) * min(1.0, axial / (_SLIGHT * fy)) if axial > 0 else 0.0
