"""Random simple-homotopy with certificates. The names in `__all__` are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from rsht.certifying import certify
    from rsht.complex import Complex
    from rsht.equivalence import Equivalence, equiv
    from rsht.errors import InputError
    from rsht.readers import read, read_all
    from rsht.result import Result
    from rsht.statistics import Stats, stats
    from rsht.verification import verify

__all__ = [
    "Complex",
    "Equivalence",
    "InputError",
    "Result",
    "Stats",
    "certify",
    "equiv",
    "read",
    "read_all",
    "stats",
    "verify",
]

# Imported on first use, so that `rsht --help` does not wait for numpy.
_HOMES = {
    "Complex": "complex",
    "Equivalence": "equivalence",
    "InputError": "errors",
    "Result": "result",
    "Stats": "statistics",
    "certify": "certifying",
    "equiv": "equivalence",
    "read": "readers",
    "read_all": "readers",
    "stats": "statistics",
    "verify": "verification",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'rsht' has no attribute {name!r}")
    return getattr(import_module(f"rsht.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
