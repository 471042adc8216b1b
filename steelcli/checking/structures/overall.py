"""The checks of a structure as a whole: whether its analysis is allowed, its collapse, and its columns' rotation."""

from collections.abc import Iterator, Sequence
from math import inf

import numpy as np

from steelcli.checking.structures.ultimate import Ultimate
from steelcli.equations import Length, equation, noted
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Result, Rule, compare, not_verified, worst_status
from steelcli.rules.frames import load_factor_ratio

METHODS = {"first-order": say("first order"), "second-order": say("second order"), "plastic": say("plastic")}
_EIGENVALUE = say("the lowest positive eigenvalue of the structure, under its first-order axial forces")
_BY_HINGES = say("hinge by hinge, to first order")
_BUCKLES = say("the structure buckles under these loads")
_NO_EQUILIBRIUM = say("the second-order analysis finds no equilibrium under these loads")
_NOT_ALLOWED = say("αcr is too low for a first-order analysis: say analysis: auto, or stiffen the structure")
_NO_PLASTIC = say("this code has no plastic analysis: say analysis: auto")
_MEMBERS = Rule("frame.members", "", loaded=False)


@equation("")
def _rotation(delta: Length, h: Length) -> float:
    """Of a column's chord."""
    theta = delta / h
    return theta


def analysis(ultimate: Ultimate) -> Check:
    rules, asked, row = ultimate.rules, ultimate.structure.analysis, int(ultimate.alpha_cr.argmin())
    least = (
        rules.least if asked == "first-order" else rules.plastic.least if asked == "plastic" and rules.plastic else 1.0
    )
    alpha_cr = noted(float(ultimate.alpha_cr[row]), "alpha_cr", _EIGENVALUE)
    check = Check(
        Rule("frame.analysis", rules.clause),
        load_factor_ratio(least, alpha_cr),
        least,
        alpha_cr,
        {"alpha_cr": alpha_cr},
        note=_BUCKLES if alpha_cr < 1 else _NOT_ALLOWED if alpha_cr < least else METHODS[ultimate.method],
        combination=ultimate.loadings[row].name if alpha_cr < inf else "",
    )
    if asked == "plastic" and not rules.plastic:
        return check._replace(utilisation=inf, demand=None, resistance=None, note=_NO_PLASTIC)
    if alpha_cr >= 1 and ultimate.unstable.any():
        lost = ultimate.loadings[int(ultimate.unstable.argmax())].name
        return check._replace(utilisation=inf, demand=None, resistance=None, note=_NO_EQUILIBRIUM, combination=lost)
    return check


def doubt_of(check: Check) -> Phrase | None:
    """What a failed analysis leaves of the members' checks."""
    if (check.utilisation or 0.0) <= 1:
        return None
    return say("its forces are only those of a first-order analysis, and {0}", check.note)


def _mechanism(ultimate: Ultimate) -> Iterator[Check]:
    rule = Rule("frame.mechanism", ultimate.rules.clause)
    if (
        ultimate.method == "first-order"
        and ultimate.structure.analysis == "first-order"
        and not ultimate.elastic_with_margin
    ):
        reason = say("a hinge forms before 1/(1 − 1/αcr) times the loads: say analysis: auto, or analysis: plastic")
        yield not_verified(rule, reason)
    if not ultimate.collapses:
        return
    row = ultimate.weakest
    collapse, layout = ultimate.collapses[row], ultimate.layout
    alpha_p, needed = noted(collapse.factor, "alpha_p", _BY_HINGES), ultimate.needed_factor(row)
    values = {"alpha_p": alpha_p, "alpha_1": collapse.first, "alpha_cr": float(ultimate.alpha_cr[row])}
    note = None
    if collapse.crushed is not None:
        name = ultimate.structure.members[layout.bars[collapse.crushed].member].member.name
        note = say("the analysis stops where {0} can take no more axial force or shear", name)
    utilisation = load_factor_ratio(needed, alpha_p) if alpha_p else inf
    yield Check(rule, utilisation, needed, alpha_p, values, note=note, combination=ultimate.loadings[row].name)


def _rotations(ultimate: Ultimate) -> Iterator[Check]:
    margin, names = ultimate.rules.margin, ultimate.layout.names
    if not margin or not ultimate.holding.columns or ultimate.unstable.any():
        return
    first_order = ultimate.method != "second-order"
    limits = np.array([margin.rotation(each, first_order) for each in ultimate.alpha_cr.tolist()]) + 1e-12
    low, high, height, drifts = max(
        ultimate.drifts(ultimate.response), key=lambda each: (each[3] / limits).max() / each[2]
    )
    row = int((drifts / limits).argmax())
    alpha_cr, drift = noted(float(ultimate.alpha_cr[row]), "alpha_cr", _EIGENVALUE), float(drifts[row])
    yield compare(
        Rule("frame.rotation", ultimate.rules.clause, "rad"),
        _rotation(drift, height),
        margin.rotation(alpha_cr, first_order),
        {"alpha_cr": alpha_cr, "h": height, "drift": drift},
        note=say("from {0} to {1}", names[low], names[high]),
    )._replace(combination=ultimate.loadings[row].name)


def conditions(ultimate: Ultimate) -> Iterator[Check]:
    yield from _mechanism(ultimate)
    yield from _rotations(ultimate)


def of_members(members: Sequence[Result]) -> Check:
    """The worst of them, as a check of the structure, so that every report gives the reason for its verdict."""
    status = worst_status(member.status for member in members)
    worst = max((member for member in members if member.status == status), key=lambda member: member.utilisation or 0.0)
    doubt = say("{0} is not verified", worst.name) if status == "not-verified" else None
    return Check(
        _MEMBERS,
        worst.utilisation and float(worst.utilisation),  # without the member's own working
        note=say("the worst is {0}", worst.name),
        doubt=doubt,
        excuse=doubt,
        combination=worst.governing.combination if worst.governing else "",
    )
