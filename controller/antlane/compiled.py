"""How the kernels of the methods are compiled."""

import os
import re
import stat
import tempfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import config, njit
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

F = TypeVar("F", bound=Callable[..., Any])

_ROOT = Path(__file__).parent
# Unindented imports only: those in a function or under TYPE_CHECKING give compiled code no global to use.
_IMPORT = re.compile(r"\n(?:from|import) (antlane[\w.]*)(?: import (\([^)]*\)|.*))?")
_NEVER_COMPILED = frozenset({"inputs", "settings"})


def kernel(function: F) -> F:
    """Compile an inner function that allocates nothing.

    Only compiled code can call it. Without reference counting it runs several times faster.
    """
    return cast(F, njit(function, _nrt=False, forceinline=True, no_cpython_wrapper=True, error_model="numpy"))


def helper(function: F) -> F:
    """Compile a function that allocates, and that only compiled code calls."""
    return cast(F, njit(function, no_cpython_wrapper=True, error_model="numpy"))


def entry_point(function: F) -> F:
    """Compile a function that Python calls, once, and keep it on disk. Threads can run it side by side.

    numba checks a cached function against its own file only, although kernels, dtypes and constants of other
    files are compiled into it. So its name carries a digest of those files, and a change to any is noticed.
    """
    function.__qualname__ += "_" + source_digest(function.__module__)
    compiled = njit(function, nogil=True, error_model="numpy")
    try:
        compiled._cache = _QuickCache(function)
    except RuntimeError:  # neither the package nor the home folder can be written
        with suppress(OSError, RuntimeError):  # then each process compiles for itself
            config.CACHE_DIR = str(_temporary_cache())
            compiled._cache = _QuickCache(function)
    return cast(F, compiled)


def with_fixed_types(function: F) -> F:
    """An entry point for one caller, whose arguments keep the types and array layouts of its first call.

    numba finds the machine code for a call by inspecting each field of each named tuple. That takes longer
    than a small kernel, so here it is done once. Nothing checks the later calls.
    """
    compiled: Any = function
    code: Any = None

    def call(*arguments: Any) -> Any:
        nonlocal code
        if code is None:
            code = compiled.compile(tuple(map(compiled.typeof_pyval, arguments)))
        return code(*arguments)

    return function if config.DISABLE_JIT else cast(F, call)


class _QuickCache(FunctionCache):  # type: ignore[misc]
    """numba's cache on disk, which loads machine code without preparing the compiler.

    That preparation imports all that numba can compile, SciPy included, and takes most of a second. Cached
    code needs only numba's allocator, and the compiler prepares itself if it is needed after all.
    """

    def load_overload(self, signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(signature, context)


def _temporary_cache() -> Path:
    """A folder among the temporary files that only this user can write, as Python runs what a cache holds."""
    user = os.getuid() if hasattr(os, "getuid") else 0
    folder = Path(tempfile.gettempdir()) / f"antlane-kernels-{user}"
    folder.mkdir(mode=0o700, exist_ok=True)
    status = folder.lstat()
    if status.st_uid != user or not stat.S_ISDIR(status.st_mode) or status.st_mode & 0o022:
        raise PermissionError(f"{folder} is not this user's alone")
    return folder


@cache
def source_digest(module: str, root: Path = _ROOT) -> str:
    """A short hash of all source that can be compiled into a module. `root` is the package's folder."""
    sources = (_read(name, root) or b"" for name in sorted(source_modules(module, root)))
    return blake2b(b"\0".join(sources), digest_size=4).hexdigest()


def source_modules(module: str, root: Path = _ROOT) -> set[str]:
    """A module and the antlane modules that it imports, directly or through others, except for settings.

    Settings and users' inputs reach compiled code only as arguments, so a kernel must take no constant from
    a module named `settings` or from `inputs/`.
    """
    found: set[str] = set()
    pending = [module]
    while pending:
        name = pending.pop()
        if (
            name not in found
            and _NEVER_COMPILED.isdisjoint(name.split("."))
            and _read(name, root) is not None
        ):
            found.add(name)
            pending += _imports(name, root)
    return found


@cache
def _imports(module: str, root: Path) -> tuple[str, ...]:
    """The names that a module imports at its top level, any of which may be a module."""
    names = []
    for source, members in _IMPORT.findall("\n" + (_read(module, root) or b"").decode()):
        if _read(source, root) is None:  # a package, whose members are modules
            names += [f"{source}.{member}" for member in re.findall(r"\w+", members)]
        else:
            names.append(source)
    return tuple(names)


@cache
def _read(module: str, root: Path) -> bytes | None:
    """A module's source, or None if it is no plain module. An `__init__.py` holds nothing to compile."""
    try:
        return root.joinpath(*module.split(".")[1:-1], module.rpartition(".")[2] + ".py").read_bytes()
    except FileNotFoundError:
        return None
