"""Gathers the rows of a load. DuckDB writes records on a second thread while the next are read."""

from collections import defaultdict, deque
from collections.abc import Container, Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from itertools import count

from fieldshift.etl.journals.names import Label
from fieldshift.etl.journals.scope import store_checksums, sum_up, unsummed_labels
from fieldshift.etl.load.references import (
    Reference,
    begin_references,
    gather_references,
    name_journals,
    store_works,
)
from fieldshift.etl.load.staging import Row, append, staged
from fieldshift.schema import Connection, queries

DETAIL_COLUMNS = (
    *("source_id", "record", "id", "title", "authors", "full_names", "type", "publisher"),
    *("keywords", "index_terms", "abstract", "countries", "cited_by", "retracted"),
    "given_name_first",
)
_ROWS_A_WRITE = 250_000
_RECORDS_A_WRITE = 2_000
_MOST_WRITES_WAITING = 2


class Buffer:
    """The rows that wait to be written, and the store's labels."""

    def __init__(self, con: Connection, reports: Container[str]) -> None:
        self._con = con
        self._writer = ThreadPoolExecutor(1)
        self._writes: deque[Future[None]] = deque()
        self.reports = reports  # the subjects of the JCR reports that are loaded
        self._labels = {Label(*row[1:]): row[0] for row in queries.rows(con, "loading/labels")}
        self._new_ids = count(max(self._labels.values(), default=0) + 1)
        self._waiting: dict[str, list[Row]] = defaultdict(list)
        self._details: list[Row] = []
        self._lists: list[Row] = []
        self._parts: dict[str, Reference] = {}
        self._has_references = False

    @property
    def con(self) -> Connection:
        self.wait()
        return self._con

    def wait(self) -> None:
        """Call this before using the connection."""
        writes, self._writes = self._writes, deque()
        wait(writes)
        for write in writes:
            write.result()

    def label_id(self, label: Label) -> int:
        if (label_id := self._labels.get(label)) is None:
            label_id = self._labels[label] = next(self._new_ids)
            self.add("labels", (label_id, *label))
        return int(label_id)

    def add(self, table: str, row: Row) -> None:
        self.extend(table, (row,))

    def extend(self, table: str, rows: Iterable[Row]) -> None:
        waiting = self._waiting[table]
        waiting.extend(rows)
        if len(waiting) >= _ROWS_A_WRITE:
            append(self.con, table, self._waiting.pop(table))

    def add_record(self, details: Row, texts: Sequence[str], parts: Iterable[Reference]) -> None:
        """`texts` are its references, and `parts` those of them that are taken apart already."""
        self._details.append(details)
        if texts:
            if not self._has_references:
                begin_references(self.con)
                self._has_references = True
            self._lists.append((*details[:2], "\n".join(texts)))
            self._parts.update((reference.text, reference) for reference in parts)
        if len(self._details) >= _RECORDS_A_WRITE:
            self._write_records()

    def flush(self) -> None:
        if self._details:
            self._write_records()
        while self._waiting:
            append(self.con, *self._waiting.popitem())
        self.wait()

    def finish(self, first_new_id: int) -> None:
        self.flush()
        if self._has_references:
            name_journals(self._con, first_new_id)
        # Python sums up the new labels while DuckDB reads the works.
        labels = unsummed_labels(self._con)
        if self._has_references:
            self._writes.append(self._writer.submit(store_works, self._con))
        try:
            sums = sum_up(labels)
        finally:
            self.wait()
        store_checksums(self._con, sums)

    def _write_records(self) -> None:
        if len(self._writes) >= _MOST_WRITES_WAITING:
            self._writes.popleft().result()
        rows = self._details, self._lists, list(self._parts.values())
        self._writes.append(self._writer.submit(_store_records, self._con, *rows))
        self._details, self._lists, self._parts = [], [], {}


def _store_records(
    con: Connection, details: list[Row], lists: list[Row], parts: list[Reference]
) -> None:
    with staged(con, "new_details", DETAIL_COLUMNS, details):
        queries.rows(con, "records/store_details")
    if lists:
        with staged(con, "reference_lists", ["source_id", "record", "lines"], lists):
            gather_references(con, parts)
