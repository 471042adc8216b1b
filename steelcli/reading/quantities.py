"""Numbers and quantities as people type them."""

import re
from functools import lru_cache
from math import atan, isfinite

from steelcli.model.member import Strip
from steelcli.model.result import Refusal
from steelcli.reading.units import ANGLE, LENGTH, Dimension, factor

_QUANTITY = re.compile(r"([-+−–]? ?[\d.,](?:[\d.,]|[ '’](?=\d))*(?:[eE][-+−]?\d{1,3})?) *(.*)", re.ASCII | re.DOTALL)
_PLAIN = re.compile(r"-?\d{1,15}(?:\.\d+)?", re.ASCII)
_PARTS = re.compile(r"([-+]?) ?([\d.,' ]+)([eE][-+]?\d{1,3})?", re.ASCII)
_FORMS = (  # digits and marks, and the mark that groups thousands
    (r"\d+[.,]?\d*|[.,]\d+", ""),
    (r"\d{1,3}(?: \d{3})+(?:[.,]\d*)?", " "),
    (r"\d{1,3}(?:'\d{3})+(?:[.,]\d*)?", "'"),
    (r"[1-9]\d{0,2}(?:,\d{3})+\.\d*|[1-9]\d{0,2}(?:,\d{3}){2,}", ","),
    (r"[1-9]\d{0,2}(?:\.\d{3})+,\d*|[1-9]\d{0,2}(?:\.\d{3}){2,}", "."),
)
AMBIGUOUS = re.compile(r"[-+−–]? ?[1-9]\d{0,2},\d{3}", re.ASCII)
_SHARE = re.compile(r"(?:([\d.,]+) ?[x×*·]? ?)?L(?: ?/ ?(\d[\d.,]*))?", re.ASCII | re.IGNORECASE)


def any_number(text: str) -> float:
    """A lone comma is a decimal one."""
    parts = _PARTS.fullmatch(text.replace("−", "-").replace("–", "-").replace("’", "'")) if len(text) <= 60 else None
    for form, grouping in _FORMS if parts else ():
        if parts and re.fullmatch(form, parts[2]):
            value = float(parts[1] + parts[2].replace(grouping, "").replace(",", ".") + (parts[3] or ""))
            if isfinite(value):
                return value
    raise Refusal(f"'{text[:40]}' is not a number")


def number(text: str, unit: str = "") -> float:
    if _PLAIN.fullmatch(text):
        return float(text)
    if AMBIGUOUS.fullmatch(text):
        decimal, whole = text.replace(",", ".").rstrip("0").rstrip("."), text.replace(",", "")
        raise Refusal(
            f"{text} can be read two ways: write {f'{decimal} {unit}'.strip()} or {f'{whole} {unit}'.strip()}"
        )
    return any_number(text)


@lru_cache(maxsize=64)
def quantity(text: str, dimension: Dimension) -> float:
    found = _QUANTITY.fullmatch(text)
    if not found:
        raise Refusal(
            f"'{text[:40]}' is not {dimension.name}: write a number and its unit, such as 5 {dimension.example}"
        )
    digits, unit = found.groups()
    value = number(digits, unit)
    if not unit:
        if value:
            raise Refusal(f"{text} has no unit: write such as {text} {dimension.example}")
        return 0.0
    value = atan(value / 100) if dimension is ANGLE and unit == "%" else value * factor(unit, dimension)
    if abs(value) > dimension.largest:
        raise Refusal(f"{text[:40]} is too large for {dimension.name} here: check the number and its unit")
    # The same length must be the same float, whatever its unit.
    return round(value, 6) if dimension is LENGTH else value


@lru_cache(maxsize=256)
def share_of_length(text: str) -> float | None:
    """The factor in `0.7 L`, `L/250` or `2L/3`; None for any other text."""
    found = _SHARE.fullmatch(text)
    if not found:
        return None
    times, over = any_number(found[1] or "1"), number(found[2] or "1")
    if not over or times > 1000 * over:
        raise Refusal(f"{text[:40]} is not a usable share of the length")
    return times / over


def strip(text: str) -> Strip:
    """`1200x8 mm`, or with a unit on each."""
    sizes = re.split(r" ?[xX×*] ?", text)
    last = _QUANTITY.fullmatch(sizes[-1])
    if len(sizes) != 2 or not last:
        raise Refusal(f"'{text[:40]}' is not a plate: write its width and thickness, such as 400x20 mm")
    if not last[2]:
        raise Refusal(f"{text[:40]} has no unit: write such as {text[:40]} mm")
    width, thickness = (quantity(size if size[-1:].isalpha() else f"{size} {last[2]}", LENGTH) for size in sizes)
    if min(width, thickness) < 0.1 or max(width, thickness) > 1e5:
        raise Refusal(f"{text[:40]} is not the size of a steel plate: check the numbers and their unit")
    return width, thickness


def unit_in(text: str) -> str:
    found = _QUANTITY.fullmatch(text)
    return found[2] if found else ""
