"""Equations that are written once, as code, and show their own working.

    @equation("EN 1993-1-1 (6.50)")
    def slenderness(A: Area, fy: Stress, Ncr: Force) -> float:
        lambda_ = sqrt(A * fy / Ncr)
        return lambda_

The decorator only registers the function, so a plain check calls it as it stands. Inside `recording()` its source is
evaluated instead, and each number that it returns carries the steps that led to it.

- The body has assignments, `if` and `return`. Each assignment is a step, and what is returned is names, alone or in a
  tuple or a record. An expression has arithmetic, `x if c else y`, the functions in `source.FUNCTIONS`, other
  equations, a record's fields, and entries of tables.
- A name is its symbol: `gamma_M1` is γM1, `Nb_Rd` is Nb,Rd and `lambda_` is λ. An annotation gives its unit.
- A comparison that chose a branch is shown beside the step. A flag is not: say it in words, with `about` or `noted`.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Annotated, Any, NamedTuple, TypeVar, cast

from steelcli.model.phrase import Phrase
from steelcli.model.steel import epsilon

Length = Annotated[float, "mm"]
Area = Annotated[float, "mm2"]
Modulus = Annotated[float, "mm3"]
Inertia = Annotated[float, "mm4"]
Warping = Annotated[float, "mm6"]
Force = Annotated[float, "kN"]
Moment = Annotated[float, "kNm"]
Bimoment = Annotated[float, "kNm2"]
Stress = Annotated[float, "MPa"]
Flow = Annotated[float, "kN/m"]
Stiffness = Annotated[float, "kN/mm"]
Angle = Annotated[float, "rad"]

Function = TypeVar("Function", bound=Callable[..., Any])
Value = TypeVar("Value", float, str)


class Citation(NamedTuple):
    clause: str
    about: Phrase | None


EQUATIONS: dict[Callable[..., Any], Citation] = {}
CACHES: list[Callable[[], None]] = []  # how to empty each
ON_REGISTERING: list[Callable[[Callable[..., Any]], None]] = []  # for a module that is loaded during a recording


def equation(clause: str, about: Phrase | None = None) -> Callable[[Function], Function]:
    """`about` says what case it is for."""

    def register(function: Function) -> Function:
        EQUATIONS[function] = Citation(clause, about)
        for listener in ON_REGISTERING:
            listener(function)
        return function

    return register


def noted(value: Value, symbol: str, note: Phrase, unit: object = float) -> Value:
    """A figure that no equation gives, or that needs a word. The working shows where it comes from."""
    return value


def unworked(values: dict[str, float]) -> dict[str, float]:
    """Figures that a check lists, and may not use. The working holds only what its result depends on."""
    return values


def remembered(function: Function) -> Function:
    """A cache for what equations give. A recording starts and ends with it empty."""
    cached = lru_cache(maxsize=4096)(function)
    CACHES.append(cached.cache_clear)
    return cast(Function, cached)


equation("")(epsilon)  # the model's one formula, which it cannot register itself
