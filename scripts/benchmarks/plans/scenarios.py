"""Fixed-time plans in SUMO.

Usage: python -m scripts.benchmarks.plans.scenarios SCENARIO... [--plans NAME...] [--seeds N] [--keep FOLDER]

Plain SUMO judges each plan. SUMO's tools run in several ways, and the best on a trial seed is their entry.
"""

import argparse
import os
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path
from statistics import fmean

from antlane.bridge.read.demand import expand_routes
from antlane.bridge.read.scenario import Scenario
from antlane.planning.trials import FIRST_TRIAL_SEED
from antlane.runs.preparation import prepare
from antlane.study.statistics import paired_difference
from scripts.benchmarks.common import antlane, print_table
from scripts.benchmarks.plans.calibrated import plain_delay_s, short_name, work_folder

TITLES = {
    "ants": "Ants",
    "untried": "Ants, no trial",
    "webster": "Webster",
    "paper": "The paper's objective",
    "tools": "SUMO's tools",
    "own": "Own plan",
}
TIMING_OPTIONS = {
    "ants": [],
    "untried": ["--set", "timing.trials=0"],
    "webster": ["--method", "webster"],
    "paper": ["--set", "timing.objective=paper"],
}
TOOL_OPTIONS = {
    "own": [],
    "common": ["--unified-cycle", "--min-cycle", "60"],
    "existing": ["--existing-cycle"],
}


def make_plan(scenario: str, out: Path, *options: str) -> Path:
    if not (out / "report.html").exists():
        before_s = sum(os.times()[2:4])
        antlane("timing", scenario, "--jobs", 1, "--set", "check.seeds=0", *options, out=out)
        print(f"{out}: {sum(os.times()[2:4]) - before_s:.0f} s of processor time", file=sys.stderr)
    return out / "plan.add.xml"


def tool_plans(scenario: str, folder: Path) -> list[Path]:
    """tlsCycleAdaptation.py fails on a signal that has unused links, so those keep their own greens."""
    prepared = prepare(scenario)
    loaded = prepared.scenario
    junctions = prepared.inventory.junctions
    skipped = ",".join(name for name, own in junctions.items() if not all(link.is_used for link in own.links))
    routes = expand_routes(loaded, loaded.files("route-files"), folder / "routes.xml")
    tools = Path(os.environ["SUMO_HOME"]) / "tools"
    net = loaded.options["net-file"]
    plans = []
    for name, options in TOOL_OPTIONS.items():
        greens = folder / f"{name}.greens.xml"
        offsets = folder / f"{name}.offsets.xml"
        for tool, *arguments in (
            [
                "tlsCycleAdaptation.py",
                "-o",
                greens,
                "-b",
                loaded.begin_s,
                "-y",
                "3",
                "-g",
                "5",
                "--skip",
                skipped,
                *options,
            ],
            ["tlsCoordinator.py", "-o", offsets, "-a", greens],
        ):
            subprocess.run(
                [sys.executable, tools / tool, "-n", net, "-r", routes, *map(str, arguments)],
                check=True,
                capture_output=True,
            )
        root = ET.parse(greens).getroot()
        root.extend(ET.parse(offsets).getroot())
        plans.append(folder / f"tools-{name}.add.xml")
        ET.ElementTree(root).write(plans[-1])
    return plans


def programs(name: str, scenario: str, loaded: Scenario, folder: Path) -> Path | None:
    if name == "own":
        return None
    if name == "tools":
        plans = tool_plans(scenario, folder)
        return min(plans, key=lambda plan: plain_delay_s(loaded, plan, FIRST_TRIAL_SEED, folder))
    return make_plan(scenario, folder / name, *TIMING_OPTIONS[name])


def measure(scenario: str, plans: list[str], seeds: int, folder: Path) -> list[str]:
    loaded = prepare(scenario).scenario
    delays_s = []
    for name in plans:
        file = programs(name, scenario, loaded, folder)
        delays_s.append({seed: plain_delay_s(loaded, file, seed, folder) for seed in range(1, seeds + 1)})
    cells = [f"{fmean(own.values()):.1f}" for own in delays_s]
    for column, own in enumerate(delays_s[1:], start=1):
        if (found := paired_difference(delays_s[0], own)) and found.low is not None:
            cells[column] += f" ({found.low:+.1f} to {found.high:+.1f})"
    return [short_name(scenario), *cells]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", nargs="+")
    parser.add_argument("--plans", nargs="+", choices=TITLES, default=list(TITLES))
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--keep", type=Path, help="a folder that keeps plans and runs, to go on from")
    options = parser.parse_args()
    rows = []
    for name in options.scenarios:
        with work_folder(options.keep, name) as folder:
            rows.append(measure(name, options.plans, options.seeds, folder))
    print_table(["Delay (s)", *(TITLES[name] for name in options.plans)], rows)
