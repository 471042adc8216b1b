"""Second-order effects in a plastically designed frame: chapter 7."""

from steelcli.equations import Angle, Length, equation, noted
from steelcli.model.items import Frame
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified, ratio
from steelcli.rules.code import Findings

_CLAUSE = "Additif 80 7"
_ANALYSIS = Rule("frame.analysis", _CLAUSE)
_MECHANISM = Rule("frame.mechanism", _CLAUSE)
_ROTATION = Rule("frame.rotation", _CLAUSE, "rad")
_FIRST_ORDER, _SECOND_ORDER = say("for a first-order analysis"), say("for a second-order analysis")


@equation(_CLAUSE, about=_FIRST_ORDER)
def least_collapse_factor(alpha_cr: float) -> float:
    """The amplification that the analysis leaves out."""
    alpha_p_min = ratio(1.0, max(0.0, 1 - 1 / alpha_cr))
    return alpha_p_min


@equation(_CLAUSE)
def rotation(delta: Length, h: Length) -> Angle:
    theta: Angle = delta / h
    return theta


@equation(_CLAUSE, about=_FIRST_ORDER)
def largest_rotation(alpha_cr: float) -> Angle:
    theta_max: Angle = 0.015 * max(0.0, 1 - 1 / alpha_cr)
    return theta_max


def _mechanism(frame: Frame) -> Check:
    if frame.alpha_p:
        least = least_collapse_factor(frame.alpha_cr) if frame.first_order else noted(1.0, "alpha_p_min", _SECOND_ORDER)
        return compare(_MECHANISM, least, frame.alpha_p, {"alpha_cr": frame.alpha_cr, "alpha_p": frame.alpha_p})
    if frame.first_order:
        return not_verified(_MECHANISM, say("give alpha-p, the load factor at which a mechanism forms"))
    return not_verified(_MECHANISM, say("give alpha-p, the load factor at collapse in the second-order analysis"))


def findings(frame: Frame) -> Findings:
    given = {"alpha_cr": frame.alpha_cr}
    if frame.first_order:
        least, limit = noted(5.0, "alpha_cr_min", _FIRST_ORDER), largest_rotation(frame.alpha_cr)
    else:
        least, limit = noted(1.0, "alpha_cr_min", _SECOND_ORDER), noted(0.015, "theta_max", _SECOND_ORDER, Angle)
    checks = [compare(_ANALYSIS, least, frame.alpha_cr, given), _mechanism(frame)]
    for index, (height, drift) in enumerate(frame.columns, 1):
        values = given | {"h": height, "drift": drift}
        checks.append(compare(_ROTATION, rotation(drift, height), limit, values, note=say("column {0}", index)))
    assumptions = [say("The load factors and drifts are taken as given, under factored loads.")]
    if not frame.first_order and frame.alpha_p:
        assumptions.append(say("alpha-p is taken as αr, the collapse factor with second-order effects."))
    return Findings(checks, assumptions)
