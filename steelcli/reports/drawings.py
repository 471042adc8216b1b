"""The figures of the calculation note, as inline SVG. They hold numbers and units, and no text of the user's."""

from collections.abc import Sequence

from steelcli.model.result import Sketch
from steelcli.model.section import MAJOR, MINOR, Pair, Section
from steelcli.reports.language import Language

_WIDTH, _MARGIN = 480.0, 44.0


def _svg(width: float, height: float, parts: Sequence[str]) -> str:
    return f'<svg viewBox="0 0 {width:g} {height:g}" role="img">{"".join(parts)}</svg>'


def _path(points: Sequence[Pair], style: str, closed: bool = False) -> str:
    return f'<path class="{style}" d="{_steps(points, closed)}"/>'


def _steps(points: Sequence[Pair], closed: bool) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + "Z" * closed


def _text(x: float, y: float, text: str, anchor: str = "middle", turn: int = 0) -> str:
    return f'<text transform="translate({x:.1f} {y:.1f}) rotate({turn})" text-anchor="{anchor}">{text}</text>'


def section_figure(section: Section, language: Language) -> str:
    """To scale, in its principal axes: the major one is horizontal."""
    (bottom, top), (left, right) = section.extent[MAJOR], section.extent[MINOR]
    scale = 140 / max(section.h, section.b)

    def at(y: float, z: float) -> Pair:
        return 105 + (y - (left + right) / 2) * scale, 85 - (z - (bottom + top) / 2) * scale

    outline = "".join(_steps([at(y, z) for y, z in polygon], True) for polygon in section.outline)
    (x0, y1), (x1, y0), (cx, cy) = at(left, bottom), at(right, top), at(0, 0)
    parts = [
        f'<path class="steel" fill-rule="evenodd" d="{outline}"/>',
        _path([(x0 - 7, cy), (x1 + 7, cy)], "axis"),
        _path([(cx, y0 - 7), (cx, y1 + 7)], "axis"),
        _path([(x0, y1 + 11), (x0, y1 + 17), (x0, y1 + 14), (x1, y1 + 14), (x1, y1 + 11), (x1, y1 + 17)], "thin"),
        _path([(x0 - 11, y0), (x0 - 17, y0), (x0 - 14, y0), (x0 - 14, y1), (x0 - 11, y1), (x0 - 17, y1)], "thin"),
        _text((x0 + x1) / 2, y1 + 27, language.quantity(section.b, "mm")),
        _text(x0 - 20, (y0 + y1) / 2, language.quantity(section.h, "mm"), turn=-90),
    ]
    if any(section.shear_centre):
        sx, sy = at(*section.shear_centre)
        parts += [f'<circle class="hold" cx="{sx:.1f}" cy="{sy:.1f}" r="2.5"/>', _text(sx + 5, sy - 4, "C", "start")]
    return _svg(200, 190, parts)


def _x(x: float, length: float) -> float:
    return _MARGIN + (_WIDTH - 2 * _MARGIN) * x / length


def _arrow(x: float, tail: float, head: float) -> str:
    back = head - (4 if head > tail else -4)
    return _path([(x, tail), (x, head), (x - 2, back), (x, head), (x + 2, back)], "load")


def _supports(supports: str, top: float, bottom: float) -> list[str]:
    parts = []
    for x, kind, side in zip(
        (_MARGIN, _WIDTH - _MARGIN),
        ("fixed-free" if supports == "cantilever" else supports).split("-"),
        (-1, 1),
        strict=True,
    ):
        if kind == "pinned":
            parts.append(_path([(x, bottom), (x - 7, bottom + 11), (x + 7, bottom + 11)], "thin", True))
        elif kind == "fixed":
            parts.append(
                _path(
                    [(x, top - 10), (x, bottom + 10), (x + 6 * side, bottom + 10), (x + 6 * side, top - 10)],
                    "steel",
                    True,
                )
            )
    return parts


def _loads(sketch: Sketch, top: float, language: Language) -> list[str]:
    L, parts = sketch.member.length, []
    x_peak, peak = max(sketch.lines, key=lambda point: abs(point[1]))
    if abs(peak) > 1e-9:
        edge = [(_x(x, L), top - 3 - 18 * abs(q / peak)) for x, q in sketch.lines]
        parts.append(_path([(_MARGIN, top - 3), *edge, (_WIDTH - _MARGIN, top - 3)], "spread", True))
        for step in range(17):
            x = L * step / 16
            before, after = next(
                (a, b) for a, b in zip(sketch.lines, sketch.lines[1:], strict=False) if b[0] >= x - 1e-6 and b[0] > a[0]
            )
            q = before[1] + (after[1] - before[1]) * (x - before[0]) / (after[0] - before[0])
            if abs(q) > abs(peak) / 4:
                ends = (top - 3 - 18 * abs(q / peak), top - 3)
                parts.append(_arrow(_x(x, L), *(ends if q > 0 else ends[::-1])))
        parts.append(_text(min(_x(x_peak, L), _WIDTH - 100), top - 25, language.quantity(peak, "kN/m"), "start"))
    totals: dict[float, float] = {}
    for x, load in sketch.points:
        totals[x] = totals.get(x, 0.0) + load
    for x, load in totals.items():
        parts.append(_arrow(_x(x, L), *((top - 40, top - 1) if load > 0 else (top - 1, top - 40))))
        parts += [_text(_x(x, L), top - 44, language.quantity(load, "kN"))] if len(totals) <= 6 else []
    return parts


