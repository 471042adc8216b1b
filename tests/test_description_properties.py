"""Two descriptions of one member agree, or the vaguer is the safer: over every shape and code."""

import json
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import steelcli
from steelcli.checking import batch, sizing
from steelcli.checking.verify import Request
from tests.members import RECIPES, SECTIONS, SHARES
from tests.support import report

FEW = settings(max_examples=settings().max_examples // 3)
HEADER = "member,combination,x [mm],axial [N],major [N.mm],minor [N.mm],shear-major [N],shear-minor [N]"
TABLE = {"file": "forces.csv", "axial": "compression-positive", "moments": "sagging-positive"}
STEPS = st.sampled_from([1, 2, 3, 4, 8])
MARGIN = 0.98  # for the mesh of the stability analysis, and for what the tables of moment factors round


def pinned(recipe):
    """With end moments and a uniform load alone, whose forces have a closed form, and no torque."""
    major, minor = (
        plane and plane._replace(ends=plane.ends or (0.0, 0.0), points=()) for plane in (recipe.major, recipe.minor)
    )
    level = "centre" if minor and minor.udl else recipe.level
    return recipe._replace(supports="pinned-pinned", major=major, minor=minor, level=level)


def rows(recipe, steps, name="U", load=1.0):
    _, depth, strength = SECTIONS[recipe.section]
    L, N = recipe.length, 1e3 * strength * load

    def moment_and_shear(plane, scale, u):
        if not plane:
            return 0.0, 0.0
        start, end = plane.ends
        M = start + (end - start) * u + 4 * plane.udl * u * (1 - u)
        return scale * M, scale * (end - start + 4 * plane.udl * (1 - 2 * u)) / L

    for u in (step / steps for step in range(steps + 1)):
        My, Vz = moment_and_shear(recipe.major, N * depth / 3, u)
        Mz, Vy = moment_and_shear(recipe.minor, N * depth / 15, u)
        yield f"M,{name},{u * L},{N * recipe.axial},{My},{Mz},{Vz},{Vy}"


def from_table(recipe, lines):
    member = {key: value for key, value in recipe.written().items() if key != "forces"}
    with TemporaryDirectory() as folder:
        Path(folder, "forces.csv").write_text("\n".join([HEADER, *lines]))
        Path(folder, "case.json").write_text(json.dumps({"force-table": TABLE, "members": [member]}))
        found = steelcli.check(Path(folder, "case.json"), code=recipe.code, annex=recipe.annex)
    assert found.errors == []
    return found.results[0]


def assert_no_bolder(vague, exact):
    if vague["status"] == "pass":
        assert exact["status"] != "not-verified"
        assert vague["utilisation"] >= MARGIN * exact["utilisation"]


@FEW
@given(RECIPES.map(pinned), STEPS, st.sampled_from([0.1, 0.3]))
def test_a_force_table_is_no_bolder_than_its_loads(recipe, steps, load):
    tabled = from_table(recipe, rows(recipe, steps, load=load))
    assert not [check for check in tabled["checks"] if check["id"] == "table.shear"]
    assert_no_bolder(tabled, recipe.checked(load=load))


@FEW
@given(RECIPES.map(pinned), STEPS, SHARES)
def test_an_envelope_is_no_bolder_than_its_combinations(recipe, steps, share):
    first, second = list(rows(recipe, steps, "A", 0.15)), list(rows(recipe, steps, "B", 0.1 * share))
    envelope = []
    for bound, (one, other) in product((max, min), zip(first, second, strict=True)):
        cells = zip(one.split(",")[2:], other.split(",")[2:], strict=True)
        envelope.append(",".join(["M", "U", *(bound(pair, key=float) for pair in cells)]))
    assert_no_bolder(from_table(recipe, envelope), recipe.checked(load=0.15))


@FEW
@given(RECIPES, st.booleans(), st.data())
def test_a_key_means_the_same_in_defaults(recipe, unfactored, data):
    member = recipe.written(load=0.3)
    if unfactored:
        loads = {"G": {"kind": "permanent", **member.pop("forces")[0]}}
        member |= {"loads": loads, "slope": "10 deg", "deflection": "L/200", "combinations": ["1.4 G"]}
    moved = data.draw(st.sets(st.sampled_from(sorted(member.keys() - {"name"})), min_size=1))
    kept = {key: value for key, value in member.items() if key not in moved}
    documents = {"members": [member]}, {"defaults": {key: member[key] for key in sorted(moved)}, "members": [kept]}
    own, shared = (report(document, code=recipe.code, annex=recipe.annex) for document in documents)
    assert own.errors == shared.errors == []
    assert own.results[0] | {"line": 0} == shared.results[0] | {"line": 0}


@settings(max_examples=settings().max_examples // 10)
@given(RECIPES, st.sampled_from(["IPE", "HEA", "UPE", "SHS"]))
def test_the_section_that_size_finds_checks_as_it_said(recipe, family):
    member = recipe._replace(stiffened=False).written(load=0.1) | {"section": "IPE 100", "level": "centre"}
    with TemporaryDirectory() as folder:
        (path := Path(folder, "case.json")).write_text(json.dumps({"members": [member]}))
        search = sizing.Search(batch.Settings((recipe.code,), recipe.annex, Request()), [family], 1)
        (sized,), _ = sizing.size_tasks(search, batch.open_files([str(path)], (), (), ()).tasks)
    found = (*sized.passing, sized.nearest_miss)[0].result
    again = report({"members": [member | {"section": found.section}]}, code=recipe.code, annex=recipe.annex).results[0]
    assert again["status"] == found.status == sized.status
    assert again["utilisation"] == pytest.approx(found.utilisation, rel=1e-4)
