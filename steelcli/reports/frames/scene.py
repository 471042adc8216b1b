"""A structure at the scale of its pictures: where its points fall, and its members and supports."""

from cmath import phase, rect
from itertools import pairwise
from math import inf, pi
from statistics import median

from steelcli.model.section import Pair
from steelcli.model.structure import Base, Framed, Structure
from steelcli.reports.frames.picture import GREY, INK, Picture, Style

HALF_PAGE, WHOLE_PAGE = 215.0, 480.0  # the width of the structure itself
FEW = 8  # members
_TALLEST = 420.0
_THIN, _STEEL, OPEN = Style(), Style(fill="#c9d1d9"), Style(fill="#ffffff")


class Scene:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        xs, ys = ([place[axis] for place in structure.nodes.values()] for axis in (0, 1))
        width, height = max(xs) - min(xs), max(ys) - min(ys)
        self.wide = len(structure.members) > FEW and width > 1.2 * height
        tallest = _TALLEST if len(structure.members) > FEW else 0.7 * HALF_PAGE
        self.scale = 1 / max(width / (WHOLE_PAGE if self.wide else HALF_PAGE), height / tallest)
        self.nodes = {name: self.scale * complex(*place) for name, place in structure.nodes.items()}
        self.centre = self.scale * complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
        usual = self.scale * median(each.member.length / (len(each.nodes) - 1) for each in structure.members)
        self.reach = min(22.0, 0.35 * usual)  # of a diagram, or of a deflection
        self.roomy = usual > 25  # enough for a text on each bar

    def along(self, framed: Framed) -> complex:
        chord = self.nodes[framed.nodes[-1]] - self.nodes[framed.nodes[0]]
        return chord / abs(chord)

    def top(self, framed: Framed) -> complex:
        return self.along(framed) * 1j * framed.side

    def outward(self, framed: Framed) -> complex:
        """Its top; or without one, its side that is further from the middle."""
        top, middle = self.top(framed), self.at(framed, framed.member.length / 2)
        return top if framed.has_top or (middle - self.centre).real * top.real >= 0 else -top

    def at(self, framed: Framed, x: float, moved: Pair = (0.0, 0.0)) -> complex:
        return self.nodes[framed.nodes[0]] + self.scale * x * self.along(framed) + complex(*moved)

    def beside(self, framed: Framed) -> complex:
        """Where its text stands: away from its nodes, and from the bar that crosses a tie."""
        middle = framed.member.length / 2
        start, end = min(pairwise(framed.at), key=lambda bar: abs(sum(bar) / 2 - middle))
        return self.at(framed, start + (end - start) * (0.3 if framed.tension_only else 0.5))

    def clear_of_bars(self, node: str) -> complex:
        """The middle of the widest angle that the node's bars and its support leave."""
        at, ways = self.nodes[node], [-pi / 2] * (node in self.structure.supports)
        for framed in self.structure.members:
            for pair in (pair for pair in pairwise(framed.nodes) if node in pair):
                ways.append(phase(self.nodes[pair[pair[0] == node]] - at))
        first, last = max(pairwise([*sorted(ways), min(ways) + 2 * pi]), key=lambda gap: round(gap[1] - gap[0], 3))
        return rect(1, (first + last) / 2)

    def _support(self, picture: Picture, name: str, base: Base) -> None:
        at, others = self.nodes[name], [each for each in self.structure.members if name in each.nodes]
        inward = sum(self.at(each, each.member.length / 2) - at for each in others)
        sideways = not base.up or (base.rotation == inf and abs(inward.real) > 2 * abs(inward.imag))
        out = (-1 if inward.real > 0 else 1) + 0j if sideways else -1j

        def placed(*points: complex) -> list[complex]:
            return [at + out * point for point in points]

        if base.rotation == inf:
            picture.path(placed(-6j, 6j, 3.5 + 6j, 3.5 - 6j, -6j), _STEEL)
            return
        picture.path(placed(0, 7 + 4.5j, 7 - 4.5j, 0), OPEN)
        ground = 7 if base.right and base.up else 9.5
        picture.path(placed(ground - 7j, ground + 7j), _THIN)
        if base.rotation:
            picture.path([at + (1.5 + step / 4) * 1j ** (step / 3) for step in range(19)], _THIN)

    def supports(self, picture: Picture) -> None:
        for name, base in self.structure.supports.items():
            self._support(picture, name, base)

    def line(self, picture: Picture, framed: Framed, style: Style) -> None:
        ends = self.nodes[framed.nodes[0]], self.nodes[framed.nodes[-1]]
        picture.path(ends, style._replace(dashed=framed.tension_only, width=style.width / (1 + framed.tension_only)))

    def frame(self, picture: Picture, faint: bool = False) -> None:
        for framed in self.structure.members:
            self.line(picture, framed, Style(GREY if faint else INK, 1.2))
        self.supports(picture)

    def pins(self, picture: Picture) -> None:
        for framed in self.structure.members:
            inset = min(5.0, self.scale * framed.member.length / 6) * self.along(framed)
            for node, pinned, inward in ((0, framed.pins[0], inset), (-1, framed.pins[1], -inset)):
                if pinned:
                    picture.dot(self.nodes[framed.nodes[node]] + inward, 1.5, OPEN)
