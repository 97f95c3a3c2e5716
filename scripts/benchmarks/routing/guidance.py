"""Route guidance in SUMO, against SUMO's rerouting device.

Usage: python -m scripts.benchmarks.routing.guidance [CASE...] [--seeds N] [--set KEY=VALUE]

A case is one of walcheren's, the name of a built-in scenario, or the path of a .sumocfg file. Sensitive zones
are switched off, since `rerouting` ignores them, except in the case `zones`.
"""

import argparse

from scripts.benchmarks.common import antlane, print_table

CONTROLLERS = ("rerouting", "acr")
WALCHEREN_CASES = {
    "low": "walcheren.demand=0.5",
    "peak": "walcheren.demand=1",
    "overloaded": "walcheren.demand=1.2",
    "incident": "walcheren.incident=true",
    "compliance-60": "fleet.compliance=0.6",
    "compliance-30": "fleet.compliance=0.3",
    "zones": "walcheren.demand=1",
}
COLUMNS = ["Case", "Seeds", *CONTROLLERS, "acr less rerouting", "Above zone limits", "Teleports"]


def describe(case: str, result: dict) -> list[str]:
    means = result["means"]
    found = result["differences"]["acr"]["total_time_h"]
    hours = [f"{means[name]['total_time_h']:,.1f}" for name in CONTROLLERS]
    change, low, high = (found[key] / found["baseline_mean"] for key in ("mean", "low", "high"))
    pairs = (
        " / ".join(f"{means[name][key] or 0:.1f}" for name in CONTROLLERS)
        for key in ("zone_excess_h", "teleports")
    )
    return [case, str(found["pairs"]), *hours, f"{change:+.1%} ({low:+.1%} to {high:+.1%})", *pairs]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(WALCHEREN_CASES))
    parser.add_argument("--set", action="append", default=[], dest="assignments")
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_intermixed_args()
    common = ["--controllers", ",".join(CONTROLLERS), "--seeds", options.seeds, "--jobs", options.jobs]
    common += [f"--set={own}" for own in options.assignments]
    rows = []
    for case in options.cases:
        scenario = ["walcheren", "--set", WALCHEREN_CASES[case]] if case in WALCHEREN_CASES else [case]
        zones = [] if case == "zones" else ["--set", "acr.sensitive_slope=0"]
        rows.append(describe(case, antlane("compare", *scenario, *zones, *common)))
    print_table(COLUMNS, rows)


if __name__ == "__main__":
    main()
