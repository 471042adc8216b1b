"""The working of a result's checks: their governing combinations run again, while the equations are recorded."""

from steelcli.checking.analysis import Analysis, solve_together
from steelcli.checking.verify import Request, prepare, verify
from steelcli.equations.recording import recording
from steelcli.equations.worked import steps_of
from steelcli.model.items import Item
from steelcli.model.result import Result
from steelcli.rules.code import Code


def with_steps(result: Result, recorded: Result) -> Result:
    """`recorded` is the same result, found during a recording. Its figures stay out of the report."""
    steps = {
        check.rule.id: steps_of([check.utilisation, check.demand, check.resistance, *check.values.values()])
        for check in recorded.checks
    }
    checks = {check.rule.id: check._replace(working=steps.get(check.rule.id, ())) for check in result.checks}
    return result._replace(
        checks=tuple(checks.values()), governing=result.governing and checks[result.governing.rule.id]
    )


def explained(result: Result, item: Item, code: Code, annex: str) -> Result:
    governing = frozenset(check.combination for check in result.checks if check.combination)
    with recording():
        prepared = prepare(item, code, annex, Request(outcomes=bool(result.outcomes), only=governing))
        if isinstance(prepared, Analysis):
            prepared.ultimate = [each for each in prepared.ultimate if each.name in governing] or prepared.ultimate
            solve_together([prepared])
        return with_steps(result, verify(prepared, code, annex, Request(result.limit)))
