"""The figures of a member: its section, and its loads above its diagrams."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from steelcli.model.dossier import Sketch
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import MAJOR, MINOR, Pair, Section
from steelcli.reports.language import Language
from steelcli.reports.note.blocks import Figure
from steelcli.reports.note.canvas import Canvas
from steelcli.reports.note.data import is_cut_from_a_frame

WIDEST = 88.0  # mm, so that two figures stand side by side
_MARGIN = 30.0
_LABEL_WIDTH = 36.0  # a load nearer than this to the last label has none
_MOST_LABELS = 6


class Strip(NamedTuple):
    """How a diagram is drawn."""

    label: Phrase
    unit: str
    downward: bool = False  # positive below the axis, as a sagging moment is drawn


STRIPS = {  # by the name of a sketch's diagram
    "axial": Strip(say("N"), "kN"),
    "moment.major": Strip(say("M major"), "kNm", downward=True),
    "shear.major": Strip(say("V major"), "kN"),
    "moment.minor": Strip(say("M minor"), "kNm", downward=True),
    "shear.minor": Strip(say("V minor"), "kN"),
    "torque": Strip(say("T"), "kNm"),
    "bimoment": Strip(say("bimoment"), "kNm2"),
    "twist": Strip(say("twist"), "rad"),
}


def section_figure(section: Section, language: Language) -> Figure:
    """To scale, in its principal axes: the major one is horizontal."""
    (bottom, top), (left, right) = section.extent[MAJOR], section.extent[MINOR]
    scale, canvas = 56 / max(section.h, section.b), Canvas(104)

    def at(y: float, z: float) -> Pair:
        return 42 + (y - (left + right) / 2) * scale, 34 - (z - (bottom + top) / 2) * scale

    (x0, y1), (x1, y0), (cx, cy) = at(left, bottom), at(right, top), at(0, 0)
    canvas.area("steel", *([at(y, z) for y, z in polygon] for polygon in section.outline))
    canvas.line([(x0 - 4, cy), (x1 + 4, cy)], "axis")
    canvas.line([(cx, y0 - 4), (cx, y1 + 4)], "axis")
    if not section.rotation:  # an angle's extent along its principal axes is none of its dimensions
        canvas.line([(x0, y1 + 6), (x0, y1 + 10), (x0, y1 + 8), (x1, y1 + 8), (x1, y1 + 6), (x1, y1 + 10)])
        canvas.line([(x1 + 6, y0), (x1 + 10, y0), (x1 + 8, y0), (x1 + 8, y1), (x1 + 6, y1), (x1 + 10, y1)])
        canvas.text((x0 + x1) / 2, y1 + 15, language.amount(section.b, "mm"))
        canvas.text(x1 + 11, (y0 + y1) / 2, language.amount(section.h, "mm"), anchor="start")
    if any(section.shear_centre):
        canvas.dot(*at(*section.shear_centre), 1.8, "hold")
    return canvas.figure(y1 + 21)


def _peak(sketch: Sketch, name: str) -> float:
    return max((value for _, value in sketch.diagrams.get(name, ())), key=abs, default=0.0)


def is_column(sketch: Sketch) -> bool:
    """A file does not say which way a member stands, so this is judged from what it carries."""
    member, section = sketch.member, sketch.member.section
    weights = {load.self_weight for load in member.loads}
    in_a_storey = any(each and each.nodes for each in member.buckling)
    if "axial" in weights or in_a_storey or (member.deflection and member.deflection.use == "column"):
        return True
    if "transverse" in weights or member.slope or member.spans or section.has_legs:
        return False
    if gravity := [load.actions for load in member.loads if load.kind in ("permanent", "imposed", "snow")]:
        planes = [plane for actions in gravity for plane in (actions.major, actions.minor) if plane]
        return any(actions.axial > 0 for actions in gravity) and not any(each.lines or each.points for each in planes)
    bending = abs(_peak(sketch, "moment.major")) / section.Wpl[MAJOR]
    return _peak(sketch, "axial") / section.A > bending / 3


class _Elevation:
    """One strip under another, along the member."""

    def __init__(self, sketch: Sketch, language: Language, upright: bool) -> None:
        self._sketch, self._member, self._language = sketch, sketch.member, language
        self.canvas = Canvas(200 if upright else 284, upright)
        self._start, self._end = _MARGIN + 12 * (not upright), self.canvas.length - _MARGIN + 6 * (not upright)
        self._loaded = any(abs(q) > 1e-9 for _, q in sketch.lines)
        self._top = 44.0 if sketch.points else 30.0 if self._loaded else 12.0
        self._outline = self._fibres()
        self.depth = self._top + 8

    def _x(self, x: float) -> float:
        return self._start + (self._end - self._start) * x / self._member.length

    def _fibres(self) -> list[tuple[float, float, float]]:
        """x, and where the top and the bottom are drawn."""
        variation = self._member.variation
        if not variation:
            return [(x, self._top, self._top + 8) for x in (0.0, self._member.length)]
        cuts = [
            (x, variation.elastic(x, before=x == end)) for start, end in pairwise(variation.knots) for x in (start, end)
        ]
        high, low = max(cut.top for _, cut in cuts), min(cut.bottom for _, cut in cuts)
        scale = 18 / (high - low)
        return [(x, self._top + (high - cut.top) * scale, self._top + (high - cut.bottom) * scale) for x, cut in cuts]

    def _levels(self, x: float, holds: str) -> tuple[float, ...]:
        before, after = next((a, b) for a, b in pairwise(self._outline) if b[0] >= x - 1e-6 and b[0] > a[0])
        share = (x - before[0]) / (after[0] - before[0])
        top, bottom = (before[side] + share * (after[side] - before[side]) for side in (1, 2))
        return {"top": (top,), "centre": ((top + bottom) / 2,), "bottom": (bottom,)}.get(holds, (top, bottom))

    def member(self) -> None:
        member, canvas = self._member, self.canvas
        tops, bottoms = ([(self._x(cut[0]), cut[side]) for cut in self._outline] for side in (1, 2))
        canvas.area("steel", tops + bottoms[::-1])
        for x in member.web.stiffeners.at if member.web and member.web.stiffeners else ():
            canvas.line([(self._x(x), y) for y in self._levels(x, "section")])
        if not is_cut_from_a_frame(member):
            self._supports()
        self._loads()
        self._restraints()
        self.depth = max(y for _, y in bottoms) + 14
        self._dimensions()

    def _supports(self) -> None:
        for support in self._member.supports_in(MAJOR):
            x, (top, bottom) = self._x(support.at), self._levels(support.at, "section")
            if support.fixed:
                back = x + (4 if support.at > self._member.length / 2 else -4)
                self.canvas.area("steel", [(x, top - 7), (x, bottom + 7), (back, bottom + 7), (back, top - 7)])
            else:
                self.canvas.area("thin", [(x, bottom), (x - 5, bottom + 8), (x + 5, bottom + 8)])

    def _restraints(self) -> None:
        member, canvas = self._member, self.canvas
        for at, holds in [(each.at, each.holds) for each in member.restraints] + [
            (None, "section")
        ] * member.ltb.prevented:
            if at is None:
                for side in range(len(self._levels(0.0, holds))):
                    canvas.line([(self._x(x), self._levels(x, holds)[side]) for x, *_ in self._outline], "held")
            for y in () if at is None else self._levels(at, holds):
                canvas.dot(self._x(at or 0.0), y, 2.2, "hold")
        for spring in member.springs:
            for x in [member.length * step / 10 for step in range(1, 10)] if spring.at is None else [spring.at]:
                (y,), side = self._levels(x, spring.level), -1 if spring.level == "top" else 1
                canvas.line(
                    [(self._x(x) + (0, 2.5, 0, -2.5)[turn % 4], y + side * turn) for turn in range(9)], "spring"
                )
        for x in member.minor_supports:
            (y,) = self._levels(x, "centre")
            for arm in (2.5, -2.5):
                canvas.line([(self._x(x) - 2.5, y - arm), (self._x(x) + 2.5, y + arm)], "spring")
        for x in member.hinges:
            canvas.dot(self._x(x), self._levels(x, "centre")[0], 3, "hinge")

    def _dimensions(self) -> None:
        member, y = self._member, self.depth
        stretches = list(pairwise(sorted({0.0, member.length, *(each.at for each in member.supports_in(MAJOR))})))
        for start, end in stretches:
            a, b = self._x(start), self._x(end)
            self.canvas.line([(a, y - 2), (a, y + 2), (a, y), (b, y), (b, y - 2), (b, y + 2)])
            if b - a > 14:
                self.canvas.text((a + b) / 2, y + 6, self._language.quantity(end - start, "m"))
        self.depth += 12

    def _loads(self) -> None:
        sketch, canvas, base = self._sketch, self.canvas, self._top - 3
        if self._loaded:
            self._line_load(base)
        totals: dict[float, float] = {}
        for x, load in sketch.points:
            totals[x] = totals.get(x, 0.0) + load
        labelled = -_LABEL_WIDTH
        for x, load in sorted(totals.items()):
            far, near = (self._x(x), base - 30), (self._x(x), base + 2)
            canvas.arrow(*((far, near) if load > 0 else (near, far)))
            if len(totals) <= _MOST_LABELS and self._x(x) - labelled >= _LABEL_WIDTH:
                labelled = self._x(x)
                canvas.text(self._x(x), base - 36, self._language.quantity(abs(load), "kN"))
        if N := _peak(sketch, "axial"):
            for x, side in ((0.0, -1), (self._member.length, 1)):
                (y,) = self._levels(x, "centre")
                near, far = (self._x(x) + 6 * side, y), (self._x(x) + 22 * side, y)
                canvas.arrow(*((far, near) if N > 0 else (near, far)))

    def _line_load(self, base: float) -> None:
        lines, L = self._sketch.lines, self._member.length
        x_peak, peak = max(lines, key=lambda point: round(abs(point[1]), 6))
        edge = [(self._x(x), base - 14 * abs(q / peak)) for x, q in lines]
        self.canvas.area("spread", [(self._start, base), *edge, (self._end, base)])
        for x in (L * step / 14 for step in range(15)):
            before, after = next((a, b) for a, b in pairwise(lines) if b[0] >= x - 1e-6 and b[0] > a[0])
            q = before[1] + (after[1] - before[1]) * (x - before[0]) / (after[0] - before[0])
            if abs(q) > abs(peak) / 3:
                far, near = (self._x(x), base - 14 * abs(q / peak)), (self._x(x), base)
                self.canvas.arrow(*((far, near) if q > 0 else (near, far)))
        label = self._language.quantity(abs(peak), "kN/m")
        self.canvas.text(min(self._x(x_peak), self._end - 42), base - 20, label, anchor="start")

    def _label(self, label: Phrase, y: float) -> None:
        if self.canvas.upright:
            self.canvas.text(self._start - 14, y, self._language.text(label), along=False)
        else:
            self.canvas.text(0, y, self._language.text(label), anchor="start")

    def diagram(self, points: Sequence[Pair], strip: Strip) -> None:
        sign = 1 if strip.downward else -1
        low, high = min(0.0, *(sign * v for _, v in points)), max(0.0, *(sign * v for _, v in points))
        depth = 7 if max(v for _, v in points) - min(v for _, v in points) <= 1e-6 * (high - low) else 18
        above: float
        below: float
        above, below = (10 if abs(edge) > 1e-3 * (high - low) else 3 for edge in (low, high))
        above, below = (19 - depth / 2,) * 2 if self.canvas.upright else (above, below)  # their labels stand level
        top = self.depth + above

        def y(value: float) -> float:
            return top + depth * (sign * value - low) / (high - low or 1.0)

        self.canvas.area("diagram", [(self._start, y(0)), *((self._x(x), y(v)) for x, v in points), (self._end, y(0))])
        self.canvas.line([(self._start, y(0)), (self._end, y(0))])
        for edge in (low, high):
            if abs(edge) > 1e-3 * (high - low):
                x = min(max(self._x(next(x for x, v in points if sign * v == edge)), self._start + 18), self._end - 18)
                text = self._language.quantity(sign * edge, strip.unit).replace("-", "−")
                self.canvas.text(x, y(sign * edge) + (5.5 if edge > 0 else -5), text)
        self._label(strip.label, top + depth / 2)
        self.depth = top + depth + below

    def mode(self) -> None:
        """The buckled shape from above: the top fibre in a full line, the bottom one dashed."""
        mode, top = self._sketch.mode, self.depth + 5
        low = min(0.0, *(min(point[1:]) for point in mode))
        scale = 16 / (1 - low)
        self.canvas.line([(self._start, top + scale), (self._end, top + scale)], "axis")
        for side, style in ((2, "under"), (1, "over")):
            self.canvas.line([(self._x(point[0]), top + scale * (1 - point[side])) for point in mode], style)
        self._label(say("mode"), top + 8)
        self.depth = top + 20


def member_figure(sketch: Sketch, caption: str, upright: bool, language: Language) -> Figure:
    elevation = _Elevation(sketch, language, upright)
    elevation.member()
    for name, points in sketch.diagrams.items():
        elevation.diagram(points, STRIPS[name])
    if sketch.mode:
        elevation.mode()
    return elevation.canvas.figure(elevation.depth + 8 * upright, caption, WIDEST)
