"""Triangulations in which simplices are glued along their facets, as Regina has them."""
