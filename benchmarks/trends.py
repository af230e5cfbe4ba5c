"""False alarms and detections of the test for trends, on real articles dealt into periods anew.

`map` chooses each data set's periods and settings. The series are then made in memory, and tested
with 239 permutations, of which the error rates are whole numbers as they are of 1,199.
"""

import argparse
import io
import zlib
from collections.abc import Callable, Iterator
from contextlib import redirect_stderr
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from scipy.sparse import csr_array
from scipy.stats import binomtest

import fieldshift
from benchmarks.measure import data_folder, verdict
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.trends.corpus import UNKNOWN, Corpus, indicator
from fieldshift.analysis.trends.findings import Trend, find_trends
from fieldshift.analysis.trends.names import name_topics, topic_words, with_words
from fieldshift.analysis.trends.pool import Pool, find_topics, read_pool
from fieldshift.analysis.trends.tables import topic_members
from fieldshift.schema import Connection, queries, reading
from fieldshift.schema.networks import KEYWORDS, each_network, network_of
from tests.analysis.trends import series

FILES = {
    "smart-city": "smart-city-records.txt.gz",
    "archaeology": "archaeology-full-records.txt.gz",
    "business": "business-articles.csv.gz",
}
PERMUTATIONS = 239
_AUTHORS = """
    SELECT article, dense_rank() OVER (ORDER BY coalesce(author_key, article::VARCHAR)) - 1
    FROM articles LEFT JOIN internal.counted_articles USING (article, year) ORDER BY article"""

_IN_TITLES = "SELECT article, journal_id FROM keywords_internal.node_uses WHERE in_title"

Rng = np.random.Generator


@dataclass(frozen=True)
class Study:
    """One network of a data set. Its authors have the same numbers in every network."""

    pool: Pool
    recipe: Recipe
    corpus: Corpus
    in_titles: csr_array | None  # of keywords: articles x nodes


def store_of(folder: Path, name: str) -> Path:
    """The replicates play no part in trends, so there is only one."""
    db = folder / name / "fieldshift.duckdb"
    if not db.exists():
        db.parent.mkdir(parents=True, exist_ok=True)
        with redirect_stderr(io.StringIO()):
            config = db.with_suffix(".toml")
            fieldshift.map_change(data_folder() / FILES[name], config=config, bootstraps=1)
    return db


@cache
def studies_of(db: Path) -> dict[str, Study]:
    with reading(db) as con:
        keys, authors = np.array(con.execute(_AUTHORS).fetchall()).T
        found = each_network(con, partial(_study, keys=keys, authors=authors))
    return {network.name: study for network, study in found.items() if study}


def _study(con: Connection, keys: np.ndarray, authors: np.ndarray) -> Study | None:
    if not (periods := queries.rows(con, "trends/periods")):
        return None
    recipe = Recipe.model_validate(periods[-1][2])
    pool = read_pool(con, [year for year, *_ in periods], recipe)
    author = authors[np.searchsorted(keys, pool.articles["article"])]
    pool = replace(pool, articles={**pool.articles, "author": author})
    corpus = pool.corpus(find_topics(pool, recipe, 1))
    if pool.basis == "works":
        members = topic_members(pool, corpus)
        words = topic_words(con, pool, corpus, members)
        corpus = with_words(con, pool, corpus, name_topics(con, members, words), words)
    return Study(
        pool, recipe, corpus, _in_titles(con, pool) if network_of(con) == KEYWORDS else None
    )


def _in_titles(con: Connection, pool: Pool) -> csr_array:
    rows, columns = (
        {key: place for place, key in enumerate(keys.tolist())}
        for keys in (pool.articles["article"], pool.journal_ids)
    )
    found = con.execute(_IN_TITLES).fetchall()
    at = np.array([(rows[a], columns[n]) for a, n in found if a in rows and n in columns]).T
    return csr_array((np.ones(at.shape[1]), tuple(at)), shape=pool.citations.shape)


