"""The pieces in which the case format is declared. Each reads a node, and describes itself as JSON Schema."""

from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches
from typing import Any

from steelcli.model.loading import Actions
from steelcli.model.result import Problem, Refusal
from steelcli.reading import limits
from steelcli.reading.tree import Flaw, Node
from steelcli.sections.catalogue import Office

Schema = dict[str, Any]
Values = dict[str, Any]

_AXES_ADVICE = "the codes disagree on x, y and z, so write major or minor"
_INSTEAD = {
    **dict.fromkeys(("n", "ned", "nsd", "p", "fx", "axial"), "its sign is ambiguous, so write compression or tension"),
    **dict.fromkeys(
        ("m", "mx", "my", "mz", "med", "myed", "mzed"), f"{_AXES_ADVICE}, such as major: {{moment: 30 kNm}}"
    ),
    **dict.fromkeys(("v", "vx", "vy", "vz", "ved"), f"{_AXES_ADVICE}, such as major: {{shear: 50 kN}}"),
    **dict.fromkeys(("x", "y", "z", "xx", "yy", "zz", "lcry", "lcrz", "strong", "weak"), _AXES_ADVICE),
    **dict.fromkeys(("sag-rods", "sag-rod", "sagrods", "liernes"), "write minor-supports: {per-span: 1}"),
    **dict.fromkeys(("overhang", "cantilever"), "write spans: [4.5 m] with overhangs: {end: 1.5 m}"),
    **dict.fromkeys(("bays", "travees"), "write spans: 4 x 6 m in place of length"),
    **dict.fromkeys(("tributary-width", "entraxe"), "write spacing: 1.5 m"),
    **dict.fromkeys(("spring", "springs"), "write restraints: [{at: 3 m, holds: top, stiffness: 500 kN/m}]"),
    **dict.fromkeys(("haunch", "jarret"), "write haunches: [{at: 0, length: 2 m, depth: 400 mm}]"),
    **dict.fromkeys(("taper", "tapered"), "give a welded-i several depths, as web: [400x8 mm, 900x8 mm]"),
    **dict.fromkeys(
        ("sheeting", "cladding"), "write restraints: [{along: all, holds: top, rotation-stiffness: 1 kNm/m}]"
    ),
    **dict.fromkeys(("torsion", "t", "mt"), "write torque: {uniform: 0.8 kNm/m}, beside major and minor"),
}


class Reported(Exception):
    """A value could not be read, and the reader has been told why."""


class Reader:
    """The state of reading one item."""

    def __init__(self, file: str, office: Office | None = None) -> None:
        self.file, self.office = file, office
        self.problems: list[Problem] = []
        self.length: float | None = None  # of the member, once it is known
        self.tabled: tuple[Actions, ...] = ()  # its combinations from a force table

    def report(self, line: int, message: str) -> None:
        self.problems.append(Problem(self.file, line, message))

    def read(self, spec: "Spec", node: Node, key: str) -> Any:
        """Raises Reported."""
        try:
            return spec.read(node, self, key)
        except Refusal as refusal:
            self.report(node.line, f"{key}: {refusal}" if key else str(refusal))
            raise Reported from None


def nearest(word: str, choices: Iterable[str]) -> str | None:
    by_lower = {choice.lower(): choice for choice in choices}
    near = get_close_matches(word.lower()[:60], by_lower, 1)
    return by_lower[near[0]] if near else None


def _wrong_kind(node: Node, wanted: str) -> Refusal:
    value = node.value
    if isinstance(value, Flaw):
        return Refusal(value.message)
    if value == "":
        return Refusal(f"it has no value: write {wanted}")
    found = f"'{value[:40]}'" if isinstance(value, str) else "a list" if isinstance(value, list) else "a mapping"
    return Refusal(f"expected {wanted}, found {found}")


class Spec:
    wanted = ""  # for messages

    def read(self, node: Node, reader: Reader, key: str) -> Any:
        raise NotImplementedError

    def schema(self) -> Schema:
        raise NotImplementedError


