"""Combination factors of EN 1990 Table A1.1, and the accidental and seismic combinations built on them."""

from collections.abc import Iterator, Sequence

from steelcli.model.loading import Combination, LoadCase
from steelcli.model.phrase import Assume, say
from steelcli.rules.combinations import VARIABLE, accidents, combination, of_kind, selections

_IMPOSED = {
    "A": (0.7, 0.5, 0.3),
    "B": (0.7, 0.5, 0.3),
    "C": (0.7, 0.7, 0.6),
    "D": (0.7, 0.7, 0.6),
    "E": (1.0, 0.9, 0.8),
    "F": (0.7, 0.7, 0.6),
    "G": (0.7, 0.5, 0.3),
    "H": (0.0, 0.0, 0.0),
}
_HIGH_GROUND = 1000e3


def psi(load: LoadCase, assume: Assume) -> tuple[float, float, float]:
    """ψ0, ψ1 and ψ2."""
    if load.kind == "imposed":
        if load.category:
            return _IMPOSED[load.category]
        assume(say("The imposed load {0} has no category, so it is never reduced (ψ = 1).", load.name))
        return 1.0, 1.0, 1.0
    if load.kind == "snow":
        if load.altitude is None:
            assume(say("The snow load {0} has no altitude, and is taken below 1000 m.", load.name))
        return (0.7, 0.5, 0.2) if (load.altitude or 0.0) > _HIGH_GROUND else (0.5, 0.2, 0.0)
    return (0.6, 0.2, 0.0) if load.kind == "wind" else (0.6, 0.5, 0.0)


def exceptional(loads: Sequence[LoadCase], assume: Assume) -> Iterator[Combination]:
    """EN 1990 (6.11b) and (6.12b)."""
    permanent = [(load, 1.0) for load in of_kind(loads, "permanent")]
    for accident in accidents(loads, assume):
        for acting in selections(of_kind(loads, *VARIABLE)):
            for leading in acting if acting and accident[0].kind == "accidental" else (None,):
                others = [(load, psi(load, assume)[1 if load is leading else 2]) for load in acting]
                yield combination(permanent, [accident], others)
