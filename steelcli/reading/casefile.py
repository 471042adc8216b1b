"""A case file: its settings now, and each of its items when it is asked for."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from steelcli import reading
from steelcli.model.items import Item
from steelcli.model.loading import Actions
from steelcli.model.member import Member
from steelcli.model.result import Problem, Refusal
from steelcli.model.structure import Structure
from steelcli.reading import limits, tree
from steelcli.reading.format import member, spans
from steelcli.reading.format.document import KINDS, document
from steelcli.reading.format.structure import written
from steelcli.reading.format.structure.members import SHARED
from steelcli.reading.grammar import Reader, Record, Reported, Values, nearest
from steelcli.reading.text import read_text
from steelcli.reading.tree import Node
from steelcli.sections import catalogue

_MERGED = ("buckling", "options")  # key by key
_SINGULAR = {"members": "member", "panels": "panel", "bolts": "bolts", "frames": "frame", "structures": "structure"}
_FILE_NAME = r"(?<![^\n:,\[{'\"])[\s-]{0,80}+([^\n:,\[\]{}'\"]{1,255}\.[A-Za-z]\w{0,4})\b"
_document = cache(document)


class Entry(NamedTuple):
    """An item that is still to be read."""

    kind: str  # the key of its list
    name: str
    node: Node
    chosen: frozenset[str] = frozenset()  # the members of a structure that are asked for, if not all

    @property
    def singular(self) -> str:
        return _SINGULAR[self.kind]

    @property
    def parts(self) -> list[str]:
        """The names of a structure's members, as its results have them."""
        return [f"{self.name}/{name}" for name in written.names_of(self.node)] if self.kind == "structures" else []

    def line_of(self, key: str) -> int:
        children = self.node.value
        return children[key].line if isinstance(children, dict) and key in children else self.node.line


def _overlaid(base: dict[str, Node], own: dict[str, Node]) -> dict[str, Node]:
    merged = base | own
    for key in _MERGED:
        if (
            key in base
            and key in own
            and isinstance(under := base[key].value, dict)
            and isinstance(over := own[key].value, dict)
        ):
            merged[key] = Node(under | over, own[key].line)
    return merged


def _with_tabled_loads(item: Member) -> Member:
    """The rows of a table's loads were read along with its factored ones."""
    tabled = {actions.name: actions for actions in item.forces if actions.tabled}
    loads = tuple(case._replace(actions=tabled.pop(case.name, case.actions)) for case in item.loads)
    factored = tuple(actions for actions in item.forces if not actions.tabled or actions.name in tabled)
    return item._replace(forces=factored, loads=loads)


