"""While a recording lasts, every equation keeps its steps. It is for one thread at a time."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

from steelcli.equations import CACHES, EQUATIONS, ON_REGISTERING, noted, unworked
from steelcli.equations.evaluation import Evaluation
from steelcli.equations.source import source_of, unit_of
from steelcli.equations.worked import steps_of, worked
from steelcli.model.phrase import Phrase
from steelcli.model.working import Quantity, Step


def _forwarding(*arguments: object, _instead: Callable[..., object], **named: object) -> object:
    return _instead(*arguments, **named)


@contextmanager
def _diverted(function: Callable[..., Any], instead: Callable[..., object]) -> Iterator[None]:
    """Callers hold the function itself, by whatever name they imported, so it is its code that is exchanged."""
    code, defaults = function.__code__, function.__kwdefaults__
    function.__code__, function.__kwdefaults__ = _forwarding.__code__, {"_instead": instead}
    try:
        yield
    finally:
        function.__code__, function.__kwdefaults__ = code, defaults


class _Steps:
    def __init__(self) -> None:
        self._kept: dict[object, Step] = {}

    def keep(self, step: Step) -> Step:
        """The same calculation, made again, is the same step."""
        key = step.result, step.formula, step.conditions, step.clause, step.note, step.needs
        if key not in self._kept:
            self._kept[key] = replace(step, order=len(self._kept))
        return self._kept[key]

    def evaluate(self, function: Callable[..., Any], /, *arguments: object, **named: object) -> object:
        return Evaluation(function, self.keep, *arguments, **named).result()

    def note(self, value: float | str, symbol: str, note: Phrase, unit: object = float) -> object:
        earlier = steps_of([value, *note.arguments])
        result = Quantity(symbol, str(value) if isinstance(value, str) else float(value), unit_of(unit))
        note = note._replace(arguments=tuple(float(a) if isinstance(a, float) else a for a in note.arguments))
        own = [step for step in steps_of([value]) if step.result.value == value and not step.note]
        if own:
            step = replace(own[0], result=own[0].result._replace(symbol=symbol), note=note)
        else:
            step = Step(result, None, (), "", note, tuple((each.result.symbol, each) for each in earlier), 0)
        return worked(value, (self.keep(step),))


def _without_steps(values: dict[str, float]) -> dict[str, float]:
    return {name: value.real for name, value in values.items()}


def _forget() -> None:
    for empty in CACHES:
        empty()


@contextmanager
def recording() -> Iterator[None]:
    steps = _Steps()
    with ExitStack() as undo:

        def divert(function: Callable[..., Any]) -> None:
            source_of(function)  # read while it is still its own
            undo.enter_context(_diverted(function, partial(steps.evaluate, function)))

        _forget()
        undo.callback(_forget)
        undo.enter_context(_diverted(noted, steps.note))
        undo.enter_context(_diverted(unworked, _without_steps))
        for function in EQUATIONS:
            divert(function)
        ON_REGISTERING.append(divert)
        undo.callback(ON_REGISTERING.remove, divert)
        yield
