"""A plate with longitudinal flat stiffeners on one face, under direct stress."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import pi, sqrt
from typing import NamedTuple

from steelcli.equations import Area, Inertia, Length, Stress, equation, noted
from steelcli.model.member import Strip
from steelcli.model.phrase import say
from steelcli.model.steel import POISSON, E, epsilon
from steelcli.rules.curves import reduction_factor
from steelcli.rules.plates.edition import Edition, cited
from steelcli.rules.plates.widths import Width, internal_width, plate_slenderness

_WITH_PLATE = say("of the stiffeners with their width of plate")


class Column(NamedTuple):
    """Stiffeners with a width of the plate."""

    A: Area
    I: Inertia
    e: Length  # the larger distance from its centroid to the plate's or the stiffeners'


class Sheet(NamedTuple):
    """Positions run from the more compressed edge, where the stress is 1; at the other it is ψ."""

    b: float
    t: float
    a: float  # between cross-frames
    psi: float
    stiffeners: tuple[tuple[float, Strip], ...]

    def stress(self, position: float) -> float:
        return 1 - (1 - self.psi) * position / self.b


class Gap(NamedTuple):
    """An ineffective strip across a plate."""

    start: float
    width: float
    share: float = 1.0  # of the thickness that is lost there


class Stiffened(NamedTuple):
    losses: list[Gap]
    stiffener_area: float  # effective
    values: dict[str, float]


def column(width: float, t: float, bars: Sequence[Strip]) -> Column:
    plate, own = width * t, sum(h * ts for h, ts in bars)
    first = sum(h * ts * (h + t) / 2 for h, ts in bars)
    centroid = first / (plate + own)
    second = plate * t**2 / 12 + sum(h * ts * (h**2 / 12 + (h + t) ** 2 / 4) for h, ts in bars)
    A, I = noted(plate + own, "Asl", _WITH_PLATE, Area), noted(second - first * centroid, "Isl", _WITH_PLATE, Inertia)
    return Column(A, I, max(centroid, first / own - centroid))


@equation("EN 1993-1-5 A.1")
def euler_stress(t: Length, b: Length) -> Stress:
    sigma_E: Stress = pi**2 * E * t**2 / (12 * (1 - POISSON**2) * b**2)
    return sigma_E


@equation("1993-1-5 Annex A")
def on_elastic_foundation(Asl: Area, Isl: Inertia, t: Length, b1: Length, b2: Length, a: Length | None) -> Stress:
    """The critical stress of a stiffener held by the plate; with no length, the lowest of any."""
    b: Length = b1 + b2
    ac: Length = 4.33 * (Isl * b1**2 * b2**2 / (t**3 * b)) ** 0.25
    if a is None or a >= ac:
        sigma_cr_sl: Stress = 1.05 * E * sqrt(Isl * t**3 * b) / (Asl * b1 * b2)
    else:
        sigma_cr_sl = pi**2 * E * Isl / (Asl * a**2) + E * t**3 * b * a**2 / (
            4 * pi**2 * (1 - POISSON**2) * Asl * b1**2 * b2**2
        )
    return sigma_cr_sl


@equation("EN 1993-1-5 A.2")
def at_the_edge(sigma_cr_sl: Stress, bsl_over_bc: float) -> Stress:
    sigma_cr_p: Stress = sigma_cr_sl if bsl_over_bc == 1 else sigma_cr_sl / bsl_over_bc
    return sigma_cr_p


@equation("1993-1-5 (A.2)")
def orthotropic_factor(a_over_b: float | None, gamma: float, delta: float, psi: float) -> float:
    """With no aspect ratio, the ENV's minimum."""
    if a_over_b is None:
        k_sigma_p = 4 * (1 + sqrt(1 + gamma)) / ((psi + 1) * (1 + delta))
    elif a_over_b <= gamma**0.25:
        k_sigma_p = 2 * ((1 + a_over_b**2) ** 2 + gamma - 1) / (a_over_b**2 * (psi + 1) * (1 + delta))
    else:
        k_sigma_p = 4 * (1 + sqrt(gamma)) / ((psi + 1) * (1 + delta))
    return k_sigma_p


@equation("1993-1-5 Annex A")
def stiffening_ratios(Isl: Inertia, As: Area, b: Length, t: Length) -> tuple[float, float]:
    gamma = Isl / (b * t**3 / (12 * (1 - POISSON**2)))
    delta = As / (b * t)
    return gamma, delta


