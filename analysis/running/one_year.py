"""Takes one year through the method, computing only what its data and settings call for."""

from dataclasses import dataclass

import numpy as np

from fieldshift._process.progress import say
from fieldshift.analysis.clustering.partitions import (
    change_level,
    cluster_observed,
    cluster_replicates,
)
from fieldshift.analysis.recipe import Recipe, Step
from fieldshift.analysis.relations import forget_year
from fieldshift.analysis.resampling.noise import Resampling, store_resampling
from fieldshift.analysis.running.job import Job
from fieldshift.analysis.running.staleness import StoredYear
from fieldshift.analysis.significance.agreement import assess_year
from fieldshift.analysis.snapshot import Snapshot
from fieldshift.schema import Connection, queries
from fieldshift.schema.nouns import Nouns


@dataclass(frozen=True)
class YearTask:
    stored: StoredYear
    snapshot: Snapshot
    resampling: Resampling
    neighbours: str  # the data that its dispersion may rest on


def update_partitions(
    con: Connection, task: YearTask, job: Job, nouns: Nouns
) -> tuple[StoredYear, Recipe | None]:
    """Returns the year, and the recipe of the replicates that it kept."""
    stored, snapshot, recipe = task.stored, task.snapshot, job.recipe
    year = stored.year
    earlier = stored.recipe if _can_reuse(con, stored, snapshot, job) else None
    if earlier is None:
        forget_year(con, year)
        size = nouns.counted(snapshot.network.size)
        say(f"{stored.period}: clustering {size}, {snapshot.links:,} links")
        cluster_observed(con, snapshot, job)
    elif recipe.has_levels and earlier.level != recipe.level:
        change_level(con, snapshot, recipe)
    had_replicates = earlier is not None
    if stored.noise != task.resampling.key:
        earlier = None  # The observed partition stays, and the replicates go.
    kept = min(earlier.bootstraps, recipe.bootstraps) if earlier else 0
    if had_replicates:
        queries.rows(con, "analysis/forget_replicates", year=year, keep=kept)
    if kept < recipe.bootstraps:
        missing = range(kept + 1, recipe.bootstraps + 1)
        cluster_replicates(con, snapshot, job, task.resampling, missing)
    store_resampling(con, year, task.resampling, task.neighbours)
    return stored, earlier


def finish_year(con: Connection, stored: StoredYear, earlier: Recipe | None, recipe: Recipe) -> str:
    """Apart from `update_partitions`, so that the network need not add to the peak of memory."""
    if earlier is None or earlier.stored(Step.SIGNIFICANCE) != recipe.stored(Step.SIGNIFICANCE):
        assess_year(con, stored.year, recipe)
    store_recipe(con, stored.year, stored.revision, recipe, stored.period)
    return "reused" if earlier else "clustered"


def store_recipe(
    con: Connection, year: int, revision: int | None, recipe: Recipe, period: str | None = None
) -> None:
    values = {"recipe": recipe.stored(), "method": recipe.method, "period": period or str(year)}
    queries.rows(con, "analysis/store_recipe", year=year, revision=revision, **values)


def _can_reuse(con: Connection, stored: StoredYear, snapshot: Snapshot, job: Job) -> bool:
    """Whether the stored partitions are the ones that clustering would find again."""
    if stored.recipe is None or job.unnamed:
        return False
    members = queries.columns(con, "analysis/members", year=stored.year)
    return (
        stored.recipe.stored(Step.CLUSTERING) == job.recipe.stored(Step.CLUSTERING)
        and stored.fingerprint == snapshot.fingerprint
        and np.array_equal(members["journal_id"], snapshot.journal_ids)
    )
