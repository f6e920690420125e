"""Whole processes: signals, a full disk, a terminal. Long runs lose nothing."""

import os
import pty
import resource
import signal
import subprocess
import sys
import time

import pytest

import rsht
from rsht.constructions import lens_space
from rsht.writers import facet_list

LENS = lens_space(9, 2)
CERTIFY = [sys.executable, "-m", "rsht", "certify", "lens.txt", "-o", "c.msgpack"]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "lens.txt").write_text(facet_list(LENS))


@pytest.mark.parametrize("strategy", ["auto", "paper"])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_signal_leaves_the_best_so_far(number, strategy):
    endless = ["--strategy", strategy, "--rounds", str(10**9), "--max-steps", "200000"]
    with subprocess.Popen(CERTIFY + endless, **PIPES) as run:
        try:
            while not os.path.exists("c.msgpack") and run.poll() is None:
                time.sleep(0.02)
            run.send_signal(number)
            said, errors = run.communicate(timeout=120)
        finally:
            run.kill()
    assert rsht.verify("c.msgpack", input=LENS).target_f_vector < LENS.f_vector
    if number != signal.SIGKILL:
        assert (run.returncode, "verdict" in said, "interrupted" in errors) == (0, True, True)


def test_a_full_disk_keeps_the_earlier_file():
    earlier = rsht.certify([[1, 2]], output="c.msgpack").certificate
    run = subprocess.run(
        [*CERTIFY, "--rounds", "1"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
        env={**os.environ, "PYTHONDONTWRITEBYTECODE": "1"},
        **PIPES,
    )
    assert run.returncode == 2
    assert "error: c.msgpack: cannot write" in run.stderr
    assert sorted(os.listdir()) == ["c.msgpack", "lens.txt"]
    with open("c.msgpack", "rb") as stream:
        assert stream.read() == earlier


def test_progress_shows_on_a_terminal_only():
    # Without -o: on a busy machine, the first save could take the whole time.
    command = [*CERTIFY[:-2], "--time-limit", "1.5"]
    assert "\r" not in subprocess.run(command, capture_output=True).stderr.decode()
    ours, theirs = pty.openpty()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=theirs, check=True)
    os.set_blocking(ours, False)  # a silent terminal must fail the test, not hang it
    assert b"best f = (" in os.read(ours, 1 << 16)
    os.close(ours)
    os.close(theirs)


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "rsht", "certify", "--help"]
    imports = subprocess.run(command, check=True, **PIPES).stderr
    assert " click" in imports
    assert not [name for name in ("numpy", "sympy", "msgpack", "igraph") if f" {name}" in imports]
