import signal

import pytest


@pytest.fixture(scope="session")
def vtk():
    """VTK's classes by name, without the many modules that `import vtk` loads."""
    names = "CommonCore CommonDataModel FiltersCore FiltersSources IOGeometry IOLegacy IOPLY IOXML"
    modules = [pytest.importorskip(f"vtkmodules.vtk{name}") for name in names.split()]
    return type(
        "vtk", (), {k[3:]: v for m in modules for k, v in vars(m).items() if k[:3] == "vtk"}
    )


@pytest.fixture
def gmsh():
    try:
        gmsh = pytest.importorskip("gmsh")
    except OSError as error:
        pytest.skip(f"Gmsh lacks a system library: {error}")
    gmsh.initialize(readConfigFiles=False, interruptible=False)
    gmsh.option.setNumber("General.Terminal", 0)
    yield gmsh
    gmsh.finalize()
    signal.signal(signal.SIGPIPE, signal.SIG_IGN)  # As Python had it, before Gmsh started.
