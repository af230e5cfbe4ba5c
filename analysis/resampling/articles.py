"""Reads which article made which part of a snapshot's links."""

import numpy as np

from fieldshift import engine
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.relations import Columns, registered
from fieldshift.analysis.snapshot import Snapshot, choice_of
from fieldshift.schema import Connection, queries


def share_with_articles(con: Connection, snapshot: Snapshot, recipe: Recipe) -> float:
    """The share of the snapshot's facts whose article is known."""
    if recipe.network or queries.rows(con, "resampling/any_without_article") == [(False,)]:
        return 1.0
    [(share,)] = queries.rows(
        con, "resampling/share_with_articles", **choice_of(snapshot.year, recipe)
    )
    return float(share)


def read_articles(con: Connection, snapshot: Snapshot, recipe: Recipe) -> engine.Articles:
    """In an order that does not depend on that of rows or files."""
    network = snapshot.network
    nodes: Columns = {"journal_id": snapshot.journal_ids, "node": np.arange(network.size)}
    with registered(con, citing_nodes=nodes, cited_nodes=nodes):
        parts = queries.columns(con, "resampling/articles", **choice_of(snapshot.year, recipe))
    years, articles = parts.pop("citing_year"), parts.pop("article")
    starts = np.flatnonzero((years[1:] != years[:-1]) | (articles[1:] != articles[:-1])) + 1
    offsets = np.concatenate([[0], starts, [len(years)]])
    del years, articles
    pairs = np.repeat(np.arange(network.size), np.diff(network.offsets)) << 32 | network.targets
    links = np.searchsorted(pairs, parts["pair"]).astype(np.int32)
    return engine.Articles(offsets, links, parts["citations"])
