"""Say what to be careful about in the results of a run or a study."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from antlane.report.wording import MOST_LISTED, listed
from antlane.runs.measures import MEASURES
from antlane.study.comparison import Comparison

_NO_TRAFFIC = "No vehicle was due to depart. Check the scenario's routes, begin and end."
_REMOVAL = " They count as unfinished. A removal cuts a wait short, so delay and total time are understated."


def study_warnings(comparisons: Sequence[Comparison]) -> list[str]:
    """The warnings of all cases, each once. One that holds for only some cases names them."""
    if len(comparisons) == 1:
        return comparison_warnings(comparisons[0])
    cases: dict[str, list[str]] = {}
    for comparison in comparisons:
        for line in comparison_warnings(comparison):
            cases.setdefault(line, []).append(comparison.case.label)
    return [
        line if len(labels) == len(comparisons) else f"{listed(labels, '; ')}: {line}"
        for line, labels in cases.items()
    ]


def comparison_warnings(comparison: Comparison) -> list[str]:
    """The warnings of one case: about its scenario, its missing runs and doubtful results."""
    return [
        *comparison.prepared.warnings(list(comparison.names.values())),
        *_missing(comparison),
        *_doubts(comparison),
    ]


def run_warnings(summary: Mapping[str, Any]) -> Iterator[str]:
    """The warnings that follow from a run's summary: it stopped early, had no traffic, or lost some."""
    if summary["status"] == "partial":
        yield "The run was stopped before its end. These results are partial."
    if not summary["vehicles"]:
        yield _NO_TRAFFIC
    if summary["removed"]:
        yield f"Removed vehicles: {summary['removed']}.{_REMOVAL}"


def _missing(comparison: Comparison) -> Iterator[str]:
    planned = len(comparison.controllers) * len(comparison.seeds)
    done = sum(outcome.status == "done" for outcome in comparison.outcomes.values())
    if done < planned:
        yield f"Partial results: {done} of {planned} runs are complete, and only those are counted."
    failures = Counter(
        (name, outcome.error) for (name, _), outcome in sorted(comparison.outcomes.items()) if outcome.error
    )
    for (name, error), count in failures.most_common(MOST_LISTED):
        yield f"{name} failed on {count} of {len(comparison.seeds)} seeds. {error}"
    for name, seeds in comparison.missing_pairs().items():
        yield f"{name} against {comparison.baseline} lacks the pairs of these seeds: {listed(seeds, ', ')}."


def _doubts(comparison: Comparison) -> Iterator[str]:
    if comparison.mean(comparison.baseline, "vehicles") == 0:
        yield _NO_TRAFFIC
    if comparison.routes_differ:
        yield "Routes can differ between the controllers. Delay leaves out a detour, so total time is judged."
    for name in comparison.controllers:
        for measure, effect in (
            ("collisions", ""),
            ("teleports", " A teleport cuts a wait short, so its delay is understated."),
            ("removed", _REMOVAL),
        ):
            if total := sum(comparison.values(name, measure).values()):
                yield f"{MEASURES[measure].label} under {name}, over all its runs: {total:.0f}.{effect}"
        braking = comparison.difference(name, "emergency_braking")
        if braking and braking.low is not None and braking.low > 0:
            yield f"{name} has more emergency braking than {comparison.baseline}: {braking.mean:+z.1f} a run."
        vehicles = comparison.difference(name, "vehicles")
        if vehicles and (vehicles.mean or vehicles.low):
            yield f"{name} and {comparison.baseline} did not count the same number of vehicles."
        told = [
            (seed, own.warnings)
            for seed in comparison.seeds
            if (own := comparison.outcomes.get((name, seed))) and own.warnings
        ]
        for seed, warnings in told[:1]:
            more = f" (and {len(told) - 1} more seeds)" if len(told) > 1 else ""
            yield f"{name}, seed {seed}{more}: {' '.join(warnings)}"
