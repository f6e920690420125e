"""Which complex a command is about."""

import json
import re
from pathlib import Path

import pytest

from rsht.cli import main
from tests.certify.examples import pack


@pytest.fixture(autouse=True)
def files(run):
    Path("f").write_text("a=[[1,2,3]]\nb=[[1,2],[2,3],[1,3]]\nc=[[7,8]]\n")
    Path("titled").write_text("3\n0 1\n1 2\n0 2\n")
    Path("meta").write_bytes(pack(meta={"x": "y" * 2**18}))
    run("certify f --name a -o cert")


def test_each_side_has_its_own_options(run):
    run("equiv f f --name a --name b", 3)
    run("equiv f f --name b")
    run("equiv f f --name a --target-name b", 3)
    run("equiv f titled --source-name b --target-skip-lines 1")
    run("equiv f f --name a --name c -o ac")
    for options in "--name a --name c", "--input-name a --target-name c":
        assert (
            "simple-homotopy equivalent" in run(f"verify ac --input f --target f {options}").stdout
        )
    run("verify ac --input f --target f --name c --name a", 1)
    run("verify ac --target f --name c")
    assert run("make wedge f f --name a --name c").stdout == "1 2 3\n1 4\n"


@pytest.mark.parametrize(
    "line",
    [
        *(
            f"{command} f --name a --name b"
            for command in ("certify", "info", "stats", "make cone")
        ),
        *(
            f"{command} cert {options}"
            for command in ("verify", "show", "export")
            for options in (
                "--input ''",
                "--name a",
                "--input f --name ''",
                "--input f --name b --name a",
                "--input f --input f --input f --name a",
            )
        ),
        "show cert --input titled --input f --name a",
        "export cert --input titled --input f --name a",
        "verify cert --input f --name a --target-name b",
        "equiv f f --name a --name b --name c",
        "equiv f f --name a --source-name a --source-name b",
        "certify cert --name a",
        "make dunce --name a",
        "info dunce --name a",
    ],
)
def test_no_input_or_name_is_passed_over(run, line):
    assert run(line, 2).stdout == ""


def test_a_corpus_name_serves_where_no_file_has_it(run):
    assert "from the corpus" in run("certify dunce -o c").stderr
    for line in "verify c --input dunce", "show c --input dunce", "export c --input Dunce":
        run(line)
    for line in "info klein-bottle", "info rp2 --all", "stats dunce", "equiv moebius annulus":
        run(line)
    Path("dunce").write_text("1 2\n")
    assert json.loads(run("info dunce --json").stdout)["f_vector"] == [2, 1]


def test_a_verdict_about_less_than_the_input_says_so(run):
    said = run("certify octahedron --remove-facet -o c --expect point").stdout
    assert "verdict:  the input minus 1 facet is contractible" in said
    for command in "certify octahedron --remove-facet", "verify c --input octahedron":
        assert "minus 1 facet" in run(f"{command} --expect contractible", 3).stderr
    run("verify c --input octahedron --expect point")
    assert re.search("<title>.*input minus 1 facet.*</title>", run("show c -o -").stdout)
    run("verify cert --expect contractible")
    run("certify dunce --expect contractible")
    run("certify torus --expect contractible", 3)


@pytest.mark.parametrize(
    "line", ["certify meta", "equiv f f", "verify cert --input f", "export cert --input titled"]
)
def test_advice_names_options_of_the_command_itself(run, line):
    advised = set(re.findall(r"--[a-z-]+", run(line, 2).stderr))
    command = main.get_command(None, line.split()[0])
    offered = {flag for p in command.params if p.name != "written_as" for flag in p.opts}
    assert advised and advised <= offered


def test_the_advice_works(run):
    run("certify meta --max-meta 300000")
