"""A cross-section, in its principal axes.

The origin is the centroid; z points up, along the loads that bend it about the major axis, and y sideways.
A pair holds one value for each axis, indexed by MAJOR and MINOR.
"""

from dataclasses import dataclass
from functools import cached_property
from math import hypot, sqrt
from typing import Annotated, Literal, NamedTuple

MAJOR, MINOR, TORSIONAL = 0, 1, 2
AXES = ("major", "minor")
MODES = ("major", "minor", "torsional")

# The units in which a working shows these fields.
Length = Annotated[float, "mm"]
Area = Annotated[float, "mm2"]
Inertia = Annotated[float, "mm4"]
Warping = Annotated[float, "mm6"]

Pair = tuple[float, float]
Point = tuple[float, float]
Polygon = tuple[Point, ...]  # anticlockwise around steel, clockwise around a void
Shape = Literal["I", "channel", "tee", "angle", "CHS", "RHS", "box", "flat", "round", "built-up"]
Process = Literal["rolled", "welded", "hot", "cold"]


class Plate(NamedTuple):
    """The flat part of a wall, which can buckle locally. An outstand is held at `root` and free at `tip`."""

    name: Literal["web", "flange", "leg"]
    outstand: bool
    t: Length
    c: Length
    root: Point
    tip: Point
    nominal: float  # the width as the older codes measure it, fillets included


class Flange(NamedTuple):
    b: Length
    t: Length
    z: Length  # of its mid-plane


@dataclass(frozen=True, eq=False)
class Section:
    """Compared by identity, so that it is a cheap cache key."""

    name: str
    shape: Shape
    process: Process
    dimensions: dict[str, float]  # as a catalogue lists them
    thickness: Length  # of the thickest plate
    outline: tuple[Polygon, ...]
    plates: tuple[Plate, ...]
    symmetric: tuple[bool, bool]  # about each axis
    A: Area
    I: Pair
    Wel: Pair
    Wpl: Pair
    plastic_axis: Pair  # z of the major plastic neutral axis, y of the minor one
    extent: tuple[Pair, Pair]  # the lowest and highest z, then y
    It: Inertia
    Iw: Warping
    shear_centre: Point
    wagner: Length  # βy = 2·zj, positive where the top flange is the larger
    Av: Pair  # plastic shear areas, fillets included
    shear_plates: Pair  # areas of the plates that lie along the shear force
    shear_peak: Pair  # the largest elastic shear stress over the mean one in those plates
    rotation: float = 0.0  # of the principal axes from the axes in which the shape is drawn
    flanges: tuple[Flange, ...] = ()  # top and bottom, where webs join two flanges
    webs: int = 0
    hw: Length = 0.0  # clear depth between the flanges
    tw: Length = 0.0
    weld: float | None = None  # throat of the web-to-flange welds
    assumed_cold: bool = False

    @cached_property
    def h(self) -> float:
        return self.extent[MAJOR][1] - self.extent[MAJOR][0]

    @cached_property
    def b(self) -> float:
        return self.extent[MINOR][1] - self.extent[MINOR][0]

    @cached_property
    def closed(self) -> bool:
        return self.shape in ("CHS", "RHS", "box")

    @cached_property
    def circular(self) -> bool:
        return self.shape in ("CHS", "round")

    @cached_property
    def one_shear_area(self) -> bool:
        """Whether the same steel carries the shear of both planes, and so their resultant."""
        return self.shape in ("CHS", "round", "flat")

    @cached_property
    def has_legs(self) -> bool:
        """An angle, or a pair of them."""
        return bool(self.plates) and self.plates[0].name == "leg"

    def radius(self, axis: int) -> float:
        """Of gyration."""
        return sqrt(self.I[axis] / self.A)

    @cached_property
    def doubly_symmetric(self) -> bool:
        return self.symmetric == (True, True)

    @cached_property
    def upright(self) -> bool:
        """Whether it is known which side is the top."""
        return self.symmetric[MAJOR] or self.shape in ("I", "tee")


class BuiltUp(NamedTuple):
    """Chords joined by lacing, battens or packings."""

    kind: Literal["laced", "battened", "back-to-back", "starred"]
    chord: Section
    chords: int
    spacing: float  # between the chords' centroids
    panel: float  # between nodes on one chord
    chord_inertia: float  # of one chord, bent in the plane of the lacing
    lacing: str = ""
    diagonal: Section | None = None
    post: Section | None = None
    batten: Section | None = None

    @property
    def close(self) -> bool:
        return self.kind in ("back-to-back", "starred")

    @property
    def diagonal_run(self) -> float:
        """What one diagonal spans along the chords."""
        return self.panel / 2 if self.lacing == "warren" else self.panel

    @property
    def diagonal_length(self) -> float:
        return hypot(self.diagonal_run, self.spacing)
