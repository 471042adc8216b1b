"""What a member passes on to its supports."""

from typing import NamedTuple

HIGHEST, LOWEST = "ULS max", "ULS min"


class Reaction(NamedTuple):
    """None where a force of unknown sign leaves it open."""

    case: str
    at: float
    up: float | None  # where the support pushes up
    side: float | None  # against a positive load in the minor plane
    moment: float | None  # in the major plane, clockwise on the member

    def under(self, case: str) -> "Reaction":
        _, at, up, side, moment = self
        return tuple.__new__(Reaction, (case, at, up, side, moment))  # several times as fast as _replace
