"""Citation tables: one row per citing journal, a cited journal and a count.

DuckDB loads a table in which every row is good. Any other table goes row by row, which finds
the line of each fault. Both read values with the same functions.
"""

from collections import defaultdict
from collections.abc import Collection
from contextlib import ExitStack
from functools import cache

import duckdb

from fieldshift.etl.cells.dates import as_year
from fieldshift.etl.cells.grids import Grid, filled, header_key
from fieldshift.etl.cells.values import BLANKS, MISSING, UndecidedError, is_number
from fieldshift.etl.journals.names import normalise
from fieldshift.etl.load.intake import Intake, check_name
from fieldshift.etl.load.staging import Row, aside, joins_as_written, staged
from fieldshift.etl.readers.margins import is_total, reads_as_footer
from fieldshift.etl.readers.networks.columns import is_undirected
from fieldshift.etl.readers.networks.link_rows import FIELDS, Layout, LinkRows
from fieldshift.schema import Connection, queries

_ROWS_WORTH_A_QUERY = 100


def read_table(grid: Grid, header: int, intake: Intake) -> None:
    table = _Table(grid, header, intake)
    intake.lists_events = table.lists_events
    if len(grid.head) < _ROWS_WORTH_A_QUERY or not table.load_in_bulk():
        table.load_by_row()


