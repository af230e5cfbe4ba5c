"""The public functions that load and unload."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from os import PathLike

from fieldshift._loading.results import LoadResult
from fieldshift._loading.updates import file_inputs, update_sources
from fieldshift._settings import StrPath, resolve_settings
from fieldshift.etl.options import DecimalMark, Direction, Format
from fieldshift.schema import FieldshiftError, writing


class _DiscardError(Exception):
    """Leaves `writing` the way that keeps nothing."""


def _listed(paths: StrPath | Iterable[StrPath]) -> list[StrPath]:
    return [paths] if isinstance(paths, str | PathLike) else list(paths)


def load(
    data: StrPath | Iterable[StrPath],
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
    replace: StrPath | Iterable[StrPath] = (),
    dry_run: bool = False,
) -> LoadResult:
    """Loads files or folders: all of them, or none if one is refused."""
    section = {
        "format": format,
        "columns": dict(columns) if columns else None,
        "matrix": matrix,
        "sheet": sheet,
        "encoding": encoding,
        "decimal": decimal,
        "skip_bad_rows": skip_bad_rows,
        "add": add,
    }
    settings = resolve_settings(config, db=db, load=section)
    inputs = file_inputs(_listed(data), settings.db)
    if not inputs:
        raise FieldshiftError("There are no files to load there. Give a file or a folder of files.")
    with suppress(_DiscardError), writing(settings.db) as con:
        result = update_sources(
            con, settings, inputs, drop=_listed(replace), year=year, journal=journal
        )
        if dry_run:
            raise _DiscardError
    return result


def unload(
    paths: StrPath | Iterable[StrPath], *, db: StrPath | None = None, config: StrPath | None = None
) -> LoadResult:
    """Takes loaded files, or all those of a folder, out of the store. The files are left alone."""
    settings = resolve_settings(config, db=db)
    with writing(settings.db) as con:
        return update_sources(con, settings, [], drop=_listed(paths))
