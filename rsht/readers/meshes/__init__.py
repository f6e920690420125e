"""Meshes, whose cells are cut into simplices."""
