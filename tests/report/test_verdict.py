from antlane.report.page import write_report
from antlane.report.verdict import cautions, verdict
from antlane.study.comparison import Comparison
from antlane.study.experiment import prepare
from antlane.study.job import Outcome
from antlane.study.measures import MEASURES


def compared(folder, delays, scenario="intersection", **extra):
    """A comparison with these delays by controller and seed. None is a failed run."""
    blank = dict.fromkeys(MEASURES) | {"vehicles": 100, "teleports": 0, "collisions": 0} | extra
    outcomes = {
        (name, seed): Outcome("failed", error="It broke.")
        if delay_s is None
        else Outcome("done", blank | {"delay_s": delay_s})
        for name, values in delays.items()
        for seed, delay_s in enumerate(values, start=1)
    }
    return Comparison(
        prepare(scenario), list(delays), range(1, max(seed for _, seed in outcomes) + 1), folder, outcomes
    )


def test_a_win_a_loss_and_a_draw_are_said_as_plainly(tmp_path):
    delays = {
        "actuated": [20, 22, 18],
        "acs": [15, 16, 14],
        "native": [30, 33, 27],
        "max-pressure": [23, 19, 19],
    }
    assert verdict(compared(tmp_path, delays)) == [
        "acs has the least vehicle delay, 5.0 s ahead of actuated.",
        "acs has 25% less vehicle delay than actuated: 15.0 s against 20.0 s "
        "(difference -5.0 s, 95% interval -7.5 to -2.5).",
        "native has 50% more vehicle delay than actuated: 30.0 s against 20.0 s "
        "(difference +10.0 s, 95% interval +7.5 to +12.5).",
        "max-pressure and actuated show no clear difference in vehicle delay: 20.3 s against 20.0 s "
        "(difference +0.3 s, 95% interval -7.3 to +7.9).",
    ]


def test_one_seed_proves_nothing(tmp_path):
    [line] = verdict(compared(tmp_path, {"actuated": [20], "acs": [10]}))
    assert "One seed cannot tell" in line


def test_failed_runs_and_teleports_are_pointed_out(tmp_path):
    lines = cautions(compared(tmp_path, {"actuated": [20, 21], "acs": [10, None]}, teleports=2))
    assert lines[:2] == [
        "Partial results: 3 of 4 runs are complete, and only those are counted.",
        "acs failed on 1 of 2 seeds. It broke.",
    ]
    assert lines[2].startswith("Teleports under actuated, over all its runs: 4.")


def test_the_report_needs_no_other_file_and_keeps_names_as_text(tmp_path, busy):
    config = busy.rename(busy.with_name("<b>&.sumocfg"))
    comparison = compared(tmp_path, {"actuated": [20, 21], "acs": [10, 12]}, str(config))
    page = write_report(comparison, "antlane compare '<script>'").read_text(encoding="utf-8")
    assert "acs has 46% less vehicle delay" in page and "<svg" in page and "&lt;b&gt;&amp;" in page
    assert [text for text in ("<b>", "<script", " src=", 'href="http', "@import") if text in page] == []
