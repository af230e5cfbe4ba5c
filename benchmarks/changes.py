"""False alarms and detections of `changes`, on series whose truth is known.

Every series goes through `load` and `run`, with the default settings but for those that its row
names. The whole takes hours: `--only` chooses rows, and `--log` lets a stopped run go on.
"""

import argparse
import io
import json
import zlib
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stderr
from dataclasses import dataclass, field, replace
from functools import cache, partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import duckdb
import numpy as np

import fieldshift
from benchmarks import networks
from benchmarks.measure import data_folder, verdict
from fieldshift._cli.tables import print_table
from tests.analysis import series

Maker = Callable[[np.random.Generator], series.Rows]

_NEEDED = "SELECT max(replicates_needed) FROM changes WHERE significant AND confirmed IS NULL"
_RECORDS = """(
    SELECT year, article, citing.name AS citing, cited.name AS cited, cited_year, citations
    FROM internal.counted_citations
    JOIN internal.journals AS citing ON citing.journal_id = citing_id
    JOIN internal.journals AS cited ON cited.journal_id = cited_id
    WHERE cited_id IN (SELECT citing_id FROM internal.counted_citations)
)"""
_AUTHORS = f"""
    SELECT dense_rank() OVER (ORDER BY coalesce(author_key, article::VARCHAR)) AS author
    FROM (SELECT DISTINCT year, article FROM {_RECORDS} WHERE citing <> cited)
    JOIN internal.counted_articles USING (year, article)
    WHERE year BETWEEN 2012 AND 2021
    ORDER BY year, article"""


@dataclass(frozen=True)
class Row:
    name: str
    make: Maker
    articles: bool
    series: int = 60
    planted: tuple[set[str], set[str]] | None = None
    settings: dict[str, Any] = field(default_factory=dict)
    levels: tuple[int, ...] = (1,)  # Each is a line of the table, from the same trees.

    @property
    def lines(self) -> list[str]:
        is_one = len(self.levels) == 1
        return [self.name if is_one else f"{self.name}, level {level}" for level in self.levels]


@cache
def business(first: int, last: int, window: int | str) -> series.Rows:
    with duckdb.connect() as con:
        con.read_csv(str(data_folder() / "business-articles.csv.gz")).create_view("articles")
        return series.pool(con, "articles", first, last, window)


@cache
def archaeology() -> series.Rows:
    with TemporaryDirectory() as folder, redirect_stderr(io.StringIO()):
        db = Path(folder, "store.duckdb")
        fieldshift.load(data_folder() / "archaeology-records.txt.gz", db=db)
        with duckdb.connect(db, read_only=True) as con:
            return series.pool(con, _RECORDS, 2012, 2021)


@cache
def archaeology_with_authors() -> tuple[series.Rows, np.ndarray]:
    """With the number of each article's first author."""
    with TemporaryDirectory() as folder, redirect_stderr(io.StringIO()):
        db = Path(folder, "store.duckdb")
        fieldshift.load(data_folder() / "archaeology-full-records.txt.gz", db=db)
        with duckdb.connect(db, read_only=True) as con:
            authors = con.execute(_AUTHORS).fetchnumpy()["author"]
            return series.pool(con, _RECORDS, 2012, 2021), authors


def authors_dealt(rng: np.random.Generator) -> series.Rows:
    rows, authors = archaeology_with_authors()
    assert len(authors) == rows.article.max() + 1
    years = rng.integers(10, size=authors.max() + 1)
    return replace(rows, year=series.FIRST_YEAR + years[authors[rows.article]])


def shuffled_business(years: int, window: int | str, rng: np.random.Generator) -> series.Rows:
    first = 1997 if years > 10 else int(rng.choice([2001, 2011]))
    return series.shuffled(business(first, first + years - 1, window), years, rng)


def planted(strength: float, rng: np.random.Generator) -> series.Rows:
    return series.with_finance_leaving(shuffled_business(10, "all", rng), strength, rng)


def shuffled_archaeology(rng: np.random.Generator) -> series.Rows:
    return series.shuffled(archaeology(), 10, rng)


def simulated(journals: int, bundled: bool, rng: np.random.Generator) -> series.Rows:
    return series.simulated(journals, 3, rng, bundled=bundled)


def redrawn(network: Callable[[Path], Any], years: int, rng: np.random.Generator) -> series.Rows:
    return series.redrawn(network(data_folder()), years, rng)


def _at_both_levels(name: str, make: Maker, articles: bool = False, **settings: Any) -> Row:
    return Row(f"multilevel, {name}", make, articles, 20, None, _MULTILEVEL | settings, (1, 2))


def _kind(articles: bool) -> str:
    return "articles" if articles else "counts alone"


