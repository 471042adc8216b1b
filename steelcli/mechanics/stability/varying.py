"""The stiffness of a section that varies, at the points of the stability model."""

from itertools import pairwise

import numpy as np

from steelcli.mechanics.stability.basis import Basis
from steelcli.mechanics.stability.energy import Corners, Profile
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.steel import E, G
from steelcli.model.variation import Elastic, Variation

_SAMPLES = 9  # along a stretch between knots, through which each coefficient is a smooth curve


def _at_one_place(here: Elastic, start: Elastic, end: Elastic, run: float, axis: int) -> Profile:
    """In N and mm. `start` and `end` are the sections at the knots either side, `run` apart."""
    rise = (end.shear_centre - start.shear_centre) / run
    Iw = Ia_da = Ida_da = 0.0
    for flange, first, last in zip(here.flanges, start.flanges, end.flanges, strict=True):
        a, da = flange.z - here.shear_centre, (last.z - first.z) / run - rise
        Iw, Ia_da, Ida_da = Iw + flange.I * a**2, Ia_da + flange.I * a * da, Ida_da + flange.I * da**2
    return Profile(
        EIz=E * here.I[axis],
        GIt=G * here.It,
        EIw=E * Iw,
        wagner=here.wagner,
        polar=(here.I[MAJOR] + here.I[MINOR]) / here.A,
        centroid=here.centroid,
        EIa_da=E * Ia_da,
        EIda_da=E * Ida_da,
        dcentroid=(end.centroid - start.centroid) / run,
        shear_centre=here.shear_centre,
        dshear_centre=rise,
    )


def profile(variation: Variation, basis: Basis, L: float, h: float, axis: int) -> Profile:
    found = np.zeros((len(Profile._fields), *basis.xs.shape))
    stretch_of = np.searchsorted(variation.knots[1:-1], L * basis.bounds.mean(axis=1))
    shares = (1 - np.cos(np.pi * (np.arange(_SAMPLES) + 0.5) / _SAMPLES)) / 2
    for stretch, (first, last) in enumerate(pairwise(variation.knots)):
        start, end, run = variation.elastic(first), variation.elastic(last, before=True), last - first
        samples = [_at_one_place(variation.elastic(first + share * run), start, end, run, axis) for share in shares]
        curves = np.linalg.solve(np.vander(shares), np.array(samples))
        wanted = (L * basis.xs[stretch_of == stretch] - first) / run
        found[:, stretch_of == stretch] = (np.vander(wanted.ravel(), _SAMPLES) @ curves).T.reshape(-1, *wanted.shape)
    to_unit_size = Profile(h**2 / L**3, 1 / L, 1 / L**3, 1 / h, 1 / h**2, 1 / h, 1 / L**2, 1 / L, L / h, 1 / h, L / h)
    return Profile(*found * np.array(to_unit_size)[:, None, None])


def corners(variation: Variation, basis: Basis, L: float, h: float) -> Corners:
    step, bend = np.zeros((2, len(basis.bounds), 1))
    for (earlier, knot), (_, later) in pairwise(pairwise(variation.knots)):
        start, after = (variation.elastic(x).shear_centre for x in (earlier, knot))
        before, end = (variation.elastic(x, before=True).shear_centre for x in (knot, later))
        cell = np.abs(basis.bounds[:, 0] - knot / L).argmin()
        step[cell] += (after - before) / h
        bend[cell] += ((end - after) / (later - knot) - (before - start) / (knot - earlier)) * L / h
    return Corners(step, bend)
