"""How the kernels of this package are compiled."""

from collections.abc import Callable
from hashlib import blake2b
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import njit

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """A function that allocates nothing. Without reference counting it runs several times faster."""
    return cast(F, njit(function, _nrt=False, forceinline=True, no_cpython_wrapper=True, error_model="numpy"))


def helper(function: F) -> F:
    """A function that allocates, and that only compiled code calls."""
    return cast(F, njit(function, no_cpython_wrapper=True, error_model="numpy"))


def entry_point(function: F) -> F:
    """A function that Python calls, compiled once and kept on disk.

    numba checks a cached function against its own file only. The name carries a digest of the whole
    package, so that a change to any kernel is noticed.
    """
    sources = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    function.__qualname__ += "_" + blake2b(sources, digest_size=4).hexdigest()
    return cast(F, njit(function, cache=True, error_model="numpy"))
