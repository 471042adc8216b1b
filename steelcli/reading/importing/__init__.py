"""A case file drafted from what an analysis program exported: a SAF workbook, or a force table alone."""

from steelcli.reading import sheets
from steelcli.reading.importing import saf, table
from steelcli.reading.importing.draft import Draft, written

__all__ = ["Draft", "drafted", "written"]


def drafted(paths: list[str], program: str | None, encoding: str | None) -> Draft:
    """Raises Refusal, whose key is the file at fault if it is not the first."""
    found = sheets.read(paths[0], encoding)
    if len(paths) == 1 and program in (None, "saf") and saf.is_a_model(found):
        return saf.drafted(found)
    return table.drafted(paths, found, program, encoding)
