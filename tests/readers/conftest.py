import pytest

from rsht import read
from rsht.core.errors import InputError


@pytest.fixture(scope="session")
def saved(tmp_path_factory):
    """Saves text or bytes under a name that tells nothing of the format."""
    folder = tmp_path_factory.mktemp("readers")

    def save(content, name="input"):
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return folder / name

    return save


@pytest.fixture(scope="session")
def parsed(saved):
    return lambda content, **options: read(saved(content), **options)


@pytest.fixture(scope="session")
def refusal(parsed):
    def message(content, **options):
        with pytest.raises(InputError) as caught:
            parsed(content, **options)
        return str(caught.value)

    return message
