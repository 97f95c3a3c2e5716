"""Tables of text, for the terminal and the report alike."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from typing import Any, NamedTuple

from antlane.report.wording import interval
from antlane.runs.measures import MEASURES
from antlane.study.comparison import Comparison
from antlane.study.ranking import Ranking
from antlane.study.statistics import Difference

_COMPARED = (
    "delay_s",
    "p95_delay_s",
    "bus_delay_s",
    "pedestrian_delay_s",
    "person_delay_s",
    "total_time_h",
    "zone_excess_h",
    "stops",
    "fuel_kg",
)
_SAFETY = ("collisions", "emergency_braking", "teleports", "unfinished", "uninserted", "removed")
# These leave out a detour, so they show no gain where routes differ.
_VEHICLE_DELAYS = ("delay_s", "p95_delay_s", "bus_delay_s", "person_delay_s")
_WITH_PEDESTRIANS = ("pedestrians", "pedestrian_delay_s", "person_delay_s")


class Table(NamedTuple):
    """A table of formatted cells. Its first `text_columns` columns hold text, and the rest numbers."""

    title: str
    columns: list[str]
    rows: list[list[str]]
    text_columns: int = 1  # those after these hold numbers


def run_table(summary: Mapping[str, Any]) -> Table:
    """A table of the measures of one run."""
    rows = [[MEASURES[key].label, _number(summary[key], MEASURES[key].decimals)] for key in _shown([summary])]
    return Table(
        f"{summary['controller']} on {summary['scenario']}, seed {summary['seed']}",
        ["Measure", "Value"],
        rows,
    )


def means_table(comparison: Comparison) -> Table:
    """A table of each controller's means over the seeds."""
    names = comparison.controllers
    rows = [
        [
            MEASURES[key].label,
            *(_number(comparison.mean(name, key), max(MEASURES[key].decimals, 1)) for name in names),
        ]
        for key in _shown(list(comparison.rows()))
    ]
    rows.append(["Complete runs", *(str(len(comparison.values(name, "vehicles"))) for name in names)])
    return Table("Means over the seeds", ["Measure", *names], rows)


def standings_table(comparison: Comparison) -> Table:
    """A table of the controllers from best to worst, each against the strongest baseline."""
    ranking = Ranking(comparison)
    label, decimals, _ = MEASURES[comparison.lead]
    rows = []
    for name, mean in ranking.means.items():
        found = ranking.difference(name, ranking.reference) if name != ranking.reference else None
        rows.append(
            [
                f"{name} (baseline)" if comparison.is_baseline(name) else name,
                _reading(comparison, comparison.lead, found) if found else "-",
                _number(mean, decimals),
                f"{found.share:+z.1%}" if found and found.share is not None else "-",
                interval(found.corrected_low, found.corrected_high, decimals) if found else "-",
            ]
        )
    unit = label[label.rindex("(") :]
    columns = ["Controller", "Reading", label, "Change", f"95% interval {unit}"]
    title = f"Against {ranking.reference}, {_role_of_reference(ranking)}"
    return Table(title, columns, rows if len(rows) > 1 else [], text_columns=2)


def differences_table(comparison: Comparison) -> Table:
    """A table of each controller's paired differences from the first one, with their intervals."""
    rows = []
    is_corrected = comparison.tests > 1
    for key in (key for key in _shown(list(comparison.rows())) if key in _COMPARED):
        label, decimals, _ = MEASURES[key]
        for name in comparison.controllers[1:]:
            if found := comparison.difference(name, key):
                share = "-" if found.share is None else f"{found.share:+z.1%}"
                rows.append(
                    [
                        label,
                        name,
                        _reading(comparison, key, found),
                        str(found.pairs),
                        share,
                        f"{found.mean:+z.{decimals}f}",
                        interval(found.low, found.high, decimals),
                    ]
                )
                rows[-1] += [interval(found.corrected_low, found.corrected_high, decimals)] * is_corrected
    columns = [
        "Measure",
        "Controller",
        "Reading",
        "Pairs",
        "Change",
        "Difference",
        "95% interval",
        *["Corrected"] * is_corrected,
    ]
    title = f"Paired differences from {comparison.baseline}, the first controller that was named"
    return Table(title, columns, rows, text_columns=3)


