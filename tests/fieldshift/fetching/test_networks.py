"""What the three networks make of fetched works."""

from collections import Counter

import pytest

import fieldshift
from fieldshift.etl.nodes import read_thesaurus, renew_nodes
from fieldshift.schema import writing
from fieldshift.schema.install import add_network
from fieldshift.schema.networks import COCITATION, in_network
from tests.fieldshift.fetching.real_export import as_works
from tests.fieldshift.fetching.stand_in import DELETED_WORK, serving, work
from tests.fieldshift.fetching.test_fetch import MOSS, SOIL, journal_counts, rows, tally


@pytest.fixture(autouse=True)
def _in_a_new_folder(tmp_path, monkeypatch, waits):
    monkeypatch.chdir(tmp_path)


def test_a_fetched_work_is_a_whole_record():
    whole, withdrawn = work(10, 2019, MOSS, [1], author="Bo Ek"), work(11, 2019, MOSS, [1])
    whole |= {"abstract_inverted_index": {"moss": [1, 3], "Wet": [0], "dries": [2]}}
    whole |= {"cited_by_count": 7}
    whole["authorships"].append({"author": {"display_name": "Li Wu"}, "countries": ["CN"]})
    with serving([whole, withdrawn | {"is_retracted": True}], {1: work(1, 2014, SOIL)}):
        fieldshift.fetch(search="moss")
    fieldshift.load("inbox")
    assert rows("SELECT id, abstract, cited_by FROM articles") == [
        ("W10", "Wet moss dries moss", 7)
    ]
    assert rows("SELECT author FROM article_authors ORDER BY position") == [("Bo Ek",), ("Li Wu",)]
    assert rows("SELECT code FROM article_countries") == [("CN",)]


def test_cited_works_are_named_nodes_with_dois(tmp_path):
    others = {
        1: work(1, 2014, SOIL, author="Ana M. Zanetti", doi="10.5555/soil.1"),
        2: work(2, 1998, None, author="Piet van der Veen", title="Peat, and its uses", doi=""),
        # Two works that differ only in their ids.
        3: work(3, 2001, MOSS, author="Li Wu", doi=""),
        4: work(4, 2001, MOSS, author="Li Wu", doi=""),
    }
    found = [
        work(10, 2019, MOSS, [1, 2, 3, 4, DELETED_WORK], author="Bo Ek", doi="10.5555/moss.10"),
        work(11, 2020, MOSS, [1, 3, 5, 10]),
    ]
    with serving(found, others):
        fieldshift.fetch(search="moss")
    fieldshift.load("inbox")
    with writing(tmp_path / "fieldshift.duckdb") as con:
        add_network(con, COCITATION)
        with in_network(con, COCITATION):
            renew_nodes(con, read_thesaurus(None))
    assert set(rows("SELECT node, articles, doi, reference FROM cocitation.nodes")) == {
        ("Zanetti 2014", 2, "10.5555/soil.1", "Zanetti A, 2014, Soil Letters, DOI 10.5555/soil.1"),
        ("van der Veen 1998", 1, None, "van der Veen P, 1998, Peat and its uses"),
        ("Wu 2001", 2, None, "Wu L, 2001, Moss Reviews"),
        ("Wu 2001 (Moss Reviews)", 1, None, "Wu L, 2001, Moss Reviews"),
        ("Ek 2019", 1, "10.5555/moss.10", "Ek B, 2019, Moss Reviews, DOI 10.5555/moss.10"),
        ("W5", 1, None, "[Anonymous]"),
    }


def test_poor_keywords_give_way_to_the_title_and_topics():
    scores = {
        "Peat": 0.2,  # unsure, but in the title
        "Chemistry": 0.9,  # a discipline, but in the title
        "Carbon sink": 0.5,
        "Wetland": 0.49,
        "Geography": 0.9,
        "Environmental science": 0.9,
        "Quarter (Canadian coin)": 0.9,
        "Art": 0.9,  # only within a word of the title
    }
    entry = work(1, 2020, MOSS, title="Peat: a quarter of its chemistry", topics=["Mire Ecology"])
    entry["keywords"] = [{"display_name": name, "score": score} for name, score in scores.items()]
    with serving([entry], {}):
        fieldshift.fetch(search="peat")
    fieldshift.load("inbox")
    kept = {keyword for (keyword,) in rows("SELECT keyword FROM internal.record_keywords")}
    assert kept == {"Peat", "Chemistry", "Carbon sink", "Mire Ecology"}


@pytest.mark.slow
def test_a_real_export_gives_three_networks_and_the_counts_of_a_plain_tally(data):
    found, others = as_works(data / "smart-city-records.txt.gz", range(2014, 2019))
    with serving(found, others) as stand_in:
        assert fieldshift.fetch(search="smart city").works == len(found) > 1_500
    fieldshift.map_change("inbox", bootstraps=20, trials=1, workers=1, retracted=True)
    expected = tally(stand_in)
    assert journal_counts() == expected
    assert dict(rows("SELECT year, count(*) FROM articles GROUP BY year")) == Counter(
        entry["publication_year"] for entry in found
    )
    for schema in ("main", "cocitation", "keywords"):
        assert rows(f"SELECT count(DISTINCT year) > 1 FROM {schema}.modules") == [(True,)]
    most_cited = rows("SELECT node, doi FROM cocitation.nodes ORDER BY articles DESC LIMIT 10")
    assert ("Caragliu 2011", "10.1080/10630732.2011.601117") in most_cited
