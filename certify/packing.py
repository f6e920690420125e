"""Packed blocks: many rows in a few bytes each. docs/format.md gives the coding."""

import zlib
from collections.abc import Iterable

import numpy as np

from certify.errors import Invalid
from certify.limits import Budget
from certify.rows import Array, Rows
from certify.values import VERTEX_BOUND

MAX_BLOCK = 2**22
WORK_PER_BYTE = 4
WORK_PER_BLOCK = 20_000  # numpy's many calls cost this much even on a block of one row


def unpacked_faces(where: str, blocks: Iterable[bytes], budget: Budget, with_apex: bool) -> Rows:
    rows = Rows.joined(unpacked(where, block, budget) for block in blocks)
    if not are_faces(rows, int(with_apex)):
        raise Invalid(f"{where}: a packed row is not {'an apex and ' * with_apex}a face")
    return rows


def are_faces(rows: Rows, before: int) -> bool:
    """Whether each row ends in a face after so many entries, the last of which is not in it."""
    if rows.lengths.min() <= before or not rows.increasing(before):
        return False
    if not before:
        return True
    starts = rows.starts()
    is_apex = rows.flat == np.repeat(rows.flat[starts + before - 1], rows.lengths)
    for place in range(before):
        is_apex[starts + place] = False
    return not is_apex.any()


def unpacked(where: str, block: bytes, budget: Budget, kinds: bool = False) -> Rows:
    """With `kinds` the rows are steps, and each head holds the kind as well as the length."""

    def refusal(cause: str) -> Invalid:
        return Invalid(f"{where}: a packed block {cause}")

    inflater = zlib.decompressobj()
    try:
        content = inflater.decompress(block, MAX_BLOCK + 1)
    except zlib.error:
        raise refusal("is not zlib data") from None
    if len(content) > MAX_BLOCK or not inflater.eof or inflater.unused_data:
        raise refusal(f"is not one whole zlib stream of at most {MAX_BLOCK:,} bytes")
    budget.spend(WORK_PER_BYTE * len(content) + WORK_PER_BLOCK)
    numbers = _numbers(np.frombuffer(content, np.uint8))
    if numbers is None or not 0 < numbers[0] < len(numbers):
        raise refusal("does not start with a count of rows, or has a malformed number")
    heads, codes = np.split(numbers[1:], [numbers[0]])
    lengths = heads >> 1 if kinds else heads
    if lengths.min() < 1 or lengths.sum() != len(codes):
        raise refusal("has an empty row, or lengths that do not sum to its entries")
    entries = _entries(codes)
    if entries is None:
        raise refusal("has an entry that is no integer in [0, 2^31)")
    if not kinds:
        return Rows(lengths, entries)
    return Rows(lengths + 1, np.insert(entries, np.cumsum(lengths) - lengths, heads & 1))


def _numbers(content: Array) -> Array | None:
    """Base 128, high digits first. Every byte of a number but its last has the top bit set."""
    if not len(content) or content[-1] >= 128:
        return None
    is_last = content < 128
    numbers = content.compress(is_last).astype(np.int64)
    # The other bytes are few. Each belongs to the number whose last byte comes next.
    high = np.flatnonzero(~is_last)
    owner = high - np.arange(len(high))
    place = np.ones(len(high), np.int64)
    for step in range(1, 5):
        place[:-step] += owner[:-step] == owner[step:]
    if place.max(initial=0) > 4:
        return None
    np.add.at(numbers, owner, content.take(high).astype(np.int64) - 128 << 7 * place)
    return numbers


def _entries(codes: Array) -> Array | None:
    """Code 2d repeats the entry d places back. Code 4c + 1 is the last new entry plus c, and
    4c + 3 is that minus c."""
    new = np.flatnonzero(codes & 1 == 1)
    changes = codes.take(new)
    values = np.cumsum((changes >> 2) * (1 - (changes & 2)))
    origin = np.arange(len(codes)) - (codes >> 1)
    origin[new] = new
    if codes.min() == 0 or origin.min() < 0 or not 0 <= values.min() <= values.max() < VERTEX_BOUND:
        return None
    # Each pass doubles how far back a repeat has been followed.
    while not np.array_equal(further := origin.take(origin), origin):
        origin = further
    entries = np.zeros(len(codes), np.int32)
    entries[new] = values
    return entries.take(origin)
