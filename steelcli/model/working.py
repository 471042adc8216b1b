"""How a figure was found: the steps that led to it, each with its formula."""

from dataclasses import dataclass
from typing import NamedTuple

from steelcli.model.phrase import Phrase


class Quantity(NamedTuple):
    symbol: str  # as an equation names it, such as gamma_M1; empty for a plain number
    value: float | str
    unit: str = ""


class Operation(NamedTuple):
    operator: str  # + - * / **, neg, a comparison, or a function's name
    operands: "tuple[Quantity | Operation, ...]"


Term = Quantity | Operation


@dataclass(frozen=True, eq=False)
class Step:
    """Compared by identity: in one result, the same calculation is the same step."""

    result: Quantity
    formula: Term | None
    conditions: tuple[Operation, ...]  # why this branch was taken
    clause: str
    note: Phrase | None
    needs: "tuple[tuple[str, Step], ...]"  # earlier steps, each under the symbol that it has here
    order: int
