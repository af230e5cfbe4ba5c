"""The confirmed findings of a store's networks in one list, each told once."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import Network, in_network, network_of, stored_networks

# A topic says more than one of its nodes, so it tells a finding that they share.
_TELLERS = ("topic", "change", "node", "tie")


class Gist(NamedTuple):
    """What tells a finding from others when more data have changed its numbers, span or name."""

    sort: str  # its network, family and direction
    names: tuple[tuple[str, ...], ...]  # the parts of its name, and for a tie of the other
    years: tuple[int, int]

    def is_like(self, other: "Gist") -> bool:
        return (
            self.sort == other.sort
            and _overlap(self.years, other.years)
            and all(set(a) & set(b) for a, b in zip(self.names, other.names, strict=False))
        )


def _overlap(one: tuple[int, int], other: tuple[int, int]) -> bool:
    return one == other or max(one[0], other[0]) < min(one[1], other[1])


@dataclass(frozen=True, eq=False)
class Finding:
    """A row of its network's `trends` or, with the family "change", of its `changes`."""

    network: Network
    family: str
    kind: str
    name: str
    other: str | None
    from_year: int
    to_year: int
    description: str
    headline: str
    size: float
    trend: int | None
    topic: int | None
    change: int | None
    years: tuple[int, int] = field(repr=False)  # the first and last calendar year of its span
    articles: frozenset[int] = field(repr=False)  # of a topic
    echoes: list["Finding"] = field(default_factory=list, repr=False)  # those that say the same

    @property
    def rises(self) -> bool:
        return self.kind != "declined"

    @property
    def sentence(self) -> str:
        return self.network.about(self.description)

    @cached_property
    def gist(self) -> Gist:
        way = self.kind if self.family == "change" else self.rises
        names = (tuple(name.casefold().split(" / ")) for name in (self.name, self.other) if name)
        return Gist(f"{self.network.name} {self.family} {way}", tuple(names), self.years)

    def repeats(self, told: "Finding") -> bool:
        """Whether a topic's move, the same way at the same time, already says this."""
        if (
            told.family != "topic"
            or self.family not in ("topic", "node")
            or self.rises != told.rises
            or (self.family == "topic" and self.network == told.network)
            or not _overlap(self.years, told.years)
        ):
            return False
        ours, theirs = (set(each.gist.names[0]) for each in (self, told))
        shared = len(self.articles & told.articles)
        return bool(ours & theirs) or 4 * shared > len(self.articles) + len(told.articles)


def leading_findings(con: Connection, networks: Iterable[Network] | None = None) -> list[Finding]:
    """Of these networks or of all, the largest first. What repeats one is among its `echoes`."""
    stored = stored_networks(con)
    found: list[Finding] = []
    for network in stored if networks is None else filter(stored.__contains__, networks):
        with in_network(con, network):
            found += _confirmed(con)
    told: list[Finding] = []
    topics: list[Finding] = []
    for finding in sorted(found, key=lambda each: (_TELLERS.index(each.family), _rank(each))):
        if teller := next(filter(finding.repeats, topics), None):
            teller.echoes.append(finding)
            continue
        told.append(finding)
        if finding.family == "topic":
            topics.append(finding)
    return sorted(told, key=lambda each: min(map(_rank, [each, *each.echoes])))


def new_findings(found: list[Finding], known: list[Gist]) -> tuple[str, ...]:
    """The sentences of those that were not known, themselves or by an echo."""
    return tuple(
        finding.sentence
        for finding in found
        if not any(each.gist.is_like(old) for each in (finding, *finding.echoes) for old in known)
    )


def remembered(found: list[Finding], known: list[Gist], networks: Iterable[Network]) -> list[Gist]:
    """What is known once these networks' findings have been told."""
    names = {network.name for network in networks}
    others = [gist for gist in known if gist.sort.split()[0] not in names]
    return others + [each.gist for finding in found for each in (finding, *finding.echoes)]


def _rank(finding: Finding) -> tuple[float, str]:
    return -round(finding.size, 9), finding.description


def _confirmed(con: Connection) -> Iterator[Finding]:
    calendar = {year: ends for year, *ends in queries.rows(con, "trends/calendar")}
    articles = {topic: frozenset(own) for topic, own in queries.rows(con, "trends/subjects")}
    for row in queries.rows(con, "trends/confirmed"):
        family, _, _, _, from_year, to_year, *_, topic, _ = row
        years = calendar.get(from_year, [from_year])[0], calendar.get(to_year, [to_year])[-1]
        own = articles.get(topic) if family == "topic" else None
        yield Finding(network_of(con), *row, years, own or frozenset())  # type: ignore[call-arg]
