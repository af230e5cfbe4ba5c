"""Adds, replaces and removes sources, so that no file is in the store twice."""

import hashlib
import json
import os
import posixpath
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, NamedTuple

from fieldshift._process.stopping import scratch_folder
from fieldshift.etl.cells import archives
from fieldshift.etl.cells.dates import period_in_name, year_in_name
from fieldshift.etl.load.batches import (
    EARLIER_BATCH,
    batch_path,
    compare_records,
    compare_tables,
    is_within,
)
from fieldshift.etl.load.buffer import Buffer
from fieldshift.etl.load.counting import ARTICLE_FORMATS, recount
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.load.scope import Scope
from fieldshift.etl.load.versions import READER_VERSION
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.detect import read_file
from fieldshift.etl.readers.known_exports import NotDataError
from fieldshift.etl.readers.networks.vosviewer import find_pairs
from fieldshift.etl.readers.records.countries import name_countries
from fieldshift.schema import Connection, FieldshiftError, queries

Status = Literal["loaded", "replaced", "unchanged", "duplicate", "moved", "unloaded", "passed over"]

# These say what a file is, so they hold for its corrected version too.
_LASTING_OPTIONS = ("exact_names", "year", "journal", "matrix", "sheet")
# These cannot change how a file that has loaded is read.
_PERMISSIONS = ("skip_bad_rows", "add")


@dataclass(frozen=True)
class Input:
    file: Path
    path: str  # what the store knows it by
    shown: str  # what messages call it
    companion: tuple[str, Path] | None = None  # the name and content of a network's map file
    in_memory: bool = False  # its name is the user's own choice, so it replaces its namesake


class Outcome(NamedTuple):
    path: str
    status: Status
    same_as: str | None = None
    notes: tuple[str, ...] = ()


class _Source(NamedTuple):
    source_id: int
    path: str
    format: str
    sha256: str
    options: str
    assumed_year: int | None
    subject: str
    subject_digest: str
    adds: bool
    is_outdated: bool = False  # an earlier release read its records, so it is read again
    is_fetched: bool = False  # it holds all of its year, so it replaces its earlier version


def stored_path(file: Path, store: Path) -> str:
    """The same from any working directory, and after the store's folder has moved."""
    absolute, folder = file.parent.resolve() / file.name, store.parent.resolve()
    path = absolute.relative_to(folder) if absolute.is_relative_to(folder) else absolute
    return os.fsencode(path.as_posix()).decode(errors="backslashreplace")


def is_on_disk(place: Path) -> bool:
    """A file in an archive is taken to be there while the archive is."""
    return any(map(Path.is_file, (place, *place.parents)))


def paired(inputs: Sequence[Input]) -> list[Input]:
    """A VOSviewer network and its map are one source, which goes by the network's path."""
    named = {Path(item.shown): item for item in inputs}
    pairs = find_pairs({name: item.file for name, item in named.items()})
    for network, own_map in pairs.items():
        given = named.get(network) or named[own_map]
        path = posixpath.join(posixpath.dirname(given.path), network.name)
        item = named.get(network) or Input(network, path, str(network))
        content = named[own_map].file if own_map in named else own_map
        named[network] = replace(item, companion=(str(own_map), content))
    return [item for name, item in named.items() if name not in pairs.values()]


def _digest(item: Input) -> str:
    digests = []
    for path in [item.file, item.companion[1]] if item.companion else [item.file]:
        with path.open("rb") as file:
            digests.append(hashlib.file_digest(file, "sha256").hexdigest())
    return hashlib.sha256("".join(digests).encode()).hexdigest() if item.companion else digests[0]


