"""Matrices of counts with journals along both edges."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

from fieldshift.etl.cells.grids import Grid, filled
from fieldshift.etl.cells.values import infer_decimal, is_missing, is_number, parse_count
from fieldshift.etl.journals.names import clean, normalise
from fieldshift.etl.load.intake import Intake, check_name
from fieldshift.etl.options import DecimalMark, Direction, ReadOptions
from fieldshift.etl.readers.margins import is_total, reads_as_footer

_CORNER = re.compile(r"(citing|cited)(?: journals?)?(?:\W+(?:citing|cited)(?: journals?)?)?")


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    for index, cells in enumerate(grid.head[:50]):
        below = [row for row in grid.head[index + 1 :] if filled(row)]
        if filled(cells) < 2 or not below or is_number(cells[0]):
            continue
        values = [cell for row in below[:5] for cell in row[1:] if not is_missing(cell)]
        if not values or sum(map(is_number, values)) < 0.7 * len(values):
            continue
        across = {normalise(cell) for cell in cells}
        down = {normalise(row[0]) for row in below} - {""}
        is_square = len(across & down) >= max(2, min(len(across), len(down)) / 2)
        if is_square or (
            filled(cells) > 2 and (options.format == "matrix" or _stated_direction(cells[0]))
        ):
            return index
    return None


def _stated_direction(corner: str) -> Direction | None:
    """A corner such as `citing \\ cited` names the rows first."""
    match = _CORNER.fullmatch(normalise(corner))
    return None if not match else "rows-cite" if match[1] == "citing" else "columns-cite"


def _column_names(grid: Grid, header: int) -> list[str]:
    names = grid.head[header][: filled(grid.head[header])]
    widest = max(filled(cells) for cells in grid.head[header + 1 :])
    down = {normalise(cells[0]) for cells in grid.head[header + 1 :] if cells}
    lacks_corner = widest == len(names) + 1 and normalise(names[0]) in down - {""}
    return names if lacks_corner else names[1:]


def read_matrix(grid: Grid, header: int, intake: Intake) -> None:
    direction = intake.options.matrix or _stated_direction(grid.head[header][0])
    if direction is None:
        intake.refuse(
            "it is a matrix, and does not say which way it runs. "
            "Give --matrix rows-cite or --matrix columns-cite."
        )
    year = intake.assume_year()
    names = _column_names(grid, header)
    for position, name in enumerate(names, 2):
        try:
            check_name(name, f"column {position}")
        except ValueError as problem:
            intake.refuse(f"{problem}. Correct the header.", header + 1)
    if any(map(is_total, names)):
        intake.note("The column of totals was left out.")
    columns = [None if is_total(name) else name for name in names]
    counts = {cell for _, cells in grid.rows(header) for cell in cells[1:]}
    decimal = intake.options.decimal or grid.decimal or infer_decimal(counts, grid.delimiter)
    parse = cache(partial(_cell_count, decimal=decimal))

    rows = []
    for line, cells in grid.rows(header):
        if not filled(cells):
            continue
        intake.rows_read += 1
        if is_total(cells[0]):
            intake.omit("totals")
        elif reads_as_footer(cells) and not any(map(is_number, cells[len(names) :])):
            intake.omit("footer or comment")
        else:
            with intake.checking(line, cells):
                _check_row(cells, len(columns))
                rows.append(cells[0])
                for name, count in _row_counts(line, cells, columns, parse, intake):
                    ends = (cells[0], name) if direction == "rows-cite" else (name, cells[0])
                    intake.cite(year, intake.journal(ends[0]), intake.journal(ends[1]), None, count)
    if not intake.years:
        intake.refuse("it has no links. Export it again.")
    for edge in (rows, [name for name in columns if name]):
        if repeated := [name for name, uses in Counter(map(clean, edge)).items() if uses > 1]:
            intake.note(
                f"{repeated[0][:100]!r} heads several rows or columns, which were added up."
            )


def _check_row(cells: list[str], columns: int) -> None:
    check_name(cells[0], "row's")
    if not filled(cells) - 1 <= columns <= len(cells) - 1:
        raise ValueError(f"the row has {len(cells) - 1} counts for {columns} names")


def _row_counts(
    line: int,
    cells: list[str],
    columns: Sequence[str | None],
    parse: Callable[[str], float],
    intake: Intake,
) -> Iterator[tuple[str, float]]:
    for name, cell in zip(columns, cells[1:], strict=False):
        if cell != "0" and name and not (name == cells[0] and is_missing(cell)):
            try:
                count = parse(cell)
            except ValueError as problem:
                where = f"{problem}, under {name[:100]!r}"
                intake.bad_row(line, where, [cells[0], name, cell], "cell")
            else:
                if count:
                    yield name, count


def _cell_count(text: str, decimal: DecimalMark | None) -> float:
    return 0 if normalise(text) in ("", "-") else parse_count(text, decimal)
