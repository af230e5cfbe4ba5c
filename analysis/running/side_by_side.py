"""Shares the workers among the years.

A large year has them all for its replicates. A small one spends as long in SQL as in the engine, so
each worker takes a year of its own.
"""

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import replace
from itertools import groupby

from fieldshift.analysis.changes import find_changes
from fieldshift.analysis.lineage import trace_lineages
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.running.job import Job
from fieldshift.analysis.running.one_year import YearTask, finish_year, update_partitions
from fieldshift.analysis.running.staleness import StoredYear
from fieldshift.engine import Cancel, worker_count
from fieldshift.engine.threads import in_order
from fieldshift.schema import Connection, make_room, queries
from fieldshift.schema.connection import release_memory, without_helpers
from fieldshift.schema.networks import cursor
from fieldshift.schema.nouns import stored_nouns

# Under a second of work, which an interrupted program can wait for.
_LINKS_SEARCHED_IN_A_SMALL_YEAR = 20_000_000
_ROWS_OF_A_SMALL_YEAR = 250_000


def update_each(con: Connection, tasks: Iterable[YearTask], job: Job) -> Iterator[tuple[int, str]]:
    """Yields each year with what was done to it."""
    nouns = stored_nouns(con)

    def update_small(task: YearTask, _: Cancel) -> tuple[int, str]:
        with cursor(con) as own:
            own.begin()  # One write to the log for the year, and not one for each statement.
            stored, earlier = update_partitions(own, task, replace(job, workers=1), nouns)
            action = finish_year(own, stored, earlier, job.recipe)
            own.commit()
        return stored.year, action

    def start_large(task: YearTask) -> tuple[StoredYear, Recipe | None]:
        make_room(con, task.snapshot.network.size * job.recipe.bootstraps)
        return update_partitions(con, task, job, nouns)

    for is_small, alike in groupby(tasks, lambda task: _is_small(task, job)):
        if is_small:
            with without_helpers(con):
                yield from in_order(update_small, alike, job.workers)
            release_memory(con)
            continue
        for stored, earlier in map(start_large, alike):
            yield stored.year, finish_year(con, stored, earlier, job.recipe)
            release_memory(con)


def _is_small(task: YearTask, job: Job) -> bool:
    recipe = job.recipe
    searches = recipe.trials + recipe.bootstraps * recipe.bootstrap_trials
    return (
        not (job.algorithm or job.resampler or job.dask)
        and task.snapshot.links * searches <= _LINKS_SEARCHED_IN_A_SMALL_YEAR
        and task.snapshot.network.size * recipe.bootstraps <= _ROWS_OF_A_SMALL_YEAR
    )


def relate(con: Connection, job: Job) -> None:
    """Traces lineages and finds changes, which do not depend on each other."""
    [(rows,)] = queries.rows(con, "analysis/most_rows_a_year")
    with without_helpers(con) if rows <= _ROWS_OF_A_SMALL_YEAR else nullcontext():
        if worker_count(job.workers) == 1:
            trace_lineages(con)
            find_changes(con)
            return
        with cursor(con) as own, ThreadPoolExecutor(1) as pool:
            tracing = pool.submit(trace_lineages, own)
            find_changes(con)
            tracing.result()
