"""Takes each distinct reference apart once. Its parts give both its journal and its work."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from fieldshift.etl.journals.names import clean
from fieldshift.etl.load.staging import staged, without_collection
from fieldshift.etl.readers.records.non_journals import (
    MAY_BE_NO_JOURNAL,
    PLACEHOLDER,
    why_no_journal,
)
from fieldshift.schema import Connection, queries

# Not yet published, a supplement, or the month and day of an issue.
_NO_PART_OF_THE_NAME = re.compile(
    r"^(?i:IN PRESS) +| (?:(?i:IN PRE?S?S?|SUPPL)|S[0-9][0-9]?"
    r"|(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01]))$"
)
# Loose, and for DuckDB, which then hands over few of the names.
_MAY_NEED_ANOTHER_NAME = r"(?i)in pre?|suppl$|[0-9]$|[^ -~]|  |^ | $"
_LATIN = re.compile(r"[\x20-\u024f\u2010-\u2027]+")


class Reference(NamedTuple):
    """One that its reader took apart. `references/parse.sql` does so for Web of Science's."""

    text: str
    lead: str = ""  # the first author or, from Scopus, all that comes before the source
    year: int | None = None
    source: str = ""
    volume: str = ""
    page: str = ""
    context: str = ""  # the text that ends in `source`, if that may begin earlier
    like_book: bool = False
    doi: str = ""
    by_doi: bool = False  # it came in fields, so its DOI and its author can be trusted


@contextmanager
def parsing(con: Connection, given: Collection[Reference]) -> Iterator[None]:
    """Makes the view `parsed` of the texts in `unparsed`."""
    with staged(con, "given_parts", Reference._fields, list(given)):
        queries.rows(con, "references/parse")
        yield


def begin_references(con: Connection) -> None:
    queries.rows(con, "references/follow_hash")
    queries.rows(con, "references/begin")


def gather_references(con: Connection, given: Collection[Reference]) -> None:
    """Those in the relation `reference_lists`."""
    queries.rows(con, "references/list")
    with parsing(con, given):
        queries.rows(con, "references/gather")


def store_works(con: Connection) -> None:
    """Stores what the gathered references say of their works."""
    for step in ("unread", "read", "store"):
        queries.rows(con, f"references/{step}")


@without_collection()
def name_journals(con: Connection, first_new_id: int) -> None:
    """Gives the gathered references their journals, looking once at each name."""
    pattern = f"{_MAY_NEED_ANOTHER_NAME}|{MAY_BE_NO_JOURNAL}"
    sources = queries.columns(con, "references/sources", unusual=pattern)["source"]
    names = map(_journal_name, sources)
    unusual = [
        (source, name, why_no_journal(name) if name else "")
        for source, name in zip(sources, names, strict=True)
    ]
    with staged(con, "source_names", ["source", "name", "doubt"], unusual):
        queries.rows(
            con, "references/name_journals", first_new_id=first_new_id, placeholder=PLACEHOLDER
        )


def _journal_name(source: str) -> str:
    if source[0] + source[-1] == "[]" and not _LATIN.fullmatch(source):
        # A title in two scripts is cited elsewhere by its Latin one alone.
        source = ", ".join(filter(_LATIN.fullmatch, source[1:-1].split(", "))) or source
    return clean(_NO_PART_OF_THE_NAME.sub("", source))
