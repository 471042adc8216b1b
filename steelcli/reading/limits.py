"""Limits on input, far above real use. Past them a file is refused at once."""

CASE_BYTES = 32 * 2**20
TABLE_BYTES = 128 * 2**20
NESTING = 32
NODES = 2_000_000  # values in a case file, with its aliases expanded
MEMBER_NODES = 100_000  # the same, in one member
TEXT = 2000  # characters in one value
POSITIONS = 200  # restraints, stiffeners, point loads or holes on one member
STATIONS = 2001
LOADS = 100
WRITTEN_COMBINATIONS = 10_000
OFFSET = 20_000.0  # mm: of a load from the shear centre
TABLE_ERRORS = 100  # listed for one table; the rest are counted
SPANS = 50  # on one member
DEPTHS = 21  # of a tapered web
WORKBOOK_BYTES = 512 * 2**20  # unpacked
WORKBOOK_CELLS = 10_000_000
WORKBOOK_MEMORY = 3 * 2**30
WORKBOOK_SECONDS = 120
TABLE_FILES = 1000
PATTERNS = 1000  # that choose members, combinations or sheets
BARS = 200  # in one member
JOINED_MEMBERS = 100_000
STRUCTURE_NODES = 1000
STRUCTURE_MEMBERS = 2000
ACTS = 5000  # in one load of a structure
