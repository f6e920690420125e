"""The options of every command that reads a complex."""

from collections.abc import Callable, Iterator
from functools import wraps
from typing import TYPE_CHECKING, Any

import click

from rsht.cli.terminal import say
from rsht.core.faces import MAX_FACES
from rsht.core.options import Rule, rules
from rsht.readers.options import ReadOptions

if TYPE_CHECKING:
    from rsht.core.complex import Complex

Command = Callable[..., Any]


class Reader:
    """Reads as the options say, and tells on stderr what it read."""

    def __init__(self, **options: Any) -> None:
        self._options = options
        self.max_faces = options.get("max_faces", MAX_FACES)

    def load(self, path: str) -> "Complex":
        from rsht.readers import files

        path = str(path)
        found = files.only_reading(path, ReadOptions(**self._options))
        complex = files.build(path, found)
        say(files.account(path, found, complex), err=True)
        return complex

    def load_all(self, path: str) -> Iterator[tuple[str, "Complex"]]:
        """Each complex with its name. The whole file is parsed before the first is given."""
        from rsht.readers import files

        path = str(path)
        found = files.readings(path, ReadOptions(**self._options))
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
    options = {name: rule for name, _, rule in rules(ReadOptions)}

    @wraps(command)
    def with_reader(*arguments: Any, **keywords: Any) -> Any:
        values = {key: keywords.pop(f"reader_{key}") for key in options}
        given: Any = {key: value for key, value in values.items() if value is not None}
        return command(*arguments, reader=Reader(**given), **keywords)

    for key, rule in reversed(options.items()):
        flag = format_flag if key == "format" else "--" + key.replace("_", "-")
        click.option(flag, f"reader_{key}", **click_keywords(rule))(with_reader)
    return with_reader


def click_keywords(rule: Rule) -> dict[str, Any]:
    if rule.kind is bool:
        return {"is_flag": True, "help": rule.help}
    kind: Any = click.Choice(rule.choices) if rule.choices else rule.kind
    if rule.least is not None and rule.least >= 0:
        kind = (click.IntRange if kind is int else click.FloatRange)(min=rule.least)
    return {
        "type": kind,
        "metavar": rule.metavar or ("N" if rule.kind is int else None),
        "help": rule.help,
    }
