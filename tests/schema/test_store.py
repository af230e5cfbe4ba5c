import os
import shutil
import threading

import duckdb
import pytest

from fieldshift import FieldshiftError
from fieldshift.schema import locks, make_room, reading, writing
from tests.schema.clients import client


@pytest.fixture(autouse=True)
def impatient(monkeypatch):
    monkeypatch.setattr(locks, "PATIENCE_SECONDS", 0.0)


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "store.duckdb"
    with writing(path) as con:
        con.execute("CREATE TABLE mine AS SELECT 1 AS n")
    return path


@pytest.fixture
def db(template, tmp_path):
    return tmp_path / shutil.copy(template, tmp_path)


def add(db, number):
    with writing(db) as con:
        con.execute("INSERT INTO mine VALUES (?)", [number])


def numbers(db):
    with reading(db) as con:
        return [n for (n,) in con.cursor().execute("SELECT n FROM mine ORDER BY n").fetchall()]


def test_a_change_is_seen_only_once_complete_and_leaves_no_files(db):
    with writing(db) as con:
        con.execute("INSERT INTO mine VALUES (2); CHECKPOINT")
        assert numbers(db) == [1]
    assert numbers(db) == [1, 2]
    assert list(db.parent.iterdir()) == [db]


@pytest.mark.parametrize("failure", [KeyboardInterrupt, FieldshiftError])
def test_a_failure_discards_everything(db, failure):
    def fail():
        with writing(db) as con:
            con.execute("INSERT INTO mine VALUES (2); CHECKPOINT")
            raise failure

    with pytest.raises(failure):
        fail()
    assert numbers(db) == [1]
    assert list(db.parent.iterdir()) == [db]


def test_a_writer_that_changes_nothing_leaves_the_file_alone(db):
    before = db.stat()
    with writing(db) as con:
        con.execute("CREATE TEMP TABLE scratch AS FROM mine; DELETE FROM mine WHERE n = 7")
    assert (db.stat().st_ino, db.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_an_open_reader_does_not_stop_a_writer(db):
    with client(db, read_only=True) as reader:
        add(db, 2)
        assert reader.ask("FROM mine") == "[(1,)]"
        assert numbers(db) == [1, 2]


def test_a_notebooks_reader_neither_stops_us_nor_shows_us_the_past(db):
    with duckdb.connect(db, read_only=True) as notebook:
        add(db, 2)
        assert numbers(db) == [1, 2]
        assert notebook.execute("FROM mine").fetchall() == [(1,)]


def test_a_clients_writer_stops_us_and_loses_nothing(db):
    with client(db, read_only=False) as writer:
        for attempt in (lambda: add(db, 2), lambda: numbers(db)):
            with pytest.raises(FieldshiftError, match="open for writing"):
                attempt()
        writer.ask("INSERT INTO mine VALUES (3)")
    assert numbers(db) == [1, 3]


def test_a_notebooks_writer_stops_us_and_keeps_its_lock(db):
    with duckdb.connect(db) as notebook:
        for attempt in (lambda: add(db, 2), lambda: numbers(db)):
            with pytest.raises(FieldshiftError, match="its own connection"):
                attempt()
        with client(db, read_only=True) as other:
            assert "Could not set lock" in other.greeting
        db.read_bytes()  # Closing the file costs this process its lock.
        with pytest.raises(FieldshiftError, match="its own connection"):
            add(db, 2)
        notebook.execute("INSERT INTO mine VALUES (3)")
    assert numbers(db) == [1, 3]


def test_no_client_can_write_while_we_do_even_after_we_read(db):
    with writing(db):
        numbers(db)
        with client(db, read_only=False) as writer:
            assert "Could not set lock" in writer.greeting
        with pytest.raises(FieldshiftError, match="Another Fieldshift command"):
            add(db, 2)


def test_writers_wait_for_each_other(db, monkeypatch):
    monkeypatch.setattr(locks, "PATIENCE_SECONDS", 60.0)
    threads = [threading.Thread(target=add, args=(db, number)) for number in (2, 3, 4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert numbers(db) == [1, 2, 3, 4]


def test_what_a_crashed_client_committed_is_kept(db):
    with client(db, read_only=False) as writer:
        writer.ask("INSERT INTO mine VALUES (2)")
        writer.crash()
    assert db.with_suffix(".duckdb.wal").exists()
    assert numbers(db) == [1, 2]
    with client(db, read_only=True):
        add(db, 3)
    assert numbers(db) == [1, 2, 3]
    assert list(db.parent.iterdir()) == [db]


def test_a_store_that_appears_meanwhile_is_not_overwritten(template, tmp_path):
    db = tmp_path / "new.duckdb"
    with pytest.raises(FieldshiftError, match="Another program changed"), writing(db):
        shutil.copy(template, db)
    assert numbers(db) == [1]


def test_a_link_stays_a_link(db, tmp_path):
    link = tmp_path / "link.duckdb"
    link.symlink_to(db)
    add(link, 2)
    assert link.is_symlink()
    assert numbers(db) == [1, 2]


def test_permissions_and_owner_are_kept(db):
    db.chmod(0o640)
    if os.geteuid() == 0:
        os.chown(db, 1234, 4321)
    before = db.stat()
    add(db, 2)
    after = db.stat()
    assert after.st_mtime_ns > before.st_mtime_ns
    for field in ("st_mode", "st_uid", "st_gid"):
        assert getattr(after, field) == getattr(before, field)


@pytest.mark.parametrize("name", ["""it's "ü" [1]*.db""", "memory.duckdb", "internal", "a.csv"])
def test_any_file_name_will_do(db, name):
    renamed = db.rename(db.with_name(name))
    add(renamed, 2)
    assert numbers(renamed) == [1, 2]


def test_older_clients_can_open_the_store(db):
    with duckdb.connect(db, read_only=True) as con:
        [(tags,)] = con.execute("SELECT tags FROM duckdb_databases() WHERE NOT internal").fetchall()
    assert tags["storage_version"].startswith("v1.4")


@pytest.mark.parametrize("opening", [reading, writing])
@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda db: db.write_text("citing,cited\nA,B\n"), "not a Fieldshift store"),
        (lambda db: db.write_text(""), "not a Fieldshift store"),
        (lambda db: os.truncate(db, 20_000), "cannot be read"),
        (lambda db: change(db, "DROP SCHEMA internal CASCADE"), "not a Fieldshift store"),
        (lambda db: change(db, "INSERT INTO internal.migrations VALUES (99)"), "newer Fieldshift"),
    ],
)
def test_what_is_not_our_store_is_refused_untouched(db, opening, spoil, message):
    spoil(db)
    before = db.read_bytes()
    with pytest.raises(FieldshiftError, match=message), opening(db):
        pass
    assert db.read_bytes() == before
    assert list(db.parent.iterdir()) == [db]


