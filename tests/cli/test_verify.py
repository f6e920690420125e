import io
import json

import pytest
from click.testing import CliRunner

import rsht
from certify import Invalid
from rsht.cli import main
from tests.certify.cases import LOOP, MUST_PASS, PLANE
from tests.certify.examples import CIRCLE, pack, still


@pytest.fixture
def verify(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"triangle": "c a b\n", "circle": "a b\nb c\na c\n", "point": "a\n"}.items():
        (tmp_path / name).write_text(text)

    def run(content, *options):
        (tmp_path / "cert").write_bytes(content)
        return CliRunner().invoke(main, ["verify", "cert", *options], catch_exceptions=False)

    return run


def test_a_valid_certificate(verify):
    result = verify(pack(), "--input", "triangle", "--expect", "point")
    assert result.exit_code == 0
    assert result.stdout.startswith("the certificate is valid; its input is triangle\n")
    assert result.stdout.endswith("verdict:  contractible: the target is a point\n")


def test_from_stdin():
    result = CliRunner().invoke(main, ["verify", "-", "--json", "--replay", "bulk"], input=pack())
    assert (result.exit_code, json.loads(result.stdout)["steps"]) == (0, 3)


def test_a_rejection_names_file_step_faces_and_rule(verify):
    result = verify(pack(steps=[[0, 0, 1]]))
    assert (result.exit_code, result.stdout) == (1, "")
    assert result.stderr == (
        "error: cert: step 1, the collapse of ['b'] with ['a', 'b']: "
        "['b'] is not free: it also lies in ['b', 'c']\n"
    )


@pytest.mark.parametrize(
    ("content", "options", "code", "valid"),
    [
        (pack(), [], 0, True),
        (pack()[:-1], [], 1, False),
        (pack()[:-1], ["--expect", "point"], 1, False),
        (pack(), ["--input", "circle"], 1, False),
        (pack(), ["--input", "missing"], 2, None),
        (pack(), ["--max-faces", "6"], 2, None),
        (pack(), ["--max-faces", "7", "--input", "triangle"], 0, True),
        (pack(meta={}), ["--max-meta", "2"], 2, None),
        (pack(**PLANE), ["--max-work", "2"], 2, None),
        (pack(**PLANE), ["--expect", "point"], 3, True),
        (pack(steps=[], target=[[0, 1, 2]]), ["--expect", "point"], 3, True),
    ],
    ids=range(11),
)
def test_exit_codes_and_one_json_object(verify, content, options, code, valid):
    result = verify(content, "--json", *options)
    assert (result.exit_code, json.loads(result.stdout)["valid"]) == (code, valid)
    assert verify(content, *options).exit_code == code


@pytest.mark.parametrize("option", ["--target", "--input"])
def test_both_ends(verify, option):
    result = verify(pack(), "--input", "triangle", option, "point")
    assert "its input is triangle; its target is point" in result.stdout
    assert verify(pack(), "--input", "triangle", option, "circle").exit_code == 1
    assert verify(pack(), "--input", "point", option, "triangle").exit_code == 1
    assert verify(pack(), "--input", "triangle", option, "circle", option, "point").exit_code == 2


def test_removed_facets_belong_to_the_input_and_are_stated(verify):
    hollow = pack(**still(CIRCLE, LOOP, labels=list("abc")), removed=[[0, 1, 2]])
    assert "about the input minus 1 facet" in verify(hollow, "--input", "triangle").stdout
    assert verify(hollow, "--input", "circle").exit_code == 1


def test_the_cross_check_can_be_turned_off(verify):
    assert "computed for the target only" in verify(pack(), "--no-cross-check").stdout


def test_labels_stay_text(verify):
    result = verify(pack(labels=["\x1b[2J", "b\nverdict: yes", "c"], steps=[]))
    assert "\x1b" not in result.stderr
    assert result.stderr.count("\n") == 1


def test_from_python(tmp_path):
    content = MUST_PASS["target on an added vertex"]
    (tmp_path / "cert").write_bytes(content)
    triangle = rsht.Complex([["a", "b", "c"]])
    for certificate in (content, io.BytesIO(content), tmp_path / "cert", str(tmp_path / "cert")):
        report = rsht.verify(certificate, input=triangle, target=[["new5"]])
        result = rsht.Result(certificate=content, report=report, expansions=0)
        assert result.source == triangle
        assert result.target.facets == (("new5",),)
    with pytest.raises(Invalid, match="another input"):
        rsht.verify(content, input=[["a", "b"]])
