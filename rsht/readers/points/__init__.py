"""Point clouds, and the complexes built on them."""

FORMATS = {"points": "clouds"}
