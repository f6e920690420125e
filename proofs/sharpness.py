"""Make the certificate that the lemma on flips stops at d = 6: python -m proofs.sharpness FILE.

The 7-sphere has the vertex 0 with link ∂[1, ..., 8]. Gluing on [0, ..., 8] and collapsing it is
collapsing the 7-simplex [1, ..., 8] under the cone point 0, and that can end in a dunce hat.
"""

import sys
from pathlib import Path
from random import Random

import msgpack

from proofs import model
from rsht.constructions import corpus

BASE = frozenset(range(1, 9))
SPHERE = model.closure(ridge | {pole} for ridge in model.ridges(BASE) for pole in (0, 9))
DUNCE_HAT = model.closure(corpus("dunce").facets)


def collapses_onto(subcomplex, K, random):
    """Random collapses that spare the subcomplex, tried until they leave nothing else."""
    while True:
        left, steps = set(K), []
        while free := model.ordered(model.free_faces(left) - subcomplex):
            face = random.choice(free)
            (apex,) = model.vertices(model.link(left, frozenset(face)))
            steps.append((model.COLLAPSE, apex, face))
            left -= model.pair(steps[-1])
        if left == subcomplex:
            return steps


def certificate():
    below = collapses_onto(DUNCE_HAT, model.closure([BASE]), Random(0))
    steps = [(model.ANTICOLLAPSE, 0, sorted(BASE))]
    steps += [(kind, apex, (0, *face)) for kind, apex, face in below]
    return msgpack.packb(
        {
            "format": "rsht-certificate",
            "version": 1,
            "labels": list(range(10)),
            "source": model.ordered(model.facets(SPHERE)),
            "target": model.ordered(model.facets(model.replayed(SPHERE, steps))),
            "homology": [[1, []], *[[0, []]] * 6, [1, []]],
            "steps": [[kind, apex, *face] for kind, apex, face in steps],
        }
    )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: python -m proofs.sharpness FILE")
    Path(sys.argv[1]).write_bytes(certificate())
