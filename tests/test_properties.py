"""What must hold of any member, whatever its shape and its code."""

from math import inf, isfinite

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from steelcli.reports import glossary
from tests.members import IMPERIAL, RECIPES, RESTRAINTS

# The codes' own interaction factors, and the shear π·Ms/Lcr of a built-up column: see each code's page.
NOT_MONOTONIC = ("interaction", "ltb.biaxial", "builtup.diagonal", "builtup.post", "builtup.batten", "builtup.chord-")


def ratios(result):
    """A failure with no finite value is the worst of all."""
    found = {
        check["id"]: inf if check["status"] == "fail" and check["utilisation"] is None else check["utilisation"]
        for check in result["checks"]
    }
    return {name: ratio for name, ratio in found.items() if ratio is not None}


@given(RECIPES)
def test_more_load_never_turns_a_failure_into_a_pass(recipe):
    statuses = [recipe.checked(load=load)["status"] for load in (0.03, 0.1, 0.2, 0.35, 0.6, 1, 2, 5, 30, 1000)]
    first_failure = statuses.index("fail")
    assert set(statuses[first_failure:]) == {"fail"}, statuses


@given(RECIPES, st.sampled_from([1e-4, 0.1, 1, 10, 1000]))
def test_every_utilisation_is_a_number_or_says_why_not(recipe, load):
    for check in recipe.checked(load=load)["checks"]:
        if check["utilisation"] is None:
            assert check["status"] != "pass"
            assert check["note"]
        else:
            assert isfinite(check["utilisation"])
            assert check["utilisation"] >= 0
            assert (check["status"] == "pass") <= (check["utilisation"] <= 1)
        assert set(check["values"]) <= set(glossary.entries())


@given(RECIPES, st.sampled_from([1.05, 1.5, 3]), st.sampled_from([0.05, 0.2, 0.5]))
def test_a_longer_buckling_length_lowers_no_utilisation(recipe, longer, load):
    short = ratios(recipe.checked(load=load))
    long = ratios(recipe._replace(buckling=recipe.buckling * longer).checked(load=load))
    for name in short.keys() & long.keys():
        if not name.startswith(NOT_MONOTONIC):
            assert long[name] >= short[name] * (1 - 1e-9), name


@given(RECIPES, RESTRAINTS)
def test_an_added_restraint_never_lowers_the_critical_moment(recipe, restraint):
    before = recipe.checked()
    after = recipe._replace(restraints=(*recipe.restraints, restraint)).checked()
    assume(before.has("ltb") and after.has("ltb"))
    # A section that may face either way has several readings, and another may come to govern.
    assume(before.demand("ltb") == pytest.approx(after.demand("ltb")))
    assert after.value("ltb", "Mcr") >= 0.995 * before.value("ltb", "Mcr")


@given(RECIPES)
def test_units_change_nothing(recipe):
    assert ratios(recipe.checked(load=0.2, units=IMPERIAL)) == pytest.approx(
        ratios(recipe.checked(load=0.2)), rel=1e-4, abs=1e-7
    )


@given(RECIPES)
def test_a_member_turned_end_for_end_is_the_same(recipe):
    assume(recipe.supports != "cantilever")
    assert ratios(recipe.checked(load=0.2, mirrored=True)) == pytest.approx(
        ratios(recipe.checked(load=0.2)), rel=2e-3, abs=1e-7
    )
