"""steelcli member."""

import re
from typing import Annotated, Any

from typer import Argument, Option

from steelcli.checking import batch
from steelcli.cli import options as o
from steelcli.cli.check import Choices, run_and_report
from steelcli.cli.output import print_report, stop
from steelcli.reading import tree

_LABEL = "<command line>"
_PLUS = re.compile(r"(?<![eE])\+")
_SEVERAL = re.compile(rf"[xX×*]|{_PLUS.pattern}")


def _text(flag: str, metavar: str, meaning: str) -> Any:
    return Option(flag, metavar=metavar, help=meaning)


def _structured(text: str | None, flag: str, flags: o.Flags) -> object:
    """A value in braces is the mapping that a case file would have."""
    if not text or not text.lstrip().startswith("{"):
        return text
    try:
        node = tree.parse(text)
    except tree.Unreadable as error:
        flags.fault(flag, str(error))
        return text
    if node and (flaw := node.flaw()):
        flags.fault(flag, flaw)
    return node and node.plain()


def _split(entries: list[str] | None, separator: str, flag: str, example: str, flags: o.Flags) -> list[tuple[str, str]]:
    pairs = []
    for entry in entries or ():
        first, found, second = entry.partition(separator)
        if not found:
            flags.fault(flag, f"'{entry}' has no {separator}: write such as '{example}'")
        pairs.append((first.strip(), second.strip()))
    return pairs


def _restraint(entry: str, flags: o.Flags) -> object:
    if entry.lstrip().startswith("{"):
        return _structured(entry, "--restraint", flags)
    ((holds, where),) = _split([entry], "@", "--restraint", "section@3 m", flags)
    if where.startswith("every"):
        return {"every": where.removeprefix("every").strip(), "holds": holds}
    return {"along" if where == "all" else "at": where, "holds": holds}


def _torques(entries: list[str]) -> dict[str, object]:
    """One with no position is spread over the whole length."""
    parts = [[part.strip() for part in entry.split("@", 1)] for entry in entries]
    return _given(
        lines=[{"torque": each[0]} for each in parts if len(each) == 1],
        points=[{"at": each[1], "torque": each[0]} for each in parts if len(each) == 2],
    )


def _extent(length: str, overhangs: tuple[str, str] | None) -> dict[str, object]:
    if not (overhangs or _SEVERAL.search(length)):
        return {"length": length}
    start, end = overhangs or (None, None)
    return _given(spans=[span.strip() for span in _PLUS.split(length)], overhangs=_given(start=start, end=end))


def _given(**values: object) -> dict[str, object]:
    return {key.replace("_", "-"): value for key, value in values.items() if value not in (None, [], {})}


