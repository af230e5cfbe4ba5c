"""Loading speed and memory: `python -m benchmarks.loading [table] [openalex] [jcr] [records] ...`.

Every measurement is a fresh process. Times leave out its imports. With FIELDSHIFT_RELEASE, the
case `release` loads smaller files and the real ones beside the last release, and `batch` adds 500
records to the others.
"""

import argparse
import gzip
import math
import random
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from benchmarks.measure import RELEASE, Cost, data_folder, in_fresh_process, verdict

TABLE_ROWS = 10_000_000
WORKS = 1_000_000
REFERENCES = 20
JOURNALS = 10_000
JCR_FILES = 5_000
JCR_PARTNERS = 60
COPIES = 10
# Names grow more slowly than references, so the copies share so many sets of one-off names.
NAME_SETS = 4
REAL = "business-journals.csv", "business-articles.csv.gz", "archaeology-full-records.txt.gz"
BATCH = 500

SETUP = "import duckdb, fieldshift; from fieldshift import load; source, db = arguments"
LOAD = "result = sum(file.citations_kept for file in fieldshift.load(source, db=db).files)"
CREATE_TABLE_AS = """
with duckdb.connect(db) as con:
    con.execute("SET enable_progress_bar = false")
    con.execute("CREATE TABLE citations AS FROM read_csv(?)", [source])
"""


def measure(code: str, source: Path, expected: int | None = None) -> Cost:
    db = source.parent / "measured.duckdb"
    cost = in_fresh_process(code, source, db, setup=SETUP)
    db.unlink()
    if cost.result != expected:
        raise SystemExit(f"{source.name}: {cost.result} citations were kept, not {expected}")
    return cost


def show(case: str, cost: Cost) -> None:
    print(f"{case:<46}{cost.wall:>8.1f}{cost.cpu:>8.1f}{cost.peak / 1e9:>9.2f}", flush=True)


def write_table(folder: Path, size: int) -> Path:
    file = folder / "table.csv"
    with duckdb.connect() as con:
        rows = con.sql(
            f"""SELECT 2020 + i * 5 // {size} AS year,
                'Journal of Made-up Studies ' || hash(i // 200) % {JOURNALS} AS citing,
                'Journal of Made-up Studies ' || hash(i, 1) % {JOURNALS} AS cited,
                year - (hash(i, 2) % 10)::INTEGER AS cited_year,
                1 + i % 40 AS citations
            FROM range({size}) AS rows(i)"""
        )
        rows.to_csv(str(file))
    return file


def table(folder: Path) -> None:
    file = write_table(folder, TABLE_ROWS)
    total = TABLE_ROWS // 40 * sum(range(1, 41))
    runs = [(measure(CREATE_TABLE_AS, file), measure(LOAD, file, total)) for _ in range(3)]
    peer, ours = (min(figures) for figures in zip(*runs, strict=True))
    show(f"DuckDB CREATE TABLE AS, {TABLE_ROWS:,} rows", peer)
    show("fieldshift.load, the same file", ours)
    ratio = ours.wall / peer.wall
    verdict(f"{ratio:.2f}x ({ours.cpu / peer.cpu:.2f}x in CPU time), target at most 3x", ratio <= 3)


def write_openalex(folder: Path, works: int) -> Path:
    file = folder / "works.jsonl.gz"
    with duckdb.connect() as con:
        con.execute(
            f"""COPY (
                SELECT 'https://openalex.org/W' || 2000000000 + i AS id,
                    'A made-up work on subject ' || hash(i) AS title,
                    2010 + i % 15 AS publication_year,
                    '2025-01-01T00:00:00' AS updated_date,
                    {{'source': {{
                        'id': 'https://openalex.org/S' || hash(i) % {JOURNALS},
                        'display_name': 'Journal of Made-up Studies ' || hash(i) % {JOURNALS},
                        'issn_l': NULL, 'type': 'journal'}}}} AS primary_location,
                    list_transform(range({REFERENCES}), lambda k: 'https://openalex.org/W'
                        || 2000000000 + (hash(i, 1) % {works} + k * 7919) % {works}
                    ) AS referenced_works
                FROM range({works}) AS works(i)
            ) TO ? (FORMAT json, COMPRESSION gzip)""",
            [str(file)],
        )
    return file


def openalex(folder: Path) -> None:
    figures = measure(LOAD, write_openalex(folder, WORKS), WORKS * REFERENCES)
    show(f"OpenAlex, {WORKS:,} works x {REFERENCES} references", figures)
    verdict(f"{figures.peak / 1e9:.2f} GB, target under 2 GB", figures.peak < 2e9)


