"""Forces from an analysis program: a row for each member, combination and station.

`sources` finds the tables in the files, `columns` reads each header, and `rows` files the rows that `choosing` keeps
under their members and combinations. When a member is read, `placing` puts its bars' rows along it, `order` puts a
combination's rows in order, and `actions` makes its diagrams of them, or `envelope` its peaks. `watching`,
`summaries` and `doubts` look at what is not read, and `joints` at the order of a member's bars.
"""

from steelcli.reading.force_table.actions import combinations
from steelcli.reading.force_table.whole import ForceTable, read

__all__ = ["ForceTable", "combinations", "read"]
