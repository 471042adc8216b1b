"""Second-order effects in a plastically designed frame: chapter 7."""

from math import sqrt

from steelcli.codes.add80 import resistance, stability
from steelcli.equations import Angle, Length, Moment, equation, noted
from steelcli.mechanics.forces import Forces
from steelcli.model.items import Frame
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified, ratio
from steelcli.model.section import MAJOR, Section
from steelcli.rules.code import Findings
from steelcli.rules.design import Design
from steelcli.rules.frames import FirstOrderMargin, FrameRules, PlasticRules
from steelcli.rules.hinges import peak_away_from_hinges

_CLAUSE = "Additif 80 7"
_LEAST = 5.0  # αcr, for a first-order analysis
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


def allowed_rotation(alpha_cr: float, first_order: bool) -> float:
    return largest_rotation(alpha_cr) if first_order else noted(0.015, "theta_max", _SECOND_ORDER, Angle)


def _remaining(section: Section, axis: int, n: float, v: float) -> float:
    """Mu/Mp, by 4.5 and 4.6. A shape that they do not cover has its shares added."""
    if resistance.covers(section):
        return resistance.under_shear(section, axis, n, v)
    return max(0.0, sqrt(1 - resistance.shear_loss(v, 0.3, axis)) - n)


@equation("Additif 80 5.22", about=say("away from the hinges, whose own stretches come under 5.21"))
def _critical_there(Mcr: Moment, M: Moment, Mmax: Moment) -> Moment:
    """What acts there when the whole member buckles."""
    MD: Moment = Mcr * M / Mmax
    return MD


def _between_hinges(design: Design, forces: Forces, check: Check) -> Check:
    """5.22 is for the stretches that have no hinge: kD is below 1, so one at Mp could never meet it."""
    if check.rule.id != "ltb" or "n" not in check.values:
        return check
    x, M = peak_away_from_hinges(design, forces)
    if not 0 < M < forces.M[MAJOR]:
        return check if M else check._replace(utilisation=0.0, demand=0.0, x=None)
    Mp, MD = check.values["Mp"], _critical_there(check.values["Mcr"], M, forces.M[MAJOR])
    kD = stability.lateral_factor(Mp, MD, check.values["n"])
    return compare(check.rule, M, stability.lateral_resistance(kD, Mp), {**check.values, "Mcr": MD, "kD": kD}, x)


RULES = FrameRules(
    _CLAUSE,
    least=_LEAST,
    lean=None,
    plastic=PlasticRules(_LEAST, _remaining, _between_hinges),
    margin=FirstOrderMargin(least_collapse_factor, allowed_rotation),
    portal_sway=200.0,
    sway_clause="CM66 5,25",
)


def _mechanism(frame: Frame) -> Check:
    if frame.alpha_p:
        least = least_collapse_factor(frame.alpha_cr) if frame.first_order else noted(1.0, "alpha_p_min", _SECOND_ORDER)
        return compare(_MECHANISM, least, frame.alpha_p, {"alpha_cr": frame.alpha_cr, "alpha_p": frame.alpha_p})
    if frame.first_order:
        return not_verified(_MECHANISM, say("give alpha-p, the load factor at which a mechanism forms"))
    return not_verified(_MECHANISM, say("give alpha-p, the load factor at collapse in the second-order analysis"))


def findings(frame: Frame) -> Findings:
    given = {"alpha_cr": frame.alpha_cr}
    least = (
        noted(_LEAST, "alpha_cr_min", _FIRST_ORDER) if frame.first_order else noted(1.0, "alpha_cr_min", _SECOND_ORDER)
    )
    limit = allowed_rotation(frame.alpha_cr, frame.first_order)
    checks = [compare(_ANALYSIS, least, frame.alpha_cr, given), _mechanism(frame)]
    for index, (height, drift) in enumerate(frame.columns, 1):
        values = given | {"h": height, "drift": drift}
        checks.append(compare(_ROTATION, rotation(drift, height), limit, values, note=say("column {0}", index)))
    assumptions = [say("The load factors and drifts are taken as given, under factored loads.")]
    if not frame.first_order and frame.alpha_p:
        assumptions.append(say("alpha-p is taken as αr, the collapse factor with second-order effects."))
    return Findings(checks, assumptions)
