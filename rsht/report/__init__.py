"""Showing complexes and deformations: the offline page, and the display in notebooks."""
