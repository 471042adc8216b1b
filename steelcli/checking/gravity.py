"""A plain beam whose loads all press down on it: where leaving one out can only relieve it, few combinations remain.

On one pinned span, each such load adds to the moment and the deflection at every point, to both reactions, and to
the force on the web. So a combination is never worse than the one that has the other imposed loads too, in any check
that grows with those alone. Shear inside the span does not grow so, nor does a factor for the shape of the diagram.

With forks and no restraint, the energy of lateral-torsional buckling is that of twist alone, less ∫M²φ²/EIz and the
work of loads above the shear centre. Both terms grow with each load, so αcr falls; and χLT·αult,k falls with αcr and
with αult,k, on a curve that has no step.
"""

from steelcli.checking.analysis import Analysis, solve_together
from steelcli.model.loading import Actions, Bending, LineLoad, LoadCase, PointLoad
from steelcli.model.member import Ltb, Member
from steelcli.model.phrase import say
from steelcli.model.result import Check
from steelcli.rules.code import Code
from steelcli.rules.plates.entering import SHORT

_FEWEST = 4  # imposed loads: below this, all the combinations are soon checked
_GROWING = {"section.shear.major", "section.bending.major", "web.patch", "web.bending-patch", "web.flange-induced"}
_PLAIN_LEVELS = (None, "top", "centre")
_SKIPPED = say(
    "Every load presses down, so leaving one out can only relieve this beam: "
    "the imposed loads are checked all together, each alone, and absent."
)


def _presses_down(case: LoadCase) -> bool:
    """Each record is compared with a plain one, so that a key which this proof does not know is outside it."""
    block = case.actions.major or Bending()
    return (
        case.kind in ("permanent", "imposed", "snow")
        and case.category != "H"
        and case.self_weight != "axial"
        and case.actions == Actions(case.actions.name, major=case.actions.major)
        and block == Bending(block.level, lines=block.lines, points=block.points)
        and block.level in _PLAIN_LEVELS
        and all(line == LineLoad(*line[:4]) and min(line.at_start, line.at_end) >= 0 for line in block.lines)
        and all(at == PointLoad(*at[:4]) and at.load >= 0 and at.level in _PLAIN_LEVELS for at in block.points)
    )


def _bear_alike(member: Member) -> bool:
    """A load must not lend its bearing to the others at its place, nor move the resultant of a short line load."""
    blocks = [case.actions.major for case in member.loads if case.actions.major]
    short = SHORT * member.section.hw
    return len({point.bearing is None for block in blocks for point in block.points}) < 2 and all(
        line.at_start == line.at_end or line.end - line.start > short for block in blocks for line in block.lines
    )


def _is_plain(member: Member) -> bool:
    section = member.section
    kept = {key: getattr(member, key) for key in ("loads", "deflection", "options", "restraints", "ltb", "buckling")}
    return (
        member == Member(member.name, section, member.grade, member.length, **kept)
        and (section.shape, section.process, section.doubly_symmetric) == ("I", "rolled", True)
        and member.ltb in (Ltb(), Ltb(prevented=True))
        and all(at is None and holds in ("section", "top") for at, holds in member.restraints)
        and all(map(_presses_down, member.loads))
        and _bear_alike(member)
    )


def _grows(check: Check, member: Member) -> bool:
    if check.rule.id != "ltb":
        return check.rule.id in _GROWING
    on_its_curve = "f" not in check.values and check.values.get("chi_LT", 1.0) < 1
    return on_its_curve and not member.restraints


def with_few_combinations(member: Member, code: Code, annex: str) -> Analysis | None:
    """None unless it is proved that the others cannot govern."""
    if len([case for case in member.loads if case.kind == "imposed"]) < _FEWEST or not _is_plain(member):
        return None
    analysis = Analysis(
        member._replace(loads=tuple(case._replace(only_adds=True) for case in member.loads)), code, annex
    )
    solve_together([analysis])
    if not all(_grows(check, member) for forces in analysis.ultimate for check in analysis.checks(forces)):
        return None
    analysis.design.assume(_SKIPPED)
    return analysis
