"""Plan one junction's departures when something happens there, and follow the plan in between."""

import math
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import with_fixed_types
from antlane.controllers.acs.advice import Target, find_targets
from antlane.controllers.acs.arrivals import ArrivalRates
from antlane.controllers.acs.crowds import Crowds
from antlane.controllers.acs.departures import add_crowds, build_departures, describe_site
from antlane.controllers.acs.events import Memory, take_in
from antlane.controllers.acs.forecasts import Forecasts
from antlane.controllers.acs.neighbours import SharedPlans, share_plan
from antlane.controllers.acs.settings import AcsNeeds
from antlane.controllers.acs.stalls import LEADER, opposing_links
from antlane.controllers.acs.walks import Walks
from antlane.inputs.setup import Setup
from antlane.sequencing.colony import solve_ants
from antlane.sequencing.exact import solve_exact
from antlane.sequencing.greedy import CHANGE, solve_greedy
from antlane.sequencing.problem import DepartureSequence, SequencingColony, SequencingProblem
from antlane.sequencing.rules import junction_rules
from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView
from antlane.traffic.sightings import SIGHTING, tabulate
from antlane.traffic.signal import CLOSED, TICK_S

# The exact solver sees only the nearest vehicles, as its time grows exponentially with them and the stages.
_EXACT_VEHICLES = 20  # the most that it sees at other than two-stage junctions
_EXACT_VEHICLES_TWO_STAGES = 60  # the most at a junction with two stages
_STALE_S = 3.0  # drivers drift from any prediction, so a plan this old is made again
_VEHICLES_A_SECOND = 15  # among this many vehicles, an event has to wait a second for its plan
_WAIT_MARGIN_S = 6.0  # plans serve a call this long before the limit on waiting would overrule them
_ON_AMBER_S = 2.0  # a vehicle that is planned to cross this soon after the amber starts will do so


