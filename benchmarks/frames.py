"""A tower of five bays under 50 combinations, to second order, and PyNite's analysis of it: `python frames.py`.

With ten storeys, the first combination sways the roof by 43.87 mm to first order and 48.82 mm to second, and αcr is
8.095. PyNite analyses the frame, and checks nothing.
"""

import json
from pathlib import Path
from typing import NamedTuple

COMBINATIONS = [(1.35 - 0.007 * i, 1.5 - 0.03 * (7 * i % 50), 1.5 - 0.06 * i + 0.01 * (i > 0)) for i in range(50)]
BAYS, SPAN, HEIGHT = 5, 6.0, 3.5
PERMANENT, IMPOSED, WIND = 20.0, 15.0, 15.0  # kN/m, and kN at each floor


class Tower(NamedTuple):
    nodes: dict[str, tuple[float, float]]
    columns: dict[str, tuple[str, str]]
    beams: dict[str, tuple[str, str]]
    windward: list[str]


def tower(storeys: int) -> Tower:
    lines, floors = range(BAYS + 1), range(1, storeys + 1)
    return Tower(
        {f"N{x}-{y}": (SPAN * x, HEIGHT * y) for x in lines for y in (0, *floors)},
        {f"C{x}-{y - 1}": (f"N{x}-{y - 1}", f"N{x}-{y}") for x in lines for y in floors},
        {f"B{x}-{y}": (f"N{x}-{y}", f"N{x + 1}-{y}") for x in lines[:-1] for y in floors},
        [f"N0-{y}" for y in floors],
    )


def case(path: Path, storeys: int = 10) -> Path:
    """A taller tower has lighter loads, so that it stands."""
    (nodes, columns, beams, windward), k = tower(storeys), 10 / storeys
    members = [{"name": name, "nodes": ends, "section": "HEB 300"} for name, ends in columns.items()]
    members += [{"name": name, "nodes": ends, "section": "IPE 400"} for name, ends in beams.items()]
    frame = {
        "name": "Tower",
        "analysis": "second-order",
        "imperfections": "none",
        "nodes": {name: [f"{x} m", f"{y} m"] for name, (x, y) in nodes.items()},
        "supports": {name: "fixed" for name, (_, y) in nodes.items() if not y},
        "held": "all",
        "members": members,
        "loads": {
            "G": {"kind": "permanent", "acts": [{"members": list(beams), "down": f"{k * PERMANENT} kN/m"}]},
            "Q": {
                "kind": "imposed",
                "pattern": False,
                "acts": [{"members": list(beams), "down": f"{k * IMPOSED} kN/m"}],
            },
            "W": {"kind": "wind", "acts": [{"node": windward, "right": f"{k * k * WIND:g} kN"}]},
        },
        "combinations": [f"{g:.3f} G + {q:.2f} Q {'+-'[w < 0]} {abs(w):.2f} W" for g, q, w in COMBINATIONS],
    }
    path.write_text(json.dumps({"defaults": {"grade": "S355"}, "structures": [frame]}, indent=1))
    return path


def portal(path: Path) -> Path:
    """With the code's own combinations of weight, snow and wind."""
    path.write_text(
        """defaults: {grade: S275}
structures:
  - name: Portal
    portal: {span: 18 m, eaves: 6 m, slope: 10 %, bases: pinned, columns: IPE 450, rafters: IPE 400}
    held: all
    spacing: 6 m
    loads:
      G: {kind: permanent, self-weight: true, acts: [{members: rafters, down: 0.3 kN/m2}]}
      S: {kind: snow, acts: [{members: rafters, down: 0.45 kN/m2}]}
      W: {kind: wind, acts: [{members: Left column, normal: 0.45 kN/m2}, {members: rafters, normal: -0.3 kN/m2}]}
    sway: H/150
"""
    )
    return path


def pynite() -> None:
    from Pynite import FEModel3D

    (nodes, columns, beams, windward), model = tower(10), FEModel3D()
    model.add_material("steel", 210e6, 81e6, 0.3, 0)
    for name, (x, y) in nodes.items():
        model.add_node(name, x, y, 0)
        model.def_support(name, y == 0, y == 0, True, True, True, y == 0)
    for section, area, inertia, members in (("C", 149.1e-4, 25170e-8, columns), ("B", 84.46e-4, 23130e-8, beams)):
        model.add_section(section, area, inertia, inertia, 1e-6)
        for name, ends in members.items():
            model.add_member(name, *ends, "steel", section)
    for name in beams:
        for load, w in (("G", -PERMANENT), ("Q", -IMPOSED)):
            model.add_member_dist_load(name, "FY", w, w, case=load)
    for node in windward:
        model.add_node_load(node, "FX", WIND, case="W")
    for index, factors in enumerate(COMBINATIONS):
        model.add_load_combo(str(index), dict(zip("GQW", factors, strict=True)))
    model.analyze_PDelta(check_stability=False)
    moments = [bar.moment("Mz", 0, name) for bar in model.members.values() for name in model.load_combos]
    print(f"roof {1e3 * model.nodes['N0-10'].DX['0']:.2f} mm; largest end moment {max(map(abs, moments)):.1f} kNm")


if __name__ == "__main__":
    pynite()
