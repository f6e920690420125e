"""Users' text in pages, where it stays text."""

import html
from collections.abc import Iterable, Sequence

from rsht.core.complex import Label
from rsht.core.text import label_text

_LONGEST_LABEL = 40


def escaped(text: str) -> str:
    """Safe in elements and attributes. Controls, which could reorder the page, are spelled out."""
    return html.escape("".join(c if c.isprintable() else ascii(c)[1:-1] for c in text))


def short_label(label: Label) -> str:
    text = label_text(label)
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def face_list(faces: Iterable[Iterable[Label]], total: int) -> str:
    """Some of `total` faces, and how many are left out."""
    shown = [f"[{' '.join(map(short_label, face))}]" for face in faces]
    more = [f"and {total - len(shown):,} more"] * (total > len(shown))
    return " ".join(
        f'<code style="white-space:nowrap">{escaped(text)}</code>' for text in shown + more
    )


def vector(numbers: Sequence[int]) -> str:
    return f"({', '.join(map(str, numbers))})"
