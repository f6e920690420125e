"""What trimming a log must achieve."""

from itertools import accumulate
from operator import xor

from proofs import model
from proofs.observe import logged


def check_trimming(trimmer, start, log):
    """Trims the log, and returns the steps that are left."""
    steps = logged(log)
    count = trimmer.trim(log)
    kept, remaining = logged(log), iter(steps)
    assert all(step in remaining for step in kept), "the kept steps are no subsequence"
    assert model.replayed(start, kept) == model.replayed(start, steps), "the end has moved"
    changes = list(accumulate(map(model.pair, kept), xor, initial=frozenset()))
    assert len(set(changes)) == len(changes), "a complex appears twice"
    assert count == len(model.expansions(start, kept)), "the count of expansions is wrong"
    return kept
