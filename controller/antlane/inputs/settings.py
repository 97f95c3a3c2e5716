"""Every setting, with its default, its range and its meaning."""

from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator


def _as_names(value: Any) -> Any:
    if isinstance(value, str):
        return [name.strip() for name in value.split(",") if name.strip()]
    items = value if isinstance(value, list | tuple) else [value]
    return [str(item) if type(item) is int else item for item in items]


Names = Annotated[tuple[str, ...], BeforeValidator(_as_names)]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Fleet(Section):
    connected: float = Field(
        default=1.0, ge=0, le=1, description="Share of vehicles that controllers can see"
    )


class Signals(Section):
    only: Names = Field(default=(), description="Ids of the signals to control; all when empty")
    range_m: float = Field(default=200.0, gt=0, description="How far along its route a vehicle is seen")
    min_green_s: float = Field(default=5.0, gt=0, description="Shortest stage")
    max_green_s: float = Field(default=60.0, gt=0, description="Longest stage while others wait")
    max_wait_s: float = Field(
        default=120.0, gt=0, description="Longest that a vehicle or pedestrian waits at red"
    )
    keep_order: bool = Field(
        default=False, description="Show the stages in the program's order and skip none"
    )
    walking_speed: float = Field(
        default=1.2, gt=0, description="Speed in m/s that sets a crossing's clearance"
    )

    @model_validator(mode="after")
    def _limits_agree(self) -> Self:
        for name in ("max_green_s", "max_wait_s"):
            if self.min_green_s > getattr(self, name):
                raise ValueError(
                    f"signals.min_green_s ({self.min_green_s:g}) is above "
                    f"signals.{name} ({getattr(self, name):g})"
                )
        return self


class Acs(Section):
    solver: Literal["ants", "greedy", "exact"] = Field(default="ants", description="ants, greedy or exact")
    ants: int = Field(default=10, ge=1, le=100, description="Ants in each iteration")
    iterations: int = Field(default=30, ge=1, le=1000, description="Iterations in each decision")
    alpha: float = Field(default=0.1, gt=0, lt=1, description="Decay of the global pheromone update")
    beta: float = Field(default=2.0, gt=0, le=20, description="Weight of the heuristic against the pheromone")
    rho: float = Field(default=0.1, gt=0, lt=1, description="Decay of the local pheromone update")
    exploit: float = Field(
        default=0.2, ge=0, le=1, description="Chance that an ant takes the best-looking move"
    )
    omega: float = Field(
        default=0.15, ge=0, lt=1, description="Weight of pedestrian delay against vehicle delay"
    )


class Actuated(Section):
    max_gap_s: float = Field(default=2.0, gt=0, description="Gap between vehicles that ends a green")
    detector_gap_s: float = Field(default=1.0, ge=0, description="Travel time from the loop to the stop line")
    jam_threshold_s: float = Field(default=10.0, gt=0, description="A loop occupied for this long is ignored")
    skip_stages: bool = Field(default=True, description="Skip a turn stage that no loop calls")


class DelayBased(Section):
    range_m: float = Field(default=100.0, gt=0, description="Length of the lane-area detectors")
    min_time_loss_s: float = Field(
        default=1.0, ge=0, description="Time loss from which a vehicle extends a green"
    )


class MaxPressure(Section):
    range_m: float = Field(default=100.0, gt=0, description="Vehicles this near the line count as its queue")
    period_s: float = Field(default=10.0, gt=0, description="Shortest time for which a chosen stage is kept")


class Measures(Section):
    occupancy: float = Field(default=1.2, gt=0, description="Persons in a vehicle, for person delay")
    emissions: bool = Field(default=False, description="Also measure fuel and CO2")


class Gui(Section):
    speed: float = Field(default=10.0, gt=0, description="Simulated seconds for each real second, at most")


class Settings(Section):
    model_config = ConfigDict(alias_generator=lambda name: name.replace("_", "-"), serialize_by_alias=True)

    fleet: Fleet = Fleet()
    signals: Signals = Signals()
    acs: Acs = Acs()
    actuated: Actuated = Actuated()
    delay_based: DelayBased = DelayBased()
    max_pressure: MaxPressure = MaxPressure()
    measures: Measures = Measures()
    gui: Gui = Gui()


def describe_settings() -> dict[str, tuple[Any, str]]:
    """The default and the meaning of each setting, by its dotted name."""
    described = {}
    for name, section in Settings():
        for key, field in type(section).model_fields.items():
            described[f"{name.replace('_', '-')}.{key}"] = (field.default, field.description or "")
    return described
