"""The calculation note, as text, as a PDF and in a browser."""

import json
import os
import re
import shutil
import subprocess
from math import ceil

import pytest

import steelcli
from steelcli.checking import batch
from steelcli.checking.verify import Request
from steelcli.model.member import Spans, Spring
from steelcli.model.working import Operation, Quantity, Step
from steelcli.reports import sources, wordlists
from steelcli.reports.language import language
from steelcli.reports.note import data, drawings, maths, wording
from tests.reports.source_text import templates
from tests.support import CASES, ROOT, cli

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
needs_a_browser = pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")
TIE = {"name": "T", "section": "L 50x5", "grade": "S235", "length": "2 m", "forces": [{"tension": "10 kN"}]}
MEASURE = """<script>addEventListener("load", () => document.body.innerHTML = "measured " + [
  document.documentElement.scrollWidth > innerWidth,
  [...document.querySelectorAll("svg")].some(svg => !svg.getBBox().width),
  performance.getEntriesByType("resource").length])</script>"""


@pytest.fixture(scope="module", params=["en", "fr"])
def note(request):
    return cli("check", CASES, "--format", "html", "--lang", request.param).stdout


def browse(folder, page, *options):
    (folder / "note.html").write_text(page, "utf-8")
    root = (
        ["--no-sandbox"] if os.name != "nt" and os.geteuid() == 0 else []
    )  # Chromium will not start as root otherwise
    arguments = [BROWSER, "--headless", *root, f"--user-data-dir={folder / 'profile'}", *options]
    return subprocess.run([*arguments, (folder / "note.html").as_uri()], capture_output=True, check=True, timeout=300)


def test_it_has_every_member_and_ratio_and_needs_no_other_file(note):
    assert steelcli.__version__ in note
    for result in steelcli.check(CASES).results:
        assert result["name"] in note
        assert re.search(f"{ceil(result['utilisation'] * 1000) / 1000:.3f}".replace(".", "[.,]"), note)
    assert not re.search(r"<script|<link|src=|url\((?!#)|\bnan\b", note)


@needs_a_browser
def test_on_screen_nothing_overflows_or_is_blank(note, tmp_path):
    page = re.sub(r'<meta http-equiv="Content-Security-Policy"[^>]*>', "", note) + MEASURE
    assert b"measured false,false,0" in browse(tmp_path, page, "--window-size=800,1100", "--dump-dom").stdout


@needs_a_browser
def test_it_prints_on_a4(tmp_path):
    browse(tmp_path, cli("check", CASES / "beams", "--format", "html").stdout, f"--print-to-pdf={tmp_path / 'n.pdf'}")
    pages = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", (tmp_path / "n.pdf").read_bytes())
    assert len(pages) >= 4
    assert {(round(float(width)), round(float(height))) for width, height in pages} == {(595, 842)}


def pages_of(path):
    return subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, encoding="utf-8").stdout.split("\f")


def noted(path):
    return batch.check(
        batch.open_files([str(path)]), batch.Settings(request=Request(working=True, sketch=True))
    ).results


@needs_poppler
def test_the_pdf_has_a_cover_and_contents_that_lead_to_each_member(tmp_path):
    project = {"name": "Hall", "number": "A-12", "client": "The town", "revision": "B"}
    text = json.dumps({"project": project, "members": [TIE | {"name": f"Tie {each}"} for each in "ABCDEF"]})
    assert cli("check", "-", "-o", tmp_path / "n.pdf", stdin=text).returncode == 0
    pages = pages_of(tmp_path / "n.pdf")
    assert all(value in pages[0] for value in project.values())
    assert all("A-12 · Hall · revision B" in page for page in pages[1:-1])
    listed = re.findall(r"(Tie \w)\W+(\d+)", pages[1])
    assert len(listed) == 6
    assert all(name in pages[int(page) - 1] for name, page in listed)
    assert f"{6 * 2 * 3.77 / 1000:.3f} t" in pages[2]  # L 50x5 is listed at 3.77 kg/m


@needs_poppler
def test_a_name_stays_text_in_the_pdf(tmp_path):
    name = '#panic("x") *a* $b$ <c> @d'
    cli("check", "-", "-o", tmp_path / "n.pdf", stdin=json.dumps({"title": name, "members": [TIE | {"name": name}]}))
    assert "".join(pages_of(tmp_path / "n.pdf")).count(name) >= 3


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", CASES, "--explain", "--all", "--code", "add80", "--lang", "fr"),
        ("compare", CASES / "comparison"),
        ("size", CASES / "trusses"),
        ("check", "missing.yaml"),
    ],
    ids=["check", "compare", "size", "error"],
)
def test_a_pdf_is_written(arguments, tmp_path):
    done = cli(*arguments, "-q", "-o", tmp_path / "n.pdf")
    assert "internal error" not in done.stderr
    assert (tmp_path / "n.pdf").read_bytes().startswith(b"%PDF-")


