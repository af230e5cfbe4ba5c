"""Runs the steps that differ between networks.

`queries/nodes/NETWORK/mentions.sql` says which names each article has, and is all that a network
needs. It takes each other step from `queries/nodes/any/`, unless its folder has that file too.
"""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib.resources import files

from fieldshift.etl.nodes import keywords, works
from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import COCITATION, KEYWORDS, network_of

_FOLDER = files("fieldshift.schema") / "queries" / "nodes"


def read_spellings(con: Connection, typed: list[str] | None = None) -> None:
    """Makes `readings` of the records' `unread` spellings, or of those that a user typed."""
    if typed is not None:
        queries.rows(con, "nodes/find/ask", names=typed)
    if network_of(con) == KEYWORDS:
        keywords.read_keywords(con, are_typed=typed is not None)
    elif network_of(con) == COCITATION:
        works.read_works(con, typed)
    else:
        run_step(con, "read")


def run_step(con: Connection, step: str) -> None:
    network = network_of(con).name
    folder = network if (_FOLDER / network / f"{step}.sql").is_file() else "any"
    queries.rows(con, f"nodes/{folder}/{step}")


@cache
def rules_digest(network: str) -> str:
    """Changes with the code, so that nodes made by other rules are made again."""
    folders = _FOLDER / "renew", _FOLDER / "any", _FOLDER / network
    texts = [file.read_bytes() for each in folders for file in each.iterdir()]
    if network == COCITATION.name:
        texts.append(queries.text("references/read").encode())
    if network == KEYWORDS.name:
        own = files("fieldshift.etl.nodes")
        texts += [(own / name).read_bytes() for name in ("keywords.py", "words.py")]
    return hashlib.sha256(b"".join(sorted(texts))).hexdigest()


@contextmanager
def workspace(con: Connection) -> Iterator[None]:
    """Drops the steps' temporary tables afterwards, which are large and would hide other names."""
    before = set(queries.rows(con, "nodes/temporaries"))
    run_step(con, "known")
    run_step(con, "compare")
    yield
    for kind, name in set(queries.rows(con, "nodes/temporaries")) - before:
        con.execute(f"DROP {kind} temp.{name}")
