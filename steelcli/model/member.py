"""A member: its section, how it is held, and what acts on it."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from steelcli.model.loading import Actions, Combination, DeflectionLimits, LoadCase
from steelcli.model.section import BuiltUp, Pair, Section
from steelcli.model.steel import Grade

Options = Mapping[str, float | str | bool]
Strip = tuple[float, float]  # a flat bar's width and thickness


class Restraint(NamedTuple):
    at: float | None  # None: all along
    holds: Literal["section", "top", "centre", "bottom"]


class Ltb(NamedTuple):
    """How the critical moment is found. With the defaults, by analysis."""

    prevented: bool = False
    mcr: float | None = None
    c1: float | None = None
    c2: float | None = None
    length: float | None = None
    ends: tuple[str, str] | None = None


class Neighbour(NamedTuple):
    """A beam or column that meets the member at a node of a frame."""

    section: Section
    length: float
    axis: int
    far_end: str = "rigid"


class FrameNode(NamedTuple):
    fixed: bool = False
    beams: tuple[Neighbour, ...] = ()
    columns: tuple[Neighbour, ...] = ()


class Buckling(NamedTuple):
    """A buckling length, 0 where buckling is prevented; or the frame's nodes, from which a code finds it."""

    length: float | None = None
    sway: bool | None = None
    nodes: tuple[FrameNode, FrameNode] | None = None


class Stiffeners(NamedTuple):
    at: tuple[float, ...]
    plate: Strip
    sides: int | None


class EndPost(NamedTuple):
    rigid: bool
    plate: Strip | None = None  # None: taken on trust
    spacing: float | None = None


class Longitudinal(NamedTuple):
    from_top: float  # from the top of the web
    plate: Strip


class Web(NamedTuple):
    stiffeners: Stiffeners | None = None
    end_post: EndPost | None = None
    support_bearing: float | None = None
    longitudinal: tuple[Longitudinal, ...] = ()


class Holes(NamedTuple):
    diameter: float
    number: int | None = None
    part: str | None = None  # web, flanges or leg
    made: str | None = None
    pattern: tuple[Pair, ...] = ()  # along, across
    bolts: int | None = None
    pitch: float | None = None
    edge: float | None = None
    leg: str | None = None


class Member(NamedTuple):
    name: str
    section: Section
    grade: Grade
    length: float
    forces: tuple[Actions, ...] = ()
    supports: tuple[str, str] = ("pinned-pinned", "pinned-pinned")
    buckling: tuple[Buckling | None, Buckling | None, Buckling | None] = (None, None, None)
    restraints: tuple[Restraint, ...] = ()
    ltb: Ltb = Ltb()
    options: Options = {}
    minor_supports: tuple[float, ...] = ()
    eccentricity: tuple[Pair | None, Pair | None] = (None, None)
    loads: tuple[LoadCase, ...] = ()
    ultimate: tuple[Combination, ...] | None = None  # None: the code's own
    service: tuple[Combination, ...] | None = None
    deflection: DeflectionLimits | None = None
    slope: float = 0.0  # radians
    built_up: BuiltUp | None = None
    web: Web | None = None
    holes: Holes | None = None
    hinges: tuple[float, ...] = ()
    welded_leg: str | None = None  # long, short or both: what holds an angle at its ends

    @property
    def lateral_ends(self) -> tuple[str, str]:
        """How each end is held sideways and against twist."""
        if self.ltb.ends:
            return self.ltb.ends
        return ("lateral-fixed", "free") if "cantilever" in self.supports else ("fork", "fork")

    @property
    def held_by_one_leg(self) -> bool:
        """Whether an angle is said to be bolted or welded through one leg."""
        return self.welded_leg in ("long", "short") or bool(self.holes and self.holes.part == "leg")

    @property
    def spaced(self) -> bool:
        """Laced or battened: its chords are checked, not its whole section."""
        return bool(self.built_up and not self.built_up.close)

    @property
    def held_all_along(self) -> bool:
        """Whether lateral-torsional buckling is ruled out, whatever the loads."""
        return self.ltb.prevented or (None, "section") in self.restraints
