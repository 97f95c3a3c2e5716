"""Controls in which a Python controller asks for stages, and the safety layer shows them."""

import math
from collections.abc import Callable, Collection, Container, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from antlane.bridge.actuators.signals import SignalActuator, control_period_s
from antlane.bridge.process.backend import Backend
from antlane.bridge.process.simulation import Step
from antlane.bridge.read.inventory import SignalInventory
from antlane.bridge.recorders.decisions import DECISIONS, DecisionLog
from antlane.bridge.write.loops import loop_elements
from antlane.controllers.spec import (
    StageBuilder,
)
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.runs.controls.protocol import ActiveControl, Lever, Passive, RunContext, SumoInputs
from antlane.runs.controls.specified import (
    SpecifiedControl,
    check_microscopic,
    follow_timetables,
    never_taken_over,
)
from antlane.runs.prepared import PreparedScenario
from antlane.traffic.junction import Junction
from antlane.traffic.observation import Controller, Predictor

# A lap of minimum greens that takes more than this share of the limit on waiting is warned of.
_TIGHT_SHARE = 0.6
_MOST_NAMED = 3  # signals in such warnings
# The signals of one switch arrive one by one. They share a new controller, as a minimum green passes anyway.
_REBUILD_EVERY_S = 5.0


@dataclass(frozen=True)
class StageControl(SpecifiedControl[StageBuilder[Any]]):
    """A controller that sees each junction once a second, and asks for its stage."""

    advises: bool = False  # it gives speed advice of its own

    @property
    def levers(self) -> frozenset[Lever]:
        return frozenset({Lever.SIGNALS, Lever.SPEEDS} if self.advises else {Lever.SIGNALS})

    def check(self, prepared: PreparedScenario) -> Iterable[str]:
        return check_stages(prepared)

    def adaptive_signals(self, prepared: PreparedScenario) -> Collection[str]:
        return prepared.inventory.junctions

    def sumo_inputs(self, prepared: PreparedScenario) -> SumoInputs:
        return loop_inputs(prepared)

    def preload(self) -> None:
        from antlane.bridge.sensors.tracks import start_numba

        super().preload()
        start_numba()

    def start(self, run: RunContext) -> ActiveControl:
        settings = run.prepared.settings
        junctions = run.prepared.inventory.junctions
        if not junctions:
            return Passive()
        setup = Setup(junctions, settings, run.seed, control_period_s(run.scenario.step_s))

        def build(junctions: Mapping[str, Junction]) -> Controller:
            return self.spec.load()(
                Setup(junctions, settings.select(self.spec.needs), run.seed, setup.period_s)
            )

        return _ActiveStages(run.prepared, setup, build, open_decision_log(run))


def check_stages(prepared: PreparedScenario) -> list[str]:
    """Refuse a scenario in which no stages can be asked for, and otherwise give the warnings."""
    check_microscopic(prepared.scenario)
    return [*prepared.signal_warnings(), *_tight_limits(prepared.inventory, prepared.settings)]


def loop_inputs(prepared: PreparedScenario) -> SumoInputs:
    """The induction loops that antlane adds for the controlled signals."""
    junctions = prepared.inventory.junctions.values()
    loops = list(loop_elements(loop for junction in junctions for loop in junction.loops))
    return SumoInputs(generated={"loops.add.xml": loops} if loops else {})


def open_decision_log(run: RunContext) -> DecisionLog | None:
    """The run's decision log, if the settings ask for one."""
    settings = run.prepared.settings.log
    if not settings.decisions or not run.folder:
        return None
    stream = run.open_files.enter_context((run.folder / DECISIONS).open("w", encoding="utf-8"))
    return DecisionLog(stream, settings)


class _ActiveStages(ActiveControl):
    """Where a timetable changes a signal's program, its stages change, and the controller is built anew."""

    def __init__(
        self,
        prepared: PreparedScenario,
        setup: Setup[Settings],
        build: Callable[[Mapping[str, Junction]], Controller],
        log: DecisionLog | None,
    ) -> None:
        self._prepared = prepared
        self._setup = setup
        self._build = build
        self._controller = build(setup.junctions)
        self._changed: dict[str, Junction] = {}  # signals that wait for the new controller
        self._built_s = -math.inf
        self._log = log

    def connect(self, backend: Backend) -> Step:
        self._actuator = SignalActuator(backend, self._setup, self._controller, self._log)
        self._follower = follow_timetables(backend, self._prepared, self)
        return self._step if self._prepared.inventory.timetables else self._actuator.step

    def release(self, signal: str) -> None:
        self._changed.pop(signal, None)
        self._actuator.release(signal)

    def entry_state(self, junction: Junction, stage: int) -> str:
        return junction.stages[stage].state

    def resume(self, junction: Junction, stage: int) -> None:
        self._changed[junction.id] = junction

    def _step(self, now_s: float) -> None:
        self._follower.step(now_s)
        if self._changed and now_s >= self._built_s + _REBUILD_EVERY_S:
            self._setup = replace(self._setup, junctions={**self._setup.junctions, **self._changed})
            self._controller = self._build(self._setup.junctions)
            self._actuator.resume(self._changed, self._controller)
            self._changed = {}
            self._built_s = now_s
        self._actuator.step(now_s)

    def advised(self) -> Container[str]:
        return self._actuator.advisor.advised

    def warnings(self) -> list[str]:
        return never_taken_over(self._actuator.uncontrolled)

    def trace(self) -> dict[str, Any]:
        controller = self._controller
        return {"predictions": controller.predictions()} if isinstance(controller, Predictor) else {}


def _tight_limits(inventory: SignalInventory, settings: Settings) -> list[str]:
    """Warn of signals at which the user's limit on waiting is tight, or cannot be met.

    The limit on waiting bounds the cycle, and a cycle that is mostly changes carries little.
    """
    limits = settings.signals
    laps_s = {
        name: junction.shortest_lap_s(limits.min_green_s) for name, junction in inventory.junctions.items()
    }
    tight = [name for name, lap_s in laps_s.items() if lap_s > _TIGHT_SHARE * limits.max_wait_s]
    warnings = []
    for name in () if limits.fit_wait else sorted(tight, key=laps_s.__getitem__, reverse=True):
        limit_s = limits.wait_limit_s(inventory.junctions[name])
        outcome = (
            f"That cannot be met, so this signal's limit is {limit_s:.0f} s."
            if limit_s > limits.max_wait_s
            else "In heavy traffic a higher limit can give much less delay."
        )
        warnings.append(
            f"Signal '{name}' needs {laps_s[name]:.0f} s to show each stage once, and signals.max_wait_s is "
            f"{limits.max_wait_s:g}. {outcome}"
        )
    if len(warnings) > _MOST_NAMED:
        more = len(warnings) - _MOST_NAMED
        warnings[_MOST_NAMED:] = [f"So it is at {more} more. `antlane inspect` shows each signal's limit."]
    return warnings
