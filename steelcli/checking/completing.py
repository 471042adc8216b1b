"""What is added to a verified result: what only its file knows, and a strict run's answer to warnings."""

from collections.abc import Iterator

from steelcli import codes
from steelcli.model.items import Item
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Result, Rule, not_verified
from steelcli.model.structure import Structure
from steelcli.reading.casefile import CaseFile, Entry

_FROM_THE_FILE = {"title": "heading", "project": "project", "lang": "lang"}
_STRICT = not_verified(Rule("input.warnings", "", loaded=False), say("a strict run passes nothing that has a warning"))


def strictly(result: Result) -> Result:
    """A pass that has a warning is not verified. The reason is a check of its own, so every report gives it."""
    if result.status == "pass" and result.warnings:
        return result._replace(status="not-verified", checks=(*result.checks, _STRICT))
    return result


def stopped_by_a_warning(result: Result) -> bool:
    return any(check is _STRICT for check in result.checks)


def with_its_file(result: Result, case: CaseFile, entry: Entry) -> Result:
    if case.table and case.table.unread and entry.name in case.table.rows:
        unread = say("These columns of the force table are not read: {0:list}.", case.table.unread)
        result = result._replace(assumptions=(*result.assumptions, unread))
    own = {field: case.settings[key] for key, field in _FROM_THE_FILE.items() if key in case.settings}
    return result._replace(**own) if own else result


def foreign_factors(item: Item | Structure, factored: bool, written_for: str, checked_to: str) -> Iterator[Phrase]:
    """Warnings for load factors that were chosen under another code. `factored` is true of forces already combined."""
    if codes.load(written_for).loads.ultimate is codes.load(checked_to).loads.ultimate:
        return
    if factored:
        yield say(
            "The forces were factored for {0}, which the file names, and the load factors of {1} differ: "
            "factor them again, or give unfactored loads.",
            written_for,
            checked_to,
        )
    if isinstance(item, Member | Structure) and item.ultimate:
        yield say(
            "The combinations were written for {0}, which the file names, and the load factors of {1} differ: "
            "write them again, or remove them.",
            written_for,
            checked_to,
        )
