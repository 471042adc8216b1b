"""What turns a section's torques and its bimoment into stresses."""

from math import inf, pi
from typing import NamedTuple

from steelcli.equations import Area, Inertia, Length, Modulus, Warping, equation, remembered
from steelcli.mechanics.torsion.torques import arm
from steelcli.model.phrase import say
from steelcli.model.section import MINOR, Section
from steelcli.sections.closed_shapes import corner_radii


class Flanges(NamedTuple):
    """As they resist warping."""

    hs: Length  # between their mid-planes
    Wf_pl: Modulus  # of one, bent sideways
    Wf_el: Modulus  # at its tip
    Wf_j: Modulus  # where it meets the web
    Ww: Modulus  # the warping torque over the largest shear stress that it gives


@equation("", say("at the face of the thickest plate"))
def _open(It: Inertia, t: Length) -> Modulus:
    """St Venant's."""
    Wt: Modulus = It / t
    return Wt


@equation("")
def _circular(It: Inertia, d: Length) -> Modulus:
    """A tube or a bar."""
    Wt: Modulus = 2 * It / d
    return Wt


@equation("EN 10210-2")
def _rectangular_tube(It: Inertia, h: Length, b: Length, t: Length, ro: Length, ri: Length) -> Modulus:
    rc: Length = (ro + ri) / 2
    Am: Area = (h - t) * (b - t) - rc**2 * (4 - pi)
    p: Length = 2 * (h + b - 2 * t) - 2 * rc * (4 - pi)
    Wt: Modulus = It / (t + 2 * Am / p)
    return Wt


@equation("", say("by Bredt's formula, in the thinnest wall"))
def _box(h: Length, b: Length, tw: Length, tf: Length) -> Modulus:
    """Welded."""
    Wt: Modulus = 2 * (h - tf) * (b - tw) * min(tw, tf)
    return Wt


@equation("")
def _flat(h: Length, t: Length) -> Modulus:
    """A solid rectangle."""
    Wt: Modulus = h * t**2 / (3 + 1.8 * t / h)
    return Wt


@remembered
def torsion_modulus(section: Section) -> float:
    size = section.dimensions
    if section.circular:
        return _circular(section.It, size["d"])
    if section.shape == "RHS":
        return _rectangular_tube(section.It, size["h"], size["b"], size["t"], *corner_radii(size["t"], section.process))
    if section.shape == "box":
        return _box(size["h"], size["b"], size["tw"], size["tf"])
    return _flat(size["h"], size["t"]) if section.shape == "flat" else _open(section.It, section.thickness)


@equation("", say("holes weaken it as they do the area"))
def net_torsion_modulus(Wt: Modulus, A: Area, Delta_A: Area) -> Modulus:
    """No code has a rule for it."""
    Wt_net: Modulus = Wt * (1 - Delta_A / A)
    return Wt_net


@equation("")
def _equal_flanges(h: Length, b: Length, tf: Length, Wpl_z: Modulus, Iw: Warping) -> Flanges:
    """Of an I-section."""
    hs: Length = h - tf
    Wf_pl: Modulus = Wpl_z / 2
    Wf_el: Modulus = 4 * Iw / (b * hs**2)
    Ww: Modulus = b * tf * hs / 1.5
    return Flanges(hs, Wf_pl, Wf_el, inf, Ww)


@equation("", say("of the weaker flange"))
def _unequal_flanges(h: Length, b1: Length, t1: Length, b2: Length, t2: Length) -> Flanges:
    """Of an I-section."""
    hs: Length = h - (t1 + t2) / 2
    Wf_pl: Modulus = min(t1 * b1**2, t2 * b2**2) / 4
    Wf_el: Modulus = min(t1 * b1**2, t2 * b2**2) / 6
    Ww: Modulus = min(b1 * t1, b2 * t2) * hs / 1.5
    return Flanges(hs, Wf_pl, Wf_el, inf, Ww)


@equation("")
def _channel(h: Length, b: Length, tw: Length, tf: Length, e: Length, Iw: Warping) -> Flanges:
    """`e` is from the shear centre to the middle of the web. Shear peaks in a flange, at a corner or at mid-web."""
    hs: Length = h - tf
    bs: Length = b - tw / 2
    Wf_pl: Modulus = tf * b**2 / 4
    Wf_el: Modulus = 2 * Iw / (max(bs - e, e) * hs**2)
    Wf_j: Modulus = 2 * Iw / (e * hs**2)
    Sw: Inertia = hs * bs * tf * (bs - 2 * e) / 4
    Ww: Modulus = Iw / max(hs * (bs - e) ** 2 / 4, abs(Sw) / tw, abs(Sw - e * hs**2 * tw / 8) / tw)
    return Flanges(hs, Wf_pl, Wf_el, Wf_j, Ww)


@remembered
def flanges(section: Section) -> Flanges | None:
    """None for a shape whose warping is neglected."""
    if section.shape == "channel":
        size = section.dimensions
        return _channel(size["h"], size["b"], size["tw"], size["tf"], arm("web", section), section.Iw)
    if section.shape != "I":
        return None
    top, bottom = section.flanges
    if section.doubly_symmetric:
        return _equal_flanges(section.h, top.b, top.t, section.Wpl[MINOR], section.Iw)
    return _unequal_flanges(section.h, top.b, top.t, bottom.b, bottom.t)
