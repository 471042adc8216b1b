"""A structure's results: its own, then one for each member."""

from collections.abc import Collection, Sequence

from steelcli.checking import completing
from steelcli.checking.dossier import with_loads
from steelcli.checking.ledger import verdict
from steelcli.checking.structures import figures, neutral, overall, remarks
from steelcli.checking.structures.members import Members
from steelcli.checking.structures.service import Service
from steelcli.checking.structures.shortfall import allowing_for_search
from steelcli.checking.structures.ultimate import Ultimate
from steelcli.checking.verify import Request, blank_result
from steelcli.model.dossier import Dossier
from steelcli.model.result import Check, Result
from steelcli.model.structure import Structure
from steelcli.rules.code import Code


class StructureAnalysis:
    """Raises Refusal for a mechanism."""

    def __init__(self, structure: Structure, code: Code, annex: str) -> None:
        self._code, self._annex = code, annex
        self.ultimate = Ultimate(structure, code, annex)
        self._service = Service(self.ultimate)
        self.members = Members(self.ultimate, self._service, overall.doubt_of(overall.analysis(self.ultimate)))

    def own_checks(self) -> list[Check]:
        ultimate = self.ultimate
        sway = None if ultimate.unstable.any() and ultimate.method == "second-order" else self._service.sway()
        analysis = overall.analysis(ultimate)._replace(doubt=neutral.doubt(ultimate))
        return [analysis, *overall.conditions(ultimate), *filter(None, [sway])]

    def _dossier(self) -> Dossier:
        structure = self.ultimate.structure
        return with_loads(
            Dossier(structure), self.ultimate.cases, structure.ultimate, structure.service, self._code.loads
        )

    def _results(self, request: Request, only: Sequence[Collection[str]] = ()) -> list[Result]:
        ultimate, own = self.ultimate, self.own_checks()
        own = allowing_for_search(ultimate, own, request.limit) if ultimate.loads.searched else own
        members = self.members.results(request, only)
        members = [completing.strictly(each) for each in members] if request.strict else members
        checks = [*own, overall.of_members(members)]
        status, governing = verdict(checks, request.limit)
        analysed = figures.analysed(ultimate)
        if request.sketch:
            drawn = checks[-1].combination if not ultimate.collapses else ultimate.loadings[ultimate.weakest].name
            analysed = analysed._replace(sketch=figures.sketch(ultimate, self._service, drawn, members))
        blank = blank_result(ultimate.structure.name, "structure", self._code, self._annex, request)
        whole = blank._replace(
            status=status,
            governing=governing,
            checks=tuple(checks),
            assumptions=(*blank.assumptions, *remarks.assumptions(ultimate)),
            warnings=tuple(
                remarks.warnings(ultimate, next((each for each in own if each.rule.id == "deflection.sway"), None))
            ),
            analysed=analysed,
            dossier=self._dossier() if request.sketch else None,
        )
        return [whole, *members]

    def results(self, request: Request) -> list[Result]:
        found = self._results(request)
        if not request.working:
            return found
        from steelcli.checking.explaining import with_steps  # a plain check records nothing
        from steelcli.equations.recording import recording

        with recording():
            governing = [{check.combination for check in result.checks} for result in found[1:]]
            recorded = self._results(Request(request.limit), governing)
        return list(map(with_steps, found, recorded))
