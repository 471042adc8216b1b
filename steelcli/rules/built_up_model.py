"""A built-up column as a bowed strut that shears: the model of ENV 1993-1-1 5.9 and EN 1993-1-1 6.4."""

from math import inf, pi, sqrt
from typing import NamedTuple

from steelcli.equations import Area, Force, Inertia, Length, Moment, equation
from steelcli.model.phrase import say
from steelcli.model.section import MAJOR, BuiltUp
from steelcli.model.steel import E

PLANES = 2  # of lacing or battens, in each direction
_MODEL = "EN 1993-1-1 6.4.1, ENV 1993-1-1 5.9"
_LACED = "EN 1993-1-1 6.4.2, ENV 1993-1-1 5.9.2"
_BATTENED = "EN 1993-1-1 6.4.3, ENV 1993-1-1 5.9.3"
_CLOSE = "EN 1993-1-1 6.4.4, ENV 1993-1-1 5.9.4-5"


class Side(NamedTuple):
    Af: Area
    If: Inertia


@equation(_MODEL, about=say("of the chords on one side, out of n"))
def _side(n: int, Ach: Area, Ich: Inertia) -> Side:
    Af: Area = Ach * n / 2
    If: Inertia = Ich * n / 2
    return Side(Af, If)


@equation(_LACED)
def _laced_inertia(h0: Length, side: Side) -> Inertia:
    Ieff: Inertia = 0.5 * h0**2 * side.Af
    return Ieff


@equation(_BATTENED)
def _battened_inertia(h0: Length, side: Side, L: Length) -> Inertia:
    I1: Inertia = 0.5 * h0**2 * side.Af + 2 * side.If
    lambda_ = L / sqrt(I1 / (2 * side.Af))
    mu = min(max(2 - lambda_ / 75, 0.0), 1.0)
    Ieff: Inertia = 0.5 * h0**2 * side.Af + 2 * mu * side.If
    return Ieff


def effective_inertia(column: BuiltUp, length: float) -> float:
    side = _side(column.chords, column.chord.A, column.chord_inertia)
    if column.kind == "laced":
        return _laced_inertia(column.spacing, side)
    return _battened_inertia(column.spacing, side, length)


@equation(_LACED, about=say("Warren lacing, in two planes"))
def _warren(Ad: Area, a: Length, h0: Length, d: Length) -> Force:
    Sv: Force = PLANES * E * Ad * a * h0**2 / (2 * d**3)
    return Sv


@equation(_LACED, about=say("Pratt lacing, in two planes"))
def _pratt(Ad: Area, Av: Area, a: Length, h0: Length, d: Length) -> Force:
    Sv: Force = PLANES * E * Ad * a * h0**2 / (d**3 * (1 + Ad * h0**3 / (Av * d**3)))
    return Sv


@equation(_LACED, about=say("one diagonal in each panel, in two planes"))
def _diagonals(Ad: Area, a: Length, h0: Length, d: Length) -> Force:
    Sv: Force = PLANES * E * Ad * a * h0**2 / d**3
    return Sv


@equation(_BATTENED, about=say("the battens' stiffness over the chords'"))
def _batten_ratio(Ib: Inertia, h0: Length, side: Side, a: Length) -> float:
    rho = PLANES * Ib / h0 / (side.If / a)
    return rho


@equation(_BATTENED)
def _battens(side: Side, a: Length, rho: float, rho_rigid: float) -> Force:
    Sv: Force
    if rho >= rho_rigid:
        Sv = 2 * pi**2 * E * side.If / a**2
    else:
        Sv = min(2 * pi**2 * E * side.If / a**2, 24 * E * side.If / (a**2 * (1 + 2 / rho)))
    return Sv


def shear_stiffness(column: BuiltUp, rigid_from: float = inf) -> float:
    """Sv. Battens count as rigid once their stiffness reaches `rigid_from` times the chords'."""
    a, h0 = column.panel, column.spacing
    if column.diagonal:
        Ad, d = column.diagonal.A, column.diagonal_length
        if column.lacing == "pratt" and column.post:
            return _pratt(Ad, column.post.A, a, h0, d)
        return _warren(Ad, a, h0, d) if column.lacing == "warren" else _diagonals(Ad, a, h0, d)
    side = _side(column.chords, column.chord.A, column.chord_inertia)
    return _battens(side, a, _batten_ratio(column.batten.I[MAJOR], h0, side, a) if column.batten else inf, rigid_from)


