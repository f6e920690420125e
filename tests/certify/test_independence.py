"""certify/ imports nothing of rsht, on any path through it."""

import ast
import sys
from pathlib import Path

import certify


def imported(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield "." if node.level else node.module.partition(".")[0]
        elif isinstance(node, ast.Name) and node.id in ("__import__", "exec", "eval"):
            yield node.id


def test_the_checker_imports_three_libraries_and_nothing_else():
    names = {
        name for path in Path(certify.__file__).parent.rglob("*.py") for name in imported(path)
    }
    assert names - sys.stdlib_module_names == {"certify", "msgpack", "numpy", "sympy"}
    assert "importlib" not in names
