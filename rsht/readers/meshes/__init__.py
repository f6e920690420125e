"""Meshes, whose cells are cut into simplices."""

FORMATS = {
    **dict.fromkeys(["off", "obj", "mfem", "tetgen"], "text_meshes"),
    **dict.fromkeys(["stl", "gmsh", "medit", "vtk", "vtu"], "by_meshio"),
    "ply": "ply",
}
