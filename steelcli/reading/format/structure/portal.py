"""The short form of a pitched portal, written out as the nodes, supports and members that it stands for."""

from math import pi, tan

from steelcli.reading import units
from steelcli.reading.format import sections
from steelcli.reading.format import values as v
from steelcli.reading.format.structure import members
from steelcli.reading.format.structure.later import Later
from steelcli.reading.grammar import Either, Reader, Record, Spec, Values
from steelcli.reading.tree import Node

# Columns rise from their feet and rafters from the eaves, so that one haunch or restraint serves both sides.
_MEMBERS = (
    {"name": "Left column", "nodes": "AB", "group": "columns", "top": "left"},
    {"name": "Left rafter", "nodes": "BC", "group": "rafters"},
    {"name": "Right rafter", "nodes": "DC", "group": "rafters"},
    {"name": "Right column", "nodes": "ED", "group": "columns", "top": "right"},
)
NAMES = tuple(each["name"] for each in _MEMBERS)
GROUPS = ("columns", "rafters")
_SETTLED = ("name", "nodes", "group", "top", "tension-only")


def spec(base: Spec) -> Record:
    own = Record({key: each for key, each in members.record({}).fields.items() if key not in _SETTLED})
    member = Later(Either(sections.SECTION, mapping=own))
    fields = {
        "span": v.LENGTH,
        "eaves": v.LENGTH,
        "slope": v.bounded(units.ANGLE, 0.0, "is not a roof's slope, from 0 to 60 deg", pi / 3),
        "bases": Later(base),
        "columns": member,
        "rafters": member,
    }

    def build(values: Values, reader: Reader) -> Values:
        for group in GROUPS:
            reader.read(own, Node(keys_of(values[group]), values[group].line), group)
        return values

    return Record(fields, fields, build)


def keys_of(node: Node) -> dict[str, Node]:
    """A section may stand alone for its member."""
    return node.value if isinstance(node.value, dict) and "shape" not in node.value else {"section": node}


def nodes(portal: Values) -> dict[str, tuple[float, float]]:
    span, eaves = portal["span"], portal["eaves"]
    ridge = round(eaves + span / 2 * tan(portal["slope"]), 6)
    return {"A": (0.0, 0.0), "B": (0.0, eaves), "C": (span / 2, ridge), "D": (span, eaves), "E": (span, 0.0)}


def written_members(portal: Values) -> list[Node]:
    found = []
    for own in _MEMBERS:
        given = portal[own["group"]]
        keys = {key: Node(text, given.line) for key, text in own.items()}
        keys["nodes"] = Node([Node(name, given.line) for name in own["nodes"]], given.line)
        found.append(Node(keys_of(given) | keys, given.line))
    return found
