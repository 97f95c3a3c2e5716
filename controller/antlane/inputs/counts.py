"""Read a table of traffic counts."""

import re
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from antlane.errors import InputError
from antlane.inputs.tables import Row, read_table

_MOST_FAULTS = 20


class Count(NamedTuple):
    approach: str
    stage: str
    flow: float  # veh/h
    saturation_flow: float
    min_green_s: float


def read_counts(path: Path) -> dict[str, dict[str, list[Count]]]:
    """By period, then by junction. Without such a column, the name is empty."""
    numeric = ("flow", "saturation_flow", "min_green")
    rows = read_table(path, ("approach", "stage", *numeric[:2]), ("junction", "period", "min_green"), numeric)
    counts: dict[str, dict[str, list[Count]]] = defaultdict(lambda: defaultdict(list))
    seen: dict[tuple[str, ...], int] = {}
    faults = []
    for row in rows:
        try:
            count = _count(row)
            period, junction = row.text("period", ""), row.text("junction", "")
            first = seen.setdefault((period, junction, count.approach, count.stage), row.number)
            if first != row.number:
                raise row.fault(
                    "approach", f"row {first} has '{count.approach}' in stage {count.stage} already."
                )
            counts[period][junction].append(count)
        except InputError as fault:
            faults.append(str(fault))
    if faults:
        more = [f"And {len(faults) - _MOST_FAULTS} more."] if len(faults) > _MOST_FAULTS else []
        raise InputError("\n".join([*faults[:_MOST_FAULTS], *more]))
    return {period: dict(junctions) for period, junctions in counts.items()}


def _count(row: Row) -> Count:
    count = Count(
        row.text("approach"),
        row.text("stage"),
        row.number_in("flow"),
        row.number_in("saturation_flow"),
        row.number_in("min_green", 0.0),
    )
    if re.fullmatch(r"\d+(\s*([+&/,;]|and)\s*\d+)+", count.stage):
        raise row.fault(
            "stage", f"'{count.stage}' is several stages. Give each a row, with its part of the flow."
        )
    for column, value in (("flow", count.flow), ("min_green", count.min_green_s)):
        if value < 0:
            raise row.fault(column, f"{value:g} is negative.")
    if count.saturation_flow <= 0:
        raise row.fault("saturation_flow", f"{count.saturation_flow:g} is not above zero.")
    return count
