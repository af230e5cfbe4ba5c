"""Measures what makes a network unfit for the usual settings. `run` warns of it; `map` acts."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from fieldshift._process.wording import first_few
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.snapshot import Snapshots
from fieldshift.schema import Connection, queries

# The share of the flow from which one module is the whole map.
GIANT = 0.75
# Of a period of a topic network. With fewer, hardly two nodes share three articles.
FEWEST_ARTICLES = 100
# The share of the weight that comes from uncited nodes when there are two kinds of node.
_ONLY_SENT = 0.9


@dataclass(frozen=True)
class Shape:
    """One period's network. Self-citations count in `citations` alone."""

    year: int
    journals: int
    citations: float
    silent: int  # journals that cite no other
    from_uncited: float  # citations made by journals that no other cites
    pairs: int  # of different journals, with a link
    mutual: int  # pairs that cite each other
    counts: bool  # every weight is a whole number
    balanced: int = 0  # pairs with the same weight both ways

    @property
    def mostly_silent(self) -> bool:
        return self.silent > self.journals / 2

    def has_fewer(self, a_journal: float) -> bool:
        """Weights that are not counts have no unit to be few in."""
        return self.counts and self.citations < a_journal * self.journals


class Sources(NamedTuple):
    """What the loaded files say about themselves."""

    undirected: list[str]  # the files that mark their links so
    have_cited_years: bool
    have_labels: bool
    years: list[int]
    undated: float  # the share of citations that have no month
    part_of_year: str | None  # "quarter" or "month", if all the files name their periods so


def shapes(con: Connection, recipe: Recipe, years: Sequence[int] | None = None) -> list[Shape]:
    """Of the periods that have a link, in order."""
    return [
        Shape(*row)
        for some in Snapshots(con, recipe).in_batches(years)
        for row in queries.rows(con, "snapshot/shapes", recipe=recipe.stored(), years=some)
    ]


def about_sources(con: Connection) -> Sources:
    [facts] = queries.rows(con, "snapshot/about_sources")
    return Sources(*facts)


def sign_of_no_direction(sources: Sources, found: Sequence[Shape], nodes: str) -> str | None:
    """Why flow should not follow the links' direction. Citations with a cited year have one."""
    if sources.undirected:
        return f"the links of {first_few(sources.undirected, 1)} are marked as undirected"
    if sources.have_cited_years or sum(shape.pairs for shape in found) < 2:
        return None
    total = sum(shape.citations for shape in found)
    if sum(shape.from_uncited for shape in found) >= _ONLY_SENT * total:
        return f"the {nodes} are of two kinds, which only send or only receive"
    if not any(shape.mutual for shape in found):
        return "no link is returned, as when each pair is listed once"
    # A few links can be equal by chance.
    if all(shape.balanced == shape.pairs for shape in found) and found[-1].pairs > 1:
        return "every link has the same weight both ways"
    return None
