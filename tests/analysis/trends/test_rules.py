"""Each term of the rule that confirms a trend, on both sides of its edge."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

from fieldshift.analysis.trends import findings
from fieldshift.analysis.trends.caveats import Moves, caveats_of, holding
from fieldshift.analysis.trends.corpus import UNKNOWN, Corpus, Span
from fieldshift.analysis.trends.families import Nodes, Ties, Topics, families_of
from fieldshift.analysis.trends.findings import Trend, find_trends, told
from fieldshift.analysis.trends.power import smallest_growths
from tests.analysis.trends import series

NODES = "aAbBcCxy"  # Each topic has two: a and A, b and B, c and C, x and y.


def corpus_of(*groups, basis="keywords"):
    """Each group is: period, articles, their nodes, and optionally journal, publisher and word."""
    rows = [
        (period, [node in nodes for node in NODES], *rest, *(0, UNKNOWN, "")[len(rest) :])
        for period, count, nodes, *rest in groups
        for _ in range(count)
    ]
    period, nodes, journal, publisher, word = map(np.array, zip(*rows, strict=True))
    words = np.c_[word[:, None] == np.array(list("abcx")), word != ""]
    return Corpus(
        basis,
        period,
        np.arange(len(rows)),
        journal,
        publisher,
        sparse.csr_array(nodes.astype(float)),
        np.arange(8) // 2,
        sparse.csr_array(words.astype(float)),
    )


def shares(*counts, of=1000, node="a", rest="b", more=()):
    """So many of each period's articles have the node, and the others another."""
    return [
        group
        for period, count in enumerate(counts)
        for group in ((period, count, node, *more), (period, of - count, rest, *more))
    ]


def about(corpus, family="topic", item=0):
    found = find_trends(corpus, 1, 239).trends
    return [trend for trend in found if (trend.family.name, trend.item) == (family, item)]


def caveat_of(corpus, sign=1):
    """Of the first topic's move, checked on its own."""
    return caveats_of([Moves(Topics(corpus), Span(0, 1), np.array([0]), np.array([sign]))])[0]


def summary(trends):
    return [(trend.kind, *trend.span, trend.confirmed) for trend in trends]


CORPUS = corpus_of(*shares(1, 1, 1, 1, 1, of=2))
FAMILIES = dict(zip(("topic", "tie", "node"), families_of(CORPUS), strict=True))


def move(family="topic", p=0.001, before=0.1, after=0.2, span=(0, 1)):
    return Trend(FAMILIES[family], 0, Span(*span), p, before, after)


@pytest.mark.parametrize(("family", "passing"), [("topic", 10), ("node", 5), ("tie", 5)])
def test_three_networks_share_five_per_cent(family, passing):
    assert move(family, passing / 1200).confirmed
    assert not move(family, (passing + 1) / 1200).significant
    assert not move(family, (passing + 1) / 1200).confirmed


@pytest.mark.parametrize(("family", "floor"), [("topic", 1.25), ("node", 1.5), ("tie", 1.25)])
def test_a_move_must_clear_its_floor_either_way(family, floor):
    for ratio, clears in ((floor, True), (floor - 0.001, False)):
        assert move(family, before=0.25, after=0.25 * ratio).confirmed == clears
        assert move(family, before=0.25 * ratio, after=0.25).confirmed == clears


def test_a_caveat_withholds_confirmation():
    assert not replace(move(), caveat="coverage").confirmed


def test_what_grows_tenfold_emerged_unless_it_is_a_tie():
    assert [move(before=share, after=0.5).kind for share in (0, 0.05, 0.051, 0.6)] == [
        *("emerged", "emerged", "grew", "declined")
    ]
    assert [move(family, before=0).kind for family in ("node", "tie")] == ["emerged", "grew"]


def test_a_large_sample_makes_a_small_move_significant_and_no_more():
    [trend] = about(corpus_of(*shares(2000, 2300, of=5000)))
    assert (trend.significant, trend.confirmed, trend.caveat) == (True, False, None)


@pytest.mark.parametrize(
    ("counts", "expected"),
    [
        ((100, 100, 100), [("declined", 0, 2, False)]),
        ((100, 122, 146, 172), [("grew", 0, 3, True)]),
        ((100, 200, 320, 320), [("grew", 0, 3, True)]),
        ((100, 300, 100), [("grew", 0, 1, True), ("declined", 1, 2, True)]),
        ((100, 200, 400, 200), [("grew", 0, 2, True), ("declined", 2, 3, True)]),
    ],
)
def test_neighbours_and_ends_are_compared_and_each_move_is_told_once(counts, expected):
    assert summary(about(corpus_of(*shares(*counts)))) == expected


