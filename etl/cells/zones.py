"""Reads moments by the clock of the zone that their file names, never by the machine's."""

import base64

from fieldshift.schema import Connection


def zones_of(con: Connection, path: str) -> dict[str, str]:
    """By column. Parquet holds UTC, and the schema that Arrow adds to it names the zone."""
    from nanoarrow import ArrayStream  # slow to import

    schemas = con.execute(
        "SELECT value FROM parquet_kv_metadata(?) WHERE key = 'ARROW:schema'", [path]
    ).fetchall()
    streams = (ArrayStream.from_readable(base64.b64decode(schema)) for (schema,) in schemas)
    fields = (field for stream in streams for field in stream.schema.fields)
    return {field.name: field.timezone for field in fields if field.timezone}


def on_the_clock(column: str, zone: str) -> str:
    """SQL for a column of moments as the zone's clock shows them."""
    if zone[0] in "+-":
        minutes = int(zone[0] + "1") * (60 * int(zone[1:3]) + int(zone[4:6]))
        return f"(timezone('UTC', {column}) + to_minutes({minutes}))"
    return "timezone('{}', {})".format(zone.replace("'", "''"), column)
