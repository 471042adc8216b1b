"""A plate with longitudinal flat stiffeners on one face, under direct stress."""

from collections.abc import Sequence
from itertools import pairwise
from math import pi, sqrt
from typing import NamedTuple

from steelcli.model.member import Strip
from steelcli.model.steel import POISSON, E
from steelcli.rules.curves import reduction_factor
from steelcli.rules.plates.edition import Edition
from steelcli.rules.plates.widths import Width, internal_width, plate_slenderness


class Column(NamedTuple):
    """Stiffeners with a width of the plate."""

    A: float
    I: float
    e: float  # the larger distance from its centroid to the plate's or the stiffeners'


class Sheet(NamedTuple):
    """Positions run from the more compressed edge, where the stress is 1; at the other it is ψ."""

    b: float
    t: float
    a: float  # between cross-frames
    psi: float
    stiffeners: tuple[tuple[float, Strip], ...]

    def stress(self, position: float) -> float:
        return 1 - (1 - self.psi) * position / self.b


class Stiffened(NamedTuple):
    losses: list[tuple[float, float, float]]  # start, width, and the share of the thickness that is lost there
    stiffener_area: float  # effective
    values: dict[str, float]


def column(width: float, t: float, bars: Sequence[Strip]) -> Column:
    plate, own = width * t, sum(h * ts for h, ts in bars)
    first = sum(h * ts * (h + t) / 2 for h, ts in bars)
    centroid = first / (plate + own)
    second = plate * t**2 / 12 + sum(h * ts * (h**2 / 12 + (h + t) ** 2 / 4) for h, ts in bars)
    return Column(plate + own, second - first * centroid, max(centroid, first / own - centroid))


def euler_stress(t: float, b: float) -> float:
    """σE."""
    return pi**2 * E * t**2 / (12 * (1 - POISSON**2) * b**2)


def on_elastic_foundation(A: float, I: float, t: float, b1: float, b2: float, a: float | None) -> float:
    """The critical stress of a stiffener held by the plate (Annex A.2); with no length, the lowest of any."""
    b = b1 + b2
    if a is None or a >= 4.33 * (I * b1**2 * b2**2 / (t**3 * b)) ** 0.25:
        return 1.05 * E * sqrt(I * t**3 * b) / (A * b1 * b2)
    return pi**2 * E * I / (A * a**2) + E * t**3 * b * a**2 / (4 * pi**2 * (1 - POISSON**2) * A * b1**2 * b2**2)


def orthotropic_factor(alpha: float | None, gamma: float, delta: float, psi: float) -> float:
    """kσ,p of EN 1993-1-5 (A.2); with no aspect ratio, the minimum (A.2) of the ENV."""
    if alpha is None:
        return 4 * (1 + sqrt(1 + gamma)) / ((psi + 1) * (1 + delta))
    if alpha <= gamma**0.25:
        return 2 * ((1 + alpha**2) ** 2 + gamma - 1) / (alpha**2 * (psi + 1) * (1 + delta))
    return 4 * (1 + sqrt(gamma)) / ((psi + 1) * (1 + delta))


def interpolated(rho: float, chi: float, plate_stress: float, column_stress: float) -> float:
    """ρc of EN 1993-1-5 (4.13)."""
    xi = min(max(plate_stress / column_stress - 1, 0.0), 1.0)
    return (rho - chi) * xi * (2 - xi) + chi


def bar_area(bar: Strip, fy: float, edition: Edition) -> float:
    """A flat stiffener's effective area, as an outstand."""
    h, t = bar
    return h * t * edition.reduction(plate_slenderness(h / t, 0.43, fy), 1.0, True)


class _Strut(NamedTuple):
    """A compressed stiffener and the plate beside it."""

    position: float
    bar: Strip
    gross: Column
    before: float  # effective widths of plate
    after: float


