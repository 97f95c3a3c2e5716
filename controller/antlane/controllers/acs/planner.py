"""Plan one junction's departures when something happens there, and follow the plan in between."""

import math
from collections.abc import Iterable

import numpy as np

from antlane.controllers.acs.advice import Target, find_targets
from antlane.controllers.acs.arrivals import ArrivalRates
from antlane.controllers.acs.crowds import Crowds
from antlane.controllers.acs.departures import Candidate, DepartureBuilder
from antlane.controllers.acs.forecasts import Forecasts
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

# The exact solver sees only the nearest vehicles, as its time grows exponentially with them and the stages.
_EXACT_VEHICLES, _EXACT_VEHICLES_TWO_STAGES = 20, 60
_STALE_S = 3.0  # drivers drift from any prediction, so a plan this old is made again
_ON_AMBER_S = 2.0  # a vehicle that is planned to cross this soon after the amber starts will do so


class Planner:
    def __init__(self, junction: Junction, setup: Setup, is_watched: bool) -> None:
        limits, acs = setup.settings.signals, setup.settings.acs
        self.line_s: dict[str, float] = {}  # by vehicle: when the plan lets it cross the line
        self.cost: float = 0.0  # of the plan: weighted seconds of delay
        self.targets: dict[str, Target] = {}  # of speed advice
        self.crowds = Crowds(junction, setup.settings.pedestrians)
        self.forecasts = Forecasts()
        self._setup = setup
        self._is_watched = is_watched
        self._advises = acs.advice and setup.settings.fleet.automated > 0
        self._colony = Colony(acs.ants, acs.iterations, acs.alpha, acs.beta, acs.rho, acs.exploit)
        self._rules = junction_rules(
            junction, limits.min_green_s, limits.max_green_s, limits.keep_order, setup.period_s
        )
        self._wanting = junction.wanting()
        self._builder = DepartureBuilder(junction, 1 - acs.omega, self._advises)
        self._stalls = StallWatch(junction)
        self._rates = ArrivalRates(junction, setup.settings)
        self._situation: object = None
        self._planned_s = -math.inf
        self._changes: list[tuple[int, float]] = []  # the plan: a stage, and when to ask for it
        self._stage = self._previous_stage = -1
        self._last_through: set[str] = set()  # those who cross on the green that is ending

    def decide(self, now_s: float, view: JunctionView, expected: Iterable[tuple[Vehicle, float]]) -> int:
        """The stage to ask for. `expected` is read only if a new plan is made."""
        self._watch(now_s, view)
        needs_advice = self._advises and any(v.type.is_automated and not v.standing_s for v in view.vehicles)
        if not needs_advice:
            self.targets = {}
            if not view.can_change:
                return view.stage
            wanting = self._wanting[view.stage]
            if not view.buttons and not any(vehicle.link in wanting for vehicle in view.vehicles):
                self._changes, self.line_s, self._situation, self.cost = [], {}, None, 0.0
                return view.stage
        # The paper's events all change this: a vehicle enters, stops or leaves, or a button is pressed.
        situation = (view.stage, {(v.id, not v.standing_s) for v in view.vehicles}, set(view.buttons))
        is_stale = now_s >= self._planned_s + _STALE_S or self._is_due(now_s + self._setup.period_s)
        if situation != self._situation or is_stale:
            self._situation = situation
            self._plan(now_s, view, expected)
        return self._changes[0][0] if self._is_due(now_s) else view.stage

    def can_rest(self, now_s: float) -> bool:
        """Whether the plan has no change for a while, so that the next period's events can wait one more."""
        return not self._is_watched and not self._is_due(now_s + _STALE_S)

    def _watch(self, now_s: float, view: JunctionView) -> None:
        period_s = self._setup.period_s
        self._rates.watch(view)
        self._stalls.watch(now_s, view)
        self.crowds.watch(view, period_s)
        self.forecasts.watch(now_s, view, period_s)
        if view.stage != self._stage:
            self._previous_stage = view.stage if self._stage < 0 else self._stage
            self._stage = view.stage
            red_s = now_s - period_s + self._rules.hold_s[self._previous_stage, view.stage] + _ON_AMBER_S
            self._last_through = {name for name, line_s in self.line_s.items() if line_s <= red_s}
            if self._changes and self._changes[0][0] == view.stage:
                del self._changes[0]

    def _is_due(self, time_s: float) -> bool:
        return bool(self._changes) and self._changes[0][1] <= time_s + TICK_S

    def _plan(self, now_s: float, view: JunctionView, expected: Iterable[tuple[Vehicle, float]]) -> None:
        acs, held, gaps = self._setup.settings.acs, self._stalls.held_s, self._stalls.gap_s
        gone = self._last_through if view.green_s < 0 else ()
        candidates = [
            Candidate(vehicle, held.get(vehicle.id, earliest_s), gaps.get(vehicle.id, 0.0))
            for vehicle, earliest_s in expected
            if vehicle.id not in gone
        ]
        if acs.solver == "exact":
            del candidates[_EXACT_VEHICLES_TWO_STAGES if len(self._wanting) == 2 else _EXACT_VEHICLES :]
        crowds = {link: acs.omega * people for link, people in self.crowds.waiting(view).items()}
        departures, vehicles = self._builder.build(candidates, crowds)
        streams = self._rates.streams(now_s, self.crowds.rates())
        problem = Problem(
            self._rules, departures, streams, view.stage, -float(view.green_s), self._previous_stage
        )
        self._adopt(now_s, problem, self._solve(now_s, problem), vehicles)

    def _solve(self, now_s: float, problem: Problem) -> Plan:
        solver = self._setup.settings.acs.solver
        if solver == "ants":
            previous = np.array([(stage, at_s - now_s) for stage, at_s in self._changes], CHANGE)
            seed = (self._setup.seed * 1_000_003 + int(now_s)) % 2**32
            return solve_ants(problem, self._colony, previous, seed)
        return solve_exact(problem) if solver == "exact" else solve_greedy(problem)

    def _adopt(self, now_s: float, problem: Problem, plan: Plan, vehicles: list[Vehicle]) -> None:
        self._planned_s, self.cost = now_s, plan.cost
        self._changes, stage = [], problem.stage
        for following, decided_s in zip(plan.stages.tolist(), plan.decided_s.tolist(), strict=True):
            if following != stage:
                self._changes.append((following, now_s + decided_s))
                stage = following
        self.line_s = {
            v.id: now_s + line_s for v, line_s in zip(vehicles, plan.line_s.tolist(), strict=False)
        }
        if self._is_watched:  # elsewhere the moment of a crossing can be missed
            self.forecasts.note(now_s, problem, plan, vehicles)
        if self._advises:
            self.targets = find_targets(now_s, problem, plan, vehicles)
