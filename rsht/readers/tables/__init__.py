"""Rows of cells: one facet a line, and filtered lists."""

FORMATS = dict.fromkeys(["facets", "gudhi", "perseus"], "lines")
