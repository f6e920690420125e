"""Strict decoding: bytes in, well-formed claims and steps out. No claim is believed yet."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain, islice
from tempfile import SpooledTemporaryFile
from typing import Any, BinaryIO, cast

import msgpack

from certify.chains import Homology
from certify.errors import Invalid, LimitExceeded, brief
from certify.faces import Face, Label
from certify.limits import DEFAULT_LIMITS, Limits, refuse_if_plainly_large, too_many_faces

FORMAT, VERSION = "rsht-certificate", 1
COLLAPSE, ANTICOLLAPSE = 0, 1
REQUIRED_KEYS = ("format", "version", "labels", "source", "target", "homology", "steps")
OPTIONAL_KEYS = ("removed", "representation", "meta")
VERTEX_BOUND = 2**31
MAX_DEPTH = 64
BATCH = 4096

Step = tuple[int, int, Face]
"""Kind, apex, face."""

Batch = tuple[int, list[Any]]
"""The number of a step, counting from 1, and the unchecked steps from there on."""


@dataclass(frozen=True)
class Representation:
    degree: int
    tree: tuple[Face, ...]
    edges: tuple[tuple[Face, tuple[int, ...]], ...]
    """Each edge with its permutation."""


@dataclass(frozen=True, repr=False)
class Claims:
    """All that comes before the steps. Faces are in vertex numbers, as the file lists them."""

    labels: tuple[Label, ...]
    source: tuple[Face, ...]
    removed: tuple[Face, ...]
    target: tuple[Face, ...]
    homology: Homology
    representation: Representation | None
    meta: dict[str, Any]
    steps: int
    file_size: int


def read(stream: BinaryIO, limits: Limits = DEFAULT_LIMITS) -> tuple[Claims, Iterator[Step]]:
    """The claims, and the steps, which are decoded as they are taken."""
    claims, batches = read_batches(stream, limits)
    max_faces = limits.faces(claims.file_size)
    return claims, chain.from_iterable(checked_steps(batch, max_faces) for batch in batches)


def read_batches(stream: BinaryIO, limits: Limits) -> tuple[Claims, Iterator[Batch]]:
    with _msgpack_errors():
        if not stream.seekable():
            pipe, stream = stream, cast(BinaryIO, SpooledTemporaryFile(2**24))  # noqa: SIM115
            shutil.copyfileobj(pipe, stream)
            stream.seek(0)
        start = stream.tell()
        sizes, file_size = _measure(stream)
        stream.seek(start)
        unpacker = _unpacker(stream)
        unpacker.read_map_header()
        fields: dict[str, Any] = {}
        for size in sizes:
            key = unpacker.unpack()
            _check_key(key, fields)
            if key == "meta" and size > limits.max_meta:
                raise LimitExceeded(
                    f"meta has more than {limits.max_meta:,} bytes; raise the limit with --max-meta"
                )
            fields[key] = _step_count(unpacker) if key == "steps" else unpacker.unpack()
            if key == "format" and fields[key] != FORMAT:
                raise Invalid(f"format is {brief(fields[key])}, not {FORMAT!r}")
            if key == "version" and not (type(fields[key]) is int and fields[key] == VERSION):
                raise Invalid(f"version is {brief(fields[key])}; this checker knows {VERSION}")
            if key == "steps" and len(fields) < len(sizes):
                raise Invalid("steps is not the last key")
    claims = _claims(fields, file_size, limits)
    return claims, _batches(unpacker, claims.steps)


def checked_steps(batch: Batch, max_faces: int) -> Iterator[Step]:
    first, steps = batch
    most_vertices = simplex_bound(max_faces)
    for number, step in enumerate(steps, first):
        if type(step) is not tuple or len(step) < 3:
            raise Invalid(f"step {number} is {brief(step)}, not [kind, apex, v0, ..., vk]")
        kind, apex, face = step[0], step[1], step[2:]
        if type(kind) is not int or kind not in (COLLAPSE, ANTICOLLAPSE):
            raise Invalid(f"step {number}: the kind is {brief(kind)}, not 0 or 1")
        if not _is_face(face):
            raise _not_a_face(f"step {number}", face)
        if type(apex) is not int or not 0 <= apex < VERTEX_BOUND:
            raise Invalid(f"step {number}: the apex is {brief(apex)}, not an integer in [0, 2^31)")
        if apex in face:
            raise Invalid(f"step {number}: the apex, vertex number {apex}, is in the face")
        if len(face) + 1 > most_vertices:
            raise too_many_faces(f"step {number}: a simplex on {len(face) + 1} vertices", max_faces)
        yield kind, apex, face


def simplex_bound(max_faces: int) -> int:
    """The most vertices of a simplex that has at most `max_faces` faces."""
    return (max_faces + 1).bit_length() - 1


def _measure(stream: BinaryIO) -> tuple[list[int], int]:
    """The bytes in each entry of the map and in all, after checking where the file ends.

    Skipping builds nothing, so a length prefix gets no memory until it is known to be honest.
    """
    unpacker = _unpacker(stream)
    try:
        entries = unpacker.read_map_header()
    except (ValueError, msgpack.OutOfData):
        raise Invalid("not a certificate: it does not start with a MessagePack map") from None
    if entries > 100:
        raise Invalid(f"not a certificate: a map of {entries:,} keys")
    sizes = []
    for _ in range(entries):
        start = unpacker.tell()
        unpacker.skip()
        unpacker.skip()
        sizes.append(unpacker.tell() - start)
    if unpacker.read_bytes(1):
        raise Invalid("there are bytes after the end of the certificate")
    return sizes, unpacker.tell()


def _unpacker(stream: BinaryIO) -> Any:
    return msgpack.Unpacker(
        stream, use_list=False, strict_map_key=False, object_pairs_hook=_map, max_buffer_size=0
    )


def _map(pairs: Any) -> dict[str | bytes, Any]:
    """Keys other than strings stay packed: Python takes 1, 1.0 and true for equal."""
    entries = {}
    for key, value in pairs:
        hashable = key if type(key) is str else msgpack.packb(key)
        if type(key) in (tuple, dict) and len(hashable) > MAX_DEPTH:
            raise LimitExceeded(f"an array or map of more than {MAX_DEPTH} bytes is used as a key")
        if hashable in entries:
            raise Invalid(f"the key {brief(key)} is repeated")
        entries[hashable] = value
    return entries


@contextmanager
def _msgpack_errors() -> Iterator[None]:
    try:
        yield
    except (Invalid, LimitExceeded):
        raise
    except msgpack.OutOfData:
        raise Invalid("the file is cut off: it ends inside a value") from None
    except (msgpack.StackError, RecursionError):
        raise LimitExceeded(f"values are nested more than {MAX_DEPTH} deep") from None
    except (ValueError, msgpack.UnpackException) as error:
        raise Invalid(f"malformed MessagePack: {str(error) or 'an unknown type byte'}") from None


def _check_key(key: Any, earlier: dict[str, Any]) -> None:
    if len(earlier) < 2 and key not in ("format", "version"):
        raise Invalid(f"not a certificate: format and version come first, not {brief(key)}")
    if key not in REQUIRED_KEYS + OPTIONAL_KEYS:
        raise Invalid(f"unknown key {brief(key)}")
    if key in earlier:
        raise Invalid(f"the key {key} is repeated")


def _step_count(unpacker: Any) -> int:
    try:
        return int(unpacker.read_array_header())
    except ValueError:
        raise Invalid("steps is not an array") from None


def _batches(unpacker: Any, count: int) -> Iterator[Batch]:
    for done in range(0, count, BATCH):
        wanted = min(BATCH, count - done)
        with _msgpack_errors():
            steps = list(islice(unpacker, wanted))
        if len(steps) < wanted:
            raise Invalid("the file was cut off while it was being read")
        yield done + 1, steps


def _claims(fields: dict[str, Any], file_size: int, limits: Limits) -> Claims:
    for key in REQUIRED_KEYS:
        if key not in fields:
            raise Invalid(f"the key {key} is missing")
    labels = _labels(fields["labels"])
    source, removed, target = (
        _faces(key, fields.get(key, ()), limits.faces(file_size))
        for key in ("source", "removed", "target")
    )
    if not source or not target:
        raise Invalid(f"{'target' if source else 'source'} is empty")
    if (last := max(face[-1] for face in source)) >= len(labels):
        raise Invalid(f"source: vertex number {last} has no label")
    return Claims(
        labels=labels,
        source=source,
        removed=removed,
        target=target,
        homology=_homology(fields["homology"]),
        representation=(
            _representation(fields["representation"]) if "representation" in fields else None
        ),
        meta=_meta(fields.get("meta", {})),
        steps=fields["steps"],
        file_size=file_size,
    )


def _array(where: str, value: Any, length: int | None = None) -> tuple[Any, ...]:
    if type(value) is not tuple:
        raise Invalid(f"{where}: {brief(value)} is not an array")
    if length is not None and len(value) != length:
        raise Invalid(f"{where}: {brief(list(value))} does not have {length} entries")
    return value


def _integers(where: str, value: Any) -> tuple[int, ...]:
    for entry in _array(where, value):
        if type(entry) is not int:
            raise Invalid(f"{where}: {brief(entry)} is not an integer")
    return tuple(value)


def _is_face(face: tuple[Any, ...]) -> bool:
    last = -1
    for v in face:
        if type(v) is not int or v <= last:
            return False
        last = v
    return 0 <= last < VERTEX_BOUND


def _not_a_face(where: str, face: tuple[Any, ...]) -> Invalid:
    return Invalid(
        f"{where}: {brief(list(face))} is not a face: "
        "a non-empty, strictly increasing array of integers in [0, 2^31)"
    )


def _faces(where: str, value: Any, max_faces: int) -> tuple[Face, ...]:
    for face in _array(where, value):
        if not _is_face(_array(where, face)):
            raise _not_a_face(where, face)
    refuse_if_plainly_large(where, value, max_faces)
    return tuple(value)


def _labels(value: Any) -> tuple[Label, ...]:
    seen = set()
    for label in _array("labels", value):
        if type(label) not in (int, str):
            raise Invalid(f"labels: {brief(label)} is neither an integer nor a string")
        if label in seen:
            raise Invalid(f"labels: {brief(label)} is repeated")
        seen.add(label)
    return tuple(value)


def _homology(value: Any) -> Homology:
    """Only the types: the values must later equal those computed, which are in normal form."""
    for group in _array("homology", value):
        betti, torsion = _array("homology", group, 2)
        _integers("homology", (betti, *_array("homology", torsion)))
    return tuple(value)


def _representation(value: Any) -> Representation:
    where = "representation"
    if type(value) is not dict or value.keys() != {"degree", "tree", "edges"}:
        raise Invalid(f"{where} is not a map with exactly the keys degree, tree and edges")
    (degree,) = _integers(where, (value["degree"],))
    tree = tuple(_array(where, edge, 2) for edge in _array(where, value["tree"]))
    entries = [_array(where, entry, 3) for entry in _array(where, value["edges"])]
    edges = tuple(((u, v), _integers(where, permutation)) for u, v, permutation in entries)
    for edge in chain(tree, (edge for edge, _ in edges)):
        if not _is_face(edge):
            raise _not_a_face(where, edge)
    return Representation(degree, tree, edges)


def _meta(value: Any) -> dict[str, Any]:
    if type(value) is not dict:
        raise Invalid(f"meta: {brief(value)} is not a map")
    level: list[Any] = [value]
    for _ in range(MAX_DEPTH):
        inside = chain.from_iterable(v.values() if type(v) is dict else v for v in level)
        level = [v for v in inside if type(v) in (dict, tuple)]
    if level:
        raise LimitExceeded(f"meta is nested more than {MAX_DEPTH} deep")
    return {key: entry for key, entry in value.items() if type(key) is str}
