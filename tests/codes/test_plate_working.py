"""The working of the plate rules, against closed forms."""

import re
from math import sqrt

import pytest

from tests.support import cli

EPSILON = sqrt(235 / 355)
GIRDER = """
members:
  - name: G
    section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}
    grade: S355
    length: 12 m
    ltb: prevented
    web: {stiffeners: {every: 4 m, plate: 120x12 mm, sides: 2}, end-post: rigid}
    forces: [{major: {points: [{at: 2 m, load: 400 kN, bearing: 300 mm}]}}]
"""


@pytest.fixture(scope="module")
def shown(tmp_path_factory):
    path = tmp_path_factory.mktemp("working") / "girder.yaml"
    path.write_text(GIRDER)
    return " ".join(cli("check", path, "--explain").stdout.split())


def test_shear_buckling_says_which_end_post_it_counts_on(shown):
    slenderness = 150 / (37.4 * EPSILON * sqrt(5.34 + 4 * 0.3**2))
    chi = 1.37 / (0.7 + slenderness)
    assert f"χw = 1.37/(0.7 + λw) = 1.37/(0.7 + {slenderness:.4g}) = {chi:.4g} rigid end post" in shown


def test_a_transverse_force_shows_its_loaded_length(shown):
    ly = 300 + 2 * 20 * (1 + sqrt(400 / 8 + 0.02 * 60**2))
    assert f"300 mm + 2·20 mm·(1 + √(50 + 72)) = {ly:.4g} mm" in shown


def test_a_class_4_web_shows_the_strip_that_it_loses(shown):
    slenderness = 150 / (28.4 * EPSILON * sqrt(5.98 * 4))
    rho = (slenderness - 0.11) / slenderness**2
    assert f"Δb = (1 − ρ)·bc = (1 − {rho:.4g})·600 mm = {(1 - rho) * 600:.4g} mm" in shown


def test_a_term_that_is_left_out_is_not_shown_as_zero():
    column = "section: HEA 300, grade: S235, length: 5 m, forces: [{compression: 500 kN, major: {udl: 10 kN/m}}]"
    run = cli("check", "-", "--code", "env3", "--explain", stdin=f"members: [{{name: X, {column}}}]")
    assert "kLT·My" in run.stdout
    assert not re.search(r"\+ 0(\s|$)", run.stdout)