@equation("1993-1-5 (A.1)")
def critical_stress(k_sigma_p: float, sigma_E: Stress) -> Stress:
    sigma_cr_p: Stress = k_sigma_p * sigma_E
    return sigma_cr_p


@equation(cited("panel"))
def effective_share(As_eff: Area, beff: Length, t: Length, Asl: Area) -> float:
    beta_A = min(1.0, (As_eff + beff * t) / Asl)
    return beta_A


@equation(cited("panel"))
def slenderness_as_plate(beta_A: float, fy: Stress, sigma_cr_p: Stress) -> float:
    lambda_p = sqrt(beta_A * fy / sigma_cr_p)
    return lambda_p


@equation(cited("panel"))
def slenderness_as_column(beta_A: float, fy: Stress, sigma_cr_c: Stress) -> float:
    lambda_c = sqrt(beta_A * fy / sigma_cr_c)
    return lambda_c


@equation(cited("panel"))
def column_buckling(Asl: Area, Isl: Inertia, e: Length, a: Length, bsl_over_bc: float) -> tuple[float, float]:
    sigma_cr_c: Stress = (
        pi**2 * E * Isl / (Asl * a**2) if bsl_over_bc == 1 else pi**2 * E * Isl / (Asl * a**2) / bsl_over_bc
    )
    alpha = 0.49 + 0.09 * e / sqrt(Isl / Asl)
    return sigma_cr_c, alpha


@equation("EN 1993-1-5 (4.13)")
def interpolated(rho: float, chi: float, sigma_cr_p: Stress, sigma_cr_c: Stress) -> float:
    xi = min(max(sigma_cr_p / sigma_cr_c - 1, 0.0), 1.0)
    rho_c = (rho - chi) * xi * (2 - xi) + chi
    return rho_c


@equation("ENV 1993-1-5 4.2.2", about=say("by the French application document"))
def larger_reduction(rho: float, chi: float) -> float:
    rho_c = max(chi, rho)
    return rho_c


@equation("1993-1-5 Table 4.2")
def flat_area(hs: Length, ts: Length, rho: float) -> Area:
    As_eff: Area = hs * ts * rho
    return As_eff


def bar_area(bar: Strip, fy: float, edition: Edition) -> float:
    """A flat stiffener's effective area, as an outstand."""
    return flat_area(*bar, edition.reduction(plate_slenderness(*bar, 0.43, epsilon(fy)), 1.0, True))


class _Strut(NamedTuple):
    """A compressed stiffener and the plate beside it."""

    position: float
    bar: Strip
    gross: Column
    before: float  # effective widths of plate
    after: float


class _Held(NamedTuple):
    """A column on the plate between two rigid lines."""

    A: float
    I: float
    start: float
    at: float
    end: float

    def critical(self, t: float, a: float | None) -> float:
        return on_elastic_foundation(self.A, self.I, t, self.at - self.start, self.end - self.at, a)


def _plate_like(sheet: Sheet, struts: Sequence[_Strut], edition: Edition) -> float:
    """σcr,p at the compressed edge; 0 outside the formulas' range, which leaves the column-like behaviour."""
    b, t, a, psi = sheet[:4]
    if len(struts) <= (1 if edition.prestandard else 2):
        force = sum(strut.gross.A * sheet.stress(strut.position) for strut in struts)
        centre = sum(strut.gross.A * sheet.stress(strut.position) * strut.position for strut in struts) / force
        cases = [_Held(sum(s.gross.A for s in struts), sum(s.gross.I for s in struts), 0.0, centre, b)]
        if len(struts) == 2:
            first, second = struts
            cases.append(_Held(first.gross.A, first.gross.I, 0.0, first.position, second.position))
            cases.append(_Held(second.gross.A, second.gross.I, first.position, second.position, b))
        if edition.prestandard:
            return at_the_edge(min(each.critical(t, None) for each in cases), 1.0)
        return min(at_the_edge(each.critical(t, a), sheet.stress(each.at)) for each in cases)
    gaps = [end - start for start, end in pairwise((0.0, *(position for position, _ in sheet.stiffeners), b))]
    bars = [bar for _, bar in sheet.stiffeners]
    gamma, delta = stiffening_ratios(column(b, t, bars).I, sum(h * ts for h, ts in bars), b, t)
    in_range = (psi > 0 and gamma > 50 and a > b) if edition.prestandard else (psi >= 0.5 and a >= b / 2)
    if not in_range or max(gaps) > 1.05 * min(gaps):
        return 0.0
    k_sigma_p = orthotropic_factor(None if edition.prestandard else a / b, gamma, delta, psi)
    return critical_stress(k_sigma_p, euler_stress(t, b))


