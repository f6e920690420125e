"""Whole commands on large inputs: beside the first release, and as the input grows."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.experiments.sampling import Unavailable
from benchmarks.experiments.tables import Rows
from benchmarks.processes import Run, measured
from rsht import Complex
from rsht import constructions as make
from rsht.writers import facet_list

RELEASE = "21280a8"
CHECKOUT = Path(__file__).parents[1]


def largest(edges: int) -> Complex:
    surface = make.random_flips(make.random_subdivisions(make.surface(50), 41), 200_000)
    return make.product(make.product(surface, make.interval(edges)), make.simplex(4))


def ball(subdivisions: int) -> Complex:
    K = make.corpus("poincare")
    for _ in range(subdivisions):
        K = make.barycentric_subdivision(K)
    return make.remove_facet(K)


def torus(side: int) -> Complex:
    return make.product(make.circle(side), make.circle(side))


class Family(NamedTuple):
    build: Callable[[int], Complex]
    sizes: tuple[int, ...]
    options: str = ""


FAMILIES = {
    "The paper's largest example": Family(largest, (1, 3, 10)),
    "The subdivided Poincaré ball": Family(ball, (1, 2, 3), "--rounds 1"),
    "A torus cut from a grid": Family(torus, (71, 224, 708)),
}


class Measure(NamedTuple):
    certify: Run
    verify: Run
    size: int
    target: str


def release() -> Rows:
    """The largest of each family, here and in the first release. Runs only when named."""
    with _released() as old, TemporaryDirectory() as folder:
        for name, family in FAMILIES.items():
            Path(folder, "big.txt").write_text(facet_list(family.build(family.sizes[-1])))
            then, now = (_measure(folder, code, family.options) for code in (old, CHECKOUT))
            yield {
                "Input": name,
                "`certify`": _beside(now.certify.seconds, then.certify.seconds, "s"),
                "Its memory": _beside(now.certify.gigabytes, then.certify.gigabytes, "GB"),
                "`verify`": _beside(now.verify.seconds, then.verify.seconds, "s"),
                "Certificate": _beside(now.size / 1e6, then.size / 1e6, "MB"),
                "Target": now.target + f", was {then.target}" * (now.target != then.target),
            }


def growth() -> Rows:
    """Time and memory by the size of the input. Draws growth.png in the current folder."""
    from matplotlib.figure import Figure

    figure = Figure((9, 3.4), layout="constrained")
    times, memories = figure.subplots(1, 2)
    with TemporaryDirectory() as folder:
        for name, family in FAMILIES.items():
            points = []
            for size in family.sizes:
                Path(folder, "big.txt").write_text(facet_list(family.build(size)))
                found = _measure(folder, CHECKOUT, family.options)
                counted = measured(folder, _command(CHECKOUT, "verify big.msgpack --json"))
                faces = sum(json.loads(counted.printed)["source_f_vector"])
                points.append((faces, found.certify.seconds, found.certify.gigabytes))
                yield {
                    "Family": name,
                    "Faces": faces,
                    "`certify`": f"{found.certify.seconds:.1f} s, {found.certify.gigabytes:.2f} GB",
                    "`verify`": f"{found.verify.seconds:.1f} s, {found.verify.gigabytes:.2f} GB",
                    "`verify --json`": f"{counted.seconds:.1f} s",
                    "Bytes a face": f"{found.size / faces:.2f}",
                }
            counts, seconds, gigabytes = zip(*points, strict=True)
            times.loglog(counts, seconds, "o-", label=name)
            memories.loglog(counts, gigabytes, "o-")
    for axes, unit, start in (times, "seconds", 0.5), (memories, "peak memory, GB", 0.03):
        axes.loglog([1e6, 1e7], [start, 13 * start], ":", color="grey", label="13 times for 10")
        axes.set(xlabel="faces", ylabel=f"rsht certify: {unit}")
    times.legend(frameon=False, fontsize="small")
    figure.savefig("growth.png", dpi=110)


def _beside(now: float, then: float, unit: str) -> str:
    return f"{now:.3g} {unit}, was {then:.3g} ({then / now:.1f}×)"


def _command(code: Path, arguments: str) -> list[str]:
    return ["env", f"PYTHONPATH={code}", sys.executable, "-m", "rsht", *arguments.split()]


def _measure(folder: str, code: Path, options: str) -> Measure:
    certified = measured(folder, _command(code, f"certify big.txt -o big.msgpack {options}"))
    verified = measured(folder, _command(code, "verify big.msgpack"))
    target = verified.printed.partition("target:   f = ")[2].partition("\n")[0]
    return Measure(certified, verified, os.path.getsize(Path(folder, "big.msgpack")), target)


@contextmanager
def _released() -> Iterator[Path]:
    """The first release out of this repository's history, compiled; or $RSHT_RELEASE."""
    if ready := os.environ.get("RSHT_RELEASE"):
        yield Path(ready)
        return
    with TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", RELEASE], cwd=CHECKOUT, capture_output=True)
        if archive.returncode:
            raise Unavailable(f"this checkout lacks commit {RELEASE}")
        subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
        build = [sys.executable, "setup.py", "--quiet", "build_ext", "--inplace"]
        subprocess.run(build, cwd=folder, check=True)
        yield Path(folder)
