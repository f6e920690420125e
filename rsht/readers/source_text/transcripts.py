"""Text pasted from a prompt: which part was typed, and which part printed."""

import re
from typing import NamedTuple

PROMPT = (
    r"(?:gap>|sage:|julia>|>>>?|In ?\[\d*\]:|i\d+ :(?!=)|(?:polytope|topaz) ?(?:\[\d+\])?>)(?!\S)"
    r"|gap>"
)
_CONTINUATION = r"(?:\.{3,4}:|\.\.\.(?=[ \n])|>(?!>))"
_TYPED = re.compile(rf"(?m)^[ \t]*+({PROMPT}).*(?:\n[ \t]*+{_CONTINUATION}.*)*+")
_MARK = re.compile(rf"(?m)^[ \t]*+(?:{PROMPT}|{_CONTINUATION})")
_OUT = re.compile(r"(?m)^[ \t]*+Out ?\[\d+\]:")


class Turn(NamedTuple):
    prompt: str
    start: int
    typed_end: int
    """Where what was typed ends, unless a bracket is still open there."""
    end: int
    """Where the next prompt stands."""


def turns(text: str) -> tuple[str, list[Turn]]:
    """The text with blanks for its prompts, and its turns. The first is what precedes a prompt."""
    marked = any(mark in text for mark in (">", "sage:", "]:", " :"))  # Spares plain files a pass.
    typed = list(_TYPED.finditer(text)) if marked else []
    ends = [*(found.start() for found in typed), len(text)]
    pieces, result, done = [], [Turn("", 0, ends[0], ends[0])], 0
    for found, end in zip(typed, ends[1:], strict=True):
        pieces += [text[done : found.start()], _MARK.sub(_blank, found[0])]
        result.append(Turn(found[1], found.start(), done := found.end(), end))
    text = "".join(pieces) + text[done:]
    return _OUT.sub(_blank, text) if "Out" in text else text, result


def prints_nothing(prompt: str, typed: str, is_assignment: bool) -> bool:
    if prompt.startswith(("sage", ">>>", "In")):
        return is_assignment
    return prompt == "gap>" and typed.rstrip().endswith(";;")


def _blank(found: re.Match[str]) -> str:
    return " " * len(found[0])
