"""How the kernels of the methods are compiled."""

import inspect
from collections.abc import Callable
from functools import cache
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
    """A function that Python calls, compiled once and kept on disk. Threads can run it side by side.

    numba checks a cached function against its own file only. The name carries a digest of all kernels
    of its package, so that a change to any of them is noticed.
    """
    function.__qualname__ += "_" + _digest(Path(inspect.getfile(function)).parent)
    return cast(F, njit(function, cache=True, nogil=True, error_model="numpy"))


@cache
def _digest(package: Path) -> str:
    sources = (path.read_bytes() for path in sorted(package.glob("*.py")))
    kernels = (text for text in sources if b"antlane.compiled" in text or b"np.dtype(" in text)
    return blake2b(b"".join(kernels), digest_size=4).hexdigest()
