"""The settings of `acs`."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from pydantic import Field

from antlane.inputs.settings import (
    FleetSettings,
    MeasureSettings,
    PedestrianSettings,
    Section,
    SignalSettings,
)


class AcsSettings(Section):
    """The search of `acs`, and the weights of its objective."""

    solver: Literal["ants", "greedy", "exact"] = Field(default="ants", description="ants, greedy or exact")
    ants: int = Field(default=10, ge=1, le=100, description="Ants in each iteration")
    iterations: int = Field(default=30, ge=1, le=1000, description="Iterations in each decision")
    steps: int = Field(
        default=200, ge=1, le=10**9, description="Moves of the ants after which no iteration starts"
    )
    alterations: int = Field(
        default=30, ge=0, le=10**6, description="Steps of local search on the best tour's greens"
    )
    alpha: float = Field(default=0.1, gt=0, lt=1, description="Decay of the global pheromone update")
    beta: float = Field(default=2.0, gt=0, le=20, description="Weight of the heuristic against the pheromone")
    rho: float = Field(default=0.1, gt=0, lt=1, description="Decay of the local pheromone update")
    exploit: float = Field(
        default=0.2, ge=0, le=1, description="Chance that an ant takes the best-looking move"
    )
    omega: float = Field(
        default=0.45,
        ge=0,
        lt=1,
        description="Weight of pedestrian delay against vehicle delay; 0.45 counts all persons alike",
    )
    doubling_s: float = Field(
        default=100.0, ge=1, description="Delay on its trip so far that doubles a vehicle's weight"
    )
    advice: bool = Field(default=True, description="Advise automated vehicles of their speed")
    walk_on_demand: bool = Field(
        default=True, description="Show walk only when called, and in gaps between turning vehicles"
    )
    gating: bool = Field(
        default=True, description="Hold traffic at its first signal while the roads on its route are full"
    )
    cut_off: bool = Field(
        default=True,
        description="Stop light oncoming traffic for a queue of turns that has no stage of its own",
    )
    fit_omega: bool = Field(
        default=True,
        description="Raise a crossing's weight as its people wait; false when omega is set",
    )

    adapting: ClassVar[dict[str, str]] = {"fit_omega": "omega"}


@dataclass(frozen=True)
class AcsNeeds:
    """The sections of the settings that `acs` reads."""

    acs: AcsSettings
    fleet: FleetSettings
    measures: MeasureSettings
    pedestrians: PedestrianSettings
    signals: SignalSettings
