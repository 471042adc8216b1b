"""The key force-table."""

import codecs
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading import limits
from steelcli.reading.format import loading
from steelcli.reading.format import values as v
from steelcli.reading.grammar import Either, Many, Named, Reader, Record, Scalar, choice
from steelcli.reading.programs import PROGRAMS
from steelcli.reading.tree import Node

COLUMNS = ("member", "combination", "x", "axial", "major", "minor", "shear-major", "shear-minor", "torque")
_CODE_PAGES = ("cp", "iso8859", "mac", "koi8", "utf-8", "utf-16", "gb", "big5", "shift_jis", "euc")
_KIND_KEYS = ("kind", "category", "altitude", "parapet", "rapid")


class Bar(NamedTuple):
    """One of the table's members, as a part of one of the case file's."""

    name: str
    length: float | None = None  # None: as far as its stations go


class Load(NamedTuple):
    """One of the table's cases, taken as unfactored."""

    case: str | None  # None: it has the load's own name
    node: Node  # as a member's load would be written, but with no forces


class _Load(Record):
    def read(self, node: Node, reader: Reader, key: str) -> Load:
        case = super().read(node, reader, key).get("case")
        assert isinstance(node.value, dict)
        kind = {name: child for name, child in node.value.items() if name != "case"}
        return Load(case, Node(kind | {"tension": Node("0", node.line)}, node.line))


def code_page(text: str) -> str:
    try:
        name = codecs.lookup(text).name
    except (LookupError, ValueError):
        name = ""
    if not name.startswith(_CODE_PAGES):
        raise Refusal(f"'{text[:40]}' is not a code page: write such as windows-1250, cp850 or shift-jis")
    return name


_PATTERNS = Many(v.TEXT, limits.PATTERNS, lone=True)
_BAR = Either(
    Scalar("a bar's name", lambda text, reader: Bar(text), {"type": ["string", "number"]}),
    mapping=Record({"name": v.TEXT, "length": v.LENGTH}, ("name", "length"), lambda values, reader: Bar(**values)),
)
_LOAD = _Load({"case": v.TEXT, **{key: loading.LOAD_KEYS[key] for key in _KIND_KEYS}}, ("kind",))

FORCE_TABLE = Record(
    {
        "file": Many(v.TEXT, limits.TABLE_FILES, lone=True),
        "from": choice(*PROGRAMS),
        "axial": choice("compression-positive", "tension-positive"),
        "moments": choice("sagging-positive", "hogging-positive"),
        "columns": Record(dict.fromkeys(COLUMNS, v.TEXT)),
        "ignore": _PATTERNS,
        "encoding": Scalar("a code page, such as windows-1250", lambda text, reader: code_page(text)),
        "sheets": _PATTERNS,
        "members": _PATTERNS,
        "combinations": _PATTERNS,
        "offsets": v.GAP,
        "bars": Named("members by name, each with its bars", Many(_BAR, limits.BARS, lone=True), limits.JOINED_MEMBERS),
        "loads": Named("load cases by name, such as G: {kind: permanent, case: 1}", _LOAD, limits.LOADS),
    },
    ("file",),
)
