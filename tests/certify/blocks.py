"""Packed blocks for the tests, written without rsht."""

import zlib

ROW_KEYS = ["source", "graph", "dominations", "target", "target_graph", "target_dominations"]


def base_128(numbers):
    digits = []
    for number in numbers:
        own = [number % 128]
        while number := number // 128:
            own.insert(0, number % 128 + 128)
        digits += own
    return bytes(digits)


def block(*numbers):
    return zlib.compress(base_128(numbers))


def coded(rows, rng, kinds=False):
    """The numbers of a block, with repeats and new entries chosen at random."""
    heads = [2 * (len(row) - 1) + row[0] if kinds else len(row) for row in rows]
    entries, codes, last = [v for row in rows for v in row[kinds:]], [], 0
    for place, v in enumerate(entries):
        earlier = [i for i in range(place) if entries[i] == v]
        if earlier and rng.random() < 0.8:
            codes.append(2 * (place - rng.choice(earlier)))
        else:
            codes.append(4 * abs(v - last) + (3 if v < last else 1))
            last = v
    return [len(rows), *heads, *codes]


def packed(fields, rng):
    """The same certificate, with some of its lists in one block or two."""
    fields = fields | {"version": 2}
    for key in *ROW_KEYS, "steps":
        if (rows := fields.get(key)) and rng.random() < 0.6:
            cut, kinds = rng.randint(1, len(rows)), key == "steps"
            first, rest = [block(*coded(rows[:cut], rng, kinds))], rows[cut:]
            if rest and not (kinds and rng.random() < 0.5):
                rest = [block(*coded(rest, rng, kinds))]
            fields[key] = first + rest
    return fields
