"""Small files that ask the checker for much work."""

import random
import time
from collections.abc import Iterator
from itertools import combinations
from typing import Any

import msgpack

import certify
from benchmarks.experiments.tables import Rows


def _cases() -> Iterator[tuple[str, dict[str, Any]]]:
    def faces(count: int, size: int, vertices: int) -> list[list[int]]:
        return [sorted(generator.sample(range(vertices), size)) for _ in range(count)]

    generator = random.Random(0)
    odd = [face for face in combinations(range(40), 4) if sum(face) % 2]
    triangles = list(combinations(range(60), 3))
    yield "Faces of the target to look for", {"source": odd, "target": odd + faces(9000, 3, 40)}
    yield "Removed faces to look for", {"source": triangles, "removed": faces(40_000, 4, 60)}
    yield "Many overlapping faces", {"source": faces(15_000, 12, 100)}
    yield "Dense boundary matrices", {"source": faces(12_000, 3, 150)}
    doubling = [[80, 2 * i, 2 * i + 1] for i in range(40)]
    yield "Dominations that double the facets", {"source": [[*range(81)]], "dominations": doubling}
    cross = [(u, v) for u, v in combinations(range(200), 2) if v != u + 100]
    yield "A graph with 2^100 maximal cliques", {"graph": cross, "target": [[0]]}
    shared = [[*range(19), *own] for own in combinations(range(19, 26), 3)]
    to_a_point = {"dominations": [[0, v] for v in range(1, 26)], "target": [[0]]}
    yield "Overlapping facets to count for --json", {"source": shared, **to_a_point}
    yield "One simplex on 20 vertices, just inside the limits", {"source": [[*range(20)]]}


def hostile() -> Rows:
    """How long the checker takes over small files that ask for much work."""
    for name, fields in _cases():
        head = {"format": "rsht-certificate", "version": 2, "labels": [*range(200)]}
        claims = {"target": fields.get("source"), "homology": [[1, []]], **fields}
        content = msgpack.packb({**head, **claims, "steps": []})
        started = time.process_time()
        try:
            certify.verify(content).as_dict()
            answer = "valid"
        except (certify.Invalid, certify.LimitExceeded) as error:
            answer = "invalid" if isinstance(error, certify.Invalid) else "refused"
        seconds = f"{time.process_time() - started:.1f}"
        yield {
            "File": name,
            "kB": f"{len(content) / 1e3:.1f}",
            "Answer": answer,
            "Seconds": seconds,
        }
