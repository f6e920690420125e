"""Plots through matplotlib, which is the extra `plot`."""

import io
import os
from collections.abc import Iterable

from rsht.core.errors import InputError, optional_module
from rsht.core.files import StrPath, atomic_write
from rsht.core.text import printable

_MOST_BARS = 60


def check_plot(path: StrPath) -> str:
    """The picture format of the path. Call it before a long run, to fail early."""
    optional_module("matplotlib", "plot")
    format = os.path.splitext(path)[1][1:].lower()
    if format not in ("png", "svg", "pdf", "jpg", "jpeg", "eps"):
        raise InputError(f"{path}: a plot's name ends in .png, .svg, .pdf, .jpg or .eps")
    return format


def histogram(values: Iterable[int], path: StrPath, *, title: str) -> None:
    """How many rounds took each number of expansions."""
    format, counts = check_plot(path), list(values)
    if not counts:
        raise InputError(f"{path}: there are no rounds to plot")
    figure = optional_module("matplotlib.figure", "plot").Figure((7, 4), layout="constrained")
    axes = figure.subplots()
    # Each bar spans the same number of integers; otherwise some would stand out by rounding.
    low, high, mean = min(counts), max(counts), sum(counts) / len(counts)
    width = (high - low) // _MOST_BARS + 1
    edges = [low - 0.5 + width * i for i in range((high - low) // width + 2)]
    axes.hist(counts, bins=edges, color="#3b6fb6", edgecolor="white", linewidth=0.5)
    axes.axvline(mean, color="#c2410c", linestyle="--", label=f"mean {mean:,.2f}")
    axes.set_title(printable(title), parse_math=False)
    axes.set(xlabel="expansions", ylabel="rounds")
    axes.locator_params(integer=True, min_n_ticks=1)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    picture = io.BytesIO()
    figure.savefig(picture, format=format, dpi=150)
    with atomic_write(path) as stream:
        stream.write(picture.getvalue())
