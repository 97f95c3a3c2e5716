"""The `acs` controller: a planner for each junction, and what they tell each other."""

from collections.abc import Collection, Iterator
from typing import Any

from antlane.controllers.acs.advice import advise
from antlane.controllers.acs.departures import free_arrival
from antlane.controllers.acs.planner import Planner
from antlane.controllers.estimation.fusion import Estimator
from antlane.inputs.setup import Setup
from antlane.traffic.observation import Commands, JunctionView, Observation, Vehicle

# About the speed at which a queued vehicle crosses a stop line.
_RELEASE_SPEED = 4.0


class AcsController:
    def __init__(self, setup: Setup) -> None:
        self._estimator = Estimator(setup)
        fleet, junctions = setup.settings.fleet, setup.junctions
        # Estimates and advice need every period. Otherwise the largest junction is a sample of predictions.
        largest = sorted(junctions, key=lambda name: len(junctions[name].approaches))[-1:]
        self.watched: Collection[str] = junctions if fleet.connected < 1 or fleet.automated > 0 else largest
        self._planners = {name: Planner(j, setup, name in self.watched) for name, j in junctions.items()}

    def decide(self, observation: Observation) -> Commands:
        observation = self._estimator.complete(observation)
        now_s = observation.time_s
        commands = Commands()
        for name, view in observation.junctions.items():
            commands.stages[name] = self._planners[name].decide(
                now_s, view, self._expected(now_s, name, view)
            )
            commands.costs[name] = self._planners[name].cost
            if self._planners[name].can_rest(now_s):
                commands.resting.add(name)
            if targets := self._planners[name].targets:
                commands.speeds.update(advise(now_s, view, targets))
        return commands

    def predictions(self) -> dict[str, Any]:
        """Predicted and actual delays of vehicles, and the wait of all pedestrians as the model has it."""
        planners = self._planners.values()
        return {
            "vehicle_delays_s": [pair for planner in planners for pair in planner.forecasts.pairs_s],
            "pedestrian_wait_s": round(sum(planner.crowds.expected_wait_s for planner in planners), 1),
        }

    def _expected(self, now_s: float, name: str, view: JunctionView) -> Iterator[tuple[Vehicle, float]]:
        """The vehicles to plan for, each with the earliest arrival that other junctions allow it.

        One behind another junction's signal comes when that junction's plan lets it go. If there is no
        plan for it, it counts only while that signal is open.
        """
        for vehicle in view.vehicles:
            upstream = vehicle.upstream
            if upstream is None or upstream.junction == name:
                yield vehicle, 0.0
                continue
            neighbour = self._planners.get(upstream.junction)
            released_s = neighbour.line_s.get(vehicle.id) if neighbour else None
            if released_s is not None and (upstream.is_open or released_s > now_s):
                between_m, speed = (
                    vehicle.distance_m - upstream.distance_m,
                    max(vehicle.speed, _RELEASE_SPEED),
                )
                travel_s, _ = free_arrival(between_m, speed, vehicle.free_speed, vehicle.type.accel)
                yield vehicle, released_s - now_s + travel_s
            elif upstream.is_open:
                yield vehicle, 0.0
