"""The checker never gives a false name, however the complex is scrambled."""

from collections import Counter
from functools import reduce
from itertools import permutations
from random import Random

from hypothesis import given
from hypothesis import strategies as st

import rsht
from proofs.observe import fewer, seeds
from rsht import Complex
from rsht import constructions as make
from rsht.constructions import corpus, presentation_complex, product, sphere, suspension, wedge

NO_WEDGES = [
    *map(corpus, ["torus", "rp2", "klein_bottle", "rp3", "cp2", "poincare"]),
    *map(suspension, map(corpus, ["rp2", "cp2"])),
    make.remove_facet(corpus("poincare")),
    product(sphere(1), sphere(2)),
    product(sphere(2), sphere(2)),
    presentation_complex("<x,y | xyx = yxy>"),
    make.matching_complex(7),
]
dimensions = st.lists(st.integers(1, 4), max_size=3)
moves = st.sampled_from([0, 20, 200])


def searched(parts, seed, max_steps):
    """The result for their wedge, with cones on some stars, flipped and relabelled."""
    random = Random(seed)
    K = reduce(wedge, [*parts, random.choice([make.simplex(1), corpus("dunce")])])
    facets = list(make.random_flips(make.random_subdivisions(K, 2, seed=seed), 9, seed=seed).facets)
    for apex in -1, -2, -3:
        centre = random.choice(random.choice(facets))
        facets += [(*facet, apex) for facet in facets if centre in facet][:3]
    labels = Complex(facets).labels
    label = dict(zip(labels, random.sample(labels, len(labels)), strict=True))
    scrambled = [[label[v] for v in facet] for facet in facets]
    return rsht.certify(scrambled, seed=seed, rounds=1, max_steps=max_steps)


def test_a_wedge_is_given_its_type_or_none():
    named = []

    @given(dimensions, seeds, moves)
    def holds(dimensions, seed, max_steps):
        known = searched(map(sphere, dimensions), seed, max_steps).homotopy_type
        named.append(known is not None)
        assert not known or known.spheres == sorted(map(list, Counter(dimensions).items()))

    holds()
    assert sum(named) > len(named) / 2


@fewer(2)
@given(st.sampled_from(NO_WEDGES), dimensions, seeds, moves)
def test_no_other_complex_is_called_a_wedge(K, dimensions, seed, max_steps):
    """Its group, torsion or cohomology operations show it, with more spheres too."""
    known = searched([K, *map(sphere, dimensions)], seed, max_steps).homotopy_type
    assert not known or known.spheres is None


def order(permutation):
    power, times = permutation, 1
    while list(power) != sorted(power):
        power, times = [permutation[i] for i in power], times + 1
    return times


@fewer(2)
@given(st.lists(st.sampled_from(list(permutations(range(5)))[1:]), min_size=2, max_size=2), seeds)
def test_a_group_that_acts_never_passes_as_trivial(generators, seed):
    """The relators are powers of words that two permutations of 5 points satisfy."""
    random, image, relators = Random(seed), dict(zip("xy", generators, strict=True)), []
    for word in "x", "y", "xy", "".join(random.choices("xy", k=3)):
        value = reduce(lambda p, letter: [image[letter][i] for i in p], word, range(5))
        relators.append(f"({word})^{order(value)}")
    K = presentation_complex(f"<x,y | {', '.join(relators)}>")
    result = searched([K], seed, random.choice([0, 200]))
    assert result.report.simply_connected is not True
    known = result.homotopy_type
    assert not known or known.spheres is None
