"""Say in words what a study shows: the best controller against the strongest baseline, and who pays."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from antlane.report.warnings import study_warnings
from antlane.report.wording import interval, listed
from antlane.runs.measures import MEASURES
from antlane.study.comparison import Comparison
from antlane.study.costs import INCIDENT_MEASURES, Cost, find_costs
from antlane.study.ranking import Ranking, best_overall
from antlane.study.statistics import Difference

# A generated baseline that is further behind the scenario's own actuated program is no fair stand-in for it.
_FAIR_SHARE = 0.05
# For each measure of a cost: who bears it, and its name.
_PAYERS = {
    "pedestrian_delay_s": ("Pedestrians pay", "pedestrian delay"),
    "bus_delay_s": ("Buses and trams pay", "bus and tram delay"),
    "delay_s": ("An approach pays", "delay on the worst approach"),
    "teleports": ("", "teleports"),
    "collisions": ("", "collisions"),
    "removed": ("", "removed vehicles"),
}
_SPARED = {
    "pedestrian_delay_s": "Pedestrians are not clearly worse off",
    "bus_delay_s": "Buses and trams are not clearly worse off",
    "delay_s": "No approach is clearly worse off",
}
_ADD_NATIVE = "The scenario's own program is actuated, and may be the one to beat: native should run too."


class StudyWords(NamedTuple):
    """The sentences about a study, under their names in verdict.json."""

    verdict: list[str]
    cautions: list[str]

    @staticmethod
    def of(comparisons: Sequence[Comparison]) -> "StudyWords":
        """The verdict and the warnings of these cases."""
        return StudyWords(study_verdict(comparisons), study_warnings(comparisons))


def study_verdict(comparisons: Sequence[Comparison]) -> list[str]:
    """The verdict on one case or on many. Its first sentence is the result, and the others say who pays."""
    if len(comparisons) == 1 or len(comparisons[0].controllers) == 1:
        return verdict(comparisons[0])
    rankings = list(map(Ranking, comparisons))
    best = best_overall(rankings)
    pairs = [(own, rival) for own in rankings if best and best in own.means and (rival := own.rival(best))]
    if not best or not pairs:
        return ["No case has complete runs of two controllers, so there is nothing to compare."]
    lines = [_lead_of_cases(best, pairs, len(rankings)), *_payers_of_cases(best, pairs, len(rankings))]
    if labels := [own.comparison.case.label for own in rankings if _lead_of_own_program(own)]:
        lines.append(
            f"The scenario's own actuated program, native, is the one to beat in: {listed(labels, '; ')}. "
            f"The generated actuated is more than {_FAIR_SHARE:.0%} behind it there."
        )
    if labels := [own.case.label for own in comparisons if own.lacks_own_program]:
        lines.append(f"{listed(labels, '; ')}: {_ADD_NATIVE}")
    return lines


def verdict(comparison: Comparison) -> list[str]:
    """The verdict on one case."""
    if len(comparison.controllers) == 1:
        return [f"{comparison.baseline} is the only controller, so there is nothing to compare it with."]
    ranking = Ranking(comparison)
    best = next(iter(ranking.contenders), "")
    rival = ranking.rival(best)
    if not rival or not (found := ranking.difference(best, rival)):
        words = MEASURES[comparison.lead].words
        return [f"No two controllers have a complete pair of runs with a {words} to compare."]
    lines = [_lead(ranking, best, rival, found), *_payers(ranking, best, rival)]
    if behind := _lead_of_own_program(ranking):
        lines.append(
            "The scenario's own actuated program, native, is the one to beat: the generated actuated has "
            f"{behind.share:.0%} more {MEASURES[comparison.lead].words}."
        )
    if comparison.lacks_own_program:
        lines.append(_ADD_NATIVE)
    return lines


def _roles(ranking: Ranking, best: str) -> tuple[str, str, str]:
    """The words that go after the best controller's name, after its rival's, and at the sentence's end."""
    if not ranking.baselines:
        return "", "the next best", "; no baseline ran"
    if best in ranking.baselines:
        failed = not all(map(ranking.comparison.is_baseline, ranking.comparison.controllers))
        return "", "the next best", f"; only baselines {'have results' if failed else 'ran'}"
    count = len(ranking.contenders)
    return (
        f", the best of the {count} that are not baselines," if count > 1 else "",
        f"the {'strongest' if len(ranking.baselines) > 1 else 'only'} baseline",
        "",
    )


def _lead(ranking: Ranking, best: str, rival: str, found: Difference) -> str:
    measure = ranking.comparison.lead
    words = MEASURES[measure].words
    rank, role, ending = _roles(ranking, best)
    values = _values(found, measure)
    if found.low is None:
        return (
            f"One seed cannot tell whether {best}{rank} has less {words} than {rival}, {role}: "
            f"{values}{ending}."
        )
    evidence = f"{values} ({_bounds(found, measure)}){ending}"
    if not found.is_clear:
        return f"{best}{rank} shows no clear difference in {words} from {rival}, {role}: {evidence}."
    size = f"{abs(found.share):.{0 if abs(found.share) >= 0.02 else 1}%} " if found.share else ""
    way = "less" if found.mean < 0 else "more"
    return f"{best}{rank} has {size}{way} {words} than {rival}, {role}: {evidence}."


