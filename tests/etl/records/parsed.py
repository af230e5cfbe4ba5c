"""What the SQL makes of one reference as Web of Science writes it."""

import duckdb

from fieldshift.etl.load.references import _journal_name, parsing


def journal_and_year(text):
    with duckdb.connect() as con:
        con.execute("CREATE TEMP TABLE unparsed AS SELECT 0 AS spelling, ? AS text", [text])
        with parsing(con, []):
            [(source, year)] = con.execute("SELECT source, year FROM parsed").fetchall()
    return _journal_name(source) if source else None, year
