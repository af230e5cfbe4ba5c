"""Trends from records and tables to the views, `verify` and `refresh`."""

import re
from collections import Counter
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import duckdb
import pytest

import fieldshift
from fieldshift._cli import execute
from fieldshift.schema import reading
from fieldshift.schema.findings import leading_findings, new_findings, remembered
from fieldshift.schema.networks import COCITATION, KEYWORDS, NETWORKS
from tests.analysis.helpers import TREND_VIEWS, ask, load
from tests.analysis.trends.stores import RECORDS, SETTINGS, project, topic_of
from tests.fieldshift.records import WORDS, WORKS, draw_records, write_wos

QUICK = {"bootstraps": 2, "trials": 5}


def sea_by_hand(field, own, year):
    """The share, the articles mainly on it, and all articles."""
    lists = [getattr(record, field) for record in RECORDS if record.year == year]
    shares = [sum(node in own["Sea"] for node in nodes) / len(nodes) for nodes in lists]
    return sum(shares) / len(shares), sum(share > 0.5 for share in shares), len(shares)


@pytest.mark.parametrize(
    ("schema", "node", "field", "own"),
    [("keywords", "tide", "keywords", WORDS), ("cocitation", "Seaason 1990", "works", WORKS)],
)
def test_shares_and_sentences_equal_a_count_by_hand(analysed, schema, node, field, own):
    db, topic = analysed[0], topic_of(analysed[0], schema, node)
    (before, *first), (after, *last) = by_hand = [sea_by_hand(field, own, y) for y in (2020, 2021)]
    for view in ("topic_shares", "topic_years"):
        query = f"SELECT share, articles, all_articles FROM {schema}.{view} WHERE topic = {topic}"
        assert ask(db, query) == [pytest.approx(row) for row in by_hand]
    assert ask(db, f"SELECT count(*) FROM {schema}.topic_nodes WHERE topic = {topic}") == [
        (len(own["Sea"]),)
    ]
    [(name, lineage)] = ask(db, f"SELECT name, lineage FROM {schema}.topics WHERE topic = {topic}")
    assert set(name.split(" / ")) < set(WORDS["Sea"])
    assert (name,) in ask(db, f"SELECT name FROM {schema}.modules WHERE lineage = {lineage}")
    nouns = "authors' keywords" if schema == "keywords" else "commonly cited works"
    sentence = (
        f"The topic “{name}” gained share: from {before:.1%} of {nouns} in 2020 to {after:.1%} in "
        f"2021 (the main topic of {first[0]} of {first[1]} articles, then {last[0]} of {last[1]})."
    )
    query = f"SELECT p, confirmed, description FROM {schema}.trends WHERE family = 'topic'"
    assert ask(db, f"{query} AND topic = {topic}") == [(1 / 1200, True, sentence)]


def test_a_keyword_is_counted_by_its_articles(analysed):
    counts = Counter(record.year for record in RECORDS if "tide" in record.keywords)
    query = "SELECT articles_from, articles_to, caveat FROM keywords.trends WHERE name = 'tide'"
    # Every DOI has one prefix.
    assert ask(analysed[0], query) == [(counts[2020], counts[2021], "publisher")]


def test_a_finding_of_several_networks_is_told_once(analysed):
    db, result = analysed
    with reading(db) as con:
        found = leading_findings(con)
    [rise] = [finding for finding in found if finding.family == "topic" and finding.rises]
    told = [each.network for each in (rise, *rise.echoes) if each.family == "topic"]
    assert set(told) == {COCITATION, KEYWORDS}
    word = replace(rise, family="node", name=rise.name.split(" / ")[1], articles=frozenset())
    assert word.repeats(rise)
    assert replace(rise.echoes[0], name="Other").repeats(rise)
    for unlike in ({"name": "Other"}, {"kind": "declined"}, {"years": (2021, 2022)}):
        assert not replace(word, **unlike).repeats(rise)
    assert result.findings == tuple(finding.sentence for finding in found)
    confirmed = sum(own.confirmed_trends for own in result.networks.values())
    assert confirmed == sum(1 + len(finding.echoes) for finding in found)

    known = remembered(found, [], NETWORKS.values())
    assert new_findings(found, known) == ()
    earlier = [gist._replace(years=(2015, 2020)) for gist in known]
    assert new_findings(found, earlier) == result.findings
    assert new_findings([replace(rise, kind="declined", echoes=[])], [rise.gist])
    assert remembered([], known, [KEYWORDS]) == [g for g in known if "keywords" not in g.sort]


def test_run_prints_them_and_has_nothing_to_redo(db, analysed, capsys):
    execute(["run", "--db", str(db)])
    assert f"Leading findings:\n- {analysed[1].findings[0]}\n" in capsys.readouterr().out
    assert db.read_bytes() == analysed[0].read_bytes()


def test_a_plain_client_can_read_a_view_twice(analysed):
    with duckdb.connect(analysed[0], read_only=True) as con:
        for one, other in combinations(("name", "other", "description"), 2):
            parts = [f"SELECT {column} FROM trends" for column in (one, other)]
            apart = [row for part in parts for row in con.execute(part).fetchall()]
            assert Counter(con.execute(" UNION ALL ".join(parts)).fetchall()) == Counter(apart)


def test_verify_derives_them_again(db):
    with duckdb.connect(db) as con:
        con.execute("UPDATE keywords_internal.trends SET p = p + 0.001 WHERE trend = 1")
    assert fieldshift.verify(db=db, quick=True, network="keywords").problems == (
        "keywords: the stored trends do not follow from the data",
    )