def test_a_format_that_is_not_written_is_refused(tmp_path):
    assert cli("check", CASES / "columns", "-o", tmp_path / "n.docx").returncode == 2
    assert cli("check", CASES / "columns", "-o", tmp_path / "n.log").returncode == 0
    assert [path.name for path in tmp_path.iterdir()] == ["n.log"]


def test_only_explain_gives_every_working():
    path = CASES / "columns/column.yaml"
    (result,) = steelcli.check(path).results
    assert cli("check", path, "--format", "html").stdout.count("Working: ") == 1
    assert cli("check", path, "--format", "html", "--explain").stdout.count("Working: ") == len(result["checks"])


def test_a_tables_forces_are_restated_with_its_file():
    page = cli("check", CASES / "frames/portal.yaml", "--member", "Left*", "--format", "html").stdout
    assert "read from portal-forces.csv" in page
    assert ">94.5<" in page


def test_columns_stand_and_a_reversed_load_is_drawn():
    assert [drawings.is_column(each.sketch) for each in noted(CASES / "frames/portal.yaml")] == [True, True, False]
    (purlin,) = noted(CASES / "beams/purlin.yaml")
    assert {purlin.sketch.combination, purlin.dossier.reversal.combination} == {"G + 1.5 W", "1.35 G + 1.5 S"}


def test_spans_and_springs_are_described_and_drawn():
    (purlin,), english = noted(CASES / "beams/purlin.yaml"), language()
    member = purlin.sketch.member._replace(spans=Spans((1e3, 3.5e3, 6e3)), springs=(Spring(2e3, "top", 500.0),))
    said = english.listed(phrase for fact in data.facts(member, english) for phrase in fact.said)
    assert "supports at 1 m, 3.5 m, 6 m; overhanging by 1 m" in said
    assert "at 2 m (sideways stiffness 500 kN/m)" in said
    assert drawings.member_figure(purlin.sketch._replace(member=member), "", False, english).svg.count(">2.5 m<") == 2


def test_deflection_limits_are_restated_as_typed():
    beam = {"section": "IPE 200", "loads": {"Q": {"kind": "imposed", "major": {"udl": "1 kN/m"}}}}
    text = json.dumps({"members": [TIE | beam | {"deflection": {"total": "L/250", "variable": "15 mm"}}]})
    assert "total L/250; variable 15 mm" in cli("check", "-", "--format", "html", stdin=text).stdout


def flat(node):
    inside = [flat(part) for part in node.parts]
    shapes = {"fraction": "[{}/{}]", "power": "{}^{}", "fence": "({})", "root": "√[{}]"}
    return shapes[node.kind].format(*inside) if node.kind in shapes else node.text + "".join(inside)


def typeset(formula):
    return maths.equation(Step(Quantity("y", 1.0), formula, (), "", None, (), 0), "", language()).pieces


def test_brackets_keep_a_formulas_meaning():
    a, b = Quantity("a", -2.0), Quantity("b", 3.0, "mm")
    formula = Operation("-", (Operation("**", (b, Quantity("", 2.0))), Operation("-", (a, Operation("/", (a, b))))))
    assert "".join(map(flat, typeset(formula))).replace("\u00a0", " ") == "y=b^2−(a−[a/b])=(3 mm)^2−((−2)−[−2/3 mm])=1"


def test_a_long_formula_can_break_inside_its_root():
    total = Quantity("a", 12345.0, "mm")
    for _ in range(30):
        total = Operation("+", (total, Quantity("a", 12345.0, "mm")))
    assert max(len(flat(piece)) for piece in typeset(Operation("sqrt", (total,)))) < 100


@pytest.mark.parametrize(
    ("clause", "recalled"),
    [
        ("EN 1993-1-1 6.3.1", False),
        ("EN 1993-1-1 6.4.2, EN 1993-1-1 6.3.1", True),
        ("NF EN 1993-1-1/NA 6.3.2.2", True),
        ("Additif 80 5.31", False),
        ("CM66 3,61", True),
        ("", False),
    ],
)
def test_recalled_rules_are_those_of_the_manual(clause, recalled):
    assert sources.is_recalled(clause) == recalled


@pytest.mark.parametrize("code", ["en", "fr"])
def test_no_sentence_of_a_note_names_a_key_or_says_what_to_write(code):
    """One that does needs a row in reports/signed/, unless its advice is a last clause that wording.py drops."""
    keys = set(re.findall(r"[a-z]+(?:-[a-z]+)+(?=:)", (ROOT / "tests/data/every_key.yaml").read_text("utf-8")))
    advice = r"\b(?:say|keys?|clés?|indiquer|renseigner)\b|^(?:give|donner)\b"
    advice += r"|\b[a-z]{3,}\.[a-z]{3}|\w: (?:true|false|prevented)"
    pattern = re.compile("|".join([advice, *(rf"\b{key}\b" for key in keys)]))
    assert [text for text in wording.templates(code).values() if pattern.search(text)] == []


def test_the_notes_own_wordings_are_of_sentences_that_exist():
    assert {english for english, _, _ in wordlists.rows("signed")} <= set(templates())
