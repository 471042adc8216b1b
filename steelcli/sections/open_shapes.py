"""I-sections, channels, tees and angles. Impossible dimensions raise Refusal."""

from functools import lru_cache
from math import sqrt
from typing import NamedTuple

from steelcli.model.member import Strip
from steelcli.model.result import Refusal
from steelcli.model.section import Flange, Plate, Section
from steelcli.sections.geometry import Corner, integral, moments, rounded
from steelcli.sections.properties import Drawing, finish
from steelcli.sections.torsion import corner_junction, free_edge, i_junction, tapered_plate, tee_junction


class Rolled(NamedTuple):
    """A rolled profile's dimensions, under the names of the catalogues' columns."""

    h: float
    b: float
    tw: float
    tf: float
    r: float
    r2: float = 0.0
    r3: float = 0.0
    slope_pct: float = 0.0
    web_slope_pct: float = 0.0
    tf_at: float = 0.0

    def flange_at(self, from_tip: float) -> float:
        return self.tf + (from_tip - self.tf_at) * self.slope_pct / 100

    def listed(self) -> dict[str, float]:
        return {name: value for name, value in self._asdict().items() if value}


def _require_room(name: str, *flat_widths: float) -> None:
    if min(flat_widths) <= 0:
        raise Refusal(f"the plates and fillets of {name} do not fit in its depth and width: check each dimension")


def _outstands(b: float, t: float, z: float, root: float) -> tuple[Plate, ...]:
    """The two halves of a flange centred on its web."""
    return tuple(Plate("flange", True, t, b / 2 - root, (s * root, z), (s * b / 2, z), b / 2) for s in (1, -1))


def _flipped(corners: list[Corner]) -> list[Corner]:
    return [(y, -z, r) for y, z, r in reversed(corners)]


def _mirrored(corners: list[Corner]) -> list[Corner]:
    return [(-y, z, r) for y, z, r in reversed(corners)]


def rolled_i(name: str, size: Rolled) -> Section:
    h, b, tw, tf, r = size[:5]
    tip, root = size.flange_at(0), size.flange_at((b - tw) / 2)
    c, hw, z = h - 2 * root - 2 * r, h - 2 * tf, (h - tf) / 2
    _require_room(name, c, b - tw - 2 * r, tip)
    quarter = [(tw / 2, h / 2 - root, r), (b / 2, h / 2 - tip, size.r2), (b / 2, h / 2, 0.0)]
    half = _flipped(quarter) + quarter
    outline = (rounded(half + _mirrored(half)),)
    web = Plate("web", False, tw, c, (0, c / 2), (0, -c / 2), hw)
    half_flange = tapered_plate((b - tw) / 2, tip, root) + tw * tf**3 / 6 - free_edge(tf)
    junction = i_junction(tw, size.flange_at((b - tw) / 2 - r), r)
    drawing = Drawing(
        "I",
        "rolled",
        size.listed(),
        max(tf, tw),
        outline,
        It=4 * half_flange + hw * tw**3 / 3 + 2 * junction,
        Iw=integral(outline, 2, 2) if size.slope_pct else tf * b**3 * z**2 / 6,
        plates=(web, *_outstands(b, tf, z, tw / 2 + r), *_outstands(b, tf, -z, tw / 2 + r)),
        shear_plates=(hw * tw, 2 * b * tf),
        Av=(moments(outline)[0] - 2 * b * tf + (tw + 2 * r) * tf, 2 * b * tf),
        shear_peak=(1.0, 1.5),
        flanges=(Flange(b, tf, z), Flange(b, tf, -z)),
        webs=1,
        hw=hw,
        tw=tw,
    )
    return finish(name, drawing)


@lru_cache(maxsize=1024)
def welded_i(web: Strip, top: Strip, bottom: Strip, weld: float | None = None) -> Section:
    (hw, tw), (b1, t1), (b2, t2) = web, top, bottom
    equal = top == bottom
    name = f"I {hw:g}x{tw:g} + " + (f"2x{b1:g}x{t1:g}" if equal else f"{b1:g}x{t1:g} + {b2:g}x{t2:g}")
    _require_room(name, b1 - tw, b2 - tw)
    z, z1, z2 = hw / 2, (hw + t1) / 2, -(hw + t2) / 2
    points = [(b2, -z - t2), (b2, -z), (tw, -z), (tw, z), (b1, z), (b1, z + t1)]
    half = [(width / 2, level, 0.0) for width, level in points]
    I1, I2 = t1 * b1**3 / 12, t2 * b2**3 / 12
    flanges = {"b": b1, "tf": t1} if equal else {"b_top": b1, "tf_top": t1, "b_bottom": b2, "tf_bottom": t2}
    plate = Plate("web", False, tw, hw, (0, z), (0, -z), hw)
    drawing = Drawing(
        "I",
        "welded",
        {"h": hw + t1 + t2, "hw": hw, "tw": tw, **flanges},
        max(tw, t1, t2),
        (rounded(half + _mirrored(half)),),
        It=(b1 * t1**3 + b2 * t2**3 + hw * tw**3) / 3,
        Iw=I1 * I2 / (I1 + I2) * (z1 - z2) ** 2,
        shear_centre=(0.0, (I1 * z1 + I2 * z2) / (I1 + I2)),
        plates=(plate, *_outstands(b1, t1, z1, tw / 2), *_outstands(b2, t2, z2, tw / 2)),
        symmetric=(equal, True),
        shear_plates=(hw * tw, b1 * t1 + b2 * t2),
        shear_peak=(1.0, 1.5),
        flanges=(Flange(b1, t1, z1), Flange(b2, t2, z2)),
        webs=1,
        hw=hw,
        tw=tw,
        weld=weld,
    )
    return finish(name, drawing)