@pytest.mark.slow
def test_they_go_stale_and_end_as_a_fresh_run_would_leave_them(db, tmp_path):
    more = [replace(record, number=record.number + 1000) for record in draw_records([2021], 40, 1)]
    fieldshift.load(write_wos(tmp_path / "in" / "more.txt", more), db=db)
    for schema in ("main", "keywords"):
        assert ask(db, f"SELECT DISTINCT significant, confirmed FROM {schema}.trends") == [
            (None, None)
        ]
    assert fieldshift.run(db=db, workers=2).findings
    assert fieldshift.verify(db=db, quick=True).ok

    (tmp_path / "fresh").mkdir()
    config = project(tmp_path / "fresh", [*RECORDS, *more][::-1])
    fieldshift.run(config=config, workers=1)
    for view in (f"{s}.{view}" for s in ("main", "cocitation", "keywords") for view in TREND_VIEWS):
        assert ask(db, f"FROM {view}") == ask(config.with_suffix(".duckdb"), f"FROM {view}"), view


@pytest.mark.slow
def test_refresh_says_which_findings_are_new(tmp_path):
    config = tmp_path / "fieldshift.toml"
    config.write_text(SETTINGS)

    def refreshed(name, records):
        write_wos(tmp_path / "inbox" / name, records)
        return fieldshift.refresh(config=config, network="keywords").findings

    assert "gained share" in refreshed("first.txt", RECORDS)[0]
    later = [replace(r, number=r.number + 1000, year=2022) for r in RECORDS if r.year == 2021]
    assert not any("gained" in text for text in refreshed("level.txt", later))
    fall = [replace(r, number=r.number + 2000, year=2023) for r in RECORDS if r.year == 2020]
    assert re.search("lost share.* in 2022 to .* in 2023", refreshed("fall.txt", fall)[0])


def test_where_early_records_lack_keywords_every_period_is_counted_from_titles(tmp_path):
    records = [
        replace(
            record,
            title=" and ".join(record.keywords[:2]),
            keywords=[*record.keywords, "index term"] if record.year == 2021 else [],
        )
        for record in draw_records([2020, 2021], 120)
    ]
    config = project(tmp_path, records)
    assert fieldshift.run(config=config, network="keywords").confirmed_trends == 0
    db = config.with_suffix(".duckdb")
    assert ask(db, "SELECT basis, articles FROM keywords.trend_tests") == [("titles", 240)]
    assert ask(db, "FROM keywords.topic_nodes WHERE node = 'index term'") == []


def table(articles):
    """Articles of a and b cite both, and those of c and d likewise. a and b go from 20% to 50%."""
    rows = [
        (year, "ab"[n % 2] if n < own else "cd"[n % 2], cited, 1 + (cited == "a"), f"{year}-{n}")
        for year, own in ((2001, 40), (2002, 100))
        for n in range(200)
        for cited in ("ab" if n < own else "cd")
    ]
    header = "year", "citing", "cited", "citations", "article"
    return [row[: 4 + articles] for row in rows], "table.csv", header[: 4 + articles]


def test_a_table_with_articles_is_tested_as_records_are(tmp_path):
    db = load(tmp_path / "store.duckdb", *table(articles=True))
    assert fieldshift.run(db=db, **QUICK).confirmed_trends == 6
    query = "SELECT name, kind, share_from, share_to FROM trends WHERE family = 'topic'"
    assert ask(db, query) == [("a / b", "grew", 0.2, 0.5), ("c / d", "declined", 0.8, 0.5)]
    page = (Path(__file__).parents[3] / "docs" / "sql.md").read_text("utf-8")
    [question] = re.findall(r"grew by more than noise\?.*?```sql\n(.*?)```", page, re.DOTALL)
    assert ask(db, question) == [("a / b", 2001, 2002, 0.2, 0.5)]
    fieldshift.run(db=db, exclude=["b"], **QUICK)
    assert ask(db, "SELECT node FROM topic_nodes ORDER BY node") == [("a",), ("c",), ("d",)]


def test_a_book_or_initials_are_not_tested_as_a_journal(tmp_path):
    """Half of the later articles cite each newcomer, which would be a clear rise."""
    cited_years = {
        "A Handbook": [2000] * 19 + [1999],
        "A Yearbook": [2000] * 9 + [1999],
        "JPR": [1999, 2000],
        "JPQ": [1999, 2000],
        "Journal of Peat Research": [1999, 2000],
        "Undated": [""],
        "a": [2000],  # it cites, so it is a journal
    }
    rows = [
        (year, "ab"[n % 2], "b", 1990, f"{year}-{n}") for year in (2001, 2002) for n in range(200)
    ]
    rows += [
        (2002, "b", name, years[n % len(years)], f"2002-{2 * n + 1}")
        for name, years in cited_years.items()
        for n in range(100)
    ]
    header = "year", "citing", "cited", "cited_year", "article"
    db = load(tmp_path / "store.duckdb", rows, "table.csv", header)
    fieldshift.run(db=db, window="all", **QUICK)
    risen = ask(db, "SELECT name FROM trends WHERE family = 'node' AND kind = 'emerged'")
    assert {name for (name,) in risen} == cited_years.keys() - {"A Handbook", "JPR"}
    assert ask(db, "SELECT count(*) FROM topic_nodes WHERE node IN ('A Handbook', 'JPR')") == [(2,)]


def test_counts_alone_give_shares_that_are_untested(tmp_path):
    db = load(tmp_path / "store.duckdb", *table(articles=False))
    assert fieldshift.run(db=db, **QUICK).confirmed_trends is None
    assert ask(db, "SELECT basis, tested FROM trend_tests") == [("counts", False)]
    assert ask(db, "FROM trends") == []
    query = f"SELECT share, share_low FROM topic_shares WHERE topic = {topic_of(db, 'main', 'a')}"
    assert ask(db, query) == [(120 / 440, None), (300 / 500, None)]
