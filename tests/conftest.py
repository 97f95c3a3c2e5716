import pytest
from hypothesis import settings

from support import build_cross, random_traffic, write_config

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture
def cross(tmp_path):
    """A folder with the network of a plain four-leg junction."""
    build_cross(tmp_path / "scenario")
    return tmp_path / "scenario"


@pytest.fixture
def busy(cross):
    """Five minutes of random traffic on it."""
    return write_config(cross, random_traffic(300), end=300)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"
