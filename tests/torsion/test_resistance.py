"""The checks of a member that twists, against the rules worked apart from the product."""

from math import hypot, pi, sqrt
from random import Random

import pytest

from steelcli.sections.catalogue import find
from tests.support import CODES, Checked, errors, member, report

FY, TAU = 355, 355 / sqrt(3)
SHAPES = [
    *("IPE 300", "HEA 300", "UPE 200", "RHS 200x100x8 hot", "CHS 168.3x6.3", "L 150x15, axes: legs", "T 140"),
    *("{shape: flat, size: 200x30 mm}", "{shape: round, diameter: 80 mm}"),
    "{shape: box, webs: 300x10 mm, flanges: 200x12 mm}",
    "{shape: welded-i, web: 500x8 mm, top: 300x20 mm, bottom: 200x14 mm}",
]
BENT = "major: {udl: 6 kN/m, level: centre}"
ACTING = [BENT, f"{BENT}, minor: {{udl: 1 kN/m, level: centre}}", f"{BENT}, compression: 100 kN", "tension: 300 kN"]
AT_THE_TIP = "length: 2 m, supports: cantilever"


def checked(section, acting, held="length: 4 m", **options):
    return member(f"section: {section}, grade: S355, {held}, forces: [{{{acting}}}]", **options)


def tip(torque):
    return f"torque: {{points: [{{at: L, torque: {torque} kNm}}]}}"


def close(expected, rel=2e-3):
    return pytest.approx(expected, rel=rel)


def test_aisc_design_guide_9_example_5_1():
    """A W10×49. The guide reads 28.0 ksi from a chart, where its equation gives 28.5."""
    section = "{shape: rolled-i, h: 9.98 in, b: 10 in, tw: 0.34 in, tf: 0.56 in, r: 0.5 in}"
    result = checked(section, "major: {points: [{at: L/2, load: 15 kip}], offset: 6 in}", "length: 180 in")
    ksi = 6.895
    assert result.value("section.torsion", "sigma_w") == close(28.5 * ksi, 0.01)
    assert result.value("section.torsion", "tau_t") == close(10 * ksi, 0.02)


def test_a_compact_i_section_and_its_member():
    acting = "major: {points: [{at: L/2, load: 100 kN, bearing: 100 mm}], level: centre, offset: 75 mm}"
    result, section = checked("UC 254x254x73", acting), find("UC 254x254x73")
    phi, Mw, tau_t = (result.value("section.torsion", key) for key in ("twist", "Mw", "tau_t"))
    Mpl_y, Mpl_z = (W * FY / 1e6 for W in section.Wpl)
    mz, mw = phi * 100 / Mpl_z, Mw / (Mpl_z / 2)
    assert result.ratio("section.torsion") == close((100 / Mpl_y) ** 2 + mw + mz)
    Vpl = section.Av[0] * TAU / 1e3
    assert result.resistance("section.shear.major") == close(Vpl * sqrt(1 - tau_t / (1.25 * TAU)))
    k = (0.7 - 0.2 * mw) * (1 - mz) / (1 - 100 / result.value("ltb", "Mcr"))
    assert result.ratio("interaction.torsion") == close(result.ratio("ltb") + mz + k * mw)


@pytest.mark.parametrize(("name", "code"), [("HEA 300", "ec3"), ("IPE 300", "cm66")])
def test_an_elastic_section_adds_its_stresses_at_a_tip(name, code):
    result, section = checked(name, "major: {udl: 20 kN/m, offset: 75 mm}", code=code), find(name)
    phi, Mw = (result.value("section.torsion", key) for key in ("twist", "Mw"))
    b, tf, _ = section.flanges[0]
    sigma = 40e6 / section.Wel[0] + phi * 40e6 / section.Wel[1] + Mw * 1e6 / (tf * b**2 / 6)
    assert result.ratio("section.torsion") == close(sigma / FY, 5e-3)
    assert result.assumes("von Mises") == (code == "cm66")


def test_a_tube_loses_strength_to_its_torque():
    Wt = pi * (168.3**4 - 155.7**4) / (16 * 168.3)
    share, acting = 30e6 / (Wt * TAU), "major: {points: [{at: L, load: 20 kN}]}"
    plain, twisted = (checked("CHS 168.3x6.3", each, AT_THE_TIP) for each in (acting, f"{acting}, {tip(30)}"))
    assert checked("CHS 168.3x6.3", tip(30), AT_THE_TIP).ratio("section.torsion") == close(share)
    assert twisted.ratio("section.torsion") == close(plain.ratio("section.bending.major") / sqrt(1 - share**2))
    assert twisted.resistance("section.shear.major") == close(plain.resistance("section.shear.major") * (1 - share))


