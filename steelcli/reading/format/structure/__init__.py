"""Plane frames and trusses: their nodes, members and loads, and the short form of a portal."""
