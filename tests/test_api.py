"""The Python interface, which later releases must keep."""

import inspect
import json

import pytest

import steelcli
from steelcli.checking import batch
from tests.support import CASES, cli, report

TIE = {"section": "IPE 300", "grade": "S235", "length": "3 m"}


def ties(*loads):
    return {"members": [{"name": load, **TIE, "forces": [{"tension": load}]} for load in loads]}


def test_the_public_names_and_their_arguments():
    assert set(steelcli.__all__) >= {"Report", "__version__", "check", "check_text"}
    for function in (steelcli.check, steelcli.check_text):
        assert set(inspect.signature(function).parameters) >= {"code", "annex", "limit", "member", "strict"}


def test_it_gives_what_the_command_does():
    found, printed = steelcli.check(CASES), json.loads(cli("check", CASES, "--format", "json").stdout)
    assert (found.status, found.exit_code, found.results, found.errors) == ("pass", 0, printed["results"], [])


def test_a_failure_is_false():
    """IPE 300 in S235 yields at 1265 kN."""
    assert report(ties("1260 kN"))
    assert not report(ties("1270 kN"))
    assert not report(ties("1260 kN"), limit=0.95)
    assert report(ties("1260 kN", "1270 kN"), member="1260 kN")


@pytest.mark.parametrize("argument", [{"code": "aisc"}, {"annex": "uk"}, {"limit": float("nan")}])
def test_a_bad_argument_raises(argument):
    with pytest.raises(ValueError, match=next(iter(argument))):
        report(ties("1 kN"), **argument)


def test_an_internal_error_is_one_members_alone(monkeypatch):
    verify = batch.verify

    def faulty(analysis, *rest):
        return 1 / 0 if analysis.member.name == "2 kN" else verify(analysis, *rest)

    monkeypatch.setattr(batch, "verify", faulty)
    found = report(ties("1 kN", "2 kN", "3 kN"))
    assert [result["status"] for result in found.results] == ["pass", "error", "pass"]
    assert "ZeroDivisionError" in found.errors[0]["message"]
