"""Notes what a stored result was computed from, so that it is redone only when that changes."""

import hashlib

from fieldshift.schema import Connection, queries


def digest_of(*inputs: object) -> str:
    return hashlib.sha256(ascii(inputs).encode()).hexdigest()


def stored_digests(con: Connection) -> dict[str, str]:
    """By step, for the current network."""
    return dict(queries.rows(con, "store/digests"))


def store_digest(con: Connection, step: str, digest: str) -> None:
    queries.rows(con, "store/set_digest", step=step, digest=digest)
