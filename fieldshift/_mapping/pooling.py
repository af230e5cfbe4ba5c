"""Pools thin years into a few periods, on round years where that serves."""

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate

from fieldshift.analysis.periods import AND_SO_ON, Periods, span_label
from fieldshift.analysis.shape import FEWEST_ARTICLES, Shape

_LENGTHS = (2, 5, 10, 20)
_MOST_PERIODS = 8
# Citations a journal to aim at: twice as many as make a year thin.
_ENOUGH = 50
# A period with less of all citations is no match for the others, however few journals it has.
_LEAST_SHARE = 0.02
# For topic networks, in order of preference.
_TOPIC_LENGTHS = (3, 4, 5, 2, 1, *range(6, 100))
_MOST_TOPIC_PERIODS = 7
_ENOUGH_ARTICLES = 300


def pooled(
    first: int, years: Sequence[Shape], by_length: Callable[[int], Sequence[Shape]]
) -> Periods:
    """The shortest length that puts most citations in periods with enough, or else halves."""
    for length in _LENGTHS:
        blocks = by_length(length)
        total = sum(block.citations for block in blocks)
        if sum(block.citations for block in blocks if not block.has_fewer(_ENOUGH)) < total / 2:
            continue
        groups = _joined(blocks, _LEAST_SHARE * total)
        if not 2 <= len(groups) <= _MOST_PERIODS:
            continue
        if len(groups) == len(blocks):
            return length
        starts = [first, *(group[0].year + 1 - length for group in groups[1:])]
        return _ranges(starts, blocks[-1].year)
    so_far = list(accumulate(year.citations for year in years))
    cut = min(range(len(years) - 1), key=lambda index: abs(so_far[index] - so_far[-1] / 2))
    return _ranges([first, years[cut + 1].year], years[-1].year)


def _joined(blocks: Sequence[Shape], least: float) -> list[list[Shape]]:
    """From the latest back, a period takes in earlier ones until it has enough."""
    groups: list[list[Shape]] = []
    waiting: list[Shape] = []
    for block in reversed(blocks):
        waiting.insert(0, block)
        enough = max(least, _ENOUGH * max(each.journals for each in waiting))
        if sum(each.citations for each in waiting) >= enough:
            groups.insert(0, waiting)
            waiting = []
    if groups and sum(each.citations for each in waiting) < least:
        groups[0] = waiting + groups[0]
    else:
        groups.insert(0, waiting)
    return groups


def _ranges(starts: Sequence[int], end: int) -> tuple[str, ...]:
    ends = [*(start - 1 for start in starts[1:]), end]
    return (*map(span_label, starts, ends), AND_SO_ON)


def by_articles(articles: Mapping[int, int]) -> tuple[Periods, str]:
    """The periods of the topic networks, from each year's number of articles, with the reason."""
    total = sum(articles.values())
    if len(articles) < 2:
        return 1, "the records lie in one year"
    enough = max(_ENOUGH_ARTICLES, _LEAST_SHARE * total)
    # Several hundred articles a period, or else fewer for the sake of three periods, or of two.
    for least, fewest in ((enough, 3), (total / 5, 3), (total / 3, 2)):
        least = max(least, FEWEST_ARTICLES)
        for length in _TOPIC_LENGTHS:
            starts = _starts(articles, length, least)
            if fewest <= len(starts) <= _MOST_TOPIC_PERIODS:
                ends = [*starts[1:], max(articles) + 1]
                sizes = [
                    sum(articles.get(year, 0) for year in range(*span))
                    for span in zip(starts, ends, strict=True)
                ]
                reason = f"{len(starts)} periods, of {min(sizes):,} to {max(sizes):,} articles"
                return _ranges(starts, max(articles)), reason
    return _ranges([min(articles)], max(articles)), f"{total:,} articles are too few to divide"


def _starts(articles: Mapping[int, int], length: int, least: float) -> list[int]:
    """From the latest year back, a period is `length` years, and more until it has enough."""
    starts, held, years = [], 0, 0
    for year in range(max(articles), min(articles) - 1, -1):
        held, years = held + articles.get(year, 0), years + 1
        if years >= length and held >= least:
            starts.append(year)
            held = years = 0
    if held < least:
        starts = starts[:-1]
    return [min(articles), *reversed(starts)]
