"""The largest forces of a combination that is given at stations, without building its diagrams."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from steelcli.mechanics.columns import three_factor_mcr
from steelcli.mechanics.forces import NOISE, compression_and_tension, signs_between
from steelcli.mechanics.pattern import is_straight
from steelcli.mechanics.plane import height_of
from steelcli.model.loading import Actions, Bending, Level
from steelcli.model.section import MAJOR, Pair, Section

Kink = tuple[float, float, float]  # a station, the downward force that the diagram implies there, and the moment


class Peaks(NamedTuple):
    """As `Forces` has them."""

    compression: float
    tension: float
    steady: bool  # the axial force is the same all along
    M: Pair
    V: Pair
    signs: tuple[tuple[int, ...], tuple[int, ...]]
    loaded: tuple[bool, bool]  # whether each plane's diagram implies transverse loads
    kinks: Sequence[Kink]  # of the major one
    largest_kink: float
    level: Level | None  # at which they act


class _InPlane(NamedTuple):
    M: float = 0.0
    V: float = 0.0
    signs: tuple[int, ...] = ()
    loaded: bool = False
    slopes: Sequence[float] = ()


def _in_plane(block: Bending | None, length: float) -> _InPlane | None:
    """None where the moment jumps."""
    if not block:
        return _InPlane()
    slopes, stations = [], block.stations
    x0, M0 = stations[0]
    low = high = M0
    for x1, M1 in stations[1:]:
        if x1 > x0:
            slopes.append((M1 - M0) / (x1 - x0))
            low, high = M1 if low > M1 else low, M1 if high < M1 else high
        elif M1 != M0:
            return None
        x0, M0 = x1, M1
    M, V = high if high > -low else -low, max(map(abs, slopes))
    if surplus := block.surplus_shear:  # at both ends of each stretch
        V = max([abs(slope) + max(a[1], b[1]) for slope, a, b in zip(slopes, surplus[::2], surplus[1::2], strict=True)])
    loaded = not is_straight(stations, M)
    return _InPlane(M if M > NOISE else 0.0, V if V * length > NOISE else 0.0, signs_between(low, high), loaded, slopes)


def _kinks(stations: Sequence[Pair], slopes: Sequence[float]) -> list[Kink]:
    if len(stations) > len(slopes) + 1:  # some are listed twice
        stations = [*dict(stations).items()]
    return [(x, slopes[index] - slopes[index + 1], M) for index, (x, M) in enumerate(stations[1:-1])]


def of_stations(actions: Actions, major: Bending | None, minor: Bending | None, length: float) -> Peaks | None:
    """With the axial force of `actions`, and blocks that have stations alone. None where a moment jumps."""
    y, z = _in_plane(major, length), _in_plane(minor, length)
    if not (y and z):
        return None
    least = most = actions.axial
    if axial := [N for _, N in actions.axial_stations]:
        least, most = min(axial), max(axial)
    kinks = _kinks(major.stations, y.slopes) if major and y.loaded else []
    return Peaks(
        *compression_and_tension(least, most, length),
        least == most,
        (y.M, z.M),
        (y.V, z.V),
        (y.signs, z.signs),
        (y.loaded, z.loaded),
        kinks,
        max([abs(force) for _, force, _ in kinks]) if kinks else 0.0,
        major and major.level,
    )


def least_mcr(section: Section, length: float, stretch: float, peaks: Peaks) -> float:
    """A lower bound, for a doubly symmetric member that is held sideways and against twist at most `stretch` apart.

    Cut there and put between forks, it is no stiffer. With S the strain energy of a twist φ, and M0 the critical
    uniform moment, the moments do at most (M/M0)²·S of work. At x, φ² is at most S·w·Ncr,z/M0², where w is the lesser
    of x·(L − x)/L and a quarter of the stretch. So it is stable while M² + Ncr,z·Σ(P·zg·w) < M0², which is the closed
    formula with C1 = C2 = 1 and a height of Σ(P·zg·w)/(2·M). As in the analysis, a diagram that `is_straight` has no P.
    """
    if not (M := peaks.M[MAJOR]):
        return inf
    zg, raised = height_of(peaks.level, section), 0.0
    for x, force, _ in peaks.kinks:
        if force * zg > 0:
            w = x * (length - x) / length
            raised += force * zg * (w if w < stretch / 4 else stretch / 4)
    return three_factor_mcr(section, stretch, 1.0, 1.0, raised / (2 * M))
