"""The geometry of a chart of one share through time, with its intervals. It starts at zero."""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from fieldshift.reports.contents.trends import Share
from fieldshift.reports.text import share_text, shorten, text_width

SIZE = 10.5

_ABOVE, _BELOW = 15, 17  # room for a value, and for the names of periods
_AXIS = 36


@dataclass(frozen=True)
class Point:
    x: float
    y: float
    hollow: bool  # its data may be incomplete
    title: str


@dataclass(frozen=True)
class Text:
    x: float
    y: float
    text: str
    anchor: str = "middle"
    bold: bool = False


@dataclass(frozen=True)
class Chart:
    width: float
    height: float
    colour: str
    band: str  # this and the next three are paths
    line: str
    firm: str  # the stretches that are stressed
    rules: str
    points: list[Point]
    texts: list[Text]


def share_chart(
    shares: Sequence[Share],
    colour: str,
    size: tuple[float, float],
    label: Callable[[int], str],
    flagged: Collection[int],
    stressed: Sequence[tuple[int, int]],
    *,
    by_year: bool = False,
) -> Chart:
    """Periods are evenly spaced, and the ends of the line and of stressed spans have values.

    With `by_year`, years lie on a scale of time, and there is an axis of shares instead.
    """
    width, height = size
    is_bare = height < 2 * (_ABOVE + _BELOW)  # in a row of a table
    floor, ceiling = (height - 3, 3) if is_bare else (height - _BELOW, _ABOVE)
    left = _AXIS + 8 if by_year else 4
    # One wide interval must not flatten the line.
    top = max(max(p.share for p in shares) * 1.5, 1e-9)
    top = min(top, max(max(p.high or p.share for p in shares), 1e-9))
    places = [p.year - shares[0].year if by_year else n for n, p in enumerate(shares)]
    xs = [left + (width - left - 4) * place / (places[-1] or 1) for place in places]

    def y(share: float | None) -> float:
        return floor - (floor - ceiling) * min((share or 0) / top, 1)

    def named(point: Share) -> str:
        return label(point.year) + "*" * (point.year in flagged)

    pairs = list(zip(xs, shares, strict=True))
    edges = [(x, y(p.high)) for x, p in pairs] + [(x, y(p.low)) for x, p in reversed(pairs)]
    levels = _levels(top) if by_year else [0.0]
    texts = [Text(_AXIS, y(s) + 3.5, f"{100 * s:g}%", "end") for s in levels if by_year]
    texts += _spaced(
        [Text(x, height - 3, shorten(named(p), width / 2 - 3, SIZE)) for x, p in pairs], width
    )
    if not by_year:
        ends = [year for span in stressed for year in span] + [shares[-1].year, shares[0].year]
        at = {p.year: Text(x, y(p.share) - 6, share_text(p.share), bold=True) for x, p in pairs}
        texts += _unobscured(
            [_within(at[year], width) for year in dict.fromkeys(ends) if year in at], floor
        )
    return Chart(
        width,
        height,
        colour,
        band=_path(edges) if shares[0].high is not None else "",
        line=_path([(x, y(p.share)) for x, p in pairs]),
        firm="".join(
            _path([(x, y(p.share)) for x, p in pairs if a <= p.year <= b]) for a, b in stressed
        ),
        rules="".join(_path([(left - 4, y(share)), (width, y(share))]) for share in levels),
        points=[Point(x, y(p.share), p.year in flagged, _title(named(p), p)) for x, p in pairs],
        texts=[] if is_bare else texts,
    )


def _title(when: str, point: Share) -> str:
    if point.all_articles is None:
        return f"{when}: {share_text(point.share)}"
    return (
        f"{when}: {share_text(point.share)}\n95% interval: {share_text(point.low)} to "
        f"{share_text(point.high)}\n{point.articles:,} of {point.all_articles:,} articles"
    )


def _levels(top: float) -> list[float]:
    unit = 10.0 ** math.floor(math.log10(top / 5))
    step = next(unit * times for times in (1, 2, 5, 10) if top / (unit * times) <= 5)
    return [round(step * n, 12) for n in range(int(top / step) + 1)]


def _half(text: Text) -> float:
    return text_width(text.text, SIZE * (1.08 if text.bold else 1)) / 2


def _within(text: Text, width: float) -> Text:
    return replace(text, x=min(max(text.x, _half(text)), width - _half(text)))


def _meet(one: Text, other: Text) -> bool:
    return abs(one.x - other.x) < _half(one) + _half(other) + 5 and abs(one.y - other.y) < SIZE + 2


def _unobscured(texts: list[Text], floor: float) -> list[Text]:
    """The earlier ones have the right of way."""
    kept: list[Text] = []
    for text in texts:
        # Its place is above its point, or else below it.
        places = [text, replace(text, y=text.y + 20)] if text.y + 20 < floor else [text]
        kept += [each for each in places if not any(_meet(each, other) for other in kept)][:1]
    return kept


def _spaced(texts: list[Text], width: float) -> list[Text]:
    """If they do not all fit, the first, the last and some at even steps between."""
    texts, last = [_within(text, width) for text in texts], len(texts) - 1
    for step in range(1, last + 1):
        kept = [texts[n] for n in sorted({0, *range(last, step - 1, -step)})]
        if not any(_meet(one, other) for one, other in pairwise(kept)):
            return kept
    return texts[-1:]


def _path(corners: Sequence[tuple[float, float]]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in corners) if corners else ""
