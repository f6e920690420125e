"""`certify`, `stats`, `info` and `equiv`, as a user types them."""

import csv
import io
import json
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from rsht.cli import COMMANDS, main


def rsht(line, code=0, stdin=None):
    result = CliRunner().invoke(main, shlex.split(line), input=stdin, catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result


def facts(line, code=0):
    return json.loads(rsht(f"{line} --json", code).stdout)


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "dunce", "torus", "moebius", "annulus", "octahedron":
        rsht(f"make {name} -o {name}.txt")
    Path("both.txt").write_text("disc=[[1,2,3]]\nloop#1=[[1,2],[2,3],[3,4],[1,4]]\n")


def test_certify_and_verify():
    said = rsht("certify dunce.txt -o c --expect point").stdout
    for part in "(8, 24, 17)", "f = (1)", "(Z)", "expansion", "contractible", "written to c":
        assert part in said
    assert facts("verify c --input dunce.txt --expect point")["verdict"] == "contractible"
    rsht("verify c --input torus.txt", 1)


def test_an_unmet_expectation_still_writes_the_certificate():
    found = facts("certify torus.txt -o c --expect point", 3)
    assert (found["target_f_vector"], found["certificate"]) == ([7, 21, 14], "c")
    rsht("verify c")


def test_a_failed_search_claims_nothing():
    stuck = facts("certify dunce.txt --max-steps 0")
    assert stuck["reason"] == "the target is simply connected, and has the homology of a point"
    assert (stuck["target_f_vector"], stuck["collapsible"]) == ([8, 24, 17], False)


def test_both_commands_say_that_a_facet_was_removed():
    assert "no deformation" in rsht("certify octahedron.txt --remove-facet -o c").stdout
    assert "no deformation" in rsht("verify c --input octahedron.txt").stdout


def test_stdin_and_named_expansions():
    result = rsht("certify - --expand '1,3,6,7' --json", stdin=Path("dunce.txt").read_text())
    assert json.loads(result.stdout)["expansions"] == 1
    assert "dunce.txt: expansion 1" in rsht("certify dunce.txt --expand '1 2'", 2).stderr


def test_going_on_from_a_certificate():
    rsht("certify dunce.txt --max-steps 0 -o first")
    rsht("certify first -o second --expect point")
    rsht("verify second --input dunce.txt --expect point")
    rsht("certify first -o second --remove-facet", 2)
    Path("cut").write_bytes(Path("second").read_bytes()[:-3])
    assert "cut: " in rsht("certify cut -o third", 1).stderr
    assert not Path("third").exists()


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("certify missing.txt", "missing.txt"),
        ("certify dunce.txt -o dunce.txt", "overwrite the input"),
        ("certify dunce.txt -o ./x/c", "folder does not exist"),
        ("certify dunce.txt -o .", "is a folder"),
        ("certify dunce.txt -o -", "give -o a file"),
        ("certify dunce.txt --rounds 0", "--rounds"),
        ("certify dunce.txt --time-limit nan", "time"),
        ("certify dunce.txt --max-faces 48", "dunce.txt: the complex has more than 48 faces"),
        ("info dunce.txt --max-faces 48", "dunce.txt: the complex has more than 48 faces"),
        ("stats dunce.txt --plot dunce.txt", "overwrite the input"),
        ("equiv dunce.txt torus.txt -o torus.txt", "overwrite the input"),
        ("certify both.txt", "--all"),
    ],
)
def test_bad_usage(line, cause):
    before = Path("dunce.txt").read_bytes()
    assert cause in rsht(line, 2).stderr
    assert Path("dunce.txt").read_bytes() == before


def test_info():
    found = facts("info torus.txt")
    assert (found["f_vector"], found["homology"]) == ([7, 21, 14], [[1, []], [2, []], [1, []]])
    assert "(Z, Z^2, Z)" in rsht("info torus.txt").stdout


def test_stats():
    found = facts("stats dunce.txt --strategy paper --rounds 50")
    assert (found["rounds"], found["solved"], found["expansions"]["min"]) == (50, 50, 1)
    assert found["expansions"]["max"] > found["expansions"]["mean"] > 1
    assert found["seconds"] > 0
    assert "of which 0 reached a point" in rsht("stats octahedron.txt").stdout


def test_stats_plots_its_histogram():
    pytest.importorskip("matplotlib")
    rsht("stats dunce.txt --strategy uniform --plot p.png")
    assert Path("p.png").read_bytes().startswith(b"\x89PNG")


def test_a_catalogue_gives_a_row_for_each_complex():
    def rows(line, code=0):
        return list(csv.DictReader(io.StringIO(rsht(line, code).stdout)))

    disc, loop = rows("certify both.txt --all -o out --expect point", 3)
    assert (disc["verdict"], loop["name"], loop["target_f_vector"]) == (
        "contractible",
        "loop#1",
        "3 3",
    )
    rsht(f"verify {loop['certificate']} --input both.txt --name 'loop#1'")
    assert [row["homology"] for row in rows("info both.txt --all")] == ["(Z)", "(Z, Z)"]
    assert [row["expansions_max"] for row in rows("stats both.txt --all --strategy paper")] == [
        "0",
        "1",
    ]
    assert len(facts("info both.txt --all")["complexes"]) == 2


def test_equiv():
    assert "verdict:  equivalent" in rsht("equiv moebius.txt annulus.txt -o c").stdout
    rsht("verify c --input moebius.txt --target annulus.txt")
    rsht("verify c --input annulus.txt --target moebius.txt", 1)
    assert facts("equiv torus.txt annulus.txt -o d", 3)["verdict"] == "not equivalent"
    Path("point.txt").write_text("1\n")
    assert (
        facts("equiv dunce.txt point.txt --rounds 1 --max-steps 0 -o d", 3)["verdict"]
        == "undecided"
    )
    assert not Path("d").exists()


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command):
    assert COMMANDS[command] in rsht("--help").stdout
    assert rsht(f"{command} --help").stdout.split("\n")[2].strip() == COMMANDS[command]
