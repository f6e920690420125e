"""The reference files give the complexes that the release 21280a8 read, label for label.

released_readings.json holds that release's digest of each file that it read. Never rewrite it.
"""

import json
from hashlib import sha256
from pathlib import Path

import pytest

from rsht import InputError, read_all

RELEASED = json.loads(Path(__file__).with_name("released_readings.json").read_text("utf-8"))


def digest(path):
    found = [("" if name == str(path) else name, K.facets) for name, K in read_all(path)]
    return sha256(json.dumps(found).encode()).hexdigest()[:16]


@pytest.mark.parametrize("name", RELEASED)
def test_the_same_complexes(data, name):
    try:
        assert digest(data / name) == RELEASED[name]
    except InputError as error:
        if "pip install" not in str(error):
            raise
        pytest.skip(str(error))
