"""Derives the rows of the tables of topics and trends. Topics count from 1 in them."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

import numpy as np

from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.relations import Columns
from fieldshift.analysis.trends.corpus import UNKNOWN, Corpus, Floats, Numbers, indicator, ratio
from fieldshift.analysis.trends.families import Family, Nodes, Ties
from fieldshift.analysis.trends.findings import PERMUTATIONS, Trend, find_trends
from fieldshift.analysis.trends.names import Name, name_topics, topic_words, with_words
from fieldshift.analysis.trends.pool import Pool, find_topics
from fieldshift.analysis.trends.power import smallest_growths
from fieldshift.analysis.trends.shares import series
from fieldshift.schema import Connection

# A table's rows, with its columns in order. NaN stands for NULL.
Rows = list[tuple[Any, ...]]


def derive_tables(
    con: Connection, pool: Pool, recipe: Recipe, workers: int | None
) -> dict[str, Rows]:
    corpus = pool.corpus(find_topics(pool, recipe, workers))
    members = topic_members(pool, corpus)
    tables = {"topic_nodes": _rows(*list(members.values())[:4])}
    if pool.basis == "counts":
        return tables | _untested(pool, corpus, name_topics(con, members, []))
    words = topic_words(con, pool, corpus, members)
    names = name_topics(con, members, words)
    if pool.basis == "works":
        corpus = with_words(con, pool, corpus, names, words)
    found = find_trends(corpus, recipe.seed)
    topics, every = found.topics, np.arange(corpus.topics)
    growths, usual_growth = smallest_growths(found)
    is_tested = bool(corpus.spans)
    trends = sorted(found.trends, key=lambda trend: -round(_size(trend), 9))
    sizes = np.count_nonzero(corpus.lengths), len(np.unique(corpus.block[corpus.lengths > 0]))
    return tables | {
        "trend_tests": [(pool.basis, *sizes, PERMUTATIONS * is_tested, usual_growth)],
        "topics": _topics(
            names,
            topics.overall,
            topics.holders(every).sum(axis=0),
            np.isin(every, topics.large) & is_tested,
            growths,
        ),
        "topic_words": [(word.group, word.position, word.word, word.articles) for word in words],
        "topic_articles": _typical_articles(pool, corpus),
        "topic_shares": [
            (topic + 1, is_period, *rest)
            for is_period, years in _calendars(pool)
            for topic, *rest in _shares(topics, every, years)
        ],
        "trends": [_trend(number, trend, pool) for number, trend in enumerate(trends, 1)],
        "trend_shares": list(_trend_shares(trends, pool)),
    }


def _rows(*columns: Any) -> Rows:
    return list(zip(*(column.tolist() for column in np.broadcast_arrays(*columns)), strict=True))


def _ranks(groups: Numbers, *keys: Any) -> Numbers:
    """Each entry's place in its group, from 1, by the keys in turn and then as they come."""
    order = np.lexsort((*reversed(keys), groups))
    ranks = np.empty(len(order), np.intp)
    ranks[order] = 1 + np.arange(len(order)) - np.searchsorted(groups[order], groups[order])
    return ranks


def topic_members(pool: Pool, corpus: Corpus) -> Columns:
    uses: Floats = corpus.nodes.sum(axis=0)
    return {
        "topic": corpus.topic_of + 1,
        "journal_id": pool.journal_ids,
        "articles": uses * np.nan if pool.basis == "counts" else uses,
        "position": _ranks(corpus.topic_of, -uses),
        "part": uses / np.bincount(corpus.topic_of, uses)[corpus.topic_of],
    }


def _topics(names: list[Name], *columns: Any) -> Rows:
    return [
        (topic, " / ".join(name.parts), name.lineage, *rest)
        for topic, (name, rest) in enumerate(zip(names, _rows(*columns), strict=True), 1)
    ]


