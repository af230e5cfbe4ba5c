"""Topic networks: `python -m benchmarks.topics [map long shuffles]`.

FIELDSHIFT_RELEASE names a Python that has an earlier release, whose `map` runs beside this one's.
"""

import argparse
import io
import shutil
import sys
from contextlib import redirect_stderr
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import fieldshift
from benchmarks.measure import RELEASE, Cost, data_folder, in_fresh_process, machine, verdict
from fieldshift._running.exclusions import recipe_in_store
from fieldshift._settings import resolve_settings
from fieldshift.analysis.relations import registered
from fieldshift.analysis.running.job import Job
from fieldshift.analysis.running.pipeline import update_years
from fieldshift.schema import Connection, queries, writing
from fieldshift.schema.networks import COCITATION, KEYWORDS, Network, in_network
from tests.fieldshift.records import draw_records, write_wos

SERIES = 40
MAP = "import os, fieldshift; os.chdir(arguments[0]); fieldshift.map_change(arguments[1])"
EXPORTS = ("archaeology-full-records.txt.gz", "smart-city-records.txt.gz")


def cost_of_map(records: Path, python: str = sys.executable) -> Cost:
    with TemporaryDirectory() as folder:
        return in_fresh_process(MAP, folder, records, python=python)


def in_words(cost: Cost) -> str:
    return f"{cost.wall:.0f} s, {cost.cpu:.0f} CPU s, {cost.peak / 1e9:.2f} GB"


def whole_maps(data: Path) -> None:
    for name in EXPORTS:
        ours = cost_of_map(data / name)
        print(f"map of {name}, three networks and trends: {in_words(ours)}")
        verdict("under 2 GB", ours.peak < 2e9)
        if RELEASE:
            theirs = cost_of_map(data / name, RELEASE)
            print(f"  the last release: {in_words(theirs)}")
            verdict(
                f"{ours.wall / theirs.wall:.2f} times its time, at most 1", ours.wall <= theirs.wall
            )


def long_records() -> None:
    """Three articles a year have the long lists, so that pruning cannot simply drop them."""
    records = draw_records(range(2015, 2021), 300)
    with TemporaryDirectory() as folder:
        plain = cost_of_map(write_wos(Path(folder, "plain.txt"), records))
        for record in records[::100]:
            record.keywords += [f"term {number:03}x" for number in range(500)]
            record.works += [("Skylong", 1900 + n % 99, 1 + n // 99, 1 + n) for n in range(5000)]
        long = cost_of_map(write_wos(Path(folder, "long.txt"), records))
    print(f"map of 1,800 records: {in_words(plain)}")
    print(f"  when 18 have 5,000 references and 500 keywords: {in_words(long)}")
    verdict(
        "under three times the time and twice the memory",
        long.cpu < 3 * plain.cpu and long.peak < 2 * plain.peak,
    )


def deal_years(con: Connection, network: Network, rng: np.random.Generator) -> None:
    """Gives the articles each other's years, so the periods keep their unequal sizes."""
    uses = f"{network.table_schema}.node_uses"
    dealt = con.sql(f"SELECT DISTINCT article, year FROM {uses} ORDER BY ALL").fetchnumpy()
    with registered(
        con, dealt={"article": dealt["article"], "year": rng.permutation(dealt["year"])}
    ):
        con.execute(
            f"UPDATE {uses} AS own SET year = dealt.year FROM dealt WHERE dealt.article = "
            "own.article"
        )
    queries.rows(con, "nodes/revise_years", max_share=network.max_share)


def shuffles(data: Path) -> None:
    with TemporaryDirectory() as folder:
        config = Path(folder, "fieldshift.toml")
        config.touch()
        with redirect_stderr(io.StringIO()):
            fieldshift.map_change(
                data / EXPORTS[1], config=config, network=["cocitation", "keywords"]
            )
        settings = resolve_settings(config)
        for network in (COCITATION, KEYWORDS):
            found = []
            for seed in range(SERIES):
                copy = Path(shutil.copyfile(settings.db, Path(folder, "shuffled.duckdb")))
                with writing(copy) as con, in_network(con, network), redirect_stderr(io.StringIO()):
                    deal_years(con, network, np.random.default_rng([2026, seed]))
                    recipe = recipe_in_store(con, settings.of(network), seed=seed)
                    result = update_years(con, Job(recipe, copy))
                assert all(year.action == "clustered" for year in result.years)
                found.append((result.confirmed_changes, result.significant_changes))
            confirmed, significant = np.count_nonzero(found, axis=0)
            print(
                f"{network.name}: of {SERIES} shuffled series, {significant} have a significant "
                "change"
            )
            verdict(f"{confirmed} have a confirmed one, at most 3", confirmed <= 3)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["map", "long", "shuffles"])
    parts = parser.parse_args().parts
    print(machine())
    if "long" in parts:
        long_records()
    if data := data_folder():
        if "map" in parts:
            whole_maps(data)
        if "shuffles" in parts:
            shuffles(data)


if __name__ == "__main__":
    main()