def member_figure(sketch: Sketch, language: Language) -> str:
    """The major plane, with the loads of the governing combination."""
    member, top, bottom = sketch.member, 58.0, 70.0
    L, left, right, middle = member.length, _MARGIN, _WIDTH - _MARGIN, (top + bottom) / 2
    parts = [_path([(left, top), (right, top), (right, bottom), (left, bottom)], "steel", True)]
    parts += _supports(member.supports[MAJOR], top, bottom) + _loads(sketch, top, language)
    stiffeners = member.web.stiffeners.at if member.web and member.web.stiffeners else ()
    parts += [_path([(_x(x, L), top), (_x(x, L), bottom)], "thin") for x in stiffeners]
    levels = {"top": (top,), "centre": (middle,), "bottom": (bottom,), "section": (top, bottom)}
    for at, holds in (*member.restraints, *[(None, "section")] * member.ltb.prevented):
        for y in levels[holds]:
            spot = f'<circle class="hold" cx="{_x(at or 0, L):.1f}" cy="{y}" r="3"/>'
            parts.append(_path([(left, y), (right, y)], "held") if at is None else spot)
    parts += [f'<circle class="hinge" cx="{_x(x, L):.1f}" cy="{middle}" r="4"/>' for x in member.hinges]
    if "axial" in sketch.diagrams:
        pushing = max((N for _, N in sketch.diagrams["axial"]), key=abs) > 0
        for near, far in ((left - 9, left - 36), (right + 9, right + 36)):
            tail, head = (far, near) if pushing else (near, far)
            back = head - (5 if head > tail else -5)
            parts.append(
                _path([(tail, middle), (head, middle), (back, middle - 3), (head, middle), (back, middle + 3)], "load")
            )
    parts += [_path([(left, 91), (left, 97), (left, 94), (right, 94), (right, 91), (right, 97)], "thin")]
    return _svg(_WIDTH, 110, [*parts, _text(_WIDTH / 2, 106, language.quantity(L, "m"))])


def diagram_figure(points: Sequence[Pair], unit: str, language: Language, downward: bool) -> str:
    """`downward` draws positive values below the axis, as a sagging moment is drawn."""
    L, sign = points[-1][0], 1 if downward else -1
    low, high = min(0.0, *(sign * v for _, v in points)), max(0.0, *(sign * v for _, v in points))
    depth = 14 if len({round(v, 3) for _, v in points}) == 1 else 44

    def y(value: float) -> float:
        return 13 + depth * (sign * value - low) / (high - low or 1.0)

    outline = [(_MARGIN, y(0)), *((_x(x, L), y(v)) for x, v in points), (_WIDTH - _MARGIN, y(0))]
    parts = [_path(outline, "diagram", True), _path([(_MARGIN, y(0)), (_WIDTH - _MARGIN, y(0))], "thin")]
    for x, value in (min(points, key=lambda point: sign * point[1]), max(points, key=lambda point: sign * point[1])):
        if abs(value) > 1e-3 * (high - low) and sign * value in (low, high):
            parts.append(_text(_x(x, L), y(value) + (11 if sign * value > 0 else -4), language.quantity(value, unit)))
    return _svg(_WIDTH, depth + 28, list(dict.fromkeys(parts)))


def mode_figure(mode: Sequence[tuple[float, float, float]]) -> str:
    """The buckled shape from above: the top fibre in a full line, the bottom one dashed."""
    L = mode[-1][0]
    low = min(0.0, *(min(point[1:]) for point in mode))

    def y(sway: float) -> float:
        return 6 + 44 * (1 - sway) / (1 - low)

    parts = [_path([(_MARGIN, y(0)), (_WIDTH - _MARGIN, y(0))], "axis")]
    parts += [
        _path([(_x(point[0], L), y(point[side])) for point in mode], style)
        for side, style in ((2, "under"), (1, "over"))
    ]
    return _svg(_WIDTH, 56, parts)
