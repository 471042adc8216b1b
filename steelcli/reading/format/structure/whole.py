"""A structure: its keys, the rules between them, and its model."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from math import dist, inf

from steelcli.model.result import Refusal
from steelcli.model.section import Point
from steelcli.model.structure import Base, Framed, Structure, SwayLimit
from steelcli.reading import limits, quantities, units
from steelcli.reading.format import loading
from steelcli.reading.format import member as plain
from steelcli.reading.format import values as v
from steelcli.reading.format.structure import members, portal
from steelcli.reading.format.structure.later import Later, unknown
from steelcli.reading.format.structure.loads import Loader
from steelcli.reading.grammar import Either, Many, Named, Reader, Record, Reported, Scalar, Values, choice
from steelcli.reading.tree import Node

_APART = 10.0  # mm: nodes any closer are at one place
_BASES = {
    "pinned": Base(True, True),
    "fixed": Base(True, True, inf),
    "roller": Base(False, True),
    "side-roller": Base(True, False),
}
_BASE_NAMES = choice(*_BASES)
_TURNING = v.bounded(units.MOMENT, 1e3, "is not a stiffness, which is positive: without one, write pinned")
_SPRING = Scalar(
    "a moment for each radian, such as 5000 kNm",
    lambda text, reader: _TURNING.convert(text.removesuffix("/rad"), reader),
)
_BASE = Either(
    Scalar(_BASE_NAMES.wanted, lambda text, reader: _BASES[_BASE_NAMES.convert(text, reader)], _BASE_NAMES.schema()),
    mapping=Record(
        {"rotation-stiffness": _SPRING},
        ("rotation-stiffness",),
        lambda values, reader: Base(True, True, values["rotation-stiffness"]),
    ),
)
_SWAY_USES = choice("portal", "brittle")


def _sway(text: str, reader: Reader) -> SwayLimit:
    if found := re.fullmatch(r"[Hh] ?/ ?(\d[\d.,]*)", text):
        if not 10 <= (divisor := quantities.number(found[1])) <= 10_000:
            raise Refusal(f"{text} is not a usable share of the height")
        return SwayLimit(share=1 / divisor)
    if text[:2].isalpha():
        return SwayLimit(use=_SWAY_USES.convert(text, reader))
    if text[0].isalpha():
        raise Refusal(f"write a share of the height, such as H/150, not {text[:40]}")
    return SwayLimit(length=v.SIZE.convert(text, reader))


def _rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    for key in () if "portal" in present else ("nodes", "supports", "members"):
        if key not in present:
            yield Refusal(f"a structure needs the key {key}, or the short form portal")
    if "held" not in present:
        yield Refusal(
            "a structure needs the key held: the nodes that are held out of its plane and against twist, "
            "such as held: [B, C, D], or all"
        )


def _require_apart(nodes: Mapping[str, Point]) -> None:
    """Only nodes that are close along one slanting line are compared."""
    order = sorted((0.8 * x + 0.6 * y, name) for name, (x, y) in nodes.items())
    for rank, (reach, name) in enumerate(order):
        for _, other in order[rank + 1 : bisect_left(order, (reach + _APART, ""))]:
            if dist(nodes[name], nodes[other]) < _APART:
                raise Refusal(f"the nodes {name} and {other} are at one place: keep one, so that members join", "nodes")


def _geometry(values: Values, reader: Reader) -> tuple[dict[str, Point], dict[str, Base]]:
    nodes, supports = values.get("nodes", {}), values.get("supports", {})
    if short := values.get("portal"):
        own, base = portal.nodes(short), reader.read(_BASE, short["bases"], "bases")
        for key, taken in (("nodes", nodes.keys() & own), ("supports", supports.keys() & {"A", "E"})):
            if taken:
                raise Refusal(f"{key}: the portal gives {min(taken)} already; its nodes are A to E", key)
        nodes, supports = own | nodes, {"A": base, "E": base} | supports
    _require_apart(nodes)
    for key, names in (("supports", supports), ("held", () if values["held"] == "all" else values["held"])):
        for name in names:
            if name not in nodes:
                raise unknown("node", name, nodes, key)
    return nodes, supports


def _members(values: Values, reader: Reader, nodes: Mapping[str, Point]) -> list[Framed]:
    written = portal.written_members(values["portal"]) if "portal" in values else []
    written += values.get("members", ())
    record, found, first = members.record(nodes), [], dict[str, Framed]()
    for node in written:
        try:
            found.append(framed := reader.read(record, node, "member"))
        except Reported:
            continue
        if first.setdefault(name := framed.member.name, framed) is not framed:
            reader.report(framed.line, f"the name {name} is already used on line {first[name].line}: rename one")
    if len(first) < len(written):
        raise Reported
    if clash := first.keys() & {framed.group for framed in found}:
        raise Refusal(f"{min(clash)} names both a member and a group: rename one", "members")
    used = {name for framed in found for name in framed.nodes}
    if lone := [name for name in nodes if name not in used]:
        raise Refusal(
            f"the node {lone[0]} is on no member: list it among the nodes of each member that it joins, or remove it",
            "nodes",
        )
    return found


def _build(values: Values, reader: Reader) -> Structure:
    nodes, supports = _geometry(values, reader)
    framed = _members(values, reader, nodes)
    loader = Loader(nodes, framed, values.get("spacing"))
    loads = reader.read(loader.spec(), values["loads"], "loads")
    for refusal in plain.combination_rules(values | {"loads": loads}):
        raise refusal
    written = plain.written_combinations(values, list(loads))
    return Structure(
        values["name"],
        nodes,
        supports,
        frozenset(nodes if values["held"] == "all" else (*values["held"], *supports)),
        tuple(framed),
        tuple(load._replace(case=load.case._replace(name=name)) for name, load in loads.items()),
        written.get("ultimate"),
        written.get("service"),
        values.get("analysis", "auto"),
        values.get("imperfections") != "none",
        values.get("sway"),
        "portal" in values,
        ("spacing",) if "spacing" in values and not loader.used_spacing else (),
    )


_PLACE = Many(v.bounded(units.LENGTH, -1e7, "is too far away: check the number and its unit", 1e7), 2, 2)
STRUCTURE = Record(
    {
        "name": v.TEXT,
        "nodes": Named("nodes by name, such as A: [0, 6 m]", _PLACE, limits.STRUCTURE_NODES),
        "supports": Named("supports by node, such as A: pinned", _BASE, limits.STRUCTURE_NODES),
        "held": Either(choice("all"), Many(v.TEXT, limits.STRUCTURE_NODES, 0)),
        "members": Many(Later(members.record({})), limits.STRUCTURE_MEMBERS),
        "loads": Later(Loader({}, (), None).spec()),
        "portal": portal.spec(_BASE),
        "spacing": v.LENGTH,
        "combinations": loading.COMBINATIONS,
        "analysis": choice("auto", "first-order", "second-order", "plastic"),
        "imperfections": choice("auto", "none"),
        "sway": Scalar("a limit, such as H/150, 20 mm, portal or brittle", _sway),
    },
    ("name", "loads"),
    _build,
    _rules,
)
