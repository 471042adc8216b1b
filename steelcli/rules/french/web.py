"""Forces that enter a web under CM66 and Additif 80, by rules borrowed from EN 1993-1-5."""

from collections.abc import Callable, Iterator

from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase
from steelcli.model.result import Check
from steelcli.rules.plates import posts, transverse, welds
from steelcli.rules.plates.edition import EN, Steel
from steelcli.rules.plates.layout import Layout

_BORROWED = EN._replace(post_critical=True)  # for point loads and their stiffeners; it counts no longitudinal one


def web_layout(member: Member, fy: float, fu: float, assume: Callable[[Phrase], None]) -> Layout:
    return Layout(member, Steel(fy, fu), _BORROWED, assume)


def web_checks(
    web: Layout, forces: Forces, direct_stress: Callable[[Forces], Callable[[Cut], float]]
) -> Iterator[Check]:
    if not web.section.webs:
        yield from transverse.without_web(web, forces)
        return
    yield from web.checks
    entering = transverse.sort(web, forces)
    yield from transverse.bare_web(web, forces, entering, direct_stress(forces))
    if web.member.web:
        yield from posts.checks(web, forces, entering.stiffened, lambda x: posts.FromWeb())
    yield from welds.checks(web, forces, entering.bare, beyond_web=False)
