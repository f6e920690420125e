import pytest

from rsht import InputError
from rsht.report.histogram import histogram

pytest.importorskip("matplotlib")


@pytest.mark.parametrize("values", [[3], [1, 1, 2, 5], range(0, 100_000, 7)])
def test_a_histogram_shows_its_title_as_text_and_the_mean(tmp_path, values):
    histogram(values, tmp_path / "h.svg", title=r"$\nonsense$")
    picture = (tmp_path / "h.svg").read_text()
    assert r"$\nonsense$" in picture
    assert f"mean {sum(values) / len(values):,.2f}" in picture


@pytest.mark.parametrize(("values", "name"), [([], "h.png"), ([1], "h.txt")])
def test_nothing_is_written_on_a_fault(tmp_path, values, name):
    with pytest.raises(InputError, match=name):
        histogram(values, tmp_path / name, title="")
    assert not list(tmp_path.iterdir())
