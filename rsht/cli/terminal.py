"""Printing. Users' text stays text: control characters never reach the terminal."""

import json
import sys
from collections.abc import Mapping

import click

from rsht.cli.watching import TerminalWatcher
from rsht.core.progress import watcher
from rsht.core.text import printable


def say(text: str, *, err: bool = False) -> None:
    if isinstance(bar := watcher(), TerminalWatcher):
        bar.clear()
    plain = "\n".join(map(printable, text.split("\n")))
    encoding = getattr(sys.stderr if err else sys.stdout, "encoding", None) or "utf-8"
    click.echo(plain.encode(encoding, "backslashreplace").decode(encoding), err=err)


def say_json(fields: Mapping[str, object]) -> None:
    click.echo(json.dumps(fields))
