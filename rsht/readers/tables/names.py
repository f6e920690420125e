"""What the name of a column says that it holds."""

import re
from collections import Counter
from collections.abc import Sequence

VERTEX = re.compile(r"(?i)source|target|from|to\b|vert|node|[a-z]\d*[_ ](id|index)")
OTHER = re.compile(
    r"(?i)(\w+[_ ])?(id|index|idx|no\.?|nr\.?|row|dim|dimension|size|count|filtration|filt|birth"
    r"|time|weight|value|radius|length|label|name|tag|ref|region|colou?r|class|cluster)"
    r"|facet|face|simplex"
)
REMARK = re.compile(
    r"(?i)(\w+(_|[ ./&-][_ ./&-]*+))?"
    r"(remarks?|remarques?|comments?|comment[a-z]{3,5}|notes?|notas?|notiz(en)?"
    r"|descr?|descri[a-zçãó]{4,6}|annotations?|observa[a-zçõ]{4,6}|memo|info(rmation)?|details?"
    r"|explanation|text|status|reason|references?|citation|todo|misc|(be|an)merkung(en)?"
    r"|kommentare?|beschreibung|hinweise?|opmerking(en)?|uwagi|примечани[ея]|комментари[йи]|备注|備考)"
    r"([_ .-]?\d+| ?\(\w*\)|[.:?])?"
)
FACE = re.compile(r"(?i)facets?|faces?|simplex|simplices|edges|triangles|tetrahedra")
_CORNER = re.compile(
    r"(?i)[a-z]|(corner|point|start|end|head|tail|src|dst|first|second|third|fourth|fifth)\b.*"
)


def of_vertices(header: Sequence[str]) -> list[bool]:
    """For each name, whether it is one that columns of vertices or coordinates have."""
    stems = [re.sub(r"((?<!\d)\d++|[_ ]\w)$", "#", name) for name in header]
    uses = Counter(stems)
    return [
        bool(VERTEX.match(name) or _CORNER.fullmatch(name)) or ("#" in stem and uses[stem] > 1)
        for name, stem in zip(header, stems, strict=True)
    ]


def is_other(name: str) -> bool:
    return bool(OTHER.fullmatch(name)) and not VERTEX.match(name)


def is_header(row: Sequence[object]) -> bool:
    """Whether these cells are likelier to name columns than vertices."""
    names = [cell for cell in row if isinstance(cell, str)]
    if len(names) < len(row):
        return False
    return "".join(names).lower() in ("xy", "xyz", "ij", "ijk", "ijkl", "uv", "uvw") or any(
        len(name) > 1 and (vertex or any(kind.fullmatch(name) for kind in (OTHER, REMARK, FACE)))
        for name, vertex in zip(names, of_vertices(names), strict=True)
    )
