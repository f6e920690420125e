"""Dominations as the elementary collapses that they stand for."""

from certify.ends import End, listed
from rsht.core.arrays import Steps
from rsht.engine.moves import Deformation


def unfolded(end: End, max_faces: int) -> Steps:
    """The end's dominations must be valid. Raises LimitExceeded if it has too many faces."""
    K = Deformation(listed(end, max_faces, 2**62) if len(end.dominations) else ())
    K.log.recording = True
    for apex, *face in end.dominations:
        K.collapse_towards(K.lookup(tuple(face)), apex)
    return K.log.steps()
