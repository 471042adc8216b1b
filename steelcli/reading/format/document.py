"""The top of a case file, and the JSON Schema of the whole."""

from collections.abc import Sequence

from steelcli.model.dossier import PROJECT_KEYS
from steelcli.model.phrase import LANGUAGES
from steelcli.model.result import Refusal
from steelcli.reading.format import details, force_table, items, member
from steelcli.reading.format import values as v
from steelcli.reading.format.structure.whole import STRUCTURE
from steelcli.reading.grammar import Many, Reader, Record, Scalar, Schema, Spec, choice
from steelcli.reading.tree import Flaw, Node

VERSION = 1
KINDS = {
    "members": member.MEMBER,
    "panels": items.PANEL,
    "bolts": items.BOLTS,
    "frames": items.FRAME,
    "structures": STRUCTURE,
}


class _Later(Spec):
    """Kept as nodes, to be read one item at a time."""

    def __init__(self, record: Record, many: bool) -> None:
        self._record, self._many = record, many

    def read(self, node: Node, reader: Reader, key: str) -> Node:
        if isinstance(node.value, Flaw):
            raise Refusal(node.value.message)
        if not isinstance(node.value, list if self._many else dict):
            raise Refusal(
                "write a list, with a dash before each item" if self._many else f"write {self._record.wanted}"
            )
        return node

    def schema(self) -> Schema:
        schema = self._record.schema()
        if self._record in (member.MEMBER, items.PANEL):
            # The rest may come from the defaults.
            schema["required"] = ["name"]
        return {"type": "array", "items": schema} if self._many else schema


def _version(text: str, reader: Reader) -> int:
    if text != str(VERSION):
        raise Refusal(f"this release reads format {VERSION}, not {text[:20]}: a later format needs a later steelcli")
    return VERSION


def document(codes: Sequence[str], annexes: Sequence[str]) -> Record:
    return Record(
        {
            **{kind: _Later(record, many=True) for kind, record in KINDS.items()},
            "steelcli": Scalar("the format's version", _version, {"const": VERSION}),
            "$schema": v.TEXT,  # for editors
            "title": v.TEXT,
            "project": Record(dict.fromkeys(PROJECT_KEYS, v.TEXT)),
            "lang": choice(*LANGUAGES),
            "code": choice(*codes),
            "annex": choice(*annexes),
            "defaults": _Later(member.DEFAULTS, many=False),
            "options": details.OPTIONS,
            "force-table": force_table.FORCE_TABLE,
            "catalogues": Many(v.TEXT, 100, lone=True),
        }
    )


def json_schema(codes: Sequence[str], annexes: Sequence[str]) -> Schema:
    header = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "steelcli case file"}
    return header | document(codes, annexes).schema()
