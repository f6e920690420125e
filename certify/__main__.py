"""`python -m certify CERT`: the checker alone, with none of rsht loaded."""

import argparse
import sys
from typing import get_args

from certify import Invalid, LimitExceeded, Limits, verify
from certify.check import Replay


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m certify",
        description="Check a simple-homotopy certificate.",
        epilog="Exit codes: 0 valid, 1 invalid, 2 not checked (bad usage, no file or a limit).",
    )
    add = parser.add_argument
    add("certificate", metavar="CERT", help="a certificate file, or - for stdin")
    add("--replay", choices=get_args(Replay), default="auto", help="how to replay the steps")
    add("--cross-check", action=argparse.BooleanOptionalAction, help="homology of the source too")
    add("--max-faces", type=int, metavar="N", help="limit on the faces of the complex")
    add("--max-work", type=int, metavar="N", help="limit on the operations for homology")
    add("--max-meta", type=int, metavar="N", default=Limits.max_meta, help="limit on meta's bytes")
    options = parser.parse_args(arguments)
    try:
        report = verify(
            sys.stdin.buffer if options.certificate == "-" else options.certificate,
            replay=options.replay,
            cross_check=options.cross_check,
            limits=Limits(
                max_faces=options.max_faces, max_work=options.max_work, max_meta=options.max_meta
            ),
        )
    except (Invalid, LimitExceeded, OSError, MemoryError) as error:
        print(f"error: {str(error) or 'out of memory'}", file=sys.stderr)
        return 1 if isinstance(error, Invalid) else 2
    summary = f"the certificate is valid\n{report.summary()}"
    encoding = sys.stdout.encoding
    print(summary.encode(encoding, "backslashreplace").decode(encoding))
    return 0


if __name__ == "__main__":
    sys.exit(main())