@equation(_MODEL)
def bow(L: Length) -> Length:
    e0: Length = L / 500
    return e0


@equation(_MODEL)
def critical_force(Ieff: Inertia, L: Length) -> Force:
    """A length of 0 stands for buckling that is prevented."""
    Ncr_eff: Force = pi**2 * E * Ieff / L**2 if L else inf
    return Ncr_eff


@equation(_MODEL)
def stiffness_left(N: Force, Ncr: Force, Sv: Force) -> float:
    eta = 1 - N / Ncr - N / Sv
    return eta


@equation(_MODEL)
def second_order_moment(N: Force, e0: Length, M: Moment, eta: float) -> Moment:
    Ms: Moment = (N * e0 + M) / eta if eta > 0 else inf
    return Ms


@equation(_MODEL)
def second_order_shear(N: Force, e0: Length, L: Length, M: Moment, V: Force, l: Length, eta: float) -> Force:
    """The outside loads count once: by their own shear, or by the π·M/l that the codes put in its place."""
    Vs: Force = max(V, pi * M / l) if not L else (pi * N * e0 / L + max(V, pi * M / l)) / eta if eta > 0 else inf
    return Vs


@equation(_MODEL)
def chord_force(N: Force, n: int, Ms: Moment, h0: Length, Ach: Area, Ieff: Inertia) -> Force:
    Nch: Force = N / n + Ms * h0 * Ach / (2 * Ieff)
    return Nch


@equation(_MODEL)
def corner_force(Nch: Force, Nch_2: Force, N: Force, n: int) -> Force:
    Nch_max: Force = Nch + (Nch_2 - N / n)
    return Nch_max


@equation(_MODEL, about=say("the pull in a chord"))
def chord_tension(Nt: Force, Nch: Force, Nc: Force, n: int) -> Force:
    Nch_t: Force = Nt / n + Nch - Nc / n
    return Nch_t


@equation(_MODEL, about=say("for one chord"))
def chord_share(N: Force, n: int) -> Force:
    N_1: Force = N / n
    return N_1


@equation(_MODEL, about=say("for both chords"))
def both_chords(N: Force) -> Force:
    Nu_tot: Force = 2 * N
    return Nu_tot


@equation(_MODEL, about=say("the length at which one chord is as slender as the whole column"))
def equivalent_length(L: Length, n: int, Ich: Inertia, Ieff: Inertia) -> Length:
    L_eq: Length = L * sqrt(n * Ich / Ieff)
    return L_eq


@equation(_LACED, about=say("Warren lacing on four faces leaves an angle's nodes staggered"))
def staggered_length(a: Length) -> Length:
    L_ch: Length = 1.52 * a
    return L_ch


@equation(_LACED)
def lacing_force(Vs: Force, d: Length, h0: Length) -> Force:
    Nd: Force = Vs * d / (PLANES * h0)
    return Nd


@equation(_BATTENED)
def chord_moment(Vs: Force, a: Length, n: int) -> Moment:
    Mch: Moment = Vs * a / (2 * n)
    return Mch


@equation(_BATTENED)
def batten_moment(Vs: Force, a: Length) -> Moment:
    Mb: Moment = Vs * a / (2 * PLANES)
    return Mb


@equation(_CLOSE)
def largest_spacing(i_min: Length, starred: bool) -> Length:
    a_max: Length = 70 * i_min if starred else 15 * i_min
    return a_max


@equation(_CLOSE)
def packing_shear(N: Force, V: Force, a: Length, i_min: Length, h0: Length) -> Force:
    """That of 2.5 % of the compression, and that of an outside shear across the gap."""
    Vl: Force = 0.25 * 0.025 * N * a / i_min + V * a / h0
    return Vl
