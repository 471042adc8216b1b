"""Write verification.md from the figures that the tests hold: `.venv/bin/python docs/verification.py`."""

import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from steelcli.codes.add80 import stability  # noqa: E402
from steelcli.reports import glossary  # noqa: E402
from steelcli.reports.language import language  # noqa: E402
from steelcli.rules.curves import IMPERFECTION, reduction_factor  # noqa: E402
from steelcli.sections.catalogue import FILES, file_of, key  # noqa: E402
from tests import published  # noqa: E402
from tests.codes.test_printed_tables import rows  # noqa: E402
from tests.sections.test_published import ROWS, deviations  # noqa: E402

ENGLISH = language()
OPENING = """# Verification

Each figure that others have published and the tests hold, beside the one that steelcli gives. Most were read in a third
party's transcription, and not in the source itself. Agreement on these examples is no certification, and says nothing
of a rule that none of them uses.

`.venv/bin/python docs/verification.py` writes this page, by running each example. Their full input is in
`tests/data/published_*.yaml`, and `tests/published.py` says how to add one. The tests fail if a figure leaves its
tolerance.
"""


def table(*titles: str) -> str:
    return f"\n| {' | '.join(titles)} |\n{'|---' * len(titles)}|"


def topic(example: dict) -> str:
    critical = all(name.startswith("ltb/") for name in example["expect"]) and "ltb/resistance" not in example["expect"]
    return example.get("topic", "Critical moments" if critical else "Members under EN 1993-1-1")


def meaning(figure: published.Figure) -> str:
    check_id, _, field = figure.key.partition("/")
    if not figure.result.has(check_id):
        return figure.key
    if field in ("", "demand", "resistance"):
        name, unit = field or "utilisation", field and figure.result[check_id]["unit"]
    else:
        name, unit, *_ = glossary.describe(field, check_id)
    return ", ".join(filter(None, (f"{ENGLISH.name_of(check_id)}: {name}", ENGLISH.unit(unit))))


def example_rows(example: dict) -> Iterator[str]:
    for index, figure in enumerate(published.figures(example)):
        result, off = figure.result, round(100 * (figure.found / figure.published - 1), 1) + 0.0
        named = [example["source"], f"{result['section'] or result['name']}, `{result['code']}`"]
        cells = [meaning(figure), f"{figure.published:g}", ENGLISH.number(float(figure.found)), f"{off:+.1f} %"]
        tolerance = f"{100 * example.get('tolerance', published.TOLERANCE):g} %"
        yield f"| {' | '.join([*(['', ''] if index else named), *cells, tolerance])} |"


def worked_examples() -> Iterator[str]:
    examples = published.examples()
    for title in dict.fromkeys(map(topic, examples)):
        own = [example for example in examples if topic(example) == title]
        yield f"## {title}"
        yield table("source", "subject", "figure", "published", "steelcli", "difference", "tolerance")
        yield from (row for example in own for row in example_rows(example))
        remarks = [f"- {each['source']}: {each['remark']}" for each in own if "remark" in each]
        yield from ["", *remarks, ""] if remarks else [""]


def printed_tables() -> Iterator[str]:
    chi = [
        abs(reduction_factor(float(row[0]), IMPERFECTION[curve]) / float(row[column]) - 1)
        for row in rows("ccm97_chi.csv")
        for column, curve in enumerate("abcd", 1)
    ]
    k0 = [
        abs(stability.buckling_factor(float(start) + step / 100, name) / float(cell) - 1)
        for name, start, *cells in rows("additif80_k0.csv")
        for step, cell in enumerate(cells)
        if (name, start, step) != ("A", "0.8", 0)
    ]
    yield "## Printed tables"
    yield table("table", "figures", "largest difference", "remark")
    yield f"| CCM97, χ on curves a to d | {len(chi)} | {100 * max(chi):.2f} % | the table has four decimals |"
    yield (
        f"| Additif 80, tableaux A, B and C of k0 | {len(k0)} | {100 * max(k0):.1f} % | "
        "the tables are measured curves, and steelcli takes the formula that 5.31 allows instead. "
        "One misprint is left out |"
    )
    yield "\n`tests/codes/test_printed_tables.py` also holds Additif 80's tableaux III, IV and VII, and"
    yield "`tests/codes/test_plates.py` tableaux 4.1 and 4.2 of ENV 1993-1-5.\n"


def section_properties() -> Iterator[str]:
    kinds = ("A", "I", "W", "It", "Iw")
    yield "## Section properties\n"
    yield "Computed from the dimensions, against [producers' tables](sections.md#credits): the largest difference."
    yield table("family", "sections", *kinds)
    for family in FILES:
        own = [row for row in ROWS if file_of(key(row["name"])) == family]
        found = [each for row in own for each in deviations(row)]
        worst = (max((off for name, off in found if name == kind), default=None) for kind in kinds)
        if found:
            yield f"| {family} | {len(own)} | {' | '.join('' if off is None else f'{off:.1f} %' for off in worst)} |"


if __name__ == "__main__":
    lines = (OPENING, *worked_examples(), *printed_tables(), *section_properties())
    (ROOT / "docs/verification.md").write_text("\n".join(lines) + "\n", "utf-8")
