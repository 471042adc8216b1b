"""One module for each format. None knows a design code: all draw on the same check records."""
