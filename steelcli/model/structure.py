"""A plane frame or truss as its file describes it. Places and forces are (right, up); moments turn clockwise."""

from collections.abc import Mapping
from typing import NamedTuple

from steelcli.model.loading import Combination, Level, LoadCase
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, Pair, Point


class Base(NamedTuple):
    """A support: which movements it holds, and its stiffness against turning, infinite where it is fixed."""

    right: bool
    up: bool
    rotation: float = 0.0


class Framed(NamedTuple):
    """A member in its structure."""

    member: Member  # without loads
    nodes: tuple[str, ...]
    at: tuple[float, ...]  # x of each node
    side: int = 1  # 1 where its top is on the left of one who walks along x, else -1
    has_top: bool = True  # a vertical member has none until it says so
    pins: tuple[bool, bool] = (False, False)
    tension_only: bool = False
    axis: int = MAJOR  # that it bends about
    axes: str | None = None  # an angle's: legs or principal
    level: Level | None = None  # of its loads, unless they say
    group: str = ""
    line: int = 0


class Spread(NamedTuple):
    """A line load, per length of member."""

    member: int
    start: float
    end: float
    direction: Pair
    at_start: float
    at_end: float
    level: Level | None = None


class Concentrated(NamedTuple):
    member: int
    at: float
    force: Pair
    moment: float = 0.0
    level: Level | None = None
    bearing: float | None = None


class NodeLoad(NamedTuple):
    node: str
    force: Pair
    moment: float = 0.0


class Warming(NamedTuple):
    member: int
    degrees: float


Act = Spread | Concentrated | NodeLoad | Warming


class StructureLoad(NamedTuple):
    case: LoadCase  # what combinations read; its own actions are empty
    acts: tuple[Act, ...]
    patterned: bool = False
    by_floor: bool = False  # one floor is patterned at a time, and the others are loaded in full
    every_pattern: bool = False  # however many there are


class SwayLimit(NamedTuple):
    """One of: a share of the height, a length, or the use whose limit the code sets."""

    share: float | None = None
    length: float | None = None
    use: str | None = None


class Structure(NamedTuple):
    name: str
    nodes: Mapping[str, Point]
    supports: Mapping[str, Base]
    held: frozenset[str]  # out of the plane and against twist, supports included
    members: tuple[Framed, ...]
    loads: tuple[StructureLoad, ...]
    ultimate: tuple[Combination, ...] | None = None  # None: the code's own
    service: tuple[Combination, ...] | None = None
    analysis: str = "auto"
    imperfections: bool = True
    sway: SwayLimit | None = None
    portal: bool = False  # its nodes, supports and members come from the short form
    unused: tuple[str, ...] = ()  # keys that change nothing
