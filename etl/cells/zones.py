"""Reads moments by the clock of the zone that their file names, never by the machine's."""

import base64
import re

from fieldshift.schema import Connection

# Arrow's schema stores a text after its length and before a NUL.
_ZONE = re.compile(rb"\0\0\0([A-Za-z][\w/+-]+|[+-][0-9]{2}:[0-9]{2})(?=\0)")


def zone_of(con: Connection, path: str) -> str | None:
    """Parquet holds UTC. The zone is known if the schema that Arrow adds names just one."""
    schemas = con.execute(
        "SELECT value FROM parquet_kv_metadata(?) WHERE key = 'ARROW:schema'", [path]
    ).fetchall()
    texts = {text.decode() for (one,) in schemas for text in _ZONE.findall(base64.b64decode(one))}
    known = {name for (name,) in con.execute("SELECT name FROM pg_timezone_names()").fetchall()}
    # A column's name is stored in the same way.
    columns = con.execute("SELECT name FROM parquet_schema(?)", [path]).fetchall()
    zones = {text for text in texts if text in known or text[0] in "+-"} - {n for (n,) in columns}
    return zones.pop() if len(zones) == 1 else None


def on_the_clock(column: str, zone: str) -> str:
    """SQL for a column of moments as the zone's clock shows them."""
    if zone[0] in "+-":
        minutes = int(zone[0] + "1") * (60 * int(zone[1:3]) + int(zone[4:6]))
        return f"(timezone('UTC', {column}) + to_minutes({minutes}))"
    return "timezone('{}', {})".format(zone.replace("'", "''"), column)