def test_how_moves_are_joined(monkeypatch):
    monkeypatch.setattr(findings, "_caveats", lambda moves: {})

    def joined(*moves):
        return [(*t.span, t.p, t.share_from, t.share_to) for t in told(list(moves), CORPUS)]

    first, second = move(p=0.002), move(p=0.004, before=0.2, after=0.3, span=(1, 2))
    assert joined(first, second) == [(0, 2, 0.004, 0.1, 0.3)]
    assert len(joined(first, replace(second, span=Span(2, 3)))) == 2
    # The ends never replace a confirmed step with less, or hide a step the other way.
    assert joined(first, move(after=0.11, span=(0, 4))) == [(0, 1, 0.002, 0.1, 0.2)]
    assert joined(first, move(p=0.5, span=(0, 4))) == [(0, 1, 0.002, 0.1, 0.2)]
    assert len(joined(first, move(after=0.01, span=(0, 4)))) == 2


def test_articles_without_nodes_are_left_out():
    [trend] = about(corpus_of(*shares(200, 200), (0, 3000, "")))
    assert (trend.share_from, trend.share_to, trend.p) == (0.2, 0.2, 1)


def test_an_article_is_shared_among_its_nodes():
    corpus = corpus_of((0, 1, "aAb"), (0, 1, "a"), (0, 1, "c"), (1, 2, "abcx"))
    [trend] = about(corpus)
    assert (trend.share_from, trend.share_to) == pytest.approx(((2 / 3 + 1) / 3, 1 / 4))


def test_one_authors_articles_are_one_piece_of_evidence():
    corpus = corpus_of(*shares(20, 80))
    by_one = np.where(np.isin(corpus.author, range(1000, 1060)), 1000, corpus.author)
    assert about(corpus)[0].confirmed
    assert not about(replace(corpus, author=by_one))[0].significant


def test_a_handful_of_authors_could_show_no_growth():
    corpus = corpus_of(*shares(100, 500))
    found = find_trends(replace(corpus, author=corpus.author % 3), 1)
    assert not any(trend.significant for trend in found.trends)
    assert np.isnan(smallest_growths(found)[1])


def test_what_is_too_rare_is_not_tested():
    span = Span(0, 1)
    assert Topics(corpus_of(*shares(5, 15))).tested(span).tolist() == [0, 1]
    assert Topics(corpus_of(*shares(5, 14))).tested(span).tolist() == [1]
    assert Nodes(corpus_of(*shares(4, 6, 50))).tested(span).tolist() == [0, 2]
    assert Nodes(corpus_of(*shares(4, 5, 50))).tested(span).tolist() == [2]
    for counts, mains in (((20, 20), [0, 1]), ((19, 500), [1]), ((500, 19), [1])):
        ties = Ties(corpus_of(*shares(*counts)), np.arange(2))
        assert ties.mains[ties.tested(span)].tolist() == mains


def test_single_works_are_not_tested():
    assert about(corpus_of(*shares(100, 300)), "node")
    assert not about(corpus_of(*shares(100, 300), basis="works"), "node")


def test_a_tie_is_the_other_topics_share_in_the_articles_mainly_on_the_one():
    mixed = shares(50, 200, of=500, node="aAb", rest="aAc")
    [trend] = about(corpus_of(*mixed, (0, 100, "b"), (1, 900, "abB"), (1, 70, "ab")), "tie")
    assert (trend.kind, trend.confirmed) == ("grew", True)
    assert (trend.share_from, trend.share_to) == pytest.approx((50 / 500 / 3, 200 / 500 / 3))


def test_a_tie_does_not_grow_with_the_length_of_lists():
    short = shares(400, 100, of=500, node="a", rest="aAb")
    assert not about(corpus_of(*short, (0, 100, "b"), (1, 100, "b")), "tie")
    # Nor is it told to have grown where, length for length, it fell.
    long = [(0, 100, "aAb"), (1, 300, "aAb"), (1, 300, "aAc"), (0, 900, "a"), (1, 400, "a")]
    assert not about(corpus_of(*long, (0, 100, "b"), (1, 100, "b")), "tie")


# Against 100 of 1,000, 129 of 1,000 give a statistic of 2.04, and 128 give 1.97.
@pytest.mark.parametrize(("later", "caveat"), [(129, None), (128, "coverage"), (60, "coverage")])
def test_a_rise_must_hold_in_the_journals_of_both_periods(later, caveat):
    new_journal = (1, 500, "a", 1)
    assert caveat_of(corpus_of(*shares(100, later), new_journal, (0, 5, "", 1))) == caveat


@pytest.mark.parametrize(("later", "caveat"), [(151, None), (149, "coverage")])
def test_and_clear_its_floor_in_them(later, caveat):
    [trend] = about(corpus_of(*shares(100, later), (1, 500, "a", 1)), "node")
    assert (trend.significant, trend.caveat) == (True, caveat)


