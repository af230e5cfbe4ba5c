"""Tables with one row per record: their headers and their rows."""

import re
from collections.abc import Callable, Iterator, Mapping

from fieldshift.etl.cells.grids import Grid, filled, header_key
from fieldshift.etl.cells.values import is_missing
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.margins import is_total, reads_as_footer

# For each field, the headers that mean it, the best first and parted by spaces.
Headers = Mapping[str, str]

_HEADER_ROWS = 20
_LONGEST_MISSING = 20
# Excel cuts a longer cell to this length without a word.
_EXCEL_CELL = 32_767
# A type, an id or authors: alone in a row, it is a record that was cut short and no footer.
_START_OF_A_RECORD = re.compile(r".|(?=.*[0-9])\S+|.*\b\w\.")


def header_with(grid: Grid, fits: Callable[[set[str]], object]) -> int | None:
    """The first row whose names, as keys, fit."""
    rows = enumerate(grid.head[:_HEADER_ROWS])
    return next((index for index, cells in rows if fits(set(map(header_key, cells)))), None)


def positions_of(names: list[str], headers: Headers) -> dict[str, int]:
    keys = [header_key(name) for name in names]
    found = {field: [k for k in known.split() if k in keys] for field, known in headers.items()}
    return {field: keys.index(known[0]) for field, known in found.items() if known}


def fields_of(cells: list[str], positions: Mapping[str, int], headers: Headers) -> dict[str, str]:
    """A field is empty if it has no column, or holds R's NA or the like."""
    row = dict.fromkeys(headers, "")
    for field, index in positions.items():
        if len(cells[index]) > _LONGEST_MISSING or not is_missing(cells[index]):
            row[field] = cells[index].strip()
    return row


def whole_rows(
    grid: Grid, header: int, positions: Mapping[str, int], intake: Intake, spare: int = 0
) -> Iterator[tuple[int, list[str]]]:
    """The rows that can be records. They may have `spare` cells more than the header."""
    names = grid.head[header][: filled(grid.head[header])]
    last = max(positions.values())
    for line, cells in grid.rows(header):
        length = filled(cells)
        if not length or cells[:length] == names[:length]:
            continue
        is_sum = is_total(cells[0][:100]) and positions.get("title") != 0
        if is_sum or (length == 1 and last and _is_footer(cells[0], positions)):
            intake.rows_read += 1
            intake.omit("footer or comment")
        elif len(cells) <= last or length > len(names) + spare:
            problem = f"the row has {len(cells)} cells and the header {len(names)}"
            intake.unreadable_row(line, problem, cells)
        else:
            if "references" in positions and len(cells[positions["references"]]) == _EXCEL_CELL:
                intake.warn(
                    f"It looks cut short: some reference lists end at {_EXCEL_CELL:,} characters, "
                    "where Excel cuts a cell. Load the export as it was downloaded."
                )
            yield line, cells


def _is_footer(cell: str, positions: Mapping[str, int]) -> bool:
    """Of a row's only cell. In the column of titles it may be a record that has nothing else."""
    if positions.get("title") == 0:
        return reads_as_footer([cell])
    return not _START_OF_A_RECORD.fullmatch(cell)


def record_rows(
    grid: Grid, header: int, headers: Headers, intake: Intake
) -> Iterator[tuple[int, dict[str, str]]]:
    positions = positions_of(grid.head[header], headers)
    for line, cells in whole_rows(grid, header, positions, intake):
        yield line, fields_of(cells, positions, headers)
