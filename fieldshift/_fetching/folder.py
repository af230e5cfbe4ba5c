"""What a fetch keeps in the inbox: a file per year, one of cited works, and its unfinished pages.

A file appears whole or not at all. The pages are in a hidden folder, which no load reads.
"""

import gzip
import hashlib
import json
import os
import shutil
import zlib
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from fieldshift._fetching.service import Json
from fieldshift.etl.readers.records.openalex import FetchNote, fetch_note
from fieldshift.schema import FieldshiftError


class Pages:
    """Replies in the order in which they came, each in a file."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._length = 0
        while self._file(self._length).exists():
            self._length += 1

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, index: int) -> Json:
        [page] = _read(self._file(range(self._length)[index]))
        return page

    def works(self) -> Iterator[Json]:
        for index in range(self._length):
            yield from self[index]["works"]

    def append(self, page: Json) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        _write(self._folder / "draft", [page]).replace(self._file(self._length))
        self._length += 1

    def clear(self) -> None:
        _remove(self._folder)
        self._length = 0

    def _file(self, index: int) -> Path:
        return self._folder / f"{index}.json.gz"


class Folder:
    def __init__(self, inbox: Path, query: str) -> None:
        self.path = inbox / "openalex"
        self.lock = self.path / ".lock"
        self.cited_file = self.path / "cited-works.jsonl.gz"
        self._query = query
        self._unfinished = self.path / ".unfinished"
        self._drafts: dict[Path, Path] = {}

    def year_file(self, year: int) -> Path:
        return self.path / f"works-{year}.jsonl.gz"

    def saved_years(self) -> dict[int, FetchNote]:
        notes = {}
        for file in sorted(self.path.glob("works-[0-9][0-9][0-9][0-9].jsonl.gz")):
            note = fetch_note(json.dumps(next(_read(file), None)))
            if note is None or note.query != self._query:
                raise FieldshiftError(
                    f"{self.path} holds the works of another query"
                    f"{f' ({note.query})' if note else ''}, and the two would be mapped as one. "
                    "Work in a new folder, or delete that one and `fieldshift unload` its files."
                )
            notes[int(file.name[6:10])] = note
        return notes

    def saved_works(self, file: Path) -> Iterator[Json]:
        return (entry for entry in _read(file) if "id" in entry) if file.exists() else iter(())

    def pages_of(self, year: int) -> Pages:
        query = hashlib.sha256(ascii(self._query).encode()).hexdigest()[:16]
        return Pages(self._unfinished / f"{query}-{year}")

    def cited_pages(self) -> Pages:
        return Pages(self._unfinished / "cited")

    def draft(self, file: Path, note: FetchNote, works: Iterable[Json]) -> None:
        self._drafts[file] = _write(self._unfinished / file.name, chain([note.as_page()], works))

    def publish(self) -> list[Path]:
        """In the order of drafting."""
        for file, draft in self._drafts.items():
            draft.replace(file)
        _remove(self._unfinished)
        return list(self._drafts)


def _write(file: Path, entries: Iterable[Json]) -> Path:
    with file.open("wb") as raw:
        # Without a name or a time, so that the same works give the same bytes.
        with gzip.GzipFile("", "wb", 4, raw, mtime=0) as packed:
            for entry in entries:
                packed.write(json.dumps(entry, separators=(",", ":")).encode() + b"\n")
        raw.flush()
        os.fsync(raw.fileno())
    return file


def _read(file: Path) -> Iterator[Json]:
    try:
        with gzip.open(file) as lines:
            yield from map(json.loads, lines)
    except (ValueError, EOFError, gzip.BadGzipFile, zlib.error):
        raise FieldshiftError(f"{file} is damaged. Delete it, and fetch again.") from None


def _remove(folder: Path) -> None:
    """By way of another name, so that a kill cannot leave some pages without the others."""
    doomed = folder.with_name(".discarded")
    shutil.rmtree(doomed, ignore_errors=True)
    if folder.exists():
        shutil.rmtree(folder.rename(doomed))
