"""A section that varies along its member. Heights are from one straight line, and positive upwards."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from steelcli.model.section import Pair, Section


class FlangeLine(NamedTuple):
    I: float  # bent sideways
    z: float


class Elastic(NamedTuple):
    """What stiffness and stability need of the section at one place."""

    A: float
    I: Pair
    It: float
    top: float
    bottom: float
    centroid: float
    shear_centre: float
    wagner: float
    flanges: tuple[FlangeLine, ...]


class Variation(ABC):
    """Compared by identity."""

    knots: tuple[float, ...]  # from 0 to L: between two, every flange is straight

    @abstractmethod
    def elastic(self, x: float, before: bool = False) -> Elastic:
        """Just after x, or just before it: a haunch's flange starts all at once."""

    @abstractmethod
    def sections(self, x: float) -> tuple[Section, ...]:
        """The whole section at x, then any part of it that may be counted on to carry the forces alone."""

    @abstractmethod
    def stretched(self, k: float) -> "Variation":
        """On a member that is k times as long."""

    def depth(self, x: float, before: bool = False) -> float:
        here = self.elastic(x, before)
        return here.top - here.bottom

    def varies(self, start: float, end: float) -> bool:
        """Between two neighbouring knots."""
        return abs(self.depth(start) - self.depth(end, before=True)) > 1e-6
