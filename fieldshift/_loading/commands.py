"""The public functions that load and unload."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from numbers import Integral
from os import PathLike
from typing import Any

from fieldshift._loading.frames import Frame, Rows, frame_input
from fieldshift._loading.graphs import Graph
from fieldshift._loading.results import LoadResult
from fieldshift._loading.updates import file_inputs, update_sources
from fieldshift._settings import Settings, StrPath, resolve_settings
from fieldshift.etl.load.sources import Input
from fieldshift.etl.options import DecimalMark, Direction, Format
from fieldshift.schema import Connection, FieldshiftError, writing

Data = StrPath | Iterable[StrPath] | Frame | Graph | Rows


class _DiscardError(Exception):
    """Leaves `writing` the way that keeps nothing."""


def _listed(paths: StrPath | Iterable[StrPath]) -> list[StrPath]:
    return [paths] if isinstance(paths, str | PathLike) else list(paths)


def load(
    data: Data,
    *,
    db: StrPath | None = None,
    config: StrPath | None = None,
    year: int | None = None,
    format: Format | None = None,
    columns: Mapping[str, str] | None = None,
    matrix: Direction | None = None,
    journal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: DecimalMark | None = None,
    skip_bad_rows: bool | None = None,
    add: bool | None = None,
    exact_names: bool | None = None,
    replace: StrPath | Iterable[StrPath] = (),
    name: str | None = None,
    dry_run: bool = False,
) -> LoadResult:
    """Loads files, folders, a data frame, a list of dicts or a graph: all, or none if one fails.

    The arguments are the flags of `fieldshift load`. `name` is what the store calls a data frame
    or a networkx or igraph graph, so that a later one of that name replaces it.
    """
    section = {
        "format": format,
        "columns": dict(columns) if columns else None,
        "matrix": matrix,
        "sheet": sheet,
        "encoding": encoding,
        "decimal": decimal,
        "skip_bad_rows": skip_bad_rows,
        "add": add,
        "exact_names": exact_names,
    }
    settings = resolve_settings(config, db=db, load=section)
    with loading(
        data, settings, year=year, journal=journal, replace=replace, name=name, dry_run=dry_run
    ) as (_, result):
        return result


@contextmanager
def loading(
    data: Data,
    settings: Settings,
    *,
    year: int | None = None,
    journal: str | None = None,
    replace: StrPath | Iterable[StrPath] = (),
    name: str | None = None,
    dry_run: bool = False,
) -> Iterator[tuple[Connection, LoadResult]]:
    """The store with the data in it. A dry run discards them afterwards."""
    if year is not None and not (isinstance(year, Integral) and 1 <= year <= 9999):
        raise FieldshiftError(f"The year {year!r} is not a year. Give one such as 2015.")
    year = year and int(year)
    with (
        _inputs(data, name, year, settings) as inputs,
        suppress(_DiscardError),
        writing(settings.db) as con,
    ):
        result = update_sources(
            con, settings, inputs, drop=_listed(replace), year=year, journal=journal
        )
        if all(file.status == "passed over" for file in result.files):
            raise FieldshiftError(
                f"{result.files[0].path} has no citations. {result.files[0].notes[0]}"
            )
        yield con, result
        if dry_run:
            raise _DiscardError


@contextmanager
def _inputs(
    data: Data,
    name: str | None,
    year: int | None,
    settings: Settings,
) -> Iterator[list[Input]]:
    items: list[Any] = []
    if not isinstance(data, Frame | Graph):
        items = list(data) if isinstance(data, Iterable) and not isinstance(data, str) else [data]
    are_rows = bool(items) and all(isinstance(item, Mapping) for item in items)
    if isinstance(data, Frame | Graph) or are_rows:
        with frame_input(data if isinstance(data, Frame | Graph) else items, name, year) as item:
            yield [item]
    elif isinstance(data, Mapping) or not all(isinstance(one, str | PathLike) for one in items):
        raise FieldshiftError(
            "The data are not paths, a data frame, a graph or a list of dicts. Give rows such as "
            '[{"year": 2020, "citing": "A", "cited": "B", "citations": 3}].'
        )
    elif name is not None:
        raise FieldshiftError(
            "`name` is for data in memory; a file goes by its path. Leave it out."
        )
    elif inputs := file_inputs(items, settings):
        yield inputs
    else:
        raise FieldshiftError("There are no files to load there. Give a file or a folder of files.")


def unload(
    paths: StrPath | Iterable[StrPath], *, db: StrPath | None = None, config: StrPath | None = None
) -> LoadResult:
    """Takes loaded files, or all those of a folder, out of the store. The files are left alone."""
    settings = resolve_settings(config, db=db)
    if not settings.db.exists():
        raise FieldshiftError(f"There is no store at {settings.db}. Give it with --db.")
    with writing(settings.db) as con:
        return update_sources(con, settings, [], drop=_listed(paths))