class Update:
    """One change to a store's sources. The caller holds the transaction."""

    def __init__(self, con: Connection, store: Path, options: ReadOptions) -> None:
        self._con = con
        self._folder = store.parent
        self._options = options
        rows = queries.rows(con, "loading/sources", version=READER_VERSION)
        known = [_Source(*row) for row in rows]
        self._by_path = {source.path: source for source in known}
        self._outdated = {source.sha256: source for source in known if source.is_outdated}
        self._first_new_id = self._next_id = max((one.source_id for one in known), default=0) + 1
        self._changed_formats: set[str] = set()
        self._has_lost = False
        self._batch: Buffer | None = None
        self._warnings: list[str] = []
        # Copies are told by their bytes, and JCR reports also by their journal and year.
        self._twins: dict[str, list[str]] = defaultdict(list)
        self._reports: dict[str, _Source] = {}
        queries.rows(con, "loading/begin")

    @property
    def paths(self) -> list[str]:
        return sorted(self._by_path)

    def remove(self, paths: Sequence[str]) -> None:
        self._discard([self._by_path.pop(path) for path in paths])

    def _discard(self, gone: Sequence[_Source]) -> None:
        if gone:
            self._has_lost = True
            self._changed_formats.update(source.format for source in gone)
            ids = [source.source_id for source in gone]
            queries.rows(self._con, "loading/remove_sources", source_ids=ids)

    def load(self, inputs: Sequence[Input], advance: Callable[[int], None]) -> list[Outcome]:
        with scratch_folder() as scratch:
            groups = [self._files_in(item, scratch) for item in inputs]
            files = [item for group in groups for item in group]
            digests = {item.path: _digest(item) for item in files}
            outdated = {
                item.path: source
                for item in files
                if (source := self._earlier_version(item, digests[item.path]))
            }
            gone = self._gone_from_archives(inputs, groups)
            paths = dict.fromkeys([*(source.path for source in outdated.values()), *gone])
            superseded = [self._by_path.pop(path) for path in paths]
            for source in self._by_path.values():
                self._index(source)
            outcomes = []
            try:
                for group in groups:
                    for item in group:
                        earlier = outdated.get(item.path)
                        outcomes.append(self._load_one(item, digests[item.path], earlier, scratch))
                    advance(1)
            finally:
                self._wait_for_batch()
        kept = self._keep_batches(inputs, outcomes, superseded)
        self._discard([source for source in superseded if source.path not in kept])
        return [Outcome(path, "unloaded") for path in gone if path not in kept] + [
            one._replace(status="loaded") if one.status == "replaced" and one.path in kept else one
            for one in outcomes
        ]

    def _earlier_version(self, item: Input, digest: str) -> _Source | None:
        """The source that reading the file would replace."""
        if source := self._by_path.get(item.path):
            is_current = not source.is_outdated and self._is_same(source, item, digest)
            return None if is_current else source
        twin = self._outdated.get(digest)
        return twin if twin and twin.path in self._by_path else None

    def _keep_batches(
        self,
        inputs: Sequence[Input],
        outcomes: Sequence[Outcome],
        superseded: Sequence[_Source],
    ) -> set[str]:
        """Renames earlier versions that hold what the new ones lack. Returns their old paths."""
        loaded = {source.sha256 for source in self._by_path.values()}
        changed = [one for one in superseded if not (one.sha256 in loaded or one.is_fetched)]
        if not changed:
            return set()
        if self._batch:
            self._batch.flush()
        read = {one.path: self._by_path.get(one.same_as or one.path) for one in outcomes}
        read |= {path: self._by_path[path] for path in read.keys() & self._by_path.keys()}
        ids = {path: source.source_id for path, source in read.items() if source}
        kept = set()
        for item in (item for item in inputs if not item.in_memory):
            if not (earlier := [one for one in changed if is_within(one.path, item.path)]):
                continue
            later = [ids[path] for path in ids if is_within(path, item.path)]
            path = batch_path(item.path, self._by_path)
            for source in self._still_needed(item.path, earlier, later, [*ids.values()]):
                self._move(source, path + source.path.removeprefix(item.path))
                kept.add(source.path)
        return kept

    def _still_needed(
        self, name: str, earlier: Sequence[_Source], later: list[int], others: list[int]
    ) -> Iterator[_Source]:
        if records := [one for one in earlier if one.format in ARTICLE_FORMATS]:
            ids = [one.source_id for one in records]
            stay, warning = compare_records(self._con, name, ids, later)
            self._warnings += [warning] if warning else []
            yield from records if stay else ()
        if tables := [one for one in earlier if one.format not in (*ARTICLE_FORMATS, "aliases")]:
            ids, new = (
                [one.source_id for one in tables],
                [n for n in others if n >= self._first_new_id],
            )
            if compare_tables(self._con, name, ids, later, new, self._options.add):
                yield from tables

    def _move(self, source: _Source, path: str) -> None:
        name = path.rpartition("/")[2]
        self._wait_for_batch()
        if EARLIER_BATCH.search(source.path):  # Its records now come before another version's.
            self._changed_formats.add(source.format)
        queries.rows(
            self._con, "loading/move_source", source_id=source.source_id, path=path, name=name
        )
        self._index(source._replace(path=path))

    def _wait_for_batch(self) -> None:
        if self._batch:
            self._batch.wait()

    @staticmethod
    def _files_in(item: Input, scratch: Path) -> list[Input]:
        """A zip archive is read as a folder."""
        if not archives.is_archive(item.file):
            return [item]
        members = archives.members(item.file, item.shown, scratch).items()
        return paired([Input(file, f"{item.path}/{n}", f"{item.shown}/{n}") for n, file in members])

    def _gone_from_archives(self, inputs: Sequence[Input], groups: list[list[Input]]) -> list[str]:
        """A changed archive replaces all of its earlier version."""
        present = {item.path for group in groups for item in group}
        folders = tuple(f"{item.path}/" for item in inputs if item.path not in present)
        return [path for path in self.paths if path.startswith(folders) and path not in present]

    @property
    def has_changed(self) -> bool:
        return bool(self._changed_formats)

    def finish(self, scope: Scope) -> list[str]:
        """Returns warnings that belong to no year."""
        if self._batch:
            self._batch.finish(self._first_new_id)
            self._batch = None
        if self._changed_formats & set(ARTICLE_FORMATS):
            name_countries(self._con, self._first_new_id)
            if self._has_lost:
                queries.rows(self._con, "references/forget_unused")
        if not self.has_changed:
            return self._warnings
        formats, add = self._changed_formats, self._options.add
        return self._warnings + recount(
            self._con, formats, self._first_new_id, add, self._has_lost, scope
        )

    def _index(self, source: _Source) -> None:
        self._by_path[source.path] = source
        self._twins[source.sha256].append(source.path)
        if source.subject:
            self._reports[source.subject] = source

    def _is_same(self, source: _Source, item: Input, digest: str) -> bool:
        """Whether reading the file would give what the source gave."""
        stored, given = json.loads(source.options), self._options.given()
        stored["format"] = source.format
        year = given.pop("year", None)
        if item.path != source.path:
            periods = {period_in_name(Path(one.path).name) for one in (item, source)}
            if not year and source.assumed_year and len(periods - {None}) > 1:
                return False
            year = year or year_in_name(Path(item.path).name)
        return (
            source.sha256 == digest
            and (year is None or source.assumed_year in (None, year))
            and all(stored.get(key) == given[key] for key in given.keys() - _PERMISSIONS)
        )

    def _load_one(
        self, item: Input, digest: str, earlier: _Source | None, scratch: Path
    ) -> Outcome:
        if item.path in self._by_path:
            return Outcome(item.path, "unchanged")
        for path in self._twins[digest]:
            if (twin := self._by_path.get(path)) and self._is_same(twin, item, digest):
                return self._pass_over(item, twin)

        options = self._options
        if earlier:
            stored = json.loads(earlier.options)
            is_reread = earlier.is_outdated and earlier.sha256 == digest
            lasting = stored.keys() - {"add"} if is_reread else _LASTING_OPTIONS
            kept = {key: getattr(options, key) or stored.get(key) for key in lasting}
            options = replace(options, add=options.add or earlier.adds, **kept)
        self._batch = self._batch or Buffer(self._con, self._reports)
        intake = Intake(self._batch, self._next_id, item.shown, options)
        intake.companion = item.companion
        self._next_id += 1
        try:
            found = read_file(item.file, intake, scratch)
        except NotDataError as error:
            return Outcome(item.path, "passed over", notes=(str(error),))
        if twin := self._reports.get(intake.report.subject):
            if twin.subject_digest != intake.report.digest:
                raise FieldshiftError(
                    f"{twin.path} and {item.path} are both {twin.subject}, and they differ. "
                    "Keep one: drop a loaded file with `fieldshift unload` or --replace."
                )
            return Outcome(item.path, "duplicate", twin.path)
        for path in self._twins[digest]:
            if (twin := self._by_path.get(path)) and (
                twin.assumed_year != intake.assumed_year or intake.assumed_month
            ):
                unit = "year" if twin.assumed_year != intake.assumed_year else "month"
                intake.warn(f"It is a copy of {Path(path).name}, loaded as another {unit}.", "copy")
        intake.finish()
        self._record(item, digest, found, intake)
        return Outcome(item.path, "replaced" if earlier else "loaded")

    def _pass_over(self, item: Input, twin: _Source) -> Outcome:
        if is_on_disk(self._folder / twin.path) or twin.source_id >= self._first_new_id:
            return Outcome(item.path, "duplicate", twin.path)
        self._move(self._by_path.pop(twin.path), item.path)
        return Outcome(item.path, "moved", twin.path)

    def _record(self, item: Input, digest: str, found: str, intake: Intake) -> None:
        source = _Source(
            intake.source_id,
            item.path,
            found,
            digest,
            intake.options.to_json(),
            intake.assumed_year,
            intake.report.subject,
            intake.report.digest,
            intake.options.add,
        )
        is_part = found == "jcr" or found in ARTICLE_FORMATS
        family = found if is_part else f"{digest} {source.assumed_year} {source.options}"
        intake.add(
            "sources",
            item.path,
            item.path.rpartition("/")[2],
            found,
            digest,
            source.options,
            source.assumed_year,
            family,
            intake.report.side,
            source.subject,
            source.subject_digest,
            source.adds,
            intake.rows_read,
            intake.undirected,
            READER_VERSION,
            intake.stated_records,
            intake.lists_events,
            intake.part_of_year,
            intake.undirected and not intake.directed,
        )
        self._index(source)
        self._changed_formats.add(found)
