"""Forces from an analysis program: a row for each member, combination and station.

`columns` reads the header, and `rows` files each row under its member and combination. When a member is read, `order`
puts a combination's rows in order, and `actions` makes its diagrams of them, or `envelope` its peaks.
"""

from steelcli.reading.force_table.actions import combinations
from steelcli.reading.force_table.rows import ForceTable, read

__all__ = ["ForceTable", "combinations", "read"]
