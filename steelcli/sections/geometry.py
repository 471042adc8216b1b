"""Plane geometry of outlines made of straight edges."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from math import atan2, ceil, cos, hypot, pi, sin, sqrt, tan

from steelcli.model.section import Point, Polygon

Outline = Sequence[Polygon]
Corner = tuple[float, float, float]  # y, z, and the radius that rounds it

_ARC_STEP = pi / 32
_CIRCLE_SIDES = 256
_GAUSS = ((0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18))


def rounded(corners: Sequence[Corner]) -> Polygon:
    """The polygon through these corners, each replaced by its arc."""
    points: list[Point] = []
    for index, (y, z, radius) in enumerate(corners):
        if not radius:
            points.append((y, z))
            continue
        before, after = corners[index - 1], corners[(index + 1) % len(corners)]
        heading = atan2(z - before[1], y - before[0])
        turn = (atan2(after[1] - z, after[0] - y) - heading + pi) % (2 * pi) - pi
        shorter_edge = min(hypot(y - before[0], z - before[1]), hypot(after[0] - y, after[1] - z))
        tangent = min(radius * abs(tan(turn / 2)), shorter_edge)
        to_centre = tangent / tan(turn / 2)  # leftward
        y0 = y - tangent * cos(heading) - to_centre * sin(heading)
        z0 = z - tangent * sin(heading) + to_centre * cos(heading)
        steps = ceil(abs(turn) / _ARC_STEP - 1e-9)
        for step in range(steps + 1):
            angle = heading + turn * step / steps
            points.append((y0 + to_centre * sin(angle), z0 - to_centre * cos(angle)))
    return tuple(points)


def rectangle(width: float, height: float, radius: float = 0.0) -> Polygon:
    y, z = width / 2, height / 2
    return rounded([(-y, -z, radius), (y, -z, radius), (y, z, radius), (-y, z, radius)])


def circle(diameter: float) -> Polygon:
    """A polygon with the circle's exact area."""
    step = 2 * pi / _CIRCLE_SIDES
    radius = diameter / 2 * sqrt(step / sin(step))
    return tuple((radius * cos(side * step), radius * sin(side * step)) for side in range(_CIRCLE_SIDES))


def void(polygon: Polygon) -> Polygon:
    return polygon[::-1]


def _edges(outline: Outline) -> Iterator[tuple[Point, Point]]:
    for polygon in outline:
        yield from pairwise((*polygon, polygon[0]))


def integral(outline: Outline, p: int, q: int) -> float:
    """∫ yᵖ·z^q dA by Green's theorem, exact for p + q ≤ 4."""
    total = 0.0
    for (y0, z0), (y1, z1) in _edges(outline):
        if z1 != z0:
            dy, dz = y1 - y0, z1 - z0
            for s, weight in _GAUSS:
                total += weight * dz * (y0 + s * dy) ** (p + 1) * (z0 + s * dz) ** q
    return total / (p + 1)


def moments(outline: Outline) -> tuple[float, float, float, float, float, float]:
    """The integrals of 1, y, z, y², z² and y·z over the area."""
    area = sy = sz = syy = szz = syz = 0.0
    for (y0, z0), (y1, z1) in _edges(outline):
        cross = y0 * z1 - y1 * z0
        area += cross
        sy += cross * (y0 + y1)
        sz += cross * (z0 + z1)
        syy += cross * (y0 * y0 + y0 * y1 + y1 * y1)
        szz += cross * (z0 * z0 + z0 * z1 + z1 * z1)
        syz += cross * (2 * y0 * z0 + y0 * z1 + y1 * z0 + 2 * y1 * z1)
    return area / 2, sy / 6, sz / 6, syy / 12, szz / 12, syz / 24


def above(outline: Outline, level: float) -> tuple[float, float, float]:
    """The area above z = level, and its first and second moments about that line."""
    area = first = second = 0.0
    for (y0, z0), (y1, z1) in _edges(outline):
        z0, z1 = z0 - level, z1 - level
        if z0 <= 0 and z1 <= 0:
            continue
        if z0 < 0:
            y0, z0 = y0 + (y1 - y0) * z0 / (z0 - z1), 0.0
        elif z1 < 0:
            y1, z1 = y0 + (y1 - y0) * z0 / (z0 - z1), 0.0
        cross = y0 * z1 - y1 * z0
        area += cross
        first += cross * (z0 + z1)
        second += cross * (z0 * z0 + z0 * z1 + z1 * z1)
    return area / 2, first / 6, second / 12


def placed(points: Iterable[Point], origin: Point, angle: float) -> Polygon:
    """The points in axes that stand at `origin` and are turned anticlockwise by `angle`."""
    c, s = round(cos(angle), 15), round(sin(angle), 15)
    y0, z0 = origin
    return tuple(((y - y0) * c + (z - z0) * s, (z - z0) * c - (y - y0) * s) for y, z in points)


def quarter_turned(outline: Outline) -> Outline:
    """The outline with y as its vertical, so that what holds for the major axis holds for the minor one."""
    return [tuple((-z, y) for y, z in polygon) for polygon in outline]


def bisect(excess: Callable[[float], float], low: float, high: float, steps: int = 40) -> float:
    """The root of a falling function."""
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if excess(middle) > 0 else (low, middle)
    return (low + high) / 2
