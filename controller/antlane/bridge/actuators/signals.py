"""The control loop's step: observe, ask the controller, check its commands, apply them."""

import math
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache

from antlane.bridge.actuators.advice import Advisor
from antlane.bridge.process.backend import Backend
from antlane.bridge.recorders.decisions import DecisionLog
from antlane.bridge.sensors.detectors import LoopReader
from antlane.bridge.sensors.fleet import Equipment, equipment
from antlane.bridge.sensors.inside import InsideSensors
from antlane.bridge.sensors.pedestrians import CrossingSensors
from antlane.errors import RunError
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.safety.machine import SignalMachine
from antlane.safety.preemption import preempting_stage
from antlane.safety.waiting import WaitLimits
from antlane.traffic.junction import Junction
from antlane.traffic.observation import Controller, JunctionView, Observation, Vehicle
from antlane.traffic.signal import TICK_S


def control_period_s(step_s: float) -> float:
    """The whole number of simulation steps that is nearest to a second."""
    return step_s * max(1, round(1 / step_s))


class SignalActuator:
    """The signal control loop, which asks a controller for stages and shows them by the safety rules."""

    def __init__(
        self, backend: Backend, setup: Setup[Settings], controller: Controller, log: DecisionLog | None = None
    ) -> None:
        from antlane.bridge.sensors.vehicles import VehicleReader  # numba is slow to import

        junctions = setup.junctions
        settings = setup.settings
        self._api = backend.api
        self._show = backend.api.trafficlight.setRedYellowGreenState
        self._junctions = junctions
        self._controller = controller
        self._log = log
        self._limits = settings.signals
        self._period_s = setup.period_s
        self._decided_s = -math.inf
        self._vehicles = VehicleReader(backend, setup)
        self._machines: dict[str, SignalMachine] = {}
        self._unsteady: dict[str, SignalMachine] = {}  # the only ones that have to be advanced
        self.advisor = Advisor(self._api, self._period_s)
        self._crossings = {
            name: CrossingSensors(self._api, junction, settings.pedestrians.connected)
            for name, junction in junctions.items()
        }

        @lru_cache(maxsize=4096)
        def is_connected(vehicle: str) -> bool:
            return equipment(vehicle, setup.seed, settings.fleet) is not Equipment.CONVENTIONAL

        self._loops = {
            name: {loop.id: LoopReader(self._api, loop, is_connected) for loop in junction.loops}
            for name, junction in junctions.items()
        }
        # Loops and buttons report events, which must not be missed.
        self._watched = {
            name
            for name, junction in junctions.items()
            if junction.loops or any(link.crossings for link in junction.links)
        }
        self._wakes_s = dict.fromkeys(junctions, -math.inf)  # until when each one rests, unless it is watched
        self._closing: set[str] = set()  # junctions at which the controller has closed crossings
        self._all_loops = [reader for readers in self._loops.values() for reader in readers.values()]
        self._sees_all = settings.fleet.connected == 1
        self._wait_limits = {name: self._new_wait_limits(junction) for name, junction in junctions.items()}
        self._released: set[str] = set()

    @property
    def uncontrolled(self) -> set[str]:
        """The signals that have not been taken over yet."""
        return self._junctions.keys() - self._machines.keys() - self._released

    def release(self, signal: str) -> None:
        """Leave a signal to a timetable, until `resume`."""
        self._machines.pop(signal, None)
        self._unsteady.pop(signal, None)
        self._released.add(signal)

    def resume(self, junctions: Mapping[str, Junction], controller: Controller) -> None:
        """Take these signals over again under their new programs, with a controller that knows those."""
        self._junctions = {**self._junctions, **junctions}
        self._wait_limits |= {name: self._new_wait_limits(junction) for name, junction in junctions.items()}
        self._released -= junctions.keys()
        self._controller = controller

    def step(self, now_s: float) -> None:
        """Read the sensors, ask the controller when due, and advance the signals.

        Call this before each simulation step.
        """
        self._vehicles.poll(now_s)
        for reader in self._all_loops:
            reader.poll()
        if len(self._machines) < len(self._junctions):
            self._take_over(now_s)
        if now_s >= self._decided_s + self._period_s - TICK_S:
            self._decided_s = now_s
            self._decide(now_s)
        for name, machine in list(self._unsteady.items()):
            if machine.advance(now_s):
                self._show(name, machine.state)
            if machine.is_steady:
                del self._unsteady[name]

    def _new_wait_limits(self, junction: Junction) -> WaitLimits:
        return WaitLimits(junction, self._limits, self._period_s, self._sees_all)

    def _take_over(self, now_s: float) -> None:
        """Take control of the signals that are ready for it.

        A signal runs its own program until that shows a stage, so no change is cut short.
        """
        for name, junction in self._junctions.items():
            if name not in self._machines and name not in self._released:
                state = self._api.trafficlight.getRedYellowGreenState(name)
                states = [stage.state for stage in junction.stages]
                if state in states:
                    inside = InsideSensors(self._api, junction)
                    self._machines[name] = SignalMachine(
                        junction,
                        self._limits,
                        states.index(state),
                        now_s,
                        self._crossings[name].is_occupied,
                        inside.is_blocked,
                        inside.is_crossed,
                    )
                    self._show(name, state)

    def _close_crossings(self, now_s: float, name: str, view: JunctionView, wanted: Collection[int]) -> None:
        self._closing.add(name)
        machine = self._machines[name]
        if machine.stage == view.stage:
            closed = self._wait_limits[name].permit_closing(now_s, view, wanted)
        else:  # a change has just started, and the wish was for the old stage
            closed = set()
        if machine.close_crossings(now_s, closed):
            self._show(name, machine.state)

    def _hold_links(self, now_s: float, name: str, view: JunctionView, wanted: Collection[int]) -> None:
        machine = self._unsteady[name] = self._machines[name]
        if machine.hold_links(now_s, self._wait_limits[name].permit_holding(now_s, view, wanted)):
            self._show(name, machine.state)

    def _observe(self, now_s: float, name: str, vehicles: Sequence[Vehicle]) -> JunctionView:
        machine = self._machines[name]
        buttons, crowds = self._crossings[name].read(now_s, machine.state)
        readers = self._loops[name]
        loops = {loop: reader.read(now_s) for loop, reader in readers.items()} if readers else {}
        calls: dict[int, float] = {}  # these follow from the rest of the view
        view = JunctionView(
            machine.stage, machine.green_s(now_s), machine.can_change(now_s), vehicles, buttons,
            machine.state, loops, crowds, calls, machine.locked(now_s), machine.is_clearing(), machine.held,
        )  # fmt: skip
        calls.update(self._wait_limits[name].watch(now_s, view))
        return view

    def _rest_s(self, now_s: float, name: str, view: JunctionView, is_offered: bool) -> float:
        """The time until a junction that has just been observed has to be observed again."""
        return 3 * self._period_s if is_offered and self._wait_limits[name].can_rest(now_s, view) else 0.0

    def _decide(self, now_s: float) -> None:
        watched = self._watched.union(self._controller.watched)
        late_s = now_s + TICK_S
        wanted = [
            name
            for name, machine in self._machines.items()
            if name in watched or (self._wakes_s[name] <= late_s and machine.can_change(now_s))
        ]
        vehicles = self._vehicles.read(now_s, wanted)
        views = {name: self._observe(now_s, name, seen) for name, seen in vehicles.items()}
        commands = self._controller.decide(Observation(now_s, views))
        self.advisor.apply(commands.speeds, views)
        may_preempt = self._limits.preempt and self._vehicles.emergencies
        permitted = {}
        for name, view in views.items():
            stage = commands.stages.get(name, view.stage)
            if not 0 <= stage < len(self._junctions[name].stages):
                raise RunError(f"The controller asked signal '{name}' for stage {stage}, which it lacks.")
            urgent = preempting_stage(self._junctions[name], view) if may_preempt else None
            wish = stage if urgent is None else urgent
            permitted[name] = self._wait_limits[name].permit(now_s, view, wish, urgent is not None)
            if permitted[name] != view.stage:
                spare_s = self._wait_limits[name].spare_s(now_s, view.stage, permitted[name])
                machine = self._unsteady[name] = self._machines[name]
                machine.request(now_s, permitted[name], spare_s)
            if view.held or name in commands.held_links:
                self._hold_links(
                    now_s, name, view, commands.held_links.get(name, ()) if urgent is None else ()
                )
            if name in commands.closed_crossings or name in self._closing:
                self._close_crossings(now_s, name, view, commands.closed_crossings.get(name, ()))
            self._wakes_s[name] = now_s + self._rest_s(now_s, name, view, name in commands.resting)
        if self._log:
            self._log.write(now_s, views, commands, permitted)
