"""Shares of groups of articles, their intervals, and the statistic that compares two groups.

A share is a mean over articles, m = S / N. With s and n a block's own sums, and B blocks, its
variance is B / (B - 1) * sum((s - m n)^2) / N^2, which allows for what a block's articles have in
common. With one article to a block this is the usual variance of a mean.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self, TypeVar

import numpy as np
from scipy.sparse import csr_array

from fieldshift.analysis.trends.corpus import UNKNOWN, Floats, Mask, Numbers, indicator, ratio

_Z_95 = 1.959964
# Keeps the logarithm of a share of 0 finite, and rounding from passing for a variance.
_TINY = 1e-12
# Lowers a bar by far more than sums in single precision can be off.
_SINGLE_PRECISION = 0.97

Rows = TypeVar("Rows", Floats, "csr_array[np.float64]")


@dataclass(frozen=True, eq=False)
class Measure:
    """Articles x items: each article's share in each item, and its weight in the item's mean.

    `weights` has a single column where the same articles count for every item. `steps` is how
    much of an article's share hangs on one node, where that decides how noisy the article is.
    """

    values: "csr_array[np.float64]"
    weights: "csr_array[np.float64]"
    steps: Floats | None = None

    @classmethod
    def among(cls, values: "csr_array[np.float64]", counted: Mask) -> Self:
        return cls(values, csr_array(counted[:, None].astype(np.float64)))

    def of(self, items: Numbers) -> "Measure":
        is_shared = self.weights.shape[1] == 1
        weights = self.weights if is_shared else self.weights[:, items]
        return replace(self, values=self.values[:, items], weights=weights)


class Sums(NamedTuple):
    """Items x groups: sums over the blocks of a group."""

    s: Floats
    ss: Floats
    sn: Floats
    n: Floats
    nn: Floats
    blocks: Floats

    @property
    def share(self) -> Floats:
        return ratio(self.s, self.n)

    @property
    def variance(self) -> Floats:
        """Of the share."""
        share = self.share
        squares = np.maximum(self.ss - share * (2 * self.sn - share * self.nn), 0)
        return squares * ratio(self.blocks, (self.blocks - 1) * self.n**2)

    @property
    def dispersion(self) -> Floats:
        """The variance over a binomial's. It is 1 where each article is all in or all out."""
        share = self.share
        return ratio(self.variance * self.n, share * (1 - share))

    def without(self, part: "Sums") -> "Sums":
        return Sums(*(whole - own for whole, own in zip(self, part, strict=True)))


class Blocks:
    """A measure summed over the blocks of the chosen articles."""

    def __init__(self, measure: Measure, block: Numbers, chosen: Mask) -> None:
        rows = np.flatnonzero(chosen)
        _, first, number = np.unique(block[rows], return_index=True, return_inverse=True)
        self.article: Numbers = rows[first]  # one of each block
        places = np.full(len(block), UNKNOWN)
        places[rows] = number
        members = indicator(places, len(first)).T.tocsr()
        summed = members @ measure.values, members @ measure.weights
        s, n = (part.T.tocsr() for part in summed)
        terms = s, s.power(2), s.multiply(n), n, n.power(2), n.sign()
        self._terms: list[csr_array[np.float64]] = [csr_array(term) for term in terms]
        self._rough = [part.T.astype(np.float32) for part in summed]
        self._steps = None if measure.steps is None else np.bincount(number, measure.steps[rows])
        self.whole = self.sums(np.ones((len(first), 1), bool))

    def sums(self, groups: Mask, items: Numbers | None = None) -> Sums:
        """`groups` is blocks x groups, true where the block is in the group."""
        ones = groups.astype(np.float64)
        return Sums(*(np.asarray(_of(term, items) @ ones) for term in self._terms))

    def statistic(self, later: Mask, items: Numbers | None = None) -> Floats:
        """Items x labellings: the lesser of Welch's t and the root of the scaled deviance.

        It is positive where the blocks marked in `later` have the greater share.
        """
        whole = Sums(*(_of(each, items) for each in self.whole))
        after = self.sums(later, items)
        before = whole.without(after)
        variance = before.variance + after.variance
        sizes = before.n, after.n
        if self._steps is not None:
            # A period of shorter lists is noisier, as if it had fewer articles.
            total, own = self._steps.sum(), np.einsum("b,bl->l", self._steps, later)
            noise = ratio(total - own, before.n), ratio(own, after.n)
            first, last = (np.maximum(ratio(each * whole.n, total), 1) for each in noise)
            sizes = before.n / first, after.n / last
        size = standardised((before.share, after.share), sizes, variance, whole.dispersion)
        return np.where((before.blocks > 1) & (after.blocks > 1), size, 0)

    def may_exceed(self, later: Mask, bar: float) -> Numbers:
        """The items whose statistic can pass the bar in some labelling, at a fraction of the cost.

        The deviance is at most twice Pearson's chi-square, which needs no logarithms.
        """
        ones, whole = later.astype(np.float32), self.whole
        s, n = (term @ ones for term in self._rough)
        share, spread, size = (x.astype(np.float32) for x in (whole.share, whole.variance, whole.n))
        bar *= _SINGLE_PRECISION
        item, at = np.nonzero((s - share * n) ** 2 >= bar**2 / 2 * spread * (n * (size - n)))
        own_s, own_n = (np.broadcast_to(x, s.shape)[item, at].astype(np.float64) for x in (s, n))
        rest_s, rest_n = _of(whole.s, item)[:, 0] - own_s, _of(whole.n, item)[:, 0] - own_n
        deviance = _deviance((ratio(rest_s, rest_n), ratio(own_s, own_n)), (rest_n, own_n))
        return np.unique(item[deviance >= bar**2 * whole.dispersion[item, 0]])


