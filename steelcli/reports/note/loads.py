"""What acts on a member, in words and tables."""

from collections.abc import Iterator, Sequence

from steelcli.model.loading import Actions, Bending, Level, LineLoad, LoadCase, Offset, Torques
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Result
from steelcli.reports import reactions
from steelcli.reports.language import Language
from steelcli.reports.note.blocks import Beside, Block, Column, Heading, Text, Together, paragraph, table

_MOST_ROWS = 12  # of a force table; beyond them, only the combinations that govern a check are restated
_KINDS = {
    "permanent": say("permanent"),
    "imposed": say("imposed"),
    "snow": say("snow"),
    "wind": say("wind"),
    "thermal": say("thermal"),
    "accidental": say("accidental"),
    "seismic": say("seismic"),
}
_LEVELS = {"top": say("on the top"), "centre": say("at the shear centre"), "bottom": say("on the bottom")}
_AXES = {"legs": say("about the legs' axes"), "principal": say("about the principal axes")}


def nature(load: LoadCase) -> Phrase:
    details = (
        _KINDS[load.kind],
        load.category and say("category {0}", load.category),
        load.altitude is not None and say("at an altitude of {0:m}", load.altitude),
        load.parapet and say("roof with a parapet"),
        load.rapid and say("rapidly applied"),
        load.maintenance and say("with the maintenance loads"),
        load.pattern is not None and (say("span by span") if load.pattern else say("on all spans at once")),
    )
    return say("{0:list}", tuple(filter(None, details)))


def _level(level: Level) -> Phrase:
    return _LEVELS[level] if isinstance(level, str) else say("{0:mm} above the shear centre", level)


def _offset(offset: Offset) -> Phrase:
    return say("over the web") if offset == "web" else say("{0:mm} off the shear centre", offset)


def _over(load: Phrase, line: LineLoad, length: float) -> Phrase:
    whole = (line.start, line.end) == (0, length)
    return load if whole else say("{0} from {1:m} to {2:m}", load, line.start, line.end)


def _torques(torques: Torques, length: float) -> Iterator[Phrase]:
    for line in torques.lines:
        torque = say("a torque of {0:kNm/m}", line.at_start)
        if line.at_start != line.at_end:
            torque = say("a torque of {0:kNm/m} to {1:kNm/m}", line.at_start, line.at_end)
        yield _over(torque, line, length)
    yield from (say("a torque of {0:kNm} at {1:m}", torque, x) for x, torque in torques.points)


def _bending(bending: Bending, length: float) -> Iterator[Phrase]:
    for line in bending.lines:
        load = say("{0:kN/m}", line.at_start)
        if line.at_start != line.at_end:
            load = say("{0:kN/m} to {1:kN/m}", line.at_start, line.at_end)
        yield _over(load, line, length)
    for point in bending.points:
        load = say("{0:kN} at {1:m}", point.load, point.at)
        bearing = point.bearing is not None and say("bearing on {0:mm}", point.bearing)
        level, offset = (
            point.level is not None and _level(point.level),
            point.offset is not None and _offset(point.offset),
        )
        details = tuple(filter(None, (bearing, level, offset)))
        yield say("{0} ({1})", load, details) if details else load
    if bending.ends:
        yield say("end moments {0:kNm} and {1:kNm}", *bending.ends)
    yield from (say("a couple of {0:kNm} at {1:m}", moment, x) for x, moment in bending.couples)
    yield from (say("M = {0:kNm} at {1:m}", moment, x) for x, moment in bending.stations)
    if bending.moment:
        yield say("peak moment {0:kNm}", bending.moment)
    if bending.shear:
        yield say("peak shear {0:kN}", bending.shear)
    if bending.level is not None and (bending.lines or bending.points or bending.stations or bending.moment):
        yield _level(bending.level)
    if bending.offset is not None:
        yield _offset(bending.offset)


def _along(actions: Actions, length: float) -> Iterator[Phrase]:
    if actions.axial:
        yield say("compression {0:kN}", actions.axial) if actions.axial > 0 else say("tension {0:kN}", -actions.axial)
    if actions.torque:
        yield from _torques(actions.torque, length)


