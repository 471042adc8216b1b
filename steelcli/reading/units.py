"""Units as engineers type them. The usual ones come from these tables; pint is loaded only for the rest."""

import re
from functools import cache, lru_cache
from math import pi
from typing import Any, NamedTuple

from steelcli.model.result import Refusal
from steelcli.model.steel import GRAVITY


class Dimension(NamedTuple):
    name: str
    example: str  # a usual unit
    base: str  # the package's unit, as pint names it
    largest: float  # beyond which a value is a slip


LENGTH = Dimension("a length", "m", "mm", 1e7)
FORCE = Dimension("a force", "kN", "N", 1e13)
MOMENT = Dimension("a moment", "kNm", "N*mm", 1e17)
LINE_LOAD = Dimension("a line load", "kN/m", "N/mm", 1e10)
LINE_MOMENT = Dimension("a moment per length", "kNm/m", "N", 1e13)
STRESS = Dimension("a stress", "MPa", "MPa", 1e4)
ANGLE = Dimension("an angle", "deg", "radian", pi / 2)

_POUND = 0.45359237 * GRAVITY
LENGTHS = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
FORCES = {
    "n": 1.0,
    "dan": 10.0,
    "kn": 1e3,
    "mn": 1e6,
    "kg": GRAVITY,
    "kgf": GRAVITY,
    "t": 1e3 * GRAVITY,
    "tf": 1e3 * GRAVITY,
    "tonf": 1e3 * GRAVITY,
    "mton": 1e3 * GRAVITY,
    "tonne": 1e3 * GRAVITY,
    "tonnes": 1e3 * GRAVITY,
    "lb": _POUND,
    "lbf": _POUND,
    "kip": 1e3 * _POUND,
    "kips": 1e3 * _POUND,
}
STRESSES = {"pa": 1e-6, "kpa": 1e-3, "mpa": 1.0, "gpa": 1e3, "psi": _POUND / 25.4**2, "ksi": 1e3 * _POUND / 25.4**2}
_ANGLES = {"deg": pi / 180, "°": pi / 180, "º": pi / 180, "degree": pi / 180, "degrees": pi / 180, "rad": 1.0}
_FORCE, _LENGTH, _TIMES = f"({'|'.join(FORCES)})", f"({'|'.join(LENGTHS)})", r"[ .·⋅•*×x-]{0,3}"

# pint's own names for all that it may read. It knows many more, such as dN and cN, which can only be slips.
_ENGINEERS_UNITS = {
    *("millimeter", "centimeter", "decimeter", "meter", "kilometer", "inch", "foot", "yard"),
    *("newton", "decanewton", "kilonewton", "meganewton", "force_kilogram", "force_metric_ton", "force_pound", "kip"),
    *("pascal", "kilopascal", "megapascal", "gigapascal", "bar", "hectobar"),
    *("pound_force_per_square_inch", "kip_per_square_inch"),
}


@lru_cache(maxsize=256)
def _from_tables(unit: str) -> tuple[Dimension, float] | None:
    for dimension, table in ((LENGTH, LENGTHS), (FORCE, FORCES), (STRESS, STRESSES), (ANGLE, _ANGLES)):
        if unit in table:
            return dimension, table[unit]
    if found := re.fullmatch(_FORCE + _TIMES + _LENGTH, unit):
        return MOMENT, FORCES[found[1]] * LENGTHS[found[2]]
    if found := re.fullmatch(rf"{_FORCE} ?/ ?(?:{_LENGTH}|m\.?l\.?)", unit):
        return LINE_LOAD, FORCES[found[1]] / LENGTHS[found[2] or "m"]
    if found := re.fullmatch(rf"{_FORCE}{_TIMES}{_LENGTH} ?/ ?(?:{_LENGTH}|m\.?l\.?)", unit):
        return LINE_MOMENT, FORCES[found[1]] * LENGTHS[found[2]] / LENGTHS[found[3] or "m"]
    if found := re.fullmatch(rf"{_FORCE} ?/ ?{_LENGTH}(?:\^?2|²|\*\*2)", unit):
        return STRESS, FORCES[found[1]] / LENGTHS[found[2]] ** 2
    if found := re.fullmatch(_LENGTH + r"[ .·⋅•*×-]{1,3}" + _FORCE, unit):
        return MOMENT, LENGTHS[found[1]] * FORCES[found[2]]
    return None


def usual_dimension(unit: str) -> Dimension | None:
    """What a unit measures, if it is a usual one."""
    known = _from_tables(unit[:40].lower())
    return known[0] if known else None


def usual_factor(unit: str) -> float | None:
    known = _from_tables(unit[:40].lower())
    return known[1] if known else None


@cache
def _registry() -> Any:
    import pint  # slow to load

    return pint.UnitRegistry()


def _from_pint(unit: str, dimension: Dimension) -> float | None:
    """pint evaluates what it is given, so it gets only names, products, quotients and small powers."""
    if (
        dimension is ANGLE
        or len(unit) > 40
        or not re.fullmatch(r"[A-Za-z_]+(?:\^?[234])?(?:[ .·*/][A-Za-z_]+(?:\^?[234])?){0,3}", unit)
    ):
        return None
    expression = re.sub(r"\^?([234])", r"**\1", re.sub(r"[ .·]", "*", unit))
    try:
        if not {_registry().get_name(name) for name in re.findall(r"[A-Za-z_]+", unit)} <= _ENGINEERS_UNITS:
            return None
        return float(_registry().Quantity(1.0, expression).to(dimension.base).magnitude)
    except Exception:  # pint's errors have no common base
        return None


@lru_cache(maxsize=512)
def factor(unit: str, dimension: Dimension) -> float:
    """What one `unit` is worth in N and mm."""
    if found := re.search(r"(?<![A-Za-z])(mN|mn|Mn|mPa)", unit):
        right = "MPa" if found[1] == "mPa" else "MN"
        raise Refusal(f"'{found[1]}' may be a billion times less than {right}: write {right} if that is meant")
    if re.match(r"dN(?![a-ln-z])", unit):
        raise Refusal("'dN' is a hundred times less than daN: write daN if that is meant")
    known = _from_tables(unit.lower()) if len(unit) <= 40 else None
    if known and known[0] is not dimension:
        raise Refusal(f"{unit} is {known[0].name}, where {dimension.name} is needed: write it in {dimension.example}")
    size = known[1] if known else _from_pint(unit, dimension)
    if size is None:
        raise Refusal(
            f"'{unit[:40]}' is not a unit of {dimension.name.partition(' ')[2]}: write it in {dimension.example}"
        )
    return size
