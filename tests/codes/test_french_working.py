"""The working of CM66, Additif 80 and the shared details, against closed forms worked out here."""

from math import sqrt

import pytest

from steelcli.codes.add80 import frames, stability
from steelcli.codes.cm66 import stability as cm66
from steelcli.equations.recording import recording
from steelcli.equations.worked import steps_of
from steelcli.reports import formulas
from steelcli.reports.language import language
from steelcli.rules import angle_ties, built_up_model
from steelcli.sections.catalogue import find


def lines(value, code="en"):
    return formulas.whole(steps_of([value]), language(code)).split("; ")


def test_dutheil_s_factor_where_euler_s_stress_is_the_yield_stress():
    with recording():
        shown = lines(cm66.strut_factor(235.0, 235.0))
    assert shown[-1] == f"k = m + √(m² − r) = 1.15 + √(1.15² − 1) = {1.15 + sqrt(0.3225):.3f}"


def test_additif_80_says_which_table_and_why():
    with recording():
        shown = lines(stability.buckling_factor(1.0, stability.table(find("HEA 200"), 235.0)))
    phi = (2 + 0.339 * 0.8) / 2
    assert shown[:2] == ["table = B [an I-section or a box, with plates up to 40 mm]", "α = 0.339"]
    assert shown[-1].endswith(f"= {phi + sqrt(phi**2 - 1):.3f}")


def test_a_stocky_strut_shows_its_plateau_alone():
    with recording():
        assert lines(stability.buckling_factor(0.1, "A")) == ["k0 = 1 [as λ = 0.1 ≤ 0.2]"]


@pytest.mark.parametrize(("bolts", "beta"), [(2, "0.55"), (3, "0.6")])
def test_an_angle_s_factor_halfway_between_the_tabled_pitches(bolts, beta):
    with recording():
        assert lines(angle_ties.one_leg_factor(bolts, 75.0, 20.0))[-1].endswith(f"= {beta}")


def test_a_built_up_column_beyond_its_critical_force_says_so():
    with recording():
        left = built_up_model.stiffness_left(3e6, 2e6, 6e6)
        assert lines(built_up_model.second_order_moment(3e6, 20.0, 0.0, left))[-1].endswith("[as η = −1 ≤ 0]")


def test_a_frame_s_amplification_in_french():
    with recording():
        assert "= 1,25 [pour une analyse au premier ordre]" in lines(frames.least_collapse_factor(5.0), "fr")[-1]
