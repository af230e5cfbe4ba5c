"""Reads the articles of all periods together, and clusters their nodes into topics.

No period's label helps to choose the topics, so one yardstick serves every period, and labels can
be permuted with the topics held fixed.
"""

import json
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse import csr_array

from fieldshift import engine
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.relations import Columns
from fieldshift.analysis.trends.corpus import Basis, Corpus, Numbers, indicator, scaled
from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import COCITATION, KEYWORDS, Network, network_of

_FEWEST_ARTICLES = 3
_MOST_WORKS = 2000
_TRIALS = 10
_EVERY_CITATION = {"window": "all", "self_citations": "true", "citing_only": "false"}
_BASES: dict[Network, Basis] = {COCITATION: "works", KEYWORDS: "keywords"}


@dataclass(frozen=True, eq=False)
class Pool:
    basis: Basis
    years: list[int]  # the periods' keys
    articles: Columns
    journal_ids: NDArray[np.int32]  # of the nodes, the commonest first
    citations: "csr_array[np.float64]"  # articles x nodes
    untested: NDArray[np.int32]  # the ids of nodes that count only in their topics

    @property
    def period(self) -> Numbers:
        return np.searchsorted(self.years, self.articles["year"])

    @property
    def nodes(self) -> "csr_array[np.float64]":
        """What counts towards shares: each node of an article once, or else each citation."""
        return self.citations if self.basis == "counts" else self.citations.sign()

    def corpus(self, topic_of: Numbers) -> Corpus:
        author, journal, publisher = (
            self.articles[column].astype(np.intp)
            for column in ("author", "journal_id", "publisher")
        )
        untested = tuple(np.flatnonzero(np.isin(self.journal_ids, self.untested)).tolist())
        about_articles = self.period, author, journal, publisher
        return Corpus(self.basis, *about_articles, self.nodes, topic_of, untested=untested)


def read_pool(con: Connection, years: list[int], recipe: Recipe) -> Pool:
    """Of the network that the connection is in."""
    network = network_of(con)
    queries.rows(
        con, "trends/choose_periods", years=years, recipe=recipe.stored() | _EVERY_CITATION
    )
    basis: Basis = _BASES.get(network, "nodes")
    if not network.is_topical:
        [(has_articles,)] = queries.rows(con, "trends/cited_journals")
        basis = "journals" if has_articles else "counts"
    elif network == KEYWORDS and queries.rows(con, "trends/word_source") == [(True,)]:
        basis = "titles"
    if basis == "counts":
        queries.rows(con, "trends/without_articles")
    elif network.is_topical:
        excluded = json.loads(recipe.excluded_ids or "[]")
        queries.rows(con, "trends/listed_nodes", from_titles=basis == "titles", excluded=excluded)
    journal_ids = queries.columns(
        con,
        "trends/pool",
        fewest_articles=1 if basis == "counts" else _FEWEST_ARTICLES,
        most_nodes=_MOST_WORKS if basis == "works" else 2**31,
        every_article=basis == "works",  # Their words count, whatever they cite.
    )["journal_id"]
    articles = queries.columns(con, "trends/pooled_articles")
    uses = queries.columns(con, "trends/pooled_uses")
    untested = journal_ids[:0]
    if basis == "journals":
        untested = queries.columns(con, "trends/untested_sources")["journal_id"]
    queries.rows(con, "trends/drop_pool")
    shape = len(articles["year"]), len(journal_ids)
    citations = csr_array((uses["citations"], (uses["article"], uses["node"])), shape=shape)
    return Pool(basis, years, articles, journal_ids, citations, untested)


def find_topics(pool: Pool, recipe: Recipe, workers: int | None) -> Numbers:
    """Each node's topic, numbered from 0 by falling share, by the diagram's own algorithm."""
    is_citing = pool.basis in ("journals", "counts")
    links = _citations(pool) if is_citing else _pairs(pool.nodes, recipe)
    links.setdiag(0)
    links.eliminate_zeros()
    count = len(pool.journal_ids)
    modules = np.arange(count)
    if links.nnz:
        network = engine.Network.from_matrix(links)
        trials = min(_TRIALS, recipe.trials)
        found = engine.cluster(
            network, recipe.model, trials=trials, seed=recipe.seed, workers=workers
        )
        paths = found.modules[:, None] if found.paths is None else found.paths[:, : recipe.level]
        modules = np.unique(paths[:count], axis=0, return_inverse=True)[1].ravel()
    nodes = pool.nodes if pool.basis == "counts" else scaled(pool.nodes, pool.nodes.sum(axis=1))
    shares = np.bincount(modules, nodes.sum(axis=0))
    ranks: Numbers = np.argsort(np.argsort(-shares.round(9), kind="stable"))
    return ranks[modules]


def _citations(pool: Pool) -> "csr_array[np.float64]":
    """From journal to journal. Those that cite and are not pooled come after the pooled ones."""
    citing = pool.articles["journal_id"]
    ids = np.r_[pool.journal_ids, citing]
    _, first, number = np.unique(ids, return_index=True, return_inverse=True)
    places = np.argsort(np.argsort(first))[number[len(pool.journal_ids) :]]
    links = (indicator(places, len(first)).T @ pool.citations).tocsr()
    return csr_array((links.data, links.indices, links.indptr), shape=(len(first), len(first)))


def _pairs(nodes: "csr_array[np.float64]", recipe: Recipe) -> "csr_array[np.float64]":
    """An article with k nodes gives each pair of them 1 / (k - 1), or 1 with full counting."""
    is_full = recipe.counting == "full"
    weighted = nodes if is_full else scaled(nodes, nodes.sum(axis=1) - 1)
    return csr_array(sparse.triu(nodes.T @ weighted, 1))
