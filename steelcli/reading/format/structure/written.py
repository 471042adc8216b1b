"""A structure's members as they are written, changed one by one: given the file's defaults, or another section."""

from collections.abc import Callable

from steelcli.reading.format.structure import portal
from steelcli.reading.tree import Node

Keys = dict[str, Node]


def _keys(node: Node | None) -> Keys:
    return node.value if node and isinstance(node.value, dict) else {}


def _text(node: Node | None) -> str:
    return node.value.strip() if node and isinstance(node.value, str) else ""


def group_of(member: Keys) -> str:
    """A member that is in no group is one on its own."""
    return _text(member.get("group")) or _text(member.get("name"))


def names_of(structure: Node) -> list[str]:
    keys = _keys(structure)
    listed = keys["members"].value if "members" in keys else None
    own = [_text(_keys(each).get("name")) for each in listed] if isinstance(listed, list) else []
    return [*(portal.NAMES if "portal" in keys else ()), *own]


def members_of(structure: Node) -> list[Node]:
    """Of a structure that has been read without error, in the order of its model."""
    keys = _keys(structure)
    listed = keys["members"].value if "members" in keys else []
    short = portal.written_members(_keys(keys["portal"])) if "portal" in keys else []
    return short + (listed if isinstance(listed, list) else [])


def with_each_member(structure: Node, change: Callable[[str, Keys], Keys]) -> Node:
    """`change` is given each one's group and keys. What is malformed is left as it is, to be reported."""
    if not (keys := dict(_keys(structure))):
        return structure
    if (listed := keys.get("members")) and isinstance(listed.value, list):
        changed = [
            Node(change(group_of(own), own), each.line) if (own := _keys(each)) else each for each in listed.value
        ]
        keys["members"] = Node(changed, listed.line)
    if short := dict(_keys(keys.get("portal"))):
        for group in short.keys() & set(portal.GROUPS):
            short[group] = Node(change(group, portal.keys_of(short[group])), short[group].line)
        keys["portal"] = Node(short, keys["portal"].line)
    return Node(keys, structure.line, structure.size)
