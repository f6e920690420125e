"""Our engine beside the authors' extension, polymake's collapses, and itself interpreted."""

import json
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import rsht
from benchmarks.experiments.sampling import library
from benchmarks.experiments.tables import Rows
from rsht.constructions import barycentric_subdivision, bing_house, corpus, simplex
from rsht.writers import facet_list, polymake

INTERPRETED = (
    "from benchmarks.interpreted import ignore_compiled_modules as ignore; ignore();"
    "from rsht.cli import main; main()"
)


def rounds() -> Rows:
    """A round of paper, beside the authors' extension and our interpreted mode."""
    for name, K in [
        ("Abalone", corpus("abalone")),
        ("BH(3)", bing_house(3)),
        ("`knot`", library("knot")),
    ]:
        theirs = _polymake("rsht", K, 20)
        ours = rsht.stats(K, strategy="paper", jobs=1, time_limit=3)
        seconds = ours.seconds / ours.rounds
        slow = _interpreted(K)
        yield {
            "Complex": name,
            "Ours, ms": f"{1e3 * seconds:.3g}",
            "µs an expansion": f"{1e6 * seconds / (ours.expansions['mean'] or 1):.2f}",
            "Interpreted, ms": f"{1e3 * slow['seconds'] / slow['rounds']:.3g}",
            "Extension, ms": f"{1e3 * theirs[1] / theirs[0]:,.0f}" if theirs else "absent",
            "Its rounds": int(theirs[0]) if theirs else "",
            "Ratio": int(round(theirs[1] / theirs[0] / seconds, -2)) if theirs else "",
        }


def collapsing() -> Rows:
    """Collapses alone, beside polymake's random_discrete_morse."""
    for name, K in [
        ("12-simplex", simplex(12)),
        ("Subdivided 5-simplex", barycentric_subdivision(simplex(5))),
        ("`rudin`", library("rudin")),
    ]:
        theirs = _polymake("morse", K, 3)
        ours = rsht.stats(K, strategy="paper", max_steps=0, jobs=1, time_limit=2)
        seconds = ours.seconds / ours.rounds
        yield {
            "Complex": name,
            "Faces": sum(K.f_vector),
            "Ours, ms": f"{1e3 * seconds:.3g}",
            "polymake, ms": f"{1e3 * theirs[1] / theirs[0]:.3g}" if theirs else "absent",
            "Ratio": round(theirs[1] / theirs[0] / seconds) if theirs else "",
        }


def _polymake(what: str, K: rsht.Complex, seconds: int) -> list[float]:
    if not shutil.which("polymake"):
        return []
    with TemporaryDirectory() as folder:
        file = Path(folder, "complex.json")
        file.write_text(polymake(K))
        script = str(Path(__file__).with_suffix(".pl"))
        command = ["polymake", "--script", script, what, str(file), str(seconds)]
        printed = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    return [float(word) for word in printed.split()]


def _interpreted(K: rsht.Complex) -> Any:
    arguments = ["stats", "-", "--strategy", "paper", "--time-limit", "3", "--json"]
    command = [sys.executable, "-c", INTERPRETED, *arguments]
    done = subprocess.run(command, input=facet_list(K), capture_output=True, text=True, check=True)
    return json.loads(done.stdout)
