"""One beam's forces, from statics, as each program would export them.

It is 6 m long and held at its top flange, so a wrong sign changes its result.
"""

import json
from typing import NamedTuple

import steelcli
from tests.support import Checked

BEAM = {"section": "IPE 300", "grade": "S235", "length": "6 m", "restraints": [{"every": "1.5 m", "holds": "top"}]}
SIGNS = {"axial": "compression-positive", "moments": "sagging-positive"}
HEADER = ["member", "combination", "x [m]", "axial [kN]", "major [kNm]", "minor [kNm]"]
SHEARS = ["shear-major [kN]", "shear-minor [kN]"]


class Station(NamedTuple):
    """Compression and sagging are positive."""

    case: int
    x: float
    N: float
    M: float
    m: float
    V: float
    v: float


def stations(case=3, q=16, N=60, xs=(0, 1.5, 3, 4.5, 6), start=-24):
    """A uniform load, a moment at the start, and a little minor bending."""
    return [
        Station(case, x, N, q * x * (6 - x) / 2 + start * (1 - x / 6), x / 4, q * (3 - x) - start / 6, 0.25) for x in xs
    ]


ROWS = [*stations(), *stations(4, -4, -30, start=6)]


def clean(rows=ROWS, name="7"):
    return [HEADER + SHEARS, *([name, *row] for row in rows)]


def text(rows, delimiter=","):
    return "\n".join(delimiter.join(map(str, row)) for row in rows)


def robot(header="Bar/Point/Case", points=("origin (1)", "2/5", "3/5", "4/5", "end (2)"), mark=" (C)"):
    rows = [
        [f" 7/ {points[round(s.x / 1.5)]}/ {s.case}{mark}", s.N, s.v, s.V, 0, s.M, -s.m]
        for s in sorted(ROWS, key=lambda s: s.x)
    ]
    return [[header, "FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)"], *rows]


def rfem(rows):
    peak = max(rows, key=lambda s: abs(s.M))
    return [
        ["Member", "Node", "Location", "Forces [kN]", "", "", "Moments [kNm]", "", "", ""],
        ["No.", "No.", "x [m]", "N", "Vy", "Vz", "MT", "My", "Mz", "Cross-Section"],
        *(["" if s.x else 7, "", s.x, -s.N, -s.v, s.V, 0, s.M, s.m, "" if s.x else "2 - IPE 300"] for s in rows),
        ["", "Max My", peak.x, -peak.N, -peak.v, peak.V, 0, peak.M, peak.m, ""],
    ]


def csi(member="Frame", rows=ROWS, kind="Combination"):
    return [
        ["TABLE:  Element Forces - Frames"],
        [member, "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3"],
        ["Text", "mm", "Text", "Text", "N", "N", "N", "KN-m", "KN-m", "KN-m"],
        *([7, 1000 * s.x, s.case, kind, -1000 * s.N, -1000 * s.V, -1000 * s.v, 0, s.m, s.M] for s in rows),
    ]


STAAD = ["Fx kN", "Fy kN", "Fz kN", "Mx kN-m", "My kN-m", "Mz kN-m"]


def staad():
    rows = (["" if at else 7, "" if s.x else s.case, s.x, s.N, s.V, s.v, 0, -s.m, -s.M] for at, s in enumerate(ROWS))
    return [["Beam", "L/C", "Dist m", *STAAD], *rows]


def saf(rows=ROWS, combined=True, axes="ZYX"):
    header = (
        "Member;Result for;Load case;Load combination;Section at [m];N [kN];Vy [kN];Vz [kN];Mx [kNm];My [kNm];Mz [kNm]"
    )
    results = [
        [
            "7",
            *(("Load combination", "", s.case) if combined else ("Load case", s.case, "")),
            s.x,
            -s.N,
            s.v,
            s.V,
            0,
            s.M,
            s.m,
        ]
        for s in rows
    ]
    return {
        "Model": [["Name", "Shed"], ["LCS of cross-section", axes]],
        "StructuralMaterial": [["Name", "Type", "Quality"], ["M", "Steel", "S 235"], ["C", "Concrete", "C25/30"]],
        "StructuralCrossSection": [
            ["Name", "Material", "Cross-section type", "Shape", "Parameters [mm]", "Profile"],
            ["I", "M", "Manufactured", "", "", "IPE300"],
            ["R", "C", "Parametric", "Rectangle", "400; 300", ""],
            ["O", "M", "Parametric", "Pipe", "114.3; 5", ""],
        ],
        "StructuralPointConnection": [
            ["Name", "Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]"],
            ["A", 0, 0, 0],
            ["B", 3.6, 0, 4.8],
        ],
        "StructuralCurveMember": [["Name", "Cross section", "Nodes", "Segments"], ["7", "I", "A; B", "Line"]],
        "ResultInternalForce1D": [header.split(";"), *results],
    }


def run(folder, files, settings, member=BEAM, **options):
    """`files` are bytes, text or rows, by name; or the one of f.csv."""
    files = files if isinstance(files, dict) else {"f.csv": files}
    for name, content in files.items():
        content = text(content) if isinstance(content, list) else content
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    case = {"force-table": {"file": list(files)} | settings, "members": [{"name": "7"} | member]}
    (folder / "c.yaml").write_text(json.dumps(case, indent=1, ensure_ascii=False), "utf-8")
    return steelcli.check(folder / "c.yaml", **options)


def only(found):
    assert found.errors == []
    return Checked(found.results[0])


def ratios(found):
    return {check["id"]: check["utilisation"] for check in only(found)["checks"]}


def refusal(found):
    assert found.exit_code == 2
    return " | ".join(error["message"] for error in found.errors)
