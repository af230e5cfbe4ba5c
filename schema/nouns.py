"""What a network's nodes and weights are called in sentences. Names of columns never change."""

import re

from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import Nouns

__all__ = ["Nouns", "plural", "store_nouns", "stored_nouns"]


def plural(noun: str) -> str:
    if re.search("[^aeiou]y$", noun):
        return f"{noun[:-1]}ies"
    return noun + ("es" if re.search("(s|x|z|ch|sh)$", noun) else "s")


def stored_nouns(con: Connection) -> Nouns:
    return Nouns(*queries.rows(con, "store/nouns")[0])


def store_nouns(con: Connection, nouns: Nouns) -> bool:
    """Returns whether they are new. If not, it also runs on a read-only connection."""
    is_new = nouns != stored_nouns(con)
    if is_new:
        queries.rows(con, "store/set_nouns", **nouns._asdict())
    return is_new
