"""A case file from a model in the Structural Analysis Format."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import dist

from steelcli.model.result import Refusal
from steelcli.reading import quantities, units
from steelcli.reading.force_table.sources import require_usual_axes
from steelcli.reading.headings import squashed
from steelcli.reading.importing.draft import Draft, DraftLoad, DraftMember
from steelcli.reading.programs import PROGRAMS
from steelcli.reading.sheets import Sheet
from steelcli.reading.table import Table

_MEMBERS = "StructuralCurveMember"
_RESULTS = PROGRAMS["saf"].sheet or ""
_PARAMETRIC = {("circle", 1): "round {0:g}", ("pipe", 2): "CHS {0:g}x{1:g}", ("rectangle", 2): "flat {0:g}x{1:g}"}
_VARIABLE = {"wind": "wind", "snow": "snow", "temperature": "thermal", "seismic": "seismic", "maintenance": "imposed"}
_TEE_ON_ITS_FLANGE = "6"  # a form code
_UNREAD = {
    "StructuralCurveMemberRib": "the ribs of plates",
    "StructuralSurfaceMember": "plates and walls",
    "StructuralLoadGroup": "load groups: two wind or two snow cases never act together, and all others may",
}


class _Object:
    """A row of a sheet. Its keys are squashed headings."""

    def __init__(self, table: Table, row: Sequence[str]) -> None:
        self._cells = {
            squashed(own.name): (cell.strip(), own.unit) for own, cell in zip(table.columns, row, strict=False)
        }

    def __getitem__(self, key: str) -> str:
        return self._cells.get(key, ("", ""))[0]

    def items(self, key: str) -> list[str]:
        return [item for item in re.split(r"\s*;\s*", self[key]) if item]

    def lengths(self, key: str) -> list[float]:
        """In mm; none where they or their unit cannot be read."""
        with suppress(Refusal):
            return [
                quantities.number(item) * units.factor(self._cells[key][1], units.LENGTH) for item in self.items(key)
            ]
        return []


def is_a_model(sheets: Sequence[Sheet]) -> bool:
    return any(sheet.origin.sheet.casefold() == _MEMBERS.casefold() for sheet in sheets)


class _Model:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self._sheets = {sheet.origin.sheet.casefold(): sheet for sheet in sheets}
        self.draft = Draft()
        self._materials, self._sections, self._nodes = (
            {each["name"]: each for each in self.objects(f"Structural{kind}")}
            for kind in ("Material", "CrossSection", "PointConnection")
        )

    def objects(self, name: str) -> Iterator[_Object]:
        if sheet := self._sheets.get(name.casefold()):
            table = Table(sheet, ["name", "member", "result for"], one_row=True)
            yield from (_Object(table, row) for _, row in table.rows())
            self.draft.problems += table.problems

    def _length(self, member: _Object) -> float | None:
        if [segment.casefold() for segment in member.items("segments")] not in (["line"], []):
            self.draft.lacks("it is not one straight line", member["name"])
            return None
        nodes = [self._nodes[name] for name in member.items("nodes") if name in self._nodes]
        ends = [[x for axis in "xyz" for x in node.lengths(f"coordinate{axis}")] for node in nodes]
        return dist(*ends) if [len(end) for end in ends] == [3, 3] else next(iter(member.lengths("length")), None)

    def _section(self, member: _Object, section: _Object) -> str:
        kind, sizes = section["crosssectiontype"].casefold(), section.lengths("parameters")
        form = _PARAMETRIC.get((section["shape"].casefold(), len(sizes)))
        if member["arbitrarydefinition"]:
            reason = "the section varies along it"
        elif kind == "manufactured" and section["formcode"] == _TEE_ON_ITS_FLANGE:
            reason = f"the tee {section['profile']} has its flange below"
        elif kind == "manufactured":
            return section["profile"]
        elif kind == "parametric" and form and sizes[0] == max(sizes):
            return form.format(*sizes)
        else:
            reason = (
                f"the section {section['name']} is {kind or 'of no type'}: {section['shape'] or section['profile']}"
            )
        self.draft.lacks(reason, member["name"])
        return ""

    def add(self, member: _Object) -> bool:
        """False if it is not of steel."""
        section = self._sections.get(member["crosssection"])
        material = self._materials.get(section["material"]) if section else None
        if material and material["type"].casefold() not in ("steel", ""):
            self.draft.lacks(f"left out, being of {material['type'].casefold()}", member["name"])
            return False
        grade = material["quality"] or material["name"] if material else ""
        if material and material["designproperties"]:
            self.draft.lacks(f"the design properties of {material['name']}: its grade's are taken", member["name"])
        named = self._section(member, section) if section else ""
        self.draft.members.append(DraftMember(member["name"], named, grade, self._length(member)))
        return True

    def loads(self, names: Sequence[str]) -> list[DraftLoad]:
        """A variable load of no known type is left blank: taken as imposed, it would act with every other."""
        kinds = {}
        for case in self.objects("StructuralLoadCase"):
            action, own = case["actiontype"].casefold(), _VARIABLE.get(case["loadtype"].casefold(), "")
            kinds[case["name"]] = action if action in ("permanent", "accidental") and own != "seismic" else own
        if blank := [name for name in names if not kinds.get(name)]:
            self.draft.lacks("the kind of load, which is left blank", *blank)
        if unsolved := [name for name in kinds if name and name not in names]:
            self.draft.lacks("the workbook has no results for this load case", *unsolved)
        return [DraftLoad(name, kinds.get(name, "")) for name in names]


def drafted(sheets: Sequence[Sheet]) -> Draft:
    model = _Model(sheets)
    draft = model.draft
    of_steel = [model.add(member) for member in model.objects(_MEMBERS) if member["name"]]
    if not any(of_steel):
        raise Refusal("the model has no steel member")
    results = list(model.objects(_RESULTS))
    if results:
        names = {member.name for member in draft.members}
        draft.table = {"from": "saf"} | (
            {} if all(row["member"] in names for row in results) else {"members": "listed"}
        )
        if unloaded := names - {row["member"] for row in results}:
            draft.lacks("the workbook has no results for it: give its forces or loads", *sorted(unloaded))
        if not any(row["loadcombination"] for row in results):
            draft.loads = model.loads(list({row["loadcase"]: None for row in results}))
        try:
            require_usual_axes(sheets)
        except Refusal as refusal:
            draft.lacks(str(refusal))
    else:
        draft.lacks("the forces: the workbook has no results, so give each member its forces or loads")
    for name, what in _UNREAD.items():
        if any(model.objects(name)) and (draft.loads or "Load" not in name):
            draft.lacks(what)
    return draft
