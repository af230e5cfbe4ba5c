"""Names the topics as the diagram names its modules, so that a reader meets one set of names."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csr_array

from fieldshift.analysis.naming import Word, name_groups
from fieldshift.analysis.relations import Columns, registered
from fieldshift.analysis.trends.corpus import Corpus
from fieldshift.analysis.trends.pool import Pool
from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import KEYWORDS, in_network, network_of, stored_networks


@dataclass(frozen=True)
class Name:
    parts: list[str]
    lineage: int | None = None
    words: tuple[str, ...] = ()  # the parts that are keywords


def topic_words(con: Connection, pool: Pool, corpus: Corpus, members: Columns) -> list[Word]:
    """Topics count from 1 here, as in the store."""
    articles: Columns = {
        "period": np.zeros(len(corpus.period), np.int32),
        "group": corpus.main_topic + 1,
        "year": pool.articles["citing_year"],
        "article": pool.articles["article"],
    }
    own = {"period": 0 * members["topic"], "group": members["topic"], "node": members["journal_id"]}
    return name_groups(con, articles, own if network_of(con) == KEYWORDS else None)


def name_topics(con: Connection, members: Columns, words: list[Word]) -> list[Name]:
    """By a module of its lineage, or else by its own words, or else by its commonest nodes.

    A module is of one period and has few of the topic's nodes, so its name may be about something
    else. It passes only if each part is one of the topic's own words, or else of its nodes.
    """
    is_topical = network_of(con).is_topical
    with registered(con, topic_members=members):
        names = {topic: Name(nodes) for topic, nodes in queries.rows(con, "trends/leading_nodes")}
        modules = queries.rows(con, "trends/lineages")
    own: dict[int, list[str]] = {}
    for word in words if is_topical else []:
        if word.in_name:
            own.setdefault(word.group, []).append(word.word)
    names |= {topic: Name(parts, None, tuple(parts)) for topic, parts in own.items()}
    telling = {(word.group, word.word) for word in words}
    topic_of = dict(zip(members["journal_id"].tolist(), members["topic"].tolist(), strict=True))
    taken = set()
    for topic, lineage, marks, leaders, leader_ids in modules:
        if topic in own:
            name = Name(marks, lineage, tuple(marks))
            fits = marks and all((topic, word) in telling for word in marks)
        else:
            name = Name(leaders, lineage)
            fits = all(topic_of.get(node) == topic for node in leader_ids)
        if fits and lineage not in taken:
            names[topic] = name
            taken.add(lineage)
    return [names[topic] for topic in sorted(names)]


def with_words(
    con: Connection, pool: Pool, corpus: Corpus, names: list[Name], words: list[Word]
) -> Corpus:
    """Adds the articles' shares in each topic's name, and in all its telling words."""
    named = [set(name.words) for name in names]
    telling = [set(own) for own in named]
    for word in words:
        telling[word.group - 1].add(word.word)
    shares, count = _word_shares(con, pool, named + telling), len(names)
    return replace(corpus, name_words=shares[:, np.r_[:count, -1]], topic_words=shares[:, count:])


def _word_shares(con: Connection, pool: Pool, lists: list[set[str]]) -> "csr_array[np.float64]":
    """Articles x lists, and last all words. They come from one source, as for keywords' trends."""
    shape = len(pool.period), len(lists) + 1
    if KEYWORDS not in stored_networks(con):
        return csr_array(shape)
    pairs = [(number, word) for number, own in enumerate(lists, 1) for word in own]
    articles = {**pool.articles, "place": np.arange(shape[0])}
    with in_network(con, KEYWORDS), registered(con, worded_articles=articles):
        [(from_titles,)] = queries.rows(con, "trends/word_source")
        queries.rows(con, "trends/listed_nodes", from_titles=from_titles, excluded=[])
        found = queries.columns(
            con, "trends/word_shares", lists=[n for n, _ in pairs], words=[w for _, w in pairs]
        )
    columns = (found["list"] - 1) % shape[1]
    return csr_array((found["share"], (found["place"], columns)), shape=shape)
