"""A case file in the making. What is not known is left blank, so that a check asks for it."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from steelcli.model.result import Problem, Refusal
from steelcli.sections import catalogue
from steelcli.sections.grades import find_grade

_PLAIN = re.compile(r"[A-Za-z][\w./]*(?: [\w./]+)*", re.ASCII)
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_NAMED = 6  # members, in one line of what is lacking
_HOLDING = (
    "how the members are held: each is taken as pinned and held at both ends, with no restraint between. "
    "Describe cantilevers, sway, buckling lengths and restraints"
)


class DraftMember(NamedTuple):
    name: str
    section: str = ""
    grade: str = ""
    length: float | None = None


class DraftLoad(NamedTuple):
    name: str
    kind: str = ""


@dataclass
class Draft:
    members: list[DraftMember] = field(default_factory=list)
    table: dict[str, str] | None = None  # the keys of force-table, but for its files and loads
    loads: list[DraftLoad] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    _gaps: dict[str, list[str]] = field(default_factory=dict)

    def lacks(self, what: str, *members: str) -> None:
        self._gaps.setdefault(what, []).extend(members)

    def _unreadable(self, key: str, find: Callable[[str], object]) -> Iterator[tuple[str, list[str]]]:
        by_value: dict[str, list[str]] = {}
        for member in self.members:
            by_value.setdefault(getattr(member, key), []).append(member.name)
        for value, members in by_value.items():
            try:
                find(value)
            except Refusal as refusal:
                yield str(refusal) if value else f"the {key}, which is left blank", members

    def gaps(self) -> list[str]:
        """What could not be carried over."""
        unmeasured = [member.name for member in self.members if not member.length]
        found = [
            *self._gaps.items(),
            *self._unreadable("section", catalogue.find),
            *self._unreadable("grade", find_grade),
            *([("the length, which is left blank", unmeasured)] if unmeasured else []),
            (_HOLDING, []),
        ]
        return [f"{_listed(members)}: {what}" if members else what for what, members in found]


def _listed(names: Sequence[str]) -> str:
    more = f" and {len(names) - _NAMED} more" if len(names) > _NAMED else ""
    return ", ".join(names[:_NAMED]) + more


def _escaped(text: str) -> str:
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def _quoted(text: str) -> str:
    words = ("true", "false", "yes", "no", "on", "off", "null")
    return (
        text if _PLAIN.fullmatch(text) and text.lower() not in words else _escaped(json.dumps(text, ensure_ascii=False))
    )


_TO_FILL = {
    "axial": "compression-positive or tension-positive",
    "moments": "sagging-positive or hogging-positive",
    "kind": "permanent, imposed, snow, wind, thermal, accidental or seismic",
}


def _key(indent: int, key: str, value: str) -> str:
    return f"{' ' * indent}{key}: {value or ' # ' + _TO_FILL.get(key, 'to be filled in')}"


def _lines(draft: Draft, files: Sequence[str]) -> Iterator[str]:
    yield f"# Drafted by steelcli import from {_escaped(_listed(files))}. Not carried over:"
    yield from (f"#  - {_escaped(gap)}" for gap in draft.gaps())
    yield "steelcli: 1"
    if draft.table is not None:
        yield "force-table:"
        yield _key(2, "file", _quoted(files[0]) if len(files) == 1 else f"[{', '.join(map(_quoted, files))}]")
        yield from (_key(2, key, value) for key, value in draft.table.items())
    if draft.loads:
        yield "  loads:  # unfactored: the code combines them"
        for load in draft.loads:
            yield f"    {_quoted(load.name)}:"
            yield _key(6, "kind", load.kind)
    yield "members:"
    for member in draft.members:
        yield f"  - name: {_quoted(member.name)}"
        yield _key(4, "section", member.section and _quoted(member.section))
        yield _key(4, "grade", member.grade and _quoted(member.grade))
        yield _key(4, "length", f"{round(member.length / 1000, 4):.10g} m" if member.length else "")
        if member is draft.members[0]:
            yield "    # buckling: {major: 2 L, minor: 0.5 L}"
            yield "    # restraints: [{every: 1.5 m, holds: top}]"


def written(draft: Draft, files: Sequence[str]) -> str:
    """`files` are the exported ones, as the case file is to name them."""
    return "\n".join(_lines(draft, files)) + "\n"
