"""Columns that are not read, though their headings say that they hold forces."""

import re
from collections.abc import Collection
from typing import Literal

from steelcli.reading import units
from steelcli.reading.headings import Heading, split_bare_unit, squashed
from steelcli.reading.units import FORCE, MOMENT, Dimension

Role = Literal["moment", "shear", "other"]

# Names are matched in small letters, with nothing but their letters and digits.
_DESIGN_VALUE, _SIDE = "(?:ed|sd|d|u)?", "(?:max|min)?"
_A_MOMENT = re.compile(
    rf"(?:t[xt1]?|m(?:om|oment)?(?:[xyz123t]|xx|yy|zz|11|22|33)|m?tors?|major|minor){_DESIGN_VALUE}"
    r"|.*tor(?:que|sion|sor|cente).*"
)
_A_SHEAR = re.compile(
    rf"{_SIDE}(?:[vqt]|(?:[vqtfs]|force)[xyz23]|v(?:yy|zz|22|33|major|minor)){_DESIGN_VALUE}{_SIDE}"
    r"|.*(?:shear|tranchant|querkraft|cortante|taglio).*"
)
_AN_AXIAL_FORCE = re.compile(
    rf"{_SIDE}(?:n[xct]?|p|f[x1]){_DESIGN_VALUE}{_SIDE}|.*(?:axial|normal|compression|tension|traction|axil|assiale).*"
)
_A_BIMOMENT = re.compile(rf"(?:m[wω]|bimoment){_DESIGN_VALUE}")
_A_RESISTANCE = re.compile(
    r".*(?:rd|rk|cr|pl|r[eé]sist.*|capacit.*|limit.*|allow.*|admis.*)|m(?:pl|el|cr).*|m[rpe][yz]?"
)
_A_SYMBOL = re.compile(r"m\w{0,5}")
_MASSES = ("kg", "t")


def _names_and_unit(heading: Heading) -> tuple[set[str], str]:
    """To be safe, a last N or T counts as a unit here."""
    first, _, rest = heading.text.partition(" ")
    if not heading.unit and units.usual_dimension(rest):
        return {squashed(first)}, rest
    return {squashed(heading.name), squashed(split_bare_unit(heading.text)[0])}, heading.unit


def watched(heading: Heading, read: Collection[str]) -> tuple[Role, Dimension, str] | None:
    """With its unit, which tells a torque T from a thickness t. `read` are the quantities that have their columns."""
    names, unit = _names_and_unit(heading)
    stated, no_axial = units.usual_dimension(unit), "axial" not in read

    def like(pattern: re.Pattern[str]) -> bool:
        return any(map(pattern.fullmatch, names))

    if heading.text == "fy" or "°" in unit:
        return None
    if like(_A_MOMENT) and stated in (MOMENT, None):
        return "moment", MOMENT, unit
    axial = like(_AN_AXIAL_FORCE) and (stated is FORCE or (no_axial and stated is None))
    if like(_A_SHEAR) and stated in (FORCE, None) and not (axial and no_axial):
        return "shear", FORCE, unit
    if like(_A_RESISTANCE) or (heading.grouped and not (axial or like(_A_SYMBOL))):
        return None
    if axial or (no_axial and stated is FORCE and unit.lower() not in _MASSES):
        return "other", FORCE, unit
    return ("other", MOMENT, unit) if stated is MOMENT or like(_A_BIMOMENT) else None
