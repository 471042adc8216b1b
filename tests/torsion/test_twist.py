"""The twist, the torques and the bimoment, against the closed forms of E·Iw·φ'''' − G·It·φ'' = t."""

from math import cos, cosh, degrees, pi, radians, sin, sinh, sqrt, tanh

import numpy as np
import pytest

from steelcli.sections.catalogue import find
from tests.support import member

E, G = 210_000, 81_000
OPEN = ["IPE 300", "HEB 160", "UPE 200", "IPE 80"]


def constants(name):
    """G·It, and the length over which warping dies out."""
    section = find(name)
    return G * section.It, sqrt(E * section.Iw / (G * section.It))


def found(section, acting, held="length: 4 m"):
    """In N and mm."""
    values = member(f"section: {section}, grade: S355, {held}, forces: [{{{acting}}}]")["section.torsion"]["values"]
    scales = {"twist": 1, "Tt": 1e6, "Tw": 1e6, "bimoment": 1e9}
    return {key: values[key] * scale for key, scale in scales.items() if key in values}


def close(expected, rel=2e-3):
    return pytest.approx(expected, rel=rel)


@pytest.mark.parametrize("name", OPEN)
@pytest.mark.parametrize("L", [1000, 4000, 12_000])
def test_a_torque_at_midspan_between_forks(name, L):
    (GIt, a), T = constants(name), 1e6
    k = L / (2 * a)
    expected = {"twist": T * a / (2 * GIt) * (k - tanh(k)), "bimoment": T * a / 2 * tanh(k)}
    expected |= {"Tt": T / 2 * (1 - 1 / cosh(k)), "Tw": T / 2}
    assert found(name, "torque: {points: [{at: L/2, torque: 1 kNm}]}", f"length: {L} mm") == close(expected, 5e-3)


@pytest.mark.parametrize("name", OPEN)
def test_a_uniform_torque_between_forks(name):
    (GIt, a), t, L = constants(name), 800, 4000
    k = L / (2 * a)
    expected = {"twist": t * a**2 / GIt * (k**2 / 2 - 1 + 1 / cosh(k)), "bimoment": t * a**2 * (1 - 1 / cosh(k))}
    expected |= {"Tt": t * a * (k - tanh(k)), "Tw": t * a * tanh(k)}
    assert found(name, "torque: {uniform: 0.8 kNm/m}") == close(expected, 5e-3)


@pytest.mark.parametrize("name", OPEN)
def test_a_uniform_torque_between_ends_that_cannot_warp(name):
    (GIt, a), t, L = constants(name), 800, 4000
    k = L / (2 * a)
    values = found(name, "torque: {uniform: 0.8 kNm/m}", "length: 4 m, ltb: {ends: [fixed, warping-fixed]}")
    assert values["bimoment"] == close(t * a**2 * (k / tanh(k) - 1))
    assert values["twist"] == close(t * a**2 / GIt * (k**2 / 2 - k * tanh(k / 2)))


@pytest.mark.parametrize("name", OPEN)
def test_a_cantilever(name):
    (GIt, a), T, L = constants(name), 1e6, 4000
    tip, held = "torque: {points: [{at: L, torque: 1 kNm}]}", "length: 4 m, supports: cantilever"
    fixed, free = found(name, tip, held + ", ltb: {ends: [fixed, free]}"), found(name, tip, held)
    assert (fixed["twist"], fixed["bimoment"]) == close((T / GIt * (L - a * tanh(L / a)), T * a * tanh(L / a)))
    assert (free["twist"], free["Tt"]) == close((T * L / GIt, T))
    assert free["bimoment"] == 0


def test_a_torque_anywhere_on_the_span():
    (_, a), T, L, x = constants("IPE 300"), 1e6, 4000, 700
    values = found("IPE 300", "torque: {points: [{at: 0.7 m, torque: 1 kNm}]}")
    assert values["bimoment"] == close(T * a * sinh(x / a) * sinh((L - x) / a) / sinh(L / a))


