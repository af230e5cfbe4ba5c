"""Small versions of benchmarks/trends.py, on made-up articles."""

from dataclasses import replace

import numpy as np
import pytest

from fieldshift.analysis.trends.findings import find_trends
from fieldshift.analysis.trends.power import smallest_growths
from tests.analysis.trends import series


def alarms(plant, count, families=("topic", "node", "tie"), **options):
    """In how many series something is significant, and in how many confirmed."""
    found = []
    for rng in map(np.random.default_rng, range(count)):
        corpus = plant(series.dealt(series.made_up(rng, **options), rng), rng)
        trends = find_trends(corpus, 1, 239, overview=False).trends
        found.append([trend for trend in trends if trend.family.name in families])
    return sum(map(bool, found)), sum(any(t.confirmed for t in trends) for trends in found)


def unchanged(corpus, rng):
    return corpus


def authors_unknown(corpus, rng):
    return replace(corpus, author=np.arange(len(corpus.author)))


def test_authors_who_keep_to_a_topic_fool_only_a_test_that_does_not_know_them():
    assert alarms(unchanged, 10, per_author=24, sizes=(1, 3))[1] <= 1
    assert alarms(authors_unknown, 4, per_author=24, sizes=(1, 3))[1] >= 3


def test_many_small_periods_and_a_large_one_can_be_tested():
    assert alarms(unchanged, 1, articles=1000, sizes=(1,) * 21 + (4,)) == (0, 0)


@pytest.mark.parametrize("plant", [series.longer_lists, series.early_gaps])
def test_what_records_hold_can_change_without_a_trend(plant):
    assert alarms(plant, 10, sizes=(1, 2))[1] <= 1


def test_a_growing_topic_moves_no_tie():
    assert alarms(series.one_topic_doubles, 10, ["tie"], sizes=(1, 2))[1] <= 1


@pytest.mark.parametrize(
    ("plant", "basis"),
    [
        (series.missing_journals, "journals"),
        (series.ageing_works, "works"),
        (series.index_terms, "keywords"),
    ],
)
def test_a_caveat_catches_what_the_permutations_cannot(plant, basis):
    significant, confirmed = alarms(plant, 10, basis=basis, articles=9600, sizes=(1, 2))
    assert significant >= 9
    assert confirmed <= 1


@pytest.mark.slow
def test_a_network_keeps_to_its_third_of_the_error_rate():
    # 1/60 of 600 is 10, and more than 18 has a chance under 1%.
    assert 2 <= alarms(unchanged, 600, articles=1000, per_author=3)[0] <= 18


@pytest.mark.slow
@pytest.mark.parametrize("articles", [1200, 9600])
def test_the_smallest_growth_is_confirmed_about_four_times_in_five(articles):
    rng = np.random.default_rng(articles)
    corpus = series.made_up(rng, articles, basis="titles")
    growth = smallest_growths(find_trends(corpus, 1))[0][4]
    found = [find_trends(series.growing(corpus, 4, growth, rng), 1, 239, False) for _ in range(100)]
    seen = sum(
        any(t.confirmed and t.family is f.topics and t.item == 4 for t in f.trends) for f in found
    )
    assert 62 <= seen <= 93
