"""Tapered welded members, and haunches."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from steelcli.model.member import Strip
from steelcli.model.section import MAJOR, MINOR, Flange, Plate, Section
from steelcli.model.variation import Elastic, FlangeLine, Variation
from steelcli.sections.geometry import rectangle
from steelcli.sections.open_shapes import welded_i
from steelcli.sections.properties import Drawing, finish


class _Part(NamedTuple):
    """A piece of a section, with its own second moments."""

    A: float
    z: float
    Iy: float
    Iz: float
    It: float
    skew: float = 0.0  # ∫ z·(y² + z²) dA about its own centroid


def _plate(width: float, top: float, bottom: float) -> _Part:
    depth = top - bottom
    thin, wide = sorted((width, abs(depth)))
    A = width * depth
    return _Part(A, (top + bottom) / 2, A * depth**2 / 12, A * width**2 / 12, wide * thin**3 / 3)


def _elastic(parts: Sequence[_Part], flanges: Sequence[FlangeLine], top: float, bottom: float) -> Elastic:
    A = sum(part.A for part in parts)
    centroid = sum(part.A * part.z for part in parts) / A
    parts = [part._replace(z=part.z - centroid) for part in parts]
    Iy = sum(part.Iy + part.A * part.z**2 for part in parts)
    skew = sum(part.skew + part.z * (3 * part.Iy + part.Iz + part.A * part.z**2) for part in parts)
    shear_centre = sum(flange.I * flange.z for flange in flanges) / sum(flange.I for flange in flanges)
    Iz, It = sum(part.Iz for part in parts), sum(part.It for part in parts)
    wagner = 2 * (shear_centre - centroid) - skew / Iy
    return Elastic(A, (Iy, Iz), It, top, bottom, centroid, shear_centre, wagner, tuple(flanges))


@dataclass(frozen=True, eq=False)
class Taper(Variation):
    """A welded I-section whose web has these depths at equal steps. Heights are from the line that is straight."""

    length: float
    depths: tuple[float, ...]
    tw: float
    top: Strip
    bottom: Strip
    weld: float | None = None
    straight: str = "top"  # or centre, which is the web's; or bottom

    @cached_property
    def knots(self) -> tuple[float, ...]:  # type: ignore[override]
        steps = len(self.depths) - 1
        return (*(round(self.length * step / steps, 6) for step in range(steps)), self.length)

    def _web_depth(self, x: float) -> float:
        steps = len(self.depths) - 1
        step = min(int(x / self.length * steps), steps - 1)
        return self.depths[step] + (self.depths[step + 1] - self.depths[step]) * (x / self.length * steps - step)

    def elastic(self, x: float, before: bool = False) -> Elastic:
        hw, (b1, t1), (b2, t2) = self._web_depth(x), self.top, self.bottom
        high = {"top": 0.0, "centre": hw / 2, "bottom": hw}[self.straight]
        low = high - hw
        flanges = _plate(b1, high + t1, high), _plate(b2, low, low - t2)
        lines = [FlangeLine(flange.Iz, flange.z) for flange in flanges]
        return _elastic((*flanges, _plate(self.tw, high, low)), lines, high + t1, low - t2)

    def sections(self, x: float) -> tuple[Section, ...]:
        return (welded_i((round(self._web_depth(x), 3), self.tw), self.top, self.bottom, self.weld),)

    def stretched(self, k: float) -> "Taper":
        return replace(self, length=k * self.length)

    def deepest(self) -> Section:
        """Under the name of the whole."""
        section = welded_i((max(self.depths), self.tw), self.top, self.bottom, self.weld)
        depths = "/".join(f"{depth:g}" for depth in self.depths)
        return replace(section, name=section.name.replace(f"{max(self.depths):g}", depths, 1))


class Haunch(NamedTuple):
    """A tee under the member, `depth` deep at the member's end and tapering to nothing."""

    root: float
    tip: float
    depth: float
    cutting: Section  # that gives its web's thickness and its flange

    def depth_at(self, x: float) -> float:
        return self.depth * (x - self.tip) / (self.root - self.tip)


