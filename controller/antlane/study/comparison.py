"""Several controllers on the same seeds of one scenario."""

import csv
import io
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from statistics import fmean
from typing import Any

from antlane.errors import InputError
from antlane.study.experiment import Experiment
from antlane.study.folders import claim_folder, release_folder, safe_name, write_json, write_text
from antlane.study.job import Job, Outcome, versions
from antlane.study.measures import MEASURES
from antlane.study.pool import Pool, Watcher
from antlane.study.statistics import Difference, paired_difference

COMPARISON_FORMAT = 1
_RECORD = "comparison.json"


@dataclass(frozen=True)
class Comparison:
    experiment: Experiment
    controllers: Sequence[str]  # the first is the baseline
    seeds: Sequence[int]
    folder: Path
    outcomes: dict[tuple[str, int], Outcome]  # by controller and seed; a run that never started has none
    is_interrupted: bool = False

    @property
    def baseline(self) -> str:
        return self.controllers[0]

    @property
    def status(self) -> str:
        if self.is_interrupted:
            return "partial"
        if not self.outcomes:
            return "running"
        return "done" if all(outcome.status == "done" for outcome in self.outcomes.values()) else "failed"

    def values(self, controller: str, measure: str) -> dict[int, float]:
        """By seed, from complete runs only."""
        return {
            seed: value
            for (name, seed), outcome in self.outcomes.items()
            if name == controller and outcome.status == "done"
            if (value := outcome.measures[measure]) is not None
        }

    def mean(self, controller: str, measure: str) -> float | None:
        values = self.values(controller, measure)
        return fmean(values.values()) if values else None

    def difference(self, controller: str, measure: str, against: str | None = None) -> Difference | None:
        return paired_difference(
            self.values(against or self.baseline, measure), self.values(controller, measure)
        )

    def rows(self) -> list[dict[str, Any]]:
        scenario = self.experiment.scenario.name
        return [
            {"scenario": scenario, "controller": controller, "seed": seed, "status": outcome.status}
            | dict.fromkeys(MEASURES)
            | outcome.measures
            for (controller, seed), outcome in self.outcomes.items()
        ]

    def record(self) -> dict[str, Any]:
        differences = {
            name: {key: asdict(found) for key in MEASURES if (found := self.difference(name, key))}
            for name in self.controllers[1:]
        }
        return {
            "format": COMPARISON_FORMAT,
            "status": self.status,
            "scenario": self.experiment.scenario.name,
            "baseline": self.baseline,
            "controllers": list(self.controllers),
            "seeds": list(self.seeds),
            "means": {name: {key: self.mean(name, key) for key in MEASURES} for name in self.controllers},
            "differences": differences,
            "runs": self.rows(),
            "warnings": self.experiment.warnings(self.controllers),
            "settings": self.experiment.settings.model_dump(mode="json"),
            "versions": versions(),
            "config": self.experiment.scenario.config,
            "folder": str(self.folder),
        }


def check_controllers(controllers: Sequence[str]) -> None:
    if len(controllers) < 2:
        raise InputError("--controllers needs a baseline and at least one other, such as actuated,acs.")
    if twice := [name for name in controllers if controllers.count(name) > 1]:
        raise InputError(f"--controllers names '{twice[0]}' twice.")


def run_comparison(
    experiment: Experiment,
    controllers: Sequence[str],
    seeds: Sequence[int],
    parallel: int,
    out: Path | None,
    watcher: Watcher,
) -> Comparison:
    folder = claim_folder(out, f"{experiment.scenario.name}-compare", _RECORD)
    write_json(folder / _RECORD, Comparison(experiment, controllers, seeds, folder, {}).record())
    # Seed by seed, so that an interrupted comparison has whole pairs.
    jobs = [
        Job(experiment, name, seed, folder / "runs" / f"{safe_name(name)}-seed{seed}")
        for seed in seeds
        for name in controllers
    ]
    pool = Pool(watcher)
    results = zip(jobs, pool.run(jobs, parallel), strict=True)
    outcomes = {(job.controller, job.seed): outcome for job, outcome in results if outcome}
    refusal = next((outcome for outcome in outcomes.values() if outcome.is_bad_input), None)
    if refusal and not any(outcome.status == "done" for outcome in outcomes.values()):
        release_folder(folder)
        raise InputError(refusal.error)
    comparison = Comparison(experiment, controllers, seeds, folder, outcomes, pool.is_interrupted)
    _write_rows(folder / "runs.csv", comparison.rows())
    write_json(folder / _RECORD, comparison.record())
    return comparison


def _write_rows(path: Path, rows: list[dict[str, Any]]) -> None:
    text = io.StringIO()
    writer = csv.DictWriter(
        text, ["scenario", "controller", "seed", "status", *MEASURES], lineterminator="\n"
    )
    writer.writeheader()
    writer.writerows(rows)
    write_text(path, text.getvalue())
