"""Redraw the README's pictures from real runs: `.venv/bin/python docs/pictures.py`. It needs Chromium and Poppler."""

import os
import shutil
import subprocess
import sys
import tempfile
from io import StringIO
from pathlib import Path

from rich.console import Console
from rich.terminal_theme import MONOKAI
from rich.text import Text

ROOT = Path(__file__).resolve().parent.parent
PICTURES = ROOT / "docs/pictures"
PAGE = """<meta charset="utf-8"><body style="margin: 20px; color: {foreground}; background: {background}">
<pre style="font: 15px/20px 'DejaVu Sans Mono', monospace">{code}</pre>"""


def steelcli(*arguments: str | Path) -> str:
    environment = os.environ | {"FORCE_COLOR": "1", "NO_COLOR": "", "COLUMNS": "96", "PYTHONIOENCODING": "utf-8"}
    command = [sys.executable, "-m", "steelcli", *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8", check=True).stdout


def screenshot(page: str, name: str, width: int, height: int) -> None:
    browser = shutil.which("chromium") or shutil.which("google-chrome") or sys.exit("Chromium is not installed.")
    as_root = ["--no-sandbox"] if os.name != "nt" and os.geteuid() == 0 else []
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "page.html")
        file.write_text(page, "utf-8")
        options = ["--headless", "--hide-scrollbars", f"--user-data-dir={folder}", f"--window-size={width},{height}"]
        command = [browser, *as_root, *options, f"--screenshot={PICTURES / name}", file.as_uri()]
        subprocess.run(command, capture_output=True, check=True)


def terminal(*arguments: str) -> None:
    printed = f"$ steelcli {' '.join(arguments)}\n{steelcli(*arguments)}"
    console = Console(record=True, file=StringIO(), width=100)
    console.print(Text.from_ansi(printed))
    page = console.export_html(theme=MONOKAI, code_format=PAGE, inline_styles=True)
    screenshot(page, "table.png", 910, 40 + 20 * printed.count("\n"))


def note_page(case: str, page: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        note = Path(folder, "note.pdf")
        steelcli("check", case, "--output", note)
        subprocess.run(
            ["pdftoppm", "-png", "-r", "110", "-f", str(page), "-singlefile", note, PICTURES / "note"], check=True
        )


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    terminal("check", "cases/columns/column.yaml")
    note_page("cases/beams/floor-beam.yaml", 2)
    codes = "ec3,ccm97,cm66,add80"
    steelcli("chart", "cases/comparison/beam-column.yaml", "--codes", codes, "--output", PICTURES / "chart.png")
    steelcli("chart", "cases/structures/haunched-portal.yaml", "--output", PICTURES / "structure.png")
