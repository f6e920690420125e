"""Graphs and relations, and the complexes that they stand for."""
