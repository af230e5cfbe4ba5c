"""Series whose truth is known, made from articles in memory. The benchmarks use real ones."""

from dataclasses import replace

import numpy as np
from scipy import optimize, sparse

from fieldshift.analysis.trends.corpus import UNKNOWN, Corpus, indicator, scaled


def made_up(rng, articles=2400, basis="keywords", sizes=(1, 2, 2, 3), length=6, per_author=1):
    """Five topics of 12 nodes. An author keeps to a topic, and a journal leans to one."""
    author = np.arange(articles) // per_author
    topic = rng.choice(5, articles, p=[0.3, 0.25, 0.2, 0.15, 0.1])[author]
    own = np.repeat(np.arange(5), 12) == topic[:, None]
    nodes = rng.random((articles, 60)) < length * np.where(own, 0.75 / 12, 0.25 / 48)
    journal = np.where(rng.random(articles) < 0.5, topic, rng.integers(5, 20, articles))
    period = np.repeat(np.arange(len(sizes)), np.array(sizes) * articles // sum(sizes))
    corpus = Corpus(
        basis,
        np.resize(period, articles),
        author,
        journal,
        rng.integers(0, 3, articles),
        sparse.csr_array(nodes.astype(float)),
        np.repeat(np.arange(5), 12),
    )
    uses_name = indicator(np.where(rng.random(articles) < 0.7, topic, UNKNOWN), 5) / 3
    words = sparse.hstack([uses_name, np.ones((articles, 1))], format="csr")
    return replace(corpus, name_words=sparse.csr_array(words))


def with_name_words(works, keywords):
    """Each topic is named by the two keywords that mark its articles best. `keywords` has a row for
    each article.
    """
    members, lengths = indicator(works.main_topic, works.topics), keywords.sum(axis=1)
    counts = (members.T @ keywords).toarray()
    in_topic = counts / np.maximum(members.T @ (lengths > 0), 1)[:, None]
    overall = keywords.sum(axis=0) / (lengths > 0).sum()
    scores = counts * np.log((in_topic + 1e-12) / (overall + 1e-12))

    def in_leading(count):
        lists = np.zeros((counts.shape[1], works.topics + 1))
        lists[np.argsort(-scores)[:, :count].T, np.arange(works.topics)] = 1
        lists[:, -1] = 1
        return scaled(keywords, lengths) @ sparse.csr_array(lists)

    return replace(works, name_words=in_leading(2), topic_words=in_leading(12))


def deal(corpus, rng):
    """Each article's period when whole first authors are dealt at random, at the same sizes."""
    order = np.argsort(rng.random(corpus.author.max() + 1))
    before = np.cumsum(np.bincount(corpus.author, minlength=len(order))[order])
    period = np.empty(len(order), np.intp)
    period[order] = np.searchsorted(np.cumsum(np.bincount(corpus.period)), before)
    return period[corpus.author]


def dealt(corpus, rng):
    return replace(corpus, period=deal(corpus, rng))


def growing(corpus, topic, growth, rng, in_one_step=False):
    """Deals the authors so that the topic's share grows so much: steadily, or at half time."""
    shares = scaled(corpus.topic_counts, corpus.lengths)[:, [topic]].toarray()[:, 0]
    _, author = np.unique(corpus.author, return_inverse=True)
    sums, counted = np.bincount(author, shares), np.bincount(author, corpus.lengths > 0)
    articles, sizes = np.bincount(author), np.bincount(corpus.period)
    course = np.linspace(0, 1, len(sizes))
    leaning = np.outer(sums / np.maximum(counted, 1), course >= 0.5 if in_one_step else course)

    def chances(tilt):
        odds = np.exp(tilt * leaning)
        for _ in range(8):
            odds *= sizes / (articles @ odds)
            odds /= odds.sum(axis=1, keepdims=True)
        return odds

    def missed(tilt):
        odds = chances(tilt)
        expected = (sums @ odds) / (counted @ odds)
        return expected[-1] / expected[0] - growth

    limits = chances(optimize.brentq(missed, -20, 20, xtol=1e-3)).cumsum(axis=1)[:, :-1]
    return replace(corpus, period=(rng.random((len(limits), 1)) > limits).sum(axis=1)[author])


def lateness(corpus):
    """0 in the first period and 1 in the last."""
    return corpus.period / corpus.period.max()


def thinned(corpus, kept, rng):
    """Keeps each node of each article with the chance `kept(articles, nodes)`."""
    uses = corpus.nodes.tocoo()
    stays = rng.random(uses.nnz) < kept(uses.row, uses.col)
    nodes = sparse.csr_array((uses.data[stays], (uses.row[stays], uses.col[stays])), uses.shape)
    return replace(corpus, nodes=nodes)


def without_articles(corpus, gone, rng):
    return thinned(corpus, lambda articles, _: ~gone[articles], rng)


def longer_lists(corpus, rng):
    """The first period's lists are under half as long as the last's."""
    return thinned(corpus, lambda articles, _: 0.4 + 0.6 * lateness(corpus)[articles], rng)


def early_gaps(corpus, rng):
    """89% of the first period's records have no nodes, and 12% of the last's."""
    gone = rng.random(len(corpus.period)) < 0.89 - 0.77 * lateness(corpus)
    return without_articles(corpus, gone, rng)


def missing_journals(corpus, rng):
    """The three largest journals are missing from the earlier half."""
    largest = np.argsort(-np.bincount(corpus.journal[corpus.journal != UNKNOWN]))[:3]
    gone = np.isin(corpus.journal, largest) & (lateness(corpus) < 0.5)
    return without_articles(corpus, gone, rng)


def nearest_topic(corpus, share=0.1):
    shares = scaled(corpus.topic_counts, corpus.lengths).sum(axis=0) / (corpus.lengths > 0).sum()
    return int(np.abs(shares - share).argmin())


def one_topic_doubles(corpus, rng):
    """Half of its articles are missing at first. No other article changes."""
    its_own = corpus.main_topic == nearest_topic(corpus, 0.2)
    gone = its_own & (rng.random(len(its_own)) < 0.5 * (1 - lateness(corpus)))
    return without_articles(corpus, gone, rng)


def ageing_works(corpus, rng):
    """In the end one topic's works are cited a quarter as often, though no word changes."""
    is_old = corpus.topic_of == nearest_topic(corpus, 0.2)
    return thinned(
        corpus, lambda articles, nodes: 1 - 0.75 * is_old[nodes] * lateness(corpus)[articles], rng
    )


def index_terms(corpus, rng):
    """In the last period the largest publisher adds each of ten keywords to 15% of its articles.

    Nobody adds to titles, so phrases from titles here stand for lists of keywords.
    """
    largest = np.bincount(corpus.publisher[corpus.publisher != UNKNOWN]).argmax()
    its_own = (corpus.publisher == largest) & (lateness(corpus) == 1) & (corpus.lengths > 0)
    terms = rng.choice(np.argsort(-corpus.nodes.sum(axis=0))[10:300], 10, replace=False)
    rows, columns = np.nonzero(its_own[:, None] & (rng.random((len(its_own), 10)) < 0.15))
    added = sparse.csr_array((np.ones(len(rows)), (rows, terms[columns])), corpus.nodes.shape)
    return replace(corpus, basis="keywords", nodes=(corpus.nodes + added).sign())
