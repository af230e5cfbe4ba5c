"""A released format is frozen in `frozen/`. To change the tables, add a migration."""

import re
import shutil
from contextlib import nullcontext
from pathlib import Path

import duckdb
import pytest

import fieldshift
from fieldshift.analysis.recipe import Recipe
from fieldshift.etl.load.references import begin_references
from fieldshift.schema import locks, migrate, reading, scripts, writing
from tests.fieldshift.records import draw_records, write_wos
from tests.schema.freeze import FROZEN, migration_text, table_names

FORMATS = range(1, len(migrate.MIGRATIONS) + 1)


def frozen(version, part):
    return (FROZEN / f"format_{version}" / f"{part}.sql").read_text("utf-8")


@pytest.fixture(scope="module", params=FORMATS)
def template(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("frozen") / "old.duckdb"
    with duckdb.connect(path) as con:
        con.execute(frozen(request.param, "tables") + frozen(request.param, "rows"))
    return path


@pytest.fixture
def db(template, tmp_path):
    return tmp_path / shutil.copy(template, tmp_path)


@pytest.fixture
def next_release(monkeypatch):
    """Call it with the next format's migration and any new view."""

    def release(migration="SELECT 1", view="SELECT 1"):
        monkeypatch.setattr(migrate, "MIGRATIONS", [*migrate.MIGRATIONS, [migration]])
        monkeypatch.setattr(scripts, "VIEWS", [*scripts.VIEWS, view])

    return release


@pytest.mark.parametrize("version", FORMATS)
def test_a_frozen_format_has_not_been_edited(version):
    assert migration_text(version) == frozen(version, "tables"), (
        "Add a migration or, if this format is not released yet, run python -m tests.schema.freeze"
    )


# Where a migration took the rows of a table that it reshaped, by the table and one of its columns.
MOVED = {
    ("internal.analyses", "flow_model"): """(
        SELECT shown.* REPLACE (try_cast(citation_window AS INTEGER) AS citation_window),
            data_revision, links, citations, codelength
        FROM main.analyses AS shown JOIN internal.analyses AS kept USING (year)
    )""",
    ("internal.snapshot_defaults", "citing_only"): """(
        SELECT try_cast(recipe['window'] AS INTEGER) AS citation_window,
            recipe['self_citations']::BOOLEAN AS self_citations,
            recipe['citing_only']::BOOLEAN AS citing_only
        FROM internal.default_recipe
    )""",
}
_CHECKED_OTHERWISE = {"internal.migrations", "internal.installed_views", "internal.citations"}
# Format 2 takes the rows of records apart by article.
_FACTS = """
    SELECT source_id, year, citing_label, cited_label, cited_year, sum(citations)
    FROM internal.citations GROUP BY ALL ORDER BY ALL
"""


def test_every_row_of_a_frozen_store_is_found(db):
    queries, expected = {}, {}
    with duckdb.connect(db, read_only=True) as con:
        for table in set(table_names(con)) - _CHECKED_OTHERWISE:
            expected[table] = con.execute(f"FROM {table} ORDER BY ALL").fetchall()
            names = [column[0] for column in con.description]
            home = next((MOVED[table, name] for name in names if (table, name) in MOVED), table)
            columns = ", ".join(f'"{name}"' for name in names)
            queries[table] = f"SELECT {columns} FROM {home} ORDER BY ALL"
        queries["facts"], expected["facts"] = _FACTS, con.execute(_FACTS).fetchall()
    years = [year for year, *_ in expected["internal.bootstrap_memberships"]]
    assert years.count(2020) == years.count(2021) == 3 * 8

    with reading(db) as con:
        assert {name: con.execute(query).fetchall() for name, query in queries.items()} == expected
        for view, columns, size in expected["main.view_sizes"]:
            assert len(con.execute(f"SELECT {columns} FROM {view}").fetchall()) == size, view


def formats(db):
    with duckdb.connect(db, read_only=True) as con:
        return con.execute("SELECT max(version) FROM internal.migrations").fetchall()[0][0]


_NEW_COLUMN = "ALTER TABLE internal.journals ADD COLUMN age INTEGER DEFAULT 7"
_AGES = "SELECT DISTINCT age FROM internal.journals"


def test_reading_migrates_an_older_store_once(db, next_release):
    next_release(_NEW_COLUMN)
    assert fieldshift.sql(_AGES, db=db).rows == [(7,)]
    assert formats(db) == FORMATS.stop
    migrated = db.stat().st_mtime_ns
    fieldshift.status(db=db)
    assert db.stat().st_mtime_ns == migrated


@pytest.mark.parametrize("obstacle", ["read-only", "busy"])
def test_an_older_store_that_cannot_be_changed_is_still_read(
    db, next_release, obstacle, monkeypatch
):
    monkeypatch.setattr(locks, "PATIENCE_SECONDS", 0.0)
    if obstacle == "read-only":
        db.chmod(0o444)
    with writing(db) if obstacle == "busy" else nullcontext():
        next_release(_NEW_COLUMN)
        assert fieldshift.sql(_AGES, db=db).rows == [(7,)]
    assert formats(db) < FORMATS.stop


def test_a_failed_migration_changes_nothing(db, next_release):
    before = db.read_bytes()
    next_release("DELETE FROM internal.journals; SELECT error('broken')")
    with pytest.raises(duckdb.Error, match="broken"), writing(db):
        pass
    assert db.read_bytes() == before


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["TABLE", "VIEW"])
def test_a_new_view_never_replaces_a_users_own(db, next_release, kind, capsys):
    with writing(db) as con:
        con.execute(f"CREATE {kind} fashions AS SELECT 'mine'")
    modules = fieldshift.sql("FROM modules", db=db)
    next_release(view="CREATE OR REPLACE VIEW fashions AS SELECT 'ours'")
    assert fieldshift.sql("FROM fashions", db=db).rows == [("mine",)]
    assert "main.fashions is a table or view of yours" in capsys.readouterr().err
    assert fieldshift.sql("FROM modules", db=db) == modules
    with writing(db) as con:
        assert con.execute("FROM fashions").fetchall() == [("ours",)]
        con.execute(f"ALTER {kind} main.fashions RENAME TO mine")
    assert fieldshift.sql("FROM fashions, mine", db=db).rows == [("ours", "mine")]


