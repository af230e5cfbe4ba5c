"""Clusters a snapshot and its replicates, and stores the partitions."""

from collections.abc import Generator, Sequence
from contextlib import closing

import numpy as np
from numpy.typing import NDArray

from fieldshift import engine
from fieldshift._process.progress import progress
from fieldshift.analysis.clustering import batches
from fieldshift.analysis.clustering.custom import batches_with_functions, cluster_with_functions
from fieldshift.analysis.clustering.trees import show_level, store_branches, store_tree
from fieldshift.analysis.recipe import Recipe, Step
from fieldshift.analysis.relations import ROWS_AT_ONCE, Columns, registered
from fieldshift.analysis.resampling.noise import Resampling
from fieldshift.analysis.running.job import Job
from fieldshift.analysis.snapshot import Snapshot
from fieldshift.schema import Connection, queries


def cluster_observed(con: Connection, snapshot: Snapshot, job: Job) -> None:
    recipe = job.recipe
    if job.algorithm:
        found = cluster_with_functions(snapshot, job)
    else:
        found = engine.cluster(
            snapshot.network,
            recipe.model,
            trials=recipe.trials,
            seed=recipe.seed,
            year=snapshot.year,
            workers=job.workers,
        )
    members: Columns = {
        "journal_id": snapshot.journal_ids,
        "module": found.modules,
        "flow": found.flow,
    }
    store_partition(
        con,
        snapshot.year,
        {**members, **link_ends(snapshot.network, recipe)},
        origin="custom" if recipe.custom_algorithm else "engine",
        algorithm=recipe.algorithm_name,
        fingerprint=snapshot.fingerprint,
        links=snapshot.links,
        citations=snapshot.citations,
        codelength=found.codelength,
        modularity=found.modularity,
    )
    if found.paths is None:
        _store_module_links(con, snapshot, recipe, found.modules)
    else:
        store_tree(con, snapshot.year, snapshot.journal_ids, found.paths, found.flow, level=1)
        change_level(con, snapshot, recipe)


def change_level(con: Connection, snapshot: Snapshot, recipe: Recipe) -> None:
    """Makes the recipe's level the year's partition. Its significance is yet to be assessed."""
    show_level(con, snapshot.year, recipe.level)
    members = queries.columns(con, "analysis/members", year=snapshot.year)
    _store_module_links(con, snapshot, recipe, members["module"])


def _store_module_links(
    con: Connection, snapshot: Snapshot, recipe: Recipe, modules: NDArray[np.int32]
) -> None:
    with registered(con, new_module_links=module_links(snapshot, recipe, modules)):
        queries.rows(con, "analysis/store_module_links", year=snapshot.year)


def link_ends(network: engine.Network, recipe: Recipe) -> dict[str, NDArray[np.bool_]]:
    """Whether each journal cites another, and is cited by another."""
    sources = network.sources
    between_journals = sources != network.targets
    cites, cited = np.zeros((2, network.size), bool)
    cites[sources[between_journals]] = cited[network.targets[between_journals]] = True
    if recipe.flow == "undirected":
        cites = cited = cites | cited
    return {"cites": cites, "cited": cited}


def store_partition(
    con: Connection, year: int, members: Columns, *, origin: str, **facts: object
) -> None:
    """Stores a partition. Its cores are unknown unless `members` has `in_core`."""
    unknown = dict.fromkeys(
        ("algorithm", "fingerprint", "links", "citations", "codelength", "modularity")
    )
    defaults = dict.fromkeys(("cites", "cited", "in_core"), np.ones(len(members["flow"]), bool))
    with registered(con, new_members={**defaults, **members}):
        queries.rows(
            con,
            "analysis/store_partition",
            year=year,
            origin=origin,
            cores_known="in_core" in members,
            **(unknown | facts),
        )


def module_links(snapshot: Snapshot, recipe: Recipe, modules: NDArray[np.int32]) -> Columns:
    """The flow from each module to each other module, in order of both."""
    sources, targets, flow = engine.link_flow(snapshot.network, recipe.model)
    count = np.int64(modules.max()) + 1
    kept = (modules[sources] != modules[targets]) & (flow > 0)
    keys = modules[sources[kept]] * count + modules[targets[kept]]
    pairs, pair_of = np.unique(keys, return_inverse=True)
    summed = np.bincount(pair_of, flow[kept]).astype(np.float64)
    return {"from_module": pairs // count, "to_module": pairs % count, "flow": summed}


def cluster_replicates(
    con: Connection, snapshot: Snapshot, job: Job, resampling: Resampling, replicates: range
) -> None:
    waiting: list[engine.Batch] = []
    with (
        progress(f"{snapshot.period}: replicates", len(replicates)) as advance,
        # Closing stops the workers at once if storing fails.
        closing(_batches(snapshot, job, resampling, replicates)) as computed,
    ):
        for batch in computed:
            waiting.append(batch)
            done = batch.replicates.stop - waiting[0].replicates.start
            if done * snapshot.network.size >= ROWS_AT_ONCE or replicates[-1] in batch.replicates:
                store_batches(con, snapshot.year, snapshot.journal_ids, waiting)
                waiting.clear()
            advance(len(batch.replicates))


def _batches(
    snapshot: Snapshot, job: Job, resampling: Resampling, replicates: range
) -> Generator[engine.Batch, None, None]:
    recipe = job.recipe
    if job.algorithm or job.resampler:
        yield from batches_with_functions(snapshot, job, resampling.noise, replicates)
        return
    bootstrap = engine.Bootstrap(
        snapshot.network,
        recipe.model,
        recipe.seed,
        snapshot.year,
        recipe.bootstrap_trials,
        resampling.noise,
    )
    inputs = (snapshot.year, snapshot.fingerprint, recipe.stored(Step.CLUSTERING), resampling.key)
    yield from batches.compute(
        bootstrap, replicates, key=repr(inputs), job=job, period=snapshot.period
    )


def store_batches(
    con: Connection, year: int, journal_ids: NDArray[np.int32], done: Sequence[engine.Batch]
) -> None:
    numbers = np.concatenate([np.array(batch.replicates, np.int32) for batch in done])
    modules = np.concatenate([batch.modules for batch in done])
    with registered(
        con,
        new_replicates={
            "replicate": numbers,
            "modules": modules.max(axis=1),
            "codelength": np.concatenate([batch.codelength for batch in done]),
        },
        new_memberships={
            "replicate": np.repeat(numbers, len(journal_ids)),
            "journal_id": np.tile(journal_ids, len(numbers)),
            "module": modules.ravel(),
            "flow": np.concatenate([batch.flow for batch in done]).ravel(),
        },
    ):
        queries.rows(con, "analysis/store_replicates", year=year)
    store_branches(con, year, done)
