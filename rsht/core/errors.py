"""What goes wrong on the user's side."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType


class InputError(ValueError):
    """Unreadable input, a bad argument or a stated limit passed. The message says where and why."""


class OutputError(InputError):
    """A file cannot be written. The message names that file, and no input."""


def optional_module(name: str, extra: str) -> ModuleType:
    """Import a library that comes with an extra, or say how to install it."""
    try:
        return import_module(name)
    except ImportError as error:
        raise InputError(
            f'this needs {name.partition(".")[0]}: in a clone of rsht, run pip install ".[{extra}]"'
        ) from error


@contextmanager
def about(name: object, *others: type[Exception]) -> Iterator[None]:
    """Put the file's name before the message of an InputError, or of one of the others."""
    kinds: tuple[type[Exception], ...] = (InputError, *others)
    try:
        yield
    except OutputError:
        raise
    except kinds as error:
        raise type(error)(f"{'stdin' if name == '-' else name}: {error}") from error
