"""`rsht stats`: many rounds, no certificate."""

from collections import Counter
from collections.abc import Iterator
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
    from rsht.operations.statistics import Stats


@click.command("stats")
@click.argument("path", metavar="INPUT")
@searching.remove_facet_option
@click.option("--plot", metavar="FILE", help="Draw the histogram of expansions (.png, .svg, .pdf).")
@searching.scheduler_option
@all_option
@json_option
@input_options
@searching.search_options()
def command(
    path: str,
    remove_facet: bool,
    plot: str | None,
    scheduler: str | None,
    everything: bool,
    as_json: bool,
    reader: Reader,
    options: SearchOptions,
) -> None:
    """Play many rounds and count their expansions.

    INPUT is a file, or - for stdin. No certificate is written, so nothing here is checked. By
    default there are 100 rounds of paper or uniform, or 10 of auto.
    """
    from rsht.operations.statistics import gather
    from rsht.report.histogram import check_plot, histogram

    if plot is not None:
        if everything:
            raise click.UsageError("--plot draws one complex: use --name, not --all")
        check_output(plot, [path])
        check_plot(plot)
    stop = Event()
    with searching.cluster(scheduler, options) as (executor, options):

        def play(name: str, complex: "Complex") -> "Stats":
            with about(name), searching.stopped_by_signals(stop), ProgressBar() as bar:
                return gather(complex, options, remove_facet, executor, stop, bar.draw_rounds)

        def rows() -> Iterator[dict[str, Any]]:
            for name, complex in reader.load_all(path):
                yield {"name": name, **play(name, complex).as_dict()}
                if stop.is_set():
                    raise KeyboardInterrupt

        if everything:
            say_rows(rows(), as_json)
            return
        found = play(path, reader.load(path))
    if as_json:
        say_json(found.as_dict())
    else:
        say(_summary(found, remove_facet))
    if plot is not None:
        title = f"{path}: {found.rounds:,} rounds of {options.strategy}"
        histogram(Counter(found.histogram).elements(), plot, title=title)


def _summary(found: "Stats", remove_facet: bool) -> str:
    lines = ["input:      less one facet"] if remove_facet else []
    lines.append(f"rounds:     {found.rounds:,}, of which {found.solved:,} reached a point")
    if found.rounds:
        goal = "a point" if found.solved else "each round's smallest complex"
        least, mean, most = found.expansions.values()
        figures = f"min {least:,}, mean {mean:,.2f}, max {most:,}"
        lines.append(f"expansions: {figures}, to reach {goal}")
    lines.append(f"smallest:   f = ({', '.join(map(str, found.smallest_f_vector))})")
    lines.append(f"seconds:    {found.seconds:.3f}")
    return "\n".join(lines)
