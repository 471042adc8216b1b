"""What the items have in common, said once: standards, materials, sections, loads, combinations and assumptions."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from steelcli.model.dossier import Dossier
from steelcli.model.loading import LoadCase
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Result
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import DENSITY, E, G
from steelcli.model.structure import Structure
from steelcli.reports import explain, sections, sources
from steelcli.reports.language import Language
from steelcli.reports.note import loads
from steelcli.reports.note.blocks import Block, Bullets, Column, Heading, Text, paragraph, table
from steelcli.reports.note.data import Fact

_SHARED_BY = 3  # an assumption of this many items is a general one
_CONVENTIONS = say(
    "x runs from the start of a member, which is the foot of one drawn upright. Compression, sagging moments and "
    "loads towards the bottom flange are positive. On a drawing, green dots are lateral restraints, zigzags are "
    "elastic ones, and crosses are supports in the minor plane. The mode is the buckled shape seen from above: the top "
    "in a full line, the bottom dashed."
)
_RECALLED = say(
    "† marks a rule whose official text was not at hand when the program was written. It is recalled, and tested "
    "against mechanics or published results: confirm it in your own copy."
)


def _numbered(prefix: str, keys: Iterable[object]) -> dict[object, str]:
    return {key: f"{prefix}{number}" for number, key in enumerate(dict.fromkeys(keys), 1)}


def _load_cases(dossier: Dossier) -> Sequence[LoadCase]:
    if isinstance(dossier.item, Structure):
        return [load.case for load in dossier.item.loads]
    return dossier.item.loads if isinstance(dossier.item, Member) else ()


class Basis:
    def __init__(self, results: Sequence[Result], language: Language) -> None:
        self._results, self._language = results, language
        self._dossiers = [result.dossier for result in results if result.dossier]
        self._members = [(dossier, dossier.item) for dossier in self._dossiers if isinstance(dossier.item, Member)]
        self._sets = _numbered("C", ((each.ultimate, each.service) for each in self._dossiers if each.ultimate))
        uses = Counter(language.text(phrase) for result in results for phrase in result.assumptions)
        self._general = _numbered("H", (text for text, count in uses.items() if count >= _SHARED_BY))
        self._options = {result.title: self._commonest_options(result.title) for result in results}

    def _commonest_options(self, title: str) -> str:
        titled = [each for each in self._results if each.title == title]
        own = [each for each in titled if not each.analysed] or titled
        texts = Counter(explain.settings_text(each, self._language) for each in own)
        return texts.most_common(1)[0][0]

    def references(self, result: Result) -> Iterator[Fact]:
        """An item's rows that point here, or depart from what is here."""
        if len(self._options) > 1:
            yield Fact(say("Code"), [say("{0}", result.title)])
        if (options := explain.settings_text(result, self._language)) != self._options[result.title] and options:
            yield Fact(say("Options"), [say("{0}", options)])
        if result.dossier and result.dossier.ultimate:
            yield Fact(
                say("Combinations"), [say("set {0}", self._sets[result.dossier.ultimate, result.dossier.service])]
            )
        texts = set(map(self._language.text, result.assumptions))
        if cited := tuple(number for text, number in self._general.items() if text in texts):
            yield Fact(say("General assumptions"), [say("{0:list}", cited)])

    def own_assumptions(self, result: Result) -> list[str]:
        return [text for text in map(self._language.text, result.assumptions) if text not in self._general]

    def _columns(self, *titles: Phrase, right: bool = False, share: int = 0) -> list[Column]:
        return [Column(self._language.text(title), right, share) for title in titles]

    def _standards(self) -> Iterator[Block]:
        language = self._language
        clauses = [check.rule.clause for result in self._results for check in result.checks]
        rows = [[title, options] for title, options in self._options.items()]
        yield table(self._columns(say("code")) + self._columns(say("factors and options"), share=1), rows)
        if others := tuple(name for name in sources.standards(clauses) if name not in self._options):
            yield paragraph(language.text(say("Also cited: {0:list}.", others)))
        yield paragraph(language.text(_RECALLED), "quiet")
        yield paragraph(language.text(_CONVENTIONS), "quiet")

    def _materials(self) -> Iterator[Block]:
        language, thickest = self._language, dict[tuple[str, float, float], float]()
        for dossier, member in self._members:
            if dossier.strengths:
                steel = (f"{member.grade.name} {member.grade.suffix}".strip(), *dossier.strengths)
                thickest[steel] = max(thickest.get(steel, 0.0), member.section.thickness)
        rows = [
            [
                language.grade(name),
                language.quantity(t, "mm"),
                language.quantity(fy, "MPa"),
                language.quantity(fu, "MPa"),
            ]
            for (name, fy, fu), t in sorted(thickest.items(), key=lambda each: (each[0][0], each[1]))
        ]
        if rows:
            titles = self._columns(say("thickest plate"), say("fy"), say("fu"), right=True, share=1)
            yield table(self._columns(say("grade"), share=1) + titles, rows)
            yield paragraph(language.text(say("E = {0:MPa}, G = {1:MPa}, density {2} kg/m³.", E, G, DENSITY * 1e9)))

    def _sections(self) -> Iterator[Block]:
        language, n, rows = self._language, self._language.amount, dict[tuple[str, ...], None]()
        for section in sorted((member.section for _, member in self._members), key=lambda each: (each.shape, each.A)):
            pairs = ((section.I, "cm4"), (section.Wel, "cm3"), (section.Wpl, "cm3"))
            figures = [n(pair[axis], unit) for axis in (MAJOR, MINOR) for pair, unit in pairs]
            named = (language.section(section.name), sections.dimensions(section, language, unit=""))
            rows[*named, n(section.A, "cm2"), *figures, n(section.It, "cm4"), n(section.Iw, "cm6")] = None
        if rows:
            symbols = ("A", "Iy", "Wel,y", "Wpl,y", "Iz", "Wel,z", "Wpl,z", "It", "Iw")
            columns = self._columns(say("section"), share=4) + self._columns(say("dimensions, mm"), share=6)
            yield table(columns + [Column(symbol, right=True) for symbol in symbols], list(rows))
            yield paragraph(language.text(say("In powers of cm. y is the major axis, and z the minor one.")), "quiet")

    def _loads(self) -> Iterator[Block]:
        language = self._language
        rows = {
            (load.name, language.text(loads.nature(load)), *(map(language.number, psi) if psi else ("",) * 3)): None
            for dossier in self._dossiers
            for load in _load_cases(dossier)
            for psi in [dossier.psi.get(load.name)]
        }
        if rows:
            columns = self._columns(say("load"), share=1) + self._columns(say("nature"), share=3)
            yield table(columns + [Column(f"ψ{index}", right=True) for index in range(3)], sorted(rows))
            yield paragraph(language.text(say("Their values are given with each member.")), "quiet")

    def _combinations(self) -> Iterator[Block]:
        language = self._language
        sets = {self._sets[each.ultimate, each.service]: each for each in self._dossiers if each.ultimate}
        rows: list[list[Text | str]] = [
            [
                Text(number, bold=True),
                *(language.listed(map(language.combination, names)) for names in (each.ultimate, each.service)),
            ]
            for number, each in sets.items()
        ]
        if rows:
            columns = self._columns(say("set")) + self._columns(say("ultimate limit states (ULS)"), share=2)
            yield table(columns + self._columns(say("serviceability limit states (SLS)"), share=1), rows)

    def _assumptions(self) -> Iterator[Block]:
        if self._general:
            yield paragraph(self._language.text(say("Each holds for the items that cite its number.")), "quiet")
            yield Bullets([f"{number} – {text}" for text, number in self._general.items()])

    def blocks(self) -> Iterator[Block]:
        parts = {
            say("Standards and conventions"): self._standards(),
            say("Materials"): self._materials(),
            say("Sections"): self._sections(),
            say("Loads"): self._loads(),
            say("Combinations"): self._combinations(),
            say("General assumptions"): self._assumptions(),
        }
        for title, part in parts.items():
            if found := list(part):
                yield from (Heading(3, self._language.text(title)), *found)
