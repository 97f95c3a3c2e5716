"""Tables and figures of fixed-time plans and of transitions."""

from collections.abc import Iterator, Mapping, Sequence

from antlane.report.svg import AMBER, COLOURS, GREEN, INK, RED, Plate, drawing, plain
from antlane.report.tables import Table
from antlane.study.timing import TimingResult, saturations
from antlane.study.transition import STREETS, Switch, TransitionResult, mean_delay_s
from antlane.timing.prices import COMPONENTS
from antlane.traffic.plan import LaneGroup, Plan, Timing

_MOST_DRAWN = 40  # junctions


def timing_tables(result: TimingResult) -> Iterator[Table]:
    rows = [
        [
            " ".join(filter(None, (timed.period, name))) or "-",
            ", ".join(
                f"{split.name}: {green_s:.1f}"
                for split, green_s in zip(timing.splits, timed.effective_greens_s(name), strict=True)
            ),
            f"{timing.cycle_s:g}",
            f"{timed.stages[name].lost_s:g}",
            f"{timing.offset_s:g}",
            f"{max((x for _, x in saturations(timing)), default=0):.2f}",
        ]
        for timed in result.periods
        for name, timing in timed.plan.items()
    ]
    columns = [
        "Junction",
        "Effective greens by stage (s)",
        "Cycle (s)",
        "Lost (s)",
        "Offset (s)",
        "Highest saturation",
    ]
    yield Table(
        f"The plan for {result.source}: {result.chosen or result.method}", columns, rows, text_columns=2
    )
    if result.trials:
        rows = [[name, f"{delay_s:.1f}"] for name, delay_s in result.trials.items()]
        yield Table(
            "Trials in SUMO. The plan was chosen on them, so prove it with antlane compare",
            ["Plan", "Delay (s)"],
            rows,
        )


def timing_plates(result: TimingResult) -> Iterator[Plate]:
    timings = {
        " ".join(filter(None, (timed.period, name))): timing
        for timed in result.periods
        for name, timing in timed.plan.items()
    }
    note = "One cycle from time zero. Each stage's green is followed by its clearance."
    yield Plate("timing", "Timing diagram", note, _timing_diagram(dict(list(timings.items())[:_MOST_DRAWN])))
    histories = [s.history for timed in result.periods for s in timed.solutions.values() if s.history][
        :_MOST_DRAWN
    ]
    if histories:
        shares = {
            str(n): [100 * (value / history[-1] - 1) for value in history]
            for n, history in enumerate(histories)
        }
        note = "The best objective so far at each junction, before any common cycle or refinement."
        yield Plate(
            "convergence",
            f"Convergence of {result.method}",
            note,
            convergence_figure(shares, "Above the final value (%)"),
        )


def convergence_figure(histories: Mapping[str, Sequence[float]], label: str, is_named: bool = False) -> str:
    with drawing(9, 3) as sheet:
        axes = sheet.figure.subplots()
        for number, (name, history) in enumerate(histories.items()):
            colour = COLOURS[number % len(COLOURS) * is_named]
            axes.step(range(1, len(history) + 1), history, where="post", color=colour, label=plain(name))
        axes.set(xlabel="Iteration", ylabel=label)
        axes.xaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
        if is_named:
            axes.legend(frameon=False)
    return sheet.svg


def _timing_diagram(timings: Mapping[str, Timing]) -> str:
    rows = [(name, timing, n) for name, timing in timings.items() for n in range(len(timing.splits))]
    with drawing(9, 0.9 + 0.2 * len(rows)) as sheet:
        axes = sheet.figure.subplots()
        for row, (_, timing, number) in enumerate(rows):
            split, cycle_s = timing.splits[number], timing.cycle_s
            start_s = (timing.offset_s + timing.starts_s()[number]) % cycle_s
            axes.broken_barh([(0, cycle_s)], (row - 0.06, 0.12), color=RED)
            for colour, from_s, length_s in (
                (GREEN, start_s, split.green_s),
                (AMBER, start_s + split.green_s, split.clearance_s),
            ):
                parts = ((max(t, 0), min(t + length_s, cycle_s)) for t in (from_s, from_s - cycle_s))
                axes.broken_barh([(a, b - a) for a, b in parts if b > a], (row - 0.35, 0.7), color=colour)
        labels = (
            f"{name[:28] if number == 0 else ''}  {timing.splits[number].name}"
            for name, timing, number in rows
        )
        axes.set_yticks(range(len(rows)), list(labels), fontsize=8)
        axes.set(xlabel="Time (s)", ylim=(len(rows) - 0.4, -0.6), xlim=(0, None))
    return sheet.svg


