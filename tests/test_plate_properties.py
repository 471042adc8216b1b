"""Two descriptions of one girder agree, or the vaguer is the safer."""

from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import CODES, member

FEWER = settings(max_examples=settings.default.max_examples // 2)
OPPOSITE = {"top": "bottom", "bottom": "top", "centre": "centre"}


class Girder(NamedTuple):
    code: str
    shape: str
    hw: int
    tw: int
    flanges: tuple[str, str]
    length: int
    supports: str
    at_supports: str
    stiffeners: str
    longitudinal: tuple[float, ...]  # shares of the web's depth
    holes: str
    compression: int

    def checked(self, major, upside_down=False):
        top, bottom = self.flanges[::-1] if upside_down else self.flanges
        web = f"{self.hw}x{self.tw} mm"
        plates = f"web: {web}, top: {top} mm, bottom: {bottom} mm"
        plates = f"webs: {web}, flanges: {self.flanges[0]} mm" if self.shape == "box" else plates
        depths = (self.hw * (1 - share if upside_down else share) for share in self.longitudinal)
        ribs = ", ".join(f"{{from-top: {depth} mm, plate: 100x12 mm}}" for depth in depths)
        details = ", ".join(filter(None, (self.at_supports, self.stiffeners, ribs and f"longitudinal: [{ribs}]")))
        return member(
            f"section: {{shape: {self.shape}, {plates}, weld: 5 mm}}, grade: S355, length: {self.length} mm, "
            f"supports: {self.supports}, ltb: prevented, web: {{{details}}}, {self.holes}"
            f"forces: [{{compression: {self.compression} kN, major: {{{major}}}}}]",
            code=self.code,
        )


GIRDERS = st.builds(
    Girder,
    st.sampled_from(CODES),
    st.sampled_from(["welded-i", "welded-i", "box"]),
    st.sampled_from([500, 1000, 1800]),
    st.sampled_from([6, 10, 16]),
    st.tuples(*[st.sampled_from(["250x20", "400x12", "600x30"])] * 2),
    st.sampled_from([4000, 12000]),
    st.sampled_from(["pinned-pinned", "fixed-fixed", "fixed-pinned", "cantilever"]),
    st.sampled_from(
        ["support-bearing: 150 mm", "end-post: rigid", "end-post: {type: rigid, plate: 150x20 mm, spacing: 250 mm}"]
    ),
    st.sampled_from(
        [
            "",
            "stiffeners: {every: 2 m, plate: 120x12 mm, sides: 2}",
            "stiffeners: {at: [0, 1 m, 4 m], plate: 60x8 mm}",
        ]
    ),
    st.sampled_from([(), (), (0.25,), (0.2, 0.5), (0.25, 0.5, 0.75)]),
    st.sampled_from(["", "holes: {diameter: 22 mm, count: 2, in: web}, "]),
    st.sampled_from([0, 0, 300, 2000]),
)
SHARES = st.sampled_from([0.125, 0.25, 0.5, 0.7])
LOADS = st.sampled_from([-600, -100, 100, 600])


def ratios(result):
    return {check["id"]: check["utilisation"] for check in result["checks"] if check["utilisation"] is not None}


@FEWER
@given(GIRDERS, st.sampled_from(list(OPPOSITE)), LOADS, LOADS, SHARES, st.sampled_from(["", ", bearing: 100 mm"]))
def test_a_girder_upside_down_with_its_loads_reversed_is_the_same(girder, level, line, point, share, bearing):
    def major(sign, level):
        at = share * girder.length
        return (
            f"level: {level}, udl: {sign * line / 10} kN/m, "
            f"points: [{{at: {at} mm, load: {sign * point} kN{bearing}}}],"
            f"lines: [{{from: 3 m, to: 3.4 m, load: {sign * line} kN/m}}]"
        )

    upright, turned = girder.checked(major(1, level)), girder.checked(major(-1, OPPOSITE[level]), upside_down=True)
    assert ratios(turned) == pytest.approx(ratios(upright), rel=2e-3, abs=1e-7)
    assert turned["status"] == upright["status"]


@FEWER
@given(GIRDERS, LOADS, SHARES, st.sampled_from([20, 200, 900]))
def test_a_short_line_load_is_no_better_than_the_point_load_with_that_bearing(girder, load, share, bearing):
    at = share * girder.length
    point = ratios(girder.checked(f"points: [{{at: {at} mm, load: {load} kN, bearing: {bearing} mm}}]"))
    stretch = f"from: {at - bearing / 2} mm, to: {at + bearing / 2} mm"
    line = ratios(girder.checked(f"lines: [{{{stretch}, load: {1000 * load / bearing} kN/m}}]"))
    # The line load's moment is rounder and its shear has no step, so only the checks of the force itself compare.
    for name in point.keys() & {"web.patch", "stiffener.section", "stiffener.bearing"}:
        assert line[name] >= point[name] * 0.98, name


@FEWER
@given(GIRDERS, LOADS, SHARES)
def test_a_typed_diagram_does_not_pass_where_its_load_does_not(girder, load, share):
    girder, at = girder._replace(supports="pinned-pinned"), share * girder.length
    peak = 2 * load * at * (1 - share) / 1000
    typed = girder.checked(f"points: [{{at: {at} mm, load: {2 * load} kN, bearing: 10 mm}}]")
    stations = f"{{at: 0, moment: 0}}, {{at: {at} mm, moment: {peak} kNm}}, {{at: {girder.length} mm, moment: 0}}"
    assert (girder.checked(f"diagram: [{stations}]")["status"] == "pass") <= (typed["status"] == "pass")


@FEWER
@given(
    GIRDERS,
    st.lists(st.sampled_from([2000, 6000, 9000]), min_size=1, max_size=3),
    st.tuples(*[st.sampled_from([0, 100, 800, 3000])] * 2),
    st.tuples(LOADS, LOADS),
    st.tuples(SHARES, SHARES),
    st.sampled_from([0, 150, 400]),
)
def test_a_continuous_girder_is_the_same_from_either_end(girder, spans, overhangs, loads, shares, gap):
    length = sum(spans) + sum(overhangs)

    def checked(way):
        def place(x):
            return f"{x if way > 0 else length - x} mm"

        at, start = (round(share * length) for share in shares)
        tips = ", ".join(f"{end}: {a} mm" for end, a in zip(("start", "end"), overhangs[::way], strict=True) if a)
        low, high = (place(start), place(start + 500))[::way]
        stiffeners = ", ".join(map(place, sorted({overhangs[0], at + gap, start + 100})[::way]))
        return member(
            f"section: {{shape: welded-i, web: {girder.hw}x{girder.tw} mm, flanges: {girder.flanges[0]} mm}}, "
            f"grade: S355, ltb: prevented, spans: [{', '.join(f'{span} mm' for span in spans[::way])}], "
            f"{tips and f'overhangs: {{{tips}}},'} "
            f"web: {{{girder.at_supports}, stiffeners: {{at: [{stiffeners}], plate: 120x12 mm, sides: 2}}}}, "
            f"forces: [{{major: {{udl: 20 kN/m, points: [{{at: {place(at)}, load: {loads[0]} kN, bearing: 300 mm}}], "
            f"lines: [{{from: {low}, to: {high}, load: {loads[1]} kN/m}}]}}}}]",
            code=girder.code,
        )

    assert ratios(checked(-1)) == pytest.approx(ratios(checked(1)), rel=1e-2, abs=1e-6)
