"""How much work a certificate may ask for."""

from dataclasses import dataclass

from certify.errors import LimitExceeded


@dataclass(frozen=True, kw_only=True)
class Limits:
    """A limit left at None grows with the file, since a few bytes can name a vast complex."""

    max_faces: int | None = None
    """Faces in the complex at any time: 2^20 and 16 a byte, up to 50 million."""

    max_work: int | None = None
    """Arithmetic operations for the homology of one end: 3 million and 100 a byte."""

    max_meta: int = 2**18
    """Bytes in `meta`."""

    def faces(self, file_size: int) -> int:
        default = min(2**20 + 16 * file_size, 50_000_000)
        return default if self.max_faces is None else self.max_faces

    def work(self, file_size: int) -> int:
        return 3_000_000 + 100 * file_size if self.max_work is None else self.max_work


DEFAULT_LIMITS = Limits()


def too_many_faces(what: str, max_faces: int) -> LimitExceeded:
    return LimitExceeded(
        f"{what} has more than {max_faces:,} faces; raise the limit with --max-faces"
    )
