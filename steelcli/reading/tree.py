"""YAML as a tree of text with line numbers. Nothing is converted, so `no`, `010` and `1.10` stay as typed."""

import json
import re
from functools import cached_property
from typing import Any

import yaml
from yaml import AliasEvent, MappingEndEvent, MappingStartEvent, ScalarEvent, SequenceEndEvent

from steelcli.reading import limits


class _PythonLoader(yaml.SafeLoader):
    """For where libyaml is missing. It refuses half a character, as libyaml does."""

    def scan_flow_scalar(self, style: str) -> Any:
        token = super().scan_flow_scalar(style)
        if re.search("[\ud800-\udfff]", token.value):
            problem = "found invalid Unicode character escape code"
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=token.start_mark)
        return token


_Loader = getattr(yaml, "CSafeLoader", _PythonLoader)
_ESCAPE = r"(\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w)|\\."
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "seq", "map"))}
_ENDS_IN_A_NUMBER = re.compile(r"(?:^|[\s(+\-−xX×*/])\d+$")
_NOT_PRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


class Flaw:
    """Stands in for a value that cannot be used, so that only its own member is in error."""

    def __init__(self, message: str) -> None:
        self.message = message


class Node:
    """`line` is that of its key, where it has one; `size` counts all that it holds, aliases expanded."""

    __slots__ = ("line", "size", "value")

    def __init__(self, value: "str | list[Node] | dict[str, Node] | Flaw", line: int, size: int = 1) -> None:
        self.value, self.line, self.size = value, line, size

    def flaw(self) -> str | None:
        """The first flaw in it, if it has any."""
        value = self.value
        if isinstance(value, Flaw):
            return value.message
        children = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
        return next(filter(None, (child.flaw() for child in children)), None)

    def plain(self) -> object:
        value = self.value
        if isinstance(value, dict):
            return {key: child.plain() for key, child in value.items()}
        return [child.plain() for child in value] if isinstance(value, list) else str(value)


class Unreadable(Exception):
    def __init__(self, message: str, line: int | None) -> None:
        super().__init__(message)
        self.line = line


class _Composer:
    def __init__(self, text: str) -> None:
        self._text = text
        self._parser = _Loader(text)
        self.next: Any = self._parser.get_event
        self._anchors: dict[str, Node] = {}
        self._count = 0

    def node(self, event: Any, depth: int, brackets: str) -> Node:
        """`brackets` are those that the node stands between, if any."""
        kind, line = type(event), event.start_mark.line + 1
        if kind is ScalarEvent:
            value = event.value
            if brackets and value[-1:].isdigit():
                value = self._with_decimals(event, depth, brackets)
            node = Node(value, line)
        elif kind is AliasEvent:
            if event.anchor not in self._anchors:
                return Node(Flaw(f"*{event.anchor} names no anchor that is complete at this point"), line)
            target = self._anchors[event.anchor]
            self._count += target.size
            return Node(target.value, line, target.size)
        elif depth >= limits.NESTING:
            raise Unreadable(f"lists and mappings are nested more than {limits.NESTING} deep", line)
        else:
            before = self._count
            if kind is MappingStartEvent:
                node = Node(self._mapping(depth + 1, event.flow_style), line)
            else:
                node = Node(self._sequence(depth + 1, event.flow_style), line)
            node.size = self._count - before + 1
        self._count += 1
        if self._count > limits.NODES:
            raise Unreadable(f"the file holds more than {limits.NODES} values, aliases included: split it", line)
        if event.tag not in _PLAIN_TAGS:
            node.value = Flaw("YAML tags are not read: remove the word that starts with !, or put the text in quotes")
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _with_decimals(self, first: Any, depth: int, brackets: str) -> "str | Flaw":
        """Between brackets YAML cuts 4,5 m at its comma, into the tokens `4` and `5 m`: join them again.

        A value may hold several such commas, as 1,35 G + 1,5 Q does.
        """
        value, last = first.value, first
        while self._cut_at_a_comma(value, last):
            zero = brackets == "[]" and value == "0"
            if zero and self._text.startswith("[0,0]", last.start_mark.index - 1):
                break
            last = self.next()
            if zero:
                return Flaw(
                    f"between brackets, 0,{last.value[:20]} is either two values or one with a decimal comma: "
                    f"write '0, {last.value[:20]}' or '0.{last.value[:20]}'"
                )
            value = f"{value},{last.value}"
            if brackets == "{}" and not self._drop_empty_value(depth):
                return Flaw(f"{value[:40]} runs into the next key: put a comma and a space before that key")
        return str(value)

    def _cut_at_a_comma(self, value: str, last: Any) -> bool:
        """Whether only a comma parts the digits that end `value`, in the token `last`, from those of the next."""
        if last.style or len(value) > limits.TEXT or not _ENDS_IN_A_NUMBER.search(value[-40:]):
            return False
        after: Any = self._parser.peek_event()
        touching = after.start_mark.index == last.end_mark.index + 1
        return touching and type(after) is ScalarEvent and not after.style and after.value[:1].isdigit()

    def _drop_empty_value(self, depth: int) -> bool:
        """YAML reads {length: 4,5 m} as two keys, and gives `5 m` an empty value. False if it has a real one."""
        return self.node(self.next(), depth + 1, "").value == ""

    @cached_property
    def _lines(self) -> list[str]:
        return self._text.split("\n")

    def _folded_item(self, event: Any) -> Node | None:
        """YAML takes an item that is indented too far as more of the one above, and its dash as a minus."""
        for index in range(event.start_mark.line + 1, event.end_mark.line + 1):
            if self._lines[index].lstrip().startswith("-"):
                message = (
                    "this line continues the item above, with its dash as a minus sign: "
                    "line the dashes up, or put an item of several lines in quotes"
                )
                return Node(Flaw(message), index + 1)
        return None

    def _sequence(self, depth: int, flow: bool) -> list[Node]:
        items = []
        while type(event := self.next()) is not SequenceEndEvent:
            node = self.node(event, depth, "[]" if flow else "")
            unquoted = type(event) is ScalarEvent and not event.style
            items.append((unquoted and self._folded_item(event)) or node)
        return items

    def _mapping(self, depth: int, flow: bool) -> dict[str, Node]:
        found: dict[str, Node] = {}
        merges: list[Node] = []
        following, brackets = self.next, "{}" if flow else ""
        while (kind := type(event := following())) is not MappingEndEvent:
            line = event.start_mark.line + 1
            key = event.value if kind is ScalarEvent and not event.anchor else self.node(event, depth, "").value
            event = following()
            plain = type(event) is ScalarEvent and not (event.anchor or event.tag)
            if plain and not (flow and event.value[-1:].isdigit()):
                self._count += 1  # most values are such text, which needs no more than this
                node = Node(event.value, line)
            else:
                node = self.node(event, depth, brackets)
                node.line = line
            if type(key) is not str:
                raise Unreadable("a key must be plain text", line)
            if key == "<<":
                merges.append(node)
            elif key in found:
                found[key] = Node(Flaw(f"it is given twice, here and on line {found[key].line}: keep one"), line)
            else:
                found[key] = node
        for key, node in _inherited(merges).items() if merges else ():
            found.setdefault(key, node)
        return found


