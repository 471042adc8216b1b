"""A code's own combinations of some loads, and what is to be said of the loads and of written combinations."""

from collections.abc import Iterator, Sequence
from itertools import islice

from steelcli.model.loading import Combination, LoadCase
from steelcli.model.phrase import Assume, Phrase, say
from steelcli.model.result import Refusal
from steelcli.rules.code import Combiner, LoadRules

MOST_COMBINATIONS = 10_000  # built from one item's loads
_LOAD_KEYS = ("category", "altitude", "parapet", "rapid")

Written = Sequence[Combination] | None


def generated(combiner: Combiner, loads: Sequence[LoadCase], assume: Assume) -> list[Combination]:
    found = list(islice(combiner(loads, assume), MOST_COMBINATIONS + 1))
    if len(found) > MOST_COMBINATIONS:
        raise Refusal(
            f"these loads make more than {MOST_COMBINATIONS} combinations: merge those that always act together, "
            "or write the combinations yourself",
            "loads",
        )
    return list({frozenset(each.factors): each for each in reversed(found) if each.factors}.values())[::-1]


def _built(combiner: Combiner, loads: Sequence[LoadCase]) -> tuple[list[Combination], list[Phrase]]:
    """The combinations, and what they assume."""
    assumed: list[Phrase] = []
    return list(islice(combiner(loads, assumed.append), MOST_COMBINATIONS)), assumed


def _reads(key: str, rules: LoadRules, loads: Sequence[LoadCase], ultimate: Written, service: Written) -> bool:
    """Whether a key of the load cases counts. Some codes read one in their accidental combinations alone."""
    if key in rules.keys:
        return key == "rapid" or not (ultimate and service)
    stripped = [case._replace(**{key: LoadCase._field_defaults[key]}) for case in loads]
    return not ultimate and _built(rules.ultimate, stripped) != _built(rules.ultimate, loads)


def about_loads(rules: LoadRules, loads: Sequence[LoadCase], ultimate: Written, service: Written) -> Iterator[Phrase]:
    if ultimate and not service:
        yield say("The service combinations are the code's own.")
    if ultimate:
        factored = {name for combination in ultimate for name, _ in combination.factors}
        for case in (case for case in loads if case.name not in factored):
            yield say("The load {0} is in no ultimate combination: it counts in service only.", case.name)
    for key in _LOAD_KEYS:
        given = any(getattr(case, key) is not LoadCase._field_defaults[key] for case in loads)
        if given and not _reads(key, rules, loads, ultimate, service):
            yield say("The key {0} of a load is unused: these combinations do not read it.", key)
