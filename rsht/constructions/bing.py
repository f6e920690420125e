"""Bing's house with k rooms (Benedetti, Lai, Lofano, Lutz, arXiv:2107.09862)."""

from rsht.constructions.arguments import check_size, integer
from rsht.core.complex import Complex

# The first region of the floor and the first room, under the paper's labels.
# fmt: off
_REGION = [(1, 2, 5), (1, 4, 6), (1, 5, 7), (1, 6, 7), (2, 3, 5), (3, 4, 6), (3, 5, 6)]
_ROOM = [
    (1, 2, 17), (1, 9, 17), (2, 3, 18), (2, 5, 18), (2, 17, 18), (3, 4, 19), (3, 18, 19),
    (4, 8, 20), (4, 19, 20), (5, 6, 21), (5, 7, 21), (5, 18, 21), (6, 7, 22), (6, 21, 22),
    (7, 21, 23), (7, 22, 23), (8, 9, 24), (8, 20, 24), (9, 17, 25), (9, 24, 25), (17, 18, 21),
    (17, 20, 22), (17, 20, 24), (17, 21, 23), (17, 22, 23), (17, 24, 25), (18, 19, 21),
    (19, 20, 22), (19, 21, 22),
]
# fmt: on

# The 14 vertices of each sector around vertex 1: two on the rim, the hole, the upper layer.
_PRINTED_SECTORS = [
    (2, 3, 5, 6, 7, *range(17, 26)),
    (4, 8, 10, 11, 12, *range(26, 35)),
    (9, 13, 14, 15, 16, *range(35, 44)),
]


def bing_house(k: int) -> Complex:
    """Bing's house with k >= 3 rooms, BH(k): contractible, with no free face.

    The first room has the paper's labels for every k, and BH(3) has them throughout.

    >>> bing_house(4).f_vector
    (57, 200, 144)
    """
    k = integer("the number of rooms", k, 3)
    check_size("Bing's house", 100 * k + 1)
    sectors = _PRINTED_SECTORS + [tuple(range(14 * i + 2, 14 * i + 16)) for i in range(3, k)]
    triangles = []
    for turn in range(k):
        rotated = {1: 1}
        for i, sector in enumerate(_PRINTED_SECTORS):
            rotated.update(zip(sector, sectors[(i + turn) % k], strict=True))
        triangles += [[rotated[v] for v in triangle] for triangle in _REGION + _ROOM]
    return Complex(triangles)
