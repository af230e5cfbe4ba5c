"""OpenCitations: the Index links identifiers, and Meta gives each its year and venue."""

import re
from collections.abc import Iterator, Sequence

import duckdb

from fieldshift.etl.cells.dates import as_year
from fieldshift.etl.cells.grids import Grid, filled, header_key
from fieldshift.etl.journals.names import clean, issns, openalex_sources
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.load.staging import Row, aside, joins_as_written, staged
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.margins import reads_as_footer
from fieldshift.etl.readers.records.articles import store_details_in_bulk
from fieldshift.schema import queries

_META = ("id", "pubdate", "venue")
_DETAILS = ("title", "author", "type", "publisher")
_INDEX = ("citing", "cited", "creation")
_ROWS_A_BATCH = 100_000


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    for index, cells in enumerate(grid.head[:20]):
        keys = [header_key(cell) for cell in cells]
        if set(_META) <= set(keys):
            return index
        if {"citing", "cited"} <= set(keys):
            first = "".join(cell for row in grid.head[index + 1 : index + 2] for cell in row)
            has_ids = len(keys) == 2 and re.match(r"(?:omid:br/|doi:|10\.[0-9]{4,}/)", first)
            if {"oci", "timespan"} & set(keys) or has_ids or options.format == "opencitations":
                return index
    return None


def read_opencitations(grid: Grid, header: int, intake: Intake) -> None:
    con, source_id = intake.batch.con, intake.source_id
    is_meta = "venue" in map(header_key, grid.head[header])
    for rows in _batches(grid, header, _META + _DETAILS if is_meta else _INDEX, intake):
        dates = queries.rows(con, "records/opencitations_dates", is_meta=is_meta)
        years = [(date, as_year(date)) for (date,) in dates]
        with staged(con, "read_dates", ["text", "year"], years), joins_as_written(con):
            if is_meta:
                _insert_meta(intake)
            else:
                queries.rows(con, "records/opencitations_index", source_id=source_id)
        intake.rows_read += rows
    if not intake.rows_read:
        intake.refuse("it has a header but no rows. Download it again.")
    intake.note("Citations need both the Index and the Meta rows of their two ends.")


def _insert_meta(intake: Intake) -> None:
    labels = []
    for venue, year, count in queries.rows(intake.batch.con, "records/opencitations_venues"):
        title, identifiers = _venue(venue)
        if title or identifiers:
            labels.append((venue, intake.journal(title, identifiers, year=year, uses=count)))
    with staged(intake.batch.con, "read_venues", ["text", "label_id"], labels):
        queries.rows(
            intake.batch.con,
            "records/opencitations_meta",
            source_id=intake.source_id,
            earlier=intake.rows_read,
        )
    store_details_in_bulk(intake)


def _venue(text: str) -> tuple[str, list[str]]:
    """`Title [issn:1234-5678 omid:br/061]`; a title may have brackets of its own."""
    title, bracket, rest = clean(text).rpartition("[")
    if not (match := re.fullmatch(r"\[((?:[a-z]+:[^\s\]]++ ?)*)\]", bracket + rest)):
        return clean(text), []
    identifiers = []
    for scheme, _, value in (item.partition(":") for item in match[1].split()):
        known = {
            "issn": issns(value),
            "openalex": openalex_sources(value),
            "omid": [f"omid:{value}"],
        }
        identifiers += known.get(scheme, [])
    return title.rstrip(), identifiers


def _batches(grid: Grid, header: int, fields: Sequence[str], intake: Intake) -> Iterator[int]:
    """Makes each batch in turn the relation file_rows(first, second, ...). Yields its size."""
    con, keys = intake.batch.con, [header_key(cell) for cell in grid.head[header]]
    positions = [keys.index(field) if field in keys else None for field in fields]
    names = ["first", "second", "third", *fields[3:]]
    if rows := _rows_if_regular(grid, header, intake):
        cells = ("''" if index is None else f"coalesce(c{index}, '')" for index in positions)
        columns = [
            duckdb.SQLExpression(cell).alias(n) for cell, n in zip(cells, names, strict=True)
        ]
        relation = grid.relation(con, header)
        assert relation is not None
        con.register("file_rows", relation.select(*columns))
        yield rows
        con.unregister("file_rows")
        return
    batch: list[Row] = []
    for line, row in grid.rows(header):
        if not filled(row) or row == grid.head[header]:
            continue
        if filled(row) <= filled(keys) <= len(row):
            batch.append(tuple("" if index is None else row[index] for index in positions))
        else:
            intake.rows_read += 1
            if reads_as_footer(row):
                intake.omit("footer or comment")
            else:
                intake.bad_row(
                    line, f"the row has {len(row)} cells and the header {len(keys)}", row
                )
        if len(batch) == _ROWS_A_BATCH:
            with staged(con, "file_rows", names, batch):
                yield len(batch)
            batch = []
    if batch:
        with staged(con, "file_rows", names, batch):
            yield len(batch)


def _rows_if_regular(grid: Grid, header: int, intake: Intake) -> int:
    with aside(intake.batch.con) as probe:
        try:
            relation = grid.relation(probe, header)
            return 0 if relation is None else len(relation)
        except duckdb.InvalidInputException:
            return 0
