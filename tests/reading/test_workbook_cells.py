"""Cells whose bare values mislead. The xls files were written by xlwt and by Gnumeric."""

from pathlib import Path

import pytest

from tests.reading.exports import HEADER, SIGNS, only, refusal, run
from tests.reading.test_table_omissions import BEAM, edited, uniform
from tests.reading.workbooks import MAIN, ods, xlsx

DATA = Path(__file__).parents[1] / "data"
IN_SHARES = [[*HEADER[:2], "x", *HEADER[3:]], *([7, "U", x, 0, 36 * x * (1 - x), 0] for x in (0, 0.5, 1))]
FLOAT = 'office:value-type="float" office:value='


def xls(name):
    return {"f.xls": (DATA / name).read_bytes()}


def test_errors_and_uncomputed_formulas_in_an_xls(tmp_path):
    assert "#ERROR!" in refusal(run(tmp_path, xls("divided_by_zero.xls"), SIGNS, BEAM))
    for sheet, said in (("error", "#ERROR!"), ("formula", "open and save")):
        assert said in refusal(run(tmp_path, xls("by_script.xls"), SIGNS | {"sheets": sheet}, BEAM))


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        (f'{FLOAT}"0"><text:p>#DIV/0!</text:p></table:table-cell>', "#ERROR!"),
        ('office:value-type="string" office:string-value="" calcext:value-type="error"/>', "#ERROR!"),
        ("/>", "open and save"),
    ],
    ids=["saved as 0", "saved as no text", "not computed"],
)
def test_a_formula_without_a_value_in_an_ods(tmp_path, cell, said):
    workbook = ods([[*HEADER, "torque [kNm]"], *uniform(2, more=[777])])
    files = edited(workbook, (f'{FLOAT}"777"/>', f'table:formula="of:=1/0" {cell}'))
    assert said in refusal(run(tmp_path, files, SIGNS, BEAM))


def test_positions_that_are_shown_in_per_cent(tmp_path):
    styles = f'<styleSheet xmlns="{MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/></cellXfs></styleSheet>'
    styled = ((f'<c r="C{line}"', f'<c r="C{line}" s="1"') for line in (2, 3, 4))
    typed = ((f'{FLOAT}"{x}"', f'office:value-type="percentage" office:value="{x}"') for x in (0.5, 1))
    for files, settings in (
        (edited(xlsx({"a": IN_SHARES}), *styled, more={"xl/styles.xml": styles}), SIGNS),
        (edited(ods(IN_SHARES), *typed), SIGNS),
        (xls("by_script.xls"), SIGNS | {"sheets": "per cent"}),
    ):
        assert only(run(tmp_path, files, settings, BEAM)).demand("section.bending.major") == 9
