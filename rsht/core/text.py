"""Users' text stays text, in terminals, pages and plots."""

import html
import json
import re
from collections.abc import Sequence

_LONGEST_LABEL = 40


def printable(text: str) -> str:
    """With controls spelled out, since they could move the cursor or reorder a page."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def escaped(text: str) -> str:
    """Safe in HTML's elements and attributes."""
    return html.escape(printable(text))


def label_text(label: int | str) -> str:
    """The label bare, or as a JSON string if it is no plain name."""
    if isinstance(label, int) or re.fullmatch(r"[^\W\d][\w']*", label):
        return str(label)
    return json.dumps(label, ensure_ascii=not label.isprintable())


def short_label(label: int | str) -> str:
    text = label_text(label)
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def vector(numbers: Sequence[int]) -> str:
    return f"({', '.join(map(str, numbers))})"
