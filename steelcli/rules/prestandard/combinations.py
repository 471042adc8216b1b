"""The simplified combinations for buildings: ENV 1993-1-1 2.3.3.1(5) and 2.3.4(5)."""

from collections.abc import Iterator, Sequence

from steelcli.model.loading import Combination, LoadCase
from steelcli.model.phrase import Assume
from steelcli.rules.code import Limits, LoadRules
from steelcli.rules.combinations import VARIABLE, combination, of_kind, permanent_factors, selections
from steelcli.rules.eurocode.accidental import exceptional


def _one_or_several(loads: Sequence[LoadCase], gamma_G: float, alone: float, together: float) -> Iterator[Combination]:
    for acting in selections(of_kind(loads, *VARIABLE)):
        for permanent in permanent_factors(loads, gamma_G):
            yield combination(permanent, [(load, alone if len(acting) == 1 else together) for load in acting])


def ultimate(loads: Sequence[LoadCase], assume: Assume) -> Iterator[Combination]:
    yield from _one_or_several(loads, 1.35, 1.5, 1.35)
    yield from exceptional(loads, assume)


def service(loads: Sequence[LoadCase], assume: Assume) -> Iterator[Combination]:
    return _one_or_several(loads, 1.0, 1.0, 0.9)


def rules(standard: str) -> LoadRules:
    limits = {"floor": Limits(250, 300), "roof": Limits(200, 250), "column": Limits(300)}
    return LoadRules(ultimate, service, (), f"{standard} 4.2.2", limits, lambda load: True)
