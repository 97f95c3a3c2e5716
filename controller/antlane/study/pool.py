"""Run jobs side by side, each in a fresh process, and leave no process behind."""

import json
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from typing import Protocol

from antlane.study.folders import write_json
from antlane.study.job import SUMMARY, Job, Outcome, summarise

# A run needs no parallel linear algebra, and idle BLAS threads slow its start.
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
# SUMO allocates many small objects. Larger caches and pages save about 5% of a run; only glibc reads this.
_FAST_MALLOC = {"GLIBC_TUNABLES": "glibc.malloc.tcache_count=2048:glibc.malloc.hugetlb=1"}


class Watcher(Protocol):
    def progress(self, job: Job, time_s: float) -> None: ...

    def finished(self, job: Job) -> None: ...


class Pool:
    """Ctrl-C stops the runs in good order and starts no more. A second one kills them."""

    def __init__(self, watcher: Watcher) -> None:
        self.is_interrupted = False
        self._watcher = watcher
        self._lock = threading.Lock()
        self._running: set[subprocess.Popen[bytes]] = set()
        self._is_stopping = False

    def run(self, jobs: Sequence[Job], parallel: int) -> list[Outcome | None]:
        """An outcome for each job, and None for those that were never started."""
        with ThreadPoolExecutor(parallel) as executor:
            futures: list[Future[Outcome | None]] = []
            while True:
                try:
                    for job in jobs[len(futures) :]:
                        futures.append(executor.submit(self._run, job))
                    while wait(futures, timeout=0.5).not_done:  # a wait without end hides Ctrl-C on Windows
                        pass
                    return [future.result() for future in futures]
                except KeyboardInterrupt:
                    self._stop(kill=self.is_interrupted)
                    self.is_interrupted = True

    def _run(self, job: Job) -> Outcome | None:
        with self._lock:
            if self._is_stopping:
                return None
            job.folder.mkdir(parents=True, exist_ok=True)
            write_json(job.folder / SUMMARY, summarise(job, Outcome("running")))
            process = _start(job)
            self._running.add(process)
        with process:
            outcome = self._listen(job, process)
            _kill(process)  # with a SUMO that outlived it
        with self._lock:
            self._running.remove(process)
        if outcome is None:
            outcome = Outcome("failed", error=f"The run's process died (exit status {process.returncode}).")
        write_json(job.folder / SUMMARY, summarise(job, outcome))
        self._watcher.finished(job)
        if outcome.is_bad_input:  # every other run would meet the same fault
            self._stop(kill=False)
        return outcome

    def _listen(self, job: Job, process: subprocess.Popen[bytes]) -> Outcome | None:
        for line in process.stdout or ():
            if not line.startswith(b"{"):
                continue  # a library's greeting, from before the worker took over its output
            message = json.loads(line)
            if "outcome" in message:
                return Outcome(**message["outcome"])
            self._watcher.progress(job, message["time_s"])
        return None

    def _stop(self, kill: bool) -> None:
        with self._lock:
            self._is_stopping = True
            for process in self._running:
                if kill:
                    _kill(process)
                elif process.stdin:
                    with suppress(OSError):
                        process.stdin.close()


def _start(job: Job) -> subprocess.Popen[bytes]:
    # In a process group of its own the worker does not get the terminal's Ctrl-C, and can finish its files.
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", "antlane.study.worker"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=_FAST_MALLOC | dict(os.environ) | _ONE_THREAD,
        process_group=0,
    )
    if process.stdin:
        with suppress(BrokenPipeError):
            pickle.dump(job, process.stdin)
            process.stdin.flush()
    return process


def _kill(process: subprocess.Popen[bytes]) -> None:
    with suppress(ProcessLookupError, PermissionError):
        if sys.platform == "win32":
            process.kill()
        elif process.returncode is None:  # until it is reaped, its id cannot belong to another group
            os.killpg(process.pid, signal.SIGKILL)
