"""Shapes, their properties from their dimensions, and the catalogues."""
