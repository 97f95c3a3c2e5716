"""The `acs` controller: a planner for each junction, and what they tell each other."""

import math
from collections.abc import Collection
from typing import Any

from antlane.controllers.acs.advice import advise
from antlane.controllers.acs.holding.cutoffs import ENDING_S, CutOffs
from antlane.controllers.acs.holding.gates import Gates, Jams
from antlane.controllers.acs.holding.gridlock import GridlockGuard
from antlane.controllers.acs.neighbours import new_shared_plans
from antlane.controllers.acs.planner import Planner
from antlane.controllers.acs.settings import AcsNeeds
from antlane.controllers.estimation.fusion import Estimator
from antlane.inputs.setup import Setup
from antlane.traffic.observation import Commands, Observation

_SAMPLE_S = 600.0  # for which the predictions of one junction of a network are checked


class AcsController:
    """The signal controller that plans the order of departures at each junction (Yin et al. 2021)."""

    def __init__(self, setup: Setup[AcsNeeds]) -> None:
        self._estimator = Estimator(setup)
        acs, fleet = setup.settings.acs, setup.settings.fleet
        junctions = setup.junctions
        # Estimates and advice need every period. Otherwise the largest junction is a sample of predictions.
        largest = sorted(junctions, key=lambda name: len(junctions[name].approaches))[-1:]
        watches_all = fleet.connected < 1 or fleet.automated > 0 or len(junctions) == 1
        self.watched: Collection[str] = junctions if watches_all else largest
        self._periods_to_sample = math.inf if watches_all else round(_SAMPLE_S / setup.period_s)
        plans = new_shared_plans(len(junctions))
        signals = {name: n for n, name in enumerate(junctions)}
        self._planners = {
            name: Planner(junction, setup, signals, plans, name in self.watched)
            for name, junction in junctions.items()
        }
        self._jams = Jams(len(junctions))
        is_gating = acs.gating and fleet.connected == 1 and len(junctions) > 1
        self._gates = {name: Gates(own, signals, self._jams) for name, own in junctions.items() if is_gating}
        self._guard = GridlockGuard(junctions) if is_gating else None
        may_cut_off = acs.cut_off and fleet.connected == 1 and not setup.settings.signals.keep_order
        self._cut_offs = {
            name: cuts for name, own in junctions.items() if may_cut_off and (cuts := CutOffs(own))
        }

    def decide(self, observation: Observation) -> Commands:
        observation = self._estimator.complete(observation)
        now_s = observation.time_s
        self._periods_to_sample -= 1
        if self._periods_to_sample == 0:
            for name in self.watched:
                self._planners[name].is_watched = False
            self.watched = ()
        if self._gates:
            self._jams.add_up()
        # A cut-off keeps vehicles on the roads between signals. In a jam that can lock a ring of them.
        is_jammed = not self._jams.is_calm or self._jams.is_alert(now_s)
        commands = Commands(held_links=dict(self._guard.to_hold(observation)) if self._guard else {})
        for name, view in observation.junctions.items():
            planner = self._planners[name]
            commands.stages[name] = planner.decide(now_s, view)
            commands.costs[name] = planner.cost
            if planner.walks_on_demand:
                commands.closed_crossings[name] = planner.crossings_to_close(now_s, view)
            if self._gates and (held := self._gates[name].to_hold(now_s, view, planner.leaders)):
                commands.held_links[name] = held.union(commands.held_links.get(name, ()))
            if name in self._cut_offs and is_jammed:
                self._cut_offs[name].end()
            elif name in self._cut_offs:
                is_ending = planner.is_due(now_s + ENDING_S)
                if held := self._cut_offs[name].to_hold(view, planner.sightings, planner.leaders, is_ending):
                    commands.held_links[name] = held.union(commands.held_links.get(name, ()))
            if planner.can_rest(now_s):
                commands.resting.add(name)
            if planner.targets:
                commands.speeds.update(advise(now_s, view, planner.targets))
        return commands

    def predictions(self) -> dict[str, Any]:
        """Predicted and actual delays of vehicles, and the wait of all pedestrians as the model has it."""
        planners = self._planners.values()
        return {
            "vehicle_delays_s": [pair for planner in planners for pair in planner.forecasts.pairs_s],
            "pedestrian_wait_s": round(sum(planner.crowds.expected_wait_s for planner in planners), 1),
        }
