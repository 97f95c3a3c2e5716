"""The route control loop: observe the roads, ask the router, check its routes, apply them."""

import math
from collections import Counter
from collections.abc import Container, Sequence
from functools import lru_cache

from antlane.bridge.actuators.rerouting import stop_own_rerouting
from antlane.bridge.process.backend import Backend
from antlane.bridge.sensors.detectors import LoopCounter
from antlane.bridge.sensors.fleet import Equipment, equipment
from antlane.bridge.sensors.probes import ProbeReader
from antlane.inputs.settings import Settings
from antlane.inputs.setup import RouteSetup
from antlane.traffic.guidance import Probe, RoadCount, RoadObservation, Router
from antlane.traffic.roads import Closure, Route
from antlane.traffic.signal import TICK_S

_SAMPLE_S = 7.0  # between two samples of the speeds. It divides no usual cycle of a signal.


class RouteActuator:
    """The route control loop, which observes the roads, asks a router, and checks and applies its routes."""

    def __init__(
        self,
        backend: Backend,
        setup: RouteSetup[Settings],
        router: Router,
        closures: Sequence[Closure] = (),
        bound: Container[str] = (),
    ) -> None:
        """Set up the sensors. The router learns of a closure only while it holds."""
        self._closures = closures
        self._backend = backend
        self._api = backend.api
        self._setup = setup
        self._router = router
        self._probes = ProbeReader(self._api, setup.graph, setup.settings.fleet, setup.seed, bound)
        self._due_s: float | None = None
        self._sample_due_s = -math.inf
        self._changed = 0
        self._refusals: Counter[str] = Counter()
        self._first_refused: dict[str, str] = {}
        self._shown = dict.fromkeys(sorted({turn.signal for turn in setup.graph.turns} - {""}), "")
        self._states: dict[str, list[tuple[float, str]]] = {signal: [] for signal in self._shown}

        @lru_cache(maxsize=4096)
        def is_connected(vehicle: str) -> bool:
            return equipment(vehicle, setup.seed, setup.settings.fleet) is not Equipment.CONVENTIONAL

        self._loops = {
            road: LoopCounter(self._api, names, is_connected) for road, names in setup.loops.items()
        }

    def step(self, now_s: float) -> None:
        """Read the sensors, and apply the router's routes when due. Call this before each simulation step."""
        for counter in self._loops.values():
            counter.poll()
        state_of = self._api.trafficlight.getRedYellowGreenState
        for signal, shown in self._shown.items():
            if (state := state_of(signal)) != shown:
                self._shown[signal] = state
                self._states[signal].append((now_s, state))
        for probe in self._probes.departed():
            if probe.is_guided:
                stop_own_rerouting(self._api, probe.id)
            self._apply(now_s, probe, self._router.route_on_departure(now_s, probe))
        if now_s >= self._sample_due_s - TICK_S:
            self._sample_due_s = now_s + _SAMPLE_S
            self._probes.sample(_SAMPLE_S)
        if self._due_s is None:
            self._due_s = now_s
        if now_s >= self._due_s - TICK_S:
            self._due_s += self._setup.period_s
            observation = self._observe(now_s)
            routes = self._router.guide(observation)
            for probe in observation.probes if routes else ():
                self._apply(now_s, probe, routes.get(probe.id))

    def warnings(self) -> list[str]:
        """The router's warnings, and those about refused routes or guidance that changed nothing."""
        warnings = [
            f"New routes that were refused because {reason}: {count}, "
            f"first that of {self._first_refused[reason]}. "
            "Those vehicles kept their routes."
            for reason, count in self._refusals.items()
        ]
        if not self._changed and not self._refusals:
            warnings.append(
                "No vehicle had a better route to take, so the run is the same as without guidance."
            )
        return [*self._router.warnings, *warnings]

    def _observe(self, now_s: float) -> RoadObservation:
        lane = self._api.lane
        roads = self._setup.graph.roads
        states, self._states = self._states, {signal: [] for signal in self._shown}
        closed = self._closed(now_s)
        return RoadObservation(
            now_s,
            self._probes.running(),
            self._probes.waiting(),
            {road: RoadCount(*counter.read()) for road, counter in self._loops.items()},
            [
                0
                if index in closed
                else sum(road.main_class not in lane.getDisallowed(name) for name in road.lanes)
                for index, road in enumerate(roads)
            ],
            [max(map(lane.getMaxSpeed, road.lanes)) for road in roads],
            states,
            self._probes.driven(),
        )

    def _apply(self, now_s: float, probe: Probe, route: Route | None) -> None:
        if route is None or route == probe.route:
            return
        graph = self._setup.graph
        api = self._api.vehicle
        reason = self._fault(now_s, probe, route)
        detail = ""
        if not reason:
            try:
                api.setRoute(probe.id, graph.names(route[probe.step :]))
                if api.isRouteValid(probe.id):
                    self._changed += 1
                    self._probes.note_route(probe.id, route)
                    return
                api.setRoute(probe.id, graph.names(probe.route[probe.step :]))
            except self._backend.refusals as error:
                detail = f" ({' '.join(str(error).split()).rstrip('.')})"
            reason = "SUMO cannot drive them"
        self._refusals[reason] += 1
        self._first_refused.setdefault(reason, f"vehicle '{probe.id}' at {now_s:g} s{detail}")

    def _closed(self, now_s: float) -> set[int]:
        """The roads that are closed to everyone."""
        return {closure.road for closure in self._closures if closure.holds(now_s) and closure.is_for_all}

    def _is_barred(self, now_s: float, probe: Probe, route: Route) -> bool:
        """Whether a new route takes a road that is closed to this vehicle.

        Where chance decides whom a rerouter turns away, a vehicle may keep the road, but is not sent onto it.
        """
        ahead = route[probe.fixed + 1 :]
        for closure in self._closures:
            if closure.holds(now_s) and closure.road in ahead:
                # SUMO adds "@" and the vehicle's id to a type that was changed for one vehicle.
                own_type = self._api.vehicle.getTypeID(probe.id).removesuffix(f"@{probe.id}")
                is_meant = not closure.types or own_type in closure.types
                if is_meant and (closure.is_certain or closure.road not in probe.route[probe.fixed + 1 :]):
                    return True
        return False

    def _fault(self, now_s: float, probe: Probe, route: Route) -> str:
        if not probe.is_guided:
            return "the vehicle follows no guidance"
        if not route or route[-1] != probe.route[-1]:
            return "they end at another destination"
        if route[: probe.fixed + 1] != probe.route[: probe.fixed + 1]:
            return "they came too late for a turn"
        if len(set(route)) < len(route):
            return "they loop"
        if self._is_barred(now_s, probe, route):
            return "they take a closed road"
        return ""
