"""`rsht equiv`: connect two complexes."""

import sys
from threading import Event

import click

from rsht.cli import searching
from rsht.cli.inputs import Reader, input_options
from rsht.cli.progress import ProgressBar
from rsht.cli.terminal import json_option, say, say_json
from rsht.core.errors import about
from rsht.search.options import SearchOptions


@click.command("equiv")
@click.argument("first", metavar="A")
@click.argument("second", metavar="B")
@click.option(
    "-o",
    "--output",
    metavar="CERT",
    help="Keep the certificate here. Without it, it is only checked.",
)
@searching.remove_facet_option
@json_option
@input_options
@searching.search_options("seed", "rounds", "max_steps", "time_limit")
def command(
    first: str,
    second: str,
    output: str | None,
    remove_facet: bool,
    as_json: bool,
    reader: Reader,
    options: SearchOptions,
) -> None:
    """Certify that two complexes have one simple-homotopy type.

    The certificate leads from A to B itself, and `rsht verify CERT --input A --target B` checks
    both ends. --remove-facet applies to A. Without --rounds or --time-limit the search takes up to
    30 seconds. The exit code is 3 if the homology differs or nothing is found.
    """
    from rsht.operations.equivalence import DEFAULT_SECONDS, connect

    if first == second == "-":
        raise click.UsageError("only one file can come from stdin")
    if output is not None:
        searching.check_certificate_output(output, [first, second])
    a, b = reader.load(first), reader.load(second)
    stop = Event()
    limit = options.time_limit or (None if options.rounds else DEFAULT_SECONDS)
    with about(f"{first} or {second}"), searching.stopped_by_signals(stop), ProgressBar() as bar:

        def interrupted(seconds: float) -> bool:
            bar.draw(seconds, seconds / limit if limit else 0, "walking from both ends")
            return stop.is_set()

        found = connect(a, b, options, remove_facet, interrupted)
    result = found.result
    if result and output is not None:
        result.save(output)
    if as_json:
        facts = {**result.as_dict(), "certificate": output} if result else {"certificate": None}
        say_json({**facts, "verdict": found.verdict, "reason": found.reason})
    else:
        # The summary's own verdict is about contractibility, which was not the question.
        lines = result.summary().split("\n")[:-1] if result else []
        lines.append(f"verdict:  {found.verdict}: {found.reason}")
        say("\n".join([*lines, searching.whereabouts(output)] if result else lines))
    if not result:
        sys.exit(3)