def by_sines(name, t, L, stiffness=lambda w: 0.0):
    """The largest twist between forks. `t` gives the torque per length at some x, and `stiffness` a foundation's."""
    (GIt, a), xs = constants(name), (np.arange(4000) + 0.5) * L / 4000
    ws = np.arange(1, 200)[:, None] * pi / L
    waves = np.sin(ws * xs)
    amplitudes = 2 * (waves * t(xs)).mean(axis=1, keepdims=True) / (GIt * (ws**2 + a**2 * ws**4) + stiffness(ws))
    return np.abs((amplitudes * waves).sum(axis=0)).max()


def test_a_trapezoid_on_part_of_the_span():
    values = found("IPE 300", "torque: {lines: [{from: 1 m, to: 3 m, torque: [1 kNm/m, 3 kNm/m]}]}")
    assert values["twist"] == close(by_sines("IPE 300", lambda x: x * ((x > 1000) & (x < 3000)), 4000))


def test_a_flange_that_is_held_becomes_the_axis_of_twist():
    Iz, acting = find("IPE 300").I[1], "torque: {uniform: 0.8 kNm/m}"
    held = found("IPE 300", acting, "length: 4 m, restraints: [{along: all, holds: top}]")
    assert held["twist"] == close(by_sines("IPE 300", lambda x: 800, 4000, lambda w: E * Iz * 150**2 * w**4))
    sheeted = found(
        "IPE 300", acting, "length: 4 m, restraints: [{along: all, holds: top, rotation-stiffness: 50 kNm/m}]"
    )
    assert sheeted["twist"] == close(by_sines("IPE 300", lambda x: 800, 4000, lambda w: E * Iz * 150**2 * w**4 + 5e4))


def test_a_support_between_two_spans_cannot_warp():
    acting = "torque: {uniform: 0.8 kNm/m}"
    half = found("IPE 300", acting, "length: 4 m, ltb: {ends: [fork, warping-fixed]}")
    assert found("IPE 300", acting, "spans: 2 x 4 m") == close(half)
    assert found("IPE 300", acting, "length: 8 m, restraints: [{at: 4 m, holds: section}]") == close(half)


@pytest.mark.parametrize("name", ["RHS 200x100x8 hot", "CHS 114.3x5", "L 100x10", "T 100"])
def test_a_shape_that_does_not_warp(name):
    GIt = G * find(name).It
    point = found(name, "torque: {points: [{at: 1 m, torque: 1 kNm}]}")
    assert point == close({"twist": 1e6 * 1000 * 3000 / (4000 * GIt), "Tt": 0.75e6}, 5e-3)
    assert found(name, "torque: {uniform: 0.8 kNm/m}") == close({"twist": 800 * 4000**2 / (8 * GIt), "Tt": 1.6e6})


@pytest.mark.parametrize(
    ("loads", "torque"),
    [
        ("major: {udl: 8 kN/m, offset: 75 mm}", "uniform: 0.6 kNm/m"),
        ("major: {udl: 8 kN/m, offset: 75 mm}, torque: {uniform: -0.2 kNm/m}", "uniform: 0.4 kNm/m"),
        (
            "major: {points: [{at: 1 m, load: 10 kN}, {at: 3 m, load: 5 kN, offset: -20 mm}], offset: 50 mm}",
            "points: [{at: 1 m, torque: 0.5 kNm}, {at: 3 m, torque: -0.1 kNm}]",
        ),
        ("major: {diagram: [0, 10 kNm, 0], offset: 50 mm}", "points: [{at: 2 m, torque: 0.5 kNm}]"),
        ("minor: {udl: 2 kN/m, level: top}", "uniform: 0.3 kNm/m"),
        ("minor: {diagram: [0, 10 kNm, 0], level: top}", "points: [{at: 2 m, torque: 1.5 kNm}]"),
        ("minor: {moment: 4 kNm, level: top}, torque: {uniform: -0.1 kNm/m}", "uniform: 0.4 kNm/m"),
        ("minor: {moment: 4 kNm, shear: 6 kN, level: bottom}", "uniform: 0.45 kNm/m"),
        ("minor: {udl: -2 kN/m, level: top}, torque: {uniform: 0.1 kNm/m}", "uniform: 0.4 kNm/m"),
        ("minor: {udl: 2 kN/m, level: top}, torque: {uniform: 0.1 kNm/m}", "uniform: 0.4 kNm/m"),
    ],
)
def test_a_load_off_the_shear_centre_is_a_torque(loads, torque):
    assert found("IPE 300", loads) == close(found("IPE 300", f"torque: {{{torque}}}"))


