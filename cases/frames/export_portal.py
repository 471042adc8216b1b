"""Solve a portal frame with PyNite, in kN and m, and write its force table: `python export_portal.py FILE`."""

import csv
import sys

from Pynite import FEModel3D


def portal() -> FEModel3D:
    frame = FEModel3D()
    frame.add_material("steel", 210e6, 81e6, 0.3, 0)
    frame.add_section("HEA 300", 112.5e-4, 6310e-8, 18260e-8, 85.2e-8)
    frame.add_section("IPE 450", 98.8e-4, 1676e-8, 33740e-8, 66.9e-8)
    for node, x, y in (("A", 0, 0), ("B", 0, 6), ("C", 14, 6), ("D", 14, 0)):
        frame.add_node(node, x, y, 0)
        frame.def_support(node, y == 0, y == 0, True, True, True, False)
    frame.add_member("Left column", "A", "B", "steel", "HEA 300")
    frame.add_member("Beam", "B", "C", "steel", "IPE 450")
    frame.add_member("Right column", "D", "C", "steel", "HEA 300")
    for case, load in (("G", -5.0), ("S", -4.5), ("W", 3.5)):
        frame.add_member_dist_load("Beam", "FY", load, load, case=case)
    frame.add_member_dist_load("Left column", "FX", 3.6, 3.6, case="W")
    frame.add_load_combo("1.35 G + 1.5 S", {"G": 1.35, "S": 1.5})
    frame.add_load_combo("1.35 G + 1.5 W + 0.75 S", {"G": 1.35, "W": 1.5, "S": 0.75})
    frame.add_load_combo("G + 1.5 W", {"G": 1.0, "W": 1.5})
    frame.analyze()
    return frame


def export(frame: FEModel3D, path: str) -> None:
    with open(path, "w", newline="") as stream:
        table = csv.writer(stream, lineterminator="\n")
        table.writerow(
            ["member", "combination", "x [m]", "axial [kN]", "major [kNm]", "minor [kNm]", "shear-major [kN]"]
        )
        for name, bar in frame.members.items():
            for combo in frame.load_combos:
                for x in (bar.L() * step / 8 for step in range(9)):
                    forces = (
                        bar.axial(x, combo),
                        bar.moment("Mz", x, combo),
                        bar.moment("My", x, combo),
                        bar.shear("Fy", x, combo),
                    )
                    table.writerow([name, combo, x, *(round(force, 3) + 0.0 for force in forces)])


if __name__ == "__main__":
    export(portal(), sys.argv[1])
