"""Runs the steps that differ between networks.

`queries/nodes/NETWORK/mentions.sql` says which names each article has, and is all that a network
needs. It takes each other step from `queries/nodes/any/`, unless its folder has that file too.
"""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib.resources import files

from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import network_of

_FOLDER = files("fieldshift.schema") / "queries" / "nodes"


def run_step(con: Connection, step: str) -> None:
    network = network_of(con).name
    folder = network if (_FOLDER / network / f"{step}.sql").is_file() else "any"
    queries.rows(con, f"nodes/{folder}/{step}")


@cache
def rules_digest(network: str) -> str:
    """Changes with the SQL, so that nodes made by other rules are made again."""
    folders = _FOLDER / "renew", _FOLDER / "any", _FOLDER / network
    texts = [file.read_bytes() for each in folders for file in each.iterdir()]
    return hashlib.sha256(b"".join(sorted(texts))).hexdigest()


@contextmanager
def workspace(con: Connection) -> Iterator[None]:
    """Drops the steps' temporary tables afterwards, which are large and would hide other names."""
    before = set(queries.rows(con, "nodes/temporaries"))
    queries.rows(con, "nodes/renew/fingerprint")
    run_step(con, "compare")
    yield
    for kind, name in set(queries.rows(con, "nodes/temporaries")) - before:
        con.execute(f"DROP {kind} temp.{name}")
