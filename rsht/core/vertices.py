"""What a vertex has: the user's name for it, and perhaps a position."""

Label = int | str
Point = tuple[float, ...]
