"""The process of one run.

It reads a pickled job from standard input, and writes progress and its outcome as JSON lines. When
standard input ends, because the parent closed it or died, the run stops and keeps what it has.
Given an environment's `Series` instead, it becomes the host of its episodes.
"""

import gc
import json
import os
import pickle
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from typing import Any

from filelock import FileLock

from antlane.bridge.process.backend import load_libsumo
from antlane.bridge.process.simulation import LOG, Step
from antlane.runs.attempt import attempt
from antlane.runs.job import LOCK, Job
from antlane.runs.registry import preload
from antlane.workers.host import Series, serve

_REPORT_EVERY_S = 0.5


def main(needs: Sequence[str]) -> None:
    """Read one job from standard input, run it, and send its progress and outcome to the parent."""
    # A step makes thousands of tuples and no cycles, so searching the heap for cycles can wait.
    gc.set_threshold(50_000)
    with suppress(ImportError):  # the run meets it again, and says what is missing
        _load(needs)
    try:
        job: Job | Series = pickle.load(sys.stdin.buffer)
    except (EOFError, pickle.UnpicklingError):  # the command has ended before it had a job
        return
    if isinstance(job, Series):
        serve(job)
        return
    channel = os.dup(1)
    log = os.open(job.folder / LOG, os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o666)
    os.dup2(log, 1)
    os.dup2(log, 2)
    gc.freeze()
    stop = threading.Event()
    threading.Thread(target=_stop_at_end_of_input, args=(stop,), daemon=True).start()

    def send(**message: Any) -> None:
        with suppress(BrokenPipeError):
            os.write(channel, json.dumps(message).encode() + b"\n")

    with FileLock(job.folder / LOCK):  # a command that resumes waits for a worker that has lost its parent
        outcome = attempt(job, stop, _throttled(lambda now_s: send(time_s=now_s)))
        sys.stdout.flush()  # what a user's controller printed
    send(outcome=asdict(outcome))


def _load(needs: Sequence[str]) -> None:
    """Import what the job will need. Each word is `libsumo` or a controller's name."""
    for name in needs:
        if name == "libsumo":
            load_libsumo()
        else:
            preload(name)


def _stop_at_end_of_input(stop: threading.Event) -> None:
    while os.read(0, 4096):
        pass
    stop.set()


def _throttled(step: Step) -> Step:
    due_s = 0.0

    def throttled(now_s: float) -> None:
        nonlocal due_s
        if time.monotonic() >= due_s:
            due_s = time.monotonic() + _REPORT_EVERY_S
            step(now_s)

    return throttled


if __name__ == "__main__":
    main(sys.argv[1:])
