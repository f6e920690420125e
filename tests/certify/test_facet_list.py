"""`python -m certify` with the sceptic's own files."""

import pytest

from certify.__main__ import main
from tests.certify.cases import LOOP
from tests.certify.examples import CIRCLE, pack, still


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(text, *options, content=None):
        (tmp_path / "cert").write_bytes(content or pack(labels=[-7, "b'", "c d"]))
        (tmp_path / "list").write_bytes(text.encode() if isinstance(text, str) else text)
        return main(["cert", *(options or ["--input", "list"])]), "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize(
    "text", ['-7 b\' "c d"', '\ufeff# a comment\r\n\r\n "c d"\t"b\'"  -7 \r\n-7 b\'\r\n']
)
def test_the_same_complex(run, text):
    code, said = run(text)
    assert (code, said.split("\n")[0]) == (0, "the certificate is valid; its input is 'list'")


@pytest.mark.parametrize(
    "text",
    ["-7 b'", '"-7" b\' "c d"', "-7 b' c d", '-7 b\' "c d"\n8', '-7 b\'\nb\' "c d"\n-7 "c d"'],
)
def test_another_complex(run, text):
    code, said = run(text)
    assert (code, "about another input" in said, "verdict" in said) == (1, True, False)


@pytest.mark.parametrize(
    "text",
    [
        "1,2",
        "[1 2]",
        "1 2 # c",
        "01",
        "1.0",
        "-0",
        "1 1",
        '"a"b',
        '"a',
        '"\\q"',
        "1\f2",
        b"\xff",
        "٣",
    ],
)
def test_anything_else_is_unreadable(run, text):
    code, said = run(b"1\n" + (text if isinstance(text, bytes) else text.encode()))
    assert (code, said.startswith("error: list: line 2: ")) == (2, True)


def test_no_facet_no_file_and_two_files(run):
    assert run("# nothing\n")[0] == run("", "--input", "")[0] == 2
    for end in "--input", "--target":
        with pytest.raises(SystemExit, match="2"):
            run("-7", end, "list", end, "list")


def test_the_target(run):
    code, said = run("-7", "--target", "list")
    assert (code, "simple-homotopy equivalent" in said) == (0, True)
    assert run("b'", "--target", "list")[0] == 1


def test_expectations(run):
    holed = pack(removed=[[3]])
    circle = pack(**still(CIRCLE, LOOP))
    for content, codes in (pack(), [0, 0]), (holed, [0, 3]), (circle, [3, 3]):
        found = [run("", "--expect", e, content=content)[0] for e in ("point", "contractible")]
        assert found == codes
