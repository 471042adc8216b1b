"""Skipping a force table's combinations changes no result."""

import random
from math import pi, sqrt

import pytest

from steelcli import codes
from steelcli.checking import batch, sifting, tabled
from steelcli.checking.analysis import Analysis, solve_together
from steelcli.checking.verify import Request
from steelcli.codes.ec3 import ltb
from steelcli.mechanics import peaks
from steelcli.model.loading import Actions, Bending
from steelcli.model.round_off import RoundOff
from steelcli.model.steel import E, G
from steelcli.reports import json_report

SECTIONS = ("IPE 160", "IPE 300", "IPE 600", "HEA 160", "HEA 280", "HEB 200", "HEM 140", "RHS 200x100x4", "SHS 100x5")
KEYS = (
    "level: centre",
    "level: bottom",
    "level: 400 mm",
    "ltb: prevented",
    "ltb: {ends: [fixed, fork]}",
    "supports: fixed-fixed",
    "restraints: [{at: 0.4 L, holds: section}]",
    "restraints: [{at: L/3, holds: top}, {at: 2L/3, holds: bottom}]",
    "restraints: [{along: all, holds: top}]",
    "buckling: {minor: 0.3 L}",
    "buckling: {major: 1.6 L, minor: 0.6 L}",
    "options: {ltb-method: rolled}",
    "options: {interaction: A, gamma-m1: 1.3}",
    "web: {support-bearing: 20 mm}",
    "offset: 10 mm",
)
CODES = [("ec3", None), ("ec3", "fr"), ("env3", None), ("ccm97", None), ("cm66", None)]


def section_named(name):
    return read(f"members: [{{name: X, section: {name}, grade: S235, length: 1 m, forces: {{tension: 1 kN}}}}]").section


def read(text):
    ((case, entry),) = batch.open_text(text, "case").tasks
    return case.read(entry)[0]


def rows_of(draw, name, section, length, sheared):
    """Of loads that range from idle to far too high, in kN and m."""
    size, steps = draw.choice([0.05, 0.15, 0.3, 0.5, 1.0]), draw.choice([1, 2, 4, 4, 8, 10])
    squash, major, minor = (235 * size * each for each in (section.A / 1e3, *(W / 1e6 for W in section.Wel)))
    chances = [draw.choice([0.0, 0.9, 1.0, 1.0]) for _ in range(8)]
    for combination in range(40):
        some = [draw.uniform(-1, 1) * (draw.random() < chance) for chance in chances]
        N, start, end, free, point = squash * (some[0] + 0.4 * abs(some[0])), *(major * each for each in some[1:5])
        fall, at = N * abs(some[5]) * (combination % 3 == 0), draw.choice([0.25, 0.5, 0.6])
        for u in (step / steps for step in range(steps + 1)):
            My = start + (end - start) * u + 4 * free * u * (1 - u) + point * min(u / at, (1 - u) / (1 - at))
            Vz = (end - start + 4 * free * (1 - 2 * u) + point / (at if u < at else at - 1)) / length
            Mz = 0.3 * minor * (some[6] * (1 - u) + 4 * some[7] * u * (1 - u) * (combination % 2))
            yield f"{name},U{combination},{u * length:.4f},{N - fall * u:.2f},{My:.3f},{Mz:.3f}{f',{Vz:.3f}' * sheared}"


def random_case(folder, seed, count=8):
    draw, members, sheared = random.Random(seed), [], seed % 3 == 0
    rows = ["member,combination,x [m],axial [kN],major [kNm],minor [kNm]" + ",shear-major [kN]" * sheared]
    for index in range(count):
        name, length = draw.choice(SECTIONS), round(draw.uniform(1.5, 9), 2)
        keys = {key.split(":")[0]: key for key in draw.sample(KEYS, draw.choice([0, 1, 1, 2]))}
        grade = draw.choice(["S235", "S355", "S460"])
        usual = f"name: M{index}, section: {name}, grade: {grade}, length: {length} m"
        members.append(", ".join([usual, *keys.values()]))
        rows += rows_of(draw, f"M{index}", section_named(name), length, sheared)
    return written(folder, rows, members)


def written(folder, rows, members, more=""):
    (folder / "forces.csv").write_text("\n".join(rows))
    settings = f"force-table: {{file: forces.csv, axial: compression-positive, moments: sagging-positive{more}}}\n"
    (folder / "case.yaml").write_text(settings + "members:\n" + "".join(f"  - {{{each}}}\n" for each in members))
    return str(folder / "case.yaml")


