"""Which vehicles are equipped."""

from hashlib import blake2b
from typing import Any

from antlane.inputs.settings import Fleet

_CONNECTED = (0, 170, 255, 255)  # blue
_CONVENTIONAL = (190, 190, 190, 255)  # grey


def is_connected(vehicle: str, seed: int, fleet: Fleet) -> bool:
    """Decided by the seed and the id alone, so every controller meets the same equipped vehicles."""
    digest = blake2b(f"{seed}:{vehicle}".encode(), digest_size=6).digest()
    return int.from_bytes(digest) < fleet.connected * 2**48


def paint_departed(api: Any, seed: int, fleet: Fleet) -> None:
    """Colour the vehicles that have just entered by their equipment, for sumo-gui."""
    for vehicle in api.simulation.getDepartedIDList():
        api.vehicle.setColor(vehicle, _CONNECTED if is_connected(vehicle, seed, fleet) else _CONVENTIONAL)
