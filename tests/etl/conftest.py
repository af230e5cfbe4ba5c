import resource
import shutil
import signal
from collections import Counter
from contextlib import contextmanager
from pathlib import Path

import pytest

import fieldshift
from fieldshift.schema import reading, writing


class Store:
    """A store in a folder of its own, which is also the working directory."""

    def __init__(self, folder):
        self.folder = folder
        self.db = folder / "store.duckdb"

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def load(self, data, **options):
        return fieldshift.load(data, db=self.db, **options)

    def take(self, name, content, **options):
        return self.load(self.write(name, content), **options)

    def refusal(self, name, content, **options):
        with pytest.raises(fieldshift.FieldshiftError) as refused:
            self.take(name, content, **options)
        return str(refused.value)

    def unload(self, paths):
        return fieldshift.unload(paths, db=self.db)

    def rows(self, query):
        with reading(self.db) as con:
            return con.execute(query).fetchall()

    def facts(self):
        """What counts, by year, citing name, cited name and cited year."""
        facts = Counter()
        for *key, citations in self.rows(
            "SELECT year, citing.name, cited.name, cited_year, citations"
            " FROM internal.counted_citations"
            " JOIN internal.journals AS citing ON citing.journal_id = citing_id"
            " JOIN internal.journals AS cited ON cited.journal_id = cited_id"
        ):
            facts[tuple(key)] += citations
        return dict(facts)

    def links(self):
        rows = self.rows("SELECT year, citing, cited, citations FROM links")
        return {row[:3]: row[3] for row in rows}

    def left_out(self):
        rows = self.rows("SELECT reason, sum(rows), sum(citations) FROM left_out GROUP BY reason")
        return {reason: (count, citations) for reason, count, citations in rows}

    def warnings(self):
        return "\n".join(row[0] for row in self.rows("SELECT message FROM data_warnings"))

    def revisions(self):
        return dict(self.rows("SELECT year, revision FROM internal.data_years"))


@pytest.fixture(scope="session")
def empty_store(tmp_path_factory):
    path = tmp_path_factory.mktemp("empty") / "store.duckdb"
    with writing(path):
        return path


@pytest.fixture
def store(tmp_path, monkeypatch, empty_store):
    monkeypatch.chdir(tmp_path)
    shutil.copy(empty_store, tmp_path)
    return Store(tmp_path)


@pytest.fixture
def capped():
    """A block fails if it takes 20 CPU seconds, or on Linux a further 2 GiB: it has run away."""

    def give_up(*_):
        pytest.fail("a small file took 20 CPU seconds")

    @contextmanager
    def block():
        limits = resource.getrlimit(resource.RLIMIT_DATA)
        if (sizes := Path("/proc/self/statm")).exists():
            used = int(sizes.read_text().split()[5]) * resource.getpagesize()
            resource.setrlimit(resource.RLIMIT_DATA, (used + 2**31, limits[1]))
        signal.setitimer(signal.ITIMER_VIRTUAL, 20)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            resource.setrlimit(resource.RLIMIT_DATA, limits)

    earlier = signal.signal(signal.SIGVTALRM, give_up)
    yield block
    signal.signal(signal.SIGVTALRM, earlier)
