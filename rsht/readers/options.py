"""The options of reading."""

from dataclasses import dataclass

from rsht.core.options import FaceLimit, check_ranges, option

FORMATS = {
    **dict.fromkeys(["facets", "gudhi", "perseus"], "tables.lines"),
    **{format: f"source_text.{format}" for format in ("brackets", "polymake", "dionysus")},
    **dict.fromkeys(["off", "obj", "tetgen"], "meshes.text_meshes"),
    **{format: f"meshes.{format}" for format in ("ply", "mfem", "stl", "gmsh", "medit")},
    **dict.fromkeys(["vtk", "vtu", "vtp"], "meshes.vtk"),
    "points": "points.clouds",
}
"""The module of each format, imported only when a file needs it."""


@dataclass(frozen=True, kw_only=True)
class ReadOptions(FaceLimit):
    format: str | None = option(
        None,
        f"Read the input as one of {', '.join(FORMATS)}.  [default: by content]",
        choices=tuple(FORMATS),
        metavar="FORMAT",
    )
    name: str | None = option(None, "Pick this complex from a catalogue.", metavar="NAME")
    skip_lines: int = option(0, "Skip the input's first N lines.", kind=int, least=0)
    skip_columns: int = option(0, "Skip the first N columns of each line.", kind=int, least=0)
    weld: bool = option(
        False, "Join a mesh's vertices where they coincide, as is done for STL.", kind=bool
    )
    rips: float | None = option(
        None,
        "The Rips complex of a point cloud, with edges up to LENGTH.",
        kind=float,
        least=0,
        metavar="LENGTH",
    )
    rips_dimension: int = option(
        3, "Cut the Rips complex off above dimension D.", kind=int, least=0, metavar="D"
    )
    alpha: float | None = option(
        None,
        "The alpha complex of a point cloud, for balls of RADIUS.",
        kind=float,
        least=0,
        metavar="RADIUS",
    )

    def __post_init__(self) -> None:
        check_ranges(self)
