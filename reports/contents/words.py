"""What a report calls its columns, its nodes and their weights."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from fieldshift.reports.text import year_list
from fieldshift.schema.networks import JOURNALS, Network
from fieldshift.schema.nouns import Nouns


@dataclass(frozen=True)
class Words:
    nouns: Nouns = field(default_factory=Nouns)
    labels: Mapping[int, str] = field(default_factory=dict)  # of each period, by its key
    titles: Mapping[str, str] = field(default_factory=dict)  # names that are not shown as stored
    network: Network = JOURNALS

    @property
    def pool(self) -> str:
        """What a node enters and leaves. A topic network keeps only a period's commonest."""
        return "the commonest" if self.network.is_topical else "the data"

    @property
    def network_verb(self) -> str:
        """What articles do with the nodes."""
        return self.network.verb

    @property
    def absent(self) -> str:
        return f"not {'among' if self.network.is_topical else 'in'} {self.pool}"

    @cached_property
    def unit(self) -> str:
        are_years = all(label == str(year) for year, label in self.labels.items())
        return "year" if are_years else "period"

    @property
    def nodes_heading(self) -> str:
        return _heading(self.nouns.nodes)

    @property
    def node_heading(self) -> str:
        return _heading(self.nouns.node)

    @property
    def weight_heading(self) -> str:
        return _heading(self.nouns.weight)

    def label(self, year: int) -> str:
        return self.labels.get(year, str(year))

    def span(self, first: int, last: int) -> str:
        between = "\N{EN DASH}" if self.unit == "year" else " to "
        return between.join(map(self.label, dict.fromkeys((first, last))))

    def listed(self, years: Iterable[int]) -> str:
        """With three or more successive periods as a span."""
        if self.unit == "year":
            return year_list(years)
        chosen = set(years)
        parts: list[str] = []
        for is_chosen, successive in groupby(sorted({*self.labels, *chosen}), chosen.__contains__):
            run = list(successive) if is_chosen else []
            parts += [self.span(run[0], run[-1])] if run[2:] else map(self.label, run)
        return ", ".join(parts)

    def name(self, stored: str) -> str:
        return self.titles.get(stored, stored)

    def of_two(self, stored: str) -> str:
        """The name of a module that goes by two journals, or by two keywords."""
        if self.network.is_topical:
            return capitalised(stored)
        return " / ".join(map(self.name, stored.split(" / ")))

    def with_titles(self, text: str) -> str:
        return replaced(text, {name: title for name, title in self.titles.items() if name in text})


def capitalised(keywords: str) -> str:
    """Authors start a keyword either way. One such as mRNA, p53 or n-alkane stays as it is."""
    return re.sub(r"(?:^|(?<= / ))[a-z]{2,}(?![^ -])", lambda word: _heading(word[0]), keywords)


def _heading(noun: str) -> str:
    return noun[:1].upper() + noun[1:]


def replaced(text: str, others: Mapping[str, str]) -> str:
    """In one pass, the longest first, so that no replacement reaches into another."""
    pattern = "|".join(map(re.escape, sorted(others, key=len, reverse=True)))
    return re.sub(rf"(?<!\w)({pattern})(?!\w)", lambda m: others[m[0]], text) if others else text
