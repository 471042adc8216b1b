"""The analysis of a structure: 5.2.1 and 5.3.2."""

from math import sqrt

from steelcli.equations import Angle, Length, equation
from steelcli.rules.eurocode.yielding import remaining
from steelcli.rules.frames import FrameRules, PlasticRules


@equation("EN 1993-1-1 (5.5)")
def sway_imperfection(h: Length, m: int) -> Angle:
    alpha_h = min(1.0, max(2 / 3, 2 / sqrt(h / 1000)))
    alpha_m = sqrt(0.5 * (1 + 1 / m))
    phi: Angle = alpha_h * alpha_m / 200
    return phi


RULES = FrameRules(
    "EN 1993-1-1 5.2.1",
    least=10.0,
    lean=lambda frame: sway_imperfection(frame.height, frame.columns),
    plastic=PlasticRules(15.0, remaining),
)
