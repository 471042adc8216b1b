"""Shear lag in the flanges of a welded section, along the span: section 3 of either edition."""

from itertools import pairwise
from typing import NamedTuple

from steelcli.mechanics.diagram import Diagram
from steelcli.model.phrase import say
from steelcli.model.section import Section
from steelcli.rules.plates.edition import Edition

COARSE = say("Shear lag leaves less than half of the flange: the tabled β is used, and a finer analysis is advised.")


class Zone(NamedTuple):
    """A stretch between points of zero moment."""

    start: float
    end: float
    Le: float
    beta: float  # the effective share of the flanges in service
    ultimate: float


def width_factor(kappa: float, over_support: bool) -> float:
    """β1 in a span, β2 over a support."""
    if kappa <= 0.02:
        return 1.0
    if kappa > 0.7:
        return 1 / (kappa * (8.6 if over_support else 5.9))
    if over_support:
        return 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2)
    return 1 / (1 + 6.4 * kappa**2)


def factors(b0: float, Le: float, over_support: bool, edition: Edition, alpha_0: float = 1.0) -> tuple[float, float]:
    """β, and β^κ ≥ β for the ultimate state."""
    if b0 * edition.shear_lag_from <= Le:
        return 1.0, 1.0
    kappa = alpha_0 * b0 / Le
    beta = width_factor(kappa, over_support)
    return beta, max(beta, beta**kappa)


def zones(section: Section, moment: Diagram, edition: Edition) -> list[Zone]:
    """A stretch that peaks at an end of the member is over a support, and is taken to run as far beyond it."""
    L, b0 = moment.xs[-1], max(flange.b for flange in section.flanges) / 2
    found = []
    for start, end in pairwise(sorted({0.0, *moment.zeros(), L})):
        peak = abs(moment.part(start, end).peak()[1])
        at_ends = [abs(moment.at(x)) >= peak * (1 - 1e-9) for x in (start, end) if x in (0.0, L)]
        uniform = at_ends == [True, True] and abs(moment.at(L / 2)) >= peak * (1 - 1e-9)
        over_support = any(at_ends) and not uniform
        Le = (end - start) * (2 if sum(at_ends) == 1 else 1)
        found.append(Zone(start, end, Le, *factors(b0, Le, over_support, edition)))
    return found
