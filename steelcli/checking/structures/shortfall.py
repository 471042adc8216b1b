"""What a search among a load's patterns may have missed."""

from collections.abc import Iterable

from steelcli.checking.structures.ultimate import Ultimate
from steelcli.model.phrase import say
from steelcli.model.result import Check

_LEAST, _MOST = 0.04, 0.20
# These depend on a whole diagram, or on several effects at once. Any other follows one, whose envelope is found.
_BY_SEVERAL = ("ltb", "interaction", "buckling", "section.combined", "frame.mechanism")


def shortfall(ultimate: Ultimate) -> float:
    """As a share of the utilisation. With lengths from αcr, the least compression adds 1/αcr to an interaction."""
    return min(_LEAST + ultimate.lengths_from_alpha_cr / float(ultimate.alpha_frame.min()), _MOST)


def allowing_for_search(ultimate: Ultimate, checks: Iterable[Check], limit: float) -> list[Check]:
    """A pass that another pattern could overturn is not verified."""
    share = shortfall(ultimate)
    doubt = say(
        "its worst pattern comes from a search, which can be {0:.0f} % low; "
        "say pattern: all, or take a stronger section",
        100 * share,
    )

    def is_near(check: Check) -> bool:
        at_hinge = ultimate.collapses and check.rule.id.startswith("section")
        near = limit < (check.utilisation or 0.0) * (1 + share) and check.status(limit) == "pass"
        return near and check.rule.id.startswith(_BY_SEVERAL) and not at_hinge

    return [check._replace(doubt=doubt) if is_near(check) else check for check in checks]
