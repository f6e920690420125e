"""The named complexes that ship with the package."""

from difflib import get_close_matches
from pathlib import Path

from rsht.core.complex import Complex
from rsht.core.errors import InputError

# An installed package holds the corpus; a checkout has it beside the package.
_PACKAGE = Path(__file__).parents[1]
_FOLDER = _PACKAGE / "corpus" if (_PACKAGE / "corpus").is_dir() else _PACKAGE.parent / "corpus"


def corpus_names() -> tuple[str, ...]:
    """The names that `corpus` knows."""
    return tuple(sorted(path.stem for path in _FOLDER.glob("*.txt")))


def corpus(name: str) -> Complex:
    """The corpus complex of this name.

    >>> corpus("dunce").f_vector
    (8, 24, 17)
    """
    lines = corpus_text(name).splitlines()
    return Complex(map(int, line.split()) for line in lines if not line.startswith("#"))


def corpus_text(name: str) -> str:
    """The file: comment lines with a title, the origin, f-vector and homology; then the facets."""
    if name not in corpus_names():
        known = get_close_matches(name.lower(), corpus_names()) or corpus_names()
        raise InputError(f"the corpus has no {name!r}; it has {', '.join(known)}")
    return corpus_path(name).read_text(encoding="utf-8")


def corpus_path(name: str) -> Path:
    return _FOLDER / f"{name}.txt"


def spelling(name: str) -> str:
    """On the command line a name may have capitals, and hyphens for underscores."""
    return name.lower().replace("-", "_")


def corpus_header(name: str) -> dict[str, str]:
    """The `key: value` comments of the file: title, origin, f-vector and homology."""
    comments = [line[2:] for line in corpus_text(name).splitlines() if line.startswith("#")]
    fields = "\n".join(comments).replace("\n  ", " ").splitlines()
    return {key: value for key, _, value in (field.partition(": ") for field in fields)}
