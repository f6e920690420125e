"""Point clouds, and the complexes built on them."""
