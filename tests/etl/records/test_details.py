"""What is kept of a record besides its citations, and which record counts for an article."""

import json
import random
from pathlib import Path

import pytest

from fieldshift.etl.load.versions import READER_VERSION
from fieldshift.schema import writing
from tests.etl import writers

slow = pytest.mark.slow
WOS = """FN Web of Science
VR 1.0
PT J
AU van Poe, PA
   Loe, L
TI On wet
   clay
SO SOIL LETTERS
DT Article
DE Wet
   soil; Clay
ID PEAT
CR Doe J, 2011, ROOT LETT, V3, P14
   Roe R, 2012, ROOT LETT, V4
PU Mud Press
PY 2020
DI 10.5555/a
DA 2021-01-01
UT WOS:1
ER
EF
"""
WITHOUT_REFERENCES = WOS.replace("CR Doe", "AB Doe").replace("2021-01-01", "2024-01-01")
CITED = "Doe J., On roots, Root Letters, 3, pp. 14-20, (2011)"
SCOPUS = {
    "Authors": "Van Poé P.A.; Loe L.",
    "Title": "On wet clay",
    "Year": 2020,
    "Source title": "Soil Letters",
    "DOI": "10.5555/A",
    "Author Keywords": "Wet soil; Clay",
    "Index Keywords": "PEAT",
    "References": CITED,
    "Publisher": "Mud Press",
    "Document Type": "Article",
    "EID": "2-s2.0-1",
}
BIBTEX = """@article{ WOS:1,
Author = {van Poe, Pat and Loe, Lee},
Title = {On wet
   clay},
Journal = {SOIL LETTERS},
Year = {2020},
Publisher = {Mud Press},
Type = {Article},
DOI = {10.5555/a},
Keywords = {Wet soil; Clay},
Keywords-Plus = {PEAT},
Cited-References = {Doe J, 2011, ROOT LETT, V3, P14.
   Roe R, 2012, ROOT LETT, V4.},
}
"""
CROSSREF = {
    "DOI": "10.5555/a",
    "title": ["On <i>wet</i> clay"],
    "author": [{"family": "van Poe", "given": "Pat"}],
    "type": "Article",
    "publisher": "Mud Press",
    "container-title": ["Soil Letters"],
    "issued": {"date-parts": [[2020]]},
    "reference": [
        {"author": "J Doe", "year": "2011", "journal-title": "Root Lett", "volume": str(volume)}
        for volume in (3, 4, 5)
    ],
}
OPENALEX = {
    "id": "W1",
    "doi": "https://doi.org/10.5555/a",
    "title": "On wet clay",
    "type": "Article",
    "publication_year": 2020,
    "authorships": [{"author": {"id": "A1", "display_name": "Pat A. van Poe"}}],
    "primary_location": {
        "source": {
            "id": "S1",
            "display_name": "Soil Letters",
            "host_organization_name": "Mud Press",
        }
    },
    "referenced_works": ["W1"],
}
KEYWORDS = [("Clay", True), ("PEAT", False), ("Wet soil", True)]
WOS_TEXTS = ["Doe J, 2011, ROOT LETT, V3, P14", "Roe R, 2012, ROOT LETT, V4"]


def table(row, without=()):
    kept = {name: cell for name, cell in row.items() if name not in without}
    return writers.delimited([kept.keys(), kept.values()])


def counted(store, columns, table, more=""):
    return store.rows(
        f"SELECT {columns} FROM internal.articles JOIN internal.{table}"
        f" USING (source_id, record){more}"
        " ORDER BY ALL"
    )


def keywords(store):
    return store.rows(
        "SELECT keyword, by_author FROM internal.articles JOIN internal.record_keywords AS listed"
        " ON (listed.source_id, listed.record) = (details_source, details_record) ORDER BY ALL"
    )


def texts(store):
    return [
        text
        for (text,) in counted(
            store, "text", "record_references", " JOIN internal.written_references USING (spelling)"
        )
    ]


