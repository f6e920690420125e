"""`rsht certify`: simplify a complex and write the certificate."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from threading import Event
from typing import TYPE_CHECKING, Any

import click

from rsht.cli import searching
from rsht.cli.batch import all_option, say_rows
from rsht.cli.inputs import Reader, input_options
from rsht.cli.progress import ProgressBar
from rsht.cli.terminal import json_option, say, say_json
from rsht.core.errors import about
from rsht.core.files import check_output
from rsht.search.options import SearchOptions

if TYPE_CHECKING:
    from rsht.core.complex import Complex

Facts = dict[str, Any]
Run = Callable[[str, "Complex | bytes", str | None], tuple[Facts, str]]

_COLUMNS = ("verdict", "reason", "source_f_vector", "target_f_vector", "homology", "expansions")


@click.command("certify")
@click.argument("path", metavar="INPUT")
@click.option(
    "-o",
    "--output",
    metavar="CERT",
    help="Keep the certificate here; with --all, a folder. Without it, it is only checked.",
)
@searching.remove_facet_option
@click.option(
    "--expand",
    metavar="'V V ...'",
    multiple=True,
    help="Glue on this simplex first; repeat for more. Only collapses follow, unless --max-steps.",
)
@click.option("--expect", type=click.Choice(["point"]), help="Exit with 3 unless it ends there.")
@searching.scheduler_option
@all_option
@json_option
@input_options
@searching.search_options()
def command(
    path: str,
    output: str | None,
    remove_facet: bool,
    expand: tuple[str, ...],
    expect: str | None,
    scheduler: str | None,
    everything: bool,
    as_json: bool,
    reader: Reader,
    options: SearchOptions,
) -> None:
    """Simplify a complex and write a checked certificate.

    INPUT is a file, - for stdin, or a certificate to go on from. The result is the smallest complex
    seen. CERT is saved as it improves, and Ctrl-C ends the search with the best so far.
    """
    from certify import Invalid, LimitExceeded
    from rsht.operations.certifying import Certification

    if output is not None and not everything:
        searching.check_certificate_output(output, [path])
    stop = Event()
    with searching.cluster(scheduler, options) as (executor, options):

        def run(name: str, given: "Complex | bytes", output: str | None) -> tuple[Facts, str]:
            with about(name, Invalid, LimitExceeded):
                job = Certification(
                    given,
                    options,
                    remove_facet=remove_facet,
                    expand=[_simplex(text, given) for text in expand],
                    output=output,
                    executor=executor,
                    stop=stop,
                )
            with searching.stopped_by_signals(stop), ProgressBar() as bar:
                result = job.run(bar.draw_rounds)
            search = {
                "rounds": job.rounds.tally.total(),
                "seconds": job.rounds.seconds,
                "interrupted": stop.is_set(),
                "certificate": output,
            }
            return {**result.as_dict(), **search}, result.summary()

        verdicts: list[str] = []
        if everything:
            say_rows(_rows(reader, path, output, run, verdicts), as_json)
        else:
            facts, summary = run(path, _certificate(path) or reader.load(path), output)
            verdicts.append(facts["verdict"])
            if stop.is_set():
                say("interrupted: this is the best result so far", err=True)
            if as_json:
                say_json(facts)
            else:
                say(f"{summary}\n{searching.whereabouts(output)}")
    if expect and set(verdicts) != {"contractible"}:
        say("expected a point, but the search did not reach one", err=True)
        sys.exit(3)


def _simplex(text: str, given: "Complex | bytes") -> list[int | str]:
    known = {} if isinstance(given, bytes) else {str(label): label for label in given.labels}
    words = re.findall(r"[^\s,;\[\](){}]+", text)
    return [known.get(w, int(w) if re.fullmatch(r"-?[0-9]{1,18}", w) else w) for w in words]


def _certificate(path: str) -> bytes | None:
    """The file's bytes if it is a certificate. Anything else is left for the readers."""
    signature = re.compile(rb"(?s)[\x80-\x8f\xde\xdf].{1,9}format.{1,5}rsht-certificate")
    if path == "-":
        peek = getattr(sys.stdin.buffer, "peek", None)
        return sys.stdin.buffer.read() if peek and signature.match(peek(64)) else None
    if not os.path.isfile(path):
        return None
    with open(path, "rb") as stream:
        head = stream.read(64)
        return head + stream.read() if signature.match(head) else None


def _rows(
    reader: Reader, path: str, folder: str | None, run: Run, verdicts: list[str]
) -> Iterator[Facts]:
    for number, (name, complex) in enumerate(reader.load_all(path), 1):
        output = None
        if folder is not None:
            os.makedirs(folder, exist_ok=True)
            # Names come from the file, so they may repeat or hold anything.
            stem = re.sub(r"[^\w.-]", "_", name, flags=re.ASCII)[:100]
            output = os.path.join(folder, f"{number:04}-{stem}.msgpack")
            check_output(output, [path])
        facts, _ = run(name, complex, output)
        verdicts.append(facts["verdict"])
        yield {"name": name, **{key: facts[key] for key in (*_COLUMNS, "removed", "certificate")}}
        if facts["interrupted"]:
            raise KeyboardInterrupt