@pytest.mark.parametrize(
    ("section", "Wt"),
    [
        ("{shape: round, diameter: 40 mm}", pi * 40**3 / 16),
        ("{shape: flat, size: 100x25 mm}", 0.282 * 100 * 25**2),  # Timoshenko and Goodier, for sides of 4 to 1
        ("{shape: box, webs: 300x10 mm, flanges: 200x12 mm}", 2 * 312 * 190 * 10),
        ("L 100x10", 190 * 10**2 / 3),
    ],
)
def test_st_venants_stress(section, Wt):
    tolerance = 0.1 if section.startswith("L") else 0.03  # an angle's fillet stiffens it
    assert checked(section, tip(1), AT_THE_TIP).ratio("section.torsion") == close(1e6 / (Wt * TAU), tolerance)


def test_an_angle_joins_st_venants_stress_to_the_others_by_von_mises():
    section = find("L 100x10")
    result = checked("L 100x10", f"tension: 300 kN, {tip(0.6)}", AT_THE_TIP)
    assert result.ratio("section.torsion") == close(sqrt((3e5 / section.A) ** 2 + 3 * (6e6 / section.It) ** 2) / FY)


def test_a_full_plastic_moment_leaves_no_room_for_st_venants_torque():
    section = find("HEB 200")
    M, T = 0.9 * section.Wpl[0] * FY / 1e6, 0.9 * TAU * section.It / 15 / 1e6
    acting = f"major: {{points: [{{at: L, load: {M / 2} kN, bearing: 200 mm}}]}}, {tip(T)}"
    assert (
        checked("HEB 200", acting, f"{AT_THE_TIP}, ltb: prevented").ratio("section.torsion") >= 0.9**2 + 0.6**2 - 1e-6
    )


def test_compression_takes_the_term_of_torsion_on_top_of_its_interactions():
    result = checked("HEB 200", "compression: 500 kN, major: {udl: 20 kN/m, offset: 60 mm}")
    values = result["interaction.torsion"]["values"]
    mz, mw = values["Mz_phi"] / values["Mz_Rd"], values["Mw"] / values["Mf_Rd"]
    k_alpha = 1 / (1 - 40 / result.value("ltb", "Mcr")) / (1 - 500 / result.value("buckling.torsional", "Ncr"))
    own = max(result.ratio("interaction.major"), result.ratio("interaction.minor"))
    assert result.ratio("interaction.torsion") == close(own + mz + (0.7 - 0.2 * mw) * (1 - mz) * k_alpha * mw)


def test_the_member_fails_at_its_critical_moment():
    result = checked("IPE 200", "major: {udl: 5 kN/m, offset: 1 mm}", "length: 8 m")
    assert result.value("ltb", "Mcr") < 40
    assert result["interaction.torsion"]["status"] == "fail"


def test_the_one_step_is_the_loss_of_f():
    held = "length: 4 m, options: {ltb-method: rolled}"
    result = checked("IPE 300", "major: {udl: 20 kN/m, offset: 0.01 mm}", held)
    assert result.value("ltb", "f") < 0.99
    assert result.ratio("interaction.torsion") == close(result.ratio("ltb") / result.value("ltb", "f"))


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("section", SHAPES)
def test_nothing_jumps_at_a_small_torque_and_more_is_never_better(section, code):
    for acting in ACTING:
        plain = checked(section, acting, code=code)
        small, *larger = (
            checked(section, f"{acting}, torque: {{uniform: {t} Nm/m}}", code=code) for t in (0.2, 200, 900)
        )
        assert small.has("section.torsion")
        assert (small["status"], small["utilisation"]) == (
            plain["status"],
            pytest.approx(plain["utilisation"], abs=2e-3),
        )
        utilisations = [each["utilisation"] for each in (plain, small, *larger)]
        assert utilisations == sorted(utilisations)


@pytest.mark.parametrize("section", ["IPE 300", "UPE 200", "RHS 200x100x8 hot"])
def test_a_member_turned_end_for_end(section):
    def turned(at, sign):
        result = checked(section, f"major: {{points: [{{at: {at} m, load: 20 kN}}], offset: {sign * 60} mm}}")
        return {check["id"]: check["utilisation"] for check in result["checks"]}

    assert turned(1, 1) == close(turned(3, -1))


