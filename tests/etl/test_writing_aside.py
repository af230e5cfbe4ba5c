"""Records are written on a second thread while the next ones are read."""

import time
from collections import Counter

import pytest

import fieldshift
from fieldshift._loading.updates import load_files
from fieldshift._settings import resolve_settings
from fieldshift.etl.load import buffer
from fieldshift.schema import writing
from tests.fieldshift.records import draw_records, write_wos

RECORDS = draw_records([2020, 2021], 8)
KEYWORDS = "SELECT keyword, count(*) FROM internal.record_keywords GROUP BY keyword"
REFERENCES = "SELECT count(*) FROM internal.record_references"


@pytest.fixture(autouse=True)
def slow_writes_of_four(monkeypatch):
    write = buffer._store_records
    monkeypatch.setattr(buffer, "_RECORDS_A_WRITE", 4)
    monkeypatch.setattr(buffer, "_store_records", lambda *given: (time.sleep(0.05), write(*given)))


def test_every_batch_arrives_once(store):
    store.load([write_wos(store.folder / f"{n}.txt", RECORDS[n::3]) for n in range(3)])
    assert dict(store.rows(KEYWORDS)) == Counter(w for one in RECORDS for w in one.keywords)
    assert store.rows(REFERENCES) == [(sum(len(one.works) for one in RECORDS),)]


def test_a_refusal_waits_for_the_write_and_takes_it_back(store):
    files = write_wos(store.folder / "a.txt", RECORDS), store.write("b.csv", b"\0" * 9)
    with writing(store.db) as con:
        with pytest.raises(fieldshift.FieldshiftError, match=r"b\.csv"):
            load_files(con, resolve_settings(None, db=store.db), files)
        time.sleep(0.2)
    assert store.rows(REFERENCES) == [(0,)]


def test_a_write_that_fails_fails_the_load(store, monkeypatch):
    def fail(*_):
        raise MemoryError

    monkeypatch.setattr(buffer, "_store_records", fail)
    with pytest.raises(MemoryError):
        store.load(write_wos(store.folder / "a.txt", RECORDS[:3]))
    assert store.rows("FROM sources") == []
