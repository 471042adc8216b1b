"""What checking a structure gives back, besides its checks."""

from typing import NamedTuple

from steelcli.model.section import Pair
from steelcli.model.structure import Structure

Trace = tuple[tuple[float, Pair], ...]  # along a member: x, and how far that point moves, right and up


class NodeReaction(NamedTuple):
    """On the structure."""

    case: str
    at: str
    right: float
    up: float
    moment: float


class Displacement(NamedTuple):
    case: str
    at: str
    right: float
    up: float


class FormedHinge(NamedTuple):
    member: int
    x: float
    factor: float  # on the loads, when it forms
    closed: bool  # again, before collapse


class Moved(NamedTuple):
    combination: str
    members: tuple[Trace, ...]


class Rating(NamedTuple):
    utilisation: float | None
    status: str


class FrameSketch(NamedTuple):
    """What is drawn of a structure, besides its model."""

    combination: str
    moments: tuple[tuple[Pair, ...], ...]  # by member: x, and the moment
    axial: tuple[tuple[Pair, ...], ...]
    deflected: Moved | None
    buckled: Moved | None
    ratings: tuple[Rating, ...]


class Analysed(NamedTuple):
    structure: Structure
    method: str  # first-order, second-order or plastic
    alpha_cr: float
    reactions: tuple[NodeReaction, ...]
    displacements: tuple[Displacement, ...]
    hinges: tuple[FormedHinge, ...] = ()  # in their order, under the combination that gives αp
    sketch: FrameSketch | None = None
