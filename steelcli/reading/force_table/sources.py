"""The tables that a force table's files hold."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading import units
from steelcli.reading.force_table.choosing import Choice
from steelcli.reading.force_table.columns import REQUIRED, Convention, Header
from steelcli.reading.force_table.keys import Keys, keys
from steelcli.reading.programs import PROGRAMS
from steelcli.reading.sheets import Sheet
from steelcli.reading.table import Table, count_numbers

_COMBINATIONS = "structuralloadcombination"  # a SAF model's sheet
_USUAL_AXES = "ZYX"  # of a SAF model: z is a section's depth, and points to its top


class Source(NamedTuple):
    sheet: Sheet
    table: Table
    keys: Keys
    header: Header

    @classmethod
    def of(cls, sheet: Sheet, convention: Convention) -> "Source":
        table = Table(sheet, convention.wanted())
        own = keys(table, convention.program, convention.typed)
        return cls(sheet, table, own, Header(table, convention, own))

    @property
    def found(self) -> int:
        """How many of the required columns it has."""
        return len(self.header.places.keys() & REQUIRED)

    def may_hold_forces(self, by_program: bool) -> bool:
        """Rows that go on from another sheet, or moments under other headings. A program has other such sheets."""
        columns = self.table.columns
        moments = any(units.usual_dimension(column.unit) is units.MOMENT for column in columns)
        return count_numbers([column.text for column in columns]) > 3 or (moments and not by_program)


def recognised(sheets: Sequence[Sheet]) -> str | None:
    """The program whose layout one of the sheets has."""
    for name in PROGRAMS:
        convention = Convention.of({"from": name})
        if any(not Source.of(sheet, convention).header.missing() for sheet in sheets[:100]):
            return name
    return None


def require_usual_axes(sheets: Sequence[Sheet]) -> None:
    lines = (line for sheet in sheets if sheet.origin.sheet == "Model" for line in sheet.text.splitlines())
    for key, axes, *_ in (line.strip(",").split(",") for line in lines if "," in line.strip(",")):
        if key.casefold().startswith("lcs of cross") and axes.strip().upper() != _USUAL_AXES:
            raise Refusal(
                f"its sections' axes are {axes[:30]}, not {_USUAL_AXES}, so My may not be the major moment: "
                "type columns: {major: ..., minor: ...}, with the shears, and moments"
            )


def service_combinations(sheets: Sequence[Sheet]) -> Iterator[str]:
    """Those that a SAF model files under SLS."""
    for sheet in (sheet for sheet in sheets if sheet.origin.sheet.casefold() == _COMBINATIONS):
        table = Table(sheet, ["name", "category"], one_row=True)
        name, category = table.find(["name"]), table.find(["category"])
        if name is not None and category is not None:
            yield from (row[name].strip() for _, row in table.rows() if row[category].lstrip().startswith("SLS"))


def sources(sheets: Sequence[Sheet], convention: Convention, chosen: Choice | None) -> Iterator[Source]:
    """Of one file. Unless sheets are `chosen`, a workbook's are those that have nearly all the columns."""
    program = convention.program
    if program and program.sheet and "major" not in convention.typed:
        require_usual_axes(sheets)
    if chosen or not sheets[0].origin.sheet:
        yield from (Source.of(sheet, convention) for sheet in sheets if not chosen or sheet.origin.sheet in chosen)
    elif program and program.sheet:
        if not (own := [sheet for sheet in sheets if sheet.origin.sheet.casefold() == program.sheet.casefold()]):
            raise Refusal(f"the workbook has no sheet {program.sheet}: export it with its results")
        yield Source.of(own[0], convention)
    else:
        every = [Source.of(sheet, convention) for sheet in sheets]
        most = max(source.found for source in every)
        nearly_all = [source for source in every if source.found >= max(4, most - 1)]
        for source in every if nearly_all else ():
            if source not in nearly_all and source.may_hold_forces(bool(program)):
                raise Refusal(
                    f"the sheet {source.sheet.origin.sheet} seems to hold forces, and lacks the columns: "
                    "give it the same header, or choose the sheets to read with the key sheets"
                )
        yield from nearly_all or [max(every, key=lambda source: source.found)]
