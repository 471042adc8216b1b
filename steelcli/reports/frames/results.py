"""Pictures of what the analysis of a structure finds, and the whole set of a structure's pictures."""

from collections.abc import Iterator, Sequence
from math import hypot

from steelcli.model.phrase import Phrase, say
from steelcli.model.section import Pair
from steelcli.model.structure_result import Analysed, FormedHinge, Moved, Rating
from steelcli.reports.frames import model
from steelcli.reports.frames.picture import AMBER, BLUE, GREEN, RED, Picture, Style
from steelcli.reports.frames.scene import OPEN, Scene
from steelcli.reports.language import Language, visible

_WORTH_A_FIGURE = 0.1  # of the largest value
_TONES = {"pass": GREEN, "fail": RED, "not-verified": AMBER, "error": AMBER}
_LIGHTLY_USED = "#54aeff"

Diagrams = Sequence[Sequence[Pair]]


def _largest(diagrams: Diagrams) -> float:
    return max((abs(value) for points in diagrams for _, value in points), default=0.0)


def _moments(scene: Scene, caption: str, diagrams: Diagrams, language: Language) -> Picture:
    picture, largest = Picture(caption), _largest(diagrams)
    peaks = []
    for framed, points in zip(scene.structure.members, diagrams, strict=True):
        if not points:
            continue
        stretched = -scene.top(framed) * scene.reach / largest
        outline = [scene.at(framed, x) + M * stretched for x, M in ((0.0, 0.0), *points, (points[-1][0], 0.0))]
        picture.path(outline, Style(BLUE, 0.7, "#deebfa"))
        extremes = {pick(points, key=lambda point: point[1]) for pick in (min, max)}
        peaks += [(abs(M), scene.at(framed, x), M * stretched) for x, M in extremes]
    scene.frame(picture)
    said: list[tuple[str, complex]] = []
    for size, at, away in sorted(peaks, key=lambda peak: -peak[0])[: 40 if scene.roomy else 4]:
        text = language.amount(size, "kNm", 3)
        if size > _WORTH_A_FIGURE * largest and not any(text == other and abs(at - near) < 15 for other, near in said):
            said.append((text, at))
            picture.label(at + away, text, away, BLUE)
    return picture


def _axial(scene: Scene, caption: str, diagrams: Diagrams, language: Language) -> Picture:
    picture, largest = Picture(caption), _largest(diagrams)
    scene.frame(picture, faint=True)
    for framed, points in zip(scene.structure.members, diagrams, strict=True):
        for start, end in zip(framed.at, framed.at[1:], strict=False) if points else ():
            # At a node, the value before it comes first.
            own = [N for x, N in points if start < x < end] + [[N for x, N in points if x <= start][-1]]
            if abs(N := max([*own, next((N for x, N in points if x >= end), own[0])], key=abs)) > 1e-3 * largest:
                colour = RED if N > 0 else BLUE
                picture.path([scene.at(framed, x) for x in (start, end)], Style(colour, 0.8 + 2.4 * abs(N) / largest))
                if scene.roomy or abs(N) == largest:
                    away = scene.outward(framed)
                    picture.label(
                        scene.at(framed, (start + end) / 2) + away, language.amount(abs(N), "kN", 3), away, colour
                    )
    return picture


def _furthest(moved: Moved) -> float:
    return max(hypot(*offset) for trace in moved.members for _, offset in trace)


def _shape(scene: Scene, caption: str, moved: Moved) -> Picture:
    picture, k = Picture(caption), 0.7 * scene.reach / _furthest(moved)
    scene.frame(picture, faint=True)
    for framed, trace in zip(scene.structure.members, moved.members, strict=True):
        picture.path([scene.at(framed, x, (k * right, k * up)) for x, (right, up) in trace], Style(BLUE, 1.1))
    return picture


def _hinges(scene: Scene, caption: str, hinges: Sequence[FormedHinge], language: Language) -> Picture:
    picture = Picture(caption)
    scene.frame(picture)
    for number, hinge in enumerate(hinges, 1):
        framed = scene.structure.members[hinge.member]
        at, away = scene.at(framed, hinge.x), scene.outward(framed)
        picture.dot(at, 3.0, OPEN._replace(stroke=RED) if hinge.closed else Style(RED, fill=RED))
        picture.label(at + 3 * away, f"{number}: α = {language.format_field(hinge.factor, '.2f')}", away, RED)
    return picture


def _utilisations(scene: Scene, ratings: Sequence[Rating], language: Language) -> Picture:
    caption = say("Utilisation: blue below a half, green passes, red fails, and amber is not verified")
    picture, members = Picture(language.text(caption)), scene.structure.members
    ranked = sorted(zip(members, ratings, strict=True), key=lambda each: each[1].utilisation or 0.0)
    for framed, (utilisation, status) in ranked:
        light = status == "pass" and (utilisation or 0.0) < 0.5
        scene.line(picture, framed, Style(_LIGHTLY_USED if light else _TONES[status], 2.6))
    scene.supports(picture)
    for framed, (utilisation, _) in ranked[::-1][: len(ranked) if scene.roomy else 3]:
        away = scene.outward(framed)
        picture.label(scene.beside(framed) + 2 * away, language.utilisation(utilisation), away)
    return picture


def pictures(analysed: Analysed, scene: Scene, language: Language) -> Iterator[Picture]:
    def caption(words: Phrase, combination: str) -> str:
        return language.text(say("{0}, under {1}", words, visible(language.combination(combination))))

    yield model.model(scene, language)
    yield from (model.load(scene, load, language) for load in analysed.structure.loads)
    if not (sketch := analysed.sketch):
        return
    if _largest(sketch.moments):
        words = say("Moments in kNm, on the side in tension")
        yield _moments(scene, caption(words, sketch.combination), sketch.moments, language)
    if _largest(sketch.axial):
        words = say("Axial forces in kN, compression in red")
        yield _axial(scene, caption(words, sketch.combination), sketch.axial, language)
    if sketch.deflected and (furthest := _furthest(sketch.deflected)):
        words = say("Deflected by up to {0:mm}", float(f"{furthest:.3g}"))
        yield _shape(scene, caption(words, sketch.deflected.combination), sketch.deflected)
    if sketch.buckled:
        words = say("Buckled at αcr = {0:.2f}", analysed.alpha_cr)
        yield _shape(scene, caption(words, sketch.buckled.combination), sketch.buckled)
    if analysed.hinges:
        yield _hinges(scene, caption(say("Hinges in their order"), sketch.combination), analysed.hinges, language)
    yield _utilisations(scene, sketch.ratings, language)
