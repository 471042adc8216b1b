"""Continuous beams: their statics, patterns, deflections and reactions."""

import json
import random
from itertools import accumulate, pairwise, product

import pytest
from hypothesis import given, settings
from Pynite import FEModel3D

from steelcli.checking import refining
from steelcli.mechanics import placing
from tests.members import RECIPES
from tests.support import CODES, Checked, cli, errors, member, report

IPE = "section: IPE 300, grade: S235"
E, I = 210_000.0, 8356e4


def reaction(result, case, at):
    return next(row for row in result["reactions"] if row["case"] == case and row["at"] == pytest.approx(at))


def test_two_equal_spans_have_the_textbook_forces():
    result = member(f"{IPE}, spans: 2 x 6 m, forces: [{{name: U, major: {{udl: 10 kN/m}}}}]")
    assert result.demand("section.bending.major") == pytest.approx(10 * 6**2 / 8)
    assert [reaction(result, "U", x)["up"] for x in (0, 6000, 12000)] == pytest.approx([22.5, 75, 22.5])


def test_an_overhang_lifts_the_far_support_and_is_measured_from_where_its_tip_was():
    load = "{kind: permanent, major: {points: [{at: L, load: 25 kN, bearing: 100 mm}]}}"
    result = member(f"{IPE}, spans: [2.5 m], overhangs: {{end: 2.5 m}}, deflection: L/250, loads: {{G: {load}}}")
    assert result.demand("deflection.total") == pytest.approx(25e3 * 2500**2 * 5000 / (3 * E * I), rel=1e-3)
    assert result.resistance("deflection.total") == pytest.approx(10)
    assert reaction(result, "ULS min", 0)["up"] == pytest.approx(-1.35 * 25)
    assert result.assumes("Uplift")


def test_an_overhang_that_its_back_span_lifts_is_limited_too():
    load = "{kind: permanent, major: {lines: [{to: 8 m, load: 5 kN/m}]}}"
    result = member(f"{IPE}, spans: [8 m], overhangs: {{end: 1 m}}, deflection: L/250, loads: {{G: {load}}}")
    assert result["deflection.total"]["x"] == 9000
    assert result.demand("deflection.total") == pytest.approx(5 * 8000**3 / (24 * E * I) * 1000, rel=1e-3)


def test_a_cantilevers_root_gives_its_moment():
    result = member(f"{IPE}, length: 3 m, supports: cantilever, forces: [{{name: U, major: {{udl: 4 kN/m}}}}]")
    assert reaction(result, "U", 0) == pytest.approx({"case": "U", "at": 0, "up": 12, "side": 0, "moment": -18})


def test_a_bare_moment_leaves_the_reactions_open():
    result = member(f"{IPE}, length: 3 m, forces: [{{major: {{moment: 10 kNm}}}}]")
    assert {row["up"] for row in result["reactions"]} == {None}


