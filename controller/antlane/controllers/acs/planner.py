"""Plan one junction's departures when something happens there, and follow the plan in between."""

import math
from collections.abc import Iterable

import numpy as np

from antlane.controllers.acs.arrivals import ArrivalRates
from antlane.controllers.acs.departures import Candidate, DepartureBuilder
from antlane.controllers.acs.stalls import StallWatch
from antlane.inputs.setup import Setup
from antlane.sequencing.colony import solve_ants
from antlane.sequencing.exact import solve_exact
from antlane.sequencing.greedy import CHANGE, solve_greedy
from antlane.sequencing.problem import Colony, Plan, Problem
from antlane.sequencing.rules import junction_rules
from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView, Vehicle
from antlane.traffic.signal import TICK_S

_EXACT_VEHICLES = 20  # the paper's limit for enumeration
_STALE_S = 3.0  # drivers drift from any prediction, so a plan this old is made again


class Planner:
    def __init__(self, junction: Junction, setup: Setup) -> None:
        limits, acs = setup.settings.signals, setup.settings.acs
        self._setup = setup
        self._colony = Colony(acs.ants, acs.iterations, acs.alpha, acs.beta, acs.rho, acs.exploit)
        self._rules = junction_rules(
            junction, limits.min_green_s, limits.max_green_s, limits.keep_order, setup.period_s
        )
        best = self._rules.rights.max(axis=0)
        # By stage: the links that another stage would serve better.
        self._wanting = [set(np.flatnonzero(rights < best).tolist()) for rights in self._rules.rights]
        self._builder = DepartureBuilder(junction, 1 - acs.omega)
        self._stalls = StallWatch(junction)
        self._rates = ArrivalRates(junction, 1 - acs.omega)
        self._situation: object = None
        self._planned_s = -math.inf
        self._changes: list[tuple[int, float]] = []  # the plan: a stage, and when to ask for it
        self.line_s: dict[str, float] = {}  # by vehicle: when the plan lets it cross the line

    def decide(self, now_s: float, view: JunctionView, expected: Iterable[tuple[Vehicle, float]]) -> int:
        """The stage to ask for. `expected` is read only if a new plan is made."""
        self._rates.watch(view)
        self._stalls.watch(view, self._setup.period_s)
        if self._changes and self._changes[0][0] == view.stage:
            del self._changes[0]
        if not view.can_change:
            return view.stage
        wanting = self._wanting[view.stage]
        if not view.buttons and not any(vehicle.link in wanting for vehicle in view.vehicles):
            self._changes, self.line_s = [], {}
            return view.stage
        # The paper's events all change this: a vehicle enters, stops or leaves, or a button is pressed.
        situation = (view.stage, {(v.id, not v.standing_s) for v in view.vehicles}, set(view.buttons))
        is_stale = now_s >= self._planned_s + _STALE_S or self._is_due(now_s + self._setup.period_s)
        if situation != self._situation or is_stale:
            self._situation = situation
            self._plan(now_s, view, expected)
        return self._changes[0][0] if self._is_due(now_s) else view.stage

    def _is_due(self, time_s: float) -> bool:
        return bool(self._changes) and self._changes[0][1] <= time_s + TICK_S

    def _plan(self, now_s: float, view: JunctionView, expected: Iterable[tuple[Vehicle, float]]) -> None:
        acs, held, gaps = self._setup.settings.acs, self._stalls.held_s, self._stalls.gap_s
        candidates = [
            Candidate(vehicle, held.get(vehicle.id, earliest_s), gaps.get(vehicle.id, 0.0))
            for vehicle, earliest_s in expected
        ]
        if acs.solver == "exact":
            del candidates[_EXACT_VEHICLES:]
        departures, vehicles = self._builder.build(candidates, dict.fromkeys(view.buttons, acs.omega))
        problem = Problem(
            self._rules, departures, self._rates.streams(now_s), view.stage, -float(view.green_s)
        )
        plan = self._solve(now_s, problem)
        self._planned_s = now_s
        self._changes, stage = [], view.stage
        for following, decided_s in zip(plan.stages.tolist(), plan.decided_s.tolist(), strict=True):
            if following != stage:
                self._changes.append((following, now_s + decided_s))
                stage = following
        self.line_s = {
            v.id: now_s + line_s for v, line_s in zip(vehicles, plan.line_s.tolist(), strict=False)
        }

    def _solve(self, now_s: float, problem: Problem) -> Plan:
        solver = self._setup.settings.acs.solver
        if solver == "ants":
            previous = np.array([(stage, at_s - now_s) for stage, at_s in self._changes], CHANGE)
            seed = (self._setup.seed * 1_000_003 + int(now_s)) % 2**32
            return solve_ants(problem, self._colony, previous, seed)
        return solve_exact(problem) if solver == "exact" else solve_greedy(problem)
