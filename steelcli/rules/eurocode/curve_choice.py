"""Which buckling curve a section takes: EN 1993-1-1 Table 6.2, ENV 1993-1-1 Table 5.5.3."""

from steelcli.equations import Length, equation, noted, remembered
from steelcli.model.phrase import say
from steelcli.model.section import Section

_COLD, _HOT = say("cold-formed hollow section"), say("hot-finished hollow section")
_ANGLE, _OTHER = say("angle section"), say("channel, tee, solid or other section")


@equation("", say("welded I-section"))
def welded_i(tf: Length, major: bool) -> str:
    """`major` is for buckling about that axis."""
    if tf <= 40:
        curve = "b" if major else "c"
        return curve
    curve = "c" if major else "d"
    return curve


@equation("", say("rolled I-section"))
def rolled_i(h_over_b: float, tf: Length, major: bool) -> str:
    """Up to S420."""
    if h_over_b > 1.2 and tf <= 40:
        curve = "a" if major else "b"
    elif tf > 100:
        curve = "d"
    else:
        curve = "b" if major else "c"
    return curve


@equation("EN 1993-1-1 Table 6.2", say("rolled I-section in S460"))
def rolled_i_in_s460(h_over_b: float, tf: Length) -> str:
    curve = "a0" if h_over_b > 1.2 and tf <= 40 else "c" if tf > 100 else "a"
    return curve


@equation("", say("welded box"))
def welded_box(a: Length, tf: Length, b: Length, t: Length) -> str:
    """`a` is the welds' throat; b and t are of the plates that lie along the axis."""
    curve = "c" if a > 0.5 * tf and b / t < 30 else "b"
    return curve


@remembered
def curves(section: Section, high_strength: bool, cold: str, angle: str) -> tuple[str, str]:
    """About each axis. `high_strength` is the column for S460; the editions differ on `cold` tubes and an `angle`."""
    tf = max((flange.t for flange in section.flanges), default=section.thickness)
    if section.shape == "I" and section.process == "welded":
        return welded_i(tf, major=True), welded_i(tf, major=False)
    if section.shape == "box":
        a = section.weld or 0.0
        return welded_box(a, tf, section.b, tf), welded_box(a, tf, section.h, section.tw)
    if section.shape == "I":
        h_over_b = round(section.h / section.b, 9)
        if not high_strength:
            return rolled_i(h_over_b, tf, major=True), rolled_i(h_over_b, tf, major=False)
        curve = rolled_i_in_s460(h_over_b, tf)
    elif section.closed and section.process == "cold":
        curve = noted(cold, "curve", _COLD)
    elif section.closed:
        curve = noted("a0" if high_strength else "a", "curve", _HOT)
    else:
        curve = noted(angle, "curve", _ANGLE) if section.has_legs else noted("c", "curve", _OTHER)
    return curve, curve
