"""The two forms of `acr`, and that of the paper: ants choose the splitting rates of each control step."""

from antlane.controllers.acr.settings import AcrNeeds, AcrSettings, is_paper_form
from antlane.controllers.acr.trips.router import TripRouter
from antlane.controllers.guidance.controller import PredictiveRouter
from antlane.controllers.guidance.model import RoutingStep
from antlane.inputs.setup import RouteSetup
from antlane.routing.acr import AcrRounds, solve_acr
from antlane.routing.colony import RoutingColony
from antlane.routing.stench import Slopes
from antlane.traffic.arrays import Floats
from antlane.traffic.guidance import Router


def build_router(setup: RouteSetup[AcrNeeds]) -> Router:
    """The router of the form that the settings ask for."""
    return AcrRouter(setup) if is_paper_form(setup.settings) else TripRouter(setup)


class AcrRouter(PredictiveRouter):
    """The router whose rates follow the pheromone of ants, a colour for each destination."""

    def __init__(self, setup: RouteSetup[AcrNeeds]) -> None:
        super().__init__(setup, setup.settings.acr.caution)
        self._settings = setup.settings

    def _optimise(
        self, now_s: float, step: RoutingStep, rates: Floats, pheromone: Floats
    ) -> tuple[Floats, Floats]:
        acr = self._settings.acr
        rounds = AcrRounds(acr.rounds, acr.tolerance, acr.costs == "dynamic")
        seed = self._setup.seed * 1_000_003 + int(now_s)
        answer = solve_acr(step.problem, rates, pheromone, colony_at(acr, now_s), rounds, seed)
        self._record.note_ants(now_s, step.problem, answer, list(step.subnetworks))
        return answer.rates, answer.pheromone


def colony_at(acr: AcrSettings, now_s: float) -> RoutingColony:
    """The colony at a time of day, whose factor scales the sensitive and critical slopes."""
    factor = acr.slope_factor(now_s)
    slopes = Slopes(
        factor * acr.sensitive_slope,
        factor * acr.critical_slope,
        acr.capacity_slope,
        acr.critical_share,
        acr.capacity_share,
    )
    return RoutingColony(acr.ants, acr.iterations, acr.evaporation, slopes)
