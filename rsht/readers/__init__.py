"""Reading complexes from files. The formats and their rules are in docs/input.md."""
