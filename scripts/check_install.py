"""Install and run outside the checkout, in a fresh environment: python3 scripts/check_install.py [--git]

The source is a wheel that is built here or, with --git, the last commit by its URL.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from environment import BIN, ROOT

# By built-in scenario. Between them these load the templates, the plans and the kernels.
RUNS = {"intersection": "acs", "corridor": "max-pressure", "town": "actuated", "walcheren": "shortest"}


def check(folder: Path, from_git: bool) -> None:
    environment = {key: value for key, value in os.environ.items() if key not in ("PYTHONPATH", "SUMO_HOME")}

    def run(*command: object) -> str:
        words = list(map(str, command))
        done = subprocess.run(words, cwd=folder, env=environment, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            sys.exit(f"Failed: {' '.join(words)}\n{done.stdout}{done.stderr}")
        return done.stdout

    run(sys.executable, "-m", "venv", folder / "venv")
    python, antlane = (folder / "venv" / BIN.name / name for name in ("python", "antlane"))
    source: object = f"git+{ROOT.as_uri()}"
    if not from_git:
        run(python, "-m", "pip", "wheel", "--no-deps", ROOT)
        [source] = folder.glob("*.whl")
    run(python, "-m", "pip", "install", "--constraint", ROOT / "constraints.txt", source)
    started_s = time.perf_counter()
    last_line = run(antlane, "demo").splitlines()[-1]
    print(f"The first demo, which compiles the kernels, took {time.perf_counter() - started_s:.0f} s.")
    [report] = folder.glob("results/*/report.html")
    if last_line != f"Report: {report}":
        sys.exit(f"The demo has to end with the path of its report, and not with: {last_line}")
    results = [json.loads(report.with_name("comparison.json").read_text(encoding="utf-8"))]
    for scenario in json.loads(run(antlane, "list", "--json"))["scenarios"]:
        options = ("--controller", RUNS[scenario], "--json", "--", "--end", 300)
        results.append(json.loads(run(antlane, "run", scenario, *options)))
    for result in results:
        if result["status"] != "done" or not Path(result["config"]).is_relative_to(folder):
            sys.exit(f"{result['config']}: {result['status']}. It has to be done, from the installed files.")
    print(f"From {'git' if from_git else 'a wheel'}, the demo and {len(results) - 1} built-in scenarios run.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--git", action="store_true")
    with tempfile.TemporaryDirectory() as temporary:
        check(Path(temporary).resolve(), parser.parse_args().git)
