"""The checker as a process of its own."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.certify.cases import MUST_FAIL, then
from tests.certify.examples import POINT, answer, pack, still
from tests.certify.test_limits import HUGE_WORK


def run(*arguments, content=None):
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, input=content, capture_output=True, cwd=Path(__file__).parents[2]
    )


def test_a_valid_file_needs_neither_rsht_nor_numpy_nor_sympy(tmp_path):
    (tmp_path / "c").write_bytes(pack())
    result = run("-X", "importtime", "-m", "certify", tmp_path / "c")
    assert result.returncode == 0
    assert b"contractible: the target is a point" in result.stdout
    imported = {line.split()[-1] for line in result.stderr.decode().splitlines()}
    assert imported & {"msgpack", "rsht", "numpy", "sympy"} == {"msgpack"}


@pytest.mark.parametrize(
    ("content", "options", "code", "message"),
    [
        (pack(steps=[]), [], 1, b"not in the target"),
        (pack(), ["--max-faces", "6"], 2, b"--max-faces"),
        (pack(meta={}), ["--max-meta", "1"], 2, b"--max-meta"),
        (pack(), ["missing"], 2, b"usage"),
    ],
    ids=["invalid", "faces", "meta", "usage"],
)
def test_failures_print_no_verdict(content, options, code, message):
    result = run("-m", "certify", "-", *options, content=content)
    assert (result.returncode, result.stdout) == (code, b"")
    assert message in result.stderr
    assert b"Traceback" not in result.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="limits the address space")
def test_lack_of_memory_is_not_success_and_refusals_need_little(tmp_path):
    program = """
import resource, sys
from certify.__main__ import main
resource.setrlimit(resource.RLIMIT_AS, (int(sys.argv[1]) << 20,) * 2)
print({main([path, "--replay", "kernel"]) for path in sys.argv[2:]})
"""
    for name, content in HUGE_WORK.items():
        (tmp_path / name).write_bytes(content)
    result = run("-c", program, "200", *tmp_path.iterdir())
    assert (result.stdout, b"out of memory" in result.stderr) == (b"{1, 2}\n", False)
    (tmp_path / "simplex").write_bytes(pack(**still([list(range(20))], POINT)))
    result = run("-c", program, "50", tmp_path / "simplex")
    assert (result.stdout, result.stderr) == (b"{2}\n", b"error: out of memory\n")


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
@pytest.mark.parametrize("replay", ["kernel", "bulk"])
def test_memory_does_not_grow_with_the_number_of_steps(replay, tmp_path):
    program = """
import re, sys, certify
for path in sys.argv[2:]:
    certify.verify(path, replay=sys.argv[1])
    print(re.search(r"VmHWM:\\s*(\\d+) kB", open("/proc/self/status").read())[1])
"""
    for name, count in {"short": 140_000, "long": 420_000}.items():
        steps = [[kind, 0, v] for v in range(1, count) for kind in (1, 0)]
        (tmp_path / name).write_bytes(then(*steps))
    result = run("-c", program, replay, tmp_path / "short", tmp_path / "long")
    short, long = map(int, result.stdout.split())
    assert long - short < 8000


def test_python_without_assertions_gives_the_same_answers():
    program = """
import json
from tests.certify.cases import MUST_FAIL
from tests.certify.examples import answer
answers = [answer(c, replay=r)[1] for c, _ in MUST_FAIL.values() for r in ("kernel", "bulk")]
print(json.dumps([__debug__, answers]))
"""
    output = run("-Oc", program).stdout
    expected = [answer(c, replay=r)[1] for c, _ in MUST_FAIL.values() for r in ("kernel", "bulk")]
    assert json.loads(output) == [False, expected]
