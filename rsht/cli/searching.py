"""What the searching commands share: their options, the cluster and signals."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import fields, replace
from functools import wraps
from threading import Event, current_thread, main_thread
from typing import TYPE_CHECKING, Any

import click

from rsht.cli.inputs import click_keywords
from rsht.cli.terminal import say
from rsht.core.errors import InputError, optional_module
from rsht.core.files import check_output
from rsht.search.options import SearchOptions

if TYPE_CHECKING:
    from concurrent.futures import Executor

Command = Callable[..., Any]

remove_facet_option = click.option(
    "--remove-facet",
    is_flag=True,
    help="Take out the first top-dimensional facet. That is no deformation: it changes the space.",
)
scheduler_option = click.option(
    "--scheduler", metavar="ADDRESS", help="Play the rounds on this Dask scheduler's workers."
)


def search_options(*names: str) -> Callable[[Command], Command]:
    """Add these search options, or all, and hand them over as the keyword argument `options`.

    Goes below `input_options`, whose --max-faces it takes.
    """
    chosen = [
        f for f in fields(SearchOptions) if f.name != "max_faces" and (f.name in names or not names)
    ]

    def decorate(command: Command) -> Command:
        @wraps(command)
        def with_options(**keywords: Any) -> Any:
            given = {option.name: keywords.pop(option.name) for option in chosen}
            return command(
                options=SearchOptions(max_faces=keywords["reader"].max_faces, **given), **keywords
            )

        for option in reversed(chosen):
            click.option(
                "--" + option.name.replace("_", "-"),
                default=option.default,
                show_default=option.default is not None,
                **click_keywords(option.metadata["rule"]),
            )(with_options)
        return with_options

    return decorate


@contextmanager
def cluster(
    address: str | None, options: SearchOptions
) -> Iterator[tuple["Executor | None", SearchOptions]]:
    """The scheduler's executor, and the options with as many jobs as it has threads."""
    if address is None:
        yield None, options
        return
    distributed = optional_module("distributed", "cluster")
    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"--scheduler {address}: cannot connect: {error}") from error
    with client:
        threads = sum(client.nthreads().values())
        if not threads:
            say(f"note: the scheduler at {address} has no workers yet; waiting for them", err=True)
        yield (
            client.get_executor(pure=False),
            replace(options, jobs=options.jobs or threads or None),
        )


@contextmanager
def stopped_by_signals(stop: Event) -> Iterator[None]:
    """The first Ctrl-C or SIGTERM ends the search in good order; a second one aborts."""

    def handle(number: int, frame: object) -> None:
        if stop.is_set():
            raise KeyboardInterrupt
        stop.set()

    numbers = (signal.SIGINT, signal.SIGTERM) if current_thread() is main_thread() else ()
    before = {number: signal.signal(number, handle) for number in numbers}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def check_certificate_output(output: str, inputs: list[str]) -> None:
    if output == "-":
        raise click.UsageError("stdout is for the verdict: give -o a file")
    check_output(output, inputs)


def whereabouts(output: str | None) -> str:
    if output is None:
        return "checked, but not kept: -o CERT writes the certificate"
    return f"checked and written to {output}"