@pytest.mark.parametrize(
    ("content", "listed", "references"),
    [
        (WOS, KEYWORDS, WOS_TEXTS),
        (table(SCOPUS), KEYWORDS, [CITED]),
        pytest.param(BIBTEX, KEYWORDS, WOS_TEXTS, marks=slow),
        pytest.param(
            json.dumps(CROSSREF),
            [],
            [f"Doe J, 2011, Root Lett, V{n}" for n in (3, 4, 5)],
            marks=slow,
        ),
        pytest.param(json.dumps(OPENALEX), [], [], marks=slow),
    ],
    ids=["wos", "scopus", "bibtex", "crossref", "openalex"],
)
def test_every_source_gives_the_same_details(store, content, listed, references):
    store.take("file", content)
    assert counted(store, "year, doi, title, author_key, type, publisher", "record_details") == [
        (2020, "10.5555/a", "On wet clay", "poe p", "Article", "Mud Press")
    ]
    assert (keywords(store), texts(store)) == (listed, references)


@slow
@pytest.mark.parametrize("content", [WITHOUT_REFERENCES, table(SCOPUS, without=["References"])])
def test_an_export_with_only_keywords_loads_and_says_so(store, content):
    [file] = store.take("file", content).files
    assert "gives words only" in file.notes[0]
    assert (keywords(store), store.facts()) == (KEYWORDS, {})


@slow
def test_a_later_export_without_references_takes_none_away(store):
    store.load([store.write("a.txt", WOS), store.write("b.txt", WITHOUT_REFERENCES)])
    assert (keywords(store), texts(store)) == (KEYWORDS, WOS_TEXTS)


def test_an_article_in_three_databases_counts_once_and_keeps_its_keywords(store):
    files = {"a.txt": WOS, "b.csv": table(SCOPUS), "c.json": json.dumps(CROSSREF)}
    store.load([store.write(*file) for file in files.items()])
    assert sum(store.facts().values()) == 3  # Crossref's, which are the most
    assert (keywords(store), len(texts(store))) == (KEYWORDS, 3)
    assert store.rows("SELECT article FROM internal.articles") == store.rows(
        "SELECT DISTINCT article FROM internal.citations"
    )
    store.unload(list(files))
    for name in (
        "articles",
        "record_details",
        "record_keywords",
        "record_references",
        "written_references",
    ):
        assert store.rows(f"FROM internal.{name}") == []


@slow
def test_a_file_of_an_earlier_reader_is_named_and_read_again(store):
    store.take("old.txt", WOS)
    with writing(store.db) as con:
        con.execute(
            "UPDATE internal.sources SET reader_version = 0; DELETE FROM internal.record_keywords"
        )
    warnings = store.take("other.txt", WOS.replace("WOS:1", "WOS:2").replace("/a", "/b")).warnings
    assert "An earlier release loaded old.txt, and kept only a part" in "".join(warnings)
    store.unload("other.txt")
    result = store.load("old.txt")
    assert (result.files[0].status, result.warnings, keywords(store)) == ("replaced", (), KEYWORDS)
    assert store.rows("SELECT reader_version FROM internal.sources") == [(READER_VERSION,)]


@slow
def test_the_migration_finds_the_articles_that_a_load_does(store):
    papers, rng = writers.literature(3, papers=30), random.Random(0)
    store.take("a.txt", writers.wos_tagged(papers[:20]))
    store.take("b.txt", writers.wos_tagged(papers[10:25]))
    store.take("c.csv", writers.scopus(papers[15:], 1, rng))
    query = "SELECT article, year, label_id, doi FROM internal.articles ORDER BY ALL"
    loaded = store.rows(query)
    script = (Path(__file__).parents[3] / "schema/migrations/003/1_records.sql").read_text()
    with writing(store.db) as con:
        con.execute("DELETE FROM internal.articles")
        con.execute(*(one for one in con.extract_statements(script) if "INSERT" in one.query))
    assert len(loaded) == len(papers)
    assert store.rows(query) == loaded
