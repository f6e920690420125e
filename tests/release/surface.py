"""The public surface of the installed rsht as plain data. `python -m tests.release.surface`."""

import dataclasses
import inspect
import json
import re
import subprocess
import sys
from contextlib import chdir
from importlib import import_module
from tempfile import TemporaryDirectory

from click.testing import CliRunner

from rsht.cli import main

MODULES = ["rsht", "rsht.constructions", "rsht.testing", "rsht.writers", "certify"]
DISC, LOOP = "1 2 3\n", "1 2\n2 3\n1 3\n"
CATALOGUE = "disc=[[1,2,3]]\nloop=[[1,2],[2,3],[1,3]]\n"
JSON_COMMANDS = [
    "certify disc -o cert",
    "certify both --all",
    "verify cert",
    "verify disc",
    "equiv disc disc",
    "equiv disc loop",
    "stats disc",
    "stats both --all",
    "info disc",
    "info both --all",
]


def parameters(function):
    """Each parameter's name, kind and default."""
    return [
        [p.name, p.kind.name, "required" if p.default is p.empty else _shown(p.default)]
        for p in inspect.signature(function).parameters.values()
    ]


def _shown(default):
    return type(default).__name__ if dataclasses.is_dataclass(default) else repr(default)


def names():
    found = {}
    for module in map(import_module, MODULES):
        for name in module.__all__:
            value, path = getattr(module, name), f"{module.__name__}.{name}"
            is_error = inspect.isclass(value) and issubclass(value, Exception)
            found[path] = None if is_error else parameters(value)
            if inspect.isclass(value) and not is_error:
                for member in {*dir(value), *getattr(value, "__annotations__", ())}:
                    if not member.startswith("_"):
                        method = getattr(value, member, None)
                        is_method = inspect.isfunction(method)
                        found[f"{path}.{member}"] = parameters(method) if is_method else None
    return dict(sorted(found.items()))


def options():
    """Each command's flags, with the values that they offer."""
    found = {}
    for name in main.list_commands(None):
        found[name] = {
            flag: list(getattr(p.type, "choices", ()))
            for p in main.get_command(None, name).params
            for flag in (*p.opts, *p.secondary_opts)
            if flag.startswith("-")
        }
    usage = subprocess.check_output([sys.executable, "-m", "certify", "--help"], text=True)
    found["python -m certify"] = {flag: [] for flag in sorted(re.findall(r"--[\w-]+", usage))}
    return found


def outputs():
    """The keys of each command's JSON, and the columns of its CSV."""
    runner, found = CliRunner(), {}
    with TemporaryDirectory() as folder, chdir(folder):
        for name, text in {"disc": DISC, "loop": LOOP, "both": CATALOGUE}.items():
            with open(name, "w") as file:
                file.write(text)
        for line in JSON_COMMANDS:
            printed = json.loads(runner.invoke(main, [*line.split(), "--json"]).stdout)
            found[f"{line} --json"] = sorted(set(_keys(printed)))
            if "--all" in line:
                found[line] = runner.invoke(main, line.split()).stdout.split()[0].split(",")
    return found


def _keys(value, prefix=""):
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, prefix)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield prefix + key
            yield from _keys(item, f"{prefix}{key}.")


if __name__ == "__main__":
    parts = {"names": names(), "options": options(), "outputs": outputs()}
    blocks = (
        f' "{part}": {{\n'
        + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in entries.items())
        + "\n }"
        for part, entries in parts.items()
    )
    print("{\n" + ",\n".join(blocks) + "\n}")