def test_a_dropped_view_of_ours_comes_back(db):
    with writing(db) as con:
        con.execute("DROP VIEW modules")
    assert fieldshift.sql("FROM modules", db=db).rows


@pytest.mark.parametrize(
    ("columns", "settings"),
    [
        ("seed = 1", {}),
        ("citation_window = NULL, citing_only = true", {"window": "all", "citing_only": True}),
        ("markov_time = 1e-6, confidence = 1", {"markov_time": 1e-6, "confidence": 1}),
        (
            "flow_model = 'recorded', self_citations = true",
            {"flow": "recorded", "self_citations": True},
        ),
        ("algorithm = 'mine', trials = NULL", {"custom_algorithm": "mine"}),
    ],
)
def test_a_year_of_format_1_can_be_compared_with_one_analysed_now(tmp_path, columns, settings):
    with duckdb.connect(tmp_path / "old.duckdb") as con:
        con.execute(frozen(1, "tables") + frozen(1, "rows"))
        con.execute(f"UPDATE internal.analyses SET {columns}")
    methods = fieldshift.sql(
        "SELECT DISTINCT method FROM internal.analyses", db=tmp_path / "old.duckdb"
    )
    assert methods.rows == [(Recipe(**settings).method,)]


@pytest.mark.slow
def test_a_store_of_format_1_resamples_its_articles_and_says_why(tmp_path, capsys):
    db, settings = tmp_path / "old.duckdb", {"bootstraps": 3, "years": [2020, 2021]}
    with duckdb.connect(db) as con:
        con.execute(frozen(1, "tables") + frozen(1, "rows"))
        [(citing_works,)] = con.execute(
            "SELECT count(DISTINCT record) FROM internal.named_references"
        ).fetchall()
    by_format = """
        SELECT format, count(DISTINCT article) FROM internal.citations
        JOIN internal.sources USING (source_id) GROUP BY format HAVING count(*) = count(article)
    """
    articles = dict(fieldshift.sql(by_format, db=db).rows)
    assert articles["wos"] == citing_works
    assert articles["openalex"] == articles["opencitations"] > 1
    checked = fieldshift.verify(db=db)
    assert checked.ok
    assert "of an earlier release" in checked.skipped[-2]
    assert "the topics and trends" in checked.skipped[-1]
    assert "another version of the engine" in checked.skipped[0]

    capsys.readouterr()
    again = fieldshift.run(db=db, **settings)
    assert [year.action for year in again.years] == ["clustered"] * 2
    told = capsys.readouterr().err
    assert "2021: resample was poisson, is auto; engine_version was 1, is" in told
    assert "so they are clustered again, whatever the settings" in told
    assert "Poisson noise is too small" in told
    assert fieldshift.verify(db=db) == fieldshift.Verification((2020, 2021), (), ())


