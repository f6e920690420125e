"""Rows of cells: one facet a line, and filtered lists."""
