"""What a case file can hold besides members."""

from typing import NamedTuple

from steelcli.model.member import Member, Options, Strip
from steelcli.model.steel import Grade


class PanelForces(NamedTuple):
    name: str
    compression: float
    shear: float


class Panel(NamedTuple):
    """A plate between two webs and two cross-frames, with equally spaced stiffeners on one face."""

    name: str
    grade: Grade
    width: float
    length: float
    thickness: float
    stiffeners: int
    plate: Strip | None
    span: float | None  # the girder's length between points of zero moment, for shear lag
    hogging: bool
    forces: tuple[PanelForces, ...]
    options: Options

    @property
    def thickest(self) -> float:
        return max(self.thickness, self.plate[1] if self.plate else 0)


class BoltForces(NamedTuple):
    name: str
    shear: float
    tension: float


class Bolts(NamedTuple):
    """A group of preloaded bolts that share its forces equally."""

    name: str
    diameter: float
    stress_area: float
    yield_strength: float
    number: int
    planes: int
    thickness: float
    grade: Grade
    friction: float | None
    forces: tuple[BoltForces, ...]
    service: tuple[BoltForces, ...]


class FrameColumn(NamedTuple):
    height: float
    drift: float


class Frame(NamedTuple):
    """The outcome of a plastic frame analysis made elsewhere."""

    name: str
    first_order: bool
    alpha_cr: float
    alpha_p: float | None
    columns: tuple[FrameColumn, ...]


Item = Member | Panel | Bolts | Frame
