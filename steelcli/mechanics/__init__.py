"""Statics, deflections and critical loads. Nothing here knows a design code."""
