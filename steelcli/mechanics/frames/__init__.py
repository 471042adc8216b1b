"""Plane frames: their forces to first and second order, their critical loads and their plastic collapse."""
