"""The fundamental group of a complex: its presentations, van Kampen diagrams and actions."""
