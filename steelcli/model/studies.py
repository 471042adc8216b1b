"""What sizing, charts and the description of a section give back."""

from typing import NamedTuple

from steelcli.model.result import Result, Status
from steelcli.model.section import Pair


class Candidate(NamedTuple):
    result: Result
    mass: float  # kg for each mm of length


class Sizing(NamedTuple):
    """The search for one member."""

    file: str
    line: int
    name: str
    status: Status
    length: float = 0.0
    tried: int = 0
    current: Candidate | None = None  # the section that the file gives
    passing: tuple[Candidate, ...] = ()  # lightest first
    nearest_miss: Candidate | None = None  # the best of those lighter than the first that passes
    passed_over: bool = False  # its shape cannot be sized, so its status is that of the section that it has

    def saved(self, candidate: Candidate) -> float | None:
        """In kg, against the section that the file gives."""
        return (self.current.mass - candidate.mass) * self.length if self.current else None


class Curve(NamedTuple):
    """One code's resistance; NaN where it cannot be verified."""

    code: str
    points: tuple[Pair, ...]
    design: tuple[Pair, ...]  # the member's own combinations


class Plot(NamedTuple):
    kind: str  # compression or bending, against length; or interaction
    axis: int
    curves: tuple[Curve, ...]
    combination: str = ""  # whose moment diagram is scaled
    twisted: bool = False  # the member is, and the curves leave that out


class GradeClasses(NamedTuple):
    grade: str
    fy: float
    compression: int
    major: int
    minor: int
