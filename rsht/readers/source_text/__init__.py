"""Complexes as programs write them: source text, JSON, and the files of polymake and Dionysus."""