class CaseFile:
    """A fault outside the items leaves none of them checked, since it may have been meant to change them all."""

    def __init__(self, file: str, text: str | None, codes: Sequence[str], annexes: Sequence[str]) -> None:
        """Without `text`, the file is read."""
        self.file = "<stdin>" if file == "-" else file
        self.entries: list[Entry] = []
        self.inputs = [file]
        self.settings: Values = {}
        self.office: dict[str, catalogue.Entry] = {}
        self.table: reading.force_table.ForceTable | None = None
        self._defaults: dict[str, Node] = {}
        self._default_slope = 0.0
        self._repeated: set[Node] = set()
        self._table_line = 0
        reader = Reader(self.file, self.office)
        self.problems = reader.problems
        try:
            text = read_text(file, limits.CASE_BYTES) if text is None else text
            root = tree.parse(text)
        except (Refusal, tree.Unreadable) as error:
            self.problems.append(Problem(self.file, getattr(error, "line", None), str(error)))
        else:
            self._top(root, reader, _document(codes, annexes))
        self.sound = not self.problems
        for name in () if self.sound else set(re.findall(_FILE_NAME, text or "")):
            self._beside(name)  # whatever a faulty file seems to name is kept from being written over
        self._names_and_table(reader)

    def _top(self, root: Node | None, reader: Reader, spec: Record) -> None:
        if not root or not isinstance(root.value, dict):
            reader.report(
                root.line if root else 1,
                "this is not a case file: it needs a list of members (steelcli init writes one)",
            )
            return
        if not root.value.keys() & spec.fields.keys() and not any(nearest(key, KINDS) for key in list(root.value)[:50]):
            reader.report(
                root.line, "this is not a case file, as it has no members: move it, or skip it with --exclude"
            )
            return
        for key, node in root.value.items():
            with suppress(Reported):
                self.settings |= reader.read(spec, Node({key: node}, node.line), "")
        for kind in KINDS:
            for node in self.settings[kind].value if kind in self.settings else ():
                name = node.value.get("name") if isinstance(node.value, dict) else None
                self.entries.append(
                    Entry(kind, name.value.strip() if name and isinstance(name.value, str) else "", node)
                )
        if not self.entries and not self.problems:
            reader.report(root.line, "the file has no members: add one under members")
        for name in self.settings.get("catalogues", ()):
            try:
                self.problems += reading.office.read(self._beside(name), self.office)
            except Refusal as refusal:
                reader.report(root.value["catalogues"].line, f"catalogue {name}: {refusal}")
        self._table_line = root.value["force-table"].line if "force-table" in root.value else 0
        if "options" in self.settings:
            self._defaults["options"] = root.value["options"]
        if defaults := self.settings.get("defaults"):
            with suppress(Reported):
                self._default_slope = reader.read(member.DEFAULTS, defaults, "defaults").get("slope", 0.0)
            self._defaults = _overlaid(
                self._defaults, {key: node for key, node in defaults.value.items() if key in member.DEFAULTS.fields}
            )

    def _beside(self, name: str) -> str:
        path = os.path.join(os.path.dirname(self.file), name.replace("\\", "/")) or name
        self.inputs.append(path := "./-" if path == "-" else path)
        return path

    def _names_and_table(self, reader: Reader) -> None:
        first: dict[str, Entry] = {}
        for entry in self.entries:
            if entry.name and first.setdefault(entry.name, entry) is not entry:
                self._repeated.add(entry.node)
                reader.report(
                    entry.line_of("name"),
                    f"the name {entry.name} is already used on line {first[entry.name].node.line}: rename one",
                )
        if settings := self.settings.get("force-table"):
            members = {entry.name: None for entry in self.entries if entry.kind == "members" and entry.name}
            try:
                self.table = reading.force_table.read(
                    [self._beside(name) for name in settings["file"]], settings, members
                )
                self.problems += self.table.problems
            except Refusal as refusal:
                self.sound = False
                reader.report(self._table_line, f"force table {refusal.key or settings['file'][0]}: {refusal}")

    def merged(self, entry: Entry) -> Node:
        """The entry with the file's defaults under it."""
        own, base = entry.node.value, self._defaults
        if not base or not isinstance(own, dict) or entry.kind in ("bolts", "frames"):
            return entry.node
        if entry.kind == "structures":
            shared = {key: node for key, node in base.items() if key in SHARED}
            return written.with_each_member(entry.node, lambda group, keys: _overlaid(shared, keys))
        if entry.kind == "panels":
            base = {key: node for key, node in base.items() if key in ("grade", "options")}
        elif "loads" not in own and "loads" not in base and not self._has_tabled_loads(entry):
            base = {key: node for key, node in base.items() if key not in member.NEED_LOADS}
        if "length" in own or "spans" in own:  # either one replaces the other
            base = {key: node for key, node in base.items() if key not in ("length", "spans")}
        return Node(_overlaid(base, own), entry.node.line, entry.node.size)

    def read(self, entry: Entry) -> tuple[Item | Structure | None, list[Problem]]:
        """The item, or None with what is wrong in it; None with nothing where the fault is the file's."""
        reader, node = Reader(self.file, self.office), self.merged(entry)
        if node.size > limits.MEMBER_NODES:
            return None, [Problem(self.file, node.line, f"one item holds more than {limits.MEMBER_NODES} values")]
        usable = self.sound and entry.node not in self._repeated
        if entry.kind == "members" and isinstance(children := node.value, dict):
            reader.length = spans.length_of(children)
            usable &= self._add_rows(entry, reader, "forces" in children or "loads" in children)
            if self._has_tabled_loads(entry):
                if "loads" in children:
                    message = "loads cannot be added to those of the force table: put them in the analysis"
                    return None, [Problem(self.file, children["loads"].line, message)]
                kinds = {name: load.node for name, load in self.settings["force-table"]["loads"].items()}
                node = Node(children | {"loads": Node(kinds, self._table_line)}, node.line, node.size)
        try:
            item: Item | Structure = reader.read(KINDS[entry.kind], node, entry.singular)
        except Reported:
            return None, reader.problems
        if isinstance(item, Member) and self._has_tabled_loads(entry):
            item = _with_tabled_loads(item)
        if isinstance(item, Member) and self._defaults and not item.loads:
            item = self._with_idle_defaults(item, entry)
        if isinstance(item, Structure):
            idle = (f"defaults.{key}" for key in self._defaults if key not in SHARED)
            item = item._replace(unused=(*item.unused, *idle))
        return item if usable and not reader.problems else None, reader.problems

    def _has_tabled_loads(self, entry: Entry) -> bool:
        return bool(self.table and self.table.loads and entry.name in self.table.rows)

    def _with_idle_defaults(self, item: Member, entry: Entry) -> Member:
        """A member without loads cannot take the defaults that need them, and its result has to say so."""
        own = entry.node.value if isinstance(entry.node.value, dict) else {}
        idle = [key for key in member.NEED_LOADS if key in self._defaults and key not in own]
        if not idle:
            return item
        slope = self._default_slope if "slope" in idle else 0.0
        return item._replace(slope=slope, idle_defaults=tuple(key for key in idle if key != "slope"))

    def _add_rows(self, entry: Entry, reader: Reader, has_its_own: bool) -> bool:
        table = self.table
        if table and entry.name in table.spoilt:
            return False
        if table and entry.name in table.rows:
            found = list(reading.force_table.combinations(table, entry.name, reader.length)) if reader.length else []
            reader.tabled = tuple(each for each in found if isinstance(each, Actions))
            reader.problems += [each for each in found if isinstance(each, Problem)][:3]
        elif table and not has_its_own:
            message = f"the table has no rows for the member {entry.name} ({self.file}, line {entry.node.line})"
            reader.problems.append(table.origin.problem(table.header_line, message))
        elif not has_its_own and self.sound:
            reader.report(entry.node.line, f"the member {entry.name} has no forces or loads: give one of them")
        return True

    def has_factored_forces(self, entry: Entry) -> bool:
        keys = self.merged(entry).value
        tabled = self.table and any(name not in self.table.loads for name in self.table.cases(entry.name))
        return (isinstance(keys, dict) and "forces" in keys) or bool(tabled)

    def weight(self, entry: Entry) -> int:
        """About how many combinations the entry has."""
        tabled = len(self.table.cases(entry.name)) if self.table else 0
        keys = entry.node.value if isinstance(entry.node.value, dict) else {}
        loads = keys.get("loads") or self._defaults.get("loads")
        combined = 1 << min(len(loads.value) + 1, 14) if loads and isinstance(loads.value, dict) else 0
        if self.table and self.table.loads:
            combined = 1 << min(len(self.table.loads) + 1, 14)
        return max(1, entry.node.size // 10) + combined + tabled

    def source(self, entry: Entry) -> str:
        return tree.written(self.merged(entry).plain())
