"""Figures of what a route controller ordered, from its trace."""

from typing import Any

import numpy as np

from antlane.report.plots.svg import COLOURS, drawing, plain

_SHOWN_FORKS = 4
_WINDOW_S = 300  # achieved splits are counted over this long, as one period has few vehicles


def splits_figure(forks: list[dict[str, Any]]) -> str:
    """Plot the ordered and the actual splitting rates over time, with a panel for each fork."""
    forks = forks[:_SHOWN_FORKS]
    with drawing(9, 2.7 * ((len(forks) + 1) // 2)) as sheet:
        grid = sheet.figure.subplots((len(forks) + 1) // 2, min(len(forks), 2), squeeze=False).ravel()
        for axes, fork in zip(grid, forks, strict=False):
            for colour, (onto, rows) in zip(COLOURS, fork["ways"].items(), strict=False):
                times_s, ordered, passed, turned = np.array(rows, float).T
                axes.plot(times_s / 60, ordered, color=colour, linewidth=1.2, label=plain(onto))
                _, windows = np.unique(times_s // _WINDOW_S, return_inverse=True)
                counts = np.bincount(windows, passed)
                middles_s = np.bincount(windows, times_s * passed) / counts
                axes.plot(
                    middles_s / 60, np.bincount(windows, turned) / counts, "o", color=colour, markersize=3.5
                )
            axes.set_title(f"End of {plain(fork['road'])}, for {plain(fork['destination'])}", fontsize=9)
            axes.set(xlabel="Simulation time (min)", ylabel="Share", ylim=(-0.04, 1.3), yticks=(0, 0.5, 1))
            axes.legend(loc="upper center", ncols=2, frameon=False, fontsize=8, borderaxespad=0)
        for axes in grid[len(forks) :]:
            axes.set_visible(False)
    return sheet.svg


def pheromone_figure(trail: dict[str, Any]) -> str:
    """Plot the pheromone on each way out of one fork, by iteration of the ants or over the run."""
    is_timed = "times_s" in trail
    with drawing(9, 2.8) as sheet:
        axes = sheet.figure.subplots()
        for colour, (onto, values) in zip(COLOURS, trail["ways"].items(), strict=False):
            steps = np.divide(trail["times_s"], 60) if is_timed else np.arange(len(values))
            axes.plot(steps, values, color=colour, label=plain(onto))
        axes.set(xlabel="Simulation time (min)" if is_timed else "Iteration", ylabel="Pheromone")
        sheet.figure.legend(loc="outside upper right", ncols=4, frameon=False)
    return sheet.svg
