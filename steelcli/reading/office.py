"""An office's own catalogue, in the form of the shipped ones."""

from steelcli.model.result import Problem, Refusal
from steelcli.reading import sheets, text, units
from steelcli.reading.grammar import nearest
from steelcli.reading.table import Table
from steelcli.sections import catalogue
from steelcli.sections.catalogue import COLUMNS, Entry

_DIMENSIONS = sorted({column for required, optional in COLUMNS.values() for column in (*required, *optional)})
_MAY_BE_ZERO = ("r", "r2", "r3", "slope_pct", "web_slope_pct", "tf_at")


def _shape(typed: str, name_key: str, filled: set[str]) -> str:
    """As given; else as the columns or the name's family tell, since an I and a channel have the same columns."""
    if typed:
        if typed.lower() not in COLUMNS:
            raise Refusal(f"the shape '{typed[:40]}' is not known: it can be {', '.join(COLUMNS)}")
        return typed.lower()
    if "t" in filled:
        return "chs" if "d" in filled else "angle" if "r" in filled else "rhs"
    file = catalogue.file_of(name_key)
    if file and len(file) > 1 and file not in catalogue.TUBES:
        return next(iter(catalogue.shipped(file).values())).shape
    raise Refusal("its shape cannot be told from its name: add a column shape, with rolled-i, channel or tee")


def _entry(name: str, cells: dict[str, str], sizes: dict[str, float]) -> Entry:
    name_key = catalogue.key(name)
    if not name or catalogue.split_process(name)[1]:
        raise Refusal("a section needs a name, which does not end in hot or cold")
    if catalogue.shipped_entry(name_key):
        raise Refusal("this name is that of a shipped section: give yours another")
    shape = _shape(cells.get("shape", ""), name_key, set(sizes))
    required, optional = COLUMNS[shape]
    if missing := [column for column in required if column not in sizes]:
        raise Refusal(f"a section of shape {shape} needs {', '.join(missing)}")
    if spare := [column for column, size in sizes.items() if size and column not in (*required, *optional)]:
        raise Refusal(f"a section of shape {shape} has no {', '.join(spare)}: leave it empty")
    if odd := [column for column, size in sizes.items() if not (0 if column in _MAY_BE_ZERO else 0.1) <= size <= 1e5]:
        raise Refusal(f"{', '.join(odd)} is not a size in mm")
    if sizes.get("slope_pct") and "tf_at" not in sizes:
        raise Refusal("a tapered flange needs tf_at, the distance from its tip at which tf is measured")
    process = cells.get("process", "").lower()
    if process not in (("", "hot", "cold", "both") if shape in ("chs", "rhs") else ("", "hot")):
        raise Refusal("the process can be hot, cold or both for a tube; other shapes are hot-rolled")
    dimensions = tuple((column, size) for column, size in sizes.items() if column in (*required, *optional))
    entry = Entry(name, shape, dimensions, process if shape in ("chs", "rhs") else "")
    catalogue.build(entry)
    return entry


def read(path: str, entries: dict[str, Entry]) -> list[Problem]:
    """Adds the file's sections to `entries`. Raises Refusal if the file cannot be opened."""
    sheet, *others = sheets.read(path)
    if others:
        raise Refusal("a catalogue's workbook has one sheet: save each apart")
    table = Table(sheet, ["name", "shape", *_DIMENSIONS])
    words = {column: index for column in ("name", "shape", "process") if (index := table.find([column])) is not None}
    numbers = {column: index for column in _DIMENSIONS if (index := table.find([column])) is not None}
    if "name" not in words:
        table.report(table.header_line, "no column is named name: the header is such as name,shape,h,b,tw,tf,r")
    for index, heading in enumerate(column.name for column in table.columns):
        unread = index not in (*words.values(), *numbers.values())
        if unread and len(heading) > 3 and (near := nearest(heading, (*_DIMENSIONS, "shape", "process"))):
            table.report(table.header_line, f"the column {heading} would not be read; did you mean {near}?")
    scales = {}
    for column, index in numbers.items():
        try:
            unit = table.columns[index].unit
            scales[column] = units.factor(unit, units.LENGTH) if unit and not column.endswith("pct") else 1.0
        except Refusal as refusal:
            table.report(table.header_line, f"column {column}: {refusal}")
    for line, row in () if table.problems else table.rows():
        cells = {column: row[index].strip() for column, index in words.items()}
        try:
            sizes = {
                column: scales[column] * table.number(row[index], line)
                for column, index in numbers.items()
                if row[index].strip()
            }
            if sheet.guessed and text.garbled(cells["name"]):
                raise Refusal(text.misread(cells["name"]))
            if catalogue.key(cells["name"]) in entries:
                raise Refusal("this name is given twice")
            entries[catalogue.key(cells["name"])] = _entry(cells["name"], cells, sizes)
        except Refusal as refusal:
            table.report(line, f"{cells['name'][:60]}: {refusal}")
    table.check_decimal_marks(numbers.values())
    return table.problems
