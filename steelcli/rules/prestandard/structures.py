"""The analysis of a structure: ENV 1993-1-1 5.2.4.3 and 5.2.5.2."""

from math import sqrt

from steelcli.equations import Angle, equation
from steelcli.rules.eurocode.yielding import remaining
from steelcli.rules.frames import FrameRules, PlasticRules


@equation("ENV 1993-1-1 5.2.4.3")
def sway_imperfection(nc: int, ns: int) -> Angle:
    kc = min(1.0, sqrt(0.5 + 1 / nc))
    ks = min(1.0, sqrt(0.2 + 1 / ns))
    phi: Angle = kc * ks / 200
    return phi


def rules(standard: str) -> FrameRules:
    return FrameRules(
        f"{standard} 5.2.5",
        least=10.0,
        lean=lambda frame: sway_imperfection(frame.columns, frame.storeys),
        plastic=PlasticRules(10.0, remaining),
    )