def _of(rows: Rows, items: Numbers | None) -> Rows:
    """A single row serves every item."""
    return rows if items is None or rows.shape[0] == 1 else rows[items]


def standardised(
    shares: tuple[Floats, Floats], sizes: tuple[Floats, Floats], variance: Floats, phi: Floats
) -> Floats:
    """The statistic, from the two shares, their articles and the variance of their difference."""
    difference = shares[1] - shares[0]
    welch = difference**2 / np.maximum(variance, _TINY**2)
    lesser = np.minimum(welch, ratio(_deviance(shares, sizes), np.where(phi > _TINY, phi, 0)))
    signed: Floats = np.copysign(np.sqrt(lesser), difference)
    return signed


def _deviance(shares: tuple[Floats, Floats], sizes: tuple[Floats, Floats]) -> Floats:
    pooled = ratio(shares[0] * sizes[0] + shares[1] * sizes[1], sizes[0] + sizes[1])
    deviance = 2 * (
        (sizes[0] + sizes[1]) * _entropy(pooled)
        - sizes[0] * _entropy(shares[0])
        - sizes[1] * _entropy(shares[1])
    )
    return np.maximum(deviance, 0)


def _entropy(share: Floats) -> Floats:
    share = np.clip(share, _TINY, 1 - _TINY)
    entropy: Floats = -share * np.log(share) - (1 - share) * np.log1p(-share)
    return entropy


class Series(NamedTuple):
    """Items x groups: each share with its 95% interval, and the articles that it is a mean of."""

    share: Floats
    low: Floats
    high: Floats
    articles: Floats


def series(measure: Measure, group: Numbers, author: Numbers) -> Series:
    """Wilson's interval, for as many independent articles as would give the same variance."""
    groups = int(group.max()) + 1
    blocks = Blocks(measure, author * groups + group, np.ones(len(group), bool))
    sums = blocks.sums(group[blocks.article, None] == np.arange(groups))
    share = sums.share
    # A few articles, or a share of nothing, understate their own spread.
    phi = np.maximum(sums.dispersion, blocks.whole.dispersion)
    pull = ratio(_Z_95**2 * np.where(phi > _TINY, phi, 1), sums.n)
    reach = np.sqrt(np.maximum(pull * share * (1 - share) + pull**2 / 4, 0))
    low, high = ((share + pull / 2 + side * reach) / (1 + pull) for side in (-1, 1))
    articles = np.broadcast_to(sums.n, share.shape)
    return Series(share, np.clip(low, 0, share), np.clip(high, share, 1), articles)
