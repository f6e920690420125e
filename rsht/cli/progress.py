"""The progress bar, drawn on stderr if that is a terminal."""

import os
import sys
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from rsht.search.rounds import Rounds


class ProgressBar:
    def __init__(self) -> None:
        self._drawn = 0.0

    def __enter__(self) -> "ProgressBar":
        return self

    def __exit__(self, *error: object) -> None:
        if self._drawn:
            click.echo("\r\x1b[K", err=True, nl=False)

    def draw(self, seconds: float, share: float, text: str) -> None:
        if seconds < self._drawn + 0.1 or not sys.stderr.isatty():
            return
        self._drawn = seconds
        line = f"[{'#' * int(20 * min(share, 1)):-<20}] {seconds:.0f} s  {text}"
        width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
        click.echo(f"\r{line[: width - 1]}\x1b[K", err=True, nl=False)

    def draw_rounds(self, rounds: "Rounds") -> None:
        played, limit = rounds.tally.total(), rounds.problem.options.time_limit
        share = max(played / rounds.count, rounds.seconds / limit if limit else 0)
        best = f"  best f = {rounds.best.f_vector}" if rounds.best else ""
        self.draw(rounds.seconds, share, f"{played:,} rounds{best}")
