"""Steel: its elastic constants and its grades."""

from math import sqrt
from typing import Annotated, NamedTuple

E = 210_000.0
G = 81_000.0
POISSON = 0.3
DENSITY = 7850e-9  # kg/mm³
GRAVITY = 9.80665  # N/kg


class Strength(NamedTuple):
    """The strengths of plates up to a thickness."""

    up_to: float
    fy: float
    fu: float


class Grade(NamedTuple):
    """A grade's strengths by thickness, as the design codes table them and as the product standard does."""

    name: str  # without its suffix
    design: tuple[Strength, ...]
    product: tuple[Strength, ...]
    suffix: str = ""  # where it sets the strengths
    tabled: bool = True  # False for a suffix that is not understood


def epsilon(fy: Annotated[float, "MPa"]) -> float:
    """By which every code scales its limits of slenderness. `equations` registers it as one."""
    epsilon = sqrt(235 / fy)
    return epsilon