def write_jcr(folder: Path, files: int) -> tuple[int, int]:
    """Half Citing and half Cited reports of one network. Returns its rows and citations."""
    folder.mkdir()
    rng = random.Random(1)
    size = files // 2
    partners = {"Citing": [[] for _ in range(size)], "Cited": [[] for _ in range(size)]}
    total = 0
    for citing in range(size):
        for cited in rng.sample(range(size), JCR_PARTNERS):
            counts = rng.choices([0, 0, 1, 2, 9], k=11)
            total += sum(counts)
            cells = ",".join(map(str, [sum(counts), *counts]))
            partners["Citing"][citing].append(f"J MADE UP {cited},{cells}")
            partners["Cited"][cited].append(f"J MADE UP {citing},{cells}")
    years = ",".join(map(str, range(2017, 2007, -1)))
    for side, other in (("Citing", "Cited"), ("Cited", "Citing")):
        for journal, rows in enumerate(partners[side]):
            lines = [
                f"{side} Journal Data: J MADE UP {journal}",
                f",Impact Factor,{other} Journal,All Yrs,{years},Rest",
                *(f"{rank},,{row}" for rank, row in enumerate(rows, 1)),
            ]
            (folder / f"{side}-{journal}.csv").write_text("\n".join(lines))
    return files * JCR_PARTNERS, total


def jcr(folder: Path) -> None:
    seconds_a_row = []
    for files in (JCR_FILES // 5, JCR_FILES):
        rows, total = write_jcr(folder / f"jcr{files}", files)
        figures = measure(LOAD, folder / f"jcr{files}", total)
        show(f"JCR, {files:,} files, {rows:,} rows", figures)
        seconds_a_row.append(figures.wall / rows)
    growth = seconds_a_row[1] / seconds_a_row[0]
    verdict(f"{growth:.2f}x the time a row at 5x the files, target at most 1.25x", growth <= 1.25)


def records(folder: Path) -> None:
    if not (data := data_folder()):
        return
    text = gzip.decompress((data / "archaeology-records.txt.gz").read_bytes()).decode()
    without_volume = re.compile(r"^(   A, [0-9]{4}, [^,\n]{15,})$", re.MULTILINE)
    (folder / "in").mkdir()
    for copy in range(COPIES):
        renamed = without_volume.sub(rf"\1 {copy % NAME_SETS}", text) if copy % NAME_SETS else text
        (folder / "in" / f"{copy}.txt").write_text(
            renamed.replace("\nUT ", f"\nUT {copy}"), "utf-8"
        )
    one, all_copies = (
        in_fresh_process(LOAD, folder / source, folder / f"{place}.duckdb", setup=SETUP)
        for place, source in enumerate(("in/0.txt", "in"))
    )
    if not math.isclose(all_copies.result, COPIES * one.result, rel_tol=1e-3):
        raise SystemExit(f"The copies kept {all_copies.result} citations, and one {one.result}")
    show(f"Web of Science, {one.result:,.0f} citations", one)
    show(f"The same, {COPIES} times over", all_copies)
    growth = all_copies.cpu / one.cpu / COPIES
    verdict(f"{growth:.2f}x the CPU time a record, target at most 1.25x", growth <= 1.25)


def release(folder: Path) -> None:
    if not RELEASE:
        return
    write_jcr(folder / "jcr", JCR_FILES // 5)
    made = write_table(folder, TABLE_ROWS // 5), write_openalex(folder, WORKS // 10), folder / "jcr"
    real = [data / name for name in REAL] if (data := data_folder()) else []

    def cost(source: Path, python: str) -> Cost:
        (db := folder / "turn.duckdb").unlink(missing_ok=True)
        return in_fresh_process(LOAD, source, db, setup=SETUP, python=python)

    for source in (*made, *real):
        turns = [(cost(source, sys.executable), cost(source, RELEASE)) for _ in range(2)]
        compare(source.name, *(min(costs) for costs in zip(*turns, strict=True)))


def compare(case: str, ours: Cost, old: Cost) -> None:
    show(case, ours)
    show("    the last release", old)
    print(
        f"    {old.wall / ours.wall:.2f}x as fast, {old.cpu / ours.cpu:.2f}x in CPU time, in "
        f"{ours.peak / old.peak:.2f}x the memory; {ours.result:,.0f} citations to {old.result:,.0f}"
    )


def batch(folder: Path) -> None:
    if not (data := data_folder()):
        return
    text = gzip.decompress((data / REAL[-1]).read_bytes()).decode()
    heading, *entries = re.split(r"(?m)^(?=PT )", text.rpartition("\nEF")[0] + "\n")
    for name, part in (("history.txt", entries[BATCH:]), ("batch.txt", entries[:BATCH])):
        (folder / name).write_text(f"{heading}{''.join(part)}EF\n", "utf-8")
    costs = [
        [
            in_fresh_process(
                LOAD, folder / name, folder / f"{n}.duckdb", setup=SETUP, python=python
            )
            for name in ("history.txt", "batch.txt")
        ]
        for n, python in enumerate(filter(None, (sys.executable, RELEASE)))
    ]
    cases = f"Web of Science, {len(entries) - BATCH:,} records", f"Adding {BATCH} to them"
    for case, pair in zip(cases, zip(*costs, strict=True), strict=True):
        compare(case, *pair) if RELEASE else show(case, *pair)


def main() -> None:
    cases = {case.__name__: case for case in (table, openalex, jcr, records, release, batch)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", help=f"any of {', '.join(cases)} (default: all)")
    chosen = parser.parse_args().cases or cases
    print(f"{'':<46}{'wall s':>8}{'CPU s':>8}{'peak GB':>9}")
    for name in chosen:
        with TemporaryDirectory(prefix="fieldshift-") as folder:
            cases[name](Path(folder))


if __name__ == "__main__":
    main()
