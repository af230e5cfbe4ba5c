"""Keeps a network's topics and trends up to date, and rechecks them."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fieldshift import engine
from fieldshift.analysis.recipe import Recipe, Step
from fieldshift.analysis.relations import registered
from fieldshift.analysis.running.summary import RunResult
from fieldshift.schema import Connection, queries
from fieldshift.schema.derived import digest_of, keywords_digest, store_digest, stored_digests
from fieldshift.schema.networks import network_of
from fieldshift.schema.scripts import for_network

# Changes whenever the same data and seed could give another result.
_VERSION = 7
_STEP = "trends"
_TABLES = (
    *("trend_tests", "trend_periods", "trends", "trend_shares"),
    *("topics", "topic_nodes", "topic_words", "topic_articles", "topic_shares"),
)
_UNUSED = {"bootstrap_trials", "window", "self_citations", "citing_only", "min_citations"}

Rows = list[tuple[Any, ...]]


def trends_are_current(con: Connection) -> bool:
    return stored_digests(con).get(_STEP, digest_of()) == _inputs(con)


def update_trends(con: Connection, workers: int | None) -> bool:
    """Returns whether that was needed. If not, it also runs on a read-only connection."""
    if trends_are_current(con):
        return False
    tables = _derive(con, workers)
    con.begin()
    for table in _TABLES:
        con.execute(f"DELETE FROM {_name(con, table)}")
        if rows := tables.get(table):
            columns = {f"c{i}": _array(cells) for i, cells in enumerate(zip(*rows, strict=True))}
            with registered(con, new_rows=columns):
                con.execute(f"INSERT INTO {_name(con, table)} FROM new_rows")
    store_digest(con, _STEP, _inputs(con))
    con.commit()
    return True


def with_trends(con: Connection, result: RunResult) -> RunResult:
    for tested, growth, confirmed in queries.rows(con, "trends/verdicts"):
        if tested:
            return replace(result, confirmed_trends=confirmed, smallest_growth=growth)
    return result


def check_trends(con: Connection, workers: int | None, skipped: list[str]) -> list[str]:
    """Derives them again from the articles, and returns what differs."""
    if not trends_are_current(con):
        skipped.append("the topics and trends, which `run` renews")
        return []
    tables = _derive(con, workers)
    return [
        f"the stored {table.replace('_', ' ')} do not follow from the data"
        for table in _TABLES
        if not _same(
            tables.get(table, []),
            con.execute(f"FROM {_name(con, table)} ORDER BY rowid").fetchall(),
        )
    ]


def _periods(con: Connection) -> tuple[Rows, Recipe | None]:
    """Each period with its revision, and the last one's recipe if there are two to compare."""
    rows = queries.rows(con, "trends/periods")
    return [row[:2] for row in rows], Recipe.model_validate(rows[-1][2]) if len(rows) > 1 else None


def _inputs(con: Connection) -> str:
    periods, recipe = _periods(con)
    if recipe is None:
        return digest_of()
    settings = recipe.stored(Step.SNAPSHOT) | recipe.stored(Step.CLUSTERING)
    used = sorted(item for item in settings.items() if item[0] not in _UNUSED)
    words, figures = keywords_digest(con), queries.rows(con, "trends/inputs")
    return digest_of(_VERSION, engine.VERSION, periods, used, recipe.level, words, figures)


def _derive(con: Connection, workers: int | None) -> dict[str, Rows]:
    # These import SciPy, which a command with nothing to do should not wait for.
    from fieldshift.analysis.trends.pool import read_pool
    from fieldshift.analysis.trends.tables import derive_tables

    periods, recipe = _periods(con)
    if recipe is None:
        return {}
    pool = read_pool(con, [year for year, _ in periods], recipe)
    if not len(pool.journal_ids):
        return {}
    return {"trend_periods": periods} | derive_tables(con, pool, recipe, workers)


def _name(con: Connection, table: str) -> str:
    return for_network(f"internal.{table}", network_of(con))


def _array(cells: tuple[Any, ...]) -> NDArray[Any]:
    """DuckDB reads None among texts, and NaN among numbers, as NULL."""
    if any(isinstance(cell, str) for cell in cells):
        return np.array(cells, object)
    array = np.array(cells)
    return array.astype(np.float64) if array.dtype == object else array


def _same(derived: Rows, stored: Rows) -> bool:
    """Rows are read back in the order in which they were written."""
    return len(derived) == len(stored) and all(
        _agree(*cells)
        for rows in zip(derived, stored, strict=True)
        for cells in zip(*rows, strict=True)
    )


def _agree(derived: Any, stored: Any) -> bool:
    if not isinstance(derived, float):
        return bool(derived == stored)
    return math.isnan(derived) if stored is None else math.isclose(derived, stored, abs_tol=1e-9)
