"""The statistic and its p-values, against arithmetic done one article at a time."""

import math
from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pytest
from scipy import sparse, stats

from fieldshift.analysis.trends.corpus import Corpus, Span
from fieldshift.analysis.trends.families import Nodes, Ties, Topics
from fieldshift.analysis.trends.findings import find_trends
from fieldshift.analysis.trends.permutation import Dealings, null_distribution, p_values
from fieldshift.analysis.trends.shares import series as share_series
from tests.analysis.trends import series


def by_hand(before, after, noise=(1, 1)):
    """Each argument lists a period's blocks, and each block its articles' shares."""

    def mean_and_variance(blocks):
        count = sum(map(len, blocks))
        mean = sum(map(sum, blocks)) / count
        squares = sum((sum(block) - mean * len(block)) ** 2 for block in blocks)
        return mean, squares / count**2 * len(blocks) / (len(blocks) - 1), count

    (m1, v1, n1), (m2, v2, n2) = mean_and_variance(before), mean_and_variance(after)
    p, variance, n = mean_and_variance(before + after)
    if variance < 1e-15:
        return 0
    n1, n2 = n1 / noise[0], n2 / noise[1]
    common = (m1 * n1 + m2 * n2) / (n1 + n2)
    deviance = 2 * sum(
        size * part * math.log(part / expected)
        for share, size in ((m1, n1), (m2, n2))
        for part, expected in ((share, common), (1 - share, 1 - common))
        if part > 0
    )
    welch = abs(m2 - m1) / math.sqrt(v1 + v2) if v1 + v2 > 1e-15 else math.inf
    return min(welch, math.sqrt(max(deviance, 0) / (variance * n / (p * (1 - p)))))


def tiny(period, author, seed):
    rng = np.random.default_rng(seed)
    nodes = rng.random((len(period), 6)) < 0.2 + 0.25 * np.outer(period, [1, 1, 0, 0, 0, 0])
    nodes[np.arange(len(period)), rng.integers(6, size=len(period))] = True
    none = np.zeros(len(period), int)
    matrix = sparse.csr_array(nodes.astype(float))
    corpus = Corpus(
        "works", np.array(period), np.array(author), none, none, matrix, np.arange(6) // 2
    )
    shares = nodes.reshape(-1, 3, 2).sum(axis=2) / nodes.sum(axis=1, keepdims=True)
    return replace(corpus, name_words=sparse.csr_array((len(period), 4))), shares


def blocks_of(corpus, shares, period):
    own = corpus.period == period
    return [shares[own & (corpus.author == author)] for author in np.unique(corpus.author[own])]


def statistics(before, after):
    return [
        by_hand(*([block[:, topic].tolist() for block in blocks] for blocks in (before, after)))
        for topic in range(3)
    ]


def every_maximum(before, after):
    blocks = before + after
    return [
        max(
            statistics(
                [b for i, b in enumerate(blocks) if i not in later], [blocks[i] for i in later]
            )
        )
        for later in combinations(range(len(blocks)), len(after))
    ]


def overview(corpus, permutations):
    found = find_trends(corpus, 1, permutations).trends
    return [trend.p for trend in sorted(found, key=lambda trend: trend.item)]


@pytest.mark.parametrize("seed", range(3))
def test_p_equals_an_exhaustive_permutation_of_the_authors(seed):
    # Author 0 writes in both periods, and is a block in each.
    corpus, shares = tiny([0] * 6 + [1] * 8, [0, 0, 1, 2, 3, 3, 0, 4, 4, 4, 5, 6, 7, 8], seed)
    blocks = [blocks_of(corpus, shares, period) for period in (0, 1)]
    maxima = np.array(every_maximum(*blocks))
    assert len(maxima) == math.comb(10, 4)
    expected = [np.mean(maxima >= observed - 1e-9) for observed in statistics(*blocks)]
    assert overview(corpus, 1199) == pytest.approx(expected, abs=1e-12)
    assert overview(corpus, 209) == pytest.approx(expected, abs=0.11)  # One short of all: a sample.


def test_p_allows_for_every_comparison():
    corpus, shares = tiny([0, 0, 0, 1, 1, 2, 2, 2, 2], [0, 1, 2, 3, 4, 5, 5, 6, 7], 4)
    blocks = [blocks_of(corpus, shares, period) for period in range(3)]
    each = [every_maximum(blocks[a], blocks[b]) for a, b in ((0, 1), (1, 2), (0, 2))]
    maxima = np.array([max(three) for three in product(*each)])
    expected = [np.mean(maxima >= found - 1e-9) for found in statistics(blocks[0], blocks[2])]
    assert overview(corpus, 2000) == pytest.approx(expected, abs=1e-12)
    assert overview(corpus, 1999) == pytest.approx(expected, abs=0.04)


def test_the_statistic_is_welchs_t_or_the_deviance_whichever_is_less():
    corpus = series.made_up(np.random.default_rng(1), 300, sizes=(1, 5), length=2)
    corpus = series.longer_lists(corpus, np.random.default_rng(1))
    shares = corpus.nodes.toarray() / np.maximum(corpus.lengths, 1)[:, None]
    ends = [shares[(corpus.period == end) & (corpus.lengths > 0)] for end in (0, 1)]
    found = Nodes(corpus).comparison(Span(0, 1), np.arange(60)).observed
    steps = [end.max(axis=1) for end in ends]
    noise = steps[0].mean() / np.concatenate(steps).mean(), 1
    assert noise[0] > 1.1
    expected = [by_hand(*(end[:, [node]].tolist() for end in ends), noise) for node in range(60)]
    assert np.abs(found) == pytest.approx(expected, abs=1e-5)
    welch = stats.ttest_ind(ends[1], ends[0], equal_var=False).statistic
    assert np.array_equal(np.sign(found), np.sign(np.nan_to_num(welch)))
    assert 5 < np.isclose(found, welch).sum() < 55


@pytest.mark.parametrize("family", [Nodes, lambda corpus: Ties(corpus, np.arange(5))])
def test_passing_over_items_changes_no_p_value_that_matters(family):
    rng = np.random.default_rng(2)
    family = family(series.growing(series.made_up(rng, 1200, per_author=2), 4, 4, rng))
    comparisons = [family.comparison(span, family.tested(span)) for span in family.corpus.spans]
    observed = np.concatenate([comparison.observed for comparison in comparisons])
    full, quick = (
        p_values(observed, null_distribution(comparisons, Dealings(3, 239), tail))
        for tail in (1, 0.1)
    )
    assert np.array_equal(quick <= 0.1, full <= 0.1)
    assert np.array_equal(quick[full <= 0.1], full[full <= 0.1])
    assert isinstance(family, Ties) or len(set(full[full <= 0.1])) > 2


def test_an_interval_is_wilsons_where_an_article_is_all_in_or_all_out():
    inside = np.arange(4000) % 50 < 7
    nodes = sparse.csr_array(np.c_[inside, ~inside].astype(float))
    none, author = np.zeros(4000, int), np.arange(4000)
    topics = Topics(Corpus("keywords", none, author, none, none, nodes, np.arange(2)))
    found = share_series(topics.measure, none, author)
    expected = stats.binomtest(560, 4000).proportion_ci(method="wilson")
    assert (found.low[0, 0], found.high[0, 0]) == pytest.approx(expected, abs=1e-5)
    # Four like articles of one author say no more than one.
    repeated = share_series(topics.measure, none, author % 1000)
    expected = stats.binomtest(140, 1000).proportion_ci(method="wilson")
    assert (repeated.low[0, 0], repeated.high[0, 0]) == pytest.approx(expected, abs=3e-5)