def words_from_titles(study: Study, corpus: Corpus, rng: Rng) -> Corpus:
    """Early records lose their keywords. Titles then give the words of every period, from a
    vocabulary that is learnt from the lists that are left.
    """
    is_known = series.early_gaps(corpus, rng).nodes.sum(axis=0) >= 2
    titled = replace(corpus, basis="titles", nodes=study.in_titles)
    return series.thinned(titled, lambda _, nodes: is_known[nodes], rng)


def whole(studies: dict[str, Study], rng: Rng) -> dict[str, Corpus]:
    return {name: study.corpus for name, study in studies.items()}


def sample(studies: dict[str, Study], rng: Rng) -> dict[str, Corpus]:
    """Of 1,000 records, with nodes pooled and topics found in them alone."""
    every = np.unique(np.concatenate([each.pool.articles["article"] for each in studies.values()]))
    chosen, corpora, keys = rng.choice(every, 1000, replace=False), {}, {}
    for name, study in studies.items():
        rows = np.flatnonzero(np.isin(study.pool.articles["article"], chosen))
        citations = study.pool.citations[rows]
        kept = np.flatnonzero(citations.sign().sum(axis=0) >= 3)
        rows = rows[(citations[:, kept].sum(axis=1) > 0) | (study.pool.basis == "works")]
        pool = replace(
            study.pool,
            articles={column: cells[rows] for column, cells in study.pool.articles.items()},
            journal_ids=study.pool.journal_ids[kept],
            citations=study.pool.citations[rows][:, kept],
        )
        corpora[name] = pool.corpus(find_topics(pool, study.recipe, 1))
        keys[name] = pool.articles["article"].tolist()
    if "cocitation" in corpora:
        places = {key: place for place, key in enumerate(keys["keywords"])}
        same = np.array([places.get(key, UNKNOWN) for key in keys["cocitation"]])
        words = indicator(same, len(places)) @ corpora["keywords"].nodes
        corpora["cocitation"] = series.with_name_words(corpora["cocitation"], words)
    return corpora


@dataclass(frozen=True)
class Row:
    name: str
    data: tuple[str, ...]
    plant: Callable[..., Corpus] = lambda corpus, rng: corpus
    networks: tuple[str, ...] = ("journals", "cocitation", "keywords")
    source: Callable[[dict[str, Study], Rng], dict[str, Corpus]] = whole
    families: tuple[str, ...] = ("topic", "node", "tie")
    limit: float = 0.1
    needs_study: bool = False  # as the first argument of `plant`


RECORDS, ALL = ("smart-city", "archaeology"), tuple(FILES)
NULLS = [
    Row("whole authors dealt", ALL, limit=0.05),
    Row("whole authors dealt, 1,000 records", ALL, source=sample, limit=0.05),
]
TRAPS = [
    Row("lists grow longer", RECORDS, series.longer_lists),
    Row("early records lack keywords", RECORDS, series.early_gaps, ("keywords",)),
    Row(
        "only titles give early words",
        ("smart-city",),
        words_from_titles,
        ("keywords",),
        needs_study=True,
    ),
    Row("three large journals are missing early", RECORDS, series.missing_journals),
    Row("one topic grows: its ties", RECORDS, series.one_topic_doubles, families=("tie",)),
    Row("works age", RECORDS, series.ageing_works, ("cocitation",)),
    Row("a publisher adds index terms", RECORDS, series.index_terms, ("keywords",)),
]


def trends_of(corpus: Corpus, rng: Rng) -> list[Trend]:
    return find_trends(corpus, int(rng.integers(2**32)), PERMUTATIONS, overview=False).trends


def alarms(row: Row, studies: dict[str, Study], rng: Rng) -> Iterator[Trend]:
    """One series. The networks are dealt the authors in the same order."""
    dealing = int(rng.integers(2**32))
    for name, corpus in row.source(studies, rng).items():
        if name in row.networks:
            plant = partial(row.plant, studies[name]) if row.needs_study else row.plant
            planted = plant(series.dealt(corpus, np.random.default_rng(dealing)), rng)
            yield from (t for t in trends_of(planted, rng) if t.family.name in row.families)


