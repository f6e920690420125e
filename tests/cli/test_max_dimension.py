"""--max-dimension in `rsht verify` and in the checker alone."""

import pytest

from certify.__main__ import main


@pytest.fixture(params=["rsht", "certify"])
def verify(request, run, capsys):
    def verify(line, code):
        if request.param == "rsht":
            return run(f"verify {line}", code).output
        assert main(line.split()) == code
        return "".join(capsys.readouterr())

    return verify


def test_both_sides_of_the_bound(run, verify):
    run("certify dunce --max-dimension 3 --expect point -o c")
    assert "within dimension 3 and reaches a point" in verify("c --max-dimension 3", 0)
    refusal = verify("c --max-dimension 2", 3)
    assert "the greatest is 3" in refusal
    assert "within" not in refusal


def test_a_derivation_does_not_pass_for_a_deformation(run, verify):
    run("certify dunce --max-steps 0 --rounds 1 -o c")
    verify("c --expect contractible", 0)
    assert "its target is not a point" in verify("c --max-dimension 3", 0)
    verify("c --max-dimension 3 --expect contractible", 3)
    run("certify dunce --max-dimension 2 --rounds 1 --expect contractible", 3)
