"""Start and end worker processes. This imports little, so that one can start before anything else."""

import gc
import os
import signal
import subprocess
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Self

IN_WORKER = "ANTLANE_WORKER"
# A run needs no parallel linear algebra, and idle BLAS threads slow its start.
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
# SUMO allocates many small objects. Larger caches and pages save about 5% of a run; only glibc reads this.
_FAST_MALLOC = {"GLIBC_TUNABLES": "glibc.malloc.tcache_count=2048:glibc.malloc.hugetlb=1"}
_RESTARTED = "ANTLANE_RESTARTED"  # has the id of the process that `restart_for_forking` has started anew


class _Fork:
    """A worker that is forked from this process, so that the libraries of both are imported only once.

    It has as much of `Popen` as a worker needs.
    """

    def __init__(self, needs: Sequence[str]) -> None:
        from antlane.workers.worker import main

        their_input, own_input = os.pipe()
        own_output, their_output = os.pipe()
        gc.freeze()  # a search for cycles would write to every shared page, and so copy it
        self.pid = os.fork()
        if self.pid == 0:
            try:
                os.setpgid(0, 0)
                os.dup2(their_input, 0)
                os.dup2(their_output, 1)
                for end in (their_input, own_input, own_output, their_output):
                    os.close(end)
                os.environ[IN_WORKER] = "1"
                signal.signal(signal.SIGTERM, signal.SIG_DFL)
                main(needs)
                os._exit(0)
            except Exception:
                traceback.print_exc()
            finally:
                os._exit(1)
        with suppress(OSError):  # here too, as the parent may kill the group before the worker has run
            os.setpgid(self.pid, self.pid)
        os.close(their_input)
        os.close(their_output)
        self.stdin = os.fdopen(own_input, "wb")
        self.stdout = os.fdopen(own_output, "rb")
        self.returncode: int | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stdout.close()
        try:
            self.stdin.close()
        finally:
            self.wait()

    def wait(self) -> int:
        """Wait for the worker's end, and give its exit status."""
        if self.returncode is None:
            self.returncode = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        return self.returncode


Worker = subprocess.Popen[bytes] | _Fork


def restart_for_forking() -> None:
    """Start this program anew in a worker's environment, so that its `early_worker` can be a fork.

    That saves half a second of imports. Call this before any of them. It acts only on Linux.
    """
    if sys.platform == "linux" and sys.stdin and sys.stdout and sys.stderr and not _is_restarted():
        environment = _environment() | {_RESTARTED: str(os.getpid())}
        with suppress(OSError):
            os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], environment)


def start_worker(working_folder: Path | None = None, needs: Sequence[str] = ()) -> Worker:
    """Start a worker process, which loads what it `needs` and then waits for its job."""
    # In a process group of its own the worker does not get the terminal's Ctrl-C, and can finish its files.
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "antlane.workers.worker", *needs],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=_environment() | {IN_WORKER: "1"},
        cwd=working_folder,
        process_group=None if sys.platform == "win32" else 0,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


@contextmanager
def early_worker(controller: str, uses_libsumo: bool) -> Iterator[Worker]:
    """Start a worker that loads its libraries while the command reads the scenario.

    The worker ends with the `with` block.
    """
    needs = ["libsumo", controller] if uses_libsumo else [controller]
    worker = _Fork(needs) if _is_restarted() else start_worker(needs=needs)
    with suppress(BrokenPipeError), worker:
        try:
            yield worker
        finally:
            kill_worker(worker)


def kill_worker(worker: Worker) -> None:
    """Kill a worker, with any SUMO that it has started."""
    with suppress(ProcessLookupError, PermissionError):
        if sys.platform == "win32":
            worker.kill()
        elif worker.returncode is None:  # until it is reaped, its id cannot belong to another group
            os.killpg(worker.pid, signal.SIGKILL)


def cores() -> int:
    """The number of processor cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _environment() -> dict[str, str]:
    return _FAST_MALLOC | dict(os.environ) | _ONE_THREAD


def _is_restarted() -> bool:
    return os.environ.get(_RESTARTED) == str(os.getpid())
