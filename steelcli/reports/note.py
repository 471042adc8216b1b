"""The calculation note: one self-contained HTML file, laid out for A4."""

import re
from os.path import dirname

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from steelcli import __version__
from steelcli.model.phrase import say
from steelcli.model.result import Run, Sketch
from steelcli.reports import drawings, explain, pieces, sections
from steelcli.reports.language import Language, remark, visible
from steelcli.reports.layout import plain

_DIAGRAMS = {
    "axial": (say("Axial force, compression positive"), "kN"),
    "moment.major": (say("Moment about the major axis"), "kNm"),
    "shear.major": (say("Shear in the major plane"), "kN"),
    "moment.minor": (say("Moment about the minor axis"), "kNm"),
    "shear.minor": (say("Shear in the minor plane"), "kN"),
}
_WORDS = {
    "note": say("Calculation note"),
    "summary": say("Summary"),
    "name": say("name"),
    "section": say("section"),
    "code": say("code"),
    "governing": say("governing check"),
    "utilisation": say("utilisation"),
    "errors": say("Errors in the input"),
    "input": say("Input"),
    "cross_section": say("Cross-section"),
    "major": say("major"),
    "minor": say("minor"),
    "checks": say("Checks"),
    "check": say("check"),
    "clause": say("clause"),
    "combination": say("combination"),
    "demand": say("demand"),
    "resistance": say("resistance"),
    "combinations": say("Combinations"),
    "warnings": say("Warnings"),
    "assumptions": say("Assumptions"),
    "options": say("Options"),
    "plates": say("Local buckling of the plates"),
    "working": say("Working"),
    "disclaimer": say(
        "This note is an aid to design: the engineer who uses it answers for its input and its conclusions."
    ),
}


def _figures(sketch: Sketch, language: Language) -> list[tuple[str, Markup]]:
    figures = [
        (
            say("The member and its loads; dots and dotted lines are restraints"),
            drawings.member_figure(sketch, language),
        )
    ]
    for name, points in sketch.diagrams.items():
        caption, unit = _DIAGRAMS[name]
        figures.append((caption, drawings.diagram_figure(points, unit, language, name.startswith("moment"))))
    if sketch.mode:
        figures.append(
            (
                say("Buckled shape from above: the top in a full line, the bottom dashed"),
                drawings.mode_figure(sketch.mode),
            )
        )
    return [(language.text(caption), Markup(svg)) for caption, svg in figures]


def render(run: Run, language: Language) -> bytes:
    environment = Environment(
        loader=FileSystemLoader(dirname(__file__)),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["visible"] = visible
    checked = [result for result in run.results if result.status != "error"]
    html = environment.get_template("note.html").render(
        run=run,
        checked=checked,
        language=language,
        words={key: language.text(phrase) for key, phrase in _WORDS.items()},
        version=__version__,
        headings=list(dict.fromkeys(result.heading for result in checked if result.heading)),
        titles=list(dict.fromkeys(result.title for result in checked)),
        total=plain([pieces.total(run, language)]),
        limit=language.text(say("limit {0}", checked[0].limit)) if checked else "",
        under=lambda sketch: language.text(say("Under {0}", visible(sketch.combination))),
        figures=lambda sketch: _figures(sketch, language),
        section_figure=lambda section: Markup(drawings.section_figure(section, language)),
        remark=remark,
        explain=explain,
        sections=sections,
        pieces=pieces,
    )
    return re.sub("[\ud800-\udfff]", "?", html).encode()