@pytest.mark.parametrize(("earlier", "caveat"), [(129, None), (128, "coverage")])
def test_so_must_a_fall(earlier, caveat):
    assert caveat_of(corpus_of(*shares(earlier, 100), (0, 500, "a", 1)), -1) == caveat


def test_where_few_of_many_moves_hold_they_must_hold_more_clearly():
    # One of ten must be in the top 0.5% of a normal variable, and two in the top 1%.
    assert holding(np.r_[2.58, np.zeros(9)]).sum() == 1
    assert holding(np.r_[2.57, np.zeros(9)]).sum() == 0
    assert holding(np.r_[2.33, 2.34, 2.1, np.zeros(7)]).sum() == 2
    assert holding(np.r_[np.full(9, 2.01), 2]).tolist() == [True] * 9 + [False]
    assert holding(np.r_[np.full(9, np.nan), 2.01, 0]).tolist() == [True] * 10 + [False]


def worded(counts, words, node="a", rest="b"):
    """The works' shares, with so many of each period's articles using the word of topic b or a."""
    corpus = corpus_of(*shares(*counts, node=node, rest=rest), basis="works")
    uses = np.concatenate([np.arange(1000) < count for count in words])
    return replace(
        corpus, name_words=sparse.csr_array(np.outer(uses, [1, 0, 0, 0, 0]) + np.eye(5)[4])
    )


@pytest.mark.parametrize(("earlier", "caveat"), [(129, None), (128, "ageing"), (40, "ageing")])
def test_the_words_of_a_topic_must_move_as_its_works_do(earlier, caveat):
    [trend] = about(worded((600, 100), (earlier, 100)))
    assert (trend.significant, trend.caveat) == (True, caveat)


@pytest.mark.parametrize(
    ("in_name", "in_all", "caveat"),
    [(101, 129, None), (101, 128, "ageing"), (99, 400, "ageing"), (129, 40, None)],
)
def test_all_its_telling_words_stand_in_unless_the_name_goes_the_other_way(in_name, in_all, caveat):
    telling = worded((600, 100), (in_all, 100)).name_words
    [trend] = about(replace(worded((600, 100), (in_name, 100)), topic_words=telling))
    assert trend.caveat == caveat


def test_the_words_of_articles_that_cite_no_common_work_count_too():
    corpus = worded((600, 100), (400, 100))
    # The early articles that have the word lose their works, so only they can show its fall.
    corpus = series.without_articles(corpus, np.arange(2000) < 400, np.random.default_rng(0))
    [trend] = about(corpus)
    assert (trend.kind, trend.confirmed) == ("declined", True)


def test_works_without_words_confirm_nothing():
    [trend] = about(corpus_of(*shares(600, 100), basis="works"))
    assert trend.caveat == "ageing"


@pytest.mark.parametrize(("inside", "caveat"), [("b", None), ("a", "ageing")])
def test_so_must_the_words_of_a_tie_within_the_articles_of_its_topic(inside, caveat):
    groups = [
        *((period, count, "aAb", 0, 0, inside) for period, count in enumerate((50, 200))),
        *((period, count, "aAc", 0, 0, "a") for period, count in enumerate((450, 300))),
        *((period, count, "b", 0, 0, "b") for period, count in enumerate((100, 900))),
    ]
    [trend] = about(corpus_of(*groups, basis="works"), "tie")
    assert trend.caveat == caveat


def published(first, second, basis="keywords"):
    """Two publishers' articles with keyword a, of 1,000 a period each."""
    return corpus_of(*shares(*first, more=(0, 0)), *shares(*second, more=(0, 1)), basis=basis)


@pytest.mark.parametrize(("others", "caveat"), [(50, None), (49, "publisher")])
def test_a_rise_of_a_keyword_must_not_be_nine_tenths_one_publishers(others, caveat):
    [trend] = about(published((10, 460), (10, 10 + others)), "node")
    assert (trend.significant, trend.caveat) == (True, caveat)


@pytest.mark.parametrize(("others", "caveat"), [(129, None), (128, "publisher")])
@pytest.mark.parametrize("step", [1, -1])
def test_a_move_of_keywords_must_hold_without_the_publisher_that_does_most(step, others, caveat):
    [trend] = about(published((100, others)[::step], (100, 300)[::step]))
    assert (trend.significant, trend.caveat) == (True, caveat)


@pytest.mark.parametrize(("others", "caveat"), [(334, "publisher"), (333, None)])
def test_unless_that_publisher_has_over_three_quarters_of_the_articles(others, caveat):
    groups = *shares(100, 400, more=(0, 0)), *shares(30, 30, of=others, more=(0, 1))
    assert about(corpus_of(*groups))[0].caveat == caveat


def test_titles_and_journals_have_no_index_terms():
    for basis in ("titles", "journals"):
        assert about(published((10, 460), (10, 10), basis), "node")[0].confirmed
