"""A section's classes, for the section command."""

from steelcli.model.result import Refusal
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.studies import GradeClasses
from steelcli.rules.design import strength
from steelcli.rules.eurocode import classes
from steelcli.rules.plates.edition import EN
from steelcli.sections.grades import STANDARD, find_grade


def classes_by_grade(section: Section) -> list[GradeClasses]:
    """To EN 1993-1-1, for the worse sign of each moment; a grade that is not tabled this thick is left out."""
    found = []
    for name in STANDARD:
        try:
            fy = strength(find_grade(name), section.thickness).fy
        except Refusal:
            continue
        major, minor = (
            max(classes.worst(classes.in_bending(section, fy, EN, axis, sign)) for sign in (1, -1))
            for axis in (MAJOR, MINOR)
        )
        found.append(GradeClasses(name, fy, classes.worst(classes.in_compression(section, fy, EN)), major, minor))
    return found
