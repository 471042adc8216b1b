"""The tables that analysis programs export: their headings and their signs."""

from collections.abc import Mapping
from typing import NamedTuple


class Program(NamedTuple):
    title: str
    axial: str
    moments: str
    columns: Mapping[str, tuple[str, ...]]  # the headings that each may have, the usual one first
    nodes: tuple[str, ...] = ()  # headings of a column that stands for x, in a table of the two ends alone
    end_actions: bool = False  # in such a table, every sign reverses at the far end
    one_key: bool = False  # member, point and case share a column
    sheet_cases: bool = False  # a sheet or a file may be named for its combination
    load_cases: tuple[str, ...] = ()  # headings of a column that names a case where no combination is named
    ribs: tuple[str, ...] = ()  # the same, of a column that names a rib where no member is named
    factors: tuple[str, ...] = ()  # headings of a column that spells out the combination which each row comes from
    case_types: tuple[str, ...] = ()  # headings of a column that tells load cases from combinations
    sheet: str | None = None  # the only one that is read
    rigid_ends: bool = False  # its stations stop at the faces of the joints


def _columns(**headings: str) -> dict[str, tuple[str, ...]]:
    return {column.replace("_", "-"): tuple(names.split("|")) for column, names in headings.items()}


_CSI = _columns(
    combination="OutputCase|Load Case/Combo|Load",
    x="Station|Loc",
    axial="P",
    major="M3",
    minor="M2",
    shear_major="V2",
    shear_minor="V3",
    torque="T",
)

PROGRAMS = {
    "robot": Program(
        "Robot",
        "compression-positive",
        "sagging-positive",
        _columns(
            member="Bar|Member|Barre",
            combination="Case|Cas",
            x="Point",
            axial="FX",
            major="MY",
            minor="MZ",
            shear_major="FZ",
            shear_minor="FY",
            torque="MX",
        ),
        nodes=("Node", "Noeud", "Nœud"),
        one_key=True,
    ),
    "rfem": Program(
        "RFEM",
        "tension-positive",
        "sagging-positive",
        _columns(
            member="Member No.|Member|Stab|Barre",
            combination="Loading|Load Combination|Combination",
            x="x|Location x|Stelle x|Position x",
            axial="N",
            major="My|My / Mu",
            minor="Mz|Mz / Mv",
            shear_major="Vz|Vz / Vv",
            shear_minor="Vy|Vy / Vu",
            torque="MT",
        ),
        sheet_cases=True,
    ),
    "sap2000": Program(
        "SAP2000",
        "tension-positive",
        "sagging-positive",
        _CSI | _columns(member="Frame"),
        case_types=("CaseType",),
        rigid_ends=True,
    ),
    "etabs": Program(
        "ETABS",
        "tension-positive",
        "sagging-positive",
        _CSI | _columns(member="Unique Name"),
        case_types=("CaseType",),
        rigid_ends=True,
    ),
    "staad": Program(
        "STAAD",
        "compression-positive",
        "hogging-positive",
        _columns(
            member="Beam",
            combination="L/C",
            x="Dist|Distance",
            axial="Fx",
            major="Mz",
            minor="My",
            shear_major="Fy",
            shear_minor="Fz",
            torque="Mx",
        ),
        nodes=("Node",),
        end_actions=True,
    ),
    "saf": Program(
        "SAF",
        "tension-positive",
        "sagging-positive",
        _columns(
            member="Member",
            combination="Load combination",
            x="Section at",
            axial="N",
            major="My",
            minor="Mz",
            shear_major="Vz",
            shear_minor="Vy",
            torque="Mx",
        ),
        load_cases=("Load case",),
        ribs=("Member Rib",),
        factors=("Combination key",),
        case_types=("Result for",),
        sheet="ResultInternalForce1D",
    ),
}
