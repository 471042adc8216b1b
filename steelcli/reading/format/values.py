"""The kinds of single value."""

from collections.abc import Callable
from typing import NamedTuple

from steelcli.model.member import Strip
from steelcli.model.result import Refusal
from steelcli.reading import quantities, units
from steelcli.reading.grammar import Reader, Scalar, Schema, in_any_case
from steelcli.reading.units import Dimension

_WITH_UNIT: Schema = {"anyOf": [{"type": "string"}, {"const": 0}]}
_NUMERIC: Schema = {"type": ["number", "string"]}
_FLAGS = ("true", "false", "yes", "no")
_SHORTEST = 20.0  # mm: along a member, less than this is a slip of unit
_SNAP = 1e-4  # of the length: a position this near an end is at it
_STAND_IN = 1e4  # mm: the length, while the real one is itself in error


def signed(dimension: Dimension) -> Scalar:
    wanted = f"{dimension.name}, such as 5 {dimension.example}"
    return Scalar(wanted, lambda text, reader: quantities.quantity(text, dimension), _WITH_UNIT)


def bounded(dimension: Dimension, least: float, complaint: str, most: float = float("inf")) -> Scalar:
    def convert(text: str, reader: Reader) -> float:
        value = quantities.quantity(text, dimension)
        if not least <= value <= most:
            raise Refusal(f"{text} {complaint}")
        return value

    return Scalar(signed(dimension).wanted, convert, _WITH_UNIT)


def number(least: float, most: float) -> Scalar:
    def convert(text: str, reader: Reader) -> float:
        value = quantities.any_number(text)
        if not least <= value <= most:
            raise Refusal(f"{text} is outside the range {least:g} to {most:g}")
        return value

    return Scalar(f"a number from {least:g} to {most:g}", convert, _NUMERIC)


def whole(least: int, most: int) -> Scalar:
    def convert(text: str, reader: Reader) -> int:
        if not (text.isascii() and text.isdigit() and least <= int(text) <= most):
            raise Refusal(f"write a whole number from {least} to {most}, not {text[:40]}")
        return int(text)

    return Scalar(
        f"a whole number from {least} to {most}", convert, {"type": "integer", "minimum": least, "maximum": most}
    )


def _flag(text: str, reader: Reader) -> bool:
    if text.lower() not in _FLAGS:
        raise Refusal(f"write true or false, not {text[:40]}")
    return text.lower() in ("true", "yes")


def length_or_share(text: str, reader: Reader) -> float:
    share = quantities.share_of_length(text)
    return quantities.quantity(text, units.LENGTH) if share is None else round(share * (reader.length or _STAND_IN), 6)


def _position(text: str, reader: Reader) -> float:
    x, L = length_or_share(text, reader), reader.length
    if x < 0 or (L and x > L * (1 + _SNAP)):
        raise Refusal(f"{text} is outside the member{f', which runs from 0 to {L / 1000:g} m' if L else ''}")
    return x if not L else L if x > L * (1 - _SNAP) else 0.0 if x < L * _SNAP else x


def at_least(least: float) -> Callable[[str, Reader], float]:
    def convert(text: str, reader: Reader) -> float:
        value = length_or_share(text, reader)
        if value < least:
            raise Refusal(f"{text} is too short for this length: check the number and its unit")
        return value

    return convert


class PerArea(NamedTuple):
    """A load that is still to be multiplied by the width that carries it."""

    pressure: float


def _distributed(text: str, reader: Reader) -> float | PerArea:
    if units.usual_dimension(quantities.unit_in(text)) is units.STRESS:
        return PerArea(quantities.quantity(text, units.STRESS))
    return quantities.quantity(text, units.LINE_LOAD)


def _plate(text: str, reader: Reader) -> Strip:
    width, thickness = quantities.strip(text)
    if thickness > width:
        raise Refusal(f"write the width first and the thickness second: {thickness:g}x{width:g} mm")
    return width, thickness


TEXT = Scalar("text", lambda text, reader: text, {"type": ["string", "number", "boolean"]})
FLAG = Scalar("true or false", _flag, {"anyOf": [{"type": "boolean"}, in_any_case(_FLAGS)]})
LENGTH = bounded(units.LENGTH, _SHORTEST, "is not a member's length: check the number and its unit", 1e6)
SIZE = bounded(units.LENGTH, 0.1, "is not the size of a piece of steel: check the number and its unit", 1e5)
GAP = bounded(units.LENGTH, 0.0, "must be from 0 to 100 m", 1e5)
POSITION = Scalar("a position from the start, such as 3 m or L/2", _position, _WITH_UNIT)
STRETCH = Scalar("a length, such as 3 m or 0.7 L", at_least(_SHORTEST))
PLATE = Scalar("a plate, such as 400x20 mm", _plate)
COMPRESSION = bounded(units.FORCE, 0.0, "is negative: write tension, with a positive value")
TENSION = bounded(units.FORCE, 0.0, "is negative: write compression, with a positive value")
MAGNITUDE = bounded(units.FORCE, 0.0, "is negative: give its size alone")
FORCE, MOMENT, LINE_LOAD = signed(units.FORCE), signed(units.MOMENT), signed(units.LINE_LOAD)
DISTRIBUTED = Scalar("a load per length or per area, such as 5 kN/m or 2 kN/m2", _distributed, _WITH_UNIT)
