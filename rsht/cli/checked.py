"""What `show` and `export` share: a checked certificate in, one file out."""

import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING

import click

from rsht.cli.inputs import Reader
from rsht.cli.terminal import say
from rsht.core.files import atomic_write, check_output

if TYPE_CHECKING:
    from certify import Limits
    from rsht.core.checked import CheckedCertificate


def load_checked(
    certificate: str, input: str | None, output: str, reader: Reader, limits: "Limits"
) -> "CheckedCertificate":
    from certify import Invalid, LimitExceeded
    from rsht.core.checked import CheckedCertificate

    if certificate == input == "-":
        raise click.UsageError("only one file can come from stdin")
    if output != "-":
        check_output(output, [certificate, input] if input else [certificate])
    with click.open_file(certificate, "rb") as stream:
        data = stream.read()
    try:
        return CheckedCertificate(data, input=reader.load(input) if input else None, limits=limits)
    except (Invalid, LimitExceeded) as error:
        raise type(error)(f"{certificate}: {error}") from None


def write_output(output: str, pieces: Iterable[bytes]) -> None:
    if output != "-":
        with atomic_write(output) as stream:
            stream.writelines(pieces)
    elif sys.stdout.isatty():
        for piece in pieces:
            say(piece.decode(errors="replace").removesuffix("\n"))
    else:
        sys.stdout.buffer.writelines(pieces)
        sys.stdout.buffer.flush()
