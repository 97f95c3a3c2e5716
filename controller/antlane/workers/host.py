"""A worker as the host of an environment's episodes: it loads all that they need once, and forks each.

The episode's process then talks to the environment itself, over the worker's standard input and output.
"""

import gc
import os
import pickle
import select
import shutil
import signal
import sys
import threading
import traceback
from collections.abc import Mapping
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import NamedTuple

from antlane.bridge.process.simulation import LOG
from antlane.controllers.learned.agent import AgentController
from antlane.controllers.learned.task import Encoder, Packed, Task
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.runs.attempt import attempt
from antlane.runs.controls.agents import AgentControl
from antlane.runs.folders import write_json
from antlane.runs.job import SUMMARY, Job, RunOutcome, summarise
from antlane.runs.prepared import PreparedScenario
from antlane.traffic.observation import Observation

READY = b"The host is ready.\n"
_CONTROLLER = "environment"  # its name in an episode's summary

# A user's own functions stay in their process, where they can be debugged. They need the views.
Turn = Packed | Observation


class Series(NamedTuple):
    """What all episodes of an environment share."""

    prepared: PreparedScenario
    signals: tuple[str, ...]
    decision_s: float
    task: Task | None  # None if it has a function of the user's
    working_folder: Path
    scratch: Path = Path()  # a folder that the host may fill, and has to remove if it is orphaned


class Start(NamedTuple):
    """The order to start an episode."""

    seed: int
    folder: Path | None  # if it is to be measured and kept


class Finished(NamedTuple):
    """The last message of an episode."""

    last: Turn | None  # None if SUMO was gone before it
    outcome: RunOutcome


class Exited(NamedTuple):
    """The host's message that an episode's process is gone."""

    status: int


def serve(series: Series) -> None:
    """Fork an episode for each order, until the environment has gone."""
    from antlane.bridge.sensors import tracks, vehicles  # noqa: F401 (slow imports, which all forks need)

    tracks.load_kernels()
    sys.stdout.flush()
    orders = Connection(os.dup(0), writable=False)
    replies = Connection(os.dup(1), readable=False)
    os.dup2(2, 1)
    gc.freeze()
    with suppress(EOFError, OSError):
        os.write(replies.fileno(), READY)
        while True:
            if isinstance(order := orders.recv(), Start):  # and not the actions for an episode that has died
                if (pid := os.fork()) == 0:
                    os._exit(_Episode(series, orders, replies).run(order))
                replies.send(Exited(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])))
    shutil.rmtree(series.scratch, ignore_errors=True)


class _Episode:
    """One run, in its own process, whose controller sends each decision to the environment."""

    def __init__(self, series: Series, orders: Connection, replies: Connection) -> None:
        self._series = series
        self._orders = orders
        self._replies = replies
        self._stop = threading.Event()
        self._last: Turn | None = None
        prepared = series.prepared
        self._encoder = series.task and Encoder(
            series.task, prepared.inventory.junctions, prepared.settings.signals
        )

    def run(self, start: Start) -> int:
        """Make the run, and give the exit status."""
        try:
            threading.Thread(target=self._end_if_orphaned, daemon=True).start()
            outcome = self._attempt(start)
            self._replies.send(Finished(self._last, outcome))
        except BaseException:
            traceback.print_exc()
            return 1
        return 0

    def _attempt(self, start: Start) -> RunOutcome:
        series = self._series
        folder = start.folder or series.scratch / "episode"
        if start.folder is None:
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir(parents=True)
        log = os.open(folder / LOG, os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o666)
        os.dup2(log, 1)
        os.dup2(log, 2)
        prepared = series.prepared.with_controller(_CONTROLLER, [AgentControl(series.signals, self._build)])
        job = Job(prepared, _CONTROLLER, start.seed, folder, is_measured=start.folder is not None)
        if job.is_measured:
            write_json(folder / SUMMARY, summarise(job, RunOutcome("running")))
        outcome = attempt(job, self._stop, lambda now_s: None)
        if job.is_measured:
            write_json(folder / SUMMARY, summarise(job, outcome))
        return outcome

    def _build(self, setup: Setup[Settings]) -> AgentController:
        return AgentController(setup, self._series.decision_s, self._choose, self._conclude)

    def _choose(self, observation: Observation) -> Mapping[str, int]:
        self._replies.send_bytes(pickle.dumps(self._turn(observation), pickle.HIGHEST_PROTOCOL))
        stages: Mapping[str, int] | None = pickle.loads(self._orders.recv_bytes())
        if stages is None:
            self._stop.set()
        return stages or {}

    def _conclude(self, observation: Observation) -> None:
        self._last = self._turn(observation)

    def _turn(self, observation: Observation) -> Turn:
        if self._encoder:
            return self._encoder.pack(observation)
        views = observation.junctions.items()
        plain = {signal: view._replace(vehicles=list(view.vehicles)) for signal, view in views}
        return Observation(observation.time_s, plain)

    def _end_if_orphaned(self) -> None:
        """End the host, this process and any sumo-gui once the environment's end of the pipe has closed."""
        hang_up = select.poll()
        hang_up.register(self._orders.fileno(), select.POLLHUP)
        hang_up.poll()
        shutil.rmtree(self._series.scratch, ignore_errors=True)
        os.killpg(0, signal.SIGKILL)
