import msgpack
import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from rsht.core.generator import Generator
from rsht.engine.moves import Deformation
from rsht.engine.selection import Selector
from rsht.engine.steps import packed, renumbered, reversed_steps

WIDTHS = st.sampled_from([0, 127, 128, 255, 256, 65535, 65536, 2**31 - 1])


def step_lists(vertices):
    face = st.lists(vertices, min_size=1, max_size=20, unique=True).map(sorted)
    return st.lists(st.builds(lambda k, a, f: [k, a, *f], st.integers(0, 1), vertices, face))


def framed(steps):
    return np.array([n for s in steps for n in (len(s) - 2, *s, len(s) - 2)], np.int32)


@given(step_lists(WIDTHS | st.integers(0, 2**31 - 1)))
def test_steps_are_packed_as_the_library_would(steps):
    count, chunks = packed(framed(steps))
    assert count == len(steps)
    assert b"".join(chunks) == b"".join(map(msgpack.packb, steps))


def test_packing_goes_on_across_chunks():
    steps = [[1, 70000 + i, *range(i, i + 14)] for i in range(40_000)]
    count, chunks = packed(framed(steps))
    assert (count, len(chunks) > 1) == (len(steps), True)
    assert b"".join(chunks) == b"".join(map(msgpack.packb, steps))


@given(step_lists(st.integers(0, 29)), st.permutations(range(100, 130)))
def test_reversing_and_renumbering(steps, numbers):
    backwards = [[1 - kind, *rest] for kind, *rest in reversed(steps)]
    assert reversed_steps(framed(steps)).tolist() == framed(backwards).tolist()
    moved = [[kind, numbers[a], *sorted(numbers[v] for v in face)] for kind, a, *face in steps]
    assert renumbered(framed(steps), numbers).tolist() == framed(moved).tolist()


def test_the_seed_decides_the_draws():
    def draws(seed):
        K = Deformation([(i, i + 1) for i in range(100)])
        selector = Selector(K, Generator(seed), True)
        return [K.vertices(selector.draw(2)) for _ in range(10)]

    assert draws(5) == draws(5) == draws(5 + 2**64)
    assert draws(5) != draws(-5)
