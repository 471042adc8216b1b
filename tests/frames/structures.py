"""Structures as their files give them, and their results."""

import random

from tests.support import Checked, report


def results(structure, **options):
    """By name: the structure's own is F."""
    found = report({"defaults": {"grade": "S235"}, "structures": [{"name": "F", "held": "all"} | structure]}, **options)
    assert not found.errors, found.errors
    return {result["name"].removeprefix("F/"): Checked(result) for result in found.results}


def refusal(structure, **options):
    found = report({"defaults": {"grade": "S235"}, "structures": [{"name": "F", "held": "all"} | structure]}, **options)
    assert found.exit_code == 2
    return " | ".join(error["message"] for error in found.errors)


def metres(**places):
    return {name: [f"{x:.9f} m", f"{y:.9f} m"] for name, (x, y) in places.items()}


def bar(nodes, section="HEA 200", **keys):
    """Its nodes have one letter each."""
    return {"name": nodes, "nodes": list(nodes), "section": section} | {k.replace("_", "-"): v for k, v in keys.items()}


def permanent(*acts):
    return {"loads": {"G": {"kind": "permanent", "acts": list(acts)}}, "combinations": ["G"]}


def row(result, table, case, node):
    return next(each for each in result[table] if (each["case"], each["at"]) == (case, node))


def random_frame(seed, mirrored=False, reversed_=False, split=False):
    """Two bays, one pitched and one flat. One seed gives one frame, however it is written."""
    pick, way = random.Random(seed), -1 if mirrored else 1
    h, a, b, rise = pick.uniform(3, 6), pick.uniform(6, 11), pick.uniform(4, 7), pick.uniform(0.3, 2)
    places = {"A": (0, 0), "B": (0, h), "C": (a / 2, h + rise), "D": (a, h), "E": (a, 0), "G": (a + b, h)}
    places |= {"H": (a + b, pick.choice([0, 1]))}
    left, right = ("left", "right")[::way]
    rails = [{"at": "L/2", "holds": pick.choice(["top", "bottom", "section"])}]
    members = [
        bar("AB", pick.choice(["IPE 300", "HEA 220"]), top=left, restraints=rails),
        bar("BC", "IPE 270", restraints=rails),
        bar("CD", "IPE 270"),
        bar("ED", pick.choice(["HEB 200", "SHS 180x8 hot"])),
        bar("DG", "IPE 300", pins=pick.choice(["none", "both"])),
        bar("HG", "HEA 160"),
    ]
    whole = {name: [name] for name in ("AB", "BC", "CD", "ED", "DG", "HG")}
    if split:
        for name, node, share in (("CD", "M", 0.4), ("ED", "N", 0.55), ("HG", "P", 0.3)):
            (x0, y0), (x1, y1) = places[name[0]], places[name[1]]
            places[node], whole[name] = (
                (x0 + share * (x1 - x0), y0 + share * (y1 - y0)),
                [name[0] + node, node + name[1]],
            )
            cut = next(each for each in members if each["name"] == name)
            members = [each for each in members if each is not cut] + [
                bar(part, cut["section"]) for part in whole[name]
            ]
    for each in members:
        each["nodes"] = each["nodes"][:: -1 if reversed_ else 1]
        # Nothing happens out of the plane of a member that may be split, so that its parts can be verified.
        if not each.get("restraints") and each["name"] != "DG":
            each["restraints"] = [{"along": "all", "holds": "section"}]
    roof = ["BC", *whole["CD"], "DG"]
    wind = [{"members": "AB", "normal": f"{pick.uniform(1, 4)} kN/m"}, {"members": whole["HG"], right: "1.5 kN/m"}]
    weight = [
        {"members": roof, "down": f"{pick.uniform(2, 6)} kN/m"},
        {"node": "D", "down": f"{pick.uniform(0, 300)} kN"},
    ]
    return {
        "nodes": metres(**{name: (way * x, y) for name, (x, y) in places.items()}),
        "supports": {name: pick.choice(["pinned", "fixed"]) for name in "AEH"},
        "held": list("BCDG"),
        "members": members,
        "loads": {
            "G": {"kind": "permanent", "self-weight": True, "acts": weight},
            "Q": {"kind": "imposed", "acts": [{"members": roof, "down": "3 kN/m", "per": "plan"}]},
            "W": {"kind": "wind", "acts": [*wind, {"node": "C", "moment": f"{5 * way} kNm"}]},
        },
        "combinations": ["1.35 G + 1.5 Q", "G + 1.5 W"],
        "sway": "H/150",
    }
