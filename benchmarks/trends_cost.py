"""Time and memory of one network's trends, on the smart-city records and on ten copies of them."""

import argparse
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from benchmarks.measure import data_folder, in_fresh_process, verdict
from benchmarks.trends import store_of

_SETUP = """
import fieldshift.analysis.trends.tables
from fieldshift.analysis.trends.update import update_trends
from fieldshift.schema import writing
from fieldshift.schema.derived import store_digest
from fieldshift.schema.networks import NETWORKS, in_network
from contextlib import ExitStack
stack = ExitStack()
con = stack.enter_context(writing(pathlib.Path(arguments[0])))
stack.enter_context(in_network(con, NETWORKS[arguments[1]]))
store_digest(con, "trends", "outdated")
"""
_CODE = "update_trends(con, 1)"
# Each copy has articles and authors of its own. Records are numbered below ten million.
_COPIES = {
    "internal.citations": "xor(article, copy) AS article",
    "internal.articles": "xor(article, copy) AS article, record + 10000000 * copy AS record",
    "internal.record_details": "record + 10000000 * copy AS record, "
    "author_key || copy AS author_key",
    "keywords_internal.node_uses": "xor(article, copy) AS article",
    "cocitation_internal.node_uses": "xor(article, copy) AS article",
}


def tenfold(db: Path, copy: Path) -> Path:
    shutil.copy(db, copy)
    with duckdb.connect(copy) as con:
        for table, changed in _COPIES.items():
            con.execute(
                f"INSERT INTO {table} SELECT own.* REPLACE ({changed}) "
                f"FROM {table} AS own, range(1, 10) AS copies (copy)"
            )
    return copy


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stores", type=Path, help="a folder that keeps the loaded data")
    stores = parser.parse_args().stores
    if not data_folder():
        return
    with TemporaryDirectory() as scratch:
        db = store_of(stores or Path(scratch), "smart-city")
        large = tenfold(db, Path(scratch, "large.duckdb"))
        for network in ("cocitation", "keywords", "journals"):
            one, ten = (
                in_fresh_process(_CODE, each, network, setup=_SETUP) for each in (db, large)
            )
            memory = [(cost.peak - cost.peak_before) / 1e6 for cost in (one, ten)]
            verdict(f"{network}: {one.cpu:.1f} CPU seconds, at most 5", one.cpu <= 5)
            verdict(
                f"ten times the records: {ten.cpu / one.cpu:.1f} times the time, and "
                f"{memory[1]:.0f} MB against {memory[0]:.0f}; at most 12 times",
                ten.cpu <= 12 * one.cpu and memory[1] <= 12 * memory[0],
            )


if __name__ == "__main__":
    main()
