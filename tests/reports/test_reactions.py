"""Reactions in the terminal and in the note."""

import pytest

from tests.support import cli

BALCONY = """members:
  - {name: B, section: IPE 200, grade: S235, spans: 4 m, overhangs: {end: 2 m}, deflection: L/100,
     loads: {G: {kind: permanent, major: {udl: 1 kN/m}}, Q: {kind: imposed, major: {udl: 4 kN/m}}}}
"""


@pytest.fixture
def case(tmp_path):
    (path := tmp_path / "balcony.yaml").write_text(BALCONY)
    return path


def test_the_terminal_shows_each_load_and_the_uplift(case):
    """q on all: 1.5 q and 4.5 q. On the span alone 2 q at the start, and on the overhang alone −q/2."""
    rows = [line.split() for line in cli("check", case).stdout.splitlines() if "up, kN" in line]
    assert [float(each) for each in rows[0][4:]] == pytest.approx([1.5, 6, 1.35 * 1.5 + 12, 1.5 - 3], abs=0.006)
    assert rows[1][4:6] == ["4.5", "18"]


def test_the_note_has_them_and_a_limit_as_a_share_of_the_span(case):
    note = cli("check", case, "--format", "html", "--lang", "fr").stdout
    assert all(text in note for text in ("Réactions", "ELU min", "L/100", "fin]"))
