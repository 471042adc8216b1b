"""What the shear given in a table adds to its moments."""

from itertools import pairwise

from steelcli.mechanics.diagram import Diagram
from steelcli.model.loading import Bending
from steelcli.model.result import Refusal
from steelcli.model.section import Pair

_NEGLIGIBLE = 0.005  # of the largest moment


def extra_shear(bending: Bending, length: float) -> Diagram | None:
    """The shear that is given beyond the slope of the moment."""
    if not bending.shears:
        return Diagram.straight(length, bending.shear, bending.shear) if bending.shear else None
    stations = []
    for ((x0, M0), V0), ((x1, M1), V1) in pairwise(zip(bending.stations, bending.shears, strict=True)):
        if x1 > x0:
            derived = abs(M1 - M0) / (x1 - x0)
            stations += [(x0, max(0.0, abs(V0) - derived)), (x1, max(0.0, abs(V1) - derived))]
    return Diagram.through(stations)


def _peak(start: Pair, end: Pair, V0: float, V1: float, length: float) -> Pair | None:
    """Between two stations whose slopes have opposite signs.

    A short stretch that fits a uniform load peaks as its parabola does; any other, as high as a point load would.
    """
    (x0, M0), (x1, M1) = start, end
    h = x1 - x0
    share = ((M1 - M0) / h - V1) / (V0 - V1)  # of the stretch, at which the two tangents meet
    if not 0.001 < share < 0.999:
        return None
    if h <= 0.26 * length and abs(share - 0.5) < 0.02:
        run = h * V0 / (V0 - V1)
        return (x0 + run, M0 + V0 * run / 2) if 0.001 * h < run < 0.999 * h else None
    return x0 + share * h, M0 + V0 * share * h


def with_hidden_peaks(bending: Bending, length: float) -> Bending:
    """Where the shear changes sign between two stations, the moment peaks between them: add that station."""
    stretches = list(pairwise(zip(bending.stations, bending.shears, strict=True)))
    largest = max(abs(M) for _, M in bending.stations)
    # Programs disagree on the sign of shear, so it is taken from how the moments rise and fall.
    agreement = sum((M1 - M0) * (V0 + V1) for ((_, M0), V0), ((_, M1), V1) in stretches)
    sign = 1.0 if agreement > 0 else -1.0
    rows = [(bending.stations[0], bending.shears[0])]
    for (start, V0), (end, V1) in stretches:
        h = end[0] - start[0]
        if V0 * V1 < 0 and min(abs(V0), abs(V1)) * h > _NEGLIGIBLE * largest:
            if abs(agreement) <= 1e-4 * largest * max(abs(V0), abs(V1)):
                raise Refusal(
                    f"the shear changes sign between {start[0] / 1000:g} m and {end[0] / 1000:g} m, so the moment "
                    "peaks where the force table has no row: export more stations"
                )
            if peak := _peak(start, end, sign * V0, sign * V1, length):
                rows.append((peak, 0.0))
        rows.append((end, V1))
    stations, shears = zip(*rows, strict=True)
    return bending._replace(stations=stations, shears=shears)
