"""The charts of a network's topics and trends, and the figure that gathers the topics."""

import math
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup

from fieldshift.reports.charts.shares import Chart, share_chart
from fieldshift.reports.contents.reading import Contents
from fieldshift.reports.contents.trends import Share, Topic, Trend, Trends
from fieldshift.reports.diagram.figures import Figure
from fieldshift.reports.templating import render
from fieldshift.reports.text import percent, shorten, wrap, year_list

_LEAST_SHARE = 0.01
_FEWEST = 20  # articles in a year
_MOST_PANELS = 24
_WEAKER = "Weaker evidence of change"
_PANEL, _GAP, _MARGIN = 180, 26, 20
_HEADING, _PLOT = 46, 96


@dataclass(frozen=True)
class Charts:
    contents: Contents
    trends: Trends

    def of_trend(
        self, trend: Trend, width: float, height: float, colour: str | None = None
    ) -> Chart:
        label, flagged = self.contents.words.label, self.contents.flagged
        return share_chart(
            trend.shares, colour or trend.colour, (width, height), label, flagged, [trend.span]
        )

    def of_topic(self, topic: Topic, width: float, height: float) -> Chart:
        label, flagged = self.contents.words.label, self.contents.flagged
        spans = [trend.span for trend in self.trends.moves(topic) if trend.confirmed]
        return share_chart(topic.periods, topic.colour, (width, height), label, flagged, spans)

    def by_year(self, topic: Topic, width: float, height: float) -> Chart:
        shares, parts = _full_years(topic), self.contents.part_years
        whole = [(shares[0].year, shares[-1].year)]
        return share_chart(shares, topic.colour, (width, height), str, parts, whole, by_year=True)

    def left_out(self, topic: Topic) -> str:
        """What the chart by year does not show as it shows the rest."""
        drawn = {point.year for point in _full_years(topic)}
        few = year_list(point.year for point in topic.years if point.year not in drawn)
        text = f" Not drawn, with under {_FEWEST} articles a year: {few}." if few else ""
        return text + " A hollow point may be a part year." * bool(drawn & self.contents.part_years)

    @property
    def panels(self) -> list[Topic]:
        """The large topics, from the one that gained most to the one that lost most."""
        large = [t for t in self.trends.topics if t.share >= _LEAST_SHARE and t.periods]
        return sorted(large[:_MOST_PANELS], key=lambda t: t.periods[0].share - t.periods[-1].share)

    def verdict(self, topic: Topic) -> str:
        """A move over a part of the time must not be read as the whole course."""
        moves, years = self.trends.moves(topic), self.contents.years
        if not (confirmed := [trend for trend in moves if trend.confirmed]):
            is_tested = self.trends.tested and topic.tested
            unmoved = "No confirmed change" if is_tested else "Not tested"
            return _WEAKER if moves else unmoved
        kinds = [kind for kind, _ in groupby(trend.kind for trend in confirmed)]
        if kinds[1:]:
            return f"{', then '.join(kinds).capitalize()}, confirmed"
        first, last = confirmed[0].span[0], confirmed[-1].span[1]
        when = {
            (True, True): "",
            (True, False): f" by {self.contents.words.label(last)}",
            (False, True): f" after {self.contents.words.label(first)}",
            (False, False): " for a time",
        }[first == years[0], last == years[-1]]
        return f"{kinds[0].capitalize()}{when}, confirmed"

    @property
    def caption(self) -> str:
        trends, panels, unit = self.trends, self.panels, self.contents.words.unit
        text = f"Each topic's share of {trends.basis}, by {unit}"
        if trends.test["tested"]:
            text += ", with its 95% interval. A heavy line is a confirmed trend"
        text += ". Each chart starts at zero and has its own scale."
        if any(self.verdict(topic) == _WEAKER for topic in panels):
            text += (
                " Weaker evidence is a move beyond noise that is small, or may come from the data"
                " and not the field."
            )
        text += f" A topic is of all {unit}s together, so need not be a block of the diagram."
        if rest := len(trends.topics) - len(panels):
            share = percent(max(1 - sum(topic.share for topic in panels), 0))
            text += f" Smaller topics, {rest:,} in all, hold {share} and are not drawn."
        return text

    def figure(self, width: float) -> Figure:
        topics, room = self.panels, width - 2 * _MARGIN + _GAP
        across = max(int(room // (_PANEL + _GAP)), 1)
        pitch, row = room / across, _HEADING + _PLOT + _GAP / 2
        panels = [
            {
                "x": _MARGIN + pitch * (place % across),
                "y": row * (place // across),
                "lines": wrap(topic.name, pitch - _GAP, 12 * 1.1, 2),  # bold is wider
                "verdict": shorten(self.verdict(topic), pitch - 4, 10.5),
                "chart": self.of_topic(topic, pitch - _GAP, _PLOT),
            }
            for place, topic in enumerate(topics)
        ]
        body = Markup(render("trends.svg", panels=panels, heading=_HEADING))
        height, years = row * math.ceil(len(topics) / across), self.contents.years
        title = f"Topics, {self.contents.words.span(years[0], years[-1])}"
        return Figure("trends", title, "", body, width, height, self.caption, {}, years)


def _full_years(topic: Topic) -> list[Share]:
    full = [p for p in topic.years if p.all_articles is None or p.all_articles >= _FEWEST]
    return full if full[1:] else topic.years
