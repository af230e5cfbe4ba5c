"""Makes the current network's nodes from the stored records, and redoes only the stale steps."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import duckdb
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from fieldshift.etl.nodes import keywords, works
from fieldshift.etl.nodes.finding import Spelling, find_spellings
from fieldshift.etl.nodes.steps import read_spellings, rules_digest, run_step, workspace
from fieldshift.etl.nodes.thesaurus import Thesaurus
from fieldshift.schema import Connection, FieldshiftError, make_room, queries
from fieldshift.schema.derived import digest_of, store_digest, stored_digests
from fieldshift.schema.networks import COCITATION, KEYWORDS, network_of

# Spellings are numbered from 1. The thesaurus drops one by joining it to this.
_DROPPED = 0
# The ranks of `spellings_meant.sql` at which a name fits, and not a spelling.
_BY_NAME = (2, 3, 4)
# A reference, with its parts, takes as much memory as this many rows of numbers.
_ROWS_PER_MENTION = 12


def nodes_are_current(con: Connection, thesaurus: Thesaurus) -> bool:
    """Whether the nodes were made from the files now loaded, and with this thesaurus."""
    return stored_digests(con).get("nodes") == _digests(con, thesaurus)["nodes"]


def renew_nodes(con: Connection, thesaurus: Thesaurus) -> None:
    """Fills the network's nodes, their uses and details. Call it outside a transaction."""
    stored, wanted = stored_digests(con), _digests(con, thesaurus)
    stale = {step for step, digest in wanted.items() if stored.get(step) != digest}
    if not stale:
        return
    network = network_of(con)
    # How a keyword is read depends on the others.
    read_again = ("joins" if network == KEYWORDS else "spellings") in stale
    con.begin()
    with workspace(con):
        if network == COCITATION:
            works.finish_migration(con)
        run_step(con, "mentions")
        run_step(con, "spellings")
        queries.rows(con, "nodes/renew/unread", read_again=read_again)
        if "joins" in stale:
            _join_spellings(con)
        else:
            queries.rows(con, "nodes/renew/group_as_before")
        _place(con, thesaurus)
        queries.rows(con, "nodes/renew/name")
        run_step(con, "details")
        if network == KEYWORDS:
            keywords.search_titles(con)
        run_step(con, "uses")
        queries.rows(con, "nodes/renew/store")
    for step in stale:
        store_digest(con, step, wanted[step])
    con.commit()


@contextmanager
def room_for_nodes(con: Connection) -> Iterator[None]:
    [(mentions,)] = queries.rows(con, "nodes/renew/size")
    make_room(con, _ROWS_PER_MENTION * mentions)
    yield
    make_room(con, 0)


def why_no_nodes(con: Connection) -> str | None:
    """Why the loaded files cannot give this network, or None if they can."""
    with workspace(con):
        run_step(con, "mentions")
        [(has_records, has_outdated, has_mentions)] = queries.rows(
            con, "nodes/holdings", cites=network_of(con) == COCITATION
        )
    if has_mentions:
        return None
    nodes = network_of(con).nouns.nodes
    if not has_records:
        return f"The loaded files have no records of articles, so they name no {nodes}."
    if has_outdated:
        return f"The files were loaded before their {nodes} were kept. Load them again."
    return f"The loaded records list no {nodes}. Export them again with all their fields."


def _digests(con: Connection, thesaurus: Thesaurus) -> dict[str, str]:
    """What each step depends on. Another DuckDB may hash the spellings otherwise."""
    rules = rules_digest(network_of(con).name), duckdb.__version__
    sources = queries.rows(con, "nodes/renew/sources_digest")
    lines = sorted(thesaurus.replacements.items())
    causes = {"spellings": rules, "joins": (rules, sources), "nodes": (rules, sources, lines)}
    return {step: digest_of(each) for step, each in causes.items()}


def _join_spellings(con: Connection) -> None:
    with workspace(con):
        read_spellings(con)
        queries.rows(con, "nodes/renew/store_readings")
    queries.rows(con, "nodes/renew/variants")
    with workspace(con):
        run_step(con, "join")
    pairs = queries.columns(con, "nodes/renew/joins")
    positions, heads = _least_connected(pairs["one"], pairs["other"])
    con.register("heads", {"position": positions, "head": heads})
    queries.rows(con, "nodes/renew/group")
    con.unregister("heads")


def _place(con: Connection, thesaurus: Thesaurus) -> None:
    """Applies the thesaurus. A replacement that no record has is a new name for its labels."""
    lines = thesaurus.replacements
    found = find_spellings(con, [name for name in {*lines, *lines.values()} if name])
    meant = {name: one.position for name, one in found.items() if one.rank in _BY_NAME}
    queries.rows(con, "nodes/renew/keep_meanings", names=[*meant], positions=[*meant.values()])
    found = _parted(con, lines, found)
    labels_of: defaultdict[str, list[int]] = defaultdict(list)
    for label, replacement in sorted(lines.items()):
        if label in found:
            labels_of[replacement].append(found[label].head)
    pairs = []
    for replacement, labels in labels_of.items():
        known = found.get(replacement)
        target = known.head if known else labels[0] if replacement else _DROPPED
        pairs += [(label, target) for label in labels]
    heads, targets = _least_connected(*np.array(pairs, dtype=np.int64).reshape(-1, 2).T)
    target_of = dict(zip(heads.tolist(), targets.tolist(), strict=True))
    names = {target_of[labels[0]]: name for name, labels in sorted(labels_of.items()) if name}
    queries.rows(
        con,
        "nodes/renew/place",
        heads=list(target_of),
        targets=list(target_of.values()),
        renamed=list(names),
        namers=[found[name].position if name in found else None for name in names.values()],
        names=list(names.values()),
    )


def _parted(
    con: Connection, lines: Mapping[str, str], found: dict[str, Spelling]
) -> dict[str, Spelling]:
    """Labels that the rules join, but the thesaurus sends different ways, get their own heads."""
    labels = {label: found[label] for label in lines if label in found}
    best = {one.position: one.rank for one in sorted(labels.values(), key=lambda one: -one.rank)}
    ways: defaultdict[int, dict[int, object]] = defaultdict(dict)
    for label, one in labels.items():
        if one.rank > best[one.position] and label not in lines.values():
            del found[label]  # Another line names that spelling exactly.
            continue
        target = found.get(lines[label])
        is_own = target and target.position in best
        way = (
            lines[label].casefold()
            if target is None
            else target.position
            if is_own
            else target.head
        )
        if ways[one.head].setdefault(one.position, way) != way:
            raise FieldshiftError(
                f"The thesaurus replaces {label!r} in two ways, under two spellings. Keep one."
            )
    positions = [at for way in ways.values() if len(set(way.values())) > 1 for at in way]
    parts = dict(queries.rows(con, "nodes/renew/part", positions=positions))
    return {
        name: one._replace(head=parts.get(one.position, one.head)) for name, one in found.items()
    }


def _least_connected(
    one: NDArray[np.int64], other: NDArray[np.int64]
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Each number in the pairs, and the least that a chain of pairs leads it to."""
    numbers, ends = np.unique(np.concatenate([one, other]), return_inverse=True)
    links = np.ones(len(one), dtype=bool), (ends[: len(one)], ends[len(one) :])
    _, groups = connected_components(coo_array(links, (len(numbers),) * 2), directed=False)
    return numbers, numbers[np.unique(groups, return_index=True)[1]][groups]
