"""Making works and keywords into nodes: at first, after a batch of 500, and for a new thesaurus.

python -m benchmarks.nodes
python -m benchmarks.nodes STORE COUNT    # prints joins of references, drawn at random, to label
"""

import gzip
import sys
import tempfile
from pathlib import Path

import duckdb

from benchmarks.measure import Cost, data_folder, in_fresh_process, machine, verdict
from tests.etl.nodes.made_up import Record, wos

SETUP = """
import fieldshift
from fieldshift._loading import updates
from fieldshift.etl.nodes import Thesaurus, renew_nodes, room_for_nodes
from fieldshift.schema import add_network, writing
from fieldshift.schema.networks import COCITATION, KEYWORDS, in_network
updates.renew_networks = lambda *_: False  # measured apart from the load
db = pathlib.Path(arguments[0])
"""
LOAD = "fieldshift.load(arguments[1], db=db)"
RENEW = """
with writing(db) as con:
    for network in (COCITATION, KEYWORDS):
        add_network(con, network)
        with in_network(con, network), room_for_nodes(con):
            renew_nodes(con, Thesaurus(dict(zip(arguments[1::2], arguments[2::2]))))
"""
JOINS = """
SELECT one_text.text, head_text.text
FROM cocitation_internal.spelling_nodes AS one
JOIN cocitation_internal.spelling_nodes AS head ON head.position = one.head
JOIN internal.written_references AS one_text ON one_text.spelling = one.spelling
JOIN internal.written_references AS head_text ON head_text.spelling = head.spelling
WHERE one.position <> one.head
ORDER BY md5(one_text.text)
LIMIT ?
"""


def show(what: str, cost: Cost, load: Cost) -> None:
    print(
        f"  {what}: {cost.cpu:.1f} CPU s ({cost.cpu / load.cpu:.2f} of the load), "
        f"{cost.wall:.1f} s, {cost.peak / 2**20:,.0f} MB",
        flush=True,
    )


def archaeology(data: Path, folder: Path) -> None:
    text = gzip.decompress((data / "archaeology-full-records.txt.gz").read_bytes()).decode()
    *records, end = text.split("\nER\n")
    header = text[: text.index("\nPT ")]
    (folder / "most.txt").write_text("\nER\n".join([*records[:-500], end]))
    (folder / "batch.txt").write_text(header + "\nER\n".join([*records[-500:], end]))
    db = folder / "archaeology.duckdb"
    print(f"{len(records) - 500:,} archaeology records, both networks")
    load = in_fresh_process(LOAD, db, folder / "most.txt", setup=SETUP)
    show("the load", load, load)
    first = in_fresh_process(RENEW, db, setup=SETUP)
    show("their nodes", first, load)
    in_fresh_process(LOAD, db, folder / "batch.txt", setup=SETUP)
    show("after 500 more", in_fresh_process(RENEW, db, setup=SETUP), load)
    lines = "ceramics", "pottery", "Reimer 2013", "Reimer 2020"
    show("a new thesaurus", in_fresh_process(RENEW, db, *lines, setup=SETUP), load)
    verdict("under 2 GB", first.peak < 2 * 2**30)


def long_record(folder: Path) -> None:
    print("One record of one author's books, and of keywords that are all in its title")
    costs = []
    for references, keywords in ((50, 5), (5000, 500)):
        books = [f"Aho J, 2001, PEAT BOOK {number}" for number in range(references)]
        words = [f"peat {number}" for number in range(keywords)]
        db, file = folder / f"{references}.duckdb", folder / f"{references}.txt"
        file.write_text(wos([Record(" ".join(words), books, words)] * 2))
        load = in_fresh_process(LOAD, db, file, setup=SETUP)
        costs.append(in_fresh_process(RENEW, db, setup=SETUP))
        show(f"{references:,} references and {keywords} keywords", costs[-1], load)
    short, long = costs
    verdict(
        "under twice the time and memory", long.cpu < 2 * short.cpu and long.peak < 2 * short.peak
    )


def print_joins(store: str, count: str) -> None:
    with duckdb.connect(store, read_only=True) as con:
        for number, (one, other) in enumerate(con.execute(JOINS, [int(count)]).fetchall(), 1):
            print(f"{number:3} {one}\n    {other}")


def main() -> None:
    print(machine())
    with tempfile.TemporaryDirectory() as folder:
        long_record(Path(folder))
        if data := data_folder():
            archaeology(data, Path(folder))


if __name__ == "__main__":
    print_joins(*sys.argv[1:]) if sys.argv[1:] else main()