def test_a_channels_web_is_off_its_shear_centre():
    """e = 3 b² tf/(6 b tf + h tw), on the plates' mid-lines. The fillets move it a little."""
    b, h, tf, tw = 77, 189, 11, 6
    e = 3 * b**2 * tf / (6 * b * tf + h * tw)
    over_the_web = found("UPE 200", "major: {udl: 8 kN/m, offset: web}")
    assert over_the_web == close(found("UPE 200", f"torque: {{uniform: {8 * e} N.mm/mm}}"), 0.03)


def test_a_support_that_lets_a_channel_twist_pushes_on_its_web():
    held, section = "spans: 2 x 4 m, supports: {holds: top}", find("UPE 200")
    e = section.extent[1][0] + 3 - section.shear_centre[0]
    reaction = f"torque: {{points: [{{at: 4 m, torque: {1.25 * 8 * 4000 * e} N.mm}}]}}"
    assert found("UPE 200", "major: {udl: 8 kN/m, offset: 0}", held) == close(found("UPE 200", reaction, held))


def in_service(loads, more="length: 4 m"):
    return member(f"section: IPE 300, grade: S355, {more}, loads: {{{loads}}}")


def test_the_twist_in_service_is_shown_and_limited():
    loads = "G: {kind: permanent, torque: {uniform: 0.3 kNm/m}}, "
    loads += "Q: {kind: imposed, category: A, major: {udl: 4 kN/m, offset: 50 mm}}"
    phi = by_sines("IPE 300", lambda x: 500, 4000)
    shown, limited = in_service(loads), in_service(loads, "length: 4 m, deflection: {twist: 1 deg}")
    assert (shown["status"], shown.demand("deflection.twist")) == ("pass", close(phi))
    assert shown.assumes(f"{degrees(phi):.2f}°")
    assert (limited["status"], limited.ratio("deflection.twist")) == ("fail", close(degrees(phi)))
    assert shown.value("section.torsion", "twist") == close(phi * (1.35 * 300 + 1.5 * 200) / 500)


def test_a_slope_twists_a_purlin_from_the_level_of_its_loads():
    loads, slope = "G: {kind: permanent, major: {udl: 4 kN/m, level: top, offset: -20 mm}}", radians(15)
    t = 4 * (150 * sin(slope) + 20 * cos(slope))
    result = in_service(loads, "length: 4 m, slope: 15 deg")
    assert result.demand("deflection.twist") == close(by_sines("IPE 300", lambda x: t, 4000))


@pytest.mark.parametrize("count", [2, 6])
def test_a_torque_takes_its_worst_pattern(count):
    """Against every subset of the spans, each as a combination of its own."""
    spans = f"spans: {count} x 3 m"
    patterned = in_service("Q: {kind: imposed, category: A, torque: {uniform: 1 kNm/m}}", spans)
    subsets = [[at for at in range(count) if bits >> at & 1] for bits in range(1, 2**count)]
    lines = [", ".join(f"{{from: {3 * at} m, to: {3 * at + 3} m, torque: 1.5 kNm/m}}" for at in own) for own in subsets]
    forces = ", ".join(f"{{torque: {{lines: [{each}]}}}}" for each in lines)
    every = member(f"section: IPE 300, grade: S355, {spans}, forces: [{forces}]")
    assert patterned.ratio("section.torsion") == close(every.ratio("section.torsion"))
    whole = in_service("Q: {kind: imposed, category: A, torque: {uniform: 1 kNm/m}, pattern: false}", spans)
    assert patterned.demand("deflection.twist") > 1.2 * whole.demand("deflection.twist")


