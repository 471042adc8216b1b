"""Spans and overhangs, and the sag rods in them."""

import re
from collections.abc import Iterator, Mapping
from itertools import accumulate, chain, pairwise

from steelcli.model.member import Member, Restraint, Spans
from steelcli.model.result import Refusal
from steelcli.model.section import MINOR
from steelcli.reading import limits
from steelcli.reading.format import values as v
from steelcli.reading.format.holding import POSITIONS
from steelcli.reading.grammar import Either, Many, Reader, Record, Reported, Scalar, Values, at_most_one
from steelcli.reading.tree import Node

_REPEATED = re.compile(r"(\d{1,4}) ?[xX×*] ?(.+)")
_COUNT_LAST = re.compile(r".*m ?[xX×*] ?\d+")
_PLUS = re.compile(r" ?(?<=[^eE])\+ ?(?=\d)")
_LONGEST = 1e6


def _equal_spans(text: str, reader: Reader) -> tuple[float, ...]:
    if len(terms := _PLUS.split(text)) > 1:
        return tuple(span for term in terms[: limits.SPANS + 1] for span in _equal_spans(term, reader))
    if text.isdigit() and 1 < int(text[:4]) <= limits.SPANS:
        raise Refusal(f"{text[:40]} has no unit: write a length, or a number of equal spans as {text[:40]} x 6 m")
    if _COUNT_LAST.fullmatch(text):
        raise Refusal("write the number of spans first, as 4 x 6 m")
    found = _REPEATED.fullmatch(text)
    count = int(found[1]) if found else 1
    if not 1 <= count <= limits.SPANS:
        raise Refusal(f"a member has 1 to {limits.SPANS} spans: write their number first, as 4 x 6 m")
    return (v.LENGTH.convert(found[2] if found else text, reader),) * count


SPANS = Many(Scalar("a span, or several such as 4 x 6 m", _equal_spans), limits.SPANS, lone=True)
_OVERHANG = Scalar(
    v.LENGTH.wanted, lambda text, reader: v.GAP.convert(text, reader) and v.LENGTH.convert(text, reader), v.GAP.schema()
)
OVERHANGS = Record({"start": _OVERHANG, "end": _OVERHANG})
SAG_RODS = Either(POSITIONS, POSITIONS, Record({"per-span": v.whole(0, 10)}, ("per-span",)))


def _layout(values: Values) -> tuple[tuple[float, ...], float]:
    """Where the supports stand, and the whole length."""
    overhangs = values.get("overhangs", {})
    supports = tuple(round(x, 6) for x in accumulate(chain(*values["spans"]), initial=overhangs.get("start", 0.0)))
    return supports, round(supports[-1] + overhangs.get("end", 0.0), 6)


def length_of(keys: Mapping[str, Node]) -> float | None:
    """Ahead of the other keys, whose positions need it. Its faults are reported when they are all read."""
    quiet = Reader("")
    try:
        if "spans" not in keys:
            return v.LENGTH.read(keys["length"], quiet, "") if "length" in keys else None
        specs = {"spans": SPANS, "overhangs": OVERHANGS}
        return _layout({key: spec.read(keys[key], quiet, key) for key, spec in specs.items() if key in keys})[1]
    except (Refusal, Reported):
        return None


def rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    supports = values.get("supports", {})
    if "spans" not in present:
        if "overhangs" in present:
            yield Refusal("overhangs stand beyond spans: write spans in place of length, without them", "overhangs")
        elif "length" not in present:
            yield Refusal("member needs the key length, or spans")
        if isinstance(supports, dict) and "holds" in supports:
            yield Refusal("holds is for the supports of spans: at the member's ends, say ltb.ends", "supports")
        return
    yield from at_most_one(present, "length", "spans")
    if "spans" not in values or ("overhangs" in present and "overhangs" not in values):
        return
    places, length = _layout(values)
    if len(places) > limits.SPANS + 1 or length > _LONGEST:
        yield Refusal(f"a member has at most {limits.SPANS} spans, and is at most 1000 m long", "spans")
    kinds = supports.values() if isinstance(supports, dict) else (supports,)
    if "cantilever" in kinds and places != (0.0, length):
        yield Refusal("a cantilever has one span: on a continuous beam, write overhangs", "supports")


def spans_of(values: Values) -> Spans | None:
    if "spans" not in values:
        return None
    supports = values.get("supports", {})
    return Spans(_layout(values)[0], supports.get("holds", "section") if isinstance(supports, dict) else "section")


def held_by_supports(spans: Spans | None, length: float) -> list[Restraint]:
    if not spans or spans.holds == "nothing":
        return []
    return [Restraint(at, spans.holds) for at in spans.at if 0 < at < length]


def sag_rods(given: tuple[float, ...] | Values, member: Member) -> tuple[float, ...]:
    L, supports = member.length, member.spans.at if member.spans else (0.0, member.length)
    if isinstance(given, dict):
        parts = given["per-span"] + 1
        return tuple(round(a + (b - a) * step / parts, 6) for a, b in pairwise(supports) for step in range(1, parts))
    held = [support.at for support in member.supports_in(MINOR)]
    if any(abs(x - at) <= 1e-4 * L for x in given for at in held):
        raise Refusal("minor-supports stand between the supports, which hold that plane already", "minor-supports")
    return tuple(sorted({round(x / L, 4) * L if x < L else L: x for x in given}.values()))
