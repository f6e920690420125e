"""Random changes to a certificate. Many of them leave it valid."""

import copy
import zlib

import msgpack

from tests.certify.blocks import ROW_KEYS
from tests.certify.examples import pack

ODD_VALUES = [-1, 2**31 - 1, 2**31, 2**64 - 1, True, False, None, 0.0, 1.0, "1", b"\0\1\2", [], {}]


def damaged(fields, rng):
    """The bytes of the certificate after one change."""
    if rng.random() < 0.1:
        return _damaged_bytes(msgpack.packb(fields), rng)
    lists = [key for key in ROW_KEYS if key in fields]
    key = rng.choice([*fields, *lists, "steps", "steps", "steps", "target", "removed"])
    value = damaged_value(fields.get(key, fields[lists[-1]]), rng)
    return pack(**fields | {key: value})


def damaged_value(value, rng):
    holder = top = [copy.deepcopy(value)]
    key = 0
    while isinstance(holder[key], list | dict) and holder[key] and rng.random() < 0.7:
        holder = holder[key]
        key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
    holder[key] = _changed(holder[key], rng)
    return top[0]


def _changed(value, rng):
    if isinstance(value, bytes) and rng.random() < 0.9:
        # A block's checksum would catch nearly all damage that is done to it from outside.
        inside = _changed(list(zlib.decompress(value)), rng)
        numbers = inside if isinstance(inside, list) else []
        if numbers and rng.random() < 0.7:
            numbers[rng.randrange(len(numbers))] = rng.randrange(12)
        return zlib.compress(bytes(numbers))
    if rng.random() < 0.1 or not isinstance(value, list | int) or value == []:
        return rng.choice(ODD_VALUES)
    if isinstance(value, int):
        return rng.choice([value - 1, value + 1, 1 - value, rng.randrange(6)])
    i, j = rng.randrange(len(value)), rng.randrange(len(value))
    match rng.choice(["drop", "swap", "repeat", "cut"]):
        case "drop":
            del value[i]
        case "swap":
            value[i], value[j] = value[j], value[i]
        case "repeat":
            value.insert(j, value[i])
        case "cut":
            del value[i:]
    return value


def _damaged_bytes(content, rng):
    at, byte = rng.randrange(len(content)), rng.randbytes(1)
    return rng.choice([content[:at], content + byte, content[:at] + byte + content[at + 1 :]])