def test_an_offset_follows_its_load_span_by_span():
    by_offset = in_service("Q: {kind: imposed, category: A, major: {udl: 10 kN/m, offset: 0.1 m}}", "spans: 3 x 3 m")
    by_torque = in_service("Q: {kind: imposed, category: A, torque: {uniform: 1 kNm/m}}", "spans: 3 x 3 m")
    assert by_offset.demand("deflection.twist") == close(by_torque.demand("deflection.twist"))


@pytest.mark.parametrize(
    ("spring", "load", "torque"),
    [
        ("along: all, shear-stiffness: 1 N", "udl: 2 kN/m", "uniform: 0.3 kNm/m"),
        ("at: 2 m, stiffness: 1 N/m", "points: [{at: 2 m, load: 10 kN}]", "points: [{at: 2 m, torque: 1.5 kNm}]"),
    ],
)
def test_a_weak_spring_does_not_take_a_sideways_load(spring, load, torque):
    held = f"length: 4 m, restraints: [{{{spring}, holds: top}}]"
    assert found("IPE 300", f"minor: {{{load}, level: top}}", held) == close(found("IPE 300", f"torque: {{{torque}}}"))


def test_a_peak_between_fixed_ends_stands_for_its_own_uniform_load():
    """q = 12 M/L²."""
    held = "length: 4 m, supports: fixed-fixed"
    same = found("IPE 300", "torque: {uniform: 0.9 kNm/m}", held)
    assert found("IPE 300", "minor: {moment: 8 kNm, level: top}", held) == close(same)


@pytest.mark.parametrize(
    ("load", "uniform"),
    [("udl: 2 kN/m, level: centre", 0), ("moment: 4 kNm, level: centre", 0), ("moment: 4 kNm, level: top", 0.3)],
)
def test_a_support_that_holds_one_flange_reacts_off_the_shear_centre(load, uniform):
    """With 1.25 q L, half the depth below it."""
    held = "spans: 2 x 4 m, supports: {holds: bottom}"
    same = found("IPE 300", f"torque: {{uniform: {uniform} kNm/m, points: [{{at: 4 m, torque: 1.5 kNm}}]}}", held)
    assert found("IPE 300", f"minor: {{{load}}}", held) == close(same)


@pytest.mark.parametrize(
    ("keys", "load", "status"),
    [
        ("section: IPE 300", "minor: {udl: 2 kN/m}", "not-verified"),
        ("section: IPE 300, ltb: prevented", "minor: {udl: 2 kN/m, level: top}", "not-verified"),
        ("section: UPE 200, restraints: [{along: all, holds: top}]", "major: {udl: 6 kN/m}", "not-verified"),
        ("section: UPE 200, restraints: [{along: all, holds: section}]", "major: {udl: 6 kN/m}", "pass"),
        ("section: IPE 300, restraints: [{along: all, holds: top}]", "minor: {udl: 2 kN/m, level: top}", "pass"),
        ("section: IPE 300", "minor: {udl: 2 kN/m, level: centre}", "pass"),
        (
            "section: IPE 300, restraints: [{along: all, holds: top}]",
            "minor: {udl: 2 kN/m, level: centre}",
            "not-verified",
        ),
    ],
)
def test_a_limit_is_not_met_by_leaving_the_twist_out(keys, load, status):
    loads = f"loads: {{G: {{kind: permanent, {load}}}}}"
    result = member(f"{keys}, grade: S355, length: 4 m, deflection: {{twist: 1 deg}}, {loads}")
    assert result["deflection.twist"]["status"] == status
