"""Westfall and Young's max-T: the largest statistic when blocks change periods at random."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from fieldshift.analysis.trends.corpus import Corpus, Floats, Mask, Span
from fieldshift.analysis.trends.shares import Blocks, Measure, Sums

# Labellings tried at once. The first few tell which items the later ones can pass over.
_AT_FIRST, _AT_ONCE = 8, 48
# Sums taken in another order differ in their last bits, and equal statistics must stay equal.
_ROUNDING = 1e-7


class Comparison:
    """A measure in the blocks of two periods. Only the articles `among` these count."""

    def __init__(
        self, corpus: Corpus, measure: Measure, span: Span, among: Mask | bool = True
    ) -> None:
        self.span = span
        self.blocks = Blocks(measure, corpus.block, corpus.articles_in(span) & among)
        self.later: Mask = corpus.period[self.blocks.article] == span.last

    @cached_property
    def observed(self) -> Floats:
        return self.blocks.statistic(self.later[:, None])[:, 0]

    @property
    def ends(self) -> tuple[Sums, Sums]:
        later = self.blocks.sums(self.later[:, None])
        return self.blocks.whole.without(later), later

    @property
    def labellings(self) -> float:
        """A float, so that the product over many periods becomes infinite without an error."""
        blocks = len(self.later)
        return float(math.comb(blocks, int(self.later.sum()))) if blocks < 100 else math.inf

    def largest(self, labels: Mask, bar: float = 0) -> Floats:
        """Over the items, for each column of labels. Below the bar it may be too small."""
        items = self.blocks.may_exceed(labels, bar) if bar else None
        if items is not None and not len(items):
            return np.zeros(labels.shape[1])
        largest: Floats = np.abs(self.blocks.statistic(labels, items)).max(axis=0)
        return largest


class Dealings:
    """Random labellings of the blocks of two periods. They are kept, as every family uses them."""

    def __init__(self, seed: int, permutations: int) -> None:
        self.permutations, self._seed = permutations, seed
        starts = [0, *range(_AT_FIRST, permutations, _AT_ONCE)]
        self.batches = list(map(range, starts, [*starts[1:], permutations]))
        self._packed: dict[tuple[int, int, int], NDArray[np.uint8]] = {}

    def labels(self, comparison: Comparison, batch: range) -> Mask:
        """Blocks x labellings. The blocks with the lowest random keys are later."""
        key, count = (*comparison.span, batch.start), len(batch)
        if key not in self._packed:
            last = int(comparison.later.sum()) - 1
            keys = np.random.default_rng([self._seed, *key]).random((count, len(comparison.later)))
            lowest = keys <= np.partition(keys, last, axis=1)[:, [last]]
            self._packed[key] = np.packbits(np.ascontiguousarray(lowest.T), axis=1)
        return np.unpackbits(self._packed[key], axis=1, count=count).view(bool)


def _every_maximum(comparisons: Sequence[Comparison]) -> Floats:
    maxima = np.zeros(1)
    for each in comparisons:
        places = range(len(each.later))
        chosen = combinations(places, int(each.later.sum()))
        labels = np.array([np.isin(places, later) for later in chosen]).T
        maxima = np.maximum.outer(maxima, each.largest(labels)).ravel()
    return maxima


def null_distribution(comparisons: Sequence[Comparison], dealings: Dealings, tail: float) -> Floats:
    """The largest statistic of each labelling, in rising order: of all if they are few, and
    otherwise of a sample, with one infinite value that stands for the observed labelling.

    It gives every p-value up to `tail` exactly, and any other as some number above `tail`. That
    saves most of the work.
    """
    permutations = dealings.permutations
    if math.prod(each.labellings for each in comparisons) <= permutations:
        return np.sort(_every_maximum(comparisons))
    observed = max(np.abs(each.observed).max() for each in comparisons)
    maxima, deciding = np.zeros(0), 1 + int(tail * (permutations + 1) + _ROUNDING)
    for batch in dealings.batches:
        bar = maxima[-deciding] if len(maxima) >= deciding else 0
        if bar > observed:
            break
        drawn = [each.largest(dealings.labels(each, batch), bar) for each in comparisons]
        maxima = np.sort(np.r_[maxima, np.max(drawn, axis=0)])
    return np.append(maxima, np.inf)


def p_values(statistics: Floats, null: Floats) -> Floats:
    """The share of the null distribution that is at least as large."""
    below = np.searchsorted(null, np.abs(statistics) - _ROUNDING)
    shares: Floats = (len(null) - below) / len(null)
    return shares
