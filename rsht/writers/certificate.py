"""Packing a certificate (docs/format.md), in the lowest version that holds it."""

from collections.abc import Iterable, Mapping
from typing import Any

import msgpack

from certify.chains import Homology
from certify.claims import MAX_FACTOR_BYTES, OPTIONAL_KEYS
from certify.decode import FORMAT
from certify.derivation import Derivation
from certify.representation import Representation
from certify.spheres import Spheres
from rsht.core.errors import InputError

LATEST_VERSION = max(OPTIONAL_KEYS)
_NEW_KEYS = set(OPTIONAL_KEYS[2]) - set(OPTIONAL_KEYS[1])


def packed_certificate(
    claims: Mapping[str, Any], step_count: int, packed_steps: Iterable[bytes]
) -> bytes:
    """A claim that is None is left out."""
    fields = {key: _plain(claim) for key, claim in claims.items() if claim is not None}
    is_new = fields.keys() & _NEW_KEYS or has_long_factors(fields["homology"])
    fields["homology"] = [
        [betti, list(map(_factor, torsion))] for betti, torsion in fields["homology"]
    ]
    fields = {"format": FORMAT, "version": 2 if is_new else 1, **fields}
    packer = msgpack.Packer()
    head = [packer.pack(key) + packer.pack(value) for key, value in fields.items()]
    steps_head = packer.pack("steps") + packer.pack_array_header(step_count)
    return b"".join([packer.pack_map_header(len(head) + 1), *head, steps_head, *packed_steps])


def has_long_factors(homology: Homology) -> bool:
    return any(factor >= 2**64 for _, torsion in homology for factor in torsion)


def _factor(factor: int) -> int | bytes:
    length = -(-factor.bit_length() // 8)
    if length > MAX_FACTOR_BYTES:
        raise InputError(f"the homology has torsion of order 2^{8 * MAX_FACTOR_BYTES} or more")
    return factor if length <= 8 else factor.to_bytes(length)


def _plain(claim: Any) -> Any:
    if isinstance(claim, Representation):
        edges = [[*edge, permutation] for edge, permutation in claim.edges]
        return {"degree": claim.degree, "tree": claim.tree, "edges": edges}
    if isinstance(claim, Derivation | Spheres):
        return {key: _plain(part) for key, part in claim._asdict().items()}
    return claim