def results(path, code="ec3", annex=None, **request):
    run = batch.check(batch.open_files([path]), batch.Settings((code,), annex, Request(**request)))
    assert not run.problems
    return json_report.as_data(run)["results"]


def assert_alike(sifted, whole):
    """Of two combinations that are equal but for round-off, either may be named."""
    for few, every in zip(sifted, whole, strict=True):
        assert sorted(few.pop("assumptions")) == sorted(every.pop("assumptions"))
        for own, other in zip(few.pop("checks"), every.pop("checks"), strict=True):
            if own != other:
                assert own["id"] == other["id"] and "shear" in own["id"]
                assert own["utilisation"] == pytest.approx(other["utilisation"], rel=1e-12)
        assert few == every


@pytest.mark.parametrize(("code", "annex"), CODES)
@pytest.mark.parametrize("seed", range(6))
def test_the_results_are_those_of_every_combination(tmp_path, monkeypatch, seed, code, annex):
    path, limit = random_case(tmp_path, seed), (1.0, 0.8)[seed % 2]
    sifted = results(path, code, annex, limit=limit)
    monkeypatch.setattr(sifting, "ceilings_of", lambda design: None)
    assert_alike(sifted, results(path, code, annex, limit=limit))


def test_a_tables_load_cases_are_sifted_once_they_are_combined(tmp_path, monkeypatch):
    cases = {"G": (200, 20, 30), "Q": (150, -10, 25), "S": (60, 5, 8), "W": (-90, 45, -20)}
    rows = ["member,combination,x [m],axial [kN],major [kNm],minor [kNm]"]
    for name, (N, end, free) in cases.items():
        rows += [f"C,{name},{5 * u},{N},{end * u + 4 * free * u * (1 - u)},0" for u in (0, 0.25, 0.5, 0.75, 1)]
    loads = ", loads: {G: {kind: permanent}, Q: {kind: imposed, category: B}, S: {kind: snow}, W: {kind: wind}}"
    path = written(tmp_path, rows, ["name: C, section: HEB 260, grade: S275, length: 5 m"], loads)
    assert checked_share(path) < 0.5
    sifted = results(path)
    monkeypatch.setattr(sifting, "ceilings_of", lambda design: None)
    assert_alike(sifted, results(path))


WIDE = "{shape: rolled-i, h: 300 mm, b: 490 mm, tw: 14 mm, tf: 18 mm, r: 27 mm}"
TRAPS = {  # the member, then N and the moments at its ends and middle
    "a curve that rises with the slenderness": (
        f"section: {WIDE}, grade: S355, length: 19 m, ltb: {{ends: [warping-fixed, fork]}}",
        [(0, 706, 688.5, 671), (0, 100, 100, 100), (0, 704, 704, 704), *[(0, 100, 100, 100)] * 5],
    ),
    "a first diagram that cannot buckle": (
        "section: IPE 300, grade: S235, length: 19 m, restraints: [{along: all, holds: top}], buckling: {minor: 0.1 L}",
        [(200, 0, 20, 0), (-20, 0, -60, 0), *[(10, 0, -k / 2, 0) for k in range(3, 9)]],
    ),
    "a first load that is only round-off": (
        "section: IPE 300, grade: S235, length: 19 m, level: centre, ltb: prevented",
        [(0, 0, 0.001, 0), (0, 0, 40, 80), (0, 80, 80, 80), *[(0, 0, k, 0) for k in range(4, 9)]],
    ),
}


@pytest.mark.parametrize("trap", TRAPS)
def test_no_trap_hides_a_check_or_an_assumption(tmp_path, monkeypatch, trap):
    keys, combinations = TRAPS[trap]
    rows = ["member,combination,x [m],axial [kN],major [kNm],minor [kNm]"]
    for index, (N, *moments) in enumerate(combinations):
        rows += [f"B,U{index},{x},{N},{M},0" for x, M in zip((0, 9.5, 19), moments, strict=True)]
    path = written(tmp_path, rows, [f"name: B, {keys}"])
    sifted = results(path, annex="fr")
    monkeypatch.setattr(sifting, "ceilings_of", lambda design: None)
    assert_alike(sifted, results(path, annex="fr"))


