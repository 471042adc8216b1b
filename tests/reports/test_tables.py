"""The terminal's tables: they fit, and lose nothing."""

import json
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from steelcli.reports.language import language
from steelcli.reports.layout import plain
from steelcli.reports.pieces import View
from steelcli.reports.tables import Column, Table, cell, draw
from tests.support import CASES, cli

NAME = "Panne courante de la travée centrale, [bold]versant[/] nord :smile: 柱子"
WORDS = st.sampled_from(["a", "IPE 300", "travée", "[/red]", ":smile:", "柱子", "x" * 30])


@st.composite
def tables(draw):
    count = draw(st.integers(1, 4))
    cells = st.lists(WORDS, min_size=1, max_size=5).map(" ".join).map(lambda text: cell(text, "bold"))
    rows = draw(st.lists(st.lists(cells, min_size=count, max_size=count), min_size=1, max_size=3))
    columns = [Column(wraps=True) if draw(st.booleans()) else Column(right=draw(st.booleans())) for _ in range(count)]
    return Table(columns, rows, draw(st.integers(1, 2)))


@given(tables(), st.integers(40, 120))
def test_nothing_is_cut_and_a_long_report_is_drawn_alike(table, room):
    drawn, in_bulk = (plain(draw(table, View(language(), room, bulk=bulk))) for bulk in (False, True))
    assert in_bulk == drawn
    typed = "".join(plain(row) for row in table.rows)
    assert sorted("".join(drawn.split())) == sorted("".join(typed.split()))
    if all(column.wraps for column in table.columns):
        assert max(map(cell_len, drawn.splitlines())) <= room


@pytest.mark.parametrize(("columns", "lang"), [(60, "en"), (60, "fr"), (80, "fr")])
@pytest.mark.parametrize("command", [["check"], ["compare"], ["size", "--family", "IPE"]], ids=lambda each: each[0])
def test_a_long_name_wraps_whole(command, columns, lang):
    member = {"section": "IPE 200", "grade": "S235", "length": "6 m", "forces": [{"major": {"udl": "2 kN/m"}}]}
    text = json.dumps({"members": [member | {"name": name} for name in (NAME, "B")]})
    shown = cli(*command, "-", "--lang", lang, stdin=text, COLUMNS=str(columns)).stdout
    assert set(NAME.split()) <= set(shown.split())
    assert "…" not in shown
    assert max(map(len, shown.splitlines())) <= columns


def test_json_loads_no_rich():
    program = "import atexit, sys; from steelcli.cli import main; atexit.register(lambda: print(*sys.modules)); main()"
    arguments = [sys.executable, "-c", program, "check", CASES / "columns/column.yaml", "--format", "json"]
    loaded = subprocess.run(arguments, capture_output=True, check=True).stdout.split()
    assert b"orjson" in loaded
    assert b"rich" not in loaded
