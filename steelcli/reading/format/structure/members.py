"""A structure's member: its own keys, and those of any member that are not about length, supports or loads."""

from collections.abc import Mapping
from itertools import accumulate, pairwise
from math import dist

from steelcli.model.member import Member
from steelcli.model.result import Refusal
from steelcli.model.section import AXES, MAJOR, MINOR, Point
from steelcli.model.structure import Framed
from steelcli.reading import limits
from steelcli.reading.format import member as plain
from steelcli.reading.format import values as v
from steelcli.reading.format.structure.later import Later, unknown
from steelcli.reading.grammar import Many, Reader, Record, Values, choice
from steelcli.reading.tree import Node

_FROM_THE_STRUCTURE = (
    *("length", "spans", "overhangs", "supports", "minor-supports"),
    *("forces", "loads", "combinations", "slope", "spacing", "offset"),
)
SHARED = {key: spec for key, spec in plain.FIELDS.items() if key not in _FROM_THE_STRUCTURE}
_READ_APART = ("deflection", "level", "axes")  # a plain member takes these with its loads
_VERTICAL = 0.01  # the most that a vertical member leans


def _positions(names: tuple[str, ...], nodes: Mapping[str, Point]) -> tuple[float, ...]:
    for name in names:
        if name not in nodes:
            raise unknown("node", name, nodes, "nodes")
    if len(set(names)) < len(names):
        raise Refusal("nodes: a member passes through a node once", "nodes")
    (x0, y0), (x1, y1) = nodes[names[0]], nodes[names[-1]]
    length, reached = dist((x0, y0), (x1, y1)), 0.0
    for name in names[1:-1]:
        x, y = nodes[name][0] - x0, nodes[name][1] - y0
        along, aside = (x * (x1 - x0) + y * (y1 - y0)) / length, abs(x * (y1 - y0) - y * (x1 - x0)) / length
        if aside > max(5.0, length / 1000):
            raise Refusal(
                f"nodes: {name} is {aside:.0f} mm off the line from {names[0]} to {names[-1]}, and a member is "
                "straight: move the node, or make two members",
                "nodes",
            )
        if not reached < along < length:
            raise Refusal(f"nodes: list them in their order along the member; {name} is out of place", "nodes")
        reached = along
    steps = (dist(nodes[first], nodes[second]) for first, second in pairwise(names))
    return tuple(round(x, 6) for x in accumulate(steps, initial=0.0))


def _side(start: Point, end: Point, top: str | None) -> int | None:
    """1 where the top is on the left of one who walks from start to end; None where there is no top."""
    run, rise = end[0] - start[0], end[1] - start[1]
    said = top and (1 if (top == "left") == (rise > 0) else -1)
    if abs(run) <= _VERTICAL * abs(rise):
        return said or None
    upper = 1 if run > 0 else -1
    if top and (said != upper or abs(rise) <= _VERTICAL * abs(run)):
        raise Refusal(f"top: this member is not vertical, so its top is its upper side, which is not the {top}", "top")
    return upper


def _needing_a_top(member: Member, pins: tuple[bool, bool]) -> str | None:
    if any(holds in ("top", "bottom") for _, holds in member.restraints):
        return "restraints"
    if any(spring.level != "centre" for spring in member.springs):
        return "restraints"
    if member.variation:
        return "a haunch or a taper"
    if member.web and member.web.longitudinal:
        return "a longitudinal stiffener"
    return "an eccentricity" if member.eccentricity[MAJOR] and not all(pins) else None


def _require_sense(framed: Framed, values: Values) -> None:
    member = framed.member
    if member.spaced:
        raise Refusal(
            "a laced or battened column is no plain bar: give its chords and lacing as members of the structure",
            "section",
        )
    if not framed.has_top and (what := _needing_a_top(member, framed.pins)):
        raise Refusal(f"with {what}, a vertical member must say which side is its top: top: left, or top: right")
    if framed.axis == MINOR and (member.restraints or member.springs or member.variation or member.hinges):
        raise Refusal(
            "restraints, hinges, haunches and tapers are for a member that bends about its major axis: "
            "with axis: minor, give its buckling lengths",
            "axis",
        )
    if framed.tension_only and (len(framed.nodes) > 2 or values.get("pins", "both") != "both"):
        raise Refusal("a tension-only bar runs between two nodes, and is pinned at both", "tension-only")
    given = member.buckling[framed.axis]
    if given and given.nodes:
        raise Refusal(
            "buckling: the structure gives the frame around this member: remove it, or give a length", "buckling"
        )


def record(nodes: Mapping[str, Point]) -> Record:
    """Reads members between these nodes."""

    def build(values: Values, reader: Reader) -> Framed:
        names, line = values["nodes"], values["name"].line
        at = _positions(names, nodes)
        reader.length = at[-1]
        keys = {key: node for key, node in values.items() if key in SHARED and key not in _READ_APART}
        keys["length"] = Node(f"{at[-1]:.6f} mm", line)
        member: Member = reader.read(plain.MEMBER, Node(keys, line), "member")
        apart = {key: reader.read(SHARED[key], values[key], key) for key in _READ_APART if key in values}
        side = _side(nodes[names[0]], nodes[names[-1]], values.get("top"))
        pins = values.get("pins", "both" if values.get("tension-only") else "none")
        idle = ("axes",) if "axes" in apart and member.section.shape != "angle" else ()
        untwisted = ("deflection.twist",) if "deflection" in apart and apart["deflection"].twist else ()
        framed = Framed(
            member._replace(deflection=apart.get("deflection"), idle_keys=(*idle, *untwisted)),
            names,
            at,
            side or 1,
            side is not None,
            (pins in ("start", "both"), pins in ("end", "both")),
            values.get("tension-only", False),
            AXES.index(values.get("axis", "major")),
            apart.get("axes", "legs") if member.section.shape == "angle" else None,
            apart.get("level"),
            values.get("group", ""),
            line,
        )
        _require_sense(framed, values)
        return framed

    fields = {
        **{key: Later(spec) for key, spec in SHARED.items()},
        "nodes": Many(v.TEXT, limits.POSITIONS, 2),
        "pins": choice("start", "end", "both", "none"),
        "tension-only": v.FLAG,
        "axis": choice(*AXES),
        "top": choice("left", "right"),
        "group": v.TEXT,
    }
    return Record(fields, ("name", "nodes"), build)
