"""A force table's torque column."""

import pytest

from steelcli.sections.catalogue import find
from tests.reading import exports
from tests.reading.exports import HEADER, SIGNS, only, run
from tests.support import CODES, member

BEAM = {"section": "IPE 300", "grade": "S235", "length": "6 m"}
COLUMNS = [*HEADER, "torque [kNm]"]


def tabled(folder, torques, beam=BEAM, name="ULS", **options):
    return only(run(folder, [COLUMNS, *([7, name, x, 0, 0, 0, T] for x, T in torques)], SIGNS, beam, **options))


@pytest.mark.parametrize("code", CODES)
def test_a_steady_torque_is_st_venants(tmp_path, code):
    It, result = find("IPE 300").It, tabled(tmp_path, [(0, 2), (6, 2)], code=code)
    assert result.value("section.torsion", "tau_t") == pytest.approx(2e6 * 10.7 / It)
    assert result.value("section.torsion", "twist") == pytest.approx(2e6 * 6000 / (81_000 * It))
    assert result.assumes("St Venant's alone")
    assert tabled(tmp_path, [(0, 3), (6, 3)], code=code)["status"] == "fail"


def test_a_torque_that_enters_on_the_span_warps_the_flanges_too(tmp_path):
    """The bimoment is then that of the same torque, typed."""
    result = tabled(tmp_path, [(0, 0.5), (3, 0.5), (3, -0.5), (6, -0.5)], BEAM | {"section": "HEA 300"})
    same = member(
        "section: HEA 300, grade: S235, length: 6 m, forces: [{torque: {points: [{at: 3 m, torque: 1 kNm}]}}]"
    )
    assert result.ratio("section.torsion") >= same.ratio("section.torsion") * (1 - 1e-3)


def test_an_envelope_is_no_better_than_any_diagram_within_it(tmp_path):
    rows = [(0, 1), (3, 1), (3, -1), (6, -1)]
    worst = tabled(tmp_path, [(0, 1), (3, 0), (6, -1)], name="ULS envelope").ratio("section.torsion")
    for diagram in (rows, [(0, 1), (6, 1)], [(0, 1), (6, -1)]):
        assert tabled(tmp_path, diagram).ratio("section.torsion") <= worst * (1 + 1e-6)


@pytest.mark.parametrize(("torque", "status"), [(20, "fail"), (0.01, "pass"), (1e-9, "pass")])
def test_a_programs_export(tmp_path, torque, status):
    rows = exports.csi()
    rows[5][7] = torque
    result = only(run(tmp_path, rows, {"from": "sap2000"}))
    assert (result["status"], result.has("section.torsion")) == (status, torque > 1e-6)


def test_load_cases_add_their_torques_with_their_signs(tmp_path):
    rows = [COLUMNS, *([7, name, x, 9, 0, 0, T] for name, T in (("G", -0.2), ("Q", 1)) for x in (0, 6))]
    loads = {"G": {"kind": "permanent"}, "Q": {"kind": "imposed", "category": "B"}}
    result = only(run(tmp_path, rows, SIGNS | {"loads": loads}, BEAM))
    assert result.value("section.torsion", "Tt") == pytest.approx(1.5 - 0.2)
    assert result.demand("deflection.twist") == pytest.approx(0.8e6 * 6000 / (81_000 * find("IPE 300").It))


def test_a_channel_in_a_table_takes_the_members_offset(tmp_path):
    rows = [HEADER, *([7, "ULS", x, 0, M, 0] for x, M in ((0, 0), (3, 6), (6, 0)))]
    beam = BEAM | {"section": "UPE 200"}
    assert only(run(tmp_path, rows, SIGNS, beam))["status"] == "not-verified"
    result = only(run(tmp_path, rows, SIGNS, beam | {"offset": "web"}))
    same = member(
        "section: UPE 200, grade: S235, length: 6 m, forces: [{major: {points: [{at: 3 m, load: 4 kN}], offset: web}}]"
    )
    assert result.ratio("interaction.torsion") == pytest.approx(same.ratio("interaction.torsion"), rel=1e-3)


def test_a_table_without_shears_may_hide_the_torque_near_its_ends(tmp_path):
    """The chords of four stretches show three quarters of a uniform load's end shear."""
    beam = BEAM | {"section": "SHS 100x5", "length": "2 m", "offset": "2 m"}
    same = member("section: SHS 100x5, grade: S235, length: 2 m, forces: [{major: {udl: 6 kN/m, offset: 2 m}}]")
    rows = [HEADER, *([7, "ULS", x, 0, 3 * x * (2 - x), 0] for x in (0, 0.5, 1, 1.5, 2))]
    assert (same["status"], only(run(tmp_path, rows, SIGNS, beam))["status"]) == ("fail", "not-verified")


@pytest.mark.parametrize("cantilever", [False, True])
def test_the_member_is_checked_as_under_the_loads_behind_the_table(tmp_path, cantilever):
    if cantilever:
        rows = [(x, -20 * (2 - x), 20, 2) for x in (0, 1, 2)]
        keys, loads = {"length": "2 m", "supports": "cantilever"}, "points: [{at: L, load: 20 kN}]"
    else:
        rows = [(x, 4 * x * (6 - x), 8 * (3 - x), 0.8 * (3 - x)) for x in (step / 4 for step in range(25))]
        keys, loads = {}, "udl: 8 kN/m"
    table = [[*HEADER, "shear-major [kN]", "torque [kNm]"], *([7, "ULS", x, 0, M, 0, V, T] for x, M, V, T in rows)]
    typed = ", ".join(f"{key}: {value}" for key, value in (BEAM | keys).items())
    same = member(f"{typed}, forces: [{{major: {{{loads}, offset: 100 mm}}}}]").ratio("interaction.torsion")
    assert only(run(tmp_path, table, SIGNS, BEAM | keys)).ratio("interaction.torsion") == pytest.approx(same, rel=0.01)
