"""`rsht info`: the size and homology of a complex."""

from typing import TYPE_CHECKING, Any

import click

from rsht.cli.batch import all_option, say_rows
from rsht.cli.inputs import Reader, input_options
from rsht.cli.terminal import json_option, say, say_json
from rsht.core.errors import about

if TYPE_CHECKING:
    from rsht.core.complex import Complex


@click.command("info")
@click.argument("path", metavar="INPUT")
@all_option
@json_option
@input_options
def command(path: str, everything: bool, as_json: bool, reader: Reader) -> None:
    """Print a complex's f-vector and integer homology.

    INPUT is a file, or - for stdin.
    """
    from certify.chains import describe

    if everything:
        rows = ({"name": name, **_facts(name, K, reader)} for name, K in reader.load_all(path))
        say_rows(rows, as_json)
        return
    facts = _facts(path, reader.load(path), reader)
    if as_json:
        say_json(facts)
        return
    say(f"f-vector:  ({', '.join(map(str, facts['f_vector']))})")
    say(f"dimension: {facts['dimension']}, {'pure' if facts['pure'] else 'not pure'}")
    say(f"Euler:     {facts['euler_characteristic']}")
    say(f"homology:  {describe(facts['homology'])}")


def _facts(name: str, complex: "Complex", reader: Reader) -> dict[str, Any]:
    from certify import homology
    from rsht.core.faces import lattice
    from rsht.engine.collapser import core

    with about(name):
        faces = lattice(complex.numbered_facets, reader.max_faces)
    f_vector = faces.f_vector()
    return {
        "f_vector": list(f_vector),
        "dimension": complex.dimension,
        "pure": len(set(map(len, complex.numbered_facets))) == 1,
        "euler_characteristic": sum(f_vector[::2]) - sum(f_vector[1::2]),
        # Collapses keep the homology, and are far cheaper than elimination.
        "homology": homology(core(faces)),
    }
