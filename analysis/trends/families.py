"""What is tested: the shares of topics, of single nodes, and of one topic within another."""

from abc import ABC, abstractmethod
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy.sparse import csr_array

from fieldshift.analysis.trends.corpus import (
    UNKNOWN,
    Corpus,
    Floats,
    Mask,
    Numbers,
    Span,
    indicator,
    ratio,
    scaled,
)
from fieldshift.analysis.trends.permutation import Comparison
from fieldshift.analysis.trends.shares import Measure

# A third of 5% for each network, present or not, so that adding one changes no other's findings.
_NETWORK_RATE = 0.05 / 3
SMALLEST_TOPIC = 0.01
# Rarer nodes are most of all nodes, and could hardly ever pass.
_FEWEST_WITH_NODE = 10
_FEWEST_IN_TIE = 20
# Lists of 1, 2, 3, 4, 5, 6-7, 8-10 nodes and so on are alike in length.
_LENGTHS = np.array([2, 3, 4, 5, 6, 8, 11, 15, 20, 30, 45, 70])


class Family(ABC):
    """Items whose tests share an error rate."""

    name: ClassVar[str]
    error_rate: ClassVar[float]
    floor: ClassVar[float]

    def __init__(self, corpus: Corpus) -> None:
        self.corpus = corpus

    @cached_property
    @abstractmethod
    def measure(self) -> Measure:
        """Of every item, tested or not."""

    @abstractmethod
    def tested(self, span: Span) -> Numbers:
        """The items that are tested between two periods."""

    @abstractmethod
    def holders(self, items: Numbers) -> "csr_array[np.float64]":
        """Articles x items: 1 where a sentence about the item counts the article."""

    def passes(self, p: Floats | float) -> Mask:
        return np.asarray(np.round(p / self.error_rate, 9) <= 1)

    def compared(self, items: Numbers, articles: Mask) -> Measure:
        """The measure that a test of these articles uses."""
        return self.measure.of(items)

    def comparison(self, span: Span, items: Numbers, among: Mask | bool = True) -> Comparison:
        measure = self.compared(items, self.corpus.articles_in(span) & among)
        return Comparison(self.corpus, measure, span, among)


class Topics(Family):
    name, error_rate, floor = "topic", _NETWORK_RATE / 2, 1.25

    @cached_property
    def measure(self) -> Measure:
        lengths = self.corpus.lengths
        return Measure.among(scaled(self.corpus.topic_counts, lengths), lengths > 0)

    @cached_property
    def overall(self) -> Floats:
        shares: Floats = self.measure.values.sum(axis=0) / self.measure.weights.sum()
        return shares

    @cached_property
    def large(self) -> Numbers:
        return np.flatnonzero(self.overall >= SMALLEST_TOPIC)

    def tested(self, span: Span) -> Numbers:
        return self.large

    def holders(self, items: Numbers) -> "csr_array[np.float64]":
        return indicator(self.corpus.main_topic, self.corpus.topics)[:, items]


class Nodes(Family):
    name, error_rate, floor = "node", _NETWORK_RATE / 4, 1.5

    @cached_property
    def measure(self) -> Measure:
        lengths = self.corpus.lengths
        measure = Measure.among(scaled(self.corpus.nodes, lengths), lengths > 0)
        return replace(measure, steps=ratio(np.ones(len(lengths)), lengths))

    def tested(self, span: Span) -> Numbers:
        is_common = self.corpus.articles_in(span) @ self.corpus.nodes >= _FEWEST_WITH_NODE
        is_common[list(self.corpus.untested)] = False
        return np.flatnonzero(is_common)

    def holders(self, items: Numbers) -> "csr_array[np.float64]":
        return self.corpus.nodes[:, items]


class Ties(Family):
    """Item i is the share of topic `others[i]` in the articles whose main topic is `mains[i]`."""

    name, error_rate, floor = "tie", _NETWORK_RATE / 4, 1.25

    def __init__(self, corpus: Corpus, topics: Numbers) -> None:
        super().__init__(corpus)
        main, other = np.nonzero(topics[:, None] != topics)
        self.mains: Numbers = topics[main]
        self.others: Numbers = topics[other]

    @cached_property
    def measure(self) -> Measure:
        corpus = self.corpus
        weights = indicator(corpus.main_topic, corpus.topics)[:, self.mains]
        rows, items = weights.nonzero()
        counts = corpus.topic_counts[rows, self.others[items]] if len(rows) else np.zeros(0)
        values = csr_array((counts / corpus.lengths[rows], (rows, items)), shape=weights.shape)
        values.eliminate_zeros()
        return Measure(values, weights)

    def tested(self, span: Span) -> Numbers:
        main, period = self.corpus.main_topic, self.corpus.period
        articles = [
            np.bincount(main[(period == end) & (main != UNKNOWN)], minlength=self.corpus.topics)
            for end in span
        ]
        return np.flatnonzero(np.minimum(*articles)[self.mains] >= _FEWEST_IN_TIE)

    def holders(self, items: Numbers) -> "csr_array[np.float64]":
        return self.measure.values[:, items].sign()

    def compared(self, items: Numbers, articles: Mask) -> Measure:
        """An article weighs what is usual for lists of its length, over what is usual for all.

        A list of one or two nodes has no room for a second topic, so longer lists would otherwise
        seem to draw more on every topic.
        """
        measure = self.measure.of(items)
        alike = np.where(articles, np.digitize(self.corpus.lengths, _LENGTHS), UNKNOWN)
        by_length = indicator(alike, len(_LENGTHS) + 1).T
        sums, counts = ((by_length @ part).toarray() for part in (measure.values, measure.weights))
        usual = ratio(ratio(sums, counts), ratio(sums.sum(axis=0), counts.sum(axis=0)))
        rows, columns = measure.weights.nonzero()
        weights = np.where(articles[rows], usual[alike[rows], columns], 0)
        adjusted = csr_array((weights, (rows, columns)), shape=measure.weights.shape)
        adjusted.eliminate_zeros()
        return Measure(measure.values, adjusted)


def families_of(corpus: Corpus) -> list[Family]:
    """The topics come first. Single works are not tested: every new paper grows from nothing."""
    topics = Topics(corpus)
    families: list[Family] = [topics, Ties(corpus, topics.large)]
    return families if corpus.basis == "works" else [*families, Nodes(corpus)]
