"""Rows of text cells, whether they come from delimited text, a sheet or Parquet."""

import csv
import glob
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path

import duckdb
from duckdb import DuckDBPyRelation

from fieldshift.etl import limits
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.zones import on_the_clock, zones_of
from fieldshift.etl.load.staging import aside
from fieldshift.etl.options import DecimalMark
from fieldshift.schema import Connection, FieldshiftError

DELIMITERS = ("\t", ",", ";", "|", " ")
HEAD_ROWS = 200
_UNCLOSED = (
    'a quoted cell is not closed, or has text after its closing mark (a " inside one is written "")'
)

NumberedRows = Iterator[tuple[int, list[str]]]
BadRow = Callable[[int, str, list[str]], None]


class Grid:
    head: list[list[str]]  # the first rows, in which to look for a header
    delimiter = ""
    decimal: DecimalMark | None = None

    def rows(self, after: int) -> NumberedRows:
        """The rows below `head[after]`, each with its line number."""
        raise NotImplementedError

    def relation(self, con: Connection, after: int) -> DuckDBPyRelation | None:
        """The same rows as text columns c0, c1, ..., if DuckDB can read them itself."""
        return None

    def can_be_header(self, index: int) -> bool:
        return True


class TextGrid(Grid):
    def __init__(
        self, text: Text, name: str, delimiter: str, bad_row: BadRow | None = None
    ) -> None:
        self._bad_row = bad_row
        self._bad_lines: set[int] = set()
        self.text = text
        self.delimiter = delimiter
        self._name = name
        csv.field_size_limit(max(csv.field_size_limit(), limits.LINE_BYTES))
        # Line by line, so that a quotation mark in a title cannot swallow the header.
        self.head = [
            next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
            for line in text.head
        ]

    @cached_property
    def row_starts(self) -> set[int]:
        """The lines of the head that start a row, if it is one table under this delimiter."""
        reader = csv.reader(self.text.head, delimiter=self.delimiter)
        starts, widths = [0], []
        for cells in reader:
            starts.append(reader.line_num)
            widths += [len(cells)] * bool(cells)
        if len(widths) > 2:
            widths.pop()  # the head may end inside a row
        is_table = len(widths) > 1 and len(set(widths)) == 1 and widths[0] > 1
        return set(starts) if is_table and self.delimiter != " " else set()

    def can_be_header(self, index: int) -> bool:
        """Not if the line is text in a cell, such as an abstract."""
        if self.row_starts:
            return index in self.row_starts
        if self.delimiter == " " and re.search(r"[,;.](\s|$)", self.text.head[index]):
            return False
        # A table that holds this line in a cell has its header, and so its delimiter, above it.
        above = set("".join(self.text.head[:index])) - {self.delimiter, " "}
        others = (TextGrid(self.text, self._name, other) for other in DELIMITERS if other in above)
        return not any(other.row_starts for other in others)

    def rows(self, after: int) -> NumberedRows:
        lines = islice(self.text.lines(), after + 1, None)
        if self.delimiter == "\t":
            return self._tab_rows(lines, after)
        return self._quoted_rows(lines, after)

    def _quoted_rows(self, lines: Iterator[str], after: int) -> NumberedRows:
        width, line = len(self.head[after]), after + 2
        taken: list[str] = []  # the lines of the row being read

        def feed() -> Iterator[str]:
            for text in lines:
                taken.append(text)
                yield text

        reader = self._reader(feed())
        while True:
            try:
                cells: list[str] | None = next(reader)
            except StopIteration:
                return
            except csv.Error:
                cells = None
            if cells is None or (len(cells) != width and '\\"' in taken[0]):
                cells = self._with_marks_as_text("".join(taken), width) or cells
            if cells is not None:
                yield line, cells
            elif self._bad_row is None or taken[1:]:  # to skip it would lose the rows it ran into
                raise FieldshiftError(f"{self._name}, line {line}: {_UNCLOSED}. Correct it.")
            elif line not in self._bad_lines:  # some readers go through the rows twice
                self._bad_lines.add(line)
                self._bad_row(line, _UNCLOSED, [taken[0].rstrip()])
            line += len(taken)
            taken.clear()

    def _reader(self, lines: Iterable[str]) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True)

    def _with_marks_as_text(self, row: str, width: int) -> list[str]:
        """R writes a backslash before a mark in a cell, and IEEE Xplore leaves the mark bare."""
        if '\\"' in row:
            row = row.replace('\\"', '""')
        elif "\n" not in row.rstrip():
            edge = f"[{self.delimiter}\\n]"
            row = re.sub(rf'" +(?={edge})', '"', row)
            row = re.sub(rf'(^|{edge}) *+"|"(?={edge}|$)|(")', lambda m: m[0] + (m[2] or ""), row)
        try:
            [cells] = self._reader([row])
        except csv.Error:
            return []
        return cells if len(cells) == width else []

    def _tab_rows(self, lines: Iterator[str], after: int) -> NumberedRows:
        """Tab-separated files often quote nothing, so a mark counts only if it wraps a cell."""
        for number, line in enumerate(lines, after + 2):
            cells = line.rstrip("\n").split("\t")
            if '"' in line:
                cells = [_unquoted(cell) if '"' in cell else cell for cell in cells]
            yield number, cells

    def relation(self, con: Connection, after: int) -> DuckDBPyRelation | None:
        if self.delimiter == " " or any('"' in line for line in self.text.head[:after]):
            return None
        return con.read_csv(
            glob.escape(str(self.text.path)),
            columns={f"c{index}": "VARCHAR" for index in range(len(self.head[after]))},
            delimiter=self.delimiter,
            skiprows=after + 1,
            quotechar='"',
            escapechar='"',
            header=False,
            auto_detect=False,
            compression="none",
            hive_partitioning=False,
        )