def change(db, statement):
    with duckdb.connect(db) as con:
        con.execute(statement)


def test_a_wrong_place_is_named(db):
    for opening, path, message in [
        (reading, db.parent / "none.duckdb", "no store at"),
        (writing, db.parent / "none" / "a.duckdb", "folder .*none does not exist"),
        (writing, db.parent / "why?.duckdb", "without a '.'"),
        (reading, db.parent, "is a folder"),
        (writing, db.parent, "is a folder"),
    ]:
        with pytest.raises(FieldshiftError, match=message), opening(path):
            pass
    assert list(db.parent.iterdir()) == [db]


@pytest.mark.parametrize("place", ["file", "folder"])
def test_a_read_only_place_can_be_read_but_not_changed(db, place):
    path = db if place == "file" else db.parent
    path.chmod(0o555)
    with pytest.raises(FieldshiftError, match="is read-only"):
        add(db, 2)
    assert numbers(db) == [1]
    path.chmod(0o755)


def test_the_memory_bound_grows_only_past_the_papers_size(db):
    limit = "SELECT parse_formatted_bytes(current_setting('memory_limit'))"
    with reading(db) as con:
        [(base,)] = con.execute(limit).fetchall()
        make_room(con, 10_000_000)
        assert con.execute(limit).fetchall() == [(base,)]
        make_room(con, 100_000_000)
        assert con.execute(limit).fetchall()[0][0] > base
    assert base < 1e9


def test_a_join_that_is_read_twice_gives_both_its_columns(db):
    """DuckDB 2.0.1 answers 30 and 40 alone, unless its common_subplan optimizer is off."""
    with reading(db) as con:
        rows = con.execute(
            """CREATE TEMP TABLE fact AS SELECT range % 3 AS a, 3 + range % 2 AS b FROM range(10);
            CREATE TEMP TABLE ids AS SELECT range AS label, range * 10 AS id FROM range(5);
            CREATE TEMP VIEW pairs AS SELECT x.id AS one, y.id AS other
            FROM fact JOIN ids AS x ON x.label = a JOIN ids AS y ON y.label = b;
            SELECT one FROM pairs UNION SELECT other FROM pairs ORDER BY one"""
        ).fetchall()
    assert rows == [(0,), (10,), (20,), (30,), (40,)]
