"""Finds the nodes that a user names."""

from collections.abc import Iterable
from typing import NamedTuple

from fieldshift.etl.journals.names import clean
from fieldshift.etl.nodes.steps import read_spellings, run_step, workspace
from fieldshift.schema import Connection, queries

# As many nodes as topics are drawn from. A join among rarer ones would change no result.
_LEADERS = 2000


class Spelling(NamedTuple):
    """A spelling's number, and that of the commonest one that the rules join it to."""

    position: int
    head: int
    rank: int  # how well it fits the name, from 1 for the same text


def find_node(con: Connection, name: str) -> int | None:
    """The node that is shown by this name, or has this spelling or DOI."""
    return find_nodes(con, [name]).get(name)


def find_nodes(con: Connection, names: Iterable[str]) -> dict[str, int]:
    """The node of each name that has one. Many names cost no more than one."""
    names = list(names)
    found = dict(queries.rows(con, "nodes/find/named", names=names))
    if rest := [name for name in names if name not in found]:
        with workspace(con):
            queries.rows(con, "nodes/renew/group_as_before")
            spellings = find_spellings(con, rest)
        positions = [spelling.position for spelling in spellings.values()]
        nodes = dict(queries.rows(con, "nodes/find/nodes_at", positions=positions))
        found |= {name: nodes[at] for name, (at, *_) in spellings.items() if at in nodes}
    return found


def find_spellings(con: Connection, names: list[str]) -> dict[str, Spelling]:
    """The row of `grouped` that each name means, if any."""
    if not names:
        return {}
    read_spellings(con, [clean(name) for name in names])
    found = {
        text: Spelling(*place) for text, *place in queries.rows(con, "nodes/find/spellings_meant")
    }
    return {name: found[clean(name)] for name in names if clean(name) in found}


def unknown_names(con: Connection, names: list[str]) -> list[str]:
    """Those that fit nothing in the records. A name that the thesaurus drops is still known."""
    with workspace(con):
        queries.rows(con, "nodes/renew/group_as_before")
        known = find_spellings(con, names)
    return [name for name in names if name not in known]


def likely_joins(con: Connection) -> list[tuple[str, str, str, int]]:
    """A label, the commoner one that it may mean, why, and the first one's number of articles."""
    with workspace(con):
        queries.rows(con, "nodes/find/weigh", leaders=_LEADERS)
        run_step(con, "suggest")
        return queries.rows(con, "nodes/find/suggestions")
