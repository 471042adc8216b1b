"""A section's properties, for JSON, the terminal and the note."""

from collections.abc import Sequence
from math import cos, degrees, sin
from typing import Any

from steelcli.model.phrase import Phrase, say
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.steel import DENSITY
from steelcli.model.studies import GradeClasses
from steelcli.reports.language import Language

_PAIRS = (
    ("I", "cm4", say("second moment of area")),
    ("Wel", "cm3", say("elastic modulus")),
    ("Wpl", "cm3", say("plastic modulus")),
    ("i", "mm", say("radius of gyration")),
    ("Av", "cm2", say("shear area")),
)


def _centroid(section: Section) -> tuple[float, float]:
    """From the left and from the bottom of the shape as a catalogue draws it."""
    c, s = cos(section.rotation), sin(section.rotation)
    points = [point for polygon in section.outline for point in polygon]
    return -min(y * c - z * s for y, z in points), -min(y * s + z * c for y, z in points)


def properties(section: Section) -> dict[str, Any]:
    """In mm; the mass in kg/m and the rotation in degrees."""
    radii = section.radius(MAJOR), section.radius(MINOR)
    pairs = {"I": section.I, "Wel": section.Wel, "Wpl": section.Wpl, "i": radii, "Av": section.Av}
    return {
        "name": section.name,
        "shape": section.shape,
        "process": section.process,
        "dimensions": section.dimensions,
        "mass": section.A * DENSITY * 1000,
        "A": section.A,
        **{
            f"{name}_{axis}": pair[index]
            for name, pair in pairs.items()
            for index, axis in enumerate(("major", "minor"))
        },
        "It": section.It,
        "Iw": section.Iw,
        "centroid": _centroid(section),
        "shear_centre": section.shear_centre,
        "wagner": section.wagner,
        "rotation": degrees(section.rotation),
    }


def as_json(section: Section, classes: Sequence[GradeClasses]) -> dict[str, Any]:
    by_grade = {
        grade: {"fy": fy, "compression": N, "major": major, "minor": minor} for grade, fy, N, major, minor in classes
    }
    return properties(section) | {"classes": by_grade}


def property_rows(section: Section, language: Language) -> list[tuple[str, str, str, str, str]]:
    """Symbol, the major or only value, the minor value, unit and meaning."""
    data, n = properties(section), language.amount

    def row(
        symbol: str, first: float, second: float | None, unit: str, meaning: Phrase
    ) -> tuple[str, str, str, str, str]:
        return symbol, n(first, unit), n(second, unit), language.unit(unit), language.text(meaning)

    rows = [row("m", data["mass"], None, "kg/m", say("mass")), row("A", section.A, None, "cm2", say("area"))]
    rows += [row(name, data[f"{name}_major"], data[f"{name}_minor"], unit, meaning) for name, unit, meaning in _PAIRS]
    rows += [
        row("It", section.It, None, "cm4", say("torsion constant")),
        row("Iw", section.Iw, None, "cm6", say("warping constant")),
    ]
    if not section.doubly_symmetric:
        rows.append(row("G", *_centroid(section), "mm", say("centroid, from the left and the bottom")))
        rows.append(row("C", *section.shear_centre, "mm", say("shear centre, along the major and minor axes")))
    if section.wagner:
        rows.append(row("βy", section.wagner, None, "mm", say("Wagner constant")))
    if section.rotation:
        rows.append(row("α", data["rotation"], None, "deg", say("rotation of the principal axes")))
    return rows


def dimensions(section: Section, language: Language, unit: str = "mm") -> str:
    sizes = (
        f"{language.symbol(name.removesuffix('_pct'))} = "
        f"{language.quantity(float(size), '%' if name.endswith('_pct') else unit)}"
        for name, size in section.dimensions.items()
    )
    texts = [size if unit else size.replace(" ", "\u00a0") for size in sizes]
    return language.listed(texts) if language.code == "fr" else ", ".join(texts)
