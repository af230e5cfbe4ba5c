"""The articles of one network as arrays, and the topics that they form."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, diags_array

Floats = NDArray[np.float64]
Numbers = NDArray[np.intp]
Mask = NDArray[np.bool_]
Basis = Literal["journals", "works", "keywords", "titles", "counts", "nodes"]

UNKNOWN = -1


class Span(NamedTuple):
    """Two periods."""

    first: int
    last: int


@dataclass(frozen=True, eq=False)
class Corpus:
    """One entry, or row, per article. Periods, authors, journals and publishers count from 0."""

    basis: Basis
    period: Numbers
    author: Numbers  # an article whose first author is unknown has a number to itself
    journal: Numbers  # the one it is published in, or UNKNOWN
    publisher: Numbers  # or UNKNOWN
    nodes: "csr_array[np.float64]"  # 1 for each pooled node that it has; the row may be empty
    topic_of: Numbers  # each node's topic
    # Of a network of works: the part of each article's words that are in each topic's name. An
    # article with words has a row that sums to more than 0, as a last column holds all its words.
    name_words: "csr_array[np.float64] | None" = None
    topic_words: "csr_array[np.float64] | None" = None  # the same, of all its telling words
    untested: tuple[int, ...] = ()  # nodes that count only in their topics

    @property
    def topics(self) -> int:
        return int(self.topic_of.max()) + 1

    @cached_property
    def lengths(self) -> Numbers:
        return np.diff(self.nodes.indptr).astype(np.intp)

    @cached_property
    def block(self) -> Numbers:
        """Equal for one first author's articles of one period."""
        return self.period * (int(self.author.max()) + 1) + self.author

    @cached_property
    def spans(self) -> list[Span]:
        """What is compared: neighbouring periods that have nodes, then the first with the last."""
        periods = np.unique(self.period[self.lengths > 0]).tolist()
        steps = list(map(Span, periods, periods[1:]))
        return [*steps, Span(periods[0], periods[-1])] if len(steps) > 1 else steps

    def articles_in(self, span: Span) -> Mask:
        """An article without nodes is left out, and never counted as a share of 0."""
        within: Mask = ((self.period == span.first) | (self.period == span.last)) & (
            self.lengths > 0
        )
        return within

    @cached_property
    def topic_counts(self) -> "csr_array[np.float64]":
        """How many of each article's nodes are in each topic."""
        return self.nodes @ indicator(self.topic_of, self.topics)

    @cached_property
    def main_topic(self) -> Numbers:
        """The topic that has more of the article's nodes than any other, or UNKNOWN."""
        counts = self.topic_counts.tocoo()
        most = np.zeros(len(self.period))
        np.maximum.at(most, counts.row, counts.data)
        leads = counts.data == most[counts.row]
        main = np.full(len(most), UNKNOWN)
        main[counts.row[leads]] = counts.col[leads]
        main[np.bincount(counts.row[leads], minlength=len(most)) > 1] = UNKNOWN
        return main


def indicator(groups: Numbers, count: int) -> "csr_array[np.float64]":
    """One row per entry, with 1 in the column of its group. UNKNOWN leaves the row empty."""
    rows = np.flatnonzero(groups != UNKNOWN)
    return csr_array((np.ones(len(rows)), (rows, groups[rows])), shape=(len(groups), count))


def scaled(matrix: "csr_array[np.float64]", divisors: Floats | Numbers) -> "csr_array[np.float64]":
    """Each row over its divisor. A row whose divisor is 0 becomes empty."""
    return csr_array(diags_array(ratio(np.ones(len(divisors)), divisors)) @ matrix)


def ratio(above: Floats, below: Floats | Numbers) -> Floats:
    """0 where the divisor is not positive."""
    result = np.zeros(np.broadcast_shapes(np.shape(above), np.shape(below)))
    return np.divide(above, below, out=result, where=below > 0)
