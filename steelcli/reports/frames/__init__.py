"""What the reports show of a structure: its summary, and its pictures."""
