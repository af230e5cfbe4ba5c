"""OpenAlex works: JSON Lines, pages of the API, a JSON array, or the snapshot's Parquet."""

import datetime
import glob
import json
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from fieldshift.etl import limits
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.grids import ParquetGrid
from fieldshift.etl.cells.json_text import layout_of, repaired
from fieldshift.etl.journals.names import issns, openalex_sources
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.load.staging import staged
from fieldshift.etl.readers.records.articles import store_details_in_bulk
from fieldshift.etl.readers.records.completeness import Completeness
from fieldshift.etl.readers.records.non_journals import is_periodical
from fieldshift.schema import queries

_NOTE_KEY = '"cited_only"'
_PARSER = {
    "threads": "2",
    "memory_limit": "1GB",
    "autoinstall_known_extensions": "false",
}


class FetchNote(NamedTuple):
    """The first line of a file that `fetch` saved."""

    query: str
    date: datetime.date
    works: int = 0
    cited_only: bool = False

    def as_page(self) -> dict[str, Any]:
        """An empty page of the API, which any reader of works passes over."""
        return {"fetch": self._asdict() | {"date": self.date.isoformat()}, "results": []}


def fetch_note(line: str) -> FetchNote | None:
    try:
        note = json.loads(line)["fetch"]
        date = datetime.date.fromisoformat(note["date"])
        return FetchNote(str(note["query"]), date, int(note["works"]), bool(note["cited_only"]))
    except (ValueError, LookupError, TypeError, OverflowError):
        return None


def is_nested(grid: ParquetGrid) -> bool:
    return {"id", "primary_location"} <= set(grid.head[0])


def read_parquet(path: Path, intake: Intake, scratch: Path) -> None:
    """By way of JSON, which takes whatever types and further fields the file has."""
    lines, works = scratch / "works.jsonl", scratch / "works.parquet"
    problem = _parse("openalex_unnest", path, lines, intake)
    if problem := problem or _extract(lines, "newline_delimited", works, intake):
        intake.refuse(f"it does not hold OpenAlex works as the snapshot does ({problem}).")
    _insert(glob.escape(str(works)), intake)


def read_openalex(text: Text, intake: Intake, scratch: Path) -> None:
    if not any(key in line for line in text.head for key in ('"id"', '"results"')):
        intake.refuse(
            "it is JSON, but not OpenAlex works or Crossref works. Load one of those, or a "
            "citation table."
        )
    layout, works = layout_of(text), scratch / "works.parquet"
    problem = _extract(text.path, layout, works, intake)
    if problem := problem and _extract(_good_lines(text, intake, scratch), layout, works, intake):
        intake.refuse(
            f"it is not whole and valid JSON of OpenAlex works ({problem}). Save it again."
        )
    if note := _note_of(text, intake):
        intake.add("fetches", note.query, note.date.isoformat())
    if note and note.cited_only:
        _insert_cited(glob.escape(str(works)), intake)
        return
    _insert(glob.escape(str(works)), intake)
    if note and intake.rows_read < note.works:
        intake.refuse(
            f"it has {intake.rows_read:,} of the {note.works:,} works that were fetched, so is a "
            "part of its year. Delete it, and fetch again."
        )


def _note_of(text: Text, intake: Intake) -> FetchNote | None:
    if not any(_NOTE_KEY in line for line in text.head):
        return None
    notes = [fetch_note(line) for line in text.lines() if _NOTE_KEY in line]
    if len(notes) > 1 or None in notes:
        intake.refuse(
            "it was fetched and then rewritten or joined to another file, so cited works cannot be "
            "told from articles. Load the files as `fieldshift fetch` saved them."
        )
    return notes[0]


def source_identifiers(source: str) -> list[str]:
    return openalex_sources(source) or [f"openalex:{source.rpartition('/')[2]}"] * bool(source)


def _extract(path: Path, layout: str, works: Path, intake: Intake) -> str | None:
    """Parses once, into a small Parquet file."""
    return _parse("openalex_extract", path, works, intake, layout=layout, largest=limits.LINE_BYTES)


def _parse(query: str, path: Path, target: Path, intake: Intake, **values: object) -> str | None:
    """Returns what went wrong, if anything."""
    # An instance of its own, because each thread's JSON buffers take a few hundred megabytes.
    with duckdb.connect(config={**_PARSER, "temp_directory": str(target.parent)}) as parser:
        parser.execute("SET enable_progress_bar = false")
        try:
            source = glob.escape(str(path))
            queries.rows(parser, f"records/{query}", path=source, target=str(target), **values)
        except duckdb.InvalidInputException as error:
            return str(error).replace(str(path), intake.name).splitlines()[0][:300]
    return None


def _good_lines(text: Text, intake: Intake, scratch: Path) -> Path:
    good, by_line = scratch / "good.jsonl", layout_of(text) == "newline_delimited"
    with good.open("w", encoding="utf-8") as file:
        for number, line in enumerate(map(repaired, text.lines()), 1):
            if by_line and line.strip() and (problem := _problem(line)):
                intake.unreadable_row(number, problem, [line.strip()])
            else:
                file.write(line)
    return good


def _problem(line: str) -> str | None:
    try:
        document = json.loads(line)
        for work in document.get("results", [document]):
            if not work.get("id"):
                return "a work has no id"
            if not isinstance(work.get("referenced_works") or [], list):
                return "referenced_works is not a list"
            ((work.get("primary_location") or {}).get("source") or {}).get("id")
    except (ValueError, RecursionError):
        return "the line is not whole and valid JSON"
    except (AttributeError, TypeError):
        return "the line is not an OpenAlex work"
    return None


def _journals(works: str, intake: Intake) -> tuple[list[tuple[str, int]], int]:
    """The label of each source that is a journal, and how many of the works have a year."""
    labels = []
    informative = 0
    for key, source, name, issn, kind, year, count, dated in queries.rows(
        intake.batch.con, "records/openalex_sources", works=works
    ):
        intake.rows_read += count
        informative += dated
        if (source or name) and is_periodical(kind, bool(issns(issn)), source):
            identifiers = source_identifiers(source) + issns(issn)
            labels.append((key, intake.journal(name, identifiers, year=year, uses=count)))
    return labels, informative


def _insert_cited(works: str, intake: Intake) -> None:
    con = intake.batch.con
    with staged(con, "source_labels", ["source_key", "label_id"], _journals(works, intake)[0]):
        queries.rows(con, "records/openalex_insert_cited", works=works, source_id=intake.source_id)
    intake.note("It describes cited works, which are not counted as articles.")


def _insert(works: str, intake: Intake) -> None:
    con = intake.batch.con
    labels, informative = _journals(works, intake)
    if intake.rows_read and not informative:
        intake.refuse(
            "none of its records has a publication_year, so they are not whole OpenAlex works. "
            "Download works with id, publication_year, primary_location and referenced_works."
        )
    with staged(con, "source_labels", ["source_key", "label_id"], labels):
        [(references,)] = queries.rows(
            con, "records/openalex_insert", works=works, source_id=intake.source_id
        )
    store_details_in_bulk(intake)
    if not references:
        intake.note("It has no referenced_works, so it gives words only, and works to be cited.")
    [(intake.stated_records,)] = queries.rows(con, "records/openalex_found", works=works)
    completeness = Completeness()
    for found, stated, count in queries.rows(con, "records/openalex_lengths", works=works):
        completeness.add(found, stated, count)
    completeness.report(intake)
