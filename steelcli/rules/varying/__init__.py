"""Tapered and haunched members: their sections all along, and the general method of EN 1993-1-1 6.3.4."""
