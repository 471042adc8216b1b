"""The whole cross-section of several chords."""

from dataclasses import replace
from math import cos, sin

from steelcli.model.result import Refusal
from steelcli.model.section import MAJOR, MINOR, BuiltUp, Plate, Point, Polygon, Section
from steelcli.sections.geometry import placed
from steelcli.sections.properties import Drawing, finish

Placing = tuple[float, float, int, int]  # a chord's centroid (y, z), and whether y and z are kept (1) or mirrored (-1)


def _as_drawn(chord: Section, points: Polygon) -> Polygon:
    """Points of a chord with its web or long leg along z, and its toes towards +y."""
    return placed(points, (0.0, 0.0), -chord.rotation)


def drawn_inertia(chord: Section) -> float:
    """A chord's second moment about the axis along its web or long leg."""
    return chord.I[MINOR] * cos(chord.rotation) ** 2 + chord.I[MAJOR] * sin(chord.rotation) ** 2


def bounds(chord: Section) -> tuple[Point, Point]:
    """The lowest y and z of a chord as drawn, then the highest."""
    ys, zs = zip(*_as_drawn(chord, chord.outline[0]), strict=True)
    return (min(ys), min(zs)), (max(ys), max(zs))


def _put(chord: Section, points: Polygon, placing: Placing) -> Polygon:
    y0, z0, keep_y, keep_z = placing
    return tuple((y0 + keep_y * y, z0 + keep_z * z) for y, z in _as_drawn(chord, points))


def _assemble(chord: Section, placings: list[Placing]) -> Drawing:
    outline: list[Polygon] = []
    plates: list[Plate] = []
    for placing in placings:
        winding = placing[2] * placing[3]
        outline += [_put(chord, polygon, placing)[::winding] for polygon in chord.outline]
        for plate in chord.plates:
            root, tip = _put(chord, (plate.root, plate.tip), placing)
            plates.append(plate._replace(root=root, tip=tip))
    n = len(placings)
    return Drawing(
        "built-up",
        chord.process,
        chord.dimensions,
        chord.thickness,
        tuple(outline),
        It=n * chord.It,
        Iw=n * chord.Iw,
        plates=tuple(plates),
        shear_plates=(n * chord.shear_plates[MAJOR], n * chord.shear_plates[MINOR]),
        shear_peak=chord.shear_peak,
        seek_principal=True,
    )


def spaced(column: BuiltUp) -> Section:
    """A laced or battened column. Channels and angles stand toes inward; major is the plane of the lacing."""
    chord, half = column.chord, column.spacing / 2
    if half <= max(bounds(chord)[1][: column.chords // 2]):
        raise Refusal(f"chords of {chord.name} overlap at this spacing, which is between their centroids")
    offsets = [(half, -1), (-half, 1)]
    across = offsets if column.chords == 4 else [(0.0, 1)]
    drawing = _assemble(chord, [(y, z, keep_y, keep_z) for y, keep_y in offsets for z, keep_z in across])
    upright = tuple(tuple((-z, y) for y, z in polygon) for polygon in drawing.outline)
    drawing = drawing._replace(outline=upright, plates=(), seek_principal=False)
    return finish(f"{column.kind} {column.chords}x {chord.name}", drawing)


def back_to_back(chord: Section, gap: float) -> tuple[Section, float]:
    """Two channels, or two angles with their long legs together; and the distance between their centroids."""
    (back, heel), _ = bounds(chord)
    half = gap / 2 - back
    drawing = _assemble(chord, [(half, 0.0, 1, 1), (-half, 0.0, -1, 1)])
    if chord.shape == "angle":
        drawing = drawing._replace(symmetric=(False, True), shear_centre=(0.0, heel + chord.thickness / 2))
    return finish(f"2x {chord.name} back to back", drawing), 2 * half


def starred(chord: Section, gap: float) -> tuple[Section, float]:
    """Two angles heel to heel, in a cross; and the distance between their centroids."""
    (back, heel), _ = bounds(chord)
    y, z = gap / 2 - back, gap / 2 - heel
    section = finish(f"2x {chord.name} starred", _assemble(chord, [(y, z, 1, 1), (-y, -z, -1, -1)]))
    if not chord.symmetric[MAJOR]:
        # Unequal angles: the least radius of gyration is taken 1.15 times smaller (EN 1993-1-1 6.75).
        section = replace(section, I=(section.I[MAJOR], section.I[MINOR] / 1.15**2))
    return section, 2 * (y**2 + z**2) ** 0.5