def _typed(member: Member, language: Language) -> list[Block]:
    def row(name: str, kind: Phrase, actions: Actions, weight: str = "") -> list[Text | str]:
        own = [say("own weight")]
        major, minor = (list(_bending(each, member.length)) if each else [] for each in (actions.major, actions.minor))
        axes = [_AXES[actions.axes]] if actions.axes and (major or minor) else []
        cells = (
            [*own * (weight == "axial"), *_along(actions, member.length)],
            own * (weight == "transverse") + major + axes,
            minor,
        )
        return [Text(name, bold=True), language.text(kind), *(language.listed(cell) for cell in cells)]

    rows = [row(load.name, nature(load), load.actions, load.self_weight) for load in member.loads]
    rows += [
        row(language.combination(each.name), say("ULS, factored"), each) for each in member.forces if not each.tabled
    ]
    titles = (say("load"), say("nature"), say("along the member"), say("in the major plane"), say("in the minor plane"))
    columns = [Column(language.text(title), share=share) for title, share in zip(titles, (2, 3, 3, 6, 3), strict=True)]
    return [table(columns, rows)] if rows else []


def _range(values: Sequence[float], unit: str, language: Language) -> str:
    if not any(values):
        return ""
    ends = dict.fromkeys(language.amount(value or 0.0, unit) for value in (min(values), max(values)))
    return " … ".join(ends)


def _tabled_row(actions: Actions, language: Language) -> list[str]:
    row = [language.combination(actions.name), str(len(actions.tabled.positions)) if actions.tabled else ""]
    row.append(_range([N for _, N in actions.axial_stations] or [actions.axial], "kN", language))
    for bending in (actions.major or Bending(), actions.minor or Bending()):
        row.append(_range([M for _, M in bending.stations] or [bending.moment], "kNm", language))
        row.append(_range(bending.shears or [bending.shear], "kN", language))
    return [*row, _range([T for _, T in actions.torque_stations], "kNm", language)]


def _tabled(member: Member, result: Result, files: tuple[str, ...], language: Language) -> list[Block]:
    shown = every = [each for each in member.forces if each.tabled]
    if not every:
        return []
    said = say("Factored forces read from {0:list}: the least and the greatest along the member.", files)
    if len(every) > _MOST_ROWS:
        governing = {check.combination for check in result.checks}
        shown = [each for each in every if each.name in governing]
        said = say("{0} Of its {1} combinations, these govern a check.", said, len(every))
    titles = (
        say("stations"),
        say("N, kN"),
        say("M major, kNm"),
        say("V major, kN"),
        say("M minor, kNm"),
        say("V minor, kN"),
        say("T, kNm"),
    )
    if (offset := next((each.major.offset for each in every if each.major), None)) is not None:
        said = say("{0} The loads behind the major moments stand {1}.", said, _offset(offset))
    columns = [Column(language.text(say("combination")), share=1), *(Column(language.text(t), True) for t in titles)]
    return [paragraph(language.text(said)), table(columns, [_tabled_row(each, language) for each in shown])]


def blocks(member: Member, result: Result, files: tuple[str, ...], language: Language) -> list[Block]:
    return _typed(member, language) + _tabled(member, result, files, language)


def reaction_blocks(result: Result, by_plane: bool, language: Language) -> list[Block]:
    """A long table goes in two halves, side by side."""
    cases, found = reactions.grid(result, language, by_plane)
    columns = [
        Column(language.text(say("reaction at")), True),
        Column(share=1),
        *(Column(case, True) for case in cases),
    ]
    rows: list[list[Text | str]] = [
        [place, component, *(Text(text, bold=uplift) for text, uplift in figures)]
        for place, component, figures in found
    ]
    half = (len(rows) + 1) // 2
    whole: Block = table(columns, rows)
    if half > 3 and len(cases) <= 5 and max(map(len, cases)) <= 8:
        columns[0] = Column("x", True)
        whole = Beside([[table(columns, rows[:half])], [table(columns, rows[half:])]], (1, 1))
    return [Together([Heading(3, language.text(say("Reactions"))), whole])] if rows else []
