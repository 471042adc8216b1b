"""The calculation note, as text and in a browser."""

import os
import re
import shutil
import subprocess
from math import ceil

import pytest

import steelcli
from tests.support import CASES, cli

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
needs_a_browser = pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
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