def _calendars(pool: Pool) -> list[tuple[bool, Numbers]]:
    """Each article's period, and its calendar year."""
    return [(True, pool.articles["year"]), (False, pool.articles["citing_year"])]


def _untested(pool: Pool, corpus: Corpus, names: list[Name]) -> dict[str, Rows]:
    """With counts alone, a topic's share is its part of the citations."""
    counts, shares = corpus.topic_counts, []
    for is_period, years in _calendars(pool):
        keys, group = np.unique(years, return_inverse=True)
        sums = (counts.T @ indicator(group, len(keys))).toarray()
        topic, place = np.indices(sums.shape).reshape(2, -1)
        share = ratio(sums, sums.sum(axis=0)).ravel()
        shares += _rows(topic + 1, is_period, keys[place], np.nan, np.nan, share, np.nan, np.nan)
    return {
        "trend_tests": [(pool.basis, None, None, 0, None)],
        "topics": _topics(names, counts.sum(axis=0) / counts.sum(), np.nan, False, np.nan),
        "topic_shares": shares,
    }


def _typical_articles(pool: Pool, corpus: Corpus) -> Rows:
    """Typical ones have many nodes in the topic and few elsewhere. Those of its first and last
    quarter come first, so that early and recent ones differ.
    """
    rows = np.flatnonzero(corpus.main_topic != UNKNOWN)
    if not len(rows):
        return []
    topic, year = corpus.main_topic[rows], pool.articles["citing_year"][rows]
    lateness = _ranks(topic, year) / np.bincount(topic)[topic]
    is_recent, is_middling = lateness > 0.5, np.abs(lateness - 0.5) < 0.25
    fit = corpus.topic_counts[rows, topic] ** 2 / corpus.lengths[rows]
    position = _ranks(2 * topic + is_recent, is_middling, -fit)
    return _rows(topic + 1, year, pool.articles["article"][rows], is_recent, position)


def _shares(family: Family, items: Numbers, years: Numbers) -> Rows:
    """One row per place among the items, and year that has an article for it."""
    keys, group = np.unique(years, return_inverse=True)
    found = series(family.measure.of(items), group, family.corpus.author)
    holders = (family.holders(items).T @ indicator(group, len(keys))).toarray()
    at = np.nonzero(found.articles)
    columns = holders, found.articles, found.share, found.low, found.high
    return _rows(at[0], keys[at[1]], *(column[at] for column in columns))


def _trend_shares(trends: list[Trend], pool: Pool) -> Iterator[tuple[Any, ...]]:
    numbered = sorted(enumerate(trends, 1), key=lambda pair: pair[1].family.name)
    for family, group in groupby(numbered, lambda pair: pair[1].family):
        numbers, items = np.array([(number, trend.item) for number, trend in group]).T
        for place, *rest in _shares(family, items, pool.articles["year"]):
            yield int(numbers[place]), *rest


def _size(trend: Trend) -> float:
    """On the scale of square roots a share's noise is the same at any size, so a small topic that
    triples ranks with a large one that grows by half.
    """
    family, size = trend.family, abs(trend.share_to**0.5 - trend.share_from**0.5)
    if isinstance(family, Ties):
        main = family.corpus.main_topic
        size *= np.mean(main[family.corpus.lengths > 0] == family.mains[trend.item]) ** 0.5
    return float(size)


def _trend(number: int, trend: Trend, pool: Pool) -> tuple[Any, ...]:
    family, item = trend.family, trend.item
    subject: tuple[int, int | None, int | None] = (item + 1, None, None)
    if isinstance(family, Ties):
        subject = int(family.mains[item]) + 1, int(family.others[item]) + 1, None
    elif isinstance(family, Nodes):
        subject = int(family.corpus.topic_of[item]) + 1, None, int(pool.journal_ids[item])
    years = (pool.years[period] for period in trend.span)
    verdict = trend.p, trend.significant, trend.clears_floor, trend.caveat
    return number, family.name, trend.kind, *subject, *years, *verdict, _size(trend)
