"""The controllers that users can name."""

from collections.abc import Callable
from dataclasses import dataclass

from antlane.errors import InputError
from antlane.inputs.overrides import suggest
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.traffic.observation import Controller


@dataclass(frozen=True)
class Entry:
    summary: str
    sees: Callable[[Settings], str]
    program: str | None = None  # SUMO itself controls, with this program
    build: Callable[[Setup], Controller] | None = None
    advises: bool = False  # it has speed advice of its own, and GLOSA stays off

    @property
    def changes_signals(self) -> bool:
        return self.program is not None or self.build is not None


def _acs(setup: Setup) -> Controller:
    from antlane.controllers.acs.controller import AcsController  # numba is slow to import

    return AcsController(setup)


def _max_pressure(setup: Setup) -> Controller:
    from antlane.controllers.max_pressure import MaxPressureController

    return MaxPressureController(setup)


def _connected(settings: Settings) -> str:
    fleet = settings.fleet
    parts = [f"position, speed and next turn of the connected vehicles ({fleet.connected:.0%})"]
    parts[0] += f" within {settings.signals.range_m:g} m"
    if fleet.connected < 1 and settings.detectors.source != "none":
        parts.append("the others at up to two loops on each lane")
    parts.append("how many people wait" if settings.pedestrians.connected else "push buttons")
    return "; ".join(parts)


CONTROLLERS = {
    "native": Entry("The scenario's own programs, untouched", lambda _: "what the scenario's programs see"),
    "actuated": Entry(
        "SUMO's gap-based control", lambda _: "every vehicle, at one loop on each lane", program="actuated"
    ),
    "delay-based": Entry(
        "SUMO's delay-based control",
        lambda settings: f"time loss of every vehicle within {settings.delay_based.range_m:g} m",
        program="delay-based",
    ),
    "gap-out": Entry(
        "The actuated control of Yin et al. (2021)",
        lambda settings: f"every vehicle, at a loop {settings.gap_out.loop_m:g} m before each line",
        program="gap-out",
    ),
    "max-pressure": Entry("Longest queues first, less those downstream", _connected, build=_max_pressure),
    "acs": Entry("Ant colony system over departure sequences", _connected, build=_acs, advises=True),
}


def find_controller(name: str) -> Entry:
    parts = name.split("+")
    for part in parts:
        if part not in CONTROLLERS:
            raise InputError(
                f"Unknown controller '{part}'.{suggest(part, CONTROLLERS)} "
                f"Choose from: {', '.join(CONTROLLERS)}."
            )
    if len(parts) > 1:
        raise InputError(f"'{name}' joins signal controllers, and a run can have only one.")
    return CONTROLLERS[name]