class Planner:
    """The planner of one junction, which plans its departures at events and follows the plan between."""

    def __init__(
        self,
        junction: Junction,
        setup: Setup[AcsNeeds],
        signals: Mapping[str, int],
        plans: SharedPlans,
        is_watched: bool,
    ) -> None:
        limits = setup.settings.signals
        acs = setup.settings.acs
        self.cost: float = 0.0  # of the plan: weighted seconds of delay
        self.targets: dict[str, Target] = {}  # of speed advice
        self.crowds = Crowds(junction, setup.settings.pedestrians)
        self.forecasts = Forecasts()
        self.is_watched = is_watched  # it is shown every period
        self._has_crossings = any(link.crossings for link in junction.links)
        self.walks_on_demand = acs.walk_on_demand and limits.fit_wait and self._has_crossings
        self._walks = Walks(junction, setup.settings, self.crowds)
        self._junction = junction
        self._setup = setup
        self._signals = signals
        self._plans = plans
        self._colony = SequencingColony(**acs.model_dump(include=set(SequencingColony._fields)))
        self._rules = junction_rules(
            junction, limits.min_green_s, limits.max_green_s, limits.keep_order, setup.period_s
        )._replace(max_wait_s=limits.wait_limit_s(junction) - _WAIT_MARGIN_S)
        self._holds_s = self._rules.hold_s.max(axis=1).tolist()  # by stage: its green after its last walk
        self._site = describe_site(junction, signals[junction.id], self._rules.rights, setup.settings)
        self._rates = ArrivalRates(junction, setup.settings)
        rights = self._rules.rights
        self.leaders = np.zeros(len(junction.approaches), LEADER)
        self._held: frozenset[int] = frozenset()
        self._memory = Memory(
            self._rates.counts,
            self.leaders,
            rights.copy(),
            rights < rights.max(axis=0),
            opposing_links(junction),
        )
        self.sightings: NDArray[np.void] = np.empty(0, SIGHTING)
        self._situation: tuple[int, int, set[int]] | None = None
        self._seen_s = math.inf
        self._planned_s = -math.inf
        self._changes: list[tuple[int, float]] = []  # the plan: a stage, and when to ask for it
        self._stage = self._previous_stage = -1
        self._last_through: NDArray[np.int64] = np.empty(0, np.int64)  # who crosses on the green that ends
        self._take_in = with_fixed_types(take_in)
        self._build_departures = with_fixed_types(build_departures)
        self._solve_ants = with_fixed_types(solve_ants)
        self._share_plan = with_fixed_types(share_plan)

    def decide(self, now_s: float, view: JunctionView) -> int:
        """The stage to ask for."""
        digest, is_wanting, takes_advice = self._watch(now_s, view)
        if not (takes_advice and self._site.advises):
            self.targets = {}
            if not view.can_change:
                return view.stage
            if not view.buttons and not is_wanting:
                self._changes = []
                self._situation = None
                self.cost = 0.0
                self._plans.counts[self._site.signal] = 0
                return view.stage
        # The paper's events all change this: a vehicle enters, stops or leaves, or a button is pressed.
        situation = (view.stage, digest, set(view.buttons))
        is_stale = now_s >= self._planned_s + _STALE_S or self.is_due(now_s + self._setup.period_s)
        if is_stale or self._is_news(now_s, situation):
            self._situation = situation
            self._plan(now_s, view)
        return self._changes[0][0] if self.is_due(now_s) else view.stage

    def crossings_to_close(self, now_s: float, view: JunctionView) -> frozenset[int]:
        """The crossings of the stage that should not show walk now. Call this after `decide`."""
        walk_s = self._setup.settings.signals.min_green_s + self._holds_s[view.stage]
        return self._walks.to_close(view, self.sightings, self.is_due(now_s + walk_s))

    def is_due(self, time_s: float) -> bool:
        """Whether the plan has a change by this time."""
        return bool(self._changes) and self._changes[0][1] <= time_s + TICK_S

    def can_rest(self, now_s: float) -> bool:
        """Whether the plan has no change for a while, so that events can wait for two more periods."""
        return not self.is_watched and not self.is_due(now_s + _STALE_S + self._setup.period_s)

    def _watch(self, now_s: float, view: JunctionView) -> tuple[int, bool, bool]:
        period_s = self._setup.period_s
        if view.held != self._held:
            self._leave_out(view.held)
        self.crowds.watch(view, period_s)
        if self.walks_on_demand:
            self._walks.watch(now_s, view)
        if self.is_watched:
            self.forecasts.watch(now_s, view, period_s)
        if view.stage != self._stage:
            self._previous_stage = view.stage if self._stage < 0 else self._stage
            self._stage = view.stage
            if self._site.advises:  # otherwise no plan is made during a change
                red_s = now_s - period_s + self._rules.hold_s[self._previous_stage, view.stage] + _ON_AMBER_S
                passages = self._plans.passages[self._site.signal, : self._plans.counts[self._site.signal]]
                self._last_through = passages["key"][passages["line_s"] <= red_s]
            if self._changes and self._changes[0][0] == view.stage:
                del self._changes[0]
        before, self.sightings = self.sightings, tabulate(view.vehicles, self._junction, self._signals)
        if self._has_crossings:
            self.crowds.watch_vehicles(self.sightings, self._rates.flow, period_s)
        passed_s = float(now_s - min(self._seen_s, now_s))
        self._seen_s = now_s
        timing = (float(view.green_s), view.is_clearing, passed_s)
        return self._take_in(self._memory, self.sightings, before, view.stage, *timing)

    def _leave_out(self, held: frozenset[int]) -> None:
        """Plan without the vehicles of the held links, and again with those of all others."""
        self._held = held
        self._situation = None
        rights = self._memory.rights
        rights[:] = self._rules.rights
        rights[:, list(held)] = CLOSED
        self._site.is_served[:] = rights.max(axis=0) != CLOSED
        self._memory.wanting[:] = rights < rights.max(axis=0)

    def _is_news(self, now_s: float, situation: tuple[int, int, set[int]]) -> bool:
        """Whether the situation has changed enough for a new plan.

        Among many vehicles, one more event changes little and a plan costs much.
        """
        if self._situation is None or self._situation[0] != situation[0]:
            return True
        has_waited = now_s >= self._planned_s + len(self.sightings) / _VEHICLES_A_SECOND
        return has_waited and situation != self._situation

    def _plan(self, now_s: float, view: JunctionView) -> None:
        acs = self._setup.settings.acs
        site = self._site
        sightings = self.sightings
        kept = np.flatnonzero(~np.isin(sightings["key"], self._last_through)) if view.green_s < 0 else None
        if kept is not None:
            sightings = sightings[kept]
        if acs.solver == "exact":
            sightings = sightings[
                : _EXACT_VEHICLES_TWO_STAGES if len(self._junction.stages) == 2 else _EXACT_VEHICLES
            ]
        streams = self._rates.streams(now_s, self.crowds.rates())
        if self._held:
            streams = streams.copy()
            streams["rate"][list(self._held)] = 0.0
        departures, rows = self._build_departures(
            site, sightings, self.leaders, streams, self._plans, view.stage, float(now_s)
        )
        if view.buttons:
            crowds = self.crowds.waiting(view).items()
            # A plan would put off its change for ever for those whom `Walks` keeps waiting at this stage.
            left = self._walks.crossings_of(view.stage) if self.walks_on_demand and view.green_s > 0 else ()
            weights = {link: acs.omega * n for link, n in crowds if site.is_served[link] and link not in left}
            if acs.fit_omega:
                for link in weights:
                    weights[link] *= self.crowds.urgency(link, view.buttons[link])
            departures = add_crowds(departures, weights)
        rules = self._rules
        if self.walks_on_demand:
            spared_s = np.minimum(self._walks.cleared_s(now_s, view), rules.hold_s)
            rules = rules._replace(change_s=rules.change_s - spared_s, hold_s=rules.hold_s - spared_s)
        waited_s = streams["waited_s"]
        waited_s.fill(0.0)
        for link, wait_s in view.calls.items():
            waited_s[link] = wait_s
        problem = SequencingProblem(
            rules, departures, streams, view.stage, -float(view.green_s), self._previous_stage
        )
        plan = self._solve(now_s, problem)
        self._adopt(now_s, problem, plan)
        self._share_plan(self._plans, site.signal, float(now_s), sightings, rows, plan.line_s)
        if self.is_watched:  # elsewhere the moment of a crossing can be missed, and nobody is advised
            vehicles = [view.vehicles[row] for row in (rows if kept is None else kept[rows]).tolist()]
            self.forecasts.note(now_s, problem, plan, vehicles)
            if site.advises:
                self.targets = find_targets(now_s, problem, plan, vehicles)

    def _solve(self, now_s: float, problem: SequencingProblem) -> DepartureSequence:
        solver = self._setup.settings.acs.solver
        if solver == "ants":
            previous = np.array([(stage, at_s - now_s) for stage, at_s in self._changes], CHANGE)
            seed = (self._setup.seed * 1_000_003 + int(now_s)) % 2**32
            return self._solve_ants(problem, self._colony, previous, seed)
        return solve_exact(problem) if solver == "exact" else solve_greedy(problem)

    def _adopt(self, now_s: float, problem: SequencingProblem, plan: DepartureSequence) -> None:
        self._planned_s = now_s
        self.cost = plan.cost
        self._changes = []
        stage = problem.stage
        for following, decided_s in zip(plan.stages.tolist(), plan.decided_s.tolist(), strict=True):
            if following != stage:
                self._changes.append((following, now_s + decided_s))
                stage = following
