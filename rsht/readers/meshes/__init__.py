"""Meshes, whose cells are cut into simplices."""

FORMATS = {
    **dict.fromkeys(["off", "obj", "tetgen"], "text_meshes"),
    **{format: format for format in ("ply", "mfem", "stl", "gmsh", "medit")},
    **dict.fromkeys(["vtk", "vtu", "vtp"], "vtk"),
}
