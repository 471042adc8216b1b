"""A section's data sheet, and a family's list."""

from collections.abc import Sequence
from math import cos, degrees, sin
from typing import Any

from steelcli.model.phrase import Phrase, say
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.steel import DENSITY
from steelcli.model.studies import GradeClasses
from steelcli.reports.language import Language, visible
from steelcli.reports.layout import Line, columns, indented, paragraph, stacked
from steelcli.reports.pieces import View, header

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


def dimensions(section: Section, language: Language) -> str:
    return ", ".join(
        f"{name.removesuffix('_pct')} = {language.quantity(float(size), '%' if name.endswith('_pct') else 'mm')}"
        for name, size in section.dimensions.items()
    )


def sheet(section: Section, classes: Sequence[GradeClasses], view: View) -> list[Line]:
    language = view.language
    rows = [header(language, None, say("major"), say("minor"), None, None)]
    for symbol, first, second, unit, meaning in property_rows(section, language):
        rows.append([[(symbol, "bold")], [(first, "")], [(second, "")], [(unit, "")], [(meaning, "dim")]])
    grades = [
        header(language, say("grade"), say("fy, MPa"), say("compression"), say("bending, major"), say("bending, minor"))
    ]
    grades += [[[(grade, "bold")], *([(f"{cell:g}", "")] for cell in rest)] for grade, *rest in classes]
    title: list[Line] = [[(visible(section.name), "bold")], *paragraph(dimensions(section, language), view.room, "  ")]
    if section.assumed_cold:
        title += paragraph(
            language.text(say("The tube is taken as cold-formed; end its name with hot if it is hot-finished.")),
            view.room,
            "  ",
        )
    by_class = [[(language.text(say("Class to EN 1993-1-1")), "bold")], *indented(columns(grades, "<>>>>"))]
    return stacked([title, indented(columns(rows, "<>><<")), by_class if classes else []])


def listing(sections: Sequence[Section], language: Language) -> list[Line]:
    titles = ("", "kg/m", "A", "I major", "Wpl major", "I minor", "Wpl minor")
    units = ("cm2", "cm4", "cm3", "cm4", "cm3")
    rows: list[list[Line]] = [
        [[(title, "dim")] for title in titles],
        [[], [], *([(language.unit(unit), "dim")] for unit in units)],
    ]
    for section in sections:
        values = (section.A, section.I[MAJOR], section.Wpl[MAJOR], section.I[MINOR], section.Wpl[MINOR])
        cells = [
            f"{section.A * DENSITY * 1000:.1f}",
            *(language.amount(value, unit) for value, unit in zip(values, units, strict=True)),
        ]
        rows.append([[(visible(section.name), "bold")], *([(cell, "")] for cell in cells)])
    return columns(rows, "<>>>>>>")
