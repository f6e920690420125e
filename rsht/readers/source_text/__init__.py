"""Complexes as programs write them: source text, JSON, and the files of polymake and Dionysus."""

FORMATS = {"brackets": "brackets", "polymake": "polymake", "dionysus": "dionysus"}