class Scalar(Spec):
    def __init__(
        self, wanted: str, convert: Callable[[str, Reader], Any], schema: Schema | Callable[[], Schema] | None = None
    ) -> None:
        self.wanted, self.convert, self._schema = wanted, convert, schema or {"type": "string"}

    def read(self, node: Node, reader: Reader, key: str) -> Any:
        text = node.value
        if not isinstance(text, str) or not (text := text.strip()):
            raise _wrong_kind(node, self.wanted)
        if len(text) > limits.TEXT:
            raise Refusal(f"the text is longer than {limits.TEXT} characters")
        return self.convert(text, reader)

    def schema(self) -> Schema:
        return {"description": self.wanted, **(self._schema() if callable(self._schema) else self._schema)}


def in_any_case(words: Iterable[str]) -> Schema:
    """JSON Schema's patterns have no flag for it."""
    spelt = ("".join(f"[{c.lower()}{c.upper()}]" if c.isalpha() else f"[{c}]" for c in word) for word in words)
    return {"type": "string", "pattern": f"^({'|'.join(spelt)})$"}


def choice(*words: str, instead: Mapping[str, str] = {}) -> Scalar:
    """One of these words, in any letter case. `instead` has advice for those that a user would guess."""
    by_lower = {word.lower(): word for word in words}
    wanted = " or ".join(filter(None, (", ".join(words[:-1]), words[-1])))

    def convert(text: str, reader: Reader) -> str:
        if word := by_lower.get(text.lower()):
            return word
        if advice := instead.get(text.lower()):
            raise Refusal(f"'{text}' is not known: {advice}")
        near = nearest(text, words)
        raise Refusal(f"'{text[:40]}' is not known; {f'did you mean {near}? ' if near else ''}It can be {wanted}")

    return Scalar(wanted, convert, lambda: {"anyOf": [{"enum": list(words)}, in_any_case(words)]})


class Many(Spec):
    """A list. With `lone`, one item may stand without brackets."""

    def __init__(self, item: Spec, most: int, least: int = 1, lone: bool = False) -> None:
        self._item, self._least, self._most, self._lone = item, least, most, lone
        self.wanted = f"a list of {least}" if least == most else "a list"

    def read(self, node: Node, reader: Reader, key: str) -> tuple[Any, ...]:
        items = node.value
        if not isinstance(items, list):
            if not self._lone:
                raise _wrong_kind(node, f"{self.wanted}, in [brackets] or with a dash before each item")
            items = [node]
        if not self._least <= len(items) <= self._most:
            if flaw := node.flaw():
                raise Refusal(flaw)
            if len(items) < self._least and any("," in item.value for item in items if isinstance(item.value, str)):
                raise Refusal("a comma between two digits is a decimal one: put a space after it to part two values")
            if self._least == self._most:
                raise Refusal(f"expected {self._least} values, found {len(items)}")
            raise Refusal(f"the list needs {self._least} to {self._most} items, and has {len(items)}")
        found, failed = [], False
        for item in items:
            try:
                found.append(reader.read(self._item, item, key))
            except Reported:
                failed = True
        if failed:
            raise Reported
        return tuple(found)

    def schema(self) -> Schema:
        array = {"type": "array", "items": self._item.schema(), "minItems": self._least, "maxItems": self._most}
        return {"anyOf": [array, self._item.schema()]} if self._lone else array


class Either(Spec):
    """Chosen by what is written: a value, a list or a mapping."""

    def __init__(self, value: Spec | None = None, items: Spec | None = None, mapping: Spec | None = None) -> None:
        specs: dict[type, Spec | None] = {str: value, list: items, dict: mapping}
        self._by_kind = {kind: spec for kind, spec in specs.items() if spec}
        self.wanted = ", or ".join(spec.wanted for spec in self._by_kind.values())

    def read(self, node: Node, reader: Reader, key: str) -> Any:
        spec = self._by_kind.get(type(node.value))
        if not spec:
            raise _wrong_kind(node, self.wanted)
        return spec.read(node, reader, key)

    def schema(self) -> Schema:
        return {"anyOf": [spec.schema() for spec in self._by_kind.values()]}


