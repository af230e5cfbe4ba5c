"""Recognises a file's format by its content and hands it to that format's reader."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, NoReturn

from fieldshift.etl.cells import json_text
from fieldshift.etl.cells.archives import magic, unpack
from fieldshift.etl.cells.decoding import Text, decode
from fieldshift.etl.cells.grids import DELIMITERS, Grid, ParquetGrid, TextGrid, filled
from fieldshift.etl.cells.workbooks import WORKBOOKS, sheets
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.load.staging import without_collection
from fieldshift.etl.options import Format, ReadOptions
from fieldshift.etl.readers import aliases, known_exports
from fieldshift.etl.readers.networks import (
    columns,
    graphml,
    jcr,
    link_lists,
    matrix,
    pajek,
    table,
    vosviewer,
    vosviewer_json,
)
from fieldshift.etl.readers.partitions.partition_tables import is_partition_header
from fieldshift.etl.readers.records import (
    bibliographies,
    bibtex,
    crossref,
    dimensions,
    id_tables,
    openalex,
    opencitations,
    ris,
    scopus,
    tagged,
    wos,
)

_PARTITIONS = (".clu", ".tree", ".stree", ".ftree", ".map")
_PARQUET = b"PAR1"


class _GridReader(NamedTuple):
    format: Format
    find_header: Callable[[Grid, ReadOptions], int | None]
    read: Callable[[Grid, int, Intake], None]


# The more particular headers come first: OpenCitations also has `citing` and `cited`.
_GRID_READERS = (
    _GridReader("jcr", jcr.find_header, jcr.read_jcr),
    _GridReader("dimensions", dimensions.find_header, dimensions.read_dimensions),
    _GridReader("lens", id_tables.LENS.find_header, id_tables.LENS.read),
    _GridReader("icite", id_tables.ICITE.find_header, id_tables.ICITE.read),
    _GridReader("openalex", id_tables.OPENALEX.find_header, id_tables.OPENALEX.read),
    _GridReader("openalex", id_tables.find_deletions_header, id_tables.read_deletions),
    _GridReader("scopus", wos.find_scopus_header, wos.read_delimited),
    _GridReader("wos", wos.find_header, wos.read_delimited),
    _GridReader("scopus", scopus.find_header, scopus.read_scopus),
    _GridReader("opencitations", opencitations.find_header, opencitations.read_opencitations),
    _GridReader("table", columns.find_header, table.read_table),
    _GridReader("aliases", aliases.find_header, aliases.read_aliases),
    _GridReader("articles", bibliographies.find_header, bibliographies.read_table),
    _GridReader("matrix", matrix.find_header, matrix.read_matrix),
)
# A database's own dialect comes before the form that any tool writes.
_CITATION_FILES: Sequence[tuple[Format, Callable[[Text], bool], Callable[[Text, Intake], None]]] = (
    ("wos", bibtex.is_from_wos, bibtex.read_wos),
    ("scopus", bibtex.is_from_scopus, bibtex.read_scopus),
    ("scopus", ris.is_from_scopus, ris.read_scopus),
    ("wos", ris.is_from_wos, ris.read_ris),
    ("ris", ris.is_ris, ris.read_ris),
    ("pubmed", tagged.is_pubmed, tagged.read_pubmed),
    ("endnote", tagged.is_endnote, tagged.read_endnote),
    ("bibtex", bibtex.is_bibtex, bibtex.read_bibtex),
)


@without_collection()
def read_file(path: Path, intake: Intake, scratch: Path) -> Format:
    # DuckDB reads patterns, URLs and `~` into paths, so it never sees the user's own.
    link = scratch / "input"
    link.unlink(missing_ok=True)
    link.symlink_to(path.absolute())
    path = unpack(link, intake.name, scratch)
    known_exports.check_bytes(path, intake)
    if magic(path) in WORKBOOKS:
        return _read_workbook(path, intake)
    if magic(path) == _PARQUET:
        grid = ParquetGrid(intake.batch.con, path, intake.name)
        if intake.options.format in (None, "openalex") and openalex.is_nested(grid):
            openalex.read_parquet(path, intake, scratch)
            return "openalex"
        if grid.assumes_utc:
            intake.note("It does not name the time zone of its times, so they were read as UTC.")
        return _read_grid(grid, intake) or _unrecognised([grid], intake)
    text = decode(path, intake.name, intake.options.encoding, scratch)
    return _read_text(text, intake, scratch)


def _read_text(text: Text, intake: Intake, scratch: Path) -> Format:
    wanted = intake.options.format
    if wanted is None and Path(intake.name).suffix.lower() in _PARTITIONS:
        intake.refuse(
            "its name is that of a partition, which `fieldshift import` reads. If it does hold "
            "citations, give --format."
        )
    if not any(line.strip() for line in text.head):
        intake.refuse("it is empty. Export or copy it again.")
    for database, fits, read in _CITATION_FILES:
        if wanted in (None, database) and fits(text):
            read(text, intake)
            return database
    known_exports.check_text(text, intake)
    if wanted in (None, "openalex", "crossref", "vosviewer") and json_text.is_json(text):
        return _read_json(text, intake, scratch)
    if wanted in (None, "wos") and wos.is_tagged(text):
        wos.read_tagged(text, intake)
        return "wos"
    if wanted in (None, "graphml") and graphml.is_graphml(text):
        graphml.read_graphml(text, intake)
        return "graphml"
    if wanted == "vosviewer" or (wanted is None and intake.companion):
        vosviewer.read_vosviewer(text, intake)
        return "vosviewer"
    if wanted in (None, "pajek") and pajek.is_pajek(text):
        pajek.read_pajek(text, intake)
        return "pajek"
    grids = []
    for delimiter in DELIMITERS:
        if any(delimiter in line for line in text.head):
            grids.append(TextGrid(text, intake.name, delimiter, intake.unreadable_row))
            if found := _read_grid(grids[-1], intake):
                return found
    if wanted == "links" or (wanted is None and link_lists.is_link_list(text)):
        link_lists.read_link_list(text, intake)
        return "links"
    return _unrecognised(grids, intake)


def _read_json(text: Text, intake: Intake, scratch: Path) -> Format:
    json_text.check_depth(text, intake)
    wanted = intake.options.format
    if wanted == "vosviewer" or (wanted is None and vosviewer_json.is_vosviewer_json(text)):
        vosviewer_json.read_vosviewer_json(text, intake)
        return "vosviewer"
    if wanted == "crossref" or (wanted is None and crossref.is_crossref(text)):
        crossref.read_crossref(text, intake)
        return "crossref"
    openalex.read_openalex(text, intake, scratch)
    return "openalex"


def _read_grid(grid: Grid, intake: Intake) -> Format | None:
    for reader in _GRID_READERS:
        if intake.options.format in (None, reader.format):
            header = reader.find_header(grid, intake.options)
            if header is not None and grid.can_be_header(header):
                reader.read(grid, header, intake)
                return reader.format
    return None


def _read_workbook(path: Path, intake: Intake) -> Format:
    formats: list[Format] = []
    unread: list[Grid] = []
    sheet_by_time: dict[tuple[int, int | None], str] = {}
    for name, grid in sheets(path, intake.name, intake.options.sheet, intake.warn):
        intake.sheet, intake.assumed_month = name, None
        intake.years.clear()
        found = _read_grid(grid, intake)
        intake.sheet = None
        if found is None:
            unread.append(grid)
            intake.warn(f"The sheet {name!r} is not in a known format, and was not read.")
            continue
        formats.append(found)
        if len(formats) > 1 and not {*formats} <= {"table", "matrix"}:
            intake.refuse(
                "only tables and matrices can share a workbook. Choose a sheet with --sheet, "
                "or save each as a file of its own."
            )
        for year in sorted(intake.years):
            first = sheet_by_time.setdefault((year, intake.assumed_month), name)
            if first != name and not intake.options.add:
                period = {key: label for label, key in intake.periods.items()}.get(year, year)
                intake.refuse(
                    f"the sheets {first!r} and {name!r} both have citations for "
                    f"{period}. Choose one with --sheet, or use --add if they add up."
                )
    return formats[0] if formats else _unrecognised(unread, intake)


def _unrecognised(grids: Sequence[Grid], intake: Intake) -> NoReturn:
    rows = [cells for grid in grids if grid.delimiter != " " for cells in grid.head[:10]]
    header = max(rows, key=filled, default=[])
    known_exports.check_table(grids, intake)
    wanted = intake.options.format
    if vosviewer.is_map(header):
        intake.refuse(
            "it lists nodes and no links, as a VOSviewer map file does. Put its network file "
            "beside it, named with `network` for `map`. `fieldshift import` reads its clusters."
        )
    if is_partition_header(header):
        intake.refuse("it lists modules and no links. `fieldshift import` reads such a partition.")
    if wanted not in (None, "table"):
        intake.refuse(f"it is not in the format {wanted}. Check --format against docs/inputs.md.")
    seen = f" It starts: {', '.join(header)[:200]}." if header else ""
    intake.refuse(
        f"it is in no known format, or does not say which column cites which.{seen} For a table, "
        "give --column citing=NAME --column cited=NAME. For rows of citing, cited and count with "
        "no header, give --format links; for a matrix, --format matrix. For a list of articles, "
        "give --column title=NAME --column year=NAME."
    )
