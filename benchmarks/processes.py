"""Whole processes: their time and their peak memory."""

import json
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

import rsht
from benchmarks.experiments.tables import Row, Rows
from rsht import constructions as make
from rsht.writers import facet_list

# A child's peak memory starts at its parent's, so a small process stands between.
PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


class Run(NamedTuple):
    printed: str
    seconds: float
    gigabytes: float


def _rsht(folder: str, arguments: str, memory: bool = True) -> Run:
    return measured(folder, [sys.executable, "-m", "rsht", *arguments.split()], memory)


def measured(folder: str, command: list[str], memory: bool = True) -> Run:
    if memory:
        command = [sys.executable, "-c", PEAK, *command]
    started = time.perf_counter()
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
    seconds = time.perf_counter() - started
    if not memory:
        return Run(done.stdout, seconds, 0)
    printed, _, peak = done.stdout.rstrip().rpartition("\n")
    return Run(printed, seconds, int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e9)


def startup() -> Rows:
    """The smallest runs, start-up included."""
    with TemporaryDirectory() as folder:
        Path(folder, "dunce.txt").write_text(facet_list(make.corpus("dunce")))
        for arguments in "--help", "certify dunce.txt -o cert.msgpack", "verify cert.msgpack":
            seconds = median(_rsht(folder, arguments, memory=False).seconds for _ in range(9))
            yield {"Command": f"`rsht {arguments}`", "Seconds": f"{seconds:.2f}"}


def replay() -> Rows:
    """The checker's steps a second in dimensions 2 and 3."""
    result = rsht.certify(make.surface(400), strategy="paper", rounds=1, max_steps=1_000_000)
    for kind in "kernel", "bulk":
        started = time.perf_counter()
        steps = rsht.verify(result.certificate, replay=kind).steps
        speed = steps / (time.perf_counter() - started)
        yield {"Replay": kind, "Steps": steps, "Steps a second": int(round(speed, -4))}


def _long_searches(strategy: str, options: str, limits: tuple[int, ...]) -> dict[str, Run]:
    """One search of <x | x^28> for each time limit, by the heading of its column."""
    search = f"certify z.txt -o z.msgpack --strategy {strategy} {options}"
    with TemporaryDirectory() as folder:
        Path(folder, "z.txt").write_text(facet_list(make.presentation_complex("<x | x^28>")))
        return {f"{t} s": _rsht(folder, f"{search} --time-limit {t}") for t in limits}


def _peak(run: Run) -> str:
    return f"{1e3 * run.gigabytes:.0f} MB"


def memory() -> Rows:
    """Peak memory of one round with no limit on its moves."""
    for strategy in "auto", "paper":
        runs = _long_searches(strategy, f"--max-steps {10**15} --rounds 1", (10, 60))
        yield {"Strategy": f"`{strategy}`", **{limit: _peak(run) for limit, run in runs.items()}}


def hour() -> Rows:
    """Peak memory of a minute's and of an hour's search. Runs only when named."""

    def row(strategy: str) -> Row:
        cells: Row = {"Strategy": f"`{strategy}`"}
        for limit, run in _long_searches(strategy, "--jobs 1 --json", (60, 3600)).items():
            facts = json.loads(run.printed)
            cells[limit] = f"{_peak(run)}; {facts['rounds']:,} rounds in {facts['seconds']:.0f} s"
        return cells

    with ThreadPoolExecutor() as threads:
        yield from threads.map(row, ["auto", "paper"])
