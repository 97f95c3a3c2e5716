"""A whole acs run against plain sumo, in turns: python scripts/benchmark_speed.py SCENARIO.sumocfg

Plain sumo runs the scenario as it is, so use one that writes no files of its own. Linux only.
"""

import argparse
import resource
import subprocess
import time
from statistics import median

from antlane.bridge.install import sumo_binary
from benchmark_delay import antlane, print_table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("config")
    parser.add_argument("--seeds", type=int, default=3)
    options = parser.parse_args()
    antlane("run", "intersection")  # compiles the kernels, if this is their first use
    rows, ratios = [], []
    for seed in range(1, options.seeds + 1):
        plain = [sumo_binary(), "-c", options.config, "--seed", str(seed), "--no-step-log"]
        started_s = time.perf_counter()
        subprocess.run(plain, capture_output=True, check=True)
        plain_s = time.perf_counter() - started_s
        antlane("run", options.config, "--controller", "acs", "--seed", seed)
        acs_s = time.perf_counter() - started_s - plain_s
        ratios.append(acs_s / plain_s)
        rows.append([str(seed), f"{plain_s:.1f}", f"{acs_s:.1f}", f"{ratios[-1]:.2f}"])
    print_table(["Seed", "sumo (s)", "antlane run (s)", "Ratio"], rows)
    peak_mb = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"Median ratio: {median(ratios):.2f}. Peak memory of the largest process: {peak_mb:.0f} MB.")


if __name__ == "__main__":
    main()
