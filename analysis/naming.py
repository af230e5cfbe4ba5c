"""Names groups of articles, such as modules, by the keywords that set them apart."""

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from fieldshift.analysis.relations import Columns, registered
from fieldshift.schema import Connection, queries
from fieldshift.schema.derived import digest_of, keywords_digest, store_digest, stored_digests
from fieldshift.schema.networks import KEYWORDS, network_of, stored_networks

_STEP = "words"
_WORDS_KEPT = 12
_WORDS_IN_A_NAME = 2
# A word in more of a period's records names the field, and none of its parts.
_MOST_RECORDS = 0.2


class Word(NamedTuple):
    """`node` is the keyword's id in the keyword network."""

    period: int
    group: int
    position: int
    word: str
    articles: int
    in_name: bool
    node: int


def name_groups(con: Connection, members: Columns, own_words: Columns | None = None) -> list[Word]:
    """Each group's words, the most telling first. None without keywords.

    `members` has `period`, `group`, `year` and `article`, with group 0 for an article of the
    period that is in none. Groups of keywords give these as `own_words` (`period`, `group`,
    `node`), and are named by no others.
    """
    if KEYWORDS not in stored_networks(con) or not len(members["article"]):
        return []
    nothing = dict.fromkeys(("period", "group", "node"), np.zeros(1, np.int32))
    with registered(con, grouped_articles=members, own_words=own_words or nothing):
        rows = queries.rows(
            con, "naming/rank_words", most=_WORDS_KEPT, share=_MOST_RECORDS, own=bool(own_words)
        )
    return [word for _, ranked in groupby(rows, itemgetter(0)) for word in _choose(list(ranked))]


def _choose(ranked: list[tuple[int, int, int, str, int, int, str, bool]]) -> Iterator[Word]:
    """One period's words come by falling score, so each names the group that it suits best."""
    names: dict[int, list[set[str]]] = {}
    taken = set()
    for period, group, position, word, articles, node, key, may_name in ranked:
        stems = key.partition("|")[0]  # An acronym may follow the bar.
        name, parts = names.setdefault(group, []), set(stems.split())
        repeats = any(parts <= other or other <= parts for other in name)
        in_name = may_name and node not in taken and not repeats and len(name) < _WORDS_IN_A_NAME
        if in_name:
            name.append(parts)
            taken.add(node)
        yield Word(period, group, position, word, articles, in_name, node)


def names_are_current(con: Connection) -> bool:
    return stored_digests(con).get(_STEP) == _inputs(con)


def name_modules(con: Connection) -> bool:
    """Stores each module's articles and words. Returns whether that was needed."""
    inputs = _inputs(con)
    if stored_digests(con).get(_STEP) == inputs:
        return False
    queries.rows(con, "naming/store_articles")
    members = queries.columns(con, "naming/members")
    own = queries.columns(con, "naming/own_words") if network_of(con) == KEYWORDS else None
    words = name_groups(con, members, own)
    columns = {name: [getattr(word, name) for word in words] for name in Word._fields}
    queries.rows(con, "naming/store_words", **columns)
    if inputs:
        store_digest(con, _STEP, inputs)
    return True


def _inputs(con: Connection) -> str | None:
    """None where there never were articles to name anything by."""
    [(has_articles, *partitions)] = queries.rows(con, "naming/digest")
    if not has_articles and _STEP not in stored_digests(con):
        return None
    return digest_of(partitions, keywords_digest(con))
