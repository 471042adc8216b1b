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