def _struts(sheet: Sheet, panels: Mapping[float, Width], edition: Edition) -> list[_Strut]:
    """`panels` are the compressed ones, by where each starts."""
    struts, bars = [], dict(sheet.stiffeners)
    for (_, above), (position, below) in pairwise(panels.items()):
        bar = bars[position]
        before, after = above.compressed - above.lost - above.first, below.first
        width = before / above.rho + after / below.rho
        if edition.prestandard:
            changes_sign = sheet.stress(position + below.compressed) < 1e-9
            width = above.compressed / 2 + below.compressed / (3 if changes_sign else 2)
        struts.append(_Strut(position, bar, column(width, sheet.t, [bar]), before, after))
    return struts


class _ColumnLike(NamedTuple):
    stress: float  # σcr,c at the compressed edge
    alpha: float
    chi: float


def _column_like(strut: Column, beta: float, a: float, stress_ratio: float, fy: float) -> _ColumnLike:
    """`stress_ratio` is its stress over that of the compressed edge."""
    stress, alpha = column_buckling(strut.A, strut.I, strut.e, a, stress_ratio)
    return _ColumnLike(stress, alpha, reduction_factor(slenderness_as_column(beta, fy, stress), alpha))


def _alone(sheet: Sheet, strut: _Strut, fy: float, edition: Edition) -> _ColumnLike:
    beta = effective_share(bar_area(strut.bar, fy, edition), strut.before + strut.after, sheet.t, strut.gross.A)
    stress_ratio = 1.0 if edition.prestandard else sheet.stress(strut.position)
    return _column_like(strut.gross, beta, sheet.a, stress_ratio, fy)


def analyse(sheet: Sheet, fy: float, edition: Edition) -> Stiffened:
    """First each sub-panel buckles, then the whole between plate-like and column-like behaviour."""
    t = sheet.t
    bounds = [0.0, *(position for position, _ in sheet.stiffeners), sheet.b]
    panels = {
        start: internal_width(end - start, t, sheet.stress(end) / sheet.stress(start), fy, edition.reduction)
        for start, end in pairwise(bounds)
        if sheet.stress(start) > 1e-6
    }
    losses = [Gap(start + panel.first, panel.lost) for start, panel in panels.items()]
    values = {"rho_loc": min(panel.rho for panel in panels.values())}
    struts = _struts(sheet, panels, edition)
    if not struts:
        return Stiffened(losses, 0.0, values)

    bars = sum(bar_area(strut.bar, fy, edition) for strut in struts)
    whole = edition.prestandard and len(struts) > 1
    if whole:
        # The prestandard reduces all that is compressed, the strips along the edges too.
        reduced = [(start, panel.first) for start, panel in panels.items()]
        reduced += [
            (start + panel.first + panel.lost, panel.compressed - panel.first - panel.lost)
            for start, panel in panels.items()
        ]
        strut = column(sum(panel.compressed for panel in panels.values()), t, [each.bar for each in struts])
        beta = effective_share(bars, sum(width for _, width in reduced), t, strut.A)
        as_column = _column_like(strut, beta, sheet.a, 1.0, fy)
    else:
        reduced = [(each.position - each.before, each.before + each.after) for each in struts]
        beta = effective_share(bars, sum(width for _, width in reduced), t, sum(each.gross.A for each in struts))
        as_column = min((_alone(sheet, each, fy, edition) for each in struts), key=lambda each: each.chi)

    column_stress, alpha, chi = as_column
    plate_stress = _plate_like(sheet, struts, edition)
    rho = edition.reduction(slenderness_as_plate(beta, fy, plate_stress), sheet.psi, False) if plate_stress else chi
    rho_c = larger_reduction(rho, chi) if edition.prestandard else interpolated(rho, chi, plate_stress, column_stress)
    losses += [Gap(start, width, 1 - rho_c) for start, width in reduced]
    values |= {"beta_A": beta, "sigma_cr_p": plate_stress, "rho": rho, "sigma_cr_c": column_stress}
    return Stiffened(losses, rho_c * bars, values | {"alpha": alpha, "chi_c": chi, "rho_c": rho_c})
