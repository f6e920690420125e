"""Complexes as programs write them: source text, JSON and polymake's files."""

FORMATS = {"brackets": "brackets", "polymake": "polymake"}
