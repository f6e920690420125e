"""Compile the engine where a C compiler exists. Without one the same source runs interpreted."""

import os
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

hot_modules = [
    Extension(
        ".".join(types.with_suffix("").parts),
        [types.with_suffix(".py").as_posix()],
        extra_compile_args=["-O3", "-g0"] if os.name == "posix" else [],
    )
    for types in sorted(Path("rsht").rglob("*.pxd"))
]
extensions = cythonize(hot_modules, compiler_directives=DIRECTIVES, build_dir="build", quiet=True)
for extension in extensions:
    extension.optional = True

setup(
    packages=[*find_packages(include=["rsht*", "certify*"]), "rsht.corpus"],
    package_dir={"rsht.corpus": "corpus"},
    package_data={"": ["py.typed", "*.txt", "*.html", "*.css", "*.js"]},
    ext_modules=extensions,
    options={"build_ext": {"parallel": os.cpu_count()}},
)
