"""`rsht info`: the size and homology of a complex."""

from typing import TYPE_CHECKING, Any

import click

from rsht.cli import options
from rsht.cli.batch import say_rows
from rsht.cli.inputs import Input
from rsht.cli.terminal import say, say_json
from rsht.core.errors import about

if TYPE_CHECKING:
    from rsht.core.complex import Complex


@click.command("info")
@click.argument("path", metavar="INPUT")
@options.all_option
@options.json_option
@options.reading_options()
@options.face_limit_option
def command(path: str, everything: bool, as_json: bool, **given: Any) -> None:
    """Print a complex's f-vector and integer homology.

    INPUT is a file, - for stdin, or a corpus name.
    """
    from certify.chains import describe

    (input,) = Input.each([path], given)
    max_faces = input.options.max_faces
    if everything:
        say_rows(input, lambda position, name, K: _facts(K, max_faces), as_json)
        return
    complex = input.load()
    with about(path):
        facts = _facts(complex, max_faces)
    if as_json:
        say_json(facts)
        return
    say(f"f-vector:  ({', '.join(map(str, facts['f_vector']))})")
    say(f"dimension: {facts['dimension']}, {'pure' if facts['pure'] else 'not pure'}")
    say(f"Euler:     {facts['euler_characteristic']}")
    say(f"homology:  {describe(facts['homology'])}")


def _facts(complex: "Complex", max_faces: int) -> dict[str, Any]:
    from certify import homology
    from rsht.core.faces import lattice
    from rsht.engine.collapser import core

    faces = lattice(complex.numbered_facets, max_faces)
    f_vector = faces.f_vector()
    return {
        "f_vector": list(f_vector),
        "dimension": complex.dimension,
        "pure": len(set(map(len, complex.numbered_facets))) == 1,
        "euler_characteristic": sum(f_vector[::2]) - sum(f_vector[1::2]),
        # Collapses keep the homology, and are far cheaper than elimination.
        "homology": homology(core(faces)),
    }
