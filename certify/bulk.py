"""Replay of many steps at once, in numpy. It accepts exactly what the kernel accepts.

Steps are valid exactly when each one removes two faces that are there, or adds two that are not,
and leaves a complex: a set that holds the boundary of each of its faces. So instead of following
time, we go down the dimensions and check that the events of each face alternate, and that each
of its lifetimes lies within a lifetime of each face in its boundary.
"""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from certify import kernel
from certify.decode import ANTICOLLAPSE, VERTEX_BOUND, Batch, checked_steps, simplex_bound
from certify.errors import Invalid
from certify.faces import Face, Namer
from certify.limits import too_many_faces
from certify.numbering import Numbering

Array = NDArray[Any]
Listing = dict[int, Array]
"""For each number of vertices, faces as the rows of an array."""

START, NEVER = 0, 2**31 - 1
MIN_EPOCH, MAX_EPOCH = 2**17, 2**25


class Steps(NamedTuple):
    """Steps whose faces have one size. Times count from 1 in each epoch."""

    time: Array
    adds: Array
    face: Array
    coface: Array


class Lives(NamedTuple):
    """Faces of one size, each there from step `birth` up to but not including step `death`."""

    face: Array
    birth: Array
    death: Array


class Epoch(NamedTuple):
    first_f_vector: tuple[int, ...]
    last_f_vector: tuple[int, ...]
    last_facets: Listing
    first_fault: int


def replay(
    source: Iterable[Face], batches: Iterator[Batch], name: Namer, max_faces: int
) -> kernel.Outcome:
    """Take the steps in epochs as long as the complex is large: linear time, bounded memory."""
    by_size = defaultdict(list)
    for face in source:
        by_size[len(face)].append(face)
    facets = {size: _narrow(np.array(faces, np.uint32)) for size, faces in by_size.items()}
    size = min(sum(len(faces) << size for size, faces in facets.items()), max_faces)
    source_f_vector, done = None, 0
    while True:
        wanted = min(max(size, MIN_EPOCH), MAX_EPOCH)
        steps, count = _read_epoch(batches, wanted, max_faces)
        epoch = _advance(facets, steps, max_faces)
        _check_growth(epoch, steps, count, max_faces)
        if epoch.first_fault != NEVER:
            _explain(facets, steps, epoch.first_fault, done, name, max_faces)
        source_f_vector = source_f_vector or epoch.first_f_vector
        facets, size, done = epoch.last_facets, sum(epoch.last_f_vector), done + count
        if count < wanted:
            last_facets = {tuple(face) for faces in facets.values() for face in faces.tolist()}
            return kernel.Outcome(source_f_vector, epoch.last_f_vector, last_facets)


def _advance(listed: Listing, steps: dict[int, Steps], max_faces: int) -> Epoch:
    top = max([*listed, *(size + 1 for size in steps)])
    above = Lives(np.empty((0, top + 1), np.uint8), np.empty(0, np.int32), np.empty(0, np.int32))
    first_f_vector: list[int] = []
    last_f_vector: list[int] = []
    facets, fault = {}, NEVER
    for size in range(top, 0, -1):
        nothing = np.empty((0, size), np.uint8)
        events = [(s.face, s.time, s.adds) for s in [steps.get(size)] if s]
        events += [(s.coface, s.time, s.adds) for s in [steps.get(size - 1)] if s]
        named = [listed.get(size, nothing), *(faces for faces, _, _ in events)]
        numbering = Numbering(
            size,
            np.result_type(above.face, *named),
            capacity=above.face.size + sum(map(len, named)),
        )

        # The faces there at the start: those listed, and the boundaries of those above.
        there = np.zeros(numbering.capacity, bool)
        there[numbering.number(named[0])] = True
        sides = []
        for i in range(size + 1):
            sides.append(numbering.number(np.delete(above.face, i, axis=1)))
            there[sides[i][above.birth == START]] = True
            count = int(np.count_nonzero(there[: len(numbering)]))
            if count + sum(first_f_vector) > max_faces:
                raise too_many_faces("the complex", max_faces)
        first_f_vector.insert(0, count)

        initial = np.flatnonzero(there[: len(numbering)])
        codes = [_code(initial, START) * 2 + 1]
        codes += [_code(numbering.number(faces), time) * 2 + adds for faces, time, adds in events]
        rows = numbering.faces()
        del numbering, there, initial
        lives, fault = _lives(np.concatenate(codes), fault)
        del codes

        covered = np.zeros(len(rows), bool)
        latest = np.full(len(rows), -1, np.int32)
        np.maximum.at(latest, lives.face, np.arange(len(lives.face), dtype=np.int32))
        for side in sides:
            death = _death(lives, latest, side, above.birth)
            early = death < above.death
            fault = int(np.maximum(death[early], above.birth[early]).min(initial=fault))
            covered[side[above.death == NEVER]] = True
        survivors = lives.face[lives.death == NEVER]
        last_f_vector.insert(0, len(survivors))
        facets[size] = rows[survivors[~covered[survivors]]]
        above = Lives(rows[lives.face], lives.birth, lives.death)
    return Epoch(
        tuple(filter(None, first_f_vector)),
        tuple(filter(None, last_f_vector)),
        {size: faces for size, faces in facets.items() if len(faces)},
        fault,
    )


def _code(face: Array, time: Array | int) -> Array:
    """One integer that sorts by face number, then by time."""
    return (face.astype(np.int64) << 31) + time