def _unquoted(cell: str) -> str:
    match = re.fullmatch(r' *"((?:[^"]|"")*+)" *', cell)
    return match[1].replace('""', '"') if match else cell


class SheetGrid(Grid):
    def __init__(self, cells: Sequence[list[str]]) -> None:
        self._cells = cells
        self.head = list(cells[:HEAD_ROWS])

    def rows(self, after: int) -> NumberedRows:
        return islice(enumerate(self._cells, 1), after + 1, None)


class ParquetGrid(Grid):
    """Lines count the rows of data from 1."""

    decimal = "."

    def __init__(self, con: Connection, path: Path, name: str) -> None:
        self._con = con
        self._path = glob.escape(str(path))
        with aside(con) as cursor:
            try:
                file = cursor.read_parquet(self._path, hive_partitioning=False)
                file.aggregate("max(hash(COLUMNS(*)))").fetchall()  # finds damage anywhere
                kinds = dict(zip(file.columns, map(str, file.types), strict=True))
                moments = [name for name in kinds if kinds[name] == "TIMESTAMP WITH TIME ZONE"]
                named = zones_of(cursor, self._path) if moments else {}
                self._zones = dict.fromkeys(moments, "UTC") | named
                self.assumes_utc = len(named) < len(moments)
                first = self.relation(cursor, 0).limit(HEAD_ROWS).fetchall()
                self.head = [file.columns, *map(list, first)]
            except (duckdb.Error, RuntimeError, ValueError) as error:
                if (
                    isinstance(error, duckdb.OutOfMemoryException)
                    or "interrupt" in str(error).lower()
                ):
                    raise
                raise FieldshiftError(
                    f"{name} is a damaged or incomplete Parquet file. Copy it again."
                ) from None

    def rows(self, after: int) -> NumberedRows:
        with aside(self._con) as cursor:
            cursor.register("cells", self.relation(cursor, after))
            cursor.execute("FROM cells")
            yield from enumerate(map(list, iter(cursor.fetchone, None)), 1)

    def relation(self, con: Connection, after: int) -> DuckDBPyRelation:
        file = con.read_parquet(self._path, hive_partitioning=False)
        cells = (
            self._cell(f"#{place}", name, str(kind))
            for place, (name, kind) in enumerate(zip(file.columns, file.types, strict=True), 1)
        )
        return file.project(
            ", ".join(f"coalesce({cell}::VARCHAR, '') AS c{i}" for i, cell in enumerate(cells))
        )

    def _cell(self, column: str, name: str, kind: str) -> str:
        if kind == "VARCHAR[]":  # such as a frame's lists of authors
            return f"(array_to_string({column}, '; ') || ';')"
        return on_the_clock(column, self._zones[name]) if name in self._zones else column


@lru_cache(maxsize=1024)
def header_key(cell: str) -> str:
    """A column's name without case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", cell.casefold())


def filled(cells: Sequence[str]) -> int:
    """The number of cells up to the last that is not blank."""
    length = len(cells)
    while length and not cells[length - 1].strip():
        length -= 1
    return length
