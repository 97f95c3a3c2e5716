"""Say in words what a comparison shows, and what to be careful about."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from antlane.study.comparison import Comparison
from antlane.study.statistics import Difference

_NO_TRAFFIC = "No vehicle was due to depart. Check the scenario's routes, begin and end."


def verdict(comparison: Comparison) -> list[str]:
    """A sentence for each controller against the baseline, and one on the best of all."""
    lines = []
    for name in comparison.controllers[1:]:
        lines.append(_against(comparison, name, comparison.baseline, "delay_s", "vehicle delay"))
        if comparison.mean(name, "pedestrian_delay_s") is not None:
            lines.append(_against(comparison, name, comparison.baseline, "person_delay_s", "person delay"))
    means = {name: mean for name in comparison.controllers if (mean := comparison.mean(name, "delay_s"))}
    if len(means) > 2:
        best, second = sorted(means, key=means.__getitem__)[:2]
        lead = comparison.difference(best, "delay_s", against=second)
        if lead and lead.is_clear:
            lines.insert(0, f"{best} has the least vehicle delay, {-lead.mean:.1f} s ahead of {second}.")
        else:
            lines.insert(0, f"{best} and {second} have the least vehicle delay; neither is clearly ahead.")
    return lines


def cautions(comparison: Comparison) -> list[str]:
    return [
        *comparison.experiment.warnings(comparison.controllers),
        *_missing(comparison),
        *_doubts(comparison),
    ]


def run_cautions(summary: Mapping[str, Any]) -> Iterator[str]:
    if summary["status"] == "partial":
        yield "The run was stopped before its end. These results are partial."
    if not summary["vehicles"]:
        yield _NO_TRAFFIC


def interval(difference: Difference, decimals: int) -> str:
    return f"{difference.low:+.{decimals}f} to {difference.high:+.{decimals}f}"


def _against(comparison: Comparison, name: str, baseline: str, measure: str, words: str) -> str:
    difference = comparison.difference(name, measure, baseline)
    if difference is None:
        return f"{name} and {baseline} have no complete pair of runs with a {words} to compare."
    values = f"{difference.baseline_mean + difference.mean:.1f} s against {difference.baseline_mean:.1f} s"
    if difference.low is None:
        return f"{name} against {baseline}, {words}: {values}. One seed cannot tell that from chance."
    evidence = f"{values} (difference {difference.mean:+.1f} s, 95% interval {interval(difference, 1)})"
    if not difference.is_clear:
        return f"{name} and {baseline} show no clear difference in {words}: {evidence}."
    size = f"{abs(difference.share):.0%} " if difference.share else ""
    return (
        f"{name} has {size}{'less' if difference.mean < 0 else 'more'} {words} than {baseline}: {evidence}."
    )


def _missing(comparison: Comparison) -> Iterator[str]:
    planned = len(comparison.controllers) * len(comparison.seeds)
    done = sum(outcome.status == "done" for outcome in comparison.outcomes.values())
    if done < planned:
        yield f"Partial results: {done} of {planned} runs are complete, and only those are counted."
    failures = Counter(
        (name, outcome.error) for (name, _), outcome in comparison.outcomes.items() if outcome.error
    )
    for (name, error), count in failures.items():
        yield f"{name} failed on {count} of {len(comparison.seeds)} seeds. {error}"


def _doubts(comparison: Comparison) -> Iterator[str]:
    if comparison.mean(comparison.baseline, "vehicles") == 0:
        yield _NO_TRAFFIC
    for name in comparison.controllers:
        for measure, effect in (
            ("collisions", ""),
            ("teleports", " A teleport cuts a wait short, so its delay is understated."),
        ):
            if total := sum(comparison.values(name, measure).values()):
                yield f"{measure.capitalize()} under {name}, over all its runs: {total:.0f}.{effect}"
        braking = comparison.difference(name, "emergency_braking")
        if braking and braking.is_clear and braking.mean > 0:
            yield f"{name} has more emergency braking than {comparison.baseline}: {braking.mean:+.1f} a run."
        vehicles = comparison.difference(name, "vehicles")
        if vehicles and (vehicles.mean or vehicles.low):
            yield f"{name} and {comparison.baseline} did not count the same number of vehicles."
