"""A structure's pictures on one sheet, as SVG or PNG."""

import textwrap

from matplotlib import path
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Patch, PathPatch

from steelcli.model.structure_result import Analysed
from steelcli.reports.charts import saved
from steelcli.reports.frames.picture import LETTER, Path, Picture
from steelcli.reports.frames.results import pictures
from steelcli.reports.frames.scene import Scene
from steelcli.reports.language import Language

_PER_INCH = 72.0  # so that a picture's unit is a point
_TITLE, _CAPTION, _GAP = 30.0, 26.0, 14.0
_SHEET = 1150.0


def _draw(axes: Axes, picture: Picture, shift: complex) -> None:
    for order, shape in enumerate(picture.shapes):
        stroke, width, fill, dashed = shape.style
        if isinstance(shape, Path):
            points = [((point + shift).real, (point + shift).imag) for point in shape.points]
            patch: Patch = PathPatch(path.Path(points), joinstyle="round")
        else:
            patch = Circle(((shape.at + shift).real, (shape.at + shift).imag), shape.radius)
        patch.set(edgecolor=stroke, facecolor=fill, linewidth=width, linestyle="--" if dashed else "-", zorder=order)
        axes.add_artist(patch)
    for at, text, colour in picture.labels:
        place = (at + shift).real, (at + shift).imag
        axes.text(*place, text, color=colour, size=LETTER - 0.5, ha="center", va="center", zorder=len(picture.shapes))


def render(title: str, analysed: Analysed, kind: str, language: Language) -> bytes:
    """`kind` is svg or png."""
    drawn = list(pictures(analysed, Scene(analysed.structure), language))
    corners = [corner for picture in drawn for corner in picture.bounds()]
    xs, ys = [corner.real for corner in corners], [corner.imag for corner in corners]
    width, height = max(max(xs) - min(xs), 220.0) + _GAP, max(ys) - min(ys) + _CAPTION + _GAP
    across = max(1, min(len(drawn), int(_SHEET // width)))
    size = across * width, -(-len(drawn) // across) * height + _TITLE

    def sheet() -> Figure:
        figure = Figure(figsize=(size[0] / _PER_INCH, size[1] / _PER_INCH))
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, size[0]), ylim=(-size[1], 0))
        axes.set_axis_off()
        axes.text(size[0] / 2, -_TITLE / 2, title, weight="bold", size=11, ha="center", va="center")
        for index, picture in enumerate(drawn):
            row, column = divmod(index, across)
            middle, top = (column + 0.5) * width, -_TITLE - row * height
            axes.text(middle, top - 4, textwrap.fill(picture.caption, int(width / 4.8)), size=8, ha="center", va="top")
            _draw(axes, picture, complex(middle - (max(xs) + min(xs)) / 2, top - _CAPTION - max(ys)))
        return figure

    return saved(sheet, kind)
