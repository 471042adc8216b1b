"""Every example in the manual runs, and every link leads somewhere."""

import json
import re
import shlex
import shutil

import pytest
import yaml

from tests.support import CASES, ROOT, cli, report

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
MEMBER = {"name": "M", "section": "HEA 300", "grade": "S235", "length": "6 m"}


def blocks(language, pages=PAGES):
    found = re.compile(rf"^```{language}\n(.*?)^```", re.M | re.S)
    return [block for page in pages for block in found.findall(page.read_text("utf-8"))]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(CASES, tmp_path / "cases")
    shutil.copytree(CASES / "columns", tmp_path / "designs")
    (tmp_path / "forces.csv").write_text(blocks("csv", [ROOT / "docs/force-tables.md"])[0], "utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("example", [each for block in blocks("yaml") for each in yaml.safe_load_all(block)])
def test_case_files_and_their_fragments(example, folder):
    if not example.keys() & {"members", "panels", "structures"}:
        forces = {} if "loads" in example else {"forces": [{"tension": "10 kN"}]}
        example = {"members": [MEMBER | forces | example]}
    assert report(example).errors == []


def test_commands(folder):
    scripts = "\n".join(blocks("sh") + blocks("yml"))
    commands = re.findall(r"^(?: *- (?:run: )?)?steelcli (.*?)(?: +#.*)?$", scripts, re.M)
    assert len(commands) > 10
    cli("init")
    for command in commands:
        if started := {"init": "design.yaml", "init portal": "portal.yaml"}.get(command):
            (folder / started).unlink(missing_ok=True)
        assert cli(*shlex.split(command)).returncode == 0, command


def test_the_hook(folder):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    assert cli(*hook["entry"].split()[1:], *hook["args"]).returncode == 0


def test_python(folder, capsys):
    (example,) = blocks("python")
    exec(example, {})
    assert "C1 pass" in capsys.readouterr().out


def test_the_catalogue(folder):
    (folder / "own.csv").write_text(blocks("csv", [ROOT / "docs/sections.md"])[0])
    found = json.loads(cli("section", "PRS 400", "--catalogue", "own.csv", "--format", "json").stdout)
    assert found["A"] == pytest.approx(2 * 200 * 14 + 372 * 8 + 0.8584 * 18**2, rel=1e-3)


def test_the_readme_shows_a_real_run(folder):
    (folder / "beam.yaml").write_text(blocks("yaml", PAGES[:1])[0], "utf-8")
    command, shown = blocks("console", PAGES[:1])[0].split("\n", 1)
    assert cli(*command.split()[2:]).stdout == shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / (path or page.name)
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], anchor
