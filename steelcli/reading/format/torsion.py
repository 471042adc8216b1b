"""The keys that twist a member: offset and torque, and the limit of the twist."""

from collections.abc import Iterable, Iterator, Mapping
from math import pi

from steelcli.model.loading import Actions, LineLoad, Offset, Torques
from steelcli.model.result import Refusal
from steelcli.model.section import Section
from steelcli.reading import limits, quantities, units
from steelcli.reading.format import values as v
from steelcli.reading.grammar import Either, Many, Reader, Record, Scalar, Values
from steelcli.reading.tree import Node


def _offset(text: str, reader: Reader) -> Offset:
    if text.lower() == "web":
        return "web"
    if text[0].isalpha():
        raise Refusal(f"write web, or a distance from the shear centre such as 75 mm, not {text[:40]}")
    distance = quantities.quantity(text, units.LENGTH)
    if abs(distance) > limits.OFFSET:
        raise Refusal(f"{text} is too far from the section: check the number and its unit")
    return distance


OFFSET = Scalar("web, or a distance sideways from the shear centre", _offset, {"type": ["string", "integer"]})
TWIST = v.bounded(units.ANGLE, 1e-5, "is not a limit of twist from 0.001 to 30 deg", pi / 6)
_PER_LENGTH = v.signed(units.LINE_MOMENT)


def _line(values: Values, reader: Reader) -> LineLoad:
    start, end, torque = values.get("from", 0.0), values.get("to", reader.length or 1e9), values["torque"]
    if end - start < 1e-3:
        raise Refusal("a line load runs from a smaller position to a larger one", "to")
    return LineLoad(start, end, *((torque, torque) if isinstance(torque, float) else torque))


def _torques(values: Values, reader: Reader) -> Torques:
    uniform = [LineLoad(0.0, reader.length or 1.0, values["uniform"], values["uniform"])] if "uniform" in values else []
    return Torques((*uniform, *values.get("lines", ())), values.get("points", ()))


def _torque_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if not present:
        yield Refusal("a torque needs uniform, lines or points")


_POINT = Record({"at": v.POSITION, "torque": v.MOMENT}, ("at", "torque"), lambda x, reader: (x["at"], x["torque"]))
_LINE = Record(
    {"from": v.POSITION, "to": v.POSITION, "torque": Either(_PER_LENGTH, Many(_PER_LENGTH, 2, 2))}, ("torque",), _line
)
TORQUE = Record(
    {
        "uniform": _PER_LENGTH,
        "points": Many(_POINT, limits.POSITIONS, lone=True),
        "lines": Many(_LINE, limits.POSITIONS, lone=True),
    },
    (),
    _torques,
    _torque_rules,
)


def require_a_web(acting: Iterable[Actions], section: Section) -> None:
    """The word web places a load only where there is one web."""
    if section.shape in ("I", "channel"):
        return
    for block in (actions.major for actions in acting if actions.major):
        if block.offset == "web" or any(point.offset == "web" for point in block.points):
            raise Refusal(
                f"offset: web is for a channel or an I-section: give a distance for {section.name}", "section"
            )
