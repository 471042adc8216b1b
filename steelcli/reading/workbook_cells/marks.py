"""What is said of a cell whose bare value would mislead."""

import re

ERROR = "#ERROR!"
UNCOMPUTED = "#FORMULA (open and save the workbook)"
PER_CENT = "%"  # it holds 0.25, and shows 25%

Marks = dict[tuple[int, int], str]  # of a sheet, by row and column, from 0

PER_CENT_FORMATS = (9, 10)  # the built-in ones, by number


def shows_per_cent(number_format: str) -> bool:
    """A sign that is quoted or escaped scales nothing."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format)