def test_holes_weaken_a_tube_against_its_torque():
    whole = checked("SHS 100x5", tip(10), AT_THE_TIP)
    holed = checked("SHS 100x5", tip(10), AT_THE_TIP + ", holes: {diameter: 22 mm, count: 4}")
    left = 1 - 4 * 22 * 5 / find("SHS 100x5").A
    assert holed.ratio("section.torsion") == close(whole.ratio("section.torsion") / left)


@pytest.mark.parametrize(
    ("acting", "held", "said"),
    [
        ("major: {udl: 2 kN/m}", ", restraints: [{along: all, holds: top}]", "can turn about that level"),
        ("major: {udl: 2 kN/m, offset: 40 mm}", "", "positive towards the web"),
        ("major: {udl: 2 kN/m, offset: web}, torque: {uniform: -0.1 kNm/m}", "", "a negative one relieves"),
    ],
)
def test_what_a_channels_place_was_taken_to_be_is_said(acting, held, said):
    assert checked("UPE 200", acting, "length: 4 m" + held).assumes(said)
    assert not checked("UPE 200", "major: {udl: 2 kN/m, offset: web}", "length: 4 m" + held).assumes(said)


def test_holes_weaken_a_flange_against_warping():
    acting = "torque: {uniform: 3 kNm/m}"
    holed = checked("HEB 200", acting, "length: 1 m, holes: {diameter: 33 mm, count: 4, in: flanges}")
    assert holed.ratio("section.torsion") > 1.05 * checked("HEB 200", acting, "length: 1 m").ratio("section.torsion")


@pytest.mark.parametrize(
    ("section", "held", "why"),
    [
        ("{shape: battened, chord: UPN 200, spacing: 300 mm, panel: 800 mm, batten: 150x10 mm}", "", "built-up"),
        ("{shape: welded-i, web: [300x8 mm, 500x8 mm], flanges: 180x12 mm}", "", "tapered"),
        ("{shape: welded-i, web: 300x8 mm, flanges: 400x10 mm}", "", "class 4"),
        ("{shape: box, webs: 600x6 mm, flanges: 300x12 mm}", "", "slender"),
        ("{shape: box, webs: 300x10 mm, flanges: 200x12 mm, weld: 5 mm}", "", "welds"),
        ("CHS 219.1x3", "", "slender"),
        ("HEB 300", ", hinges: [0]", "plastic hinges"),
    ],
)
def test_what_stays_outside_says_why(section, held, why):
    def twisted(t):
        return checked(section, f"compression: 10 kN, torque: {{uniform: {t} Nm/m}}", "length: 4 m" + held)

    check = twisted(2000)["section.torsion"]
    assert check["status"] == "not-verified"
    assert why in check["note"]
    assert twisted(0.5)["status"] == checked(section, "compression: 10 kN", "length: 4 m" + held)["status"]


@pytest.mark.parametrize(
    ("acting", "advice"),
    [
        ("major: {udl: 2 kN/m}", "offset: web"),
        ("major: {udl: 2 kN/m}, torque: {uniform: 0.1 kNm/m}", "offset: web"),
        ("major: {udl: 2 kN/m, points: [{at: 1 m, load: 1 kN, offset: web}]}", "offset: web"),
        ("major: {udl: 2 kN/m, offset: web}, minor: {udl: 0.2 kN/m}", "give the level"),
        ("major: {moment: 2 kNm, offset: web}", "give the loads"),
        ("major: {udl: 2 kN/m, offset: web}", None),
        ("major: {udl: 2 kN/m, offset: 0}", None),
        ("minor: {diagram: [0, 1 kNm, 0]}", "give the level"),
        ("major: {udl: 2 kN/m, offset: web}, minor: {diagram: [0, 1 kNm, 0], level: top}", None),
        ("major: {points: [{at: 1 m, load: 1 kN, offset: web}]}", None),
        ("major: {udl: 2 kN/m, offset: web}, minor: {udl: 0.2 kN/m, level: top}", None),
    ],
)
def test_a_channel_must_say_where_each_load_stands(acting, advice):
    result = checked("UPE 200", acting)
    assert result["status"] == ("not-verified" if advice else "pass")
    assert not advice or advice in result["torsion"]["note"]