class _Table:
    def __init__(self, grid: Grid, header: int, intake: Intake) -> None:
        self._grid = grid
        self._header = header
        self._intake = intake
        self._layout = Layout(grid, header, intake)
        self._positions, self._fields = self._layout.positions, self._layout.fields
        self.lists_events = "citations" not in self._positions
        self._width = filled(grid.head[header])
        self._header_keys = [header_key(cell) for cell in grid.head[header][: self._width]]

    def load_in_bulk(self) -> bool:
        """Returns False, having loaded nothing, if any row needs a closer look."""
        intake, con = self._intake, self._intake.batch.con
        if self._width < len(self._grid.head[self._header]) or len(self._positions.keys() - FIELDS):
            return False
        found: dict[str, dict[str, int]] = defaultdict(lambda: defaultdict(int))
        time_cells = []
        try:
            with aside(con) as probe:
                if not self._expose(probe):
                    return False
                for kind, text, month, rows in queries.rows(probe, "loading/table_values"):
                    if kind == "time":
                        time_cells.append((text, month))
                    else:
                        found[kind][text] += rows
            if not time_cells or any(map(self._is_suspect, found["journal"])):
                return False
            for name in found["journal"]:
                check_name(name, "")
            links = LinkRows(self._layout, intake, found["citations"], time_cells)
            counts = {text: links.read_count(text) for text in found["citations"]}
            cited_years = {text: links.read_cited_year(text) for text in found["cited_year"]}
            times = {cells: links.read_time(*cells) for cells in time_cells}
        except (duckdb.InvalidInputException, duckdb.ConversionException):
            return False
        except (ValueError, UndecidedError):
            return False

        intake.rows_read += sum(found["citations"].values())
        journals = [(name, intake.journal(name, uses=n)) for name, n in found["journal"].items()]
        keys: list[Row] = [(*cells, *links.key(time)) for cells, time in times.items()]
        undirected = [text for text in found["direction"] if is_undirected(text)]
        intake.undirected |= bool(undirected)
        intake.directed |= len(undirected) < len(found["direction"])
        self._insert(
            keys,
            undirected,
            journal=journals,
            citations=counts.items(),
            cited_year=cited_years.items(),
        )
        links.keep_all(counts.values(), cited_years.values())
        links.finish()
        return True

    def _is_suspect(self, name: str) -> bool:
        return (
            is_total(name)
            or reads_as_footer([name])
            or name.lstrip().startswith('"')
            or header_key(name) == self._header_keys[self._positions["citing"]]
        )

    def _expose(self, con: Connection) -> bool:
        """Makes the view table_rows."""
        relation = self._grid.relation(con, self._header)
        if relation is None:
            return False
        fields = [
            duckdb.CoalesceOperator(
                duckdb.ColumnExpression(f"c{self._positions[role]}"), duckdb.ConstantExpression("")
            )
            if role in self._positions
            else duckdb.ConstantExpression(self._layout.cell([], role))
            for role in FIELDS
        ]
        names = [role.replace("-", "_") for role in FIELDS]
        con.register("table_rows", relation.select(*map(duckdb.Expression.alias, fields, names)))
        return True

    def _insert(self, times: list[Row], undirected: list[str], **readings: Collection[Row]) -> None:
        con = self._intake.batch.con
        with ExitStack() as stack:
            for kind, rows in readings.items():
                stack.enter_context(staged(con, f"read_{kind}", ["text", "value"], list(rows)))
            columns = ["text", "month_text", "value", "month"]
            stack.enter_context(staged(con, "read_time", columns, times))
            stack.enter_context(joins_as_written(con))
            self._expose(con)
            for is_reversed in {False, bool(undirected)}:
                queries.rows(
                    con,
                    "loading/insert_table",
                    source_id=self._intake.source_id,
                    has_articles="article" in self._positions,
                    blanks=BLANKS,
                    missing=sorted(MISSING),
                    undirected=undirected,
                    is_reversed=is_reversed,
                )
            con.unregister("table_rows")

    def load_by_row(self) -> None:
        intake = self._intake
        last_line, counts, time_cells = self._survey()
        if not last_line:
            intake.refuse("it has a header but no rows of citations. Export it again.")
        links, total = LinkRows(self._layout, intake, counts, time_cells), cache(is_total)
        key, citing_key = cache(header_key), self._header_keys[self._positions["citing"]]
        for line, cells in self._grid.rows(self._header):
            if not (length := filled(cells)):
                continue
            intake.rows_read += 1
            citing, cited = self._fields(cells)[:2]
            if total(citing) or total(cited) or (total(cells[0]) and not cited.strip()):
                intake.omit("totals")
            elif line > last_line or (cells[0].startswith("#") and not self._is_data(cells)):
                intake.omit("footer or comment")
            elif key(citing) == citing_key and self._repeats_header(cells[:length]):
                intake.omit("repeated header")
            else:
                with intake.checking(line, cells):
                    if length > self._width:
                        raise ValueError(
                            f"the row has {length} cells and the header {self._width}, so a name "
                            "or number may need quotation marks"
                        )
                    links.keep(cells)
        links.finish()

    def _repeats_header(self, cells: list[str]) -> bool:
        return [header_key(cell) for cell in cells] == self._header_keys

    def _is_data(self, cells: list[str]) -> bool:
        """Whether the row has the shape of a citation, good or bad."""
        citing, cited, count = self._fields(cells)[:3]
        if not (citing.strip() and cited.strip()):
            return False
        has_count = "citations" in self._positions and is_number(count)
        return has_count or not reads_as_footer(cells)

    def _survey(self) -> tuple[int, set[str], set[tuple[str, str]]]:
        """The last line that is not part of a footer, and the distinct counts and times."""
        last_line = 0
        counts: set[str] = set()
        names: set[str] = set()
        times: set[tuple[str, str]] = set()
        tail: list[tuple[int, list[str]]] = []
        for line, cells in self._grid.rows(self._header):
            if self._is_data(cells):
                last_line, tail = line, []
                citing, cited, count, time, month, *_ = self._fields(cells)
                counts.add(count)
                times.add((time, month))
                names.update((citing, cited))
            elif filled(cells) and not reads_as_footer(cells):
                tail.append((line, cells))
        # A last row that was cut short is a fault and not a footer.
        keys = {normalise(name) for name in names} if tail else set()
        for line, cells in tail:
            starts = [normalise(cell) for cell in cells if cell.strip()]
            if any(as_year(start) or is_number(start) for start in starts) or any(
                key.startswith(starts[0]) for key in keys
            ):
                last_line = line
        return last_line, counts, times
