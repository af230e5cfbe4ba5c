"""Notes what a stored result was computed from, so that it is redone only when that changes."""

import hashlib

from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import KEYWORDS, in_network, stored_networks

# The step that gives a topic network's years their revisions, from its nodes.
REVISIONS = "years"


def digest_of(*inputs: object) -> str:
    return hashlib.sha256(ascii(inputs).encode()).hexdigest()


def stored_digests(con: Connection) -> dict[str, str]:
    """By step, for the current network."""
    return dict(queries.rows(con, "store/digests"))


def keywords_digest(con: Connection) -> str | None:
    """Changes with the keywords, by which every network names what it finds."""
    if KEYWORDS not in stored_networks(con):
        return None
    with in_network(con, KEYWORDS):
        return stored_digests(con).get(REVISIONS)


def store_digest(con: Connection, step: str, digest: str) -> None:
    queries.rows(con, "store/set_digest", step=step, digest=digest)
