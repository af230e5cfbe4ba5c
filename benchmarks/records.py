"""Loading real records and making their works and keywords, as `map` does before it clusters.

python -m benchmarks.records            # beside FIELDSHIFT_RELEASE, if that is set
python -m benchmarks.records matches    # prints matches by title, drawn at random, to label
"""

import argparse
import csv
import gzip
import re
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import fieldshift
from benchmarks.measure import RELEASE, Cost, data_folder, in_fresh_process, machine

TURNS = 3
MATCHES = 200
FOLDERS = "collective", "capture-recapture", "bluetooth"
TAGS = "PT AU AF TI SO SE DT DE ID AB C1 RP CR NR TC PU SN EI J9 JI PY EA DI DA UT".split()  # noqa: SIM905
SETUP = """
import os
from fieldshift._loading.commands import loading
from fieldshift._running.preparing import renew_networks
from fieldshift._settings import resolve_settings
from fieldshift.schema.networks import NETWORKS
source, folder, *networks = arguments
os.chdir(folder)
"""
LOAD = """
settings = resolve_settings(None)
with loading(source, settings) as (con, loaded):
    renew_networks(con, settings, [NETWORKS[name] for name in networks])
result = sum(file.rows_read for file in loaded.files)
"""


def tagged_records(file: Path) -> list[dict[str, str]]:
    records = []
    for text in gzip.decompress(file.read_bytes()).decode("utf-8-sig").split("\nER")[:-1]:
        fields = re.findall(r"(?m)^([A-Z][A-Z0-9]) (.*(?:\n   .*)*)", text.replace("\r", ""))
        records.append(
            {
                tag: ("; " if tag in ("AU", "AF", "C1", "CR") else " ").join(value.split("\n   "))
                for tag, value in fields
            }
        )
    return records


def as_tab_delimited(source: Path, folder: Path) -> Path:
    """The same batches, as Web of Science's other export has them."""
    folder.mkdir()
    for file in source.iterdir():
        rows = [TAGS]
        rows += (
            [one.get(tag, "").replace("\t", " ") for tag in TAGS] for one in tagged_records(file)
        )
        (folder / file.stem).write_text("".join("\t".join(row) + "\n" for row in rows), "utf-8-sig")
    return folder


def cost(source: Path, networks: list[str], python: str) -> Cost:
    with TemporaryDirectory() as folder:
        return in_fresh_process(LOAD, source, folder, *networks, setup=SETUP, python=python)


def speed(data: Path, scratch: Path) -> None:
    print(machine())
    cases = {name: data / name for name in FOLDERS}
    cases["collective, tab-delimited"] = as_tab_delimited(data / FOLDERS[0], scratch / "tabs")
    for name, source in cases.items():
        both = ["cocitation", "keywords"]
        # `map` makes no network of works from records without references.
        ours, old = [], []
        for _ in range(TURNS):
            ours.append(cost(source, both[name == "bluetooth" :], sys.executable))
            old += [cost(source, both, RELEASE)] if RELEASE else []
        line = (
            f"{name}: {ours[0].result:,} records in {median(one.wall for one in ours):.1f} s "
            f"and {max(one.peak for one in ours) / 1e9:.2f} GB"
        )
        if old:
            ratio = median(other.wall / one.wall for one, other in zip(ours, old, strict=True))
            line += f"; {ratio:.2f}x as fast as the last release"
        print(line, flush=True)


def matches(data: Path, scratch: Path) -> None:
    """Two real exports of one search with one's DOIs hidden, and a table made of real records."""
    records = [
        one for name in FOLDERS[:2] for f in (data / name).iterdir() for one in tagged_records(f)
    ]
    with (scratch / "all.csv").open("w", encoding="utf-8", newline="") as file:
        rows = ([one.get(tag, "") for tag in ("UT", "TI", "AU", "PY", "SO")] for one in records)
        csv.writer(file).writerows([["id", "title", "authors", "year", "journal"], *rows])
    with gzip.open(data / "exports/overlap-scopus.csv.gz", "rt", encoding="utf-8-sig") as file:
        (scratch / "scopus.csv").write_text(file.read().replace("DOI", "Hidden", 1), "utf-8")
    trials = {
        "Scopus without DOIs, and Web of Science": [
            scratch / "scopus.csv",
            data / "exports/overlap-wos.txt.gz",
        ],
        "A table without DOIs, and its export": [
            scratch / "all.csv",
            *(data / n for n in FOLDERS[:2]),
        ],
    }
    wanted = MATCHES
    for number, (name, paths) in enumerate(trials.items()):
        db = scratch / f"{number}.duckdb"
        print(f"{name}: {fieldshift.load(paths, db=db).matched_by_title:,} matches")
        pairs = fieldshift.sql(PAIRS, db=db).rows
        print(
            f"  {len(pairs):,} are one to one, and {sum(r[0] == r[4] for r in pairs):,} of one id"
        )
        for row in pairs[:wanted]:
            print("  {} {} {} {}\n  {} {} {} {}\n".format(*row))
        wanted -= len(pairs[:wanted])


PAIRS = """
WITH described AS (
    SELECT coalesce(id, work) AS id, year, first_author, title
    FROM internal.records JOIN internal.record_details USING (source_id, record)
    QUALIFY row_number() OVER (PARTITION BY coalesce(id, work)) = 1
)
SELECT one.*, other.*
FROM internal.other_ids AS matched
JOIN internal.articles AS counted USING (article)
JOIN described AS one ON one.id = counted.id
JOIN described AS other ON other.id = matched.id
ORDER BY md5(one.id)
"""

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("case", nargs="?", choices=["speed", "matches"], default="speed")
    case = {"speed": speed, "matches": matches}[parser.parse_args().case]
    if folder := data_folder():
        with TemporaryDirectory() as scratch:
            case(folder, Path(scratch))
