"""Drawing in SVG that stands alone, so that a browser and the PDF show the same."""

from collections.abc import Sequence
from html import escape

from steelcli.model.section import Pair
from steelcli.reports.note.blocks import Figure

MM_PER_UNIT = 0.31
_INK, _RED, _BLUE, _GREEN = "#1c2128", "#cf222e", "#0969da", "#1a7f37"
STYLES = {
    "thin": f'fill="none" stroke="{_INK}" stroke-width=".6"',
    "steel": f'fill="#c9d1d9" fill-rule="evenodd" stroke="{_INK}" stroke-width=".6"',
    "axis": 'fill="none" stroke="#8c959f" stroke-width=".6" stroke-dasharray="6 2 1 2"',
    "load": f'fill="none" stroke="{_RED}" stroke-width=".9"',
    "spread": f'fill="#fdeeef" stroke="{_RED}" stroke-width=".6"',
    "diagram": f'fill="#deebfa" stroke="{_BLUE}" stroke-width=".9"',
    "hold": f'fill="{_GREEN}"',
    "held": f'fill="none" stroke="{_GREEN}" stroke-width="2.6" stroke-dasharray=".01 6" stroke-linecap="round"',
    "spring": f'fill="none" stroke="{_GREEN}" stroke-width=".9"',
    "hinge": f'fill="#fff" stroke="{_INK}" stroke-width=".6"',
    "over": f'fill="none" stroke="{_BLUE}" stroke-width="1.2"',
    "under": f'fill="none" stroke="{_BLUE}" stroke-width=".9" stroke-dasharray="4 3"',
}


class Canvas:
    """x runs to the right and y down. An upright one is turned a quarter: x runs up, y to the right."""

    def __init__(self, length: float, upright: bool = False) -> None:
        self.length, self.upright = length, upright
        self._parts: dict[str, None] = {}

    def _placed(self, x: float, y: float) -> Pair:
        return (y, self.length - x) if self.upright else (x, y)

    def _steps(self, points: Sequence[Pair]) -> str:
        return "M" + "L".join("{:.1f} {:.1f}".format(*self._placed(x, y)) for x, y in points)

    def line(self, points: Sequence[Pair], style: str = "thin") -> None:
        self._parts[f'<path {STYLES[style]} d="{self._steps(points)}"/>'] = None

    def area(self, style: str, *outlines: Sequence[Pair]) -> None:
        self._parts[f'<path {STYLES[style]} d="{"".join(self._steps(each) + "Z" for each in outlines)}"/>'] = None

    def dot(self, x: float, y: float, radius: float, style: str) -> None:
        across, down = self._placed(x, y)
        self._parts[f'<circle {STYLES[style]} cx="{across:.1f}" cy="{down:.1f}" r="{radius}"/>'] = None

    def arrow(self, tail: Pair, head: Pair) -> None:
        (x, y), run, rise = head, head[0] - tail[0], head[1] - tail[1]
        scale = 2 / (abs(complex(run, rise)) or 1.0)
        u, v = run * scale, rise * scale
        self.line([tail, head, (x - 2 * u - v, y - 2 * v + u), head, (x - 2 * u + v, y - 2 * v - u)], "load")

    def text(self, x: float, y: float, text: str, along: bool = True, anchor: str = "middle") -> None:
        """Centred on the point. On an upright canvas it reads upwards, or level if it is not `along`."""
        across, down = self._placed(x, y)
        place = f"translate({across:.1f} {down:.1f}) rotate({-90 * (self.upright and along)})"
        self._parts[f'<text transform="{place}" y="2.6" text-anchor="{anchor}">{escape(text)}</text>'] = None

    def figure(self, depth: float, caption: str = "", widest: float = 180.0) -> Figure:
        width, height = (depth, self.length) if self.upright else (self.length, depth)
        start = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" role="img" '
            'font-family="Libertinus Serif, serif" font-size="8.5" stroke-linejoin="round">'
        )
        return Figure(f"{start}{''.join(self._parts)}</svg>", min(widest, width * MM_PER_UNIT), caption)