def _lives(codes: Array, fault: int) -> tuple[Lives, int]:
    """Lifetimes in order of face number and birth, and the first time events fail to alternate."""
    codes.sort()
    face, time = (codes >> 32).astype(np.int32), (codes >> 1 & NEVER).astype(np.int32)
    adds = codes % 2 == 1
    same_face = face[1:] == face[:-1]
    there_before = np.zeros_like(adds)
    there_before[1:] = same_face & adds[:-1]
    fault = int(time[adds == there_before].min(initial=fault))
    next_time = np.full_like(time, NEVER)
    next_time[:-1][same_face] = time[1:][same_face]
    return Lives(face[adds], time[adds], next_time[adds]), fault


def _death(lives: Lives, latest: Array, face: Array, time: Array) -> Array:
    """When the last life that each face began by the given time ends; START if it began none."""
    death = np.full(len(face), START, np.int32)
    if len(lives.face):
        life = latest[face]
        reborn = lives.birth[life] > time
        if reborn.any():
            order = _code(lives.face, lives.birth)
            life[reborn] = np.searchsorted(order, _code(face[reborn], time[reborn]), "right") - 1
        began = (life >= 0) & (lives.face[life] == face)
        death[began] = lives.death[life[began]]
    return death


def _check_growth(epoch: Epoch, steps: dict[int, Steps], count: int, max_faces: int) -> None:
    change = np.zeros(count + 1, np.int8)
    for some in steps.values():
        change[some.time] = np.where(some.adds, np.int8(2), np.int8(-2))
    growth = np.cumsum(change[: epoch.first_fault], dtype=np.int32)
    if sum(epoch.first_f_vector) + int(growth.max()) > max_faces:
        raise too_many_faces("the complex", max_faces)


def _explain(
    listed: Listing, steps: dict[int, Steps], fault: int, done: int, name: Namer, max_faces: int
) -> NoReturn:
    """Have the kernel refuse the faulty step, on the part of the complex that decides it."""
    ((_, adds, face, coface),) = (
        [column[0].tolist() for column in at]
        for some in steps.values()
        if len((at := Steps(*(column[some.time == fault] for column in some))).time)
    )
    earlier = {
        size: Steps(*(column[: np.searchsorted(some.time, fault)] for column in some))
        for size, some in steps.items()
    }
    nearby: set[Face] = set()
    facets = _advance(listed, earlier, max_faces).last_facets.values()
    around = [faces[np.isin(faces, face).sum(axis=1) == len(face)].ravel() for faces in facets]
    kept = coface + np.setdiff1d(np.concatenate(around), coface)[:1].tolist()
    for faces in facets:
        for facet in faces[np.isin(faces, kept).any(axis=1)].tolist():
            nearby.add(tuple(v for v in facet if v in kept))
    (apex,) = set(coface) - set(face)
    kernel.Complex(nearby, name, max_faces).step(done + fault, int(adds), apex, tuple(face))
    raise Invalid(f"step {done + fault} does not leave a complex")


def _read_epoch(
    batches: Iterator[Batch], wanted: int, max_faces: int
) -> tuple[dict[int, Steps], int]:
    """Whole batches until there are `wanted` steps or no more, and the number of steps read."""
    parts: dict[int, list[Steps]] = defaultdict(list)
    count = 0
    for batch in batches:
        decoded = _decode(batch[1], count + 1, max_faces)
        if decoded is None:
            list(checked_steps(batch, max_faces))
            raise Invalid(f"a step from number {batch[0]} on is malformed")
        for size, some in decoded.items():
            parts[size].append(some)
        count += len(batch[1])
        if count >= wanted:
            break
    sizes = list(parts)
    return {s: Steps(*map(np.concatenate, zip(*parts.pop(s), strict=True))) for s in sizes}, count


def _decode(steps: list[Any], first_time: int, max_faces: int) -> dict[int, Steps] | None:
    """The steps by size, or None if one of them is not well formed."""
    if set(map(type, steps)) != {tuple}:
        return None
    numbers = list(chain.from_iterable(steps))
    if list(map(type, numbers)).count(int) != len(numbers):
        return None
    try:
        flat = np.asarray(array("q", numbers))
    except OverflowError:
        return None
    lengths = np.fromiter(map(len, steps), np.int64)
    if lengths.min() < 3 or lengths.max() - 1 > simplex_bound(max_faces):
        return None
    if flat.min() < 0 or flat.max() >= VERTEX_BOUND:
        return None
    flat, starts = _narrow(flat), np.cumsum(lengths) - lengths
    decoded = {}
    for length in np.unique(lengths).tolist():
        index = np.flatnonzero(lengths == length)
        table = flat[starts[index, None] + np.arange(length)]
        kind, face, coface = table[:, 0], table[:, 2:].copy(), np.sort(table[:, 1:], axis=1)
        if (kind > ANTICOLLAPSE).any() or not (_increasing(face) and _increasing(coface)):
            return None
        time = (first_time + index).astype(np.int32)
        decoded[length - 2] = Steps(time, kind == ANTICOLLAPSE, face, coface)
    return decoded


def _increasing(rows: Array) -> bool:
    return bool((rows[:, :-1] < rows[:, 1:]).all())


def _narrow(vertices: Array) -> Array:
    return vertices.astype(np.min_scalar_type(vertices.max()))
