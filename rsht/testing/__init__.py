"""Hypothesis strategies that draw a `Complex`, for testing conjectures and code.

None of them uses the search engine. Failing examples shrink towards few, small faces on the
vertices 1, 2, 3, ...
"""

from rsht.core.errors import optional_module

optional_module("hypothesis", "testing")

from rsht.testing.arbitrary import complexes  # noqa: E402
from rsht.testing.contractible import contractible_complexes  # noqa: E402
from rsht.testing.manifolds import closed_manifolds  # noqa: E402

__all__ = ["closed_manifolds", "complexes", "contractible_complexes"]