def _payers(ranking: Ranking, best: str, rival: str) -> Iterator[str]:
    """A sentence for each group and one for the approaches, with clear rises first. Then the incidents."""
    costs = list(find_costs(ranking, best, rival))
    delays = [cost for cost in costs if cost.measure not in INCIDENT_MEASURES]
    for cost in sorted(delays, key=lambda cost: not cost.is_clear_rise):
        yield (_rise if cost.is_clear_rise else _no_rise)(ranking.comparison, best, cost)
    incidents = [cost for cost in costs if cost.measure in INCIDENT_MEASURES]
    if counts := [
        f"{_PAYERS[cost.measure][1]} {_totals(cost.found)}"
        for cost in incidents
        if cost.found.mean or cost.found.baseline_mean
    ]:
        flatters = any(cost.found.mean > 0 for cost in incidents if cost.measure != "collisions")
        caveat = f" Waits that are cut short flatter {best}." if flatters else ""
        yield f"Over all runs of {best} against {rival}: {'; '.join(counts)}.{caveat}"
    elif incidents:
        yield f"Neither {best} nor {rival} has teleports or collisions."


def _rise(comparison: Comparison, best: str, cost: Cost) -> str:
    payer, words = _PAYERS[cost.measure]
    found = cost.found
    return (
        f"{payer}: {f'delay on {_where(comparison, cost)}' if cost.place else words} rises from "
        f"{found.baseline_mean:.1f} s under {cost.against} to {found.baseline_mean + found.mean:.1f} s "
        f"under {best} ({_bounds(found, cost.measure)})."
    )


def _no_rise(comparison: Comparison, best: str, cost: Cost) -> str:
    found = cost.found
    values = (
        f"{found.baseline_mean + found.mean:.1f} s under {best} "
        f"and {found.baseline_mean:.1f} s under {cost.against}"
    )
    if cost.place:
        fact = f"the approach with most delay, {_where(comparison, cost)}, has {values}"
    else:
        fact = f"{_PAYERS[cost.measure][1]} is {values}"
    return f"On one seed, {fact}." if found.low is None else f"{_SPARED[cost.measure]}: {fact}."


def _lead_of_cases(best: str, pairs: Sequence[tuple[Ranking, str]], count: int) -> str:
    found = {own.comparison.case.label: own.difference(best, rival) for own, rival in pairs}
    clear = {label: own for label, own in found.items() if own and own.is_clear}
    losses = [label for label, own in clear.items() if own.mean > 0]
    shares = [own.share for own in found.values() if own and own.share is not None]
    rivals = sorted({rival for _, rival in pairs})
    rank, role, ending = _roles(max((own for own, _ in pairs), key=lambda own: len(own.means)), best)
    against = f"{rivals[0]}, {role}," if len(rivals) == 1 else f"{role} of each case ({' or '.join(rivals)})"
    words = " or ".join(sorted({MEASURES[own.comparison.lead].words for own, _ in pairs}, reverse=True))
    span = f"; the change runs from {min(shares):+z.0%} to {max(shares):+z.0%}" if shares else ""
    missing = f", with no result in {count - len(pairs)}" if len(pairs) < count else ""
    return (
        f"{best}{rank} has clearly less {words} than {against} "
        f"in {len(clear) - len(losses)} of {count} cases, "
        f"clearly more in {len(losses)}{' (' + listed(losses, '; ') + ')' if losses else ''}, "
        f"and no clear difference in {len(pairs) - len(clear)}{missing}{span}{ending}."
    )


def _payers_of_cases(best: str, pairs: Sequence[tuple[Ranking, str]], count: int) -> Iterator[str]:
    costs = [(own.comparison, cost) for own, rival in pairs for cost in find_costs(own, best, rival)]
    spared = []
    for measure, (payer, words) in _PAYERS.items():
        own = [(case, cost) for case, cost in costs if cost.measure == measure]
        is_incident = measure in INCIDENT_MEASURES  # too rare for an interval, so any rise is told
        rises = [
            (case, cost) for case, cost in own if cost.is_clear_rise or (is_incident and cost.found.mean > 0)
        ]
        if not rises:
            spared += [words] if own else []
            continue
        case, cost = max(rises, key=lambda rise: rise[1].found.mean)
        most = f"in {len(rises)} of {count} cases, most in {case.case.label}"
        if is_incident:
            yield f"{best} has more {words} {most}: {_totals(cost.found)} under {cost.against}."
        else:
            where = f", on {_where(case, cost)}" if cost.place else ""
            yield (
                f"{payer}: under {best}, {words} clearly rises {most}{where}: "
                f"{_values(cost.found, measure)} under {cost.against}."
            )
    if spared:
        yield f"In no case does {best} clearly increase {' or '.join(spared)}."


def _lead_of_own_program(ranking: Ranking) -> Difference | None:
    """How far the generated `actuated` is behind the scenario's own actuated program, if too far."""
    if not ranking.comparison.has_actuated_program or not ranking.means.keys() >= {"native", "actuated"}:
        return None
    found = ranking.difference("actuated", "native")
    return found if found and (found.share or 0) > _FAIR_SHARE else None


def _where(comparison: Comparison, cost: Cost) -> str:
    if not cost.place:
        return ""
    signal, approach = cost.place
    street = comparison.prepared.layout.street(signal, approach)
    place = f"{street} ({approach})" if street else f"edge {approach}"
    return f"{place} at signal {signal}"


def _values(found: Difference, measure: str) -> str:
    decimals = MEASURES[measure].decimals
    other = found.baseline_mean
    own = other + found.mean
    return f"{own:.{decimals}f} {measure[-1]} against {other:.{decimals}f} {measure[-1]}"


def _bounds(found: Difference, measure: str) -> str:
    decimals = MEASURES[measure].decimals
    return (
        f"difference {found.mean:+z.{decimals}f} {measure[-1]}, "
        f"{'corrected ' * (found.corrected_low != found.low)}95% interval "
        f"{interval(found.corrected_low, found.corrected_high, decimals)}"
    )


def _totals(found: Difference) -> str:
    own = round((found.baseline_mean + found.mean) * found.pairs)
    return f"{own} against {round(found.baseline_mean * found.pairs)}"