def channel(name: str, size: Rolled) -> Section:
    """Drawn with y = 0 on the web's mid-plane, and the toes towards +y."""
    h, b, tw, tf, r = size[:5]
    tip, root = size.flange_at(0), size.flange_at(b - tw)
    c, hw, z, toe = h - 2 * root - 2 * r, h - 2 * tf, (h - tf) / 2, b - tw / 2
    _require_room(name, c, b - tw - r, tip)
    half = [(tw / 2, h / 2 - root, r), (toe, h / 2 - tip, size.r2), (toe, h / 2, 0.0), (-tw / 2, h / 2, 0.0)]
    outline = (rounded(_flipped(half) + half),)
    A, _, _, _, Iy, _ = moments(outline)
    # About the middle of the web, the sectorial coordinate of a thin channel is y·z.
    e = integral(outline, 1, 2) / Iy
    flange = tapered_plate(b - tw, tip, root) + tw * root**3 / 3 - free_edge(tip) - free_edge(root)
    flanges = tuple(Plate("flange", True, tf, b - tw - r, (tw / 2 + r, s * z), (toe, s * z), b) for s in (1, -1))
    drawing = Drawing(
        "channel",
        "rolled",
        size.listed(),
        max(tf, tw),
        outline,
        It=2 * (flange + corner_junction(tw, root, r)) + (h - 2 * root) * tw**3 / 3,
        Iw=integral(outline, 2, 2) - e**2 * Iy,
        shear_centre=(-e, 0.0),
        plates=(Plate("web", False, tw, c, (0, c / 2), (0, -c / 2), hw), *flanges),
        symmetric=(True, False),
        shear_plates=(hw * tw, 2 * b * tf),
        Av=(A - 2 * b * tf + (tw + r) * tf, 2 * b * tf),
        shear_peak=(1.0, 1.5),
        flanges=(Flange(b, tf, z), Flange(b, tf, -z)),
        webs=1,
        hw=hw,
        tw=tw,
        seek_principal=True,
    )
    return finish(name, drawing)


def tee(name: str, size: Rolled) -> Section:
    """Drawn with its flange on top, at z = 0."""
    h, b, tw, tf, r = size[:5]
    tip, root = size.flange_at(0), size.flange_at((b - tw) / 2)
    stem_tip, stem_root = (tw + (at - h / 2) * size.web_slope_pct / 50 for at in (0, h - root))
    _require_room(name, h - root - r, b - stem_root - 2 * r, tip, stem_tip)
    half = [(stem_tip / 2, -h, size.r3), (stem_root / 2, -root, r), (b / 2, -tip, size.r2), (b / 2, 0.0, 0.0)]
    outline = (rounded(half + _mirrored(half)),)
    flange = 2 * tapered_plate((b - tw) / 2, tip, root) + tw * root**3 / 3 - 2 * free_edge(tip)
    stem = tapered_plate(h - root, stem_tip, stem_root) - free_edge(stem_tip)
    plate = Plate("web", True, tw, h - tf - r, (0, -tf - r), (0, -h), h)
    drawing = Drawing(
        "tee",
        "rolled",
        size.listed(),
        max(tf, tw),
        outline,
        It=flange + stem + tee_junction(stem_root, root, r),
        Iw=(b * tf) ** 3 / 144 + ((h - tf / 2) * tw) ** 3 / 36,
        shear_centre=(0.0, -tf / 2),
        plates=(plate, *_outstands(b, tf, -tf / 2, tw / 2 + r)),
        symmetric=(False, True),
        shear_plates=((h - tf) * tw, b * tf),
        Av=(moments(outline)[0] - b * tf + (tw + 2 * r) * tf / 2, b * tf),
        tw=tw,
        seek_principal=True,
    )
    return finish(name, drawing)


def angle(name: str, h: float, b: float, t: float, r: float, r2: float) -> Section:
    """Drawn with its heel at the origin, the long leg along z and the short one along y."""
    h, b = max(h, b), min(h, b)
    _require_room(name, b - t - r)
    corners: list[Corner] = [(0, 0, 0), (b, 0, 0), (b, t, r2), (t, t, r), (t, h, r2), (0, h, 0)]
    long_leg = Plate("leg", True, t, h, (t / 2, 0), (t / 2, h), h)
    short_leg = Plate("leg", True, t, b, (0, t / 2), (b, t / 2), b)
    # Shear along both principal axes at once loads one leg by at most √2 times either.
    shear_area = b * t / sqrt(2)
    drawing = Drawing(
        "angle",
        "rolled",
        {"h": h, "b": b, "t": t, "r": r, "r2": r2},
        t,
        (rounded(corners),),
        It=(h + b - t) * t**3 / 3 + corner_junction(t, t, r) - 3 * free_edge(t),
        Iw=((h - t / 2) ** 3 + (b - t / 2) ** 3) * t**3 / 36,
        shear_centre=(t / 2, t / 2),
        plates=(long_leg, short_leg),
        symmetric=(h == b, False),
        shear_plates=(shear_area, shear_area),
        seek_principal=True,
    )
    return finish(name, drawing)