def _merged_by(merge: Node) -> dict[str, Node]:
    """What one << brings. In a list of mappings, the first wins."""
    keys: dict[str, Node] = {}
    for source in merge.value if isinstance(merge.value, list) else [merge]:
        if not isinstance(source.value, dict):
            raise Unreadable("<< merges a mapping, such as *name", source.line)
        for key, node in source.value.items():
            keys.setdefault(key, node)
    return keys


def _inherited(merges: list[Node]) -> dict[str, Node]:
    """Readers of YAML disagree on which of two << wins, so those must agree."""
    keys: dict[str, Node] = {}
    for merge in merges:
        for key, node in _merged_by(merge).items():
            if keys.setdefault(key, node) is not node and keys[key].plain() != node.plain():
                message = "two << give it different values: write <<: [*first, *second], where the first wins"
                keys[key] = Node(Flaw(message), merge.line)
    return keys


def _syntax_error(error: yaml.MarkedYAMLError, text: str) -> Unreadable:
    lines = text.rstrip("\n").split("\n")
    mark = error.problem_mark or error.context_mark
    index = min(mark.line, len(lines) - 1) if mark else 0
    problem, context, advice = error.problem or "", error.context or "", "check the indentation"
    if "\t" in lines[index]:
        advice = "indent with spaces, not tabs"
    elif "flow" in context or "quoted" in context or "simple key" in context:
        index = min(error.context_mark.line, index) if error.context_mark else index
        advice = (
            "put a colon and a space after the key"
            if "simple key" in context
            else "close the bracket or quote opened here"
        )
    elif "mapping values" in problem:
        advice = "check the indentation and the space after each colon, or put text that has a colon in quotes"
    elif "token" in context or "alias" in context:
        advice = "put text that starts with a symbol in quotes"
    return Unreadable(f"this is not valid YAML ({problem}): {advice}", index + 1)


def _json_as_yaml(text: str) -> str:
    """JSON may indent with tabs, and escapes a rare character as two halves. YAML does neither."""
    if not text.lstrip().startswith("{") or ("\t" not in text and "\\u" not in text):
        return text
    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return text
    spaced = text.replace("\t", " ")
    return re.sub(_ESCAPE, lambda found: json.loads(f'"{found[1]}"') if found[1] else found[0], spaced)


def parse(text: str) -> Node | None:
    """None for a file with nothing in it."""
    if odd := _NOT_PRINTABLE.search(text):
        message = f"the control character U+{ord(odd[0]):04X} is not text: remove it, and save the file as UTF-8"
        raise Unreadable(message, text.count("\n", 0, odd.start()) + 1)
    text = _json_as_yaml(text)
    composer, documents = _Composer(text), []
    try:
        while type(event := composer.next()) is not yaml.StreamEndEvent:
            if isinstance(event, yaml.NodeEvent) and (node := composer.node(event, 0, "")).value != "":
                documents.append(node)
                if len(documents) > 1:
                    raise Unreadable("a file holds one YAML document: remove the --- or split the file", node.line)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text) from None
    except (yaml.YAMLError, ValueError) as error:
        raise Unreadable(f"this is not valid YAML: {error}", 1) from None
    return documents[0] if documents else None


class _Dumper(yaml.SafeDumper):
    """Every value is read back as text, so none needs quotes for looking like a number."""

    yaml_implicit_resolvers = {}


def written(value: object) -> str:
    return yaml.dump(value, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=100)
