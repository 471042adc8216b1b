"""Von Mises at the points of an open section that can govern. Every stress is taken to add."""

from math import sqrt
from typing import NamedTuple

from steelcli.equations import Area, Force, Inertia, Length, Modulus, Moment, Stress, equation, remembered
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.rules.torsion.moduli import Flanges
from steelcli.sections.geometry import above

_CLAUSE = "EN 1993-1-1 (6.1)"


class Acting(NamedTuple):
    """At one x, with no signs."""

    N: Force
    My: Moment
    Mz: Moment
    Vz: Force
    Vy: Force
    Mw: Moment = 0.0
    tau_t: Stress = 0.0
    tau_w: Stress = 0.0


class Shape(NamedTuple):
    A: Area
    Wel_y: Modulus
    Wel_z: Modulus
    Iy: Inertia
    Iz: Inertia
    Avz: Area  # a shear force over the largest stress that it gives
    Avy: Area
    t: Length  # the thickest plate's
    tw: Length = 0.0
    Sy: Modulus = 0.0  # first moment of what is above the centroid
    Sf: Modulus = 0.0  # of the larger flange
    zj: Length = 0.0  # of the web's further end
    yj: Length = 0.0  # of a channel's back


@remembered
def shape_of(section: Section) -> Shape:
    Avz, Avy = (section.shear_plates[axis] / section.shear_peak[axis] for axis in (MAJOR, MINOR))
    shape = Shape(section.A, *section.Wel, *section.I, Avz, Avy, section.thickness)
    if not section.flanges:
        return shape
    return shape._replace(
        tw=section.tw,
        Sy=above(section.outline, 0.0)[1],
        Sf=max(flange.b * flange.t * abs(flange.z) for flange in section.flanges),
        zj=max(abs(flange.z) - flange.t / 2 for flange in section.flanges),
        yj=-section.extent[MINOR][0] if section.shape == "channel" else 0.0,
    )


@equation(_CLAUSE)
def von_mises(sigma: Stress, tau: Stress, fyd: Stress) -> float:
    utilisation = sqrt(sigma**2 + 3 * tau**2) / fyd
    return utilisation


@equation("", say("at a tip"))
def at_a_tip(on: Acting, shape: Shape, flanges: Flanges | None) -> tuple[float, float]:
    """Of a flange, a leg or a stem."""
    if flanges:
        sigma_w: Stress = on.Mw / flanges.Wf_el
        sigma: Stress = on.N / shape.A + on.My / shape.Wel_y + on.Mz / shape.Wel_z + sigma_w
    else:
        sigma = on.N / shape.A + on.My / shape.Wel_y + on.Mz / shape.Wel_z
    tau: Stress = on.tau_t
    return sigma, tau


@equation("", say("in the flange, over the web"))
def over_the_web(on: Acting, shape: Shape, flanges: Flanges) -> tuple[float, float]:
    """Where the flange's own shear is largest."""
    sigma: Stress = on.N / shape.A + on.My / shape.Wel_y
    tau: Stress = on.tau_t + on.tau_w + on.Vy / shape.Avy
    return sigma, tau


@equation("", say("where the web meets a flange"))
def at_the_junction(on: Acting, shape: Shape, flanges: Flanges) -> tuple[float, float]:
    """A channel's web warps, and bends with the minor moment."""
    if shape.yj:
        sigma: Stress = (
            on.N / shape.A + on.My * shape.zj / shape.Iy + on.Mz * shape.yj / shape.Iz + on.Mw / flanges.Wf_j
        )
        tau: Stress = on.Vz * shape.Sf / (shape.Iy * shape.tw) + on.tau_t * shape.tw / shape.t + on.tau_w
    else:
        sigma = on.N / shape.A + on.My * shape.zj / shape.Iy
        tau = on.Vz * shape.Sf / (shape.Iy * shape.tw) + on.tau_t * shape.tw / shape.t
    return sigma, tau


@equation("", say("at mid-web"))
def at_mid_web(on: Acting, shape: Shape, flanges: Flanges) -> tuple[float, float]:
    """Likewise."""
    if shape.yj:
        sigma: Stress = on.N / shape.A + on.Mz * shape.yj / shape.Iz
        tau: Stress = on.Vz * shape.Sy / (shape.Iy * shape.tw) + on.tau_t * shape.tw / shape.t + on.tau_w
    else:
        sigma = on.N / shape.A
        tau = on.Vz * shape.Sy / (shape.Iy * shape.tw) + on.tau_t * shape.tw / shape.t
    return sigma, tau


@equation("", say("where the shear stress is largest"))
def at_peak_shear(on: Acting, shape: Shape) -> tuple[float, float]:
    """Of an angle or a tee."""
    sigma: Stress = on.N / shape.A
    tau: Stress = on.tau_t + max(on.Vz / shape.Avz, on.Vy / shape.Avy)
    return sigma, tau


@equation("", say("at a tip, from the code's own check of the net or effective section"))
def on_the_net_section(m: float, fyd: Stress) -> Stress:
    """`m` counts the warping moment as a minor one."""
    sigma: Stress = m * fyd
    return sigma


@equation("")
def with_warping(Mz: Moment, Mz_w: Moment) -> Moment:
    """In the flange where they add."""
    Mz_f: Moment = Mz + Mz_w
    return Mz_f


def at_each_point(on: Acting, shape: Shape, flanges: Flanges | None, fyd: float) -> list[float]:
    points = [at_a_tip(on, shape, flanges)]
    if flanges and shape.tw:
        points += [point(on, shape, flanges) for point in (over_the_web, at_the_junction, at_mid_web)]
    else:
        points.append(at_peak_shear(on, shape))
    return [von_mises(sigma, tau, fyd) for sigma, tau in points]
