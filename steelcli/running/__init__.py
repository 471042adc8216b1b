"""Whole runs: many files through the codes, on one core or several."""
