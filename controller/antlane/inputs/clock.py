"""Times as SUMO writes them."""

import math


def parse_time(text: str) -> float:
    """Seconds, from `25200`, `7:00:00` or `1:07:00:00`."""
    parts = text.strip().removeprefix("-").split(":")
    seconds = sum(float(part) * unit for part, unit in zip(parts[::-1], (1, 60, 3600, 86400), strict=False))
    if len(parts) not in (1, 3, 4) or not math.isfinite(seconds):
        raise ValueError(f"'{text}' is not a time")
    return -seconds if text.strip().startswith("-") else seconds
