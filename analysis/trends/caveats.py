"""Reasons why a real move of a share may not be a move of the field.

Each check gives the statistic of a move in other evidence, positive if it goes the same way.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.special import ndtri

from fieldshift.analysis.trends.corpus import UNKNOWN, Floats, Mask, Numbers, Span, indicator, ratio
from fieldshift.analysis.trends.families import Family, Nodes, Ties
from fieldshift.analysis.trends.permutation import Comparison
from fieldshift.analysis.trends.shares import Measure

# The statistic that a move must reach, in its own direction, to hold in other evidence.
_HOLDS = 2.0
_FALSE_PASSES = 0.05
_ONE_PUBLISHER = 0.9
# Without a publisher that has more of the articles, too few would be left to tell.
_LARGEST_LEFT_OUT = 0.75


class Moves(NamedTuple):
    """Of one family over one span. `sign` is 1 for a rise and -1 for a fall."""

    family: Family
    span: Span
    items: Numbers
    sign: Floats


def caveats_of(groups: list[Moves]) -> list[str | None]:
    """The first caveat that applies to each move of a network."""
    if not groups:
        return []
    holds = {
        caveat: holding(np.concatenate([check(*moves) for moves in groups]))
        for caveat, check, basis in _CHECKS
        if basis in (None, groups[0].family.corpus.basis)
    }
    places = range(len(holds["coverage"]))
    return [next((caveat for caveat in holds if not holds[caveat][i]), None) for i in places]


def holding(statistics: Floats) -> Mask:
    """Which moves hold in other evidence. NaN is a move that needs no such check.

    One flaw in the data can fake many moves, and some would pass by chance. So the bar rises when
    few of many pass, by Benjamini and Hochberg's rule.
    """
    ranked = -np.sort(-statistics[~np.isnan(statistics)])
    rates = _FALSE_PASSES * np.arange(1, len(ranked) + 1) / max(len(ranked), 1)
    bar = ranked[ranked >= -ndtri(rates)].min(initial=np.inf)
    holds: Mask = np.isnan(statistics) | ((statistics > _HOLDS) & (statistics >= bar))
    return holds


def _among(moves: Moves, articles: Mask) -> Floats:
    """0 where a move is under its floor in these articles, whose noise may have helped it pass."""
    comparison = moves.family.comparison(moves.span, moves.items, articles)
    before, after = (sums.share[:, 0] for sums in comparison.ends)
    is_large = np.maximum(before, after) >= moves.family.floor * np.minimum(before, after)
    return np.where(is_large, moves.sign * comparison.observed, 0)


def _in_common_journals(family: Family, span: Span, items: Numbers, sign: Floats) -> Floats:
    """Among the articles of journals that both periods have. Unknown journals count as one."""
    corpus = family.corpus
    ends = (corpus.journal[(corpus.period == end) & (corpus.lengths > 0)] for end in span)
    among = np.isin(corpus.journal, np.intersect1d(*ends))
    return _among(Moves(family, span, items, sign), among)


def _in_words(family: Family, span: Span, items: Numbers, sign: Floats) -> Floats:
    """Of the words of each topic's name, in place of its works.

    Two words are in few titles. So all its telling words may stand in, unless the name goes the
    other way.
    """
    moves, corpus = Moves(family, span, items, sign), family.corpus
    assert corpus.name_words is not None
    by_name = _in_these_words(moves, corpus.name_words)
    if corpus.topic_words is None:
        return by_name
    by_all = _in_these_words(moves, corpus.topic_words)
    return np.where(by_name < 0, by_name, np.maximum(by_name, by_all))


def _in_these_words(moves: Moves, words: "csr_array[np.float64]") -> Floats:
    """In every article that has words, whatever it cites."""
    family, span, items, sign = moves
    has_words = np.diff(words.indptr) > 0
    if isinstance(family, Ties):
        weights = csr_array(family.measure.weights[:, items].multiply(has_words[:, None]))
        measure = Measure(csr_array(words[:, family.others[items]].multiply(weights)), weights)
    else:
        measure = Measure.among(words[:, items], has_words)
    return sign * Comparison(replace(family.corpus, nodes=words), measure, span).observed


def _by_publisher(family: Family, period: int, matrix: "csr_array[np.float64]") -> Floats:
    """Publishers x columns: the sums over one period. The first row is of unknown publishers."""
    corpus = family.corpus
    groups = np.where(corpus.period == period, corpus.publisher + 1, UNKNOWN)
    return (indicator(groups, int(corpus.publisher.max()) + 2).T @ matrix).toarray()


def _rose_at_one_publisher(family: Family, span: Span, items: Numbers) -> Mask:
    """Whether one has nearly all the articles beyond those that the earlier rate would give."""
    before, after = (_by_publisher(family, end, family.holders(items))[1:] for end in span)
    sizes = [_by_publisher(family, end, family.measure.weights)[1:].sum() for end in span]
    gained = after - before * sizes[1] / max(sizes[0], 1)
    alone: Mask = gained.max(axis=0, initial=0) > _ONE_PUBLISHER * gained.sum(axis=0).clip(0)
    return alone


def _without_one_publisher(family: Family, span: Span, items: Numbers, sign: Floats) -> Floats:
    """Without the articles of the publisher that does most for the move.

    Index terms also swell the topics that hold them, and thin out every other share.
    """
    corpus, measure = family.corpus, family.measure.of(items)
    sums, sizes = (
        [_by_publisher(family, end, part) for end in span]
        for part in (measure.values, measure.weights)
    )
    pooled = ratio((sums[0] + sums[1]).sum(axis=0), (sizes[0] + sizes[1]).sum(axis=0))
    before, after = (ratio(s - pooled * n, n.sum(axis=0)) for s, n in zip(sums, sizes, strict=True))
    found, pull = np.full(len(items), np.nan), (sign * (after - before))[1:]
    foremost = pull.argmax(axis=0) if len(pull) else np.zeros(0, np.intp)
    for publisher in np.unique(foremost):
        own, its_articles = foremost == publisher, corpus.publisher == publisher
        if its_articles[corpus.articles_in(span)].mean() <= _LARGEST_LEFT_OUT:
            found[own] = _among(Moves(family, span, items[own], sign[own]), ~its_articles)
    if isinstance(family, Nodes):
        found[(sign > 0) & _rose_at_one_publisher(family, span, items)] = -np.inf
    return found


# Each caveat, its check, and the only basis that it applies to.
_CHECKS = (
    ("publisher", _without_one_publisher, "keywords"),
    ("coverage", _in_common_journals, None),
    ("ageing", _in_words, "works"),
)