def member(
    section: Annotated[str, Argument(metavar="SECTION", help='Such as "IPE 300".')],
    grade: Annotated[str, Argument(metavar="GRADE", help="Such as S235.")],
    length: Annotated[str, Argument(metavar="LENGTH", help='Such as 6m; or spans, as "4 x 6m" or "6m + 9m".')],
    compression: Annotated[str | None, _text("--compression", "FORCE", 'Factored, such as "400 kN".')] = None,
    tension: Annotated[str | None, _text("--tension", "FORCE", "Factored.")] = None,
    udl: Annotated[str | None, _text("--udl", "LOAD", 'A line load in the major plane, such as "10 kN/m".')] = None,
    point: Annotated[list[str] | None, _text("--point", "LOAD@X", 'Such as "50 kN@3 m". May be repeated.')] = None,
    bearing: Annotated[str | None, _text("--bearing", "LENGTH", "The stiff bearing of the point loads.")] = None,
    ends: Annotated[tuple[str, str] | None, _text("--ends", "M1 M2", "The end moments, sagging positive.")] = None,
    moment: Annotated[str | None, _text("--moment", "MOMENT", "A peak moment of unknown sign and shape.")] = None,
    shear: Annotated[str | None, _text("--shear", "FORCE", "A peak shear force.")] = None,
    minor_udl: Annotated[str | None, _text("--minor-udl", "LOAD", "As --udl, in the minor plane.")] = None,
    minor_point: Annotated[list[str] | None, _text("--minor-point", "LOAD@X", "As --point.")] = None,
    minor_ends: Annotated[tuple[str, str] | None, _text("--minor-ends", "M1 M2", "As --ends.")] = None,
    minor_moment: Annotated[str | None, _text("--minor-moment", "MOMENT", "As --moment.")] = None,
    level: Annotated[
        str | None, _text("--level", "LEVEL", "Where loads act: top (default), centre, bottom, or a height.")
    ] = None,
    offset: Annotated[
        str | None, _text("--offset", "LENGTH|web", "How far sideways the loads stand from the shear centre.")
    ] = None,
    torque: Annotated[
        list[str] | None, _text("--torque", "TORQUE[@X]", 'Such as "0.8 kNm/m" or "2 kNm@L/2". May be repeated.')
    ] = None,
    supports: Annotated[
        str | None,
        _text("--supports", "KIND", "pinned-pinned (default), fixed-pinned, pinned-fixed, fixed-fixed or cantilever."),
    ] = None,
    overhangs: Annotated[
        tuple[str, str] | None, _text("--overhangs", "START END", "Beyond the outer supports; 0 for none.")
    ] = None,
    spacing: Annotated[str | None, _text("--spacing", "LENGTH", "The width carried, for a load per area.")] = None,
    sag_rods: Annotated[str | None, _text("--sag-rods", "N", "How many hold the minor plane in each span.")] = None,
    haunch: Annotated[
        list[str] | None, _text("--haunch", "{...}", 'Such as "{at: 0, length: 2 m, depth: 400 mm}". May be repeated.')
    ] = None,
    buckling_major: Annotated[
        str | None, _text("--buckling-major", "LENGTH", 'A length, "0.7 L" or prevented.')
    ] = None,
    buckling_minor: Annotated[str | None, _text("--buckling-minor", "LENGTH", "Likewise, or analysis.")] = None,
    buckling_torsional: Annotated[str | None, _text("--buckling-torsional", "LENGTH", "Likewise.")] = None,
    restraint: Annotated[
        list[str] | None,
        _text(
            "--restraint",
            "HOLDS@WHERE",
            'Such as "section@3 m", "top@every 1.5 m" or top@all; a spring in braces, as in a file. May be repeated.',
        ),
    ] = None,
    ltb: Annotated[str | None, _text("--ltb", "VALUE", 'prevented, or such as "{mcr: 150 kNm}".')] = None,
    axes: Annotated[str | None, _text("--axes", "legs|principal", "The axes of an angle's moments.")] = None,
    option: Annotated[
        list[str] | None, _text("--option", "KEY=VALUE", "Such as gamma-m1=1.1. May be repeated.")
    ] = None,
    name: Annotated[str, _text("--name", "TEXT", "The member's name.")] = "M1",
    print_case: Annotated[bool, Option("--print-case", help="Print it as a case file, and check nothing.")] = False,
    code: o.Code = None,
    annex: o.Annex = None,
    format: o.Format = None,
    output: o.Output = None,
    quiet: o.Quiet = False,
    limit: o.Limit = "1.0",
    strict: o.Strict = False,
    explain: o.Explain = False,
    every_combination: o.All = False,
    lang: o.Lang = None,
) -> None:
    """Check one member, with no file.

    Example: steelcli member "IPE 300" S235 6m --udl "10 kN/m"
    """
    flags = o.Flags(lang)

    def points(entries: list[str] | None, flag: str, on: str | None) -> list[dict[str, object]]:
        return [_given(at=at, load=load, bearing=on) for load, at in _split(entries, "@", flag, "50 kN@3 m", flags)]

    if bearing and not point:
        flags.fault("--bearing", "it is the bearing of a point load: give --point too")
    major = _given(
        ends=ends and list(ends), udl=udl, points=points(point, "--point", bearing), moment=moment, shear=shear
    )
    minor = _given(
        ends=minor_ends and list(minor_ends),
        udl=minor_udl,
        points=points(minor_point, "--minor-point", None),
        moment=minor_moment,
    )
    forces = _given(compression=compression, tension=tension, major=major, minor=minor, torque=_torques(torque or []))
    if not forces:
        flags.fault(_LABEL, "nothing acts on the member: give such as --compression, --udl or --moment")
    described = _given(
        name=name,
        section=_structured(section, "SECTION", flags),
        grade=_structured(grade, "GRADE", flags),
        **_extent(length, overhangs),
        haunches=[_structured(each, "--haunch", flags) for each in haunch or ()],
        spacing=spacing,
        minor_supports=sag_rods and {"per-span": sag_rods},
        supports=supports,
        level=level,
        offset=offset,
        axes=axes,
        buckling=_given(major=buckling_major, minor=buckling_minor, torsional=buckling_torsional),
        restraints=[_restraint(entry, flags) for entry in restraint or ()],
        ltb=_structured(ltb, "--ltb", flags),
        options=dict(_split(option, "=", "--option", "gamma-m1=1.1", flags)),
        forces=[forces],
    )
    if not print_case:
        choices = Choices(code, annex, format, output, quiet, limit, strict, explain, every_combination)
        run_and_report(lambda _: batch.open_text(tree.written({"members": [described]}), _LABEL), choices, flags)
    if output or format:
        flags.fault(
            "--print-case", "it prints the case file itself: redirect it with >, in place of --output or --format"
        )
    text = tree.written(_given(code=code, annex=annex, members=[described]))
    opened = batch.open_text(text, _LABEL)
    if problems := flags.problems or opened.ordered(
        problem for case, entry in opened.tasks for problem in case.read(entry)[1]
    ):
        stop(problems, flags.language)
    print_report(text.encode())
