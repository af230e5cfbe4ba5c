"""The smallest growth that data of this size would show."""

import numpy as np

from fieldshift.analysis.trends.corpus import Floats
from fieldshift.analysis.trends.findings import Findings
from fieldshift.analysis.trends.shares import standardised

# A normal variable stays below this many standard deviations four times in five.
_FOUR_IN_FIVE = 0.8416
_RATIOS = np.arange(100, 2001) / 100
_USUAL_SHARE = 0.1


def smallest_growths(found: Findings) -> tuple[Floats, float]:
    """For each topic, and for a usual one of 10%, the ratio of last period to first that would be
    significant and clear the floor four times in five. NaN where none would.

    The share is that of all periods together, and grows steadily.
    """
    topics = found.topics
    growths, spans = np.full(topics.corpus.topics, np.nan), topics.corpus.spans
    if not spans or not len(topics.large):
        return growths, np.nan
    comparison = topics.comparison(spans[-1], topics.large)
    whole = comparison.blocks.whole
    phi = np.where(whole.dispersion > 0, whole.dispersion, 1)
    phi = np.r_[phi, [[np.average(phi[:, 0], weights=topics.overall[topics.large])]]]
    overall = np.r_[topics.overall[topics.large], _USUAL_SHARE][:, None]
    periods = topics.corpus.period[topics.corpus.lengths > 0]
    lateness = np.interp(periods, spans[-1], (0, 1)).mean()
    before = overall / (1 + (_RATIOS - 1) * lateness)
    after = np.minimum(before * _RATIOS, 1)
    sizes = comparison.ends[0].n, comparison.ends[1].n
    spreads = [
        phi * share * (1 - share) / n for share, n in zip((before, after), sizes, strict=True)
    ]
    statistic = standardised((before, after), sizes, spreads[0] + spreads[1], phi)
    margin = _FOUR_IN_FIVE * np.sqrt(topics.floor**2 * spreads[0] + spreads[1])
    is_seen = (statistic >= found.critical + _FOUR_IN_FIVE) & (
        after - topics.floor * before >= margin
    )
    smallest = np.where(is_seen.any(axis=1), _RATIOS[is_seen.argmax(axis=1)], np.nan)
    growths[topics.large] = smallest[:-1]
    return growths, float(smallest[-1])