def safety_table(comparison: Comparison) -> Table:
    """A table of each controller's safety counts, summed over its complete runs."""
    rows = [
        [row["controller"], *(f"{row[key]:,.0f}" for key in ("runs", *_SAFETY))]
        for row in safety_rows([comparison])
    ]
    return Table(
        "Safety counts, over all complete runs",
        ["Controller", "Runs", *(MEASURES[key].label for key in _SAFETY)],
        rows,
    )


def overview_table(comparisons: Sequence[Comparison]) -> Table:
    """A table of each controller's mean of the leading measure, with a row for each case."""
    names = comparisons[0].controllers
    lead = next((own.lead for own in comparisons if own.routes_differ), comparisons[0].lead)
    rows = [
        [own.case.label, *(_number(own.mean(name, lead), MEASURES[lead].decimals) for name in names)]
        for own in comparisons
    ]
    return Table(MEASURES[lead].label, ["Case", *names], rows)


def sight_table(comparison: Comparison) -> Table:
    """A table of each controller's method, and of what it could see."""
    prepared = comparison.prepared
    controllers = {label: prepared.controllers[name] for label, name in comparison.names.items()}
    rows = [[label, own.summary, own.sight(prepared.settings)] for label, own in controllers.items()]
    return Table("What each controller could see", ["Controller", "Method", "Sees"], rows, text_columns=3)


def mean_rows(comparisons: Sequence[Comparison]) -> Iterator[dict[str, Any]]:
    """A row of data for each case and controller, with the mean of every measure."""
    for own, name, first in _each(comparisons):
        yield (
            first
            | {"runs": len(own.values(name, "vehicles"))}
            | {key: own.mean(name, key) for key in MEASURES}
        )


def difference_rows(comparisons: Sequence[Comparison]) -> Iterator[dict[str, Any]]:
    """A row of data for each case, controller and measure, with the difference from the baseline."""
    for own, name, first in _each(comparisons):
        for key in MEASURES if name != own.baseline else ():
            if found := own.difference(name, key):
                yield (
                    first
                    | {"baseline": own.baseline, "measure": key}
                    | asdict(found)
                    | {"is_clear": found.is_clear}
                )


def safety_rows(comparisons: Sequence[Comparison]) -> Iterator[dict[str, Any]]:
    """A row of data for each case and controller, with the sums of its safety counts."""
    for own, name, first in _each(comparisons):
        yield (
            first
            | {"runs": len(own.values(name, "vehicles"))}
            | {key: sum(own.values(name, key).values()) for key in _SAFETY}
        )


def _role_of_reference(ranking: Ranking) -> str:
    if not ranking.baselines:
        return "the best controller"
    return "the strongest baseline" if len(ranking.baselines) > 1 else "the only baseline"


def _reading(comparison: Comparison, measure: str, found: Difference) -> str:
    if found.mean < 0 and measure in _VEHICLE_DELAYS and comparison.routes_differ:
        return "routes differ"
    return ("better" if found.mean < 0 else "worse") if found.is_clear else "unclear"


def _each(comparisons: Sequence[Comparison]) -> Iterator[tuple[Comparison, str, dict[str, Any]]]:
    for own in comparisons:
        for name in own.controllers:
            yield own, name, {"scenario": own.prepared.scenario.name, **own.case.varied, "controller": name}


def _shown(runs: list[Any]) -> list[str]:
    """The measures that apply to these runs."""
    has_pedestrians = any(run["pedestrians"] for run in runs)
    has_removals = any(run["removed"] for run in runs)
    return [
        key
        for key in MEASURES
        if any(run[key] is not None for run in runs) and (has_pedestrians or key not in _WITH_PEDESTRIANS)
        if has_removals or key != "removed"
    ]


def _number(value: float | None, decimals: int) -> str:
    return "-" if value is None else f"{value:,.{decimals}f}"