def test_a_members_offset_serves_its_blocks():
    own = checked("UPE 200", "major: {udl: 2 kN/m, offset: web}")
    assert checked("UPE 200", "major: {udl: 2 kN/m}", "length: 4 m, offset: web")["checks"] == own["checks"]
    assert (
        checked("UPE 200", "major: {udl: 2 kN/m, offset: web}", "length: 4 m, offset: 1 m")["checks"] == own["checks"]
    )


@pytest.mark.parametrize(
    ("acting", "held"), [("major: {ends: [1 kNm, 2 kNm], offset: 50 mm}", ""), ("tension: 1 kN", ", offset: 50 mm")]
)
def test_an_offset_with_no_load_to_place_is_pointed_out(acting, held):
    assert checked("IPE 300", acting, "length: 4 m" + held).assumes("offset is unused")


def test_a_channels_own_weight_twists_it_once_its_loads_are_placed():
    loads = "loads: {G: {kind: permanent, self-weight: true, major: {udl: 1 kN/m, offset: 0}}}"
    result, section = member(f"section: UPE 200, grade: S355, length: 4 m, {loads}"), find("UPE 200")
    t = 1.35 * section.A * 7850e-9 * 9.81 * abs(section.shear_centre[0])
    alone = checked("UPE 200", f"torque: {{uniform: {t} N.mm/mm}}")
    assert result.value("section.torsion", "twist") == close(alone.value("section.torsion", "twist"))


@pytest.mark.parametrize(
    ("block", "held", "said"),
    [
        ("udl: 1 kN/m, level: top", "", None),
        ("udl: 1 kN/m, level: bottom", ", restraints: [{along: all, holds: top}]", None),
        ("udl: 1 kN/m", "", "give their level"),
        ("udl: 1 kN/m, level: top", ", restraints: [{along: all, holds: top}]", "no torsion"),
        ("udl: 1 kN/m, level: top", ", ltb: prevented", "no torsion"),
        ("diagram: [0, 2 kNm, 0], level: top", "", None),
        ("moment: 2 kNm, level: top", "", None),
        ("moment: 2 kNm", "", "give their level"),
    ],
)
def test_a_load_in_the_minor_plane_twists_or_is_said_not_to(block, held, said):
    result = checked("IPE 300", f"minor: {{{block}}}", "length: 4 m" + held)
    assert result.has("section.torsion") == (not said)
    assert result.assumes(said or "from their level")
    assert result.assumes("no torsion") == bool(said)


@pytest.mark.parametrize(
    ("section", "acting", "message"),
    [
        ("IPE 300", "major: {offset: 50 mm}", "needs loads"),
        ("IPE 300", "major: {udl: 1 kN/m, offset: 50}", "no unit"),
        ("IPE 300", "major: {udl: 1 kN/m, offset: 50 m}", "too far"),
        ("IPE 300", "major: {udl: 1 kN/m, offset: flange}", "write web"),
        ("IPE 300", "minor: {udl: 1 kN/m, offset: 50 mm}", "unknown key 'offset'"),
        ("SHS 100x100x4", "major: {udl: 1 kN/m, offset: web}", "give a distance"),
        ("IPE 300", "torque: {}", "needs uniform"),
        ("IPE 300", "torque: 2 kNm", "uniform, points, lines"),
        ("IPE 300", "torque: {uniform: 2 kNm}", "kNm/m"),
        ("IPE 300", "torque: {points: [{at: 5 m, torque: 2 kNm}]}", "outside the member"),
        ("IPE 300", "torsion: 2 kNm", "write torque"),
    ],
)
def test_bad_input(section, acting, message):
    assert message in errors(f"section: {section}, grade: S355, length: 4 m, forces: [{{{acting}}}]")


@pytest.mark.parametrize("limits", ["{twist: 0 deg}", "{twist: 2}", "{twist: 2 rad}", "{use: floor, total: L/250}"])
def test_a_bad_limit(limits):
    loads = "loads: {G: {kind: permanent, torque: {uniform: 1 kNm/m}}}"
    assert errors(f"section: IPE 300, grade: S355, length: 4 m, {loads}, deflection: {limits}")


