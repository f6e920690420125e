"""`rsht verify`: check a certificate."""

import sys
from typing import TYPE_CHECKING

import click

from rsht.cli.inputs import Reader, input_options
from rsht.cli.limits import limit_options
from rsht.cli.terminal import json_option, say, say_json
from rsht.core.errors import InputError

if TYPE_CHECKING:
    from certify import Limits
    from certify.check import Replay


@click.command("verify")
@click.argument("certificate", metavar="CERT")
@click.option(
    "--input",
    "inputs",
    metavar="FILE",
    multiple=True,
    help="Check that the source, with any removed facets, is this file's complex. "
    "A second --input is taken as --target.",
)
@click.option(
    "--target",
    "targets",
    metavar="FILE",
    multiple=True,
    help="Check that the target is this file's complex.",
)
@click.option("--expect", type=click.Choice(["point"]), help="Exit with 3 unless it ends there.")
@click.option(
    "--cross-check/--no-cross-check",
    default=None,
    help="Compute the source's homology as well as the target's.  [default: up to 400,000 faces]",
)
@click.option(
    "--replay",
    type=click.Choice(["auto", "kernel", "bulk"]),
    default="auto",
    help="Replay step by step (kernel) or many steps at once (bulk).  [default: by size]",
)
@json_option
@limit_options
@input_options
def command(
    certificate: str,
    inputs: tuple[str, ...],
    targets: tuple[str, ...],
    expect: str | None,
    cross_check: bool | None,
    replay: "Replay",
    as_json: bool,
    limits: "Limits",
    reader: Reader,
) -> None:
    """Check a certificate and say what it proves.

    CERT is a file, or - for stdin. Every step is replayed and the homology is computed afresh.

    \b
    Exit codes:
      0  everything was checked and holds
      1  the certificate is invalid, malformed or about another input
      2  bad usage, unreadable input, or a stated limit passed
      3  valid, but --expect was not met
    """
    from certify import Invalid, LimitExceeded
    from rsht.operations.verification import verify

    # Taking the last of several files, as options usually do, would pass over a claim.
    if len(inputs[1:] + targets) > 1:
        raise click.UsageError("a certificate has two ends: give one --input and one --target")
    if (certificate, *inputs, *targets).count("-") > 1:
        raise click.UsageError("only one file can come from stdin")
    files = {"input": inputs[:1], "target": inputs[1:] + targets}
    try:
        ends = {end: reader.load(path) for end, paths in files.items() for path in paths}
        report = verify(
            sys.stdin.buffer if certificate == "-" else certificate,
            input=ends.get("input"),
            target=ends.get("target"),
            replay=replay,
            cross_check=cross_check,
            limits=limits,
        )
    except (Invalid, LimitExceeded, InputError, OSError) as error:
        if as_json:
            say_json({"valid": False if isinstance(error, Invalid) else None, "error": str(error)})
        raise
    if as_json:
        say_json(report.as_dict())
    else:
        matches = "".join(f"; its {end} is {files[end][0]}" for end in report.matched)
        say(f"the certificate is valid{matches}\n{report.summary()}")
    if expect and report.verdict != "contractible":
        say("expected a point, but the target is not one", err=True)
        sys.exit(3)
