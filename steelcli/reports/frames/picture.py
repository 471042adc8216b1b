"""A picture as plain shapes, which a note sets as SVG and a chart with matplotlib. x runs right, and y up."""

from collections.abc import Iterable
from html import escape
from typing import NamedTuple

INK, RED, BLUE, GREEN, GREY, AMBER = "#1c2128", "#cf222e", "#0969da", "#1a7f37", "#afb8c1", "#bf8700"
LETTER = 8.0  # the height of a text
_MARGIN = 5.0


class Style(NamedTuple):
    stroke: str = INK
    width: float = 0.6
    fill: str = "none"
    dashed: bool = False


class Path(NamedTuple):
    points: tuple[complex, ...]
    style: Style


class Dot(NamedTuple):
    at: complex
    radius: float
    style: Style


class Label(NamedTuple):
    at: complex  # its centre
    text: str
    colour: str

    @property
    def half(self) -> complex:
        """From its centre to a corner."""
        return complex(0.27 * LETTER * len(self.text), 0.55 * LETTER)


class Picture:
    def __init__(self, caption: str) -> None:
        self.caption = caption
        self.shapes: list[Path | Dot] = []
        self.labels: list[Label] = []

    def path(self, points: Iterable[complex], style: Style) -> None:
        self.shapes.append(Path(tuple(points), style))

    def dot(self, at: complex, radius: float, style: Style) -> None:
        self.shapes.append(Dot(at, radius, style))

    def arrow(self, tail: complex, head: complex, style: Style) -> None:
        back = 3.5 * (tail - head) / abs(tail - head)
        self.path((tail, head, head + back * (1 + 0.45j), head, head + back * (1 - 0.45j)), style)

    def label(self, at: complex, text: str, away: complex = 0j, colour: str = INK) -> None:
        """Just beyond a point, in a direction. One that would lie on another is moved further, or left out."""
        label = Label(at, text, colour)
        half, unit = label.half, away / (abs(away) or 1.0)
        step = unit * (abs(unit.real) * half.real + abs(unit.imag) * half.imag + 1.5)
        for centre in (at + step, at + step + LETTER * 1.2 * unit):
            gaps = ((centre - other.at, half + other.half) for other in self.labels)
            if all(abs(gap.real) > least.real or abs(gap.imag) > least.imag for gap, least in gaps):
                self.labels.append(label._replace(at=centre))
                return

    def bounds(self) -> tuple[complex, complex]:
        """Its lower left and upper right corners."""
        points = [point for shape in self.shapes for point in (shape.points if isinstance(shape, Path) else [shape.at])]
        points += [label.at + side * label.half for label in self.labels for side in (-1, 1)]
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return complex(min(xs) - _MARGIN, min(ys) - _MARGIN), complex(max(xs) + _MARGIN, max(ys) + _MARGIN)

    def svg(self) -> str:
        low, high = self.bounds()

        def place(point: complex) -> tuple[str, str]:
            return f"{point.real - low.real:.1f}", f"{high.imag - point.imag:.1f}"

        parts = []
        for shape in self.shapes:
            stroke, width, fill, dashed = shape.style
            style = f'stroke="{stroke}" stroke-width="{width}" fill="{fill}"' + ' stroke-dasharray="3 2"' * dashed
            if isinstance(shape, Path):
                parts.append(f'<path {style} d="M{"L".join(" ".join(place(point)) for point in shape.points)}"/>')
            else:
                parts.append('<circle {} cx="{}" cy="{}" r="{}"/>'.format(style, *place(shape.at), shape.radius))
        for at, text, colour in self.labels:
            x, y = place(at - 0.32j * LETTER)
            parts.append(f'<text x="{x}" y="{y}" fill="{colour}" text-anchor="middle">{escape(text)}</text>')
        size = high - low
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size.real:.0f} {size.imag:.0f}" role="img" '
            f'font-family="Libertinus Serif, serif" font-size="{LETTER + 0.5}" stroke-linejoin="round" '
            f'stroke-linecap="round">{"".join(parts)}</svg>'
        )
