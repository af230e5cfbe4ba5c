"""Reads the references that no load has read."""

import re

from fieldshift.etl.load.references import begin_references, gather_references, parsing, store_works
from fieldshift.etl.readers.records.scopus_references import parse_reference
from fieldshift.schema import Connection, queries

# Scopus writes a year in brackets, and Web of Science between commas.
_LIKE_SCOPUS = re.compile(r"(?!(?:[^,]*, ){0,2}\d{4}, )(?:.*[ ,])?\([12]\d{3}\)")


def read_works(con: Connection, typed: list[str] | None) -> None:
    """Makes `readings` of what a user typed, or else of the works that are cited by an id."""
    if typed is not None:
        con.execute("CREATE OR REPLACE TEMP VIEW unparsed AS FROM typed")
        with parsing(con, [parse_reference(text) for text in {*typed} if _LIKE_SCOPUS.match(text)]):
            queries.rows(con, "nodes/cocitation/ask")
    queries.rows(con, "references/read")


def finish_migration(con: Connection) -> None:
    """Store format 3 kept references as texts, and SQL alone cannot take Scopus's apart."""
    begin_references(con)
    if con.execute("FROM internal.reference_texts LIMIT 1").fetchall():
        texts = queries.rows(con, "references/of_format_3")
        gather_references(con, [parse_reference(text) for (text,) in texts])
        store_works(con)
        con.execute("DELETE FROM internal.reference_texts")
