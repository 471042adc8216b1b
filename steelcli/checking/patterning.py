"""A member's load cases, with those that act span by span cut into their parts."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import groupby, pairwise, product
from typing import NamedTuple

from steelcli import mechanics
from steelcli.checking.reactions import Envelope
from steelcli.mechanics import effects, placing
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.effects import Effects
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import Plane
from steelcli.model.loading import Actions, Bending, Combination, LoadCase
from steelcli.model.member import Member
from steelcli.model.phrase import Assume, say
from steelcli.model.section import MAJOR
from steelcli.rules.design import Design

_ALL, _NEIGHBOURS = 8, 5  # parts, of which a further search tries every subset: in all, or at a time


class _Part(NamedTuple):
    load: str
    bay: int | str  # a span's number; or start or end, for an overhang

    @property
    def key(self) -> str:
        """Among the cases. No name in a file can hold this character."""
        return f"{self.load}\0{self.bay}"


@lru_cache(maxsize=4096)
def _listed(bays: tuple[int | str, ...]) -> str:
    """Such as `start, 1-4, 6`."""
    words = []
    for _, run in groupby(enumerate(bays), lambda each: each[1] - each[0] if isinstance(each[1], int) else each[1]):
        own = [bay for _, bay in run]
        words += [f"{own[0]}-{own[-1]}"] if len(own) > 2 else list(map(str, own))
    return ", ".join(words) or "-"


def _unlisted(listed: str) -> Iterator[int | str]:
    for word in listed.split(", "):
        first, _, last = word.partition("-")
        yield from range(int(first), int(last or first) + 1) if first.isdigit() else (word,)


def _on_breaks_of(part: Effects, whole: Effects) -> Effects:
    """So that every pattern has the same breaks, and their critical moments are found together."""

    def rebuilt(plane: Plane | None, model: Plane | None) -> Plane | None:
        if not (plane and model):
            return plane
        xs = tuple(sorted({*plane.moment.xs, *model.moment.xs}))
        return plane._replace(moment=Diagram(xs, plane.moment.on(xs)))

    return part._replace(planes=(rebuilt(part.planes[MAJOR], whole.planes[MAJOR]), part.planes[1]))


class LoadCases:
    def __init__(self, member: Member, assume: Assume) -> None:
        self._member = member
        self.whole = {case.name: (case, effects.of_load_case(case, member)) for case in member.loads}
        self.by_name = dict(self.whole)  # and the parts, and what is left of each load without them
        self._parts: dict[str, list[_Part]] = {}
        self._patterns: dict[object, list[placing.Pattern]] = {}
        self._origins: dict[str, Combination] = {}  # of each pattern, by its name
        self._acting: dict[str, list[_Part]] = {}  # likewise
        if len(member.bays) > 2 and any(not actions.tabled for actions in member.forces):
            assume(say("Factored forces act as they are given: they are not patterned span by span."))
        for case in member.loads if len(member.bays) > 2 else ():
            if case.kind == "imposed" if case.pattern is None else case.pattern:
                self._cut(case, assume)

    def _add(self, part: _Part, case: LoadCase, actions: Actions) -> None:
        found = effects.of_load_case(case._replace(actions=actions), self._member)
        self.by_name[part.key] = case, _on_breaks_of(found, self.whole[case.name][1])

    def _cut(self, case: LoadCase, assume: Assume) -> None:
        member, actions = self._member, case.actions
        supports = [support.at for support in member.supports_in(MAJOR)]
        for start, end in pairwise(member.bays):
            major, minor = (placing.part_on(block, start, end, supports) for block in (actions.major, actions.minor))
            torque = placing.torques_on(actions.torque, start, end, supports)
            if major or minor or torque:
                bay = "start" if start < supports[0] else "end" if end > supports[-1] else supports.index(end)
                self._parts.setdefault(case.name, []).append(part := _Part(case.name, bay))
                self._add(part, case, Actions(case.name, major=major, minor=minor, axes=actions.axes, torque=torque))
        rest = actions._replace(
            major=placing.rest_of(actions.major, supports),
            minor=placing.rest_of(actions.minor, supports),
            torque=placing.torques_at(actions.torque, supports),
        )
        if any(
            block and (block.stations or block.ends or block.moment or block.shear)
            for block in (rest.major, rest.minor)
        ):
            assume(
                say(
                    "The moments that are given for the load {0} act as they stand: only loads are patterned.",
                    case.name,
                )
            )
        if case.name in self._parts:
            assume(
                say(
                    "The load {0} acts span by span, in its worst patterns; a combination names the loaded spans.",
                    case.name,
                )
            )
            if rest.axial or rest.axial_stations or rest.major or rest.minor or rest.torque:
                self._add(_Part(case.name, "rest"), case, rest)

    def _worst(self, parts: list[_Part], factors: dict[str, float]) -> list[placing.Pattern]:
        signs = [1.0 if factors[part.load] > 0 else -1.0 for part in parts]
        if (key := (*parts, *signs)) not in self._patterns:
            own = [self.by_name[part.key][1] for part in parts]
            self._patterns[key] = placing.worst_patterns(own, signs, self._member)
        return self._patterns[key]

    def _always(self, combination: Combination) -> list[tuple[str, float]]:
        """The terms that act in all its patterns."""
        terms = ((_Part(name, "rest").key if name in self._parts else name, k) for name, k in combination.factors)
        return [(name, k) for name, k in terms if name in self.by_name]

    def _parts_of(self, combination: Combination) -> list[_Part]:
        return [part for name in dict(combination.factors) for part in self._parts.get(name, ())]

    def _pattern(self, combination: Combination, always: list[tuple[str, float]], acting: list[_Part]) -> Combination:
        factors = dict(combination.factors)
        loaded = (
            f"{name}: {_listed(tuple([part.bay for part in acting if part.load == name]))}"
            for name in factors
            if name in self._parts
        )
        label = f"{combination.name} [{'; '.join(loaded)}]"
        self._origins[label], self._acting[label] = combination, acting
        return Combination(label, (*always, *((part.key, factors[part.load]) for part in acting)))

    def _patterned(self, combination: Combination, may_vanish: bool) -> Iterator[Combination]:
        if not (parts := self._parts_of(combination)):
            yield combination
            return
        always = self._always(combination)
        for pattern in self._worst(parts, dict(combination.factors)):
            acting = [part for part, acts in zip(parts, pattern, strict=True) if acts]
            if acting or (always and may_vanish) or any("\0" in name for name, _ in always):
                yield self._pattern(combination, always, acting)

    def named(self, combinations: Iterable[Combination], names: Collection[str]) -> Iterator[Combination]:
        """The combinations, and the patterns of them, that have these names."""
        for combination in combinations:
            parts, start = self._parts_of(combination), f"{combination.name} ["
            if not parts and combination.name in names:
                yield combination
            for name in sorted(name for name in names if parts and name.startswith(start)):
                loaded = (each.rpartition(": ") for each in name[len(start) : -1].split("; "))
                acting = {_Part(load, bay) for load, _, listed in loaded for bay in _unlisted(listed)}
                yield self._pattern(combination, self._always(combination), [each for each in parts if each in acting])

    @property
    def has_patterns(self) -> bool:
        return bool(self._origins)

    @cached_property
    def patterned_sideways(self) -> bool:
        """Whether the patterns bend it in the minor plane by more than one load's share down a slope."""
        loads = [self.whole[name][0] for name in self._parts]
        return any(case.actions.minor for case in loads) or bool(self._member.slope and len(loads) > 1)

    def origin_of(self, name: str) -> str | None:
        """The combination that this is a pattern of."""
        return self._origins[name].name if name in self._origins else None

    def around(self, name: str) -> Iterator[Combination]:
        """The patterns that differ from this one in a few neighbouring parts."""
        combination, acting = self._origins[name], set(self._acting[name])
        parts, always = self._parts_of(combination), self._always(combination)
        along = sorted(parts, key=lambda part: {"start": 0, "end": len(self._member.bays)}.get(str(part.bay), part.bay))
        found: dict[frozenset[_Part], None] = {}
        together = len(along) if len(along) <= _ALL else _NEIGHBOURS
        for first in range(len(along) - together + 1):
            choices = [((), (part,)) for part in along[first : first + together]]
            found.update((frozenset(acting ^ set(sum(changed, ()))), None) for changed in product(*choices))
        return (self._pattern(combination, always, [part for part in parts if part in each]) for each in found if each)

    def patterned(self, combinations: Iterable[Combination], written: bool) -> Iterator[Combination]:
        """A code's own combinations already hold the one in which a load is absent."""
        for combination in combinations:
            yield from self._patterned(combination, may_vanish=written)

    def governing(
        self, combinations: Sequence[Combination], design: Design, in_service: bool = False
    ) -> Sequence[Combination]:
        """Without the patterns that can govern no check of strength or stability. Each combination keeps one."""
        patterns = [each for each in combinations if each.name in self._origins]
        if not placing.worth_screening(len(patterns), self._member, self.by_name):
            return combinations
        origins = [self._origins[each.name].name for each in patterns]
        buckles = not (in_service or design.lateral.immune or self._member.held_all_along)
        kept = mechanics.screening.governing(self._member, self.by_name, patterns, origins, design.fy, buckles)
        return [each for each in combinations if each.name in kept or each.name not in self._origins]

    def _on_supports(self, name: str) -> Effects:
        """What a load's points that stand on the supports do."""
        case, supports = self.whole[name][0], [support.at for support in self._member.supports_in(MAJOR)]
        rests = (placing.rest_of(block, supports) for block in (case.actions.major, case.actions.minor))
        major, minor = (Bending(points=rest.points) if rest and rest.points else None for rest in rests)
        standing = Actions(name, major=major, minor=minor, axes=case.actions.axes)
        return effects.of_load_case(case._replace(actions=standing), self._member)

    def envelopes(self, patterns: Iterable[Forces]) -> Iterator[Envelope]:
        """Of all the patterns of the combinations that these belong to. A load on a support may be absent too."""
        standing = {name: self._on_supports(name) for name in self._parts}
        for combination in dict.fromkeys(self._origins[each.name] for each in patterns if each.name in self._origins):
            optional = []
            for name, k in (term for term in combination.factors if term[0] in self._parts):
                optional += [(-k, standing[name]), *((k, self.by_name[part.key][1]) for part in self._parts[name])]
            always = effects.summed([(k, self.by_name[name][1]) for name, k in self._always(combination)])
            yield Envelope(always, optional)
