"""A case file from a force table alone, which tells its members' names, and may tell their lengths and sections."""

from collections.abc import Sequence

from steelcli.model.result import Refusal
from steelcli.reading import force_table
from steelcli.reading.force_table import placing
from steelcli.reading.force_table.columns import Convention
from steelcli.reading.force_table.rows import Rows
from steelcli.reading.force_table.sources import Source, recognised
from steelcli.reading.importing.draft import Draft, DraftLoad, DraftMember
from steelcli.reading.sheets import Sheet

_ANY_SIGNS = {"axial": "tension-positive", "moments": "sagging-positive"}  # names and lengths do not depend on them


def _member(name: str, rows: Rows, draft: Draft) -> DraftMember:
    """Stations that start at an offset do not tell where the member ends."""
    parts = [part for parts in rows.combinations.values() for part in parts if part.store]
    length = placing.reach(parts) if parts else None
    if length and min(min(part.store[1 :: len(part.layout.scales)]) for part in parts):
        draft.lacks("the stations start at an offset, so the far end is not known", name)
        length = None
    if len(rows.sections) > 1:
        draft.lacks("the section varies along it", name)
    return DraftMember(name, "".join(rows.sections) if len(rows.sections) == 1 else "", length=length)


def drafted(paths: Sequence[str], first: Sequence[Sheet], program: str | None, encoding: str | None) -> Draft:
    program = program or recognised(first)
    if not program and all(Source.of(sheet, Convention.of({})).header.missing() for sheet in first):
        raise Refusal("its layout is not one that is known: write the case file yourself, and name its columns there")
    keys = ({"from": program} if program else dict.fromkeys(_ANY_SIGNS, "")) | (
        {"encoding": encoding} if encoding else {}
    )
    table = force_table.read(paths, keys | ({} if program else _ANY_SIGNS) | {"file": paths}, None)
    draft = Draft(table=keys, problems=table.problems)
    if not table.rows and not table.problems:
        raise Refusal("the table has no rows")
    draft.members = [_member(name, rows, draft) for name, bars in table.rows.items() for rows in bars.values()]
    if not program:
        draft.lacks("the table's signs, which are left blank")
    if table.offsets.expected:
        draft.lacks("rigid offsets at the far ends: each length is that of the last station")
    cases = {case: None for name in table.rows for case in table.cases(name)}
    if all(case in table.unfactored for case in cases):
        draft.loads = [DraftLoad(case) for case in cases]
        draft.lacks("the kinds of the load cases, which are left blank")
    return draft