_FINANCE = series.FINANCE_FROM_ECONOMICS
_MULTILEVEL = {"algorithm": "multilevel"}
_CITING = {"citing_only": True}
_MODULARITY = _CITING | {"algorithm": "modularity"}
SIMULATED = [
    Row(
        f"simulated, {journals} journals, {'bundled' if bundled else 'Poisson'} counts",
        partial(simulated, journals, bundled),
        articles=False,
        series=20,
        settings={"bootstraps": 500},
    )
    for journals in (1000, 3000)
    for bundled in (False, True)
]
NESTED = [
    _at_both_levels("simulated areas", partial(series.nested, 4, 0.12)),
    Row(
        "multilevel, simulated areas, a field moves",
        partial(series.nested, 4, 0.06, moving=True),
        False,
        20,
        series.FIELD_FROM_AREA,
        _MULTILEVEL,
    ),
]
REAL = [
    *(
        Row(
            f"business, {years} years, window {window}, {_kind(articles)}",
            partial(shuffled_business, years, window),
            articles,
        )
        for years in (10, 29)
        for window in ("all", 2)
        for articles in (True, False)
    ),
    Row(
        "business, 10 years, window all, as Poisson",
        partial(shuffled_business, 10, "all"),
        False,
        20,
        settings={"resample": "poisson"},
    ),
    Row("archaeology, articles", shuffled_archaeology, True, settings=_CITING),
    Row("archaeology, whole authors dealt", authors_dealt, True, settings=_MODULARITY),
    Row("archaeology, modularity", shuffled_archaeology, True, settings=_MODULARITY),
    Row(
        "archaeology, modularity, periods",
        shuffled_archaeology,
        True,
        settings=_MODULARITY | {"periods": 3},
    ),
    *(
        Row(f"planted 40%, {_kind(articles)}", partial(planted, 0.4), articles, planted=_FINANCE)
        for articles in (True, False)
    ),
    *(
        Row(f"planted {strength:.0%}, articles", partial(planted, strength), True, planted=_FINANCE)
        for strength in (0.1, 0.2, 0.3)
    ),
    _at_both_levels("business", partial(shuffled_business, 10, "all"), articles=True),
    _at_both_levels("Great Lakes counties", partial(redrawn, networks.great_lakes, 4)),
    _at_both_levels("social science", partial(redrawn, networks.social_science, 3), bootstraps=500),
]


def try_series(row: Row, seed: int) -> list[dict[str, Any]]:
    outcomes = []
    rng = np.random.default_rng([seed, zlib.crc32(row.name.encode())])
    with TemporaryDirectory() as folder, redirect_stderr(io.StringIO()):
        db = Path(folder, "store.duckdb")
        fieldshift.load(
            row.make(rng).save(Path(folder, "rows.parquet"), articles=row.articles), db=db
        )
        for line, level in zip(row.lines, row.levels, strict=True):
            settings = {"db": db, "workers": 1, "seed": seed, "level": level} | row.settings
            fieldshift.run(**settings)
            # A change that lacks the replicates to be confirmed would hide a false alarm.
            while needed := fieldshift.sql(_NEEDED, db=db).rows[0][0]:
                fieldshift.run(**settings | {"bootstraps": needed})
            verdicts = series.verdicts(db, parting=row.planted)
            by_depth = series.set_aside_for_depth(db)
            outcomes.append({"row": line, "seed": seed, "verdicts": verdicts, "by_depth": by_depth})
    return outcomes


def show(rows: list[Row], done: list[dict[str, Any]]) -> None:
    table, targets = [], []
    for row in (replace(each, name=line) for each in rows for line in each.lines):
        found = [each["verdicts"] for each in done if each["row"] == row.name]
        confirmed, undecided = (sum(value in each for each in found) for value in (True, None))
        by_depth = sum(bool(each.get("by_depth")) for each in done if each["row"] == row.name)
        table.append((row.name, len(found), sum(map(bool, found)), confirmed, undecided, by_depth))
        if row.name.startswith("planted 40%") or row.name.endswith("moves"):
            targets.append(
                (f"{row.name}: confirmed in at least 90%", confirmed >= 0.9 * len(found))
            )
        elif not row.planted and "resample" not in row.settings:
            targets.append((f"{row.name}: confirmed in at most 5%", confirmed <= 0.05 * len(found)))
    print_table(
        ["row", "series", "with a significant change", "confirmed", "undecided", "by depth"], table
    )
    for target in targets:
        verdict(*target)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="rows whose name has this text")
    parser.add_argument("--series", type=int, help="a row's number of series")
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("--processes", type=int)
    parser.add_argument("--log", type=Path, help="a file that keeps each series' outcome")
    options = parser.parse_args()
    rows = [
        row
        for row in (*(REAL if data_folder() else ()), *SIMULATED, *NESTED)
        if options.only in row.name
    ]
    logged = options.log.read_text() if options.log and options.log.exists() else ""
    done = [json.loads(line) for line in logged.splitlines()]
    known = {(each["row"], each["seed"]) for each in done}
    waiting = [
        (row, seed)
        for row in rows
        for seed in range(options.first_seed, options.first_seed + (options.series or row.series))
        if (row.lines[-1], seed) not in known
    ]
    with ProcessPoolExecutor(options.processes, get_context("spawn")) as pool:
        for outcomes in pool.map(try_series, *zip(*waiting, strict=True)):
            done += outcomes
            if options.log:
                with options.log.open("a") as log:
                    log.writelines(f"{json.dumps(outcome)}\n" for outcome in outcomes)
    show(rows, done)


if __name__ == "__main__":
    main()
