"""Pictures of a structure as its file describes it: the model, and each load."""

from cmath import rect
from math import pi

from steelcli.model.phrase import say
from steelcli.model.structure import Concentrated, Framed, NodeLoad, Spread, StructureLoad, Warming
from steelcli.reports.frames.picture import AMBER, BLUE, GREEN, LETTER, RED, Picture, Style
from steelcli.reports.frames.scene import FEW, Scene
from steelcli.reports.language import Language, visible

_HOLD, _LOAD, _SPREAD = Style(GREEN, 0.3, GREEN), Style(RED, 0.8), Style(RED, 0.4, "#fdeeef")
_ASIDE = {"top": (2.6,), "bottom": (-2.6,), "centre": (0.0,), "section": (2.6, -2.6)}


def _depths(scene: Scene, picture: Picture, framed: Framed) -> None:
    """The outline of a section that varies, to scale."""
    if variation := framed.member.variation:
        sections = [(x, variation.elastic(x, x == framed.member.length)) for x in variation.knots]
        up = scene.scale * scene.top(framed)
        outline = [scene.at(framed, x) + up * each.top for x, each in sections]
        outline += [scene.at(framed, x) + up * each.bottom for x, each in reversed(sections)]
        picture.path([*outline, outline[0]], Style(width=0.4, fill="#e4e8ec"))


def _restraints(scene: Scene, picture: Picture, framed: Framed) -> None:
    member, top = framed.member, scene.top(framed)
    held = [*member.restraints, *((spring.at, spring.level) for spring in member.springs)]
    for at, holds in (*held, *[(None, "section")] * member.ltb.prevented):
        for aside in _ASIDE[holds]:
            if at is None:
                picture.path(
                    [scene.at(framed, x) + aside * top for x in (0, member.length)], Style(GREEN, 0.8, dashed=True)
                )
            else:
                picture.dot(scene.at(framed, at) + aside * top, 1.2, _HOLD)


def model(scene: Scene, language: Language) -> Picture:
    picture = Picture(language.text(say("The model: green holds it out of the plane, and open dots are pins")))
    structure = scene.structure
    for framed in structure.members:
        _depths(scene, picture, framed)
    scene.frame(picture)
    for framed in structure.members:
        _restraints(scene, picture, framed)
    scene.pins(picture)
    for name, at in scene.nodes.items():
        picture.dot(at, *((2.2, _HOLD) if name in structure.held else (1.3, Style(fill="#1c2128"))))
        if scene.roomy:
            away = scene.clear_of_bars(name)
            picture.label(at + (7 if name in structure.supports else 3) * away, visible(name), away, BLUE)
    if scene.roomy:
        _sections(scene, picture, language)
    return picture


def _sections(scene: Scene, picture: Picture, language: Language) -> None:
    """Among many members, each has a number, and the names stand below."""
    members = scene.structure.members
    names = [visible(language.section(framed.member.section.name)) for framed in members]
    numbers = {name: str(rank) for rank, name in enumerate(dict.fromkeys(names), 1)} if len(members) > FEW else {}
    for framed, name in zip(members, names, strict=True):
        away = scene.outward(framed)
        picture.label(scene.beside(framed) + (1.0 if numbers else 3.5) * away, numbers.get(name, name), away)
    key, low = [f"{number}: {name}" for name, number in numbers.items()], picture.bounds()[0].imag
    across = 4 if scene.wide else 2
    for row, first in enumerate(range(0, len(key), across)):
        picture.label(complex(scene.centre.real, low - 1.3 * LETTER * row), " · ".join(key[first : first + across]))


def _spread(scene: Scene, picture: Picture, act: Spread, height: float, lifted: dict[int, float], said: str) -> None:
    """`height` is that of a unit load, and `lifted` how far the loads already drawn stand off each member."""
    framed = scene.structure.members[act.member]
    way, along = complex(*act.direction) * (1 if act.at_start + act.at_end > 0 else -1), scene.along(framed)
    # A load stands outside the frame, whether it pushes or pulls.
    axial, outward = abs((way / along).imag) < 0.1, scene.outward(framed)
    off = outward if axial else way if (way / outward).real > 0 else -way
    gap = lifted.get(act.member, 2.5)
    sizes = [max(abs(each) * height, 5.0 * bool(each)) for each in (act.at_start, act.at_end)]
    first, last = (scene.at(framed, x) + gap * off for x in (act.start, act.end))
    count = max(2, round(abs(last - first) / 13))
    if not axial:
        picture.path([first, first + sizes[0] * off, last + sizes[1] * off, last, first], _SPREAD)
    for share in (step / count for step in range(count + 1)):
        foot, size = first + share * (last - first), sizes[0] + share * (sizes[1] - sizes[0])
        if axial:
            picture.arrow(foot - 4 * way, foot + 4 * way, _LOAD)
        elif size >= 4.5:
            picture.arrow(*((foot, foot + size * off) if off == way else (foot + size * off, foot)), _LOAD)
    lifted[act.member] = gap + (3.0 if axial else max(sizes)) + 1.5
    picture.label((first + last) / 2 + (3.0 if axial else max(sizes)) * off, said, off, RED)


def _point(picture: Picture, at: complex, act: NodeLoad | Concentrated, gap: float, language: Language) -> None:
    for force in (complex(act.force[0], 0), complex(0, act.force[1])):
        if abs(force) > 1e-6:
            way = force / abs(force)
            picture.arrow(at - (gap + 17) * way, at - 2 * way, Style(RED, 1.1))
            picture.label(at - (gap + 17) * way, language.quantity(abs(force), "kN", 3), -way, RED)
    if act.moment:
        arc = [at + rect(8, pi * (0.5 + (0.7 - 0.1 * step) * (1 if act.moment > 0 else -1))) for step in range(15)]
        picture.path(arc, _LOAD)
        picture.arrow(arc[-3], arc[-1], _LOAD)
        picture.label(at + 6 + 6j, language.quantity(abs(act.moment), "kNm", 3), 1 + 1j, RED)


def load(scene: Scene, given: StructureLoad, language: Language) -> Picture:
    name = visible(given.case.name)
    picture = Picture(
        language.text(say("Load {0}, with the own weight", name) if given.case.self_weight else say("Load {0}", name))
    )
    lines = [act for act in given.acts if isinstance(act, Spread) and (act.at_start or act.at_end)]
    height = 0.7 * scene.reach / max((max(abs(act.at_start), abs(act.at_end)) for act in lines), default=1.0)
    lifted: dict[int, float] = {}
    for act in lines:
        sizes = dict.fromkeys(language.number(abs(each), 3) for each in (act.at_start, act.at_end))
        _spread(scene, picture, act, height, lifted, f"{' – '.join(sizes)} kN/m")
    scene.frame(picture)
    for each in given.acts:
        if isinstance(each, NodeLoad):
            _point(picture, scene.nodes[each.node], each, 0.0, language)
        elif isinstance(each, Concentrated):
            _point(
                picture,
                scene.at(scene.structure.members[each.member], each.at),
                each,
                lifted.get(each.member, 0.0),
                language,
            )
        elif isinstance(each, Warming):
            framed = scene.structure.members[each.member]
            scene.line(picture, framed, Style(AMBER, 2.4))
            middle = scene.at(framed, framed.member.length / 2)
            picture.label(
                middle, f"{'+' * (each.degrees > 0)}{language.number(each.degrees)} K", scene.outward(framed), AMBER
            )
    return picture
