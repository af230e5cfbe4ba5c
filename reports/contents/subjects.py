"""What modules and topics are about: their words, cited works and typical articles."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import quote

from fieldshift.reports.contents.capitals import title_cases
from fieldshift.reports.contents.reading import queries
from fieldshift.schema import Connection

_MOST_ARTICLES = 5
_AUTHOR_AND_YEAR = re.compile(r"^[^,]+, \d{4}, ")
_LINKED = re.compile(", DOI .*")


def doi_address(doi: str | None) -> str | None:
    """Whatever a record calls a DOI, the link leads to the resolver."""
    return f"https://doi.org/{quote(doi)}" if doi and re.fullmatch(r"10\.\d+/.+", doi) else None


class Work(NamedTuple):
    doi: str | None
    reference: str | None
    title: str | None

    @property
    def about(self) -> str:
        """Its title, or else what its reference says besides its name and its link."""
        if self.title or not self.reference:
            return self.title or ""
        text = _LINKED.sub("", self.reference) if self.doi else self.reference
        source, comma, rest = _AUTHOR_AND_YEAR.sub("", text).partition(", ")
        return title_cases([source]).get(source, source) + comma + rest


class Article(NamedTuple):
    title: str
    first_author: str | None
    year: int
    doi: str | None


@dataclass(frozen=True)
class Subjects:
    """Modules go by their period and number."""

    works: dict[str, Work]  # by name
    words: dict[tuple[int, int], list[tuple[str, int]]]  # each with its number of articles
    articles: dict[tuple[int, int], list[Article]]


def read_subjects(con: Connection) -> Subjects:
    words = defaultdict(list)
    for year, module, word, articles in queries.rows(con, "module_words"):
        words[year, module].append((word, articles))
    works = {name: Work(*facts) for name, *facts in queries.rows(con, "works")}
    return Subjects(works, words, typical_articles(con, of_topics=False))


def typical_articles(con: Connection, *, of_topics: bool) -> dict[tuple[int, int], list[Article]]:
    """By period and module, or by whether they are recent and topic."""
    articles = defaultdict(list)
    rows = queries.rows(con, "typical_articles", of_topics=of_topics, most=_MOST_ARTICLES)
    for _, number, part, *facts in rows:
        articles[part, number].append(Article(*facts))
    return articles
