"""Playing rounds on a Dask cluster."""

import logging
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

from rsht.core.errors import InputError, optional_module


@contextmanager
def connected(address: str | None) -> Iterator[Executor | None]:
    """The executor of the Dask scheduler at this address, if there is an address."""
    if address is None:
        yield None
        return
    distributed = optional_module("distributed", "cluster")
    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"--scheduler {address}: cannot connect: {error}") from error
    with client:
        if not client.nthreads():
            logging.getLogger("rsht").warning(
                "note: the scheduler at %s has no workers yet; waiting for them", address
            )
        yield client.get_executor(pure=False)