def transition_tables(result: TransitionResult) -> Iterator[Table]:
    for switch in result.switches:
        rows = [
            [
                name,
                str(found.shape[0]),
                *(f"{power:.3g}" for power in found.shape[1:]),
                f"{mean_delay_s(found):.1f}",
                f"{found.cost:,.2f}",
            ]
            for name, found in switch.candidates.items()
        ]
        title = (
            f"From {switch.names[0]} to {switch.names[1]} at {switch.at_s:g} s, "
            f"costed over {switch.window_s:g} s"
        )
        yield Table(title, ["Method", "Steps", "cpow", "phipow", "Delay (s)", "Social cost"], rows)
        rows = [
            [name, street, *(f"{cost:,.2f}" for cost in costs), f"{sum(costs):,.2f}"]
            for name, found in switch.candidates.items()
            for street, costs in zip(STREETS, found.costs.tolist(), strict=True)
        ]
        yield Table(
            "Its cost by street",
            ["Method", "Streets", *map(str.capitalize, COMPONENTS), "All"],
            rows,
            text_columns=2,
        )
        rows = [
            [junction or "-", ", ".join(f"{cycle.cycle_s:g}" for cycle in cycles), f"{cycles[0].offset_s:g}"]
            for junction, cycles in switch.cycles[result.method].items()
        ]
        yield Table(
            f"The cycles of {result.method}", ["Junction", "Cycles (s)", "From (s)"], rows, text_columns=2
        )


def transition_plates(result: TransitionResult) -> Iterator[Plate]:
    for number, switch in enumerate(result.switches, start=1):
        note = (
            "The greens of the busiest chain of lanes. "
            "A band is a platoon that leaves on green at free speed; "
            "ticks mark the cycles of the transition."
        )
        title = f"Time-space diagram, {switch.names[0]} to {switch.names[1]}"
        yield Plate(f"time-space-{number}", title, note, _time_space(switch, result.method))
        if switch.history:
            figure = convergence_figure({"": switch.history}, "Social cost")
            yield Plate(
                f"convergence-{number}", "Convergence of the ants", "The cheapest transition so far.", figure
            )


def _chain(plan: Plan) -> list[tuple[str, LaneGroup, float]]:
    """Lane groups that feed each other, with the travel time from the first."""
    groups = {(name, group.name): group for name, timing in plan.items() for group in timing.groups}
    chains = []
    for key in groups:
        chain = [key]
        while (
            (feed := groups[chain[-1]].feed)
            and (feed.junction, feed.group) in groups
            and feed.junction not in dict(chain)
        ):
            chain.append((feed.junction, feed.group))
        chains.append(chain[::-1])
    found, travel_s = [], 0.0
    for number, key in enumerate(max(chains, key=lambda chain: sum(groups[key].flow for key in chain))):
        travel_s += feed.travel_s if number and (feed := groups[key].feed) else 0.0
        found.append((key[0], groups[key], travel_s))
    return found


def _time_space(switch: Switch, method: str) -> str:
    old, new = switch.plans
    chain = _chain(new)
    steps = switch.cycles[method]
    from_s = switch.at_s - max(timing.cycle_s for timing in old.values())
    until_s = max(
        steps[name][-1].offset_s + steps[name][-1].cycle_s + 1.5 * new[name].cycle_s for name, *_ in chain
    )
    with drawing(9, 1.6 + 0.7 * len(chain)) as sheet:
        axes = sheet.figure.subplots()
        for position, (name, group, travel_s) in enumerate(chain):
            first_s, end_s = steps[name][0].offset_s, steps[name][-1].offset_s + steps[name][-1].cycle_s
            cycles = [(first_s - n * old[name].cycle_s, old[name]) for n in (1, 2, 3)]
            cycles += [(cycle.offset_s, cycle) for cycle in steps[name]]
            cycles += [(end_s + n * new[name].cycle_s, new[name]) for n in range(4)]
            axes.hlines(travel_s, from_s, until_s, RED, linewidth=2)
            for start_s, timing in cycles:
                for split, within_s in zip(timing.splits, timing.starts_s(), strict=True):
                    if split.name in group.splits:
                        green_s = (start_s + within_s, start_s + within_s + split.green_s)
                        axes.hlines(travel_s, *green_s, GREEN, linewidth=7, zorder=3)
                        for *_, next_s in chain[position + 1 : position + 2]:
                            first, last = ((t, t + next_s - travel_s) for t in green_s)
                            axes.fill_betweenx(
                                (travel_s, next_s), first, last, color=GREEN, alpha=0.15, linewidth=0
                            )
            marks_s = [*(cycle.offset_s for cycle in steps[name]), end_s]
            axes.plot(marks_s, [travel_s] * len(marks_s), "|", color=INK, markersize=16, zorder=4)
        axes.set_yticks([travel_s for *_, travel_s in chain], [plain(name[:20]) for name, *_ in chain])
        axes.set(xlim=(from_s, until_s), xlabel="Time (s)", ylabel="Junction, by travel time")
        axes.margins(y=0.12)
    return sheet.svg
