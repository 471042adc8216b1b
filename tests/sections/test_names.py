"""Sections and grades as other programs name them, and what is said of a name that is not known."""

import re
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from steelcli.model.result import Refusal
from steelcli.sections.catalogue import Entry, find
from steelcli.sections.grades import find_grade

NAMES = {
    "SHS 100x100x5 cold": "TCAR 100x5; QRO 100x5; CFRHS100X100X5; CFRHS100X5; SHSC100x5; QRO 100x5 | EN 10219-2:2006",
    "SHS 100x100x5 hot": "HFRHS100X100X5; SHSH 100x5; SHS100x5H; QRO 100x5 (warmgefertigt); TCAR 100x5 hot",
    "RHS 200x100x6.3 cold": "TREC 200x100x6,3; RRO 200x100x6.3; RHSC200x100x6.3; RHSCF200/100/6.3",
    "CHS 114.3x3.6 cold": "TRON 114x3.6; RO 114.3x3.6; CFCHS114.3X3.6; CHS114.3x3.6C",
    "CHS 88.9x4 hot": "TRON 88x4 hot; TRON 89x4 hot; RO 88.9x4 | EN 10210-2",
    "CHS 114x3.6 cold": "RO 114x3.6; CHS 114x3.6",
    "CHS 70x3 cold": "TRON 70x3",
    "L 60x60x6": "CAE 60x6; EQA 60x60x6; HFLeq60x60x6; L 60x60x6 | EN 10056-1:1998",
    "L 100x50x6": "CAI 100x50x6",
    "UPN 200": "UNP 200; U 200; U 200 | DIN 1026-1",
    "IPN 200": "INP200",
    "HEB 200": "IPB 200",
    "HEM 200": "IPBv 200",
    "HEA 200": "IPBl 200; 1 - HEA 200; HE A 200 | Euronorm 53-62; HEA 200 | hot rolled | ArcelorMittal",
    "flat 170x15": "PL15X170; PL170*15; BL15*170; FLT15*170; plat 170x15; flat 170x15",
    "round 12": "D12; rond 12; RD 12; Ø12",
}


@pytest.mark.parametrize(("name", "spellings"), NAMES.items())
def test_sections(name, spellings):
    assert {find(each).name for each in spellings.split("; ")} == {name}


def test_an_offices_own_name_comes_first():
    office = {"D30": Entry("D30", "chs", (("d", 30.0), ("t", 2.0)), "hot")}
    assert find("D30", office).shape == "CHS"


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("2L 60x6", "back-to-back"),
        ("2 UPN 160", "back-to-back"),
        ("UPN 200x2", "back-to-back"),
        ("2 IPE 300", "battened"),
        ("IPE 300/2", "a tee cut from an I"),
        ("1/2 HEA 200", "a tee cut from an I"),
        ("C10x20", "series is not held"),
        ("CAI 50x100x6", "mean L 100x50x6"),
        ("Z 200x2", "cold-formed"),
        ("C 200x2", "cold-formed"),
        ("W12x26", "rolled-i"),
        ("IPE 3000", "nothing near"),
        ("XPE 200", "nothing near"),
        ("IEP 300", r"mean IPE 300\?"),
        ("HE 200", "HEA 200 or HEB 200 or HEM 200"),
        ("CAE 61x6", "mean L 60x60x6"),
        ("UNP 210", "mean UPN 2[02]0 or UPN"),
        ("UPE 200 | GOST 8240", "not held"),
        ("U 200x80x3", "cold-formed"),
        ("IPE 300 (cut)", "unknown"),
        ("CFRHS100X100X4 hot", "both hot and cold"),
    ],
)
def test_advice(typed, said):
    with pytest.raises(Refusal, match=said):
        find(typed)


@pytest.mark.parametrize(
    ("spellings", "fy", "fu"),
    [
        ("ACIER E24; Baustahl S 235; Steel S235JR | EN 10025-2:2004; St37; RSt 37-2; S 235 (EN 10025-2)", 235, 360),
        ("St52; St 52-3; St 52.3", 355, 490),
        ("S 275 N/NL", 275, 390),
        ("S355NH/NLH", 355, 470),
        ("S 460 Q/QL/QL1", 460, 570),
        ("S450; S450J0", 440, 550),
        ("A36; ASTM A36; STEEL A36", 248, 400),
        ("A992; A992Fy50; A572 Gr. 50; A572Gr50; A572-50", 345, 450),
        ("A572; A572 Grade 42", 290, 415),
    ],
)
def test_grades(spellings, fy, fu):
    assert {find_grade(each).design[0][1:] for each in spellings.split("; ")} == {(fy, fu)}


@pytest.mark.parametrize("name", ["S500", "S690QL", "Baustahl S 550", "A514", "A913 Gr 70", "Q690"])
def test_a_grade_above_s460_is_told_why(name):
    with pytest.raises(Refusal, match="EN 1993-1-12"):
        find_grade(name)


@given(st.integers(100, 459))
def test_a_suggested_grade_is_never_stronger(fy):
    try:
        assert find_grade(f"S{fy}").design[0].fy <= fy
    except Refusal as refusal:
        assert all(int(near) <= fy for near in re.findall(r"stronger is S(\d+)", str(refusal)))


@pytest.mark.parametrize("name", ["A37", "A42", "ACIER", "Q345", "SS400", "S280GD", "S315MC"])
def test_a_name_that_does_not_tell_its_strength_gets_no_suggestion(name):
    with pytest.raises(Refusal, match=f"'{name}'; write"):
        find_grade(name)


@pytest.mark.parametrize("name", ["S355 or S235", "S355 S235", "S355/S235", "S355 (S235)"])
def test_of_two_grades_the_weaker_is_suggested(name):
    with pytest.raises(Refusal, match="no stronger is S235"):
        find_grade(name)


PIECES = [*"0123456789x.,|( -CH", "TRON", "CFRHS", "PL", "D", "CAE", "2L", "A572", "St", "ACIER", "hot", "10219", "²"]


@given(st.lists(st.sampled_from(PIECES), max_size=10).map("".join))
def test_any_name_is_read_or_refused(text):
    with suppress(Refusal):
        assert find(text).A > 0
    with suppress(Refusal):
        assert find_grade(text).design[0].fy <= 460
