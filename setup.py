"""Compile the engine where a C compiler exists. Without one the same source runs interpreted."""

import ast
import os
import runpy
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "infer_types": True,
    "boundscheck": False,
    "wraparound": False,
    "initializedcheck": False,
    "cdivision": True,
    "auto_pickle": False,
}

# Cython inlines across modules only what a .pxd defines, so these modules' .pxd files are written
# from their Python source.
INLINED = [
    "rsht/engine/records.py",
    "rsht/search/endings.py",
    "rsht/search/ingredients.py",
    "rsht/search/tuning.py",
]
HEADERS = Path("build", "headers")

# Cython's code for arrays is most of a module's compile time. Here it is compiled once for all.
SHARED = "rsht.core._cython"


def header(source: Path) -> str:
    """The module's integer constants as an enum, and its methods as inline C functions."""
    lines = ["cimport cython", "cdef enum:"]
    for name, value in runpy.run_path(str(source)).items():
        if name.isupper() and isinstance(value, int):
            lines.append(f"    {name} = {value}")
    for definition in classes(source):
        lines.append(f"cdef class {definition.name}:")
        for member in definition.body:
            if isinstance(member, ast.AnnAssign):
                lines.append(f"    cdef int[::1] {ast.unparse(member.target)}")
            elif isinstance(member, ast.FunctionDef):
                result = {"int": "int", "None": "void"}[ast.unparse(member.returns)]
                arguments = "".join(f", int {argument.arg}" for argument in member.args.args[1:])
                body = member.body[bool(ast.get_docstring(member)) :]
                lines += [
                    "    @cython.final",
                    f"    cdef inline {result} {member.name}(self{arguments}) noexcept nogil:",
                    *(f"        {line}" for line in ast.unparse(body).splitlines()),
                ]
    return "\n".join(lines) + "\n"


def classes(source: Path) -> list[ast.ClassDef]:
    return [node for node in ast.parse(source.read_bytes()).body if isinstance(node, ast.ClassDef)]


def write(path: Path, text: str) -> Path:
    """An unchanged file keeps its date, so that nothing is compiled again."""
    if not path.exists() or path.read_text() != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    return path


sources = {SHARED: Path("_cython.c")}
for types in sorted(Path("rsht").rglob("*.pxd")):
    sources[".".join(types.with_suffix("").parts)] = types.with_suffix(".py")
for source in map(Path, INLINED):
    write(HEADERS / source.with_suffix(".pxd"), header(source))
    # A class needs a module to hold its type, although the header has all of its methods.
    if shells := "".join(f"cdef class {node.name}:\n    pass\n" for node in classes(source)):
        name = ".".join(source.with_suffix("").parts)
        sources[name] = write(HEADERS / source.with_suffix(".pyx"), shells)

flags = ["-O3", "-g0"] if os.name == "posix" else []
extensions = cythonize(
    [
        Extension(name, [path.as_posix()], extra_compile_args=flags)
        for name, path in sources.items()
    ],
    compiler_directives=DIRECTIVES,
    include_path=[".", str(HEADERS)],
    shared_utility_qualified_name=SHARED,
    build_dir="build",
    quiet=True,
)
for extension in extensions:
    extension.optional = True

setup(
    packages=[*find_packages(include=["rsht*", "certify*"]), "rsht.corpus", "rsht.coq"],
    package_dir={"rsht.corpus": "corpus", "rsht.coq": "proofs/coq"},
    package_data={"": ["py.typed", "*.txt", "*.html", "*.css", "*.js", "*.v"]},
    ext_modules=extensions,
    options={"build_ext": {"parallel": os.cpu_count()}},
)
