"""A member with another section in place of its own, and what the file said of its own section alone."""

from collections.abc import Iterator

from steelcli.checking.batch import Task
from steelcli.model.member import Member
from steelcli.model.section import Section
from steelcli.reading.tree import Node


def _children(node: Node | None) -> dict[str, Node]:
    return node.value if node and isinstance(node.value, dict) else {}


def keys(task: Task) -> dict[str, Node]:
    """The member's own, and its defaults."""
    return _children(task.case.merged(task.entry))


def _overridden(task: Task, key: str, value: str | dict[str, Node]) -> Task:
    """The member is then read again, so that every rule between its keys still holds."""
    node = task.entry.node
    if not isinstance(node.value, dict):
        return task
    changed = Node(node.value | {key: Node(value, node.line)}, node.line, node.size)
    return task._replace(entry=task.entry._replace(node=changed))


def with_section(task: Task, section: Section) -> Task:
    return _overridden(task, "section", section.name)


def without_mcr(task: Task) -> Task | None:
    """None if it gives none."""
    ltb = _children(keys(task).get("ltb"))
    return _overridden(task, "ltb", {key: ltb[key] for key in ltb if key != "mcr"}) if "mcr" in ltb else None


def _has_a_length(node: Node, wanted: str) -> bool:
    """Whether some load's level or offset is a length, where a word such as top or web would follow the section."""
    if isinstance(node.value, list):
        return any(_has_a_length(each, wanted) for each in node.value)
    return any(
        any(map(str.isdigit, child.value))
        if key == wanted and isinstance(child.value, str)
        else _has_a_length(child, wanted)
        for key, child in _children(node).items()
    )


def fitted_to_its_section(task: Task, member: Member, other: Section) -> Iterator[str]:
    """The keys whose figures were measured on the member's own section, and may flatter the other."""
    own = member.section
    if other.h > own.h or other.b > own.b:
        if _has_a_length(task.case.merged(task.entry), "level"):
            yield "level"
        if any(arms and any(arms) for arms in member.eccentricity):
            yield "eccentricity"
    moves_the_shear_centre = other.shear_centre[0] != own.shear_centre[0] or other.b > own.b
    if moves_the_shear_centre and _has_a_length(task.case.merged(task.entry), "offset"):
        yield "offset"
    if member.web and member.web.longitudinal:
        yield "web.longitudinal"
    if member.holes and member.holes.pattern:
        yield "holes.at"
    if other.thickness > own.thickness and "fy" in _children(keys(task).get("grade")):
        yield "grade.fy"
