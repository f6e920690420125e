"""A 2-complex as a graph with discs attached, on which moves on words become steps."""