def names_in_use():
    """Every word that the SQL may use for a relation, temporary ones too."""
    text = "".join(file.read_text("utf-8") for file in Path(scripts.__file__).parent.rglob("*.sql"))
    return set(re.findall(r"(?:FROM|JOIN|INTO|UPDATE|TABLE|VIEW) (?:\w+\.)?([a-z_]+)", text))


@pytest.mark.slow
def test_a_users_tables_may_have_any_names(db, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = sorted(names_in_use() - {"view_sizes"})
    assert {"topics", "articles", "sources", "works"} <= set(names)
    with duckdb.connect(db) as con:
        con.execute(
            "".join(f'CREATE TABLE "{name.title()}" AS SELECT 7 AS mine;' for name in names)
        )
    file = write_wos(tmp_path / "more.txt", draw_records([2026], 150))
    result = fieldshift.map_change(file, db=db, bootstraps=3, years="2026-", max_share=1)
    assert list(result.run.networks) == ["journals", "cocitation", "keywords"]
    assert fieldshift.verify(db=db, quick=True).ok
    assert fieldshift.status(db=db).years
    mine = " UNION ALL ".join(f'FROM main."{name}"' for name in names)
    assert fieldshift.sql(mine, db=db).rows == [(7,)] * len(names)


@pytest.mark.slow
def test_a_store_of_format_3_makes_its_works_again_and_says_what_it_lacks(tmp_path):
    db, works = (
        tmp_path / "old.duckdb",
        "SELECT node, articles, doi, reference FROM cocitation.nodes",
    )
    with duckdb.connect(db) as con:
        con.execute(frozen(3, "tables") + frozen(3, "rows"))
    before = sorted(fieldshift.sql(works, db=db).rows, key=str)
    assert fieldshift.sql("FROM articles WHERE starts_with(id, 'WOS:')", db=db).rows
    (tmp_path / "aliases.csv").write_text("alias,journal\nJ. One,Journal 1\n")
    warnings = fieldshift.load(tmp_path / "aliases.csv", db=db).warnings
    assert any("inbox/topics.txt" in text and "abstracts" in text for text in warnings)
    assert fieldshift.sql("FROM internal.reference_texts", db=db).rows == []
    assert sorted(fieldshift.sql(works, db=db).rows, key=str) == before != []


def test_references_follow_another_hash(tmp_path):
    db, file = tmp_path / "store.duckdb", write_wos(tmp_path / "a.txt", draw_records([2020], 5))
    fieldshift.load(file, db=db)
    tables = "internal.written_references", "internal.record_references"
    expected = [sorted(fieldshift.sql(f"FROM {table}", db=db).rows) for table in tables]
    with writing(db) as con:
        for table in tables:
            con.execute(f"UPDATE {table} SET spelling = xor(spelling, 1)")
        begin_references(con)
    assert [sorted(fieldshift.sql(f"FROM {table}", db=db).rows) for table in tables] == expected
