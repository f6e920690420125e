"""The options of every command that checks a certificate."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

Command = Callable[..., Any]

_HELP = {
    "max_faces": "Refuse a complex with more faces.  "
    "[default: 2^20 and 16 for each byte of CERT, up to 50 million]",
    "max_work": "Refuse homology that needs more operations.  "
    "[default: 2 million and 50 for each byte of CERT]",
    "max_meta": "Refuse a certificate with more bytes of metadata.  [default: 262144]",
}


def limit_options(command: Command) -> Command:
    """Add the checker's limits, and hand them to the command as its keyword argument `limits`.

    Put above `input_options`, it shares that decorator's --max-faces.
    """
    existing = {flag: p for p in getattr(command, "__click_params__", []) for flag in p.opts}

    @wraps(command)
    def with_limits(*arguments: Any, **keywords: Any) -> Any:
        from certify import Limits

        values = {
            key: keywords[shared[key]] if key in shared else keywords.pop(key) for key in _HELP
        }
        given = {key: value for key, value in values.items() if value is not None}
        return command(*arguments, limits=Limits(**given), **keywords)

    shared: dict[str, str] = {}
    for key, text in reversed(_HELP.items()):
        flag = "--" + key.replace("_", "-")
        if flag in existing:
            shared[key], existing[flag].help = existing[flag].name, text
        else:
            click.option(flag, type=click.IntRange(min=1), metavar="N", help=text)(with_limits)
    return with_limits
