"""Prints rows on stdout as an aligned table, CSV or JSON."""

import csv
import json
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import chain, islice
from types import SimpleNamespace
from typing import TypeVar

from rich.cells import cell_len

from fieldshift import YearResult, YearStatus
from fieldshift.schema.networks import JOURNALS, NETWORKS, Network
from fieldshift.schema.spreadsheet import safe_cell

Result = TypeVar("Result")
Rows = Iterable[Sequence[object]]

_ROWS_MEASURED = 10_000
_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def print_table(columns: Sequence[str], rows: Rows, null: str = "") -> None:
    """Aligns by the first rows, so that a long result streams. Nothing is cut short."""
    rest = ([null if value is None else value for value in row] for row in rows)
    first = [columns, *islice(rest, _ROWS_MEASURED)]
    by_column = list(zip(*first, strict=True))
    widths = [max(cell_len(_shown(value)) for value in values) for values in by_column]
    numeric = [any(map(_is_number, values)) for values in by_column]
    rule = ["-" * width for width in widths]
    for row in chain([columns, rule], first[1:], rest):
        cells = []
        for text, width, to_right in zip(map(_shown, row), widths, numeric, strict=True):
            padding = " " * (width - cell_len(text))
            cells.append(padding + text if to_right else text + padding)
        print("  ".join(cells).rstrip())


def time_heading(rows: Sequence[YearResult] | Sequence[YearStatus]) -> str:
    return (
        "year" if all(row.period == str(row.year) and row.year > 999 for row in rows) else "period"
    )


def print_csv(columns: Sequence[str], rows: Rows) -> None:
    # With lineterminator="\n", csv would leave a carriage return in a name unquoted.
    writer = csv.writer(SimpleNamespace(write=lambda line: print(line.removesuffix("\r\n"))))
    writer.writerows(map(safe_cell, row) for row in chain([columns], rows))


def print_json(columns: Sequence[str], rows: Rows) -> None:
    keys = _distinct(columns)
    separator = "\n"
    print("[", end="")
    for row in rows:
        record = _for_json(dict(zip(keys, row, strict=True)))
        print(separator + json.dumps(record, ensure_ascii=False), end="")
        separator = ",\n"
    print("\n]")


def _is_number(value: object) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}" if abs(value) < 1e10 else repr(value).removesuffix(".0")
    # A name must not break its line or send escape codes to the terminal.
    return _CONTROL_CHARACTER.sub(lambda match: repr(match[0])[1:-1], str(value))


def _distinct(columns: Sequence[str]) -> list[str]:
    """A join repeats column names, and an object would keep only the last of each."""
    keys: list[str] = []
    for column in columns:
        key, repeat = column, 0
        while key in keys or (repeat and key in columns):
            repeat += 1
            key = f"{column}_{repeat}"
        keys.append(key)
    return keys


def _for_json(value: object) -> object:
    if isinstance(value, dict):
        return {str(key): _for_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_for_json(item) for item in value]
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value if value is None or isinstance(value, int | str) else str(value)


def under_headings(results: Mapping[str, Result]) -> Iterator[tuple[Network, Result]]:
    """Each network's result, after printing its title unless there are only the journals."""
    for place, (name, result) in enumerate(results.items()):
        if list(results) != [JOURNALS.name]:
            print("\n" * bool(place) + NETWORKS[name].title)
        yield NETWORKS[name], result