@lru_cache(maxsize=1024)
def _three_flanged(base: Section, cutting: Section, added: float) -> Section:
    """Without fillets. `hw` is the deeper of its two webs, which the middle flange holds apart."""
    (upper, middle), cut = base.flanges, cutting.flanges[1]
    under, hw = base.extent[MAJOR][0], added - cut.t
    lowest = Flange(cut.b, cut.t, under - added + cut.t / 2)
    web_centre = (upper.z - upper.t / 2 + middle.z + middle.t / 2) / 2
    rectangles = (upper, middle, lowest, Flange(base.tw, base.hw, web_centre), Flange(cutting.tw, hw, under - hw / 2))
    outline = tuple(tuple((y, z + each.z) for y, z in rectangle(each.b, each.t)) for each in rectangles)
    plates = [*base.plates, Plate("web", False, cutting.tw, hw, (0, under), (0, under - hw), hw)]
    plates += [
        plate._replace(root=(plate.root[0], lowest.z), tip=(plate.tip[0], lowest.z))
        for plate in cutting.plates
        if plate.name == "flange" and plate.root[1] < 0
    ]
    lines = [FlangeLine(each.t * each.b**3 / 12, each.z) for each in (upper, middle, lowest)]
    shear_centre = sum(line.I * line.z for line in lines) / sum(line.I for line in lines)
    drawing = Drawing(
        "I",
        "welded",
        {**base.dimensions, "h": base.h + added},
        max(base.thickness, cutting.thickness),
        outline,
        It=base.It + (cut.b * cut.t**3 + hw * cutting.tw**3) / 3,
        Iw=sum(line.I * (line.z - shear_centre) ** 2 for line in lines),
        shear_centre=(0.0, shear_centre),
        plates=tuple(plates),
        symmetric=(False, True),
        shear_plates=(base.hw * base.tw + hw * cutting.tw, sum(each.b * each.t for each in (upper, middle, lowest))),
        shear_peak=(1.0, 1.5),
        flanges=(upper, lowest),
        webs=1,
        hw=max(base.hw, hw),
        tw=min(base.tw, cutting.tw),
        weld=base.weld,
    )
    return finish(f"{base.name} + {added:.0f} mm", drawing)


@lru_cache(maxsize=1024)
def _haunched(base: Section, haunch: Haunch | None, x: float) -> Elastic:
    bottom, top = base.extent[MAJOR]
    skew = base.I[MAJOR] * (2 * base.shear_centre[1] - base.wagner)
    parts = [_Part(base.A, 0.0, base.I[MAJOR], base.I[MINOR], base.It, skew)]
    own = [flange.t * flange.b**3 / 12 for flange in base.flanges]
    share = min(1.0, base.I[MINOR] / sum(own))  # a tapered flange has less than its rectangle
    lines = [FlangeLine(share * I, flange.z) for I, flange in zip(own, base.flanges, strict=True)]
    if haunch:
        cut, under, bottom = haunch.cutting.flanges[1], bottom, bottom - haunch.depth_at(x)
        flange = _plate(cut.b, bottom + cut.t, bottom)
        parts += [flange, _plate(haunch.cutting.tw, under, bottom + cut.t)]
        lines.append(FlangeLine(flange.Iz, flange.z))
    return _elastic(parts, lines, top, bottom)


@dataclass(frozen=True, eq=False)
class Haunched(Variation):
    """An I-section with a haunch at one end or both. Heights are from its own centroid."""

    length: float
    base: Section
    haunches: tuple[Haunch, ...]

    @cached_property
    def knots(self) -> tuple[float, ...]:  # type: ignore[override]
        return tuple(sorted({0.0, self.length, *(haunch.tip for haunch in self.haunches)}))

    def _haunch_at(self, x: float, before: bool) -> Haunch | None:
        after = min(max((bisect_left if before else bisect_right)(self.knots, x), 1), len(self.knots) - 1)
        stretch = set(self.knots[after - 1 : after + 1])
        return next((haunch for haunch in self.haunches if {haunch.root, haunch.tip} == stretch), None)

    def elastic(self, x: float, before: bool = False) -> Elastic:
        haunch = self._haunch_at(x, before)
        return _haunched(self.base, haunch, float(x) if haunch else 0.0)

    def sections(self, x: float) -> tuple[Section, ...]:
        haunch = self._haunch_at(x, False)
        if not haunch or haunch.depth_at(x) < 1.5 * haunch.cutting.flanges[1].t:
            return (self.base,)
        return _three_flanged(self.base, haunch.cutting, round(haunch.depth_at(x), 3)), self.base

    def stretched(self, k: float) -> "Haunched":
        haunches = tuple(each._replace(root=k * each.root, tip=k * each.tip) for each in self.haunches)
        return Haunched(k * self.length, self.base, haunches)
