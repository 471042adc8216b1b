"""Lateral-torsional buckling: ENV 1993-1-1 5.5.2."""

from steelcli.equations import equation, noted
from steelcli.model.phrase import say
from steelcli.model.section import Section
from steelcli.rules.curves import IMPERFECTION, reduction_factor

PLATEAU = 0.4  # the slenderness up to which it is left out
_ROLLED, _OTHER = say("curve a, for a hot-rolled section"), say("curve c, for a welded or cold-formed section")


def imperfection(section: Section) -> float:
    if section.process in ("rolled", "hot"):
        return noted(IMPERFECTION["a"], "alpha_LT", _ROLLED)
    return noted(IMPERFECTION["c"], "alpha_LT", _OTHER)


@equation("")
def reduction(lambda_LT: float, alpha_LT: float) -> float:
    """5.5.2(2) and (7)."""
    chi_LT = reduction_factor(lambda_LT, alpha_LT) if lambda_LT > PLATEAU else 1.0
    return chi_LT
