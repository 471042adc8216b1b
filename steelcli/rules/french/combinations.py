"""Tableau I of Additif 80, which is CM66's own."""

from collections.abc import Iterator, Sequence

from steelcli.model.loading import Combination, LoadCase
from steelcli.model.phrase import Assume
from steelcli.rules.code import Limits, LoadRules
from steelcli.rules.combinations import (
    VARIABLE,
    Factors,
    accidents,
    combination,
    of_kind,
    permanent_factors,
    selections,
)

_BY_KINDS = (0.0, 3 / 2, 17 / 12, 4 / 3)  # by how many of imposed load, snow and wind act
_EXTREME = {"snow": 5 / 3, "wind": 1.75}


def _weighted(acting: Sequence[LoadCase], factor: float, thermal: float = 1.0, extreme: bool = False) -> Factors:
    """Wind sweeps half of the snow away, unless a parapet holds it."""
    windy = bool(of_kind(acting, "wind"))
    return [
        (
            load,
            thermal
            if load.kind == "thermal"
            else factor
            * (_EXTREME.get(load.kind, 1.0) if extreme else 1.0)
            * (0.5 if load.kind == "snow" and windy and not load.parapet else 1.0),
        )
        for load in acting
    ]


def ultimate(loads: Sequence[LoadCase], assume: Assume) -> Iterator[Combination]:
    unfactored = [(load, 1.0) for load in of_kind(loads, "permanent")]
    for acting in selections(of_kind(loads, *VARIABLE)):
        factor = _BY_KINDS[len({load.kind for load in acting} - {"thermal"})]
        for permanent in permanent_factors(loads, 4 / 3):
            for thermal in (4 / 3, 1.0) if of_kind(acting, "thermal") else (1.0,):
                yield combination(permanent, _weighted(acting, factor, thermal))
        if of_kind(acting, "snow", "wind"):
            yield combination(unfactored, _weighted(acting, 1.0, extreme=True))
        for accident in accidents(loads, assume):
            yield combination(unfactored, [accident], _weighted(acting, 1.0))


def service(loads: Sequence[LoadCase], assume: Assume) -> Iterator[Combination]:
    unfactored = [(load, 1.0) for load in of_kind(loads, "permanent")]
    return (combination(unfactored, _weighted(acting, 1.0)) for acting in selections(of_kind(loads, *VARIABLE)))


def rules(clause: str) -> LoadRules:
    limits = {"floor": Limits(300, 500), "roof": Limits(200, 500), "column": Limits(200, 500)}
    return LoadRules(ultimate, service, ("parapet", "rapid"), clause, limits, lambda load: load.rapid)