@pytest.mark.parametrize("b_over_h", [0.2, 0.5, 1.0, 1.25])
def test_the_french_curve_falls_with_the_slenderness(b_over_h):
    chis = [ltb.rolled_reduction(k / 200, *ltb.french_rolled(b_over_h, 1.0, k / 200)) for k in range(1, 800)]
    assert chis == sorted(chis, reverse=True)


def analyses(path, code, annex, whole):
    for case, entry in batch.open_files([path]).tasks:
        yield Analysis(case.read(entry)[0], codes.load(code), annex or "recommended", whole=whole)


def checked_share(path):
    few, every = (
        sum(len(each.at_ultimate(1.0)) for each in analyses(path, "ec3", None, whole)) for whole in (False, True)
    )
    return few / every


def test_some_combinations_of_the_random_tables_are_skipped(tmp_path):
    assert checked_share(random_case(tmp_path, 1, count=20)) < 0.7


@pytest.mark.parametrize(("code", "annex"), CODES[:4])
@pytest.mark.parametrize("seed", range(10, 14))
def test_no_check_is_above_its_ceiling_or_lacks_one(tmp_path, seed, code, annex):
    compared = 0
    for analysis in analyses(random_case(tmp_path, seed), code, annex, whole=True):
        solve_together([analysis])
        member, ceilings = analysis.member, sifting.ceilings_of(analysis.design)
        for actions in member.forces if ceilings else ():
            rows = tabled.Combination(actions, member, RoundOff.of(member.section, member.grade, member.length))
            if not ((own := rows.peaks()) and (bounded := ceilings.of(own))):
                continue
            (forces,) = rows.forces
            assert not forces.twisting
            alone = ceilings.checks_alone(forces)
            assert max([0.0, *(check.utilisation for check in alone)]) == pytest.approx(ceilings.alone(own)[0])
            for check in analysis.checks(forces):
                check_id, compared = check.rule.id, compared + 1
                if check not in alone and check_id != "web.flange-induced":  # a proportion
                    assert check.utilisation <= bounded.ceilings[check_id] * (1 + 1e-12), check_id
                assert check.status(float("inf")) == "pass"
    assert compared > 100


def test_the_least_mcr_is_exact_under_a_uniform_moment_and_below_the_tabled_one_under_a_load():
    """A central load on top has C1 = 1.348 and C2 = 0.630 (NCCI SN003, Table 3.2)."""
    section, L = section_named("IPE 300"), 6000.0
    Iz, It, Iw = section.I[1], section.It, section.Iw

    def least(*moments):
        block = Bending(stations=tuple(zip((0.0, L / 2, L), moments, strict=True)))
        return peaks.least_mcr(section, L, L, peaks.of_stations(Actions("U"), block, None, L))

    assert least(5e7, 5e7, 5e7) == pytest.approx(pi / L * sqrt(E * Iz * (G * It + pi**2 * E * Iw / L**2)))
    Ncr, height = pi**2 * E * Iz / L**2, 0.630 * 150
    tabled_mcr = 1.348 * Ncr * (sqrt(Iw / Iz + G * It / Ncr + height**2) - height)
    assert 0.7 * tabled_mcr < least(0.0, 5e7, 0.0) < tabled_mcr


def test_a_member_that_fails_is_tried_on_curves_only_when_each_combination_is_asked_for(tmp_path):
    """IPE 300 in S235 resists 147.7 kNm. Through 145 kNm at its third points, a parabola peaks at 163 kNm."""
    rows = ["member,combination,x [m],axial [kN],major [kNm],minor [kNm]"]
    for member, name, M in (("A", "U1", 145), ("B", "U1", 145), ("B", "U2", 150)):
        rows += [f"{member},{name},{x},0,{M * (0 < x < 6)},0" for x in (0, 2, 4, 6)]
    keys = "section: IPE 300, grade: S235, length: 6 m, ltb: prevented, level: centre"
    path = written(tmp_path, rows, [f"name: {name}, {keys}" for name in "AB"])
    doubted, failed = results(path)
    assert (doubted["status"], failed["status"]) == ("not-verified", "fail")
    assert "table.rows" not in [check["id"] for check in failed["checks"]]
    assert [each["status"] for each in results(path, outcomes=True)[1]["combinations"]] == ["not-verified", "fail"]
