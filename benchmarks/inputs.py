"""The benchmark's files, drawn from a fixed seed so that no two members are alike."""

import random
from pathlib import Path

SIZES = (160, 200, 240, 300, 340, 400, 500, 600)
COMBINATIONS, STATIONS = 50, 5


def members(path: Path, count: int) -> Path:
    draw = random.Random(1)
    entries = (
        f"  - name: M{index}\n    section: HEA {draw.choice(SIZES)}\n    grade: S235\n"
        f"    length: {draw.uniform(3, 9):.3f} m\n    forces:\n      - compression: {draw.uniform(50, 500):.1f} kN\n"
        f"        major: {{udl: {draw.uniform(1, 20):.2f} kN/m}}\n"
        for index in range(count)
    )
    path.write_text("members:\n" + "".join(entries))
    return path


def force_table(path: Path, count: int) -> Path:
    """Every combination has compression, a curved major diagram and a minor one."""
    draw, table = random.Random(2), path.with_suffix(".csv")
    entries = []
    with table.open("w") as rows:
        rows.write("member,combination,x [m],axial [kN],major [kNm],minor [kNm]\n")
        for index in range(count):
            length = round(draw.uniform(3, 9), 2)
            entries.append(f"  - {{name: M{index}, section: HEA {draw.choice(SIZES)}, length: {length} m}}\n")
            for combination in range(COMBINATIONS):
                axial, minor = draw.uniform(20, 500), draw.uniform(-8, 8)
                start, end, free = (draw.uniform(-60, 60) for _ in range(3))
                for u in (station / (STATIONS - 1) for station in range(STATIONS)):
                    major = start + (end - start) * u + 4 * free * u * (1 - u)
                    rows.write(
                        f"M{index},U{combination},{u * length:.4f},{axial:.2f},{major:.3f},{minor * (1 - u):.3f}\n"
                    )
    settings = f"force-table: {{file: {table.name}, axial: compression-positive, moments: sagging-positive}}\n"
    path.write_text(settings + "defaults: {grade: S235}\nmembers:\n" + "".join(entries))
    return path


def restrained(path: Path, count: int) -> Path:
    """One beam with as many restraints as point loads, each load midway between two restraints."""
    step = 12 / count
    restraints = ", ".join(f"{{at: {step * (index + 0.25):.4f} m, holds: top}}" for index in range(count))
    points = ", ".join(f"{{at: {step * (index + 0.75):.4f} m, load: {60 / count:g} kN}}" for index in range(count))
    path.write_text(
        f"members:\n  - name: B\n    section: IPE 400\n    grade: S235\n    length: 12 m\n"
        f"    restraints: [{restraints}]\n    forces: [{{major: {{points: [{points}]}}}}]\n"
    )
    return path


def imposed(path: Path, count: int) -> Path:
    """A floor beam under imposed loads that come and go independently, each at a place of its own."""
    loads = (
        f"      Q{index}: {{kind: imposed, category: B, "
        f"major: {{points: [{{at: {8 * (index + 0.5) / count:.3f} m, load: {(30 + index) / count:.2f} kN}}]}}}}\n"
        for index in range(count)
    )
    path.write_text(
        "members:\n  - name: B\n    section: IPE 360\n    grade: S235\n    length: 8 m\n    deflection: floor\n"
        "    loads:\n      G: {kind: permanent, self-weight: true, major: {udl: 3 kN/m}}\n" + "".join(loads)
    )
    return path


def spans(path: Path, count: int) -> Path:
    """A joist whose imposed load takes its worst patterns."""
    lengths = ", ".join(f"{4 + index % 3 / 2:g} m" for index in range(count))
    path.write_text(
        f"members:\n  - name: B\n    section: IPE 200\n    grade: S235\n    spans: [{lengths}]\n    deflection: floor\n"
        "    loads:\n      G: {kind: permanent, self-weight: true, major: {udl: 2 kN/m}}\n"
        "      Q: {kind: imposed, category: B, major: {udl: 3 kN/m}}\n"
    )
    return path
