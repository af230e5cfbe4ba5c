"""Screening lists: files that name the records to leave out, by DOI or id."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from fieldshift._process.stopping import scratch_folder
from fieldshift.etl.cells.archives import magic
from fieldshift.etl.cells.decoding import decode
from fieldshift.etl.cells.grids import Grid, TextGrid, header_key
from fieldshift.etl.cells.values import is_missing
from fieldshift.etl.cells.workbooks import WORKBOOKS, sheets
from fieldshift.etl.journals.names import clean
from fieldshift.etl.load.staging import staged
from fieldshift.etl.readers.records.articles import as_doi
from fieldshift.etl.readers.records.record_rows import header_with
from fieldshift.schema import Connection, FieldshiftError, queries

_DOI_HEADERS = {"doi", "di", "dois", "doilink"}
_ID_HEADERS = {
    *("id", "ids", "ut", "utuniquewosid", "accessionnumber", "eid", "pmid", "pubmedid", "key"),
    *("lensid", "publicationid", "workid", "openalexid"),
}
# Fieldshift's own number for an article, which its exports have.
_NUMBER_HEADER = "article"


class Entry(NamedTuple):
    line: int
    number: str
    doi: str
    ids: str  # parted by tabs

    @property
    def shown(self) -> str:
        return (self.doi or self.ids.partition("\t")[0] or self.number)[:80]


def digest_of_lists(paths: Sequence[Path]) -> str | None:
    try:
        digests = sorted(hashlib.sha256(path.read_bytes()).hexdigest() for path in paths)
    except OSError as error:
        raise FieldshiftError(
            f"The screening list {error.filename} cannot be read ({error.strerror}). Check the "
            "setting `screen`."
        ) from None
    return " ".join(digests) or None


@contextmanager
def screening(con: Connection, paths: Sequence[Path]) -> Iterator[list[Entry]]:
    """Makes the view `screened_articles` for the length of the block."""
    entries = [entry for path in paths for entry in _entries(path)]
    rows = [(place, *entry[1:]) for place, entry in enumerate(entries)]
    with staged(con, "screening_list", ["entry", "number", "doi", "ids"], rows):
        queries.rows(con, "scope/screen")
        yield entries
        con.execute("DROP VIEW temp.screened_articles")


def _entries(path: Path) -> Iterator[Entry]:
    if magic(path) in WORKBOOKS:
        for _, sheet in sheets(path, str(path), None, warn=lambda _: None):
            lines = ((line, " ".join(cells)) for line, cells in sheet.rows(-1))
            table = _of_table([sheet])
            yield from _of_lines(lines) if table is None else table
        return
    with scratch_folder() as scratch:
        # DOIs and ids are ASCII, which every code page has alike.
        text = decode(path, str(path), "latin-1", scratch)
        grids = [TextGrid(text, str(path), mark) for mark in "\t,;"]
        table = _of_table(grids)
        yield from _of_lines(enumerate(text.lines(), 1)) if table is None else table


def _of_table(grids: Sequence[Grid]) -> list[Entry] | None:
    """None if no header says what the columns hold."""
    known = {*_DOI_HEADERS, *_ID_HEADERS, _NUMBER_HEADER}
    found = [(g, at) for g in grids if (at := header_with(g, known.intersection)) is not None]
    if not found:
        return None
    grid, header = max(found, key=lambda one: (-one[1], len(one[0].head[one[1]])))
    keys = [header_key(name) for name in grid.head[header]]
    entries = []
    for line, cells in grid.rows(header):
        row = [
            (key, clean(cell))
            for key, cell in zip(keys, cells, strict=False)
            if not is_missing(cell)
        ]
        number = next((cell for key, cell in row if key == _NUMBER_HEADER), "")
        dois = (_doi(cell) for key, cell in row if key in known)
        ids = [cell for key, cell in row if key in _ID_HEADERS and not _doi(cell)]
        # A row that names nothing is an entry too, so that it is reported.
        if row:
            entries.append(Entry(line, number, next(filter(None, dois), ""), "\t".join(ids)))
    return entries


def _of_lines(lines: Iterator[tuple[int, str]]) -> Iterator[Entry]:
    """A line has DOIs, or else starts with an id. A remark may follow."""
    for number, line in lines:
        words = re.split(
            r"[,;]? |,|;(?=10\.)", re.sub("(?i)^(pmid|wos): ", "", clean(line).replace('"', ""))
        )
        if not any(words) or words[0].startswith("#"):
            continue
        if dois := list(filter(None, map(_doi, words))):
            yield from (Entry(number, "", doi, "") for doi in dois)
        else:
            yield Entry(number, "", "", words[0].partition(";")[0])


def _doi(text: str) -> str:
    return as_doi(unquote(text) if "doi.org" in text else text).rstrip(".;")
