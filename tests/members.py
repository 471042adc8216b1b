"""Members of every shape, as Hypothesis strategies. A member is a recipe, so that it can be written several ways."""

from typing import NamedTuple

from hypothesis import strategies as st

from tests.support import CODES, Checked, report

GIRDER = {"shape": "welded-i", "web": "900x7 mm", "flanges": "300x14 mm", "weld": "4 mm"}
SECTIONS = [  # each with its depth in mm and a force in kN that it can about carry
    *(("IPE 200", 200, 600), ("IPE 600", 600, 3500), ("HEA 300", 290, 2500), ("HEM 400", 432, 7000)),
    *(("IPN 240", 240, 1000), ("UPE 200", 200, 600), ("UPN 120", 120, 400), ("T 80", 80, 300)),
    *(("L 80x8", 110, 280), ("L 150x75x9", 150, 450), ("CHS 168.3x5 hot", 168, 600), ("CHS 508x4", 508, 1400)),
    *(("SHS 200x4", 200, 700), ("RHS 200x100x6.3 hot", 200, 800)),
    (GIRDER, 930, 3400),
    ({"shape": "welded-i", "web": "500x8 mm", "top": "300x16 mm", "bottom": "160x10 mm"}, 526, 2400),
    ({"shape": "box", "webs": "400x8 mm", "flanges": "600x10 mm"}, 420, 4300),
    ({"shape": "flat", "size": "150x15 mm"}, 150, 500),
    ({"shape": "round", "diameter": "50 mm"}, 50, 450),
    ({"shape": "back-to-back", "chord": "L 80x8", "gap": "10 mm", "panel": "200 mm"}, 170, 560),
    ({"shape": "back-to-back", "chord": "UPN 160", "gap": "10 mm", "panel": "600 mm"}, 160, 1100),
    ({"shape": "starred", "chord": "L 100x65x8", "gap": "10 mm", "panel": "600 mm"}, 240, 580),
    (
        {"shape": "battened", "chord": "UPN 200", "spacing": "250 mm", "panel": "500 mm", "batten": "150x10 mm"},
        290,
        1500,
    ),
    (
        {
            "shape": "laced",
            "chord": "HEA 160",
            "spacing": "500 mm",
            "panel": "800 mm",
            "lacing": "warren",
            "diagonal": "L 50x5",
        },
        650,
        1800,
    ),
    (
        {
            "shape": "laced",
            "chord": "L 80x8",
            "chords": 4,
            "spacing": "400 mm",
            "panel": "500 mm",
            "lacing": "pratt",
            "diagonal": "L 40x4",
            "post": "L 40x4",
        },
        450,
        1100,
    ),
]
METRIC = {"length": ("mm", 1.0), "force": ("kN", 1e3), "moment": ("kNm", 1e6), "line": ("kN/m", 1.0)}
IMPERIAL = {
    "length": ("in", 25.4),
    "force": ("daN", 10.0),
    "moment": ("kip.ft", 1355817.9483314),
    "line": ("t/m", 9.80665),
}
MIRRORED = {"fixed-pinned": "pinned-fixed", "pinned-fixed": "fixed-pinned"}


class Plane(NamedTuple):
    """In shares of the section's own scale."""

    ends: tuple | None
    udl: float
    points: tuple


class Recipe(NamedTuple):
    section: int
    grade: str
    slenderness: int
    code: str
    annex: str
    supports: str
    axial: float
    major: Plane | None
    minor: Plane | None
    level: str
    restraints: tuple
    buckling: float
    stiffened: bool

    @property
    def length(self):
        return float(SECTIONS[self.section][1] * self.slenderness)

    def written(self, load=1.0, units=METRIC, mirrored=False):
        section, depth, strength = SECTIONS[self.section]
        L, N = self.length, 1e3 * strength * load
        M = N * depth / 3

        def quantity(kind, value):
            unit, size = units[kind]
            return f"{value / size:.13e} {unit}"

        def place(share):
            return quantity("length", L * (1 - share if mirrored else share))

        def block(plane, scale):
            found = {"udl": quantity("line", 8 * scale * plane.udl / L**2)}
            if plane.ends:
                found["ends"] = [quantity("moment", scale * end) for end in plane.ends[:: -1 if mirrored else 1]]
            found["points"] = [
                {"at": place(at), "load": quantity("force", 4 * scale * P / L)} for at, P in plane.points
            ]
            return found

        forces = {"compression" if self.axial > 0 else "tension": quantity("force", N * abs(self.axial))}
        forces |= {
            name: block(plane, scale)
            for name, plane, scale in (("major", self.major, M), ("minor", self.minor, M / 5))
            if plane
        }
        member = {
            "name": "M",
            "section": section,
            "grade": self.grade,
            "length": quantity("length", L),
            "supports": MIRRORED.get(self.supports, self.supports) if mirrored else self.supports,
            "level": self.level,
            "axes": "legs",
            "buckling": {"major": f"{self.buckling} L", "minor": f"{self.buckling} L"},
            "restraints": [
                {"at": place(at), "holds": holds} if at else {"along": "all", "holds": holds}
                for at, holds in self.restraints
            ],
            "forces": [forces],
        }
        if self.stiffened and section is GIRDER:
            member["web"] = {
                "stiffeners": {"every": "L/4", "plate": "100x12 mm", "sides": 2},
                "longitudinal": [
                    {"from-top": "200 mm", "plate": "80x10 mm"},
                    {"from-top": "450 mm", "plate": "80x10 mm"},
                ],
                "end-post": {"type": "rigid", "plate": "140x16 mm", "spacing": "200 mm"},
            }
        return member

    def checked(self, **how):
        found = report({"members": [self.written(**how)]}, code=self.code, annex=self.annex)
        assert not found.errors, found.errors
        return Checked(found.results[0])


SHARES = st.integers(-10, 10).map(lambda tenths: tenths / 10)
PLACES = st.integers(1, 19).map(lambda twentieths: twentieths / 20)
RESTRAINTS = st.tuples(st.none() | PLACES, st.sampled_from(["section", "top", "centre", "bottom"]))
PLANES = st.none() | st.builds(
    Plane, st.none() | st.tuples(SHARES, SHARES), SHARES, st.lists(st.tuples(PLACES, SHARES), max_size=2).map(tuple)
)
RECIPES = st.builds(
    Recipe,
    st.integers(0, len(SECTIONS) - 1),
    st.sampled_from(["S235", "S355", "S460"]),
    st.integers(6, 40),
    st.sampled_from(CODES),
    st.sampled_from(["recommended", "fr"]),
    st.sampled_from(["pinned-pinned", "pinned-pinned", "fixed-pinned", "fixed-fixed", "cantilever"]),
    SHARES,
    PLANES,
    PLANES,
    st.sampled_from(["top", "centre", "bottom"]),
    st.lists(RESTRAINTS, max_size=2).map(tuple),
    st.sampled_from([0.5, 0.7, 1.0, 1.5]),
    st.booleans(),
).filter(lambda recipe: recipe.axial or any(plane and plane.udl for plane in (recipe.major, recipe.minor)))
