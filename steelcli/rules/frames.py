"""What a code asks of the analysis of a structure."""

from collections.abc import Callable
from typing import NamedTuple

from steelcli.equations import equation
from steelcli.mechanics.forces import Forces
from steelcli.model.result import Check
from steelcli.model.section import Section
from steelcli.rules.design import Design

Remaining = Callable[[Section, int, float, float], float]  # Mu/Mp about an axis, under these shares of Np and Vp


class Outline(NamedTuple):
    """What a sway imperfection depends on."""

    height: float
    columns: int  # that carry at least half of the mean load
    storeys: int


class FirstOrderMargin(NamedTuple):
    """What a code asks in return for leaving out second-order effects, from αcr."""

    collapse_factor: Callable[[float], float]
    rotation: Callable[[float, bool], float]  # of a column; to first order, or not


class PlasticRules(NamedTuple):
    least: float  # αcr, for a first-order analysis
    remaining: Remaining
    between_hinges: Callable[[Design, Forces, Check], Check] | None = None  # what a member's check becomes


class FrameRules(NamedTuple):
    clause: str
    least: float  # αcr, for an elastic analysis to first order
    lean: Callable[[Outline], float] | None  # None: no imperfection, and buckling lengths from αcr
    plastic: PlasticRules | None
    margin: FirstOrderMargin | None = None
    portal_sway: float = 150.0  # the height over the sway, for a portal with no crane
    sway_clause: str = "NF EN 1993-1-1/NA 7.2.2"


@equation("")
def load_factor_ratio(alpha_min: float, alpha: float) -> float:
    """The least factor that is allowed, over the one found."""
    utilisation = alpha_min / alpha
    return utilisation
