"""Data in memory, which load by way of a file: Parquet for a data frame."""

import csv
import hashlib
import json
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Protocol, runtime_checkable

import duckdb

from fieldshift._loading.graphs import Graph, write_graph
from fieldshift.etl.cells.zones import on_the_clock
from fieldshift.etl.load.sources import Input
from fieldshift.schema import FieldshiftError

# A made-up name has no digits, which could pass for a year.
_LETTERS = str.maketrans("0123456789", "ghjkmnpqrs")


@runtime_checkable
class Frame(Protocol):
    """A pandas or Polars data frame, or an Arrow table."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> Any: ...


Rows = Iterable[Mapping[str, Any]]


class _Stream:
    """Shows DuckDB only the Arrow interface, which unlike its own adapters needs no pyarrow."""

    def __init__(self, frame: Frame) -> None:
        self.__arrow_c_stream__ = frame.__arrow_c_stream__


@contextmanager
def frame_input(data: Frame | Graph | Rows, name: str | None, year: int | None) -> Iterator[Input]:
    with TemporaryDirectory(prefix="fieldshift-") as folder:
        file = Path(folder) / "data"
        if isinstance(data, Frame):
            _write_frame(data, file)
        elif isinstance(data, Graph):
            write_graph(data, file)
        else:
            _write_rows(list(data), file)
        if not name:
            kind = "graph" if isinstance(data, Graph) else "data frame"
            digest = hashlib.sha256(file.read_bytes() + str(year).encode()).hexdigest()
            name = f"{kind} {digest[:12].translate(_LETTERS)}"
        yield Input(file, name, name, in_memory=True)


def _write_rows(rows: Sequence[Mapping[str, Any]], file: Path) -> None:
    """Rows are a table, whose cells may be lists of names, or else works as an API gives them."""
    with file.open("w", encoding="utf-8", errors="replace", newline="") as written:
        if any(map(_is_from_an_api, rows)):
            written.writelines(json.dumps(dict(row), default=str) + "\n" for row in rows)
        else:
            writer = csv.DictWriter(written, list({key: 0 for row in rows for key in row}))
            writer.writeheader()
            writer.writerows({key: _as_cell(value) for key, value in row.items()} for row in rows)


def _is_from_an_api(row: Mapping[str, Any]) -> bool:
    is_nested = any(isinstance(value, dict | list) for value in row.values())
    return is_nested and not {"title", "year"} <= {str(key).lower() for key in row}


def _as_cell(value: object) -> object:
    return "; ".join(map(str, value)) + ";" if isinstance(value, list | tuple) else value


def _write_frame(frame: Frame, file: Path) -> None:
    try:
        with duckdb.connect(config={"threads": 1}) as con:
            con.register("frame", _readable(frame))
            table = con.table("frame")
            for name, zone in _zones(frame).items():
                column = '"{}"'.format(name.replace('"', '""'))
                table = table.project(f"* REPLACE ({on_the_clock(column, zone)} AS {column})")
            table.to_parquet(str(file))
    except duckdb.Error as error:
        raise FieldshiftError(
            f"The data frame cannot be read ({error}). Give it columns of text and numbers."
        ) from None


def _zones(frame: Any) -> dict[str, str]:
    """Those of a Polars or Arrow frame's columns, which DuckDB would forget."""
    if hasattr(frame, "reset_index") or (schema := getattr(frame, "schema", None)) is None:
        return {}
    kinds = schema.items() if hasattr(schema, "items") else ((f.name, f.type) for f in schema)
    zones = {name: getattr(kind, "time_zone", getattr(kind, "tz", None)) for name, kind in kinds}
    return {name: zone for name, zone in zones.items() if zone}


def _readable(frame: Any) -> object:
    if not hasattr(frame, "reset_index"):
        return _Stream(frame)
    # DuckDB drops a pandas index, which holds the names after a groupby or a pivot.
    has_names = any(frame.index.names) or frame.index.dtype.kind not in "iu"
    frame = frame.reset_index(drop=not has_names).rename(columns=str)
    for position, kind in enumerate(frame.dtypes):
        inner = kind.categories.dtype if kind.name == "category" else kind
        if inner.name.startswith(("period", "interval")):
            column = frame.iloc[:, position].astype(object)
            frame.isetitem(position, column.map(_time_as_text, na_action="ignore"))
        elif getattr(kind, "tz", None):
            frame.isetitem(position, frame.iloc[:, position].dt.tz_localize(None))
    return frame


def _time_as_text(time: Any) -> str:
    """What `to_period` or `cut` of pandas gives, which DuckDB has no type for."""
    if hasattr(time, "freqstr"):
        # 2005-09 could be a range of years, and a fiscal quarter's name is not the calendar's.
        return str(time) if time.freqstr[0] in "AY" else f"{time.start_time:%Y-%m-%d}"
    if hasattr(time.left, "year") or not 1000 <= time.left < time.right < 2200:
        return str(time)
    first = math.ceil(time.left) if time.closed_left else math.floor(time.left) + 1
    last = math.floor(time.right) if time.closed_right else math.ceil(time.right) - 1
    return f"{first}-{last}"
