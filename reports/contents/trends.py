"""Reads a network's topics, their shares and their trends."""

import hashlib
from collections import defaultdict
from dataclasses import dataclass, field, replace
from itertools import cycle
from typing import NamedTuple

from fieldshift.reports.contents.capitals import title_cases
from fieldshift.reports.contents.notices import Record
from fieldshift.reports.contents.reading import Contents, queries, read_records
from fieldshift.reports.contents.subjects import Article, typical_articles
from fieldshift.reports.contents.words import replaced
from fieldshift.schema import Connection

# For topics that are no lineage, and so must not look like one.
_OWN_COLOURS = ("#b3202c", "#0f6f75", "#6b7a00", "#b0309b", "#3d4852")
_LEAST_FOR_A_PAGE = 0.002
_BASES = {
    "works": "commonly cited works",
    "keywords": "authors' keywords",
    "titles": "title phrases",
}


class Share(NamedTuple):
    year: int
    share: float
    low: float | None
    high: float | None
    articles: int | None
    all_articles: int | None


@dataclass(frozen=True)
class Topic:
    number: int
    name: str
    colour: str
    share: float
    articles: int | None
    tested: bool
    smallest_growth: float | None
    words: list[tuple[str, int]]  # each with its number of articles
    nodes: list[tuple[str, int | None]]  # likewise, by their stored names
    periods: list[Share]
    years: list[Share]
    early: list[Article]
    recent: list[Article]

    @property
    def has_page(self) -> bool:
        """A pool also has hundreds of splinters of two or three nodes."""
        return self.tested or self.share >= _LEAST_FOR_A_PAGE


@dataclass(frozen=True)
class Trend:
    number: int
    key: str  # names it in addresses, and outlives a refresh that renumbers the trends
    family: str
    kind: str
    node: str | None  # as stored
    topics: list[Topic]  # its own, and of a tie also the one drawn on
    span: tuple[int, int]
    p: float
    confirmed: bool
    size: float
    headline: str
    numbers: str  # the rest of its sentence
    reason: str | None
    shares: list[Share]

    @property
    def colour(self) -> str:
        return self.topics[-1].colour

    @property
    def ends(self) -> list[Share]:
        return [point for point in self.shares if point.year in self.span]


@dataclass(frozen=True)
class Trends:
    test: Record = field(default_factory=dict)  # the row of `trend_tests`
    basis: str = ""  # what the shares are of
    topics: list[Topic] = field(default_factory=list)
    significant: list[Trend] = field(default_factory=list)  # the largest first
    titles: dict[str, str] = field(default_factory=dict)  # nodes that are not shown as stored

    @property
    def tested(self) -> bool:
        return bool(self.test and self.test["tested"] and not self.test["stale"])

    @property
    def confirmed(self) -> list[Trend]:
        return [trend for trend in self.significant if trend.confirmed]

    def of(self, topic: Topic) -> list[Trend]:
        return [each for each in self.significant if any(own is topic for own in each.topics)]

    def moves(self, topic: Topic) -> list[Trend]:
        """Those of the topic's own share, in the order of time."""
        own = [trend for trend in self.of(topic) if trend.family == "topic"]
        return sorted(own, key=lambda trend: trend.span)


def read_trends(con: Connection, contents: Contents) -> Trends:
    tests, topic_rows = read_records(con, "trend_test"), read_records(con, "topics")
    if not (tests and topic_rows and contents.years[1:]):
        return Trends()
    words, bounds = contents.words, {"first": contents.years[0], "last": contents.years[-1]}
    if words.titles:  # The pool has journals that no period kept.
        pooled = [name for row in topic_rows for name, _ in row["nodes"]]
        words = replace(words, titles={**title_cases(pooled), **words.titles})
    shares = defaultdict(list)
    for chart, number, *point in queries.rows(con, "shares", **bounds):
        shares[chart, number].append(Share(*point))
    articles = typical_articles(con, of_topics=True)
    colours = {
        module.lineage: contents.colours[module.paint]
        for partition in contents.all_years.partitions
        for module in partition.modules.values()
    }
    topics, spare = {}, cycle(_OWN_COLOURS)
    for row in topic_rows:
        number, name, lineage = row["number"], row.pop("name"), row.pop("lineage")
        is_given = row.pop("is_given")
        topics[number] = Topic(
            **row,
            name=name if is_given else words.of_two(name),
            colour=colours.get(lineage) or next(spare),
            periods=shares["period", number],
            years=shares["year", number],
            early=articles[0, number],
            recent=articles[1, number],
        )
    found = []
    for row in read_records(con, "trends", **bounds):
        own = [topics[number] for number in (row["topic"], row["other_topic"]) if number]
        node = row["name"] if row["family"] == "node" else None
        shown = [words.name(node)] if node else [topic.name for topic in own]
        names = dict(zip((row["name"], row["other"]), shown, strict=False))
        span = row["from_year"], row["to_year"]
        digest = hashlib.sha256("\n".join([row["family"], *names]).encode()).hexdigest()[:8]
        numbers = row["description"].removeprefix(row["headline"]).lstrip(": ")
        trend = Trend(
            **{key: row[key] for key in ("number", "family", "kind", "p", "confirmed", "size")},
            key=f"{span[0]}-{span[1]}-{digest}",
            node=node,
            topics=own,
            span=span,
            headline=replaced(row["headline"], names),
            numbers=numbers[:1].upper() + numbers[1:],
            reason=row["reason"],
            shares=shares["trend", row["number"]],
        )
        found.append(trend)
    usual = words.nouns.weight if tests[0]["basis"] == "counts" else f"cited {words.nouns.nodes}"
    basis = _BASES.get(tests[0]["basis"], words.nouns.nodes if words.network.is_topical else usual)
    return Trends(tests[0], basis, list(topics.values()), found, dict(words.titles))
