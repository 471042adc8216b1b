"""A web under a transverse force."""

from collections.abc import Sequence
from math import sqrt
from typing import Literal, NamedTuple

from steelcli.mechanics.plane import Point
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import Section
from steelcli.model.steel import E

FORMULA = (
    "m1 = bf/tw; m2 = 0.02·(hw/tf)² if λF > 0.5, else 0; {length}; Fcr = 0.9·kF·E·tw³/hw; "
    "λF = √(ly·tw·fy/Fcr); χF = min(1, 0.5/λF); FRd = χF·ly·tw·fy/γM1"
)
INNER_LENGTH = "ly = min(a, ss + 2·tf·(1 + √(m1 + m2)))"
END_LENGTH = "le = min(ss + c, kF·E·tw²/(2·fy·hw)); ly = le + tf·√(min(m1 + m2, m1/2 + (le/tf)² + m2))"

Application = Literal["a", "b", "c"]  # resisted by shear; passed through to the other flange; near a free end


class Press(NamedTuple):
    """A force that presses on one flange."""

    at: float
    force: float
    bearing: float | None
    flange: int  # 0 for the top

    @property
    def excuse(self) -> Phrase | None:
        """For a check that fails only for want of a bearing."""
        return say("give the bearing of the point load") if self.bearing is None else None


def presses(points: Sequence[Point], section: Section) -> list[Press]:
    """The loads that push on a flange, those at one place added up. A bearing says that a load does."""
    top, bottom = (flange.z - section.shear_centre[1] for flange in section.flanges)
    together: dict[tuple[float, float], list[Point]] = {}
    for point in points:
        together.setdefault((point.at, point.height), []).append(point)
    found: dict[tuple[float, int], Press] = {}
    for (at, height), loads in together.items():
        load = sum(point.load for point in loads)
        bearings = [point.bearing for point in loads if point.bearing is not None]
        if load and (bearings or (height >= top if load > 0 else height <= bottom)):
            bearing = min(bearings) if bearings else None
            other = found.get((at, load < 0))
            if other and other.bearing is not None:
                bearing = min(other.bearing, other.bearing if bearing is None else bearing)
            found[at, load < 0] = Press(at, abs(load) + (other.force if other else 0.0), bearing, load < 0)
    return sorted(found.values())


def grouped(loads: Sequence[Press], reach: float) -> list[Press]:
    """Each load, then each run of close ones as a single load over the distance between the outer two."""
    found = list(loads)
    for index, first in enumerate(loads):
        total, known = first.force, first.bearing is not None
        for last in loads[index + 1 :]:
            if last.at - first.at > reach:
                break
            if last.flange == first.flange:
                total, known = total + last.force, known and last.bearing is not None
                span = max(last.at - first.at, min(first.bearing or 0.0, last.bearing or 0.0))
                found.append(Press((first.at + last.at) / 2, total, span if known else -span, first.flange))
    return found


def buckling_factor(application: Application, hw: float, a: float, ss: float, c: float) -> float:
    """kF."""
    if application == "c":
        return min(6.0, 2 + 6 * (ss + c) / hw)
    return (6 if application == "a" else 3.5) + 2 * (hw / a) ** 2


def longitudinal_gain(hw: float, tw: float, a: float, b1: float, Isl: float) -> float:
    """What a longitudinal stiffener near the loaded flange adds to kF (EN 1993-1-5 6.4(2))."""
    if not (0.05 <= b1 / a <= 0.3 and b1 / hw <= 0.3):
        return 0.0
    gamma = min(10.9 * Isl / (hw * tw**3), 13 * (a / hw) ** 3 + 210 * (0.3 - b1 / a))
    return (5.44 * b1 / a - 0.21) * sqrt(gamma)


def effective_length(
    hw: float, tw: float, bf: float, tf: float, fy: float, kF: float, ss: float, a: float, c: float | None
) -> dict[str, float]:
    """χF and ly, with their working; `c` is given near a free end. Where both values of m2 hold, the weaker."""
    Fcr, m1 = 0.9 * kF * E * tw**3 / hw, bf / tw
    branches = []
    for m2 in (0.0, 0.02 * (hw / tf) ** 2):
        ly = min(a, ss + 2 * tf * (1 + sqrt(m1 + m2)))
        if c is not None:
            le = min(ss + c, kF * E * tw**2 / (2 * fy * hw))
            ly = min(ly, le + tf * sqrt(min(m1 + m2, m1 / 2 + (le / tf) ** 2 + m2)))
        slenderness = sqrt(ly * tw * fy / Fcr)
        if (slenderness > 0.5) == bool(m2):
            chi = min(1.0, 0.5 / slenderness)
            branches.append({"m1": m1, "m2": m2, "ly": ly, "Fcr": Fcr, "lambda_F": slenderness, "chi_F": chi})
    return min(branches, key=lambda branch: branch["chi_F"] * branch["ly"])
