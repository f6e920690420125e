"""Random simple-homotopy with certificates. The names in `__all__` are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from rsht.complex import Complex
    from rsht.errors import InputError

__all__ = ["Complex", "InputError"]

# Imported on first use, so that `rsht --help` does not wait for numpy.
_HOMES = {
    "Complex": "rsht.complex",
    "InputError": "rsht.errors",
    "read": "rsht.readers",
    "verify": "rsht.verification",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'rsht' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
