"""Freezes the newest store format as SQL: `python -m tests.schema.freeze`.

Run it just before a format is released, and never for that format again. It writes the migrations
as they are, and the rows of a small store, with its topic networks.
The table `view_sizes` in it stands for a user's own, and records what the public views held.
"""

import random
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

import fieldshift
from fieldshift.schema.scripts import MIGRATIONS
from tests.etl import writers
from tests.fieldshift.projects import Project, citations
from tests.fieldshift.records import draw_records, write_wos
from tests.promises.surface import VIEWS

FROZEN = Path(__file__).with_name("frozen")

_VIEW_SIZES = "CREATE TABLE view_sizes (name VARCHAR, columns VARCHAR, size BIGINT);\n"


def migration_text(version):
    return "\n".join(script for scripts in MIGRATIONS[:version] for script in scripts)


def table_names(con):
    query = "SELECT schema_name || '.' || table_name AS name FROM duckdb_tables() ORDER BY name"
    return [name for (name,) in con.execute(query).fetchall()]


def _sample(folder):
    rng = random.Random(0)
    papers = writers.literature(0, journals=3, papers=5)
    counts = {"Journal 0": [2] * 11, "Journal 1": [1] * 11}
    files = {
        "2020.csv": citations(2020, journals=8, fields=2) + "2020,Journal 1,Journal 2,many\n",
        "2021.csv": citations(2021, journals=8, fields=1),
        "aliases.csv": "alias,journal\nJ. Zero,Journal 0\n",
        "citing.csv": writers.jcr("Journal 0", 2019, "Citing", counts),
        "cited.csv": writers.jcr("Journal 1", 2019, "Cited", counts),
        "wos.txt": writers.wos_tagged(writers.literature(1, journals=2, papers=3)),
        "openalex.jsonl": writers.json_lines(writers.openalex_works(papers)),
        "meta.csv": writers.opencitations_meta(papers, rng),
        "index.csv": writers.opencitations_index(papers, rng),
        "dated.csv": "date,article,citing,cited\n"
        + "".join(f"2022-0{n % 2 + 1}-15,A{n},Journal {n % 4},Journal {n % 3}\n" for n in range(8)),
    }
    project = Project.create(folder, [])
    project.configure(base="bootstraps = 3\nfields.First = 'Journal 0'\ntopics.One = 'Journal 1'")
    write_wos(project.inbox / "topics.txt", draw_records([2024, 2025], 12))
    for name, text in files.items():
        (project.inbox / name).write_text(text, "utf-8")
    fieldshift.load(project.inbox, config=project.config, skip_bad_rows=True, add=True)
    fieldshift.run(config=project.config, years=[2020, 2021])
    fieldshift.run(config=project.config, years=[2022], algorithm="multilevel")
    tree = project.folder / "2023.tree"
    paths = enumerate(["1:1:1", "1:1:2", "1:2:1", "2:1"], 1)
    tree.write_text("".join(f'{path} 0.25 "Journal {n}" {n}\n' for n, path in paths), "utf-8")
    fieldshift.import_partitions([tree], config=project.config, level=2)
    topical = ["cocitation", "keywords"]
    fieldshift.run(config=project.config, years=[2024, 2025], network=topical, bootstraps=3)
    return project.db


def _insert(table, rows):
    def literal(value):
        if isinstance(value, dict):
            return (
                "MAP {" + ", ".join(f"{literal(k)}: {literal(v)}" for k, v in value.items()) + "}"
            )
        if isinstance(value, list):
            return f"[{', '.join(map(literal, value))}]"
        if value is None or isinstance(value, int):
            return "NULL" if value is None else str(value)
        return "'" + str(value).replace("'", "''") + "'"

    lines = (f"({', '.join(map(literal, row))})" for row in rows)
    return f"INSERT INTO {table} VALUES\n" + ",\n".join(lines) + ";\n"


def _rows_text(con):
    # A topic network's tables are made when it is first needed, so no migration has them.
    added = "SELECT schema_name, sql FROM duckdb_tables() WHERE suffix(schema_name, '_internal')"
    statements = [
        f"CREATE SCHEMA IF NOT EXISTS {schema};\n{definition}"
        for schema, definition in sorted(con.execute(added).fetchall())
    ]
    for table in table_names(con):
        rows = con.execute(f"FROM {table} ORDER BY ALL").fetchall()
        # Views are not frozen: opening the store installs the present ones.
        if rows and table != "internal.installed_views":
            statements.append(f"DELETE FROM {table};\n" + _insert(table, rows))
    sizes = []
    for (view,) in con.execute(VIEWS).fetchall():
        rows = con.execute(f"FROM {view}").fetchall()
        sizes.append((view, ", ".join(f'"{column[0]}"' for column in con.description), len(rows)))
    return "\n".join([*statements, _VIEW_SIZES + _insert("view_sizes", sizes)])


def freeze():
    folder = FROZEN / f"format_{len(MIGRATIONS)}"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "tables.sql").write_text(migration_text(len(MIGRATIONS)), "utf-8")
    with TemporaryDirectory() as scratch, duckdb.connect(_sample(scratch), read_only=True) as con:
        (folder / "rows.sql").write_text(_rows_text(con), "utf-8")


if __name__ == "__main__":
    freeze()
