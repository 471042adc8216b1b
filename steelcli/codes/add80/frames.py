"""Second-order effects in a plastically designed frame: chapter 7."""

from steelcli.model.items import Frame
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified, ratio
from steelcli.rules.code import Findings

_CLAUSE = "Additif 80 7"
_ROTATION = 0.015


def findings(frame: Frame) -> Findings:
    least, given = 5.0 if frame.first_order else 1.0, {"alpha_cr": frame.alpha_cr}
    analysis = Rule("frame.analysis", _CLAUSE, "", "αcr ≥ 5 for a first-order analysis, else αcr ≥ 1")
    checks = [compare(analysis, least, frame.alpha_cr, given)]
    # A first-order analysis leaves out an amplification of 1/(1 − 1/αcr).
    margin = max(0.0, 1 - 1 / frame.alpha_cr) if frame.first_order else 1.0
    mechanism = Rule("frame.mechanism", _CLAUSE, "", "αp ≥ 1/(1 − 1/αcr) to first order, else αp = αr ≥ 1")
    if frame.alpha_p:
        needed = ratio(1.0, margin)
        checks.append(
            Check(mechanism, needed / frame.alpha_p, needed, frame.alpha_p, given | {"alpha_p": frame.alpha_p})
        )
    elif frame.first_order:
        checks.append(not_verified(mechanism, say("give alpha-p, the load factor at which a mechanism forms")))
    else:
        checks.append(
            not_verified(mechanism, say("give alpha-p, the load factor at collapse in the second-order analysis"))
        )
    rotation = Rule("frame.rotation", _CLAUSE, "rad", "drift/h ≤ 0.015·(1 − 1/αcr) to first order, else 0.015")
    for index, (height, drift) in enumerate(frame.columns, 1):
        values = given | {"h": height, "drift": drift}
        checks.append(compare(rotation, drift / height, _ROTATION * margin, values, note=say("column {0}", index)))
    assumptions = [say("The load factors and drifts are taken as given, under factored loads.")]
    if not frame.first_order and frame.alpha_p:
        assumptions.append(say("alpha-p is taken as αr, the collapse factor with second-order effects."))
    return Findings(checks, assumptions)
