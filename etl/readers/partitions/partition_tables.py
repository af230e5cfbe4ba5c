"""Partitions as plain tables: a row for each node and year, or a column for each year."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from fieldshift.etl.cells.dates import as_year, parse_year
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.grids import DELIMITERS, Grid, TextGrid, filled, header_key
from fieldshift.etl.cells.values import UndecidedError, infer_decimal, is_missing, parse_count
from fieldshift.etl.load.intake import check_name
from fieldshift.etl.options import DecimalMark
from fieldshift.etl.readers.margins import reads_as_footer
from fieldshift.schema import FieldshiftError

_GROUP = "(module|cluster|community|group|partition|membership|modularityclass|field)"
# For each role, the headers that mean it, from the best to the worst.
_HEADERS = {
    "node": ["(journal|node|vertex)?(name|label|title)", "journal|node|vertex", "(node)?id"],
    "module": [f"{_GROUP}(id|no|number)?", f"{_GROUP}(name|label)"],
    "year": ["year|yr", "period|wave|time|date"],
    "flow": ["flow", "pagerank|weight|size"],
    "core": ["incore|core|significant"],
}
_VERDICTS = dict.fromkeys(["true", "t", "yes", "1"], True) | dict.fromkeys(
    ["false", "f", "no", "0"], False
)


class Member(NamedTuple):
    name: str
    module: str
    flow: float | None
    in_core: bool | None


def read_members(text: Text, name: str) -> dict[int | None, list[Member]] | None:
    """Each year's members, under None if it gives no years. None if the text is no such table."""
    for delimiter in DELIMITERS:
        grid = TextGrid(text, name, delimiter)
        for header, cells in enumerate(grid.head[:20]):
            keys = [header_key(cell) for cell in cells]
            if "".join(cells).lstrip().startswith(("#", "%", "*")):
                continue
            roles = {role: at for role in _HEADERS if (at := _find(role, keys)) is not None}
            years = {at: year for at, cell in enumerate(cells) if (year := as_year(cell))}
            fits = delimiter != " " or all(
                len(r) == len(cells) for r in grid.head[header + 1 :][:1]
            )
            if "node" in roles and ("module" in roles or (years and "year" not in roles)) and fits:
                return _members(grid, header, roles, years, name)
    return None


def is_partition_header(cells: list[str]) -> bool:
    keys = [header_key(cell) for cell in cells]
    return all(_find(role, keys) is not None for role in ("node", "module"))


def _find(role: str, keys: list[str]) -> int | None:
    found = (i for form in _HEADERS[role] for i, key in enumerate(keys) if re.fullmatch(form, key))
    return next(found, None)


def _members(
    grid: Grid, header: int, roles: dict[str, int], years: dict[int, int], name: str
) -> dict[int | None, list[Member]]:
    names = grid.head[header]
    rows = [(line, cells) for line, cells in grid.rows(header) if _is_data(cells, names)]
    flows = [
        cells[roles["flow"]] for _, cells in rows if roles.get("flow", len(cells)) < len(cells)
    ]
    decimal = infer_decimal(flows, grid.delimiter)
    members = defaultdict(list)
    for line, cells in rows:
        try:
            if filled(cells) > len(names):
                raise ValueError(f"the row has {filled(cells)} cells and the header {len(names)}")
            padded = [cell.strip() for cell in cells] + [""] * len(names)
            for year, member in _row(padded, roles, years, decimal):
                members[year].append(member)
        except (ValueError, UndecidedError) as problem:
            said = str(problem).replace("the count", "the flow").partition(". Give")[0]
            raise FieldshiftError(f"{name}, line {line}: {said}. Correct it.") from None
    if not members:
        raise FieldshiftError(f"{name} has a header but lists no journals. Export it again.")
    return members


def _is_data(cells: list[str], header: list[str]) -> bool:
    is_footer = filled(cells) < filled(header) and reads_as_footer(cells)
    return bool(filled(cells)) and cells != header and not is_footer


def _row(
    cells: list[str], roles: dict[str, int], years: dict[int, int], decimal: DecimalMark | None
) -> Iterator[tuple[int | None, Member]]:
    row = {role: cells[position] for role, position in roles.items()}
    check_name(row["node"], "row's")
    flow = parse_count(row["flow"], decimal) if "flow" in row else None
    core = row.get("core", "")
    if not is_missing(core) and core.lower() not in _VERDICTS:
        raise ValueError(f"{core[:100]!r} does not say whether it is in the core, as true or false")
    if "module" not in row:
        modules: dict[int | None, str] = {
            year: cells[at] for at, year in years.items() if not is_missing(cells[at])
        }
    elif is_missing(row["module"]):
        raise ValueError(f"{row['node'][:100]!r} has no module")
    else:
        modules = {parse_year(row["year"]) if "year" in row else None: row["module"]}
    for year, module in modules.items():
        key = module.removesuffix(".0")
        yield year, Member(row["node"], key, flow, _VERDICTS.get(core.lower()))