def streams(seed: int, label: str, count: int) -> Iterator[Rng]:
    return (np.random.default_rng([seed, zlib.crc32(label.encode()), i]) for i in range(count))


def measure_alarms(row: Row, data: str, studies: dict[str, Study], seed: int, count: int) -> None:
    found = [list(alarms(row, studies, rng)) for rng in streams(seed, row.name + data, count)]
    significant = sum(map(bool, found))
    confirmed = sum(any(trend.confirmed for trend in trends) for trends in found)
    verdict(
        f"{data}, {row.name}: of {count} series, {significant} significant and {confirmed} "
        f"confirmed; at most {row.limit:.0%} within sampling error",
        binomtest(confirmed, count, row.limit, alternative="greater").pvalue > 0.025,
    )


def measure_power(studies: dict[str, Study], seed: int, count: int) -> None:
    sizes = (whole, "all records"), (sample, "1,000 records")
    for (source, size), course in product(sizes, ("in one step", "steadily")):
        tally = {name: np.zeros(2, int) for name in studies}
        for rng in streams(seed, size + course, count):
            for name, corpus in source(studies, rng).items():
                topic = series.nearest_topic(corpus)
                planted = series.growing(corpus, topic, 1.5, rng, course == "in one step")
                found = trends_of(planted, rng)
                own = [t for t in found if (t.family.name, t.item, t.rises) == ("topic", topic, 1)]
                tally[name] += bool(own), any(trend.confirmed for trend in own)
        for name, (significant, confirmed) in tally.items():
            text = (
                f"smart-city, {name}, {size}: the topic nearest 10% grows 1.5 times {course}; "
                f"of {count} series, {significant} significant and {confirmed} confirmed"
            )
            if source is whole:
                verdict(f"{text}; at least 90%", confirmed >= 0.9 * count)
            else:
                print(f"  {text}", flush=True)


def measure_drift(data: str, studies: dict[str, Study], seed: int) -> None:
    """Each real year with 300 articles against the next, which is real if slight change."""
    rng = np.random.default_rng(seed)
    for name, study in studies.items():
        year, found = study.pool.articles["citing_year"], []
        full = np.flatnonzero(np.bincount(year) >= 300)
        for first in full[np.isin(full + 1, full)]:
            pair = replace(study.corpus, period=(year > first).astype(np.intp))
            found.append(
                trends_of(series.without_articles(pair, ~np.isin(year - first, (0, 1)), rng), rng)
            )
        topics = [[trend for trend in trends if trend.family.name == "topic"] for trends in found]
        counts = [
            sum(any(t.confirmed for t in trends) for trends in each) for each in (topics, found)
        ]
        print(
            f"  {data}, {name}: of {len(found)} pairs of neighbouring years, "
            f"{sum(map(bool, topics))} have a significant topic, {counts[0]} a confirmed topic and "
            f"{counts[1]} any confirmed trend",
            flush=True,
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="the rows whose line has this text")
    parser.add_argument("--part", choices=["nulls", "traps", "power", "drift"], action="append")
    parser.add_argument("--series", type=int, help="300 for nulls, and 100 for the others")
    parser.add_argument("--seed", type=int, default=2026)
    parser.add_argument("--stores", type=Path, help="a folder that keeps the loaded data")
    given = parser.parse_args()
    if not data_folder():
        return
    parts = given.part or ["nulls", "traps", "power", "drift"]
    with TemporaryDirectory() as scratch:

        def studies(data: str) -> dict[str, Study]:
            return studies_of(store_of(given.stores or Path(scratch), data))

        for part, rows, count in (("nulls", NULLS, 300), ("traps", TRAPS, 100)):
            for row, data in [(each, name) for each in rows for name in each.data]:
                if part in parts and given.only in f"{data}, {row.name}":
                    measure_alarms(row, data, studies(data), given.seed, given.series or count)
        if "power" in parts:
            measure_power(studies("smart-city"), given.seed, given.series or 100)
        for data in FILES:
            if "drift" in parts and given.only in data:
                measure_drift(data, studies(data), given.seed)


if __name__ == "__main__":
    main()