class Record(Spec):
    """A mapping with known keys. `build` makes its value; `rules` yields what is wrong between its keys.

    `rules` sees the keys that are present and the values that could be read, so one run finds every error.
    """

    def __init__(
        self,
        fields: Mapping[str, Spec],
        required: Iterable[str] = (),
        build: Callable[[Values, Reader], Any] | None = None,
        rules: Callable[[Mapping[str, Node], Values], Iterable[Refusal]] | None = None,
    ) -> None:
        self.fields, self._required, self._build, self._rules = fields, tuple(required), build, rules
        self.wanted = f"a mapping of {', '.join(list(fields)[:6])}{', ...' * (len(fields) > 6)}"

    def read(self, node: Node, reader: Reader, key: str) -> Any:
        children = node.value
        if not isinstance(children, dict):
            raise _wrong_kind(node, self.wanted)
        values: Values = {}
        for name, child in children.items():
            if name in self.fields:
                try:
                    values[name] = reader.read(self.fields[name], child, name)
                except Reported:
                    continue
            else:
                reader.report(child.line, self._unknown(name, key))
        faults = [Refusal(f"{key} needs the key {name}") for name in self._required if name not in children]
        if self._rules:
            faults += self._rules(children, values)
        if not faults and len(values) == len(children):
            try:
                return self._build(values, reader) if self._build else values
            except Refusal as refusal:
                faults.append(refusal)
        for fault in faults:
            reader.report(children[fault.key].line if fault.key in children else node.line, str(fault))
        raise Reported

    def _unknown(self, name: str, key: str) -> str:
        start = f"unknown key '{name[:40]}'{f' in {key}' if key else ''}"
        if ":" in name:
            return f"{start}: put a space after the colon"
        near = nearest(name, self.fields)
        advice = _INSTEAD.get(name.lower().replace("_", "").replace(",", ""))
        if advice and (near or "").lower() != name.lower():
            return f"{start}: {advice}"
        return f"{start}; did you mean {near}?" if near else f"{start}; the keys are {', '.join(self.fields)}"

    def schema(self) -> Schema:
        properties = {name: spec.schema() for name, spec in self.fields.items()}
        required = {"required": list(self._required)} if self._required else {}
        return {"type": "object", "properties": properties, "additionalProperties": False, **required}


class Tagged(Spec):
    """One of several records, chosen by the value of one key."""

    def __init__(self, tag: str, records: Mapping[str, Record], instead: Mapping[str, str] = {}) -> None:
        self._tag, self._records, self._choice = tag, records, choice(*records, instead=instead)
        self.wanted = f"a mapping with a {tag}"

    def read(self, node: Node, reader: Reader, key: str) -> Any:
        if not isinstance(node.value, dict) or self._tag not in node.value:
            raise Refusal(f"say its {self._tag}: {self._choice.wanted}")
        return self._records[reader.read(self._choice, node.value[self._tag], self._tag)].read(node, reader, key)

    def schema(self) -> Schema:
        return {"anyOf": [record.schema() for record in dict.fromkeys(self._records.values())]}


class Named(Spec):
    """A mapping whose keys are the user's own names."""

    def __init__(self, wanted: str, item: Spec, most: int) -> None:
        self.wanted, self._item, self._most = wanted, item, most

    def read(self, node: Node, reader: Reader, key: str) -> Values:
        if not isinstance(node.value, dict) or not node.value:
            raise _wrong_kind(node, self.wanted)
        if len(node.value) > self._most:
            raise Refusal(f"there are more than {self._most}")
        found = {}
        for name, child in node.value.items():
            try:
                found[name] = reader.read(self._item, child, name)
            except Reported:
                continue
        if len(found) < len(node.value):
            raise Reported
        return found

    def schema(self) -> Schema:
        return {"type": "object", "additionalProperties": self._item.schema()}


def at_most_one(present: Mapping[str, Node], *keys: str) -> Iterable[Refusal]:
    given = [key for key in present if key in keys]
    return [Refusal(f"{given[0]} and {given[1]} cannot both be given: keep one", given[1])] if len(given) > 1 else []
