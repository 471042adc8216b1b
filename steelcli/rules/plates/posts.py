"""Transverse stiffeners and end posts, under the forces that stand on them."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check
from steelcli.rules.plates import entering, flats, patch, stiffeners
from steelcli.rules.plates.entering import Press
from steelcli.rules.plates.layout import Layout
from steelcli.rules.plates.stiffeners import Post

_AS_END_POST = say("the stiffener on this support is taken as its end post: if that is stronger, give its plate")


class FromWeb(NamedTuple):
    """What a slender web adds to a stiffener's axial force."""

    tension_field: float = 0.0
    deviation: float = 0.0  # of the compressed panels; it counts where there is an axial force


def _loaded_end(layout: Layout, post: Post, press: Press) -> Iterator[Check]:
    ly = patch.length_on_stiffener(layout, press)
    near = stiffeners.under_flange(post, layout.section.tw, ly, layout.room_for_flat(press.flange, post.sides))
    if near.A < post.A:
        steel, share = layout.steel_of(post.bar), press.force / layout.section.webs
        yield stiffeners.loaded_end(near, ly, share, press.at, steel, layout.edition)._replace(excuse=press.excuse)


def _sums(presses: Sequence[Press], x: float) -> Iterator[Press]:
    """Of the forces that act the same way on the same flange."""
    for way in dict.fromkeys(press.way for press in presses):
        alike = [press for press in presses if press.way == way]
        excuse = next((press.excuse for press in alike if press.excuse), None)
        force, bearing = sum(press.force for press in alike), min(press.bearing for press in alike)
        yield alike[0]._replace(at=x, force=force, bearing=bearing, excuse=excuse)


def _carrying(layout: Layout, name: str, post: Post, x: float, ends: Sequence[Press], added: FromWeb) -> list[Check]:
    section = layout.section
    force = max((press.force for press in ends), default=0.0)
    if not (force or added.tension_field):
        return []
    # A reaction already holds the pull of the web beside it.
    pull = max(0.0, added.tension_field - force) if x in layout.supports else added.tension_field
    share = flats.axial_force(force, pull, section.webs, added.deviation)
    strut = stiffeners.strut(name, post, section.hw, share, x, layout.steel_of(post.bar), layout.edition)
    return [strut, *(check for press in ends for check in _loaded_end(layout, post, press))]


def takes_reaction(layout: Layout, press: Press) -> bool:
    """Whether a stiffener over a support's bearing is enough; if not, the web is checked without it."""
    x = layout.stiffener_under(press.at, press.flange, press.bearing)
    if x is None:
        return False
    found = _carrying(layout, "stiffener.strength", layout.posts[x], x, [press._replace(at=x)], FromWeb())
    return all(check.status(1.0) == "pass" for check in found)


def _standing(layout: Layout, name: str, post: Post, x: float, direct: Sequence[Press], added: FromWeb) -> list[Check]:
    """Under what was typed, then with what a diagram implies."""
    typed = [press for press in direct if not press.implied]
    found = _carrying(layout, name, post, x, list(_sums(typed, x)), added)
    if excuse := next((press.excuse for press in direct if press.implied), None):
        with_implied = _carrying(layout, name, post, x, list(_sums(direct, x)), added)
        found += [check._replace(excuse=excuse) for check in with_implied]
    return found


def checks(
    layout: Layout, forces: Forces, stiffened: Sequence[Press], from_web: Callable[[float], FromWeb]
) -> Iterator[Check]:
    """`stiffened` are the loads, and the reactions on a bearing, that have a stiffener under them."""
    web = layout.web

    def standing_on(x: float) -> list[Press]:
        return [press for press in stiffened if layout.stiffener_under(press.at, press.flange, press.bearing) == x]

    for x, post in layout.posts.items():
        direct = standing_on(x)
        on_support = x in layout.supports and not web.support_bearing
        if on_support:
            direct += entering.reactions(layout, forces, x, post.bar[1])
        found = _standing(layout, "stiffener.strength", post, x, direct, from_web(x))
        yield from (check._replace(excuse=_AS_END_POST) for check in found) if on_support and web.end_post else found
    for x, post in layout.end_posts.items():
        ends = [*entering.reactions(layout, forces, x, post.bar[1]), *standing_on(x)]
        yield from _standing(layout, "stiffener.bearing", post, x, ends, from_web(x))
