"""Plated structures: EN 1993-1-5, XP ENV 1993-1-5 and the webs of ENV 1993-1-1, written once."""
