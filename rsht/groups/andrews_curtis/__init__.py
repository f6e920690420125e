"""Stable Andrews-Curtis moves on presentations, and the search for a path of them."""
