"""What `size` answers holds for that section, and owes nothing to the one that the file gives."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from steelcli.checking import batch, sizing
from steelcli.checking.verify import Request
from steelcli.reports import json_report
from tests.support import CODES, cli, report

BEAM = {"name": "B", "section": "IPE 400", "grade": "S235", "length": "8 m", "forces": [{"major": {"udl": "5 kN/m"}}]}


def sized(member, family="IPE", code=None, limit=1.0, **top):
    search = sizing.Search(batch.Settings((code,), None, Request(limit)), [family], 1)
    found = sizing.size_tasks(search, batch.open_text(json.dumps({"members": [member], **top}), "x").tasks)
    assert found.problems == []
    return json.loads(json_report.encode_sizing(found.answers[0]))


@settings(max_examples=25)
@given(
    st.sampled_from(CODES),
    st.sampled_from(["IPE", "HEA"]),
    st.sampled_from([0.8, 1.0]),
    st.fixed_dictionaries(
        {
            "section": st.sampled_from(["IPE 100", "HEB 600"]),
            "length": st.integers(3, 10).map("{} m".format),
            "forces": st.builds(
                lambda N, q: [{"compression": f"{N} kN", "major": {"udl": f"{q} kN/m"}}],
                st.integers(0, 300),
                st.integers(-20, 20).filter(bool),
            ),
        },
        optional={"level": st.sampled_from(["centre", "250 mm"]), "ltb": st.just({"mcr": "5000 kNm"})},
    ),
)
def test_its_answer_passes_check(code, family, limit, changes):
    found = sized(BEAM | changes, family, code, limit)
    plain = {key: value for key, value in (BEAM | changes).items() if key != "ltb"}
    for each in filter(None, (*found["candidates"], found["nearest_miss"])):
        (result,) = report({"members": [plain | {"section": each["section"]}]}, code=code, limit=limit).results
        assert (result["status"], result["utilisation"]) == (each["status"], pytest.approx(each["utilisation"]))


def test_a_given_mcr_serves_its_own_section_only():
    mcr = {"ltb": {"mcr": "900 kNm"}}
    for found in (sized(BEAM | mcr), sized(BEAM, defaults=mcr)):
        assert found["section"] == sized(BEAM)["section"]
        assert "Mcr is left out" in found["assumptions"][0]
        assert found["given"]["utilisation"] == report({"members": [BEAM | mcr]}).results[0]["utilisation"]


def test_a_given_mcr_below_the_analysis_is_not_dropped_in_silence():
    assert "below the analysis" in sized(BEAM | {"ltb": {"mcr": "50 kNm"}})["warnings"][0]


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("level", {"level": "50 mm"}),
        ("level", {"forces": [{"major": {"points": [{"at": "4 m", "load": "20 kN", "level": "50 mm"}]}}]}),
        ("eccentricity", {"eccentricity": {"major": "50 mm"}, "forces": [{"compression": "90 kN"}]}),
        ("grade.fy", {"grade": {"fy": "240 MPa", "fu": "360 MPa"}}),
    ],
)
def test_what_was_measured_on_a_smaller_section_is_warned_of(key, changes):
    def kept(section):
        return [text for text in sized(BEAM | changes | {"section": section})["warnings"] if "kept as typed" in text]

    assert key in kept("IPE 100")[0]
    assert kept("IPE 600") == []


def test_the_reason_for_a_miss_is_judged_at_the_limit():
    """The channel twists, so it is not verified; at a limit of 1 it would fail instead."""
    text = json.dumps({"members": [BEAM | {"length": "12 m", "forces": [{"major": {"udl": "9 kN/m"}}]}]})
    miss = json.loads(cli("size", "-", "--family", "UPN", "--limit", "2", "--format", "json", stdin=text).stdout)
    reasons = miss["results"][0]["nearest_miss"]["not_verified"]
    table = " ".join(cli("size", "-", "--family", "UPN", "--limit", "2", stdin=text).stdout.split())
    assert reasons
    assert all(reason in table for reason in reasons)


def test_a_section_beyond_its_critical_force_is_not_the_nearest_miss():
    """Sideways over 7 m, an HEA 160 buckles at 260 kN and an HEA 180 at 391 kN."""
    strut = BEAM | {"grade": "S275", "length": "7 m", "forces": [{"compression": "270 kN", "major": {"udl": "6 kN/m"}}]}
    found = sized(strut, "HEA", annex="fr")
    assert found["nearest_miss"]["section"] not in ("HEA 100", "HEA 120", "HEA 140", "HEA 160")