def _plate_like(sheet: Sheet, struts: Sequence[_Strut], edition: Edition) -> float:
    """σcr,p at the compressed edge; 0 outside the formulas' range, which leaves the column-like behaviour."""
    b, t, a, psi = sheet[:4]
    if len(struts) <= (1 if edition.prestandard else 2):
        forces = [strut.gross.A * sheet.stress(strut.position) for strut in struts]
        centre = sum(force * strut.position for force, strut in zip(forces, struts, strict=True)) / sum(forces)
        cases = [(sum(s.gross.A for s in struts), sum(s.gross.I for s in struts), 0.0, centre, b)]
        if len(struts) == 2:
            first, second = struts
            cases.append((first.gross.A, first.gross.I, 0.0, first.position, second.position))
            cases.append((second.gross.A, second.gross.I, first.position, second.position, b))
        if edition.prestandard:
            return min(on_elastic_foundation(A, I, t, s - lo, hi - s, None) for A, I, lo, s, hi in cases)
        return min(on_elastic_foundation(A, I, t, s - lo, hi - s, a) / sheet.stress(s) for A, I, lo, s, hi in cases)
    gaps = [end - start for start, end in pairwise((0.0, *(position for position, _ in sheet.stiffeners), b))]
    bars = [bar for _, bar in sheet.stiffeners]
    gamma = column(b, t, bars).I / (b * t**3 / (12 * (1 - POISSON**2)))
    in_range = (psi > 0 and gamma > 50 and a > b) if edition.prestandard else (psi >= 0.5 and a >= b / 2)
    if not in_range or max(gaps) > 1.05 * min(gaps):
        return 0.0
    delta = sum(h * ts for h, ts in bars) / (b * t)
    return orthotropic_factor(None if edition.prestandard else a / b, gamma, delta, psi) * euler_stress(t, b)


def _struts(sheet: Sheet, panels: Sequence[Width], edition: Edition) -> list[_Strut]:
    struts = []
    for (position, bar), above, below in zip(sheet.stiffeners, panels, panels[1:], strict=False):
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
    stress = pi**2 * E * strut.I / (strut.A * a**2) / stress_ratio
    alpha = 0.49 + 0.09 * strut.e / sqrt(strut.I / strut.A)
    return _ColumnLike(stress, alpha, reduction_factor(sqrt(beta * fy / stress), alpha))


def _alone(sheet: Sheet, strut: _Strut, fy: float, edition: Edition) -> _ColumnLike:
    area = bar_area(strut.bar, fy, edition) + sheet.t * (strut.before + strut.after)
    stress_ratio = 1.0 if edition.prestandard else sheet.stress(strut.position)
    return _column_like(strut.gross, min(1.0, area / strut.gross.A), sheet.a, stress_ratio, fy)


def analyse(sheet: Sheet, fy: float, edition: Edition) -> Stiffened:
    """First each sub-panel buckles, then the whole between plate-like and column-like behaviour."""
    t = sheet.t
    bounds = [0.0, *(position for position, _ in sheet.stiffeners), sheet.b]
    panels = [
        internal_width(end - start, t, sheet.stress(end) / sheet.stress(start), fy, edition.reduction)
        for start, end in pairwise(bounds)
        if sheet.stress(start) > 1e-6
    ]
    losses = [(start + panel.first, panel.lost, 1.0) for start, panel in zip(bounds, panels, strict=False)]
    values = {"rho_loc": min(panel.rho for panel in panels)}
    struts = _struts(sheet, panels, edition)
    if not struts:
        return Stiffened(losses, 0.0, values)

    bars = sum(bar_area(strut.bar, fy, edition) for strut in struts)
    whole = edition.prestandard and len(struts) > 1
    if whole:
        # The prestandard reduces all that is compressed, the strips along the edges too.
        reduced = [(start, panel.first) for start, panel in zip(bounds, panels, strict=False)]
        reduced += [
            (start + panel.first + panel.lost, panel.compressed - panel.first - panel.lost)
            for start, panel in zip(bounds, panels, strict=False)
        ]
        strut = column(sum(panel.compressed for panel in panels), t, [each.bar for each in struts])
        beta = (bars + t * sum(width for _, width in reduced)) / strut.A
        as_column = _column_like(strut, beta, sheet.a, 1.0, fy)
    else:
        reduced = [(each.position - each.before, each.before + each.after) for each in struts]
        beta = min(1.0, (bars + t * sum(width for _, width in reduced)) / sum(each.gross.A for each in struts))
        as_column = min((_alone(sheet, each, fy, edition) for each in struts), key=lambda each: each.chi)

    column_stress, alpha, chi = as_column
    plate_stress = _plate_like(sheet, struts, edition)
    rho = edition.reduction(sqrt(beta * fy / plate_stress), sheet.psi, False) if plate_stress else chi
    # The French application document replaces the interpolation by the larger of the two.
    rho_c = max(chi, rho) if edition.prestandard else interpolated(rho, chi, plate_stress, column_stress)
    losses += [(start, width, 1 - rho_c) for start, width in reduced]
    values |= {"beta_A": beta, "sigma_cr_p": plate_stress, "rho": rho, "sigma_cr_c": column_stress}
    return Stiffened(losses, rho_c * bars, values | {"alpha": alpha, "chi_c": chi, "rho_c": rho_c})
