"""The settings of `acr`."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from antlane.controllers.guidance.settings import GuidanceNeeds
from antlane.inputs.clock import parse_time
from antlane.inputs.settings import (
    Section,
    as_names,
)

_OF_PAPER_ANTS = (
    "ants", "iterations", "rounds", "tolerance", "costs", "caution",
    "critical_share", "capacity_share", "critical_slope", "capacity_slope",
)  # fmt: skip
_OF_PAPER_ROUTING = ("pruning", "routes", "overlap", "stretch", "penalty")


def _as_schedule(value: Any) -> Any:
    entries = as_names(value)
    try:
        if all(0 <= factor < float("inf") for _, factor in map(_read_entry, entries)):
            return entries
    except (ValueError, AttributeError):
        pass
    raise ValueError("expected a list of TIME=FACTOR, such as 7:00:00=2,9:00:00=1")


def _read_entry(entry: str) -> tuple[float, float]:
    time, factor = entry.split("=")
    return parse_time(time), float(factor)


FactorSchedule = Annotated[tuple[str, ...], BeforeValidator(_as_schedule)]


class AcrSettings(Section):
    """The ants of `acr`, and the stench that keeps them off loaded roads."""

    form: Literal["auto", "trips", "paper"] = Field(
        default="auto",
        description="trips, paper, or auto: trips unless a setting of the paper's form was changed",
    )
    regard: float = Field(
        default=0.85, ge=0, le=2, description="Trips: weight of the delay that a vehicle causes others"
    )
    ants: int = Field(default=3000, ge=10, le=1_000_000, description="Paper: ants of each colour")
    iterations: int = Field(
        default=120, ge=2, le=10_000, description="Paper: of the ants, between two predictions"
    )
    rounds: int = Field(default=10, ge=1, le=1000, description="Paper: most predictions in a control step")
    tolerance: float = Field(
        default=0.02, gt=0, description="Paper: change of the splitting rates that ends a step"
    )
    evaporation: float = Field(default=0.2, gt=0, le=1, description="Of the pheromone, in each iteration")
    costs: Literal["quasi-static", "dynamic"] = Field(
        default="quasi-static", description="Paper: quasi-static or dynamic"
    )
    critical_share: float = Field(
        default=0.45, gt=0, le=1, description="Paper: load, over capacity, at which stench starts"
    )
    capacity_share: float = Field(default=0.72, gt=0, le=1, description="Paper: and at which it turns steep")
    sensitive_slope: float = Field(default=5.0, ge=0, description="Of the stench near a zone's limit")
    critical_slope: float = Field(
        default=1.6, ge=0, description="Paper: of the stench from the critical load on"
    )
    capacity_slope: float = Field(
        default=1.2, ge=0, description="Paper: of the stench near capacity and above"
    )
    caution: float = Field(
        default=0.15,
        ge=0,
        description="Paper: gain over the fastest routes that ants need, as a share of the model's error",
    )
    slope_schedule: FactorSchedule = Field(
        default=(), description="TIME=FACTOR entries for the sensitive and critical slopes"
    )

    def slope_factor(self, time_s: float) -> float:
        """The schedule repeats each day, and its last entry holds until its first."""
        entries = sorted(
            (start_s % 86_400, factor) for start_s, factor in map(_read_entry, self.slope_schedule)
        )
        begun = [factor for start_s, factor in entries if start_s <= time_s % 86_400]
        return (begun or [factor for _, factor in entries] or [1.0])[-1]


@dataclass(frozen=True)
class AcrNeeds(GuidanceNeeds):
    """The sections of the settings that `acr` reads."""

    acr: AcrSettings


def is_paper_form(settings: AcrNeeds) -> bool:
    """Whether the paper's form is asked for: by name, or by changing a setting that only it reads."""
    if settings.acr.form != "auto":
        return settings.acr.form == "paper"
    return any(
        getattr(section, name) != type(section).model_fields[name].default
        for section, names in ((settings.acr, _OF_PAPER_ANTS), (settings.routing, _OF_PAPER_ROUTING))
        for name in names
    )
