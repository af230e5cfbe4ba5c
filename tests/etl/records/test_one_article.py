"""An article that several databases have counts once."""

import json
import random

import duckdb
import pytest

from fieldshift._cli.loading import print_load
from fieldshift.schema.nouns import Nouns
from tests.etl import writers
from tests.schema.test_migrations import frozen

pytestmark = pytest.mark.slow

MATCHED = "same DOI in another export"


def wos(*records):
    rows = [["UT", "DI", "SO", "PY", "CR"]]
    for key, doi, cited in records:
        rows.append([key, doi, "A", 2020, "; ".join(f"Doe J, 2019, {one}, V1" for one in cited)])
    return writers.delimited(rows, "\t")


def scopus(*records):
    rows = [["EID", "DOI", "Source title", "Year", "References"]]
    for key, doi, cited in records:
        rows.append([key, doi, "A", 2020, "; ".join(f"Doe J., T, {n}x, 1, (2019)" for n in cited)])
    return writers.delimited(rows)


def cited(store):
    return {name: count for (_, _, name), count in store.links().items()}


@pytest.mark.parametrize("add", [False, True])
def test_the_fuller_list_counts_until_it_is_unloaded(store, capsys, add):
    store.take(
        "w", wos(("1", "10.1/A", ["Bx"]), ("2", "10.1/b", ["Bx", "Cx"]), ("3", "10.1/c", ["Ex"]))
    )
    text = scopus(
        ("7", "https://doi.org/10.1/a", "BDD"), ("8", "10.1/B", "C"), ("9", "10.1/z", "E")
    )
    result = store.take("s", text, add=add)
    assert cited(store) == {"Bx": 2, "Cx": 1, "Dx": 2, "Ex": 2}
    assert store.left_out() == {MATCHED: (2, 2)}
    assert (result.matched_by_doi, result.warnings) == (2, ())
    print_load(result, Nouns())
    assert "by DOI: 2." in capsys.readouterr().out
    assert store.unload("s").matched_by_doi == 0
    assert cited(store) == {"Bx": 2, "Cx": 1, "Ex": 1}


def test_a_long_list_of_works_that_are_not_loaded_is_not_the_fuller(store):
    journal = writers.Journal(1, "A", "", None)
    work = writers.openalex_work(1, 2020, journal, range(5, 50), doi="https://doi.org/10.1/A")
    store.take("o", writers.json_lines([work]))
    assert store.take("w", wos(("1", "10.1/a", ["Bx"]))).warnings == ()
    assert cited(store) == {"Bx": 1}


def test_chapters_that_share_a_doi_in_one_database_stay_apart(store):
    store.take("s", scopus(("7", "10.1/a", "B"), ("8", "10.1/a", "C")))
    store.take("w", wos(("1", "10.1/a", ["Bx"])))
    assert cited(store) == {"Bx": 1, "Cx": 1}


def test_a_record_without_an_id_is_matched_by_its_doi(store):
    store.take("a", wos(("NA", "10.1/a", ["Bx"]), ("NA", "NA", ["Cx"]), ("NA", "NA", ["Dx"])))
    store.take("b", wos(("1", "10.1/a", ["Bx"])))
    assert cited(store) == {"Bx": 1, "Cx": 1, "Dx": 1}


def test_records_without_a_doi_are_warned_of(store):
    store.take("w", wos(("1", "10.1/a", ["Bx"]), ("2", "", ["Bx"])))
    [warning] = store.take("s", scopus(("7", "10.1/a", "B"))).warnings
    assert (
        "Records without a DOI or a title, of journals that two databases cover in 2020: 1."
        in warning
    )


def test_a_file_without_dois_is_never_added_to_another_database_unasked(store):
    store.take("w1", wos(("1", "10.1/a", ["Bx"])))
    store.take("w2", wos(("2", "", ["Bx", "Bx"])))
    assert cited(store) == {"Bx": 3}
    assert "by their DOIs or titles" in store.refusal("s", scopus(("7", "10.1/z", "B")))
    store.load("s", add=True)
    assert cited(store) == {"Bx": 4}


def test_a_crossref_reference_finds_its_work_in_another_database(store):
    work = {"DOI": "10.1/z", "container-title": ["Z"], "issued": {"date-parts": [[2021]]}}
    work["reference"] = [{"DOI": "10.1/A", "journal-title": "Misspelt", "year": "2019"}]
    work["reference"] += [
        {"DOI": "10.1/n", "journal-title": "N", "year": "2020a"},
        {"DOI": "10.1/m"},
    ]
    store.take("c", json.dumps({"message": {"items": [work]}}))
    store.take("w", wos(("1", "10.1/a", ["Bx"])))
    assert store.facts() == {
        (2020, "A", "Bx", 2019): 1,
        (2021, "Z", "A", 2020): 1,
        (2021, "Z", "N", 2020): 1,
    }
    assert store.left_out() == {"unresolved reference": (None, 1)}


def test_every_database_at_once_and_in_any_order(store):
    rng, papers = random.Random(0), writers.literature(0, journals=4, papers=30)
    texts = [write(papers) for write in writers.BY_ID.values()]
    texts += [writers.wos_tagged(papers[:20]), writers.scopus(papers[10:], 1, rng)]
    texts += [writers.json_lines(writers.openalex_works(papers))]
    texts += [writers.opencitations_meta(papers, rng), writers.opencitations_index(papers, rng)]
    articles = (
        "SELECT year, article, sum(citations) FROM internal.citations GROUP BY ALL ORDER BY ALL"
    )
    seen = []
    for order in (texts, texts[::-1]):
        paths = [store.write(f"in/{place}", text) for place, text in enumerate(order)]
        for part in (paths[:4], paths[4:]):
            store.load(part)
        assert store.facts() == writers.facts_of(papers)
        seen.append(store.rows(articles))
        store.unload("in")
    assert seen[0] == seen[1]
    lengths = sorted(len(paper.cites) for paper in papers if paper.cites)
    assert sorted(count for _, _, count in seen[0]) == lengths


def test_a_file_that_the_first_format_holds_is_read_again_for_its_dois(store):
    store.db.unlink()
    with duckdb.connect(store.db) as con:
        con.execute(frozen(1, "tables") + frozen(1, "rows"))
    papers = writers.literature(1, journals=2, papers=3)
    with_dois = writers.wos_tagged(papers)
    same_bytes = "".join(line for line in with_dois.splitlines(True) if not line.startswith("DI "))
    before = store.facts()
    assert store.take("inbox/wos.txt", same_bytes).files[0].status == "replaced"
    assert store.facts() == before
    assert store.load("inbox/wos.txt").files[0].status == "unchanged"
