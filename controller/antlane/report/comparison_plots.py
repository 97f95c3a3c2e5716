"""The figure of a comparison."""

from matplotlib.axes import Axes

from antlane.report.svg import BLUE, INK, drawing
from antlane.study.comparison import Comparison

_BAR, _WORSE, _UNCLEAR = "#c5d3e0", "#d55e00", "#777777"


def delay_figure(comparison: Comparison) -> str:
    """Each controller's delay by seed, beside its paired difference from the baseline."""
    names = comparison.controllers
    with drawing(9, 1.3 + 0.45 * len(names)) as sheet:
        levels, differences = sheet.figure.subplots(1, 2, sharey=True)
        _draw_levels(levels, comparison)
        _draw_differences(differences, comparison)
        levels.set_yticks(range(len(names)), names)
        levels.set_ylim(len(names) - 0.4, -0.6)
        for axes in (levels, differences):
            axes.spines["left"].set_visible(False)
            axes.tick_params(left=False)
            axes.grid(axis="x", color="#e6e6e6")
            axes.set_axisbelow(True)
    return sheet.svg


def _draw_levels(axes: Axes, comparison: Comparison) -> None:
    for row, name in enumerate(comparison.controllers):
        delays_s = list(comparison.values(name, "delay_s").values())
        axes.barh(row, comparison.mean(name, "delay_s") or 0, height=0.6, color=_BAR)
        axes.plot(delays_s, [row] * len(delays_s), "o", color=INK, markersize=3.5, alpha=0.6)
    axes.set_xlabel("Mean vehicle delay (s); a dot for each seed")


def _draw_differences(axes: Axes, comparison: Comparison) -> None:
    axes.axvline(0, color=INK, linewidth=1)
    for row, name in enumerate(comparison.controllers[1:], start=1):
        if difference := comparison.difference(name, "delay_s"):
            colour = (BLUE if difference.mean < 0 else _WORSE) if difference.is_clear else _UNCLEAR
            margin = None if difference.high is None else difference.high - difference.mean
            axes.errorbar(difference.mean, row, xerr=margin, fmt="o", color=colour, capsize=4)
    axes.set_xlabel(f"Difference from {comparison.baseline} (s), with its 95% interval")
