"""Tubes, welded boxes and solid bars. Impossible dimensions raise Refusal."""

from functools import lru_cache
from math import pi

from steelcli.model.member import Strip
from steelcli.model.result import Refusal
from steelcli.model.section import Flange, Plate, Process, Section
from steelcli.sections.geometry import circle, rectangle, void
from steelcli.sections.properties import Drawing, finish
from steelcli.sections.torsion import solid_rectangle


def _require_void(name: str, clear: float) -> None:
    if clear <= 0:
        raise Refusal(f"the walls of {name} are too thick for its size: give the outer size first, then the wall")


def _walls(h: float, b: float, tw: float, tf: float, web: float, flange: float) -> tuple[Plate, ...]:
    """The four walls of a box, whose flat widths are `web` and `flange`."""
    y, z = (b - tw) / 2, (h - tf) / 2
    webs = (Plate("web", False, tw, web, (s * y, web / 2), (s * y, -web / 2), h - 2 * tf) for s in (1, -1))
    flanges = (
        Plate("flange", False, tf, flange, (flange / 2, s * z), (-flange / 2, s * z), b - 2 * tw) for s in (1, -1)
    )
    return (*webs, *flanges)


def circular_tube(name: str, d: float, t: float, process: Process) -> Section:
    _require_void(name, d - 2 * t)
    shear_area = 2 * (d - t) * t
    drawing = Drawing(
        "CHS",
        process,
        {"d": d, "t": t},
        t,
        (circle(d), void(circle(d - 2 * t))),
        It=pi * (d**4 - (d - 2 * t) ** 4) / 32,
        shear_plates=(shear_area, shear_area),
        shear_peak=(4 / pi, 4 / pi),
    )
    return finish(name, drawing)


def corner_radii(t: float, process: Process) -> tuple[float, float]:
    """Outside and inside, as EN 10210-2 and EN 10219-2 take them for properties."""
    if process == "hot":
        return 1.5 * t, t
    outside = t * (2 if t <= 6 else 2.5 if t <= 10 else 3)
    return outside, outside - t


def rectangular_tube(name: str, h: float, b: float, t: float, process: Process) -> Section:
    h, b = max(h, b), min(h, b)
    _require_void(name, b - 4 * t + 1e-9)
    outside, inside = corner_radii(t, process)
    outside, inside = min(outside, b / 2), min(inside, b / 2 - t)
    mean = (outside + inside) / 2
    perimeter = 2 * (h + b - 2 * t) - 2 * mean * (4 - pi)
    enclosed = (h - t) * (b - t) - mean**2 * (4 - pi)
    A = 2 * t * (h + b - 2 * t) - (4 - pi) * (outside**2 - inside**2)
    drawing = Drawing(
        "RHS",
        process,
        {"h": h, "b": b, "t": t, "r": outside},
        t,
        (rectangle(b, h, outside), void(rectangle(b - 2 * t, h - 2 * t, inside))),
        It=perimeter * t**3 / 3 + 4 * enclosed**2 * t / perimeter,
        plates=_walls(h, b, t, t, h - 3 * t, b - 3 * t),
        shear_plates=(2 * (h - 2 * t) * t, 2 * (b - 2 * t) * t),
        Av=(A * h / (b + h), A * b / (b + h)),
        shear_peak=(1.0, 1.0),
        flanges=(Flange(b, t, (h - t) / 2), Flange(b, t, (t - h) / 2)),
        webs=2,
        hw=h - 2 * t,
        tw=t,
    )
    return finish(name, drawing)


@lru_cache(maxsize=1024)
def box(webs: Strip, flanges: Strip, weld: float | None = None) -> Section:
    """The webs stand between the flanges, flush with their edges."""
    (hw, tw), (b, tf) = webs, flanges
    name = f"box 2x{hw:g}x{tw:g} + 2x{b:g}x{tf:g}"
    _require_void(name, b - 2 * tw)
    h = hw + 2 * tf
    drawing = Drawing(
        "box",
        "welded",
        {"h": h, "b": b, "hw": hw, "tw": tw, "tf": tf},
        max(tw, tf),
        (rectangle(b, h), void(rectangle(b - 2 * tw, hw))),
        It=2 * ((h - tf) * (b - tw)) ** 2 / ((h - tf) / tw + (b - tw) / tf),
        plates=_walls(h, b, tw, tf, hw, b - 2 * tw),
        shear_plates=(2 * hw * tw, 2 * b * tf),
        shear_peak=(1.0, 1.5),
        flanges=(Flange(b, tf, (h - tf) / 2), Flange(b, tf, (tf - h) / 2)),
        webs=2,
        hw=hw,
        tw=tw,
        weld=weld,
    )
    return finish(name, drawing)


@lru_cache(maxsize=1024)
def flat(size: Strip) -> Section:
    """A flat bar on edge."""
    h, t = max(size), min(size)
    drawing = Drawing(
        "flat",
        "rolled",
        {"h": h, "t": t},
        t,
        (rectangle(t, h),),
        It=solid_rectangle(h, t),
        Iw=(h * t) ** 3 / 144 * (1 - t / h) ** 2,
        shear_plates=(h * t, h * t),
    )
    return finish(f"flat {h:g}x{t:g}", drawing)


@lru_cache(maxsize=1024)
def round_bar(d: float) -> Section:
    A = pi * d**2 / 4
    drawing = Drawing(
        "round", "rolled", {"d": d}, d, (circle(d),), It=A * d**2 / 8, shear_plates=(A, A), shear_peak=(4 / 3, 4 / 3)
    )
    return finish(f"round {d:g}", drawing)
