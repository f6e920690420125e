"""Coverage-guided fuzzing:  python -m tests.certify.fuzz FOLDER -max_total_time=600

Needs atheris. FOLDER collects the inputs, starting from the must-pass and must-fail cases. No input
may crash the checker, and the kernel, bulk replay and the oracle must agree on each.
"""

import sys
from hashlib import sha1
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["certify"]):
    from certify import LimitExceeded, Limits, Report, bulk  # noqa: F401

from tests.certify import oracle
from tests.certify.cases import MUST_FAIL, MUST_PASS
from tests.certify.examples import answer

SMALL = Limits(max_faces=64)


def try_one(content):
    first, second = (answer(content, replay=replay, limits=SMALL) for replay in ("kernel", "bulk"))
    if isinstance(first, Report) or isinstance(second, Report):
        assert first.as_dict() == second.as_dict()
        assert first.summary() == second.summary()
        assert oracle.accepts.__wrapped__(content)
    elif LimitExceeded not in (first[0], second[0]):
        assert not oracle.accepts.__wrapped__(content)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(exist_ok=True)
    for content in [*MUST_PASS.values(), *(content for content, _ in MUST_FAIL.values())]:
        (folder / sha1(content).hexdigest()).write_bytes(content)
    atheris.Setup([*sys.argv, f"-artifact_prefix={folder}/", "-max_len=600"], try_one)
    atheris.Fuzz()