def random_beam(seed):
    draw = random.Random(seed)
    spans = [draw.randint(20, 80) * 100 for _ in range(draw.randint(1, 5))]
    start, end = draw.choice([0, 0, 1200]), draw.choice([0, 1800])
    supports = list(accumulate(spans, initial=start))
    L = supports[-1] + end
    points = [(draw.randint(0, L // 100) * 100, draw.randint(-20, 40)) for _ in range(3)]
    line = (draw.randint(0, 9) * L / 20, draw.randint(11, 20) * L / 20, draw.randint(-5, 9), draw.randint(1, 9))
    ends = draw.choice(["pinned-pinned", "fixed-pinned", "pinned-fixed", "fixed-fixed"])
    bending = {
        "points": [{"at": f"{x} mm", "load": f"{P} kN"} for x, P in points],
        "lines": [{"from": f"{line[0]} mm", "to": f"{line[1]} mm", "load": [f"{q} kN/m" for q in line[2:]]}],
    }
    written = {
        "name": "M",
        "section": "HEB 400",
        "grade": "S355",
        "supports": ends,
        "deflection": "100 mm",
        "spans": [f"{span} mm" for span in spans],
        "overhangs": {"start": f"{start} mm", "end": f"{end} mm"},
        "loads": {"G": {"kind": "permanent", "major": bending}},
        "combinations": ["G"],
    }
    return written, supports, L, ends, points, line


@pytest.mark.parametrize("seed", range(25))
def test_forces_reactions_and_deflections_agree_with_pynite(seed):
    written, supports, L, ends, points, (start, end, first, last) = random_beam(seed)
    result = Checked(report({"members": [written]}).results[0])
    model = FEModel3D()
    model.add_material("steel", E, 81e3, 0.3, 0)
    model.add_section("bar", 1e4, 1e8, result.value("deflection.total", "I"), 1e6)
    nodes = sorted({0, *supports, L, int(start), int(end), *(x for x, _ in points)})
    for x in nodes:
        model.add_node(str(x), x, 0, 0)
    for x in supports:
        fixed = (x == supports[0] and ends.startswith("fixed")) or (x == supports[-1] and ends.endswith("fixed"))
        model.def_support(str(x), True, True, True, True, False, fixed)
    for x, P in points:
        model.add_node_load(str(x), "FY", -1e3 * P)
    for a, b in pairwise(nodes):
        model.add_member(str(a), str(a), str(b), "steel", "bar")
        if start <= a < end:
            loads = (-first - (last - first) * (x - start) / (end - start) for x in (a, b))
            model.add_member_dist_load(str(a), "Fy", *loads)
    model.analyze_linear()
    bars = model.members.values()
    peak = max(max(abs(bar.max_moment("Mz")), abs(bar.min_moment("Mz"))) for bar in bars)
    assert result.demand("section.bending.major") == pytest.approx(peak / 1e6, rel=1e-6)
    sag = max(abs(bar.deflection("dy", bar.L() * step / 40)) for bar in bars for step in range(41))
    assert result.demand("deflection.total") == pytest.approx(sag, rel=3e-3)
    for x in supports:
        node, row = model.nodes[str(x)], reaction(result, "G", x)
        expected = node.RxnFY["Combo 1"] / 1e3, -node.RxnMZ["Combo 1"] / 1e6
        assert (row["up"], row["moment"]) == pytest.approx(expected, abs=1e-5)
    total = sum(P for _, P in points) + (first + last) / 2 * (end - start) / 1e3
    assert sum(row["up"] for row in result["reactions"] if row["case"] == "G") == pytest.approx(total)


@pytest.mark.parametrize("seed", range(6))
def test_the_patterns_find_what_every_subset_of_the_spans_does(seed):
    draw = random.Random(seed)
    bounds = list(accumulate([draw.randint(25, 80) * 100 for _ in range(5)], initial=0))
    bays = [*pairwise(bounds), (bounds[-1], bounds[-1] + 1500)]
    lines = [{"from": f"{a} mm", "to": f"{b} mm", "load": f"{draw.choice([4, 6, 9, -3])} kN/m"} for a, b in bays]
    beam = {
        "section": "IPE 270",
        "grade": "S235",
        "deflection": "L/250",
        "overhangs": {"end": "1.5 m"},
        "spans": [f"{b - a} mm" for a, b in bays[:-1]],
        "restraints": [{"along": "all", "holds": "top"}] * (seed % 2),
    }
    own = {"G": {"kind": "permanent", "major": {"udl": "2 kN/m"}}}
    apart = {
        f"Q{index}": {"kind": "imposed", "pattern": False, "major": {"lines": [line]}}
        for index, line in enumerate(lines)
    }
    subsets = [
        " + ".join(["G", *(name for name, acts in zip(apart, each, strict=True) if acts)])
        for each in product((0, 1), repeat=6)
    ]
    together = {"Q": {"kind": "imposed", "major": {"lines": lines}}}
    members = [
        beam | {"name": "A", "loads": own | together, "combinations": {"ultimate": ["G + Q"], "service": ["G + Q"]}},
        beam | {"name": "B", "loads": own | apart, "combinations": {"ultimate": subsets, "service": subsets}},
    ]
    patterned, every = map(Checked, report({"members": members}).results)
    for check in ("section.bending.major", "section.shear.major", "deflection.total"):
        assert patterned.ratio(check) == pytest.approx(every.ratio(check), rel=1e-4)
    assert patterned.ratio("ltb") == pytest.approx(every.ratio("ltb"), rel=0.005)
    for case, x in product(("ULS max", "ULS min"), bounds):
        assert reaction(patterned, case, x)["up"] == pytest.approx(reaction(every, case, x)["up"], abs=1e-3)


def test_a_result_names_the_spans_that_were_loaded():
    loads = "loads: {{Q: {{kind: {}, major: {{udl: 10 kN/m}}}}}}, combinations: [Q]"
    patterned = member(f"{IPE}, spans: 3 x 6 m, {loads.format('imposed')}")
    assert patterned["section.bending.major"]["combination"] in ("Q [Q: 1, 2]", "Q [Q: 2, 3]")
    for kind, share in (
        ("imposed", 7 / 60),
        ("imposed, pattern: false", 0.1),
        ("snow", 0.1),
        ("snow, pattern: true", 7 / 60),
    ):
        result = member(f"{IPE}, spans: 3 x 6 m, {loads.format(kind)}")
        assert result.demand("section.bending.major") == pytest.approx(share * 10 * 36)


def test_sag_rods_stand_in_each_span():
    result = member(
        f"{IPE}, spans: 2 x 6 m, minor-supports: {{per-span: 1}}, forces: [{{name: U, minor: {{udl: 7 kN/m}}}}]"
    )
    assert result.demand("section.bending.minor") == pytest.approx(3 / 28 * 7 * 3**2)
    assert reaction(result, "U", 3000) == pytest.approx({"case": "U", "at": 3000, "up": 0, "side": 24, "moment": 0})


@pytest.mark.parametrize(("kind", "on_plan"), [("snow", 0.8), ("imposed", 0.8), ("permanent", 1.0)])
def test_a_load_by_area_takes_the_spacing(kind, on_plan):
    loads = f"loads: {{A: {{kind: {kind}, major: {{udl: 2 kN/m2}}}}}}, combinations: [A]"
    result = member(f"{IPE}, length: 4 m, spacing: 1.5 m, slope: 75 %, {loads}")
    assert result.demand("section.bending.major") == pytest.approx(2 * 1.5 * on_plan * 0.8 * 4**2 / 8)


@pytest.mark.parametrize(("span", "moment"), [(6, 2.0), (2.5, 2**2 / (2 * 2.5)), (1.6, 0.4)])
def test_the_maintenance_loads(span, moment):
    result = member(f"{IPE}, length: {span} m, loads: {{M: {{kind: imposed, maintenance: true}}}}, combinations: [M]")
    assert result.demand("section.bending.major") == pytest.approx(moment)


@pytest.mark.parametrize(
    ("use", "code", "total", "variable"),
    [
        ("walked-roof", "ec3", 200, 300),
        ("brittle-finishes", "ec3", 250, 350),
        ("under-columns", "ccm97", 400, 500),
        ("walked-roof", "cm66", 300, 300),
    ],
)
def test_the_french_annexs_other_limits(use, code, total, variable):
    result = member(
        f"{IPE}, spans: [6 m, 2 m], deflection: {use}, loads: {{Q: {{kind: imposed, major: {{udl: 2 kN/m}}}}}}",
        code=code,
    )
    assert result.resistance("deflection.total") == pytest.approx(6000 / total)
    assert result.resistance("deflection.variable") == pytest.approx(6000 / variable)


@settings(max_examples=60)
@given(RECIPES)
def test_one_span_is_the_same_as_a_length(recipe):
    written = recipe.written(load=0.3)
    as_span = {"spans" if key == "length" else key: value for key, value in written.items()}
    first, second = (
        report({"members": [each]}, code=recipe.code, annex=recipe.annex).results for each in (written, as_span)
    )
    assert first == second


@pytest.mark.parametrize("code", CODES)
def test_a_strut_over_equal_spans_buckles_as_one_of_them(code):
    whole, one = (
        member(f"{IPE}, {size}, forces: [{{compression: 300 kN}}]", code=code)
        for size in ("spans: 3 x 4 m", "length: 4 m")
    )
    for check in ("buckling.major", "buckling.minor"):
        assert whole.ratio(check) == pytest.approx(one.ratio(check), rel=1e-3)


def test_an_overhang_buckles_with_its_back_span():
    """With equal parts, tan u = 2·u: u = 1.1656, so Lcr = π·a/u."""
    result = member(f"{IPE}, spans: [3 m], overhangs: {{end: 3 m}}, forces: [{{compression: 50 kN}}]")
    for check in ("buckling.major", "buckling.minor"):
        assert result.value(check, "Lcr") == pytest.approx(3.14159 * 3000 / 1.16556, rel=1e-3)


def test_a_support_that_holds_less_lowers_the_critical_moment():
    found = [
        member(f"{IPE}, spans: 2 x 6 m, supports: {{holds: {holds}}}, forces: [{{major: {{udl: 5 kN/m}}}}]").value(
            "ltb", "Mcr"
        )
        for holds in ("section", "bottom", "nothing")
    ]
    assert found == sorted(found, reverse=True)
    # The same beam as one span, with its reaction typed on the bottom flange.
    loads = "{udl: 5 kN/m, points: [{at: 6 m, load: -37.5 kN, level: bottom}]}"
    typed = member(f"{IPE}, length: 12 m, restraints: [{{at: 6 m, holds: bottom}}], forces: [{{major: {loads}}}]")
    assert found[1] == pytest.approx(typed.value("ltb", "Mcr"), rel=2e-3)


def test_every_support_is_checked_on_the_web():
    result = member(f"{IPE}, spans: 2 x 3 m, web: {{support-bearing: 50 mm}}, forces: [{{major: {{udl: 40 kN/m}}}}]")
    assert result["web.bending-patch"]["x"] == 3000
    assert result.value("web.bending-patch", "eta_1") == pytest.approx(45 / 147.7, rel=2e-3)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("length: 6 m, sag-rods: 1", "minor-supports: {per-span: 1}"),
        ("length: 6 m, overhang: 1 m", "overhangs: {end"),
        ("length: 6 m, overhangs: {end: 1 m}", "spans in place of length"),
        ("length: 6 m, haunch: 1 m", "haunches: [{at"),
        ("length: 6 m, supports: continuous", "spans: 4 x 6 m"),
        ("length: 6 m, spans: 2 x 3 m", "cannot both be given"),
        ("spans: 2 x 3 m, supports: cantilever", "write overhangs"),
        ("spans: 3", "3 x 6 m"),
        ("spans: 6 m x 4", "number of spans first"),
        ("spans: 600 x 3 m", "1 to 50 spans"),
        ("spans: 2 x 3 m, minor-supports: [3 m]", "between the supports"),
        ("length: 6 m, haunches: [{at: 0, length: 7 m, depth: 200 mm}]", "the member only 6 m"),
        ("length: 6 m, haunches: [{at: 1 m, length: 2 m, depth: 200 mm}]", "at an end"),
        ("length: 6 m, restraints: [{along: all, holds: top, stiffness: 5 kN/m}]", "shear-stiffness"),
        ("length: 6 m, restraints: [{along: all, holds: top, rotation-stiffness: 5 kNm}]", "kNm/m all along"),
    ],
)
def test_a_guess_is_told_what_to_write(text, advice):
    assert advice in errors(f"{IPE}, {text}, forces: [{{major: {{udl: 1 kN/m}}}}]")


def test_a_load_by_area_needs_its_spacing():
    assert "needs spacing" in errors(f"{IPE}, length: 6 m, forces: [{{major: {{udl: 1 kN/m2}}}}]")


def test_spans_may_be_written_as_a_sum():
    result = member(f"{IPE}, spans: 4 m + 2 x 6 m+3e+3 mm, forces: [{{name: U, major: {{udl: 1 kN/m}}}}]")
    assert [row["at"] for row in result["reactions"] if row["case"] == "U"] == [0, 4000, 10_000, 16_000, 19_000]


def test_a_load_on_the_plan_does_not_vanish_from_a_wall():
    loads = "loads: {Q: {kind: imposed, major: {udl: 30 kN/m2}}}"
    assert "per length" in errors(f"{IPE}, length: 4 m, slope: 90 deg, spacing: 2 m, {loads}")


def test_a_support_that_holds_the_top_alone_still_pushes_on_the_bottom():
    """Model-labelled: αcr = 0.114 from plane-stress elements for the web and bars for the flanges."""
    girder = "section: {shape: welded-i, web: 400x8 mm, flanges: 200x12 mm}, grade: S275, spans: 3 x 6 m"
    result = member(f"{girder}, supports: {{holds: top}}, forces: [{{major: {{udl: 20 kN/m}}}}]")
    assert result.value("ltb", "Mcr") / result.demand("ltb") == pytest.approx(0.114, rel=0.03)


def test_a_load_that_stands_on_a_support_is_not_counted_on_to_hold_it_down():
    points = "points: [{at: 0, load: 10 kN}, {at: L, load: 10 kN}]"
    loads = f"loads: {{Q: {{kind: imposed, major: {{{points}}}}}}}, combinations: [1.5 Q]"
    result = member(f"{IPE}, spans: 4 m, overhangs: {{end: 2 m}}, {loads}")
    assert [reaction(result, case, 0)["up"] for case in ("ULS min", "ULS max")] == pytest.approx([-7.5, 15])
    assert result.assumes("Uplift")


def test_given_end_moments_release_the_ends_for_each_part_of_a_load():
    loads = "loads: {Q: {kind: imposed, major: {udl: 10 kN/m, ends: [0 kNm, 0 kNm]}}}, combinations: [Q]"
    result = member(f"{IPE}, spans: 2 x 4 m, supports: fixed-fixed, {loads}")
    assert result.demand("section.bending.major") == pytest.approx(10 * 4**2 / 8)


SCREENED = [
    "spans: [8 m, 2 m, 8 m, 6 m, 3 m], restraints: [{along: all, holds: top}]",
    "spans: 4 x 5.5 m, overhangs: {end: 2 m}, slope: 15 %, minor-supports: {per-span: 1}",
    "spans: [3 m, 7 m, 6 m, 4 m, 4 m], supports: {holds: bottom}, web: {support-bearing: 50 mm}",
    "spans: 5 x 4.5 m, restraints: [{along: all, holds: top, shear-stiffness: 900 kN, rotation-stiffness: 1 kNm/m}]",
    "spans: [6 m, 4 m, 7 m, 7 m], haunches: [{at: 0, length: 2 m, depth: 200 mm}], supports: fixed-pinned",
]


@pytest.mark.parametrize(("beam", "code"), list(zip(SCREENED, CODES, strict=True)))
def test_screening_keeps_the_patterns_that_govern(beam, code, monkeypatch):
    points = ", ".join(f"{{at: {x} m, load: 12 kN}}" for x in (2.5, 9, 13, 19, 21.5))
    loads = (
        "G: {kind: permanent, major: {udl: 2 kN/m}}, W: {kind: wind, major: {udl: -4 kN/m}}, "
        f"Q: {{kind: imposed, major: {{udl: 3 kN/m, points: [{points}]}}}}"
    )
    combinations = "combinations: [1.35 G + 1.5 Q, G + 1.5 W + Q]"
    text = f"{IPE}, {beam}, deflection: floor, loads: {{{loads}}}, {combinations}"
    screened = member(text, code=code)
    monkeypatch.setattr(placing, "_FEW", 9)
    monkeypatch.setattr(placing, "_MANY", 10_000)
    for check in member(text, code=code)["checks"]:
        assert screened.ratio(check["id"]) == pytest.approx(check["utilisation"], rel=0.005), check["id"]


def test_twelve_spans_are_checked_under_at_most_twice_the_combinations_of_two(tmp_path):
    def checked(count):
        loads = "G: {kind: permanent, self-weight: true}, Q: {kind: imposed, major: {udl: 3 kN/m}}"
        loads += ", S: {kind: snow, major: {udl: 1 kN/m}}, W: {kind: wind, major: {udl: -2 kN/m}}"
        (path := tmp_path / "beam.yaml").write_text(
            f"members: [{{name: X, {IPE}, spans: {count} x 6 m, loads: {{{loads}}}}}]"
        )
        return len(json.loads(cli("check", path, "--all", "--format", "json").stdout)["results"][0]["combinations"])

    assert checked(12) <= 2 * checked(2)


BALANCED = f"{IPE}, spans: 6 m, overhangs: {{start: 1 m, end: 1 m}}, forces: [{{major: {{udl: 5 kN/m}}}}]"


@pytest.mark.parametrize(
    "held",
    [
        "along: all, holds: top",
        "at: 4 m, holds: top, stiffness: 500 kN/m",
        "along: all, holds: top, shear-stiffness: 2000 kN, rotation-stiffness: 2 kNm/m",
    ],
)
def test_restraints_and_springs_hold_a_beam_that_its_supports_would_let_roll(held):
    loose = member(f"{BALANCED}, supports: {{holds: bottom}}, restraints: [{{{held}}}]").value("ltb", "Mcr")
    assert 0 < loose <= 1.001 * member(f"{BALANCED}, restraints: [{{{held}}}]").value("ltb", "Mcr")


@pytest.mark.parametrize("held", ["", "{along: all, holds: top, shear-stiffness: 2000 kN}", "{at: 4 m, holds: bottom}"])
def test_a_beam_that_can_roll_is_refused(held):
    """Sheeting in shear resists a swing, and no roll."""
    assert "can roll" in errors(f"{BALANCED}, supports: {{holds: bottom}}, restraints: [{held}]")


def test_a_hinge_that_is_meant_as_a_pin_is_pointed_out():
    beam = f"{IPE}, spans: 2 x 6 m, ltb: prevented, forces: [{{major: {{udl: 5 kN/m}}}}]"
    assert "releases nothing" in member(f"{beam}, hinges: [7.5 m]")["warnings"][0]
    assert not member(f"{beam}, hinges: [2.25 m, 6 m]")["warnings"]


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("load", ["udl: 3 kN/m", "points: [{at: 2 m, load: 10 kN}]"])
def test_a_load_on_the_bottom_flange_says_what_is_not_checked(load, code):
    result = member(f"{IPE}, length: 4 m, level: bottom, forces: [{{major: {{{load}}}}}]", code=code)
    assert sum("flange's local bending" in each for each in result["assumptions"]) == 1


def narrow_pass(compression, spans="[7 m, 3 m, 4 m, 3 m, 3 m]"):
    points = "[{at: 0.5 m, load: 8 kN}, {at: 10.7 m, load: 20 kN}]"
    return (
        f"section: HEA 200, grade: S275, spans: {spans}, combinations: [1.35 G + 1.5 Q], loads: {{"
        f"G: {{kind: permanent, major: {{udl: 0.3 kN/m}}, compression: {compression} kN}}, "
        f"Q: {{kind: imposed, major: {{udl: 5 kN/m, points: {points}}}}}}}"
    )


@pytest.mark.parametrize(("compression", "status"), [(200, "pass"), (215, "fail")])
def test_a_narrow_pass_is_searched_further(compression, status, monkeypatch):
    """The worst pattern only raises a moment factor: the usual ones are 4 % lower."""
    found = member(narrow_pass(compression), annex="fr")
    monkeypatch.setattr(placing, "_FEW", 9)
    monkeypatch.setattr(placing, "_MANY", 10_000)
    assert found["status"] == status
    assert found["utilisation"] == pytest.approx(member(narrow_pass(compression), annex="fr")["utilisation"])


def test_a_search_that_is_cut_short_verifies_nothing(monkeypatch):
    monkeypatch.setattr(refining, "_MOST", -1)
    assert member(narrow_pass(200), annex="fr")["status"] == "not-verified"


def test_a_pattern_is_rebuilt_from_its_name_for_the_working(tmp_path):
    (path := tmp_path / "beam.yaml").write_text(f"annex: fr\nmembers: [{{name: X, {narrow_pass(200)}}}]")
    shown = " ".join(cli("check", path, "--explain").stdout.split())
    assert "[Q: 1, 2]" in shown
    assert f"= {member(narrow_pass(200), annex='fr')['utilisation']:.4g}" in shown


@pytest.mark.parametrize("other", ["minor: {udl: 1 kN/m}", "torque: {uniform: 0.3 kNm/m}"])
def test_loads_that_act_differently_each_take_their_worst_pattern(other, monkeypatch):
    text = (
        f"{IPE}, spans: [3 m, 7 m, 4 m], combinations: [1.35 G + 1.5 Q + 1.5 P], loads: {{"
        f"G: {{kind: permanent, major: {{udl: 0.3 kN/m}}}}, Q: {{kind: imposed, major: {{udl: 4 kN/m}}}}, "
        f"P: {{kind: imposed, {other}}}}}"
    )
    found = member(text)
    monkeypatch.setattr(placing, "_FEW", 9)
    monkeypatch.setattr(placing, "_MANY", 10_000)
    for check in member(text)["checks"]:
        missed = 0.08 if check["id"].startswith("interaction") else 0.005  # far from its limit, it is not searched
        assert found.ratio(check["id"]) == pytest.approx(check["utilisation"], rel=missed), check["id"]
