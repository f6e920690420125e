"""What commit 21280a8 released still holds. It wrote the files here: never write them again."""

import json
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

import rsht
from rsht.cli import main
from tests.release import surface

HERE = Path(__file__).parent
RELEASED = json.loads((HERE / "surface.json").read_text())
CASES = [json.loads(line) for line in (HERE / "certificates.jsonl").read_text().splitlines()]
each_certificate = pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])


@each_certificate
def test_a_certificate_verifies_against_its_input(case, monkeypatch):
    monkeypatch.chdir(HERE / "files")
    result = CliRunner().invoke(main, shlex.split(case["checked_by"]), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    printed = json.loads(result.stdout)
    assert {key: printed[key] for key in case["printed"]} == case["printed"]


@each_certificate
def test_a_certificate_can_be_shown_and_continued(case, tmp_path):
    path = HERE / "files" / f"{case['name']}.msgpack"
    shown = CliRunner().invoke(main, ["show", str(path), "-o", str(tmp_path / "page.html")])
    assert shown.exit_code == 0, shown.output
    later = rsht.certify(path.read_bytes(), rounds=1, max_steps=10).as_dict()
    for key in "source_f_vector", "homology", "removed":
        assert later[key] == case["printed"][key]


def test_every_released_call_still_fits():
    names = surface.names()
    assert [name for name in RELEASED["names"] if name not in names] == []
    for name, released in RELEASED["names"].items():
        if released is not None:
            by_place = [p for p in released if p[1].startswith("POSITIONAL")]
            assert names[name][: len(by_place)] == by_place, name
            assert [p for p in released if p not in names[name]] == [], name
            added = [p for p in names[name] if p not in released and not p[1].startswith("VAR")]
            assert [p for p in added if p[2] == "required"] == [], name


def test_the_released_keywords_are_taken():
    disc = [[1, 2, 3]]
    search = {"seed": 1, "strategy": "paper", "rounds": 1, "max_steps": 1, "time_limit": 9.0}
    search |= {"jobs": 1, "minimize": "size", "max_faces": 7}
    assert rsht.certify(disc, **search).verdict == "contractible"
    assert rsht.stats(disc, **search).solved == 1
    reading = {"format": None, "name": None, "skip_lines": 0, "skip_columns": 0, "weld": False}
    reading |= {"rips": None, "rips_dimension": 3, "alpha": None, "max_faces": 49}
    dunce = HERE / "files" / "dunce.txt"
    assert rsht.read(dunce, **reading).f_vector == (8, 24, 17)
    assert len(list(rsht.read_all(dunce, **reading))) == 1


def test_every_released_option_and_choice_is_offered():
    options = surface.options()
    for command, flags in RELEASED["options"].items():
        for flag, choices in flags.items():
            assert set(choices) <= set(options[command][flag]), (command, flag)


def test_every_released_key_and_column_is_printed():
    outputs = surface.outputs()
    for line, keys in RELEASED["outputs"].items():
        if "--json" in line:
            assert set(keys) <= set(outputs[line]), line
        else:
            assert outputs[line][: len(keys)] == keys, line
