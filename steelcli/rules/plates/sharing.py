"""How a force on a length of flange is shared between the stiffeners under it and the web beside them."""

from collections.abc import Iterator, Sequence

from steelcli.model.phrase import say
from steelcli.rules.plates.entering import Press
from steelcli.rules.plates.layout import Layout, flange_reach

_BESIDE = say("the part of the load that stands beside its stiffener is taken on the web: add a stiffener under it")


def _beside(layout: Layout, press: Press, under: Sequence[float]) -> Iterator[Press]:
    """Its parts beyond the web that acts with each stiffener."""
    reach = layout.section.flanges[press.flange].t + flange_reach(layout.steel.fy) * layout.section.tw
    low, high = max(0.0, press.at - press.bearing / 2), min(layout.member.length, press.at + press.bearing / 2)
    for start, end in zip((low, *(x + reach for x in under)), (*(x - reach for x in under), high), strict=True):
        if end > start:
            force = press.force * (end - start) / (high - low)
            yield press._replace(at=(start + end) / 2, force=force, bearing=end - start, excuse=_BESIDE, implied=True)


def divided(layout: Layout, press: Press) -> tuple[list[Press], list[Press]]:
    """What the stiffeners take, and what the bare web takes. Where that is in doubt, both take it."""
    under = layout.stiffeners_under(press.at, press.flange, press.bearing)
    if not under:
        return [], [press]
    before = max((x for x in under if x <= press.at), default=under[0])
    after = min((x for x in under if x >= press.at), default=under[-1])
    if before < after:
        levers = ((before, after - press.at), (after, press.at - before))
        taken = [press._replace(at=x, force=press.force * lever / (after - before)) for x, lever in levers]
    else:
        taken = [press]
    in_middle_third = abs(before - press.at) <= press.bearing / 6 + layout.section.flanges[press.flange].t
    balanced = press.stiff and (before < after or in_middle_third)
    return taken, [] if balanced else list(_beside(layout, press, under))
