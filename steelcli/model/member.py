"""A member: its section, how it is held, and what acts on it."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from steelcli.model.loading import Actions, Combination, DeflectionLimits, LoadCase
from steelcli.model.phrase import Phrase
from steelcli.model.section import MAJOR, MINOR, BuiltUp, Pair, Section
from steelcli.model.steel import Grade
from steelcli.model.variation import Variation

Options = Mapping[str, float | str | bool]
Strip = tuple[float, float]  # a flat bar's width and thickness


class Restraint(NamedTuple):
    at: float | None  # None: all along
    holds: Literal["section", "top", "centre", "bottom"]


class Spring(NamedTuple):
    """An elastic restraint at one level. All along, it resists the slope of the movement, as sheeting does."""

    at: float | None
    level: Literal["top", "centre", "bottom"]
    sideways: float = 0.0
    rotation: float = 0.0


class Support(NamedTuple):
    at: float
    fixed: bool = False


@lru_cache(maxsize=1024)
def _supports(kind: str, places: tuple[float, ...]) -> tuple[Support, ...]:
    if kind == "cantilever":
        return (Support(0.0, fixed=True),)
    first, last = Support(places[0], kind.startswith("fixed")), Support(places[-1], kind.endswith("fixed"))
    return (first, *map(Support, places[1:-1]), last) if len(places) > 2 else (first, last)


class Spans(NamedTuple):
    """The supports of a continuous beam. Beyond the first and the last, it overhangs."""

    at: tuple[float, ...]
    holds: Literal["section", "top", "centre", "bottom", "nothing"] = "section"  # sideways, away from the ends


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
    analysed: bool = False  # the critical force comes from the restraints as described
    source: Phrase | None = None  # where a structure's length comes from
    partial: bool = False  # the member is not the whole of what buckles, so its own diagram gives no moment factor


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
    idle_keys: tuple[str, ...] = ()  # those that were read, and that nothing in the member uses
    idle_defaults: tuple[str, ...] = ()  # keys of the file's defaults that need loads, which it lacks
    spans: Spans | None = None  # what its supports hold is among the restraints too
    springs: tuple[Spring, ...] = ()
    variation: Variation | None = None  # `section` is then a taper's deepest, or the one above the haunches
    welded_leg: str | None = None  # long, short or both: what holds an angle at its ends
    inner_supports: tuple[float, ...] = ()  # of a structure's member: where they bear on it, away from its ends

    @property
    def actions(self) -> tuple[Actions, ...]:
        """Its factored forces, then those of its load cases."""
        return (*self.forces, *[case.actions for case in self.loads]) if self.loads else self.forces

    def typed_length(self, axis: int) -> float:
        """The buckling length that its file gives; 0 if there is none."""
        given = self.buckling[axis]
        return given.length if given and given.length and not given.source else 0.0

    @property
    def lateral_ends(self) -> tuple[str, str]:
        """How each end is held sideways and against twist."""
        if ends := self.ltb.ends:
            return ends
        if "cantilever" not in self.supports:
            if not (spans := self.spans):
                return "fork", "fork"
            return "free" if spans.at[0] else "fork", "free" if spans.at[-1] < self.length else "fork"
        # With nothing else to hold it sideways, a root that is fixed that way stands for a pin and a guided tip.
        holds = {each.at for each in self.restraints} | {each.at for each in self.springs if each.sideways}
        pinned = self.supports[MINOR].startswith("pinned") and holds - {0.0}
        return "fork" if pinned else "lateral-fixed", "free"

    @property
    def held_by_one_leg(self) -> bool:
        """Whether an angle is said to be bolted or welded through one leg."""
        return self.welded_leg in ("long", "short") or bool(self.holes and self.holes.part == "leg")

    @property
    def bays(self) -> tuple[float, ...]:
        """The bounds of its spans and overhangs."""
        return tuple(sorted({0.0, *self.spans.at, self.length})) if self.spans else (0.0, self.length)

    @property
    def longest_bay(self) -> float:
        return max(end - start for start, end in pairwise(self.bays)) if self.spans else self.length

    def overhangs_at(self, x: float) -> bool:
        """Whether x is on a cantilever, or beyond the outer supports."""
        supports = self.supports_in(MAJOR)
        return not supports[0].at <= x <= supports[-1].at

    @property
    def held_by_analysis(self) -> bool:
        """Whether its critical forces out of the plane come from the restraints as described."""
        given = self.buckling[MINOR]
        return given.analysed if given else bool(self.spans or self.variation) and not self.spaced

    def supports_in(self, axis: int) -> tuple[Support, ...]:
        """Those that carry load in one plane, in order, without the sag rods."""
        places = self.spans.at if self.spans else (0.0, self.length)
        loose = axis == MINOR and self.spans and self.spans.holds == "nothing"
        return _supports(self.supports[axis], (places[0], places[-1]) if loose else places)

    @property
    def spaced(self) -> bool:
        """Laced or battened: its chords are checked, not its whole section."""
        return self.built_up is not None and not self.built_up.close

    @property
    def held_all_along(self) -> bool:
        """Whether lateral-torsional buckling is ruled out, whatever the loads."""
        return self.ltb.prevented or (None, "section") in self.restraints
