"""docs/point-clouds.md does what it says."""

import re
import shlex
from pathlib import Path

import pytest

from tests.report.certificates import rsht

PAGE = Path(__file__).parents[2] / "docs" / "point-clouds.md"


def test_the_page_runs_and_prints_what_it_shows(tmp_path, monkeypatch):
    pytest.importorskip("gudhi")
    monkeypatch.chdir(tmp_path)
    printed = ""
    for kind, block in re.findall(r"(?s)```(python|console)\n(.*?)```", PAGE.read_text("utf-8")):
        if kind == "python":
            exec(block, {})
        for command, shown in re.findall(r"(?m)^\$ rsht (.*)\n((?:[^$].*\n)*)", block):
            result = rsht(*shlex.split(command))
            assert result.exit_code == 0
            assert set(shown.splitlines()) - {"..."} <= set(result.output.splitlines())
            printed += result.stdout
    assert "f = (7, 21, 14)" in printed
    assert "f = (3, 3)" in printed
