"""Stores for tests: from citations, or from partitions given outright."""

import csv
from dataclasses import dataclass

import duckdb
import numpy as np

import fieldshift
from fieldshift.analysis.clustering.partitions import store_batches, store_partition
from fieldshift.analysis.clustering.trees import store_tree
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.running.one_year import store_recipe
from fieldshift.analysis.significance.agreement import assess_year
from fieldshift.engine import Batch, Tree
from fieldshift.engine.clustering import rank_modules
from fieldshift.etl import journal_ids

QUICK = {"bootstraps": 40, "trials": 10}
RESULT_VIEWS = (
    *("links", "snapshots", "analyses", "memberships", "bootstrap_memberships", "modules"),
    *("module_links", "lineages", "changes", "change_journals", "core_moves", "turnover"),
    *("analysis_settings", "tree"),
)
TREND_VIEWS = (
    *("topics", "topic_nodes", "topic_shares", "topic_years"),
    *("trends", "trend_shares", "trend_tests"),
)


def citations(year, fields, inside=30, outside=1, seed=0):
    """Rows in which the journals of each field, a string of letters, mostly cite each other."""
    rng = np.random.default_rng([seed, year])
    field_of = {journal: field for field in fields.split() for journal in field}
    return [
        (year, citing, cited, rng.poisson(inside if cited in field_of[citing] else outside))
        for citing in field_of
        for cited in field_of
        if citing != cited
    ]


def load(db, rows, name="citations.csv", header=("year", "citing", "cited", "citations")):
    path = db.parent / name
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    fieldshift.load(path, db=db)
    return db


def ask(db, query):
    with duckdb.connect(db, read_only=True) as con:
        return con.execute(query).fetchall()


def results(db):
    with duckdb.connect(db, read_only=True) as con:
        return {view: con.execute(f"FROM {view} ORDER BY ALL").fetchall() for view in RESULT_VIEWS}


@dataclass
class Year:
    modules: np.ndarray
    replicates: np.ndarray
    flow: np.ndarray
    core: np.ndarray


def add_partitions(con, year, names, modules, replicates, flow, **settings):
    """Stores a year as if it had been clustered so, and finds its cores."""
    ids = np.array(journal_ids(con, list(names)), np.int32)
    flow = np.asarray(flow, float) / np.sum(flow)
    modules, replicates = rank_modules(np.asarray(modules), flow), np.asarray(replicates, np.int32)
    count = len(replicates)
    store_partition(
        con, year, {"journal_id": ids, "module": modules, "flow": flow}, origin="engine"
    )
    flows = np.tile(flow, (count, 1)).astype(np.float32)
    store_batches(con, year, ids, [Batch(range(1, count + 1), replicates, flows, np.ones(count))])
    recipe = Recipe(bootstraps=count, **settings)
    store_recipe(con, year, None, recipe)
    assess_year(con, year, recipe)
    marked = dict(
        con.execute("SELECT journal, in_core FROM memberships WHERE year = ?", [year]).fetchall()
    )
    return Year(modules, replicates, flow, np.array([marked[name] for name in names]))


def add_year(con, year, observed, *others, flow=None, **settings):
    """Stores "abc de" as two modules. Each of `others` is 2 of 20 replicates; the rest agree."""
    names = sorted(observed.replace(" ", ""))

    def labels(partition):
        return [next(i for i, part in enumerate(partition.split(), 1) if n in part) for n in names]

    replicates = [labels(other) for other in others] * 2
    replicates += [labels(observed)] * (20 - len(replicates))
    # Flow falls with the alphabet, unless given.
    weights = [(flow or {}).get(name, 200 - ord(name)) for name in names]
    return add_partitions(con, year, names, labels(observed), replicates, weights, **settings)


def add_trees(con, year, names, paths, replicates, flow, level, **settings):
    """Stores a year as if its paths, and those of each replicate, had been found."""
    ids = np.array(journal_ids(con, list(names)), np.int32)
    flow = np.asarray(flow, float) / np.sum(flow)
    members = {"journal_id": ids, "module": np.ones(len(ids), int), "flow": flow}
    store_partition(con, year, members, origin="engine")
    store_tree(con, year, ids, np.asarray(paths), flow, level=1)
    batches = [
        Batch(range(n, n + 1), finest[None], flow[None].astype("f4"), np.ones(1), parents[None])
        for n, (finest, parents) in enumerate(map(Tree.from_paths, replicates), start=1)
    ]
    store_batches(con, year, ids, batches)
    recipe = Recipe(bootstraps=len(replicates), algorithm="multilevel", level=level, **settings)
    store_recipe(con, year, None, recipe)
    assess_year(con, year, recipe)
