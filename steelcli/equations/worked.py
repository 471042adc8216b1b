"""Numbers and words that carry the steps which led to them."""

from collections.abc import Callable, Iterable

from steelcli.model.working import Step


class Worked(float):
    """Arithmetic on it shows no step, but loses none."""

    __slots__ = ("steps",)
    steps: tuple[Step, ...]


class WorkedText(str):
    steps: tuple[Step, ...]


def worked(value: float | str, steps: tuple[Step, ...]) -> Worked | WorkedText:
    found = WorkedText(value) if isinstance(value, str) else Worked(value)
    found.steps = steps
    return found


def steps_of(values: Iterable[object]) -> tuple[Step, ...]:
    found = (step for value in values if isinstance(value, Worked | WorkedText) for step in value.steps)
    return tuple(dict.fromkeys(found))


def _carrying(operation: Callable[..., object]) -> Callable[..., object]:
    def carried(*operands: object) -> object:
        result = operation(*operands)
        return worked(result, steps_of(operands)) if isinstance(result, float) else result

    return carried


_BINARY = ("add", "sub", "mul", "truediv", "pow")
for _name in ("neg", "abs", *_BINARY, *(f"r{name}" for name in _BINARY)):
    setattr(Worked, f"__{_name}__", _carrying(getattr(float, f"__{_name}__")))
