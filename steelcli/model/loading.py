"""What acts on a member, as its file describes it. Sagging, downward and compression are positive."""

from typing import Literal, NamedTuple

from steelcli.model.phrase import Phrase
from steelcli.model.section import Pair

Level = str | float  # top, centre, bottom, or a height above the shear centre
Offset = Literal["web"] | float  # sideways from the shear centre
Kind = Literal["permanent", "imposed", "snow", "wind", "thermal", "accidental", "seismic"]


class LineLoad(NamedTuple):
    start: float
    end: float
    at_start: float
    at_end: float


class PointLoad(NamedTuple):
    at: float
    load: float
    bearing: float | None = None
    level: Level | None = None  # None: its block's
    offset: Offset | None = None  # likewise


class Bending(NamedTuple):
    """The loads or moments in one plane."""

    level: Level | None = None
    ends: Pair | None = None
    lines: tuple[LineLoad, ...] = ()
    points: tuple[PointLoad, ...] = ()
    couples: tuple[Pair, ...] = ()  # position, and the rise of the moment diagram there
    stations: tuple[Pair, ...] = ()  # position and moment; two at one position are a jump
    shears: tuple[float, ...] = ()  # at those stations, where a table gives them
    moment: float = 0.0  # peak values of unknown sign and shape
    shear: float = 0.0
    surplus_shear: tuple[Pair, ...] = ()  # position, and what a table's shear has beyond the slope of `stations`
    per_area: tuple[LineLoad, ...] = ()  # while a member is read: still to be multiplied by its spacing
    offset: Offset | None = None


class Torques(NamedTuple):
    """About the member's axis. Positive is the way that a downward load at a positive offset turns it."""

    lines: tuple[LineLoad, ...] = ()
    points: tuple[Pair, ...] = ()  # position and torque


class Unread(NamedTuple):
    """A column of a force table that is named like a force, and is not read as one."""

    heading: str
    values: tuple[float, ...]  # at the table's stations


class Tabled(NamedTuple):
    """What a force table tells of a combination, besides its forces."""

    positions: tuple[float, ...]  # of its stations
    moments: tuple[Unread, ...] = ()  # a torque, mostly
    shears: tuple[Unread, ...] = ()
    envelope: bool = False  # its rows are not one diagram, so the forces are their peaks
    rise: Pair = (0.0, 0.0)  # how far an envelope's shears let each moment pass its peak, between stations
    bounds: tuple[tuple[Bending, ...], ...] = ()  # an envelope's highest and lowest, in each plane that has no shears
    sheared: bool = False  # of two stations: the table has a column of shears
    torques: tuple[Pair, ...] = ()  # position and torque, with the table's own sign; an envelope's are its larger
    assumptions: tuple[Phrase, ...] = ()  # how its rows were placed along the member
    warnings: tuple[Phrase, ...] = ()
    doubts: tuple[Phrase, ...] = ()  # why its rows may not be all that acts
    upright: bool = False  # its major moment is a program's usual one, about the horizontal axis of a section as drawn


class Actions(NamedTuple):
    """Forces that act together: a factored combination, or the content of a load case."""

    name: str
    axial: float = 0.0
    major: Bending | None = None
    minor: Bending | None = None
    axial_stations: tuple[Pair, ...] = ()  # where the axial force varies along the member
    axes: str | None = None  # an angle's: legs or principal
    tabled: Tabled | None = None
    torque: Torques | None = None

    @property
    def torque_stations(self) -> tuple[Pair, ...]:
        """Position and internal torque, where a table gives one; two at one position are a jump."""
        return self.tabled.torques if self.tabled else ()


class LoadCase(NamedTuple):
    name: str
    kind: Kind
    actions: Actions
    self_weight: Literal["", "transverse", "axial"] = ""
    category: str | None = None
    altitude: float | None = None
    parapet: bool = False
    rapid: bool = False
    pattern: bool | None = None  # whether it acts span by span; None: only if it is imposed
    maintenance: bool = False  # its actions then include CM66's loads on a roof
    only_adds: bool = False  # it is proved that leaving it out can only relieve the member


class Combination(NamedTuple):
    name: str
    factors: tuple[tuple[str, float], ...]  # by the name of a load case


class Limit(NamedTuple):
    size: float
    relative: bool = False  # `size` is then a share of each span


class DeflectionLimits(NamedTuple):
    """Typed limits, or the use whose limits the code sets."""

    total: Limit | None = None
    variable: Limit | None = None
    use: str | None = None
    twist: float | None = None  # radians

    @property
    def of_bending(self) -> bool:
        return bool(self.total or self.variable or self.use)
