"""Finds the files of records that an earlier release read, and kept less of."""

from fieldshift._process.wording import first_few
from fieldshift.schema import Connection, queries

# Raise it when the readers keep more of a record. A file is then read again when it is next given.
READER_VERSION = 2
_MOST_NAMED = 5


def outdated_files(con: Connection) -> list[str]:
    return [path for (path,) in queries.rows(con, "loading/outdated_files", version=READER_VERSION)]


def about_outdated(con: Connection) -> str | None:
    """Which files to give again, if any."""
    if not (paths := outdated_files(con)):
        return None
    return (
        f"An earlier release loaded {first_few(paths, _MOST_NAMED)}, and kept only a part of each "
        "record. Give such files to `fieldshift load` again to gain their abstracts, authors and "
        "countries, and any keywords and references that are missing."
    )
