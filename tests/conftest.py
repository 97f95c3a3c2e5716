import os
import signal
from contextlib import suppress

import pytest
from hypothesis import settings

from support import build_cross, processes_of, random_traffic, write_config

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")
# Started in the background by a shell, the tests would pass an ignored Ctrl-C on to their commands.
signal.signal(signal.SIGINT, signal.default_int_handler)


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
    """Also the marker of a test's processes, which must not outlive a test that fails."""
    yield tmp_path / "out"
    for pid in processes_of(tmp_path / "out"):
        with suppress(ProcessLookupError):
            os.kill(pid, signal.SIGKILL)
