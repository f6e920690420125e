"""Regina's isomorphism signatures, one a line. Regina decodes them and finds the ideal vertices."""

import re
from functools import partial
from reprlib import repr as brief
from typing import Any

from rsht.core.complex import Complex
from rsht.core.errors import InputError, about, optional_module
from rsht.readers.content import Content
from rsht.readers.manifolds.gluings import Simplex, canonical
from rsht.readers.manifolds.subdivision import subdivided
from rsht.readers.options import ReadOptions
from rsht.readers.reading import Reading

_ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-"
_SEPARATORS = " \t,;:\"'"
_WORD = re.compile(f"[^{_SEPARATORS}]+")
_HEADER = re.compile(r"(?i)(?:iso_?)?sig(?:nature)?s?")


def parse(source: Content, options: ReadOptions) -> list[Reading]:
    regina = optional_module("regina", "regina")
    dimensions = [int(options.regina_dimension)] if options.regina_dimension else [2, 3, 4]
    kinds = [getattr(regina, f"Triangulation{dimension}") for dimension in dimensions]
    readings: list[Reading] = []
    notes: list[str] = []
    for number, line in enumerate(source.text.split("\n"), 1):
        line = re.sub(r"^\s*#.*|\s#\s.*", "", line).strip(_SEPARATORS)
        if not line:
            continue
        words = _WORD.findall(line)
        found = [word for word in words if _decoded(word, kinds)]
        if not found and not readings and not notes and any(map(_HEADER.fullmatch, words)):
            notes.append(f"line {number} is skipped as a header: {brief(line)}")
            continue
        reading = Reading("Regina signature", [], words[0], notes=list(notes))
        if len(found) == 1:
            beside = line.replace(found[0], "", 1).strip(_SEPARATORS)
            # The other cells of a wider table are no name.
            reading.name = beside if beside and "\t" not in beside else found[0]
            reading.make = partial(_complex, found[0], kinds, number, options, reading.notes)
        elif found:
            reading.fault = f"line {number} has several signatures: write one a line"
        else:
            reading.fault = (
                f"line {number}: {brief(line)} holds no isomorphism signature of dimension "
                + " or ".join(map(str, dimensions))
            )
        readings.append(reading)
    if not readings:
        raise InputError("there is no signature in it")
    return readings


def _decoded(word: str, kinds: list[Any]) -> list[Any]:
    """The triangulation in each dimension in which the word is a signature."""
    if word.strip(_ALPHABET) or not word.isascii():
        return []
    found = []
    for kind in kinds:
        try:
            found.append(kind.fromIsoSig(word))
        except (RuntimeError, ValueError, MemoryError):
            continue
    return [each for each in found if each.size()]


def _complex(
    word: str, kinds: list[Any], number: int, options: ReadOptions, notes: list[str]
) -> Complex:
    with about(f"line {number}"):
        found = _decoded(word, kinds)
        if len(found) > 1:  # Regina also decodes some words that it would never write.
            found = [each for each in found if each.isoSig() == word] or found
        if len(found) > 1:
            dimensions = " and ".join(str(each.dimension) for each in found)
            raise InputError(
                f"{brief(word)} is a signature in dimensions {dimensions}: give --regina-dimension"
            )
        (triangulation,) = found
        if not triangulation.isValid():
            raise InputError("Regina finds this triangulation invalid, so it is no manifold")
        simplices = list(map(_simplex, triangulation.simplices()))
        if any(any(simplex.ideal) for simplex in simplices):
            notes.append("the ideal vertices are cut off")
        return Complex(subdivided(canonical(simplices), options.max_faces))


def _simplex(simplex: Any) -> Simplex:
    corners = range(simplex.triangulation().dimension + 1)
    gluings = tuple(
        None
        if (other := simplex.adjacentSimplex(facet)) is None
        else (other.index(), tuple(simplex.adjacentGluing(facet)[v] for v in corners))
        for facet in corners
    )
    return Simplex(
        gluings, tuple(len(corners) > 3 and simplex.vertex(v).isIdeal() for v in corners)
    )
