"""How content gives source text away."""

import re

from rsht.readers.content import Content
from rsht.readers.source_text import brackets

_POLYMAKE = re.compile(
    r'(?:_application|_version|_type)\s|<[?\w]|\{(?s:.*?)"_(?:ns|type)"\s*:'
    r"|(?:FACETS|INPUT_FACES)[ \t]*\n\{|(?:POINTS|VERTICES|INEQUALITIES)[ \t]*\n-?\d"
)


def of_text(source: Content) -> str | None:
    if _POLYMAKE.match(source.text, source.start):
        return "polymake"
    return "brackets" if brackets.looks_bracketed(source.text) else None
