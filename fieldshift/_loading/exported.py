"""Remembers what a store exported, so that loading the project's folder passes over it."""

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from fieldshift.etl.load.sources import stored_path
from fieldshift.reports.exports import replacing
from fieldshift.schema import FieldshiftError
from fieldshift.schema.store import beside

_SUFFIX = ".exports"


def note_exports(db: Path, files: Iterable[Path]) -> None:
    sizes = _recorded(db) | {stored_path(file, db): file.stat().st_size for file in files}
    # Someone who may only read the store can still export from it.
    with suppress(FieldshiftError), replacing(beside(db, _SUFFIX)) as draft:
        draft.write_text(json.dumps(sizes, indent=0))


def without_exports(db: Path, files: list[Path]) -> list[Path]:
    """A file that has been written over since is the user's own."""
    sizes = _recorded(db)
    return [
        file
        for file in files
        if not sizes or sizes.get(stored_path(file, db)) != file.stat().st_size
    ]


def _recorded(db: Path) -> dict[str, int]:
    try:
        return dict(json.loads(beside(db, _SUFFIX).read_text()))
    except (OSError, ValueError, TypeError):
        return {}
