"""Tests each family, and tells each move of a share once. docs/trends.md has the method."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from fieldshift.analysis.trends.caveats import Moves, caveats_of
from fieldshift.analysis.trends.corpus import Corpus, Floats, Span, indicator, ratio
from fieldshift.analysis.trends.families import Family, Topics, families_of
from fieldshift.analysis.trends.permutation import Dealings, null_distribution, p_values

# With the observed labelling 1,200, of which the families' error rates are whole numbers.
PERMUTATIONS = 1199
# A share that was at most this part of what it became grew from almost nothing.
_ALMOST_NOTHING = 0.1


@dataclass(frozen=True)
class Trend:
    family: Family
    item: int
    span: Span
    p: float
    share_from: float
    share_to: float
    caveat: str | None = None

    @property
    def rises(self) -> bool:
        return self.share_to > self.share_from

    @property
    def kind(self) -> str:
        is_new = self.family.name != "tie" and self.share_from <= _ALMOST_NOTHING * self.share_to
        return ("emerged" if is_new else "grew") if self.rises else "declined"

    @property
    def significant(self) -> bool:
        return bool(self.family.passes(self.p))

    @property
    def clears_floor(self) -> bool:
        low, high = sorted((self.share_from, self.share_to))
        return high >= self.family.floor * low

    @property
    def confirmed(self) -> bool:
        return self.significant and self.clears_floor and self.caveat is None


@dataclass(frozen=True)
class Findings:
    trends: list[Trend]
    topics: Topics
    critical: float  # what the statistic of a topic must exceed


def find_trends(
    corpus: Corpus, seed: int, permutations: int = PERMUTATIONS, overview: bool = True
) -> Findings:
    """Every significant move. The overview adds the first period against the last for each topic
    that has none, and the critical value, which both need every permutation.
    """
    topics, *others = families_of(corpus)
    assert isinstance(topics, Topics)
    dealings = Dealings(seed, permutations)
    moves, critical = _test(topics, dealings, overview)
    moves += [move for family in others for move in _test(family, dealings, False)[0]]
    return Findings(told(moves, corpus), topics, critical)


def _test(family: Family, dealings: Dealings, overview: bool) -> tuple[list[Trend], float]:
    spans = family.corpus.spans
    tested = {span: items for span in spans if len(items := family.tested(span))}
    if not tested:
        return [], np.inf
    comparisons = [family.comparison(span, items) for span, items in tested.items()]
    null = null_distribution(comparisons, dealings, 1 if overview else family.error_rate)
    shares, moves = _shares(family), []
    for (span, items), comparison in zip(tested.items(), comparisons, strict=True):
        p, (before, after) = p_values(comparison.observed, null), shares[items][:, span].T
        # A tie is tested allowing for the lengths of lists, and told as it stands.
        is_told = family.passes(p) & ((after > before) == (comparison.observed > 0))
        is_told |= overview and span == spans[-1]
        columns = (column[is_told].tolist() for column in (items, p, before, after))
        moves += [Trend(family, item, span, *rest) for item, *rest in zip(*columns, strict=True)]
    allowed = int(round(family.error_rate * len(null), 9))
    return moves, float(null[-allowed]) if allowed else np.inf


def _shares(family: Family) -> Floats:
    """Items x periods."""
    period, measure = family.corpus.period, family.measure
    members = indicator(period, int(period.max()) + 1)
    return ratio((measure.values.T @ members).toarray(), (measure.weights.T @ members).toarray())


def told(moves: list[Trend], corpus: Corpus) -> list[Trend]:
    """Joins each item's significant moves into the spans that are told, with their caveats."""
    spans = corpus.spans
    whole = spans[-1] if len(spans) > 1 else None
    by_item: dict[tuple[Family, int], list[Trend]] = defaultdict(list)
    for move in moves:
        by_item[move.family, move.item].append(move)
    candidates = [
        [*_runs([move for move in own if move.span != whole])]
        + [move for move in own if move.span == whole]
        for own in by_item.values()
    ]
    caveats = _caveats(each for own in candidates for each in own)
    return [
        trend
        for own in candidates
        for trend in _once([replace(each, caveat=caveats.get(each)) for each in own], whole)
    ]


def _caveats(moves: Iterable[Trend]) -> dict[Trend, str | None]:
    """Of the moves that would otherwise be confirmed."""
    groups: dict[tuple[Family, Span], list[Trend]] = defaultdict(list)
    for move in moves:
        if move.confirmed:
            groups[move.family, move.span].append(move)
    checked = [
        Moves(*key, np.array([m.item for m in own]), np.where([m.rises for m in own], 1.0, -1.0))
        for key, own in groups.items()
    ]
    return dict(zip(chain(*groups.values()), caveats_of(checked), strict=True))


def _runs(steps: list[Trend]) -> Iterator[Trend]:
    """Successive steps in one direction as one move, which is as sure as its least sure step."""
    run = None
    for step in steps:
        if run and run.span.last == step.span.first and run.rises == step.rises:
            span = Span(run.span.first, step.span.last)
            run = replace(run, span=span, p=max(run.p, step.p), share_to=step.share_to)
            continue
        if run:
            yield run
        run = step
    if run:
        yield run


def _once(moves: list[Trend], whole: Span | None) -> list[Trend]:
    """The move from the first period to the last, which comes last, or the runs within it."""
    *runs, overall = moves
    if not runs or overall.span != whole:
        return moves
    if not overall.significant:
        return runs
    alike = [run for run in runs if run.rises == overall.rises]
    if not alike:
        return moves
    is_weaker = not overall.confirmed and any(run.confirmed for run in alike)
    return runs if is_weaker or len(alike) < len(runs) else [overall]
