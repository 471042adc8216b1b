"""What torsion borrows from a code: its resistances, for forces beyond those of a combination."""

from abc import abstractmethod
from collections.abc import Callable
from math import inf
from typing import ClassVar, NamedTuple

from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import Phrase
from steelcli.model.result import Check
from steelcli.rules.design import Design


class Resisting(NamedTuple):
    """In the class that the combination gives it."""

    share: Callable[[Cut], float]  # the code's own check of any forces that act together
    plastic: bool
    gamma_M0: float = 1.0


class ResistingDesign(Design):
    """Every code's design is one."""

    BORROWED_TORSION: ClassVar[Phrase | None] = None  # what is said where the code has no rule of its own

    @abstractmethod
    def resisting(self, forces: Forces) -> Resisting: ...

    def unmodified_resistance(self, check: Check) -> float:
        """Of a check of lateral-torsional buckling, without what the diagram's shape adds to χLT."""
        return inf if check.resistance is None else check.resistance
