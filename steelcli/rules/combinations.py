"""The pieces from which each code builds its combinations. They are generated lazily, so a caller can stop."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations, product

from steelcli.model.loading import Combination, LoadCase
from steelcli.model.phrase import Phrase, say

Factors = Sequence[tuple[LoadCase, float]]

VARIABLE = ("imposed", "snow", "wind", "thermal")
_EXCLUSIVE = ("snow", "wind")  # two cases of one such kind never act together


def of_kind(loads: Iterable[LoadCase], *kinds: str) -> list[LoadCase]:
    return [load for load in loads if load.kind in kinds]


def selections(variable: Sequence[LoadCase]) -> Iterator[tuple[LoadCase, ...]]:
    """Every set of these loads that can act together, the empty one included.

    Of loads that only add, the sets of none, one and all suffice: some codes factor a lone load more.
    """
    free = [load for load in variable if load.kind not in _EXCLUSIVE]
    choices: list[list[LoadCase | None]] = [[None, *of_kind(variable, kind)] for kind in _EXCLUSIVE]
    few = len(free) > 1 and all(load.only_adds for load in free)
    for size in (0, 1, len(free)) if few else range(len(free) + 1):
        for chosen in combinations(free, size):
            for climatic in product(*choices):
                yield (*chosen, *(load for load in climatic if load))


def permanent_factors(loads: Sequence[LoadCase], unfavourable: float) -> Iterator[Factors]:
    """Each permanent load is unfavourable or favourable, independently of the others."""
    permanent = of_kind(loads, "permanent")
    for factors in product(dict.fromkeys((unfavourable, 1.0)), repeat=len(permanent)):
        yield list(zip(permanent, factors, strict=True))


def accidents(loads: Sequence[LoadCase], assume: Callable[[Phrase], None]) -> Iterator[tuple[LoadCase, float]]:
    """One at a time; an earthquake either way."""
    for load in of_kind(loads, "accidental", "seismic"):
        yield load, 1.0
        if load.kind == "seismic":
            assume(say("A seismic load acts either way. The ductility rules of seismic design are not checked."))
            yield load, -1.0


def _written(factor: float) -> str:
    if abs(factor - round(factor, 3)) < 1e-9:
        return f"{round(factor, 3):g}"
    denominator = next((d for d in (3, 6, 12, 24) if abs(factor * d - round(factor * d)) < 1e-9), None)
    return f"{round(factor * denominator)}/{denominator}" if denominator else f"{factor:.4g}"


def combination(*groups: Factors) -> Combination:
    """Named as an engineer writes it: 1.35 G + 1.5 Q."""
    factors = tuple((load.name, factor) for group in groups for load, factor in group if factor)
    terms = (
        f"{'-' if factor < 0 else '+'} {'' if abs(factor) == 1 else _written(abs(factor)) + ' '}{name}"
        for name, factor in factors
    )
    return Combination(" ".join(terms).removeprefix("+ "), factors)
