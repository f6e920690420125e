"""The options of every command that reads a complex."""

from collections.abc import Callable, Iterator
from functools import wraps
from typing import TYPE_CHECKING, Any, Unpack

import click

from rsht.cli.terminal import say
from rsht.faces import MAX_FACES
from rsht.readers import FORMATS, ReadOptions

if TYPE_CHECKING:
    from rsht.complex import Complex

Command = Callable[..., Any]


class Reader:
    """Reads as the options say, and tells on stderr what it read."""

    def __init__(self, **options: Unpack[ReadOptions]) -> None:
        self._options = options
        self.max_faces = options.get("max_faces", MAX_FACES)

    def load(self, path: str) -> "Complex":
        from rsht.readers import files, reading

        path = str(path)
        found = files.only_reading(path, reading.Options(**self._options))
        complex = files.build(path, found)
        say(files.account(path, found, complex), err=True)
        return complex

    def load_all(self, path: str) -> Iterator[tuple[str, "Complex"]]:
        """Each complex with its name. The whole file is parsed before the first is given."""
        from rsht.readers import files, reading

        path = str(path)
        found = files.readings(path, reading.Options(**self._options))
        if len(found) > 1:
            notes = dict.fromkeys(note for each in found for note in each.notes)
            summary = f"read {files.shown(path)}: catalogue of {len(found):,} complexes"
            say("\n  note: ".join([summary, *notes]), err=True)
        for each in found:
            complex = files.build(path, each)
            if len(found) == 1:
                say(files.account(path, each, complex), err=True)
            yield each.name or files.shown(path), complex


def input_options(command: Command, format_flag: str = "--format") -> Command:
    """Add the options, and hand them to the command as its keyword argument `reader`."""
    count, length = click.IntRange(min=0), click.FloatRange(min=0)
    options: dict[str, tuple[Any, str, str]] = {
        "format": (
            click.Choice(list(FORMATS)),
            "FORMAT",
            f"Read the input as one of {', '.join(FORMATS)}.  [default: by content]",
        ),
        "name": (str, "NAME", "Pick this complex from a catalogue."),
        "skip_lines": (count, "N", "Skip the input's first N lines."),
        "skip_columns": (count, "N", "Skip the first N columns of each line."),
        "weld": (bool, "", "Join a mesh's vertices where they coincide, as is done for STL."),
        "rips": (length, "LENGTH", "The Rips complex of a point cloud, with edges up to LENGTH."),
        "rips_dimension": (count, "D", "Cut the Rips complex off above dimension D.  [default: 3]"),
        "alpha": (length, "RADIUS", "The alpha complex of a point cloud, for balls of RADIUS."),
        "max_faces": (
            click.IntRange(min=1),
            "N",
            f"Refuse a complex with more faces.  [default: {MAX_FACES}]",
        ),
    }

    @wraps(command)
    def with_reader(*arguments: Any, **keywords: Any) -> Any:
        values = {key: keywords.pop(f"reader_{key}") for key in options}
        given: Any = {key: value for key, value in values.items() if value is not None}
        return command(*arguments, reader=Reader(**given), **keywords)

    for key, (kind, metavar, text) in reversed(options.items()):
        flag = format_flag if key == "format" else "--" + key.replace("_", "-")
        takes: dict[str, Any] = {"is_flag": True} if kind is bool else {"metavar": metavar}
        click.option(flag, f"reader_{key}", type=kind, help=text, **takes)(with_reader)
    return with_reader
