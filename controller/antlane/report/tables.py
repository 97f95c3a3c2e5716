"""Tables of text, for the terminal and the report alike."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from antlane.controllers.registry import find_controller
from antlane.report.verdict import interval
from antlane.study.comparison import Comparison
from antlane.study.measures import MEASURES

_COMPARED = (
    "delay_s",
    "p95_delay_s",
    "pedestrian_delay_s",
    "person_delay_s",
    "total_time_h",
    "stops",
    "fuel_kg",
)
_WITH_PEDESTRIANS = ("pedestrians", "pedestrian_delay_s", "person_delay_s")


class Table(NamedTuple):
    title: str
    columns: list[str]
    rows: list[list[str]]
    text_columns: int = 1  # those after these hold numbers


def run_table(summary: Mapping[str, Any]) -> Table:
    rows = [[MEASURES[key].label, _number(summary[key], MEASURES[key].decimals)] for key in _shown([summary])]
    return Table(
        f"{summary['controller']} on {summary['scenario']}, seed {summary['seed']}",
        ["Measure", "Value"],
        rows,
    )


def means_table(comparison: Comparison) -> Table:
    names = comparison.controllers
    rows = [
        [
            MEASURES[key].label,
            *(_number(comparison.mean(name, key), max(MEASURES[key].decimals, 1)) for name in names),
        ]
        for key in _shown(comparison.rows())
    ]
    rows.append(["Complete runs", *(str(len(comparison.values(name, "vehicles"))) for name in names)])
    return Table("Means over the seeds", ["Measure", *names], rows)


def differences_table(comparison: Comparison) -> Table:
    rows = []
    for key in (key for key in _shown(comparison.rows()) if key in _COMPARED):
        label, decimals = MEASURES[key]
        for name in comparison.controllers[1:]:
            if difference := comparison.difference(name, key):
                bounds = "-" if difference.low is None else interval(difference, decimals)
                share = "-" if difference.share is None else f"{difference.share:+.0%}"
                reading = ("better" if difference.mean < 0 else "worse") if difference.is_clear else "unclear"
                rows.append([label, name, reading, f"{difference.mean:+.{decimals}f}", bounds, share])
    columns = ["Measure", "Controller", "Reading", "Difference", "95% interval", "Change"]
    return Table(f"Paired differences from {comparison.baseline}", columns, rows, text_columns=3)


def sight_table(comparison: Comparison) -> Table:
    entries = {name: find_controller(name) for name in comparison.controllers}
    rows = [
        [name, entry.summary, entry.sees(comparison.experiment.settings)] for name, entry in entries.items()
    ]
    return Table("What each controller could see", ["Controller", "Method", "Sees"], rows, text_columns=3)


def _shown(runs: list[Any]) -> list[str]:
    """The measures that apply to these runs."""
    has_pedestrians = any(run["pedestrians"] for run in runs)
    return [
        key
        for key in MEASURES
        if any(run[key] is not None for run in runs) and (has_pedestrians or key not in _WITH_PEDESTRIANS)
    ]


def _number(value: float | None, decimals: int) -> str:
    return "-" if value is None else f"{value:,.{decimals}f}"
