"""From a shape as drawn to a Section in its principal axes."""

from functools import lru_cache
from math import atan2, pi, sin
from typing import NamedTuple

from steelcli.model.section import MAJOR, Flange, Pair, Plate, Point, Polygon, Process, Section, Shape
from steelcli.sections.geometry import Outline, above, bisect, integral, moments, placed, quarter_turned


class Drawing(NamedTuple):
    """A shape in any convenient axes, with what its outline alone does not give. Pairs follow those axes."""

    shape: Shape
    process: Process
    dimensions: dict[str, float]
    thickness: float
    outline: tuple[Polygon, ...]
    It: float
    shear_plates: Pair
    plates: tuple[Plate, ...] = ()
    symmetric: tuple[bool, bool] = (True, True)
    Iw: float = 0.0
    shear_centre: Point | None = None  # None: at the centroid
    Av: Pair | None = None  # None: the shear plates
    shear_peak: Pair = (1.5, 1.5)
    flanges: tuple[Flange, ...] = ()
    webs: int = 0
    hw: float = 0.0
    tw: float = 0.0
    weld: float | None = None
    seek_principal: bool = False  # turn it so that major is the axis of the larger second moment


def _plastic(outline: Outline, area: float, extent: Pair, symmetric: bool) -> tuple[float, float]:
    """The plastic neutral axis, and the plastic modulus about it."""
    level = 0.0 if symmetric else bisect(lambda z: above(outline, z)[0] - area / 2, *extent)
    return level, 2 * above(outline, level)[1] + area * level


@lru_cache(maxsize=1024)
def plastic_shift_loss(section: Section, axis: int, area: float) -> float:
    """What Wpl loses as its neutral axis moves away from an `area` that is removed, on whichever side is the worse."""
    outline = section.outline if axis == MAJOR else quarter_turned(section.outline)

    def loss(upper_area: float) -> float:
        level = bisect(lambda z: above(outline, z)[0] - upper_area, *section.extent[axis])
        about_level = 2 * above(outline, level)[1] + section.A * level
        return area * abs(level - section.plastic_axis[axis]) - (about_level - section.Wpl[axis])

    return max(loss((section.A + area) / 2), loss((section.A - area) / 2))


def finish(name: str, drawing: Drawing) -> Section:
    A, sy, sz, syy, szz, syz = moments(drawing.outline)
    centroid = (sy / A, sz / A)
    Iy, Iz, Iyz = szz - sz**2 / A, syy - sy**2 / A, syz - sy * sz / A
    angle = 0.0
    if drawing.seek_principal:
        skew = abs(Iyz) > 1e-9 * (Iy + Iz)
        angle = atan2(-2 * Iyz, Iy - Iz) / 2 if skew else pi / 2 * (Iz > Iy * (1 + 1e-9))
    if angle == pi / 2:
        drawing = _on_its_side(drawing)

    outline = tuple(placed(polygon, centroid, angle) for polygon in drawing.outline)
    change = (Iy - Iz) * sin(angle) ** 2 + Iyz * sin(2 * angle)
    I = (Iy - change, Iz + change)
    ys, zs = zip(*(point for polygon in outline for point in polygon), strict=True)
    extent = ((min(zs), max(zs)), (min(ys), max(ys)))
    major_axis, Wpl_major = _plastic(outline, A, extent[0], drawing.symmetric[0])
    minor_axis, Wpl_minor = _plastic(quarter_turned(outline), A, extent[1], drawing.symmetric[1])

    y0, z0 = placed([drawing.shear_centre or centroid], centroid, angle)[0]
    y0, z0 = 0.0 if drawing.symmetric[1] else y0, 0.0 if drawing.symmetric[0] else z0
    wagner = 0.0 if drawing.symmetric[0] else 2 * z0 - (integral(outline, 2, 1) + integral(outline, 0, 3)) / I[0]
    plates = []
    for plate in drawing.plates:
        root, tip = placed((plate.root, plate.tip), centroid, angle)
        plates.append(plate._replace(root=root, tip=tip))

    return Section(
        name=name,
        shape=drawing.shape,
        process=drawing.process,
        dimensions=drawing.dimensions,
        thickness=drawing.thickness,
        outline=outline,
        plates=tuple(plates),
        symmetric=drawing.symmetric,
        A=A,
        I=I,
        Wel=(I[0] / max(map(abs, extent[0])), I[1] / max(map(abs, extent[1]))),
        Wpl=(Wpl_major, Wpl_minor),
        plastic_axis=(major_axis, minor_axis),
        extent=extent,
        It=drawing.It,
        Iw=drawing.Iw,
        shear_centre=(y0, z0),
        wagner=wagner,
        Av=drawing.Av or drawing.shear_plates,
        shear_plates=drawing.shear_plates,
        shear_peak=drawing.shear_peak,
        rotation=angle,
        flanges=tuple(flange._replace(z=flange.z - centroid[1]) for flange in drawing.flanges),
        webs=drawing.webs,
        hw=drawing.hw,
        tw=drawing.tw,
        weld=drawing.weld,
    )


def _on_its_side(drawing: Drawing) -> Drawing:
    """A shape wider than deep swaps its axes, and its web no longer carries the major shear."""
    return drawing._replace(
        symmetric=drawing.symmetric[::-1],
        shear_plates=drawing.shear_plates[::-1],
        shear_peak=drawing.shear_peak[::-1],
        Av=drawing.Av and drawing.Av[::-1],
        flanges=(),
        webs=0,
    )
