import numpy as np
import pytest
from scipy import stats

from antlane.study.statistics import paired_difference


@pytest.mark.parametrize("count", [2, 3, 10, 40])
def test_the_interval_is_scipys(count):
    baseline, other = np.random.default_rng(count).normal(30, 4, (2, count))
    found = paired_difference(dict(enumerate(baseline)), dict(enumerate(other)))
    assert (found.low, found.high) == pytest.approx(
        tuple(stats.ttest_rel(other, baseline).confidence_interval())
    )


def test_the_corrected_interval_is_scipys_at_bonferronis_level():
    baseline, other = np.random.default_rng(0).normal(30, 4, (2, 10))
    found = paired_difference(dict(enumerate(baseline)), dict(enumerate(other)), tests=8)
    expected = stats.ttest_rel(other, baseline).confidence_interval(1 - 0.05 / 8)
    assert (found.corrected_low, found.corrected_high) == pytest.approx(tuple(expected))


def test_only_shared_seeds_are_paired():
    found = paired_difference({1: 10, 2: 20, 3: 99}, {1: 8, 2: 18, 4: 0})
    assert (found.pairs, found.mean, found.baseline_mean, found.is_clear) == (2, -2, 15, True)
    assert paired_difference({1: 10}, {2: 8}) is None


def test_one_pair_or_no_difference_is_never_clear():
    assert not paired_difference({1: 10}, {1: 1}).is_clear
    assert not paired_difference({1: 10, 2: 12}, {1: 10, 2: 12}).is_clear
