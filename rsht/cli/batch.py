"""Batch mode: a CSV row for each complex of a catalogue."""

import csv
import io
from collections.abc import Iterable, Mapping
from typing import Any

import click

from rsht.cli.terminal import say, say_json

all_option = click.option(
    "--all", "everything", is_flag=True, help="Do every complex of a catalogue, a CSV row each."
)


def say_rows(rows: Iterable[Mapping[str, Any]], as_json: bool) -> None:
    """Rows go out as they come, so that an interrupted batch keeps them."""
    if as_json:
        say_json({"complexes": list(rows)})
        return
    for number, row in enumerate(map(_flat, rows)):
        if not number:
            _say_row(row)
        _say_row(row.values())


def _flat(row: Mapping[str, Any]) -> dict[str, Any]:
    from certify.chains import describe

    cells: dict[str, Any] = {}
    for key, value in row.items():
        if key == "homology":
            cells[key] = describe(tuple((betti, tuple(torsion)) for betti, torsion in value))
        elif isinstance(value, dict):
            cells.update({f"{key}_{part}": number for part, number in value.items()})
        elif isinstance(value, str) and value.startswith(("=", "+", "-", "@")):
            # A spreadsheet would take it for a formula; a plain number is harmless.
            cells[key] = value if value[1:].isdigit() else f"'{value}"
        else:
            cells[key] = " ".join(map(str, value)) if isinstance(value, list) else value
    return cells


def _say_row(cells: Iterable[object]) -> None:
    line = io.StringIO()
    csv.writer(line, lineterminator="").writerow(cells)
    say(line.getvalue())
