"""A damaged export gives a result or a located error."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from steelcli.model.result import Refusal
from steelcli.reading import importing
from steelcli.reading.importing import saf
from steelcli.reading.sheets import Origin, Sheet
from steelcli.reading.tree import parse
from tests.reading import exports
from tests.reading.exports import SIGNS, clean, run, stations, text
from tests.reading.test_fuzz import assert_answered, damaged
from tests.reading.test_whole_models import BARS, cut
from tests.reading.workbooks import xlsx

TABLES = [
    ({"from": "robot"}, exports.robot()),
    ({"from": "rfem"}, exports.rfem(stations())),
    ({"from": "sap2000"}, exports.csi(rows=stations(xs=(0.3, 3, 5.7)))),
    ({"from": "staad", "combinations": "3 to 4", "members": "listed"}, exports.staad()),
    ({"from": "saf"}, exports.saf()["ResultInternalForce1D"]),
    (BARS, cut()),
]
CELLS = ["", "Max", "Min N", "0", "6", "3-", "3+", "50%", "kN", "7", "a", "ENV", "1e308", "-1", "1/ 0/1/ 2", "x [%]"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("exports")


@st.composite
def with_other_cells(draw, rows):
    rows = [list(row) for row in rows]
    for _ in range(draw(st.integers(1, 4))):
        row = draw(st.sampled_from(rows))
        row[draw(st.integers(0, len(row) - 1))] = draw(st.sampled_from(CELLS))
    return text(rows[: draw(st.sampled_from([None, None, 3, 4, 6]))])


@given(st.data(), st.sampled_from(TABLES))
def test_layouts(folder, data, table):
    keys, rows = table
    assert_answered(run(folder, data.draw(damaged([text(rows)]) | with_other_cells(rows)), keys))
    with suppress(Refusal):
        assert parse(importing.written(importing.drafted([str(folder / "f.csv")], None, None), ["f.csv"]))


@settings(max_examples=15)
@given(st.integers(0, 1200), st.binary(min_size=1, max_size=4))
def test_workbooks(folder, at, scrap):
    whole = xlsx({"Forces": clean()})
    assert_answered(run(folder, {"f.xlsx": whole[:at] + scrap + whole[at + len(scrap) :]}, SIGNS))


@given(st.data(), st.sampled_from(list(exports.saf())))
def test_saf_models(data, spoilt):
    model = {name: text(rows) for name, rows in exports.saf().items()}
    model[spoilt] = data.draw(damaged([model[spoilt]]))
    with suppress(Refusal):
        draft = saf.drafted([Sheet(Origin("m.xlsx", name), cells) for name, cells in model.items()])
        assert len(parse(importing.written(draft, ["m.xlsx"])).value["members"].value) == len(draft.members)