@pytest.mark.parametrize("code", CODES)
def test_many_combinations_give_the_worst_of_each_alone(code):
    """Those that cannot govern are not searched."""
    draw = Random(1).uniform
    every = [
        f"{{name: C{index}, {'tension' if index % 3 else 'compression'}: {draw(0, 200):.1f} kN, "
        f"major: {{udl: {draw(-15, 15):.1f} kN/m}}, torque: {{points: [{{at: 1 m, torque: {draw(0, 1.5):.2f} kNm}}]}}}}"
        for index in range(15)
    ]
    beam = "section: HEB 200, grade: S355, length: 4 m"
    together = member(f"{beam}, forces: [{', '.join(every)}]", code=code)
    alone = [member(f"{beam}, forces: [{each}]", code=code) for each in every]
    for name in ("section.torsion", "section.shear.major", "interaction.torsion"):
        assert together.ratio(name) == close(max(each.ratio(name) for each in alone), 1e-6)


def in_a_structure(keys):
    return report(
        "structures: [{name: S, nodes: {A: [0, 0], B: [4 m, 0]}, supports: {A: pinned, B: roller}, held: all, "
        f"members: [{{name: M, nodes: [A, B], section: UPE 200, grade: S355, {keys}}}], "
        "loads: {G: {kind: permanent, acts: [{members: [M], down: 2 kN/m}]}}}]"
    )


def test_a_plane_structure_passes_no_torsion():
    limited = Checked(in_a_structure("deflection: {twist: 2 deg}").results[1])
    assert limited["torsion"]["status"] == "not-verified"
    assert limited.assumes("deflection.twist is unused")
    assert in_a_structure("level: centre").results[1]["status"] == "pass"
    assert "unknown key 'offset'" in in_a_structure("offset: web").errors[0]["message"]


def test_a_cantilever_that_is_free_to_warp_twists_more_as_it_nears_buckling():
    """It has no bimoment for (A.1) to amplify. To second order, model-labelled, τt is above 1.5 τ0."""
    section, held = find("IPE 500"), "length: 3 m, supports: cantilever"
    result = checked("IPE 500", "major: {points: [{at: L, load: 62 kN}], offset: 130 mm}", held)
    t, k_alpha = 62e3 * 130 * 16 / section.It / TAU, 1 / (1 - 186 / result.value("interaction.torsion", "Mcr"))
    assert result.ratio("section.torsion") < 1
    assert result.ratio("interaction.torsion") == close(hypot(186e6 / (section.Wpl[0] * FY), k_alpha * t / 1.5))
    assert result["status"] == "fail"


def test_compression_makes_an_angle_twist_more():
    """G·It − N·i0² is all that resists the torque."""
    acting = "compression: 190 kN, torque: {points: [{at: L/2, torque: 0.8 kNm}]}"
    result, section = checked("L 100x6", acting, "length: 0.8 m", code="cm66"), find("L 100x6")
    i0_squared = sum(section.I) / section.A + sum(each**2 for each in section.shear_centre)
    grown = 0.4e6 * 6 / section.It / (1 - 190e3 * i0_squared / (81_000 * section.It))
    assert result.ratio("interaction.torsion") == close(hypot(190e3 / (section.A * FY), grown / (1.5 * TAU)), 0.01)


def test_a_rule_that_is_phased_in_says_where_it_would_fail_as_written():
    """A tee that works plastically is above fy at its stem's tip."""

    def bent(q):
        return checked("T 100", f"major: {{udl: {q} kN/m, offset: 1 mm}}", "length: 2 m, ltb: prevented")

    result = bent(24)
    assert result["status"] == "pass"
    assert result.value("section.torsion", "as_written") == close(12e6 / (find("T 100").Wel[0] * FY), 0.01)
    assert ["as written" in each for each in result["warnings"]] == [True]
    assert not bent(12)["warnings"]


def test_what_prevents_buckling_does_not_take_a_load_above_the_section():
    held = "length: 4 m, ltb: prevented"
    post = checked("IPE 300", "minor: {udl: 1 kN/m, level: 1150 mm}", held)
    same = checked("IPE 300", "torque: {uniform: 1 kNm/m}", held)
    assert post.value("section.torsion", "twist") == close(same.value("section.torsion", "twist"))
    assert post.assumes("nearest face")


def test_an_angle_on_a_slope_says_that_its_level_does_not_twist_it():
    loads = "loads: {G: {kind: permanent, major: {udl: 2 kN/m, offset: 30 mm, level: top}}}"
    angle = f"section: L 100x10, grade: S355, length: 2 m, axes: legs, {loads}"
    assert member(angle + ", slope: 30 deg").assumes("no torsion")
    assert not member(angle).assumes("no torsion")
