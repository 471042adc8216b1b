"""EN 1990: (6.10) at the ultimate state, and the characteristic combination in service."""

from collections.abc import Iterator, Sequence

from steelcli.model.loading import Combination, LoadCase
from steelcli.model.phrase import Assume
from steelcli.rules.code import Limits, LoadRules
from steelcli.rules.combinations import VARIABLE, combination, of_kind, permanent_factors, selections
from steelcli.rules.eurocode.accidental import exceptional, psi


def _with_one_leading(
    loads: Sequence[LoadCase], gamma_G: float, gamma_Q: float, assume: Assume
) -> Iterator[Combination]:
    for acting in selections(of_kind(loads, *VARIABLE)):
        # The imposed load of a roof never acts with snow or wind (EN 1991-1-1 3.3.2).
        if any(load.category == "H" for load in acting) and of_kind(acting, "snow", "wind"):
            continue
        for leading in acting or (None,):
            variable = [(leading, gamma_Q)] if leading else []
            variable += [(load, gamma_Q * psi(load, assume)[0]) for load in acting if load is not leading]
            for permanent in permanent_factors(loads, gamma_G):
                yield combination(permanent, variable)


def ultimate(loads: Sequence[LoadCase], assume: Assume) -> Iterator[Combination]:
    yield from _with_one_leading(loads, 1.35, 1.5, assume)
    yield from exceptional(loads, assume)


def service(loads: Sequence[LoadCase], assume: Assume) -> Iterator[Combination]:
    return _with_one_leading(loads, 1.0, 1.0, assume)


RULES = LoadRules(
    ultimate,
    service,
    ("category", "altitude"),
    "EN 1993-1-1 7.2",
    {"floor": Limits(200, 300), "roof": Limits(200, 250), "column": Limits(300)},
    lambda load: True,
)
