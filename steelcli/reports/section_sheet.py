"""A section's data sheet, and a family's list, for the terminal."""

from collections.abc import Sequence

from steelcli.model.phrase import say
from steelcli.model.section import Section
from steelcli.model.studies import GradeClasses
from steelcli.reports.language import visible
from steelcli.reports.layout import Line, paragraph, stacked
from steelcli.reports.pieces import View
from steelcli.reports.sections import dimensions, properties, property_rows
from steelcli.reports.tables import Column, Row, Table, cell, draw

_LISTED = {"A": "cm2", "I_major": "cm4", "Wpl_major": "cm3", "I_minor": "cm4", "Wpl_minor": "cm3"}


def _properties(section: Section, view: View) -> list[Line]:
    axes = [Column(view.language.text(axis), right=True) for axis in (say("major"), say("minor"))]
    rows = [
        [cell(symbol, "bold"), cell(first), cell(second), cell(unit), cell(meaning, "dim")]
        for symbol, first, second, unit, meaning in property_rows(section, view.language)
    ]
    return draw(Table([Column(), *axes, Column(), Column(wraps=True)], rows, indent=2), view)


def _classes(classes: Sequence[GradeClasses], view: View) -> list[Line]:
    text = view.language.text
    titles = say("fy, MPa"), say("compression"), say("bending, major"), say("bending, minor")
    columns = [Column(text(say("grade"))), *(Column(text(title), right=True, wraps=True) for title in titles)]
    rows = [[cell(grade, "bold"), *(cell(f"{figure:g}") for figure in rest)] for grade, *rest in classes]
    return [cell(text(say("Class to EN 1993-1-1")), "bold"), *draw(Table(columns, rows, indent=2), view)]


def sheet(section: Section, classes: Sequence[GradeClasses], view: View) -> list[Line]:
    language = view.language
    title = [
        cell(visible(language.section(section.name)), "bold"),
        *paragraph(dimensions(section, language), view.room, "  "),
    ]
    if section.assumed_cold:
        cold = say("The tube is taken as cold-formed; end its name with hot if it is hot-finished.")
        title += paragraph(language.text(cold), view.room, "  ")
    return stacked([title, _properties(section, view), _classes(classes, view) if classes else []])


def listing(sections: Sequence[Section], view: View) -> list[Line]:
    language = view.language
    columns = [Column(wraps=True), *(Column(key.replace("_", " "), right=True) for key in ("kg/m", *_LISTED))]
    rows: list[Row] = [[[], [], *(cell(language.unit(unit), "dim") for unit in _LISTED.values())]]
    for section in sections:
        data = properties(section)
        figures = (cell(language.amount(data[key], unit)) for key, unit in _LISTED.items())
        rows.append(
            [
                cell(visible(language.section(section.name)), "bold"),
                cell(language.format_field(data["mass"], ".1f")),
                *figures,
            ]
        )
    return draw(Table(columns, rows), view.of(sections))
