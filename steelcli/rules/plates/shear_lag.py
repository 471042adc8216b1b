"""Shear lag in the flanges of a welded section, along the span: section 3 of either edition."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from steelcli.equations import Length, equation
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR
from steelcli.rules.plates import entering
from steelcli.rules.plates.edition import Edition
from steelcli.rules.plates.layout import Layout

COARSE = say("Shear lag leaves less than half of the flange: the tabled β is used, and a finer analysis is advised.")


class Zone(NamedTuple):
    """A stretch between points of zero moment."""

    start: float
    end: float
    Le: float
    beta: float  # the effective share of the flanges in service
    ultimate: float


@equation("1993-1-5 Table 3.1")
def relative_width(alpha_0: float, b0: Length, Le: Length) -> float:
    kappa = alpha_0 * b0 / Le
    return kappa


@equation("1993-1-5 Table 3.1", about=say("in a span"))
def _in_a_span(kappa: float) -> float:
    beta = 1.0 if kappa <= 0.02 else 1 / (5.9 * kappa) if kappa > 0.7 else 1 / (1 + 6.4 * kappa**2)
    return beta


@equation("1993-1-5 Table 3.1", about=say("over a support"))
def _over_a_support(kappa: float) -> float:
    if kappa <= 0.02:
        beta = 1.0
    elif kappa > 0.7:
        beta = 1 / (8.6 * kappa)
    else:
        beta = 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2)
    return beta


def width_factor(kappa: float, over_support: bool) -> float:
    return _over_a_support(kappa) if over_support else _in_a_span(kappa)


@equation("EN 1993-1-5 3.3")
def ultimate_factor(beta: float, kappa: float) -> float:
    beta_ult = max(beta, beta**kappa)
    return beta_ult


def factors(b0: float, Le: float, over_support: bool, edition: Edition, alpha_0: float = 1.0) -> tuple[float, float]:
    """β, and β^κ ≥ β for the ultimate state."""
    if b0 * edition.shear_lag_from <= Le:
        return 1.0, 1.0
    kappa = relative_width(alpha_0, b0, Le)
    beta = width_factor(kappa, over_support)
    return beta, ultimate_factor(beta, kappa)


class _Stretch(NamedTuple):
    """A part of the moment diagram that keeps its sign."""

    start: float
    end: float
    Le: float
    sagging: bool
    over_support: bool  # as far as it can tell alone


def _bent_length(part: Diagram) -> float:
    """Without the pieces that have no moment, such as the unloaded tip of a cantilever."""
    noise = 1e-9 * abs(part.peak()[1])
    return sum(end - start for start, end in pairwise(part.xs) if abs(part.part(start, end).peak()[1]) > noise)


def _stretch(layout: Layout, part: Diagram) -> _Stretch:
    """One that peaks at an end of the member is over a support, and is taken to run as far beyond it."""
    start, end, L = part.xs[0], part.xs[-1], layout.member.length
    peak = part.peak()[1]

    def peaks_at(x: float) -> bool:
        return start <= x <= end and abs(part.at(x)) >= abs(peak) * (1 - 1e-9)

    at_ends = sum(map(peaks_at, (0.0, L)))
    uniform = at_ends == 2 and peaks_at(L / 2)
    overhang = any(start <= x <= end for x in layout.free_ends)
    over_support = not uniform and (bool(at_ends) or overhang or any(map(peaks_at, layout.supports)))
    Le = (_bent_length(part) or end - start) * (2 if at_ends == 1 else 1)
    return _Stretch(start, end, Le, peak > 0, over_support)


def _alternating(layout: Layout, forces: Forces, parts: Sequence[Diagram]) -> Iterator[_Stretch]:
    """Spans and supports alternate from each end. An upward force that a typed diagram implies is a support."""
    moment, plane = forces.moment(MAJOR), forces.planes[MAJOR]
    implied = entering.implied_loads(layout, plane) if plane else {}
    props = [x for x, load in implied.items() if load < 0 and moment.at(x) < 0]
    stretches = [_stretch(layout, part) for part in parts]
    spans_sag = {each.sagging != each.over_support for each in (stretches[0], stretches[-1])}
    for each in stretches:
        inner = each.start > 0 and each.end < forces.length
        propped = any(each.start < x < each.end for x in props)
        yield each._replace(over_support=each.over_support or propped or (inner and spans_sag != {each.sagging}))


def _length_over(layout: Layout, support: float) -> float:
    """Le of Figure 3.1: a quarter of the two spans, or twice the overhang."""
    bays = layout.member.bays
    index = bays.index(support)
    if index in (0, len(bays) - 1):
        return inf
    beside = bays[index - 1], bays[index + 1]
    overhangs = [2 * abs(x - support) for x in beside if x in layout.free_ends]
    return min(overhangs, default=(beside[1] - beside[0]) / 4)


def _lowest(part: Diagram) -> float:
    return min(part.landmarks(), key=lambda point: abs(point[1]))[0]


def _on_spans(layout: Layout, part: Diagram) -> Iterator[_Stretch]:
    """A stretch of a continuous beam, cut where it is lowest between two supports."""
    whole, member, noise = _stretch(layout, part), layout.member, 1e-6 * abs(part.peak()[1])
    bent = [x for x in layout.supports if whole.start <= x <= whole.end and abs(part.larger_at(x)) > noise]
    cuts = {_lowest(part.part(start, end)) for start, end in pairwise(bent)}
    for start, end in pairwise(sorted({whole.start, *cuts, whole.end})):
        at, peak = part.part(start, end).peak()
        under_peak = [x for x in bent if start <= x <= end and abs(part.larger_at(x)) >= 0.999 * abs(peak)]
        if under_peak:
            Le = min(_length_over(layout, x) for x in under_peak)
        else:
            low, high = next(bay for bay in pairwise(member.bays) if at <= bay[1])
            Le = (high - low) * (2 if member.overhangs_at(at) else 1)
        yield _Stretch(start, end, min(whole.Le, Le), whole.sagging, bool(under_peak) or member.overhangs_at(at))


def zones(layout: Layout, forces: Forces) -> list[Zone]:
    moment, plane = forces.moment(MAJOR), forces.planes[MAJOR]
    parts = [moment.part(start, end) for start, end in pairwise(sorted({0.0, *moment.zeros(), forces.length}))]
    (_, lowest), (_, highest) = moment.extremes()
    if len(layout.member.bays) > 2 and plane and (lowest < highest or plane.unsigned):
        stretches = [each for part in parts for each in _on_spans(layout, part)]
    else:
        stretches = list(_alternating(layout, forces, parts))
    b0 = max(flange.b for flange in layout.section.flanges) / 2
    return [
        Zone(each.start, each.end, each.Le, *factors(b0, each.Le, each.over_support, layout.edition))
        for each in stretches
    ]


def for_member(zones: Sequence[Zone], forces: Forces) -> float:
    """The share of the flanges that, under the largest moment, is as severe as the worst zone under its own."""
    moment = forces.moment(MAJOR)
    peaks = ((zone.ultimate, abs(moment.part(zone.start, zone.end).peak()[1])) for zone in zones)
    return min([1.0, *(lag * forces.M[MAJOR] / M for lag, M in peaks if M)])
