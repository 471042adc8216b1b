"""Charts, as SVG or PNG."""

import io
import warnings
from collections.abc import Callable, Sequence
from itertools import pairwise
from math import isfinite
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelcli.model.phrase import say
from steelcli.model.studies import Curve, Plot
from steelcli.reports.language import Language, visible

_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#8c6d00")  # apart for colour-blind readers too
_STYLE: dict[Any, Any] = {"text.parse_math": False, "svg.hashsalt": "steelcli", "svg.fonttype": "none", "font.size": 9}
_MARKERS = "osD^v"
_DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))


def _is_drawn(curve: Curve) -> bool:
    return any(isfinite(sum((*first, *second))) and first != second for first, second in pairwise(curve.points))


def _draw(axes: Axes, plot: Plot, language: Language) -> None:
    moment = (say("major moment, kNm"), say("minor moment, kNm"))[plot.axis]
    title, x_label, y_label, per_x, per_y = {
        "compression": (say("Resistance in compression alone"), say("length, m"), say("compression, kN"), 1e3, 1e3),
        "bending": (say("Resistance in bending, with its shear"), say("length, m"), moment, 1e3, 1e6),
        "interaction": (say("Axial force with bending"), moment, say("compression, kN"), 1e6, 1e3),
    }[plot.kind]
    shared = all(curve.design == plot.curves[0].design for curve in plot.curves)
    for index, curve in enumerate(plot.curves):
        colour = _COLOURS[index % len(_COLOURS)]
        xs, ys = [x / per_x for x, _ in curve.points], [y / per_y for _, y in curve.points]
        if _is_drawn(curve):
            axes.plot(xs, ys, color=colour, linestyle=_DASHES[index % len(_DASHES)], linewidth=1.8, label=curve.code)
        if not shared or index == len(plot.curves) - 1:
            xs, ys = [x / per_x for x, _ in curve.design], [y / per_y for _, y in curve.design]
            marker = "o" if shared else _MARKERS[index % len(_MARKERS)]
            axes.plot(
                xs,
                ys,
                marker,
                color="black" if shared else colour,
                fillstyle="full" if shared else "none",
                clip_on=False,
            )
    axes.plot(
        [], [], "o", color="black", fillstyle="full" if shared else "none", label=language.text(say("design forces"))
    )
    shape = (
        f"\n{language.text(say('moment diagram of {0}', visible(language.combination(plot.combination))))}"
        if plot.combination
        else "\n"
    )
    title = say("{0}, without torsion", title) if plot.twisted else title
    axes.set_title(language.text(title) + shape, fontsize=10)
    axes.set(xlabel=language.text(x_label), ylabel=language.text(y_label))
    if missing := tuple(curve.code for curve in plot.curves if not _is_drawn(curve)):
        said = language.text(say("No curve, as it is not verified: {0:list}", missing))
        axes.text(0.02, 0.02, said, transform=axes.transAxes, fontsize=8, color="#9a6700")
    axes.set_xlim(left=0)
    if all(y >= 0 for curve in plot.curves for _, y in (*curve.points, *curve.design) if y == y):
        axes.set_ylim(bottom=0)
    axes.grid(color="#dddddd", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False, fontsize=8)


def saved(drawn: Callable[[], Figure], kind: str) -> bytes:
    """`kind` is svg or png."""
    stream = io.BytesIO()
    with matplotlib.rc_context():
        matplotlib.rcdefaults()  # whatever the user's matplotlibrc says
        matplotlib.rcParams.update(_STYLE)
        figure = drawn()
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph")  # a name in a script that the font lacks
            figure.savefig(
                stream, format=kind, dpi=130, metadata={"Date": None} if kind == "svg" else {"Software": None}
            )
    return stream.getvalue()


def render(title: str, plots: Sequence[Plot], kind: str, language: Language) -> bytes:
    def sheet() -> Figure:
        figure = Figure(figsize=(4.4 * len(plots) + 0.6, 4.2), layout="constrained")
        figure.suptitle(visible(title), fontweight="bold")
        for index, plot in enumerate(plots, 1):
            _draw(figure.add_subplot(1, len(plots), index), plot, language)
        return figure

    return saved(sheet, kind)
