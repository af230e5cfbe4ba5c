"""Screening lists, retracted records, and the counts that account for them."""

import tomllib
from pathlib import Path

import pytest

import fieldshift
from fieldshift._cli import execute
from tests.etl.writers import workbook
from tests.fieldshift.records import draw_records, write_wos

CASES = Path(__file__).parents[1] / "cases" / "loading"
FAST = {"bootstraps": 5, "trials": 2, "workers": 1}
RECORDS = """PMID,Title,Year,DOI,Type
1,Note one,2020,10.5555/a,Article
1,Note one,2020,10.5555/a,Article
2,Note two,,,Article
3,RETRACTED: Note three,2020,,Article
4,Note four,2020,,Editorial
5,Note five,2010,,Article
6,Note six,2020,10.5555/Six,Article
7,Note seven,2020,,Article
8,Retraction of the peat margin,2020,,Article
"""


def load(store, settings):
    store.write("fieldshift.toml", settings)
    return store.take("records.csv", RECORDS)


def ids(store):
    return "".join(number for (number,) in store.rows("SELECT id FROM articles ORDER BY id"))


def test_every_record_is_accounted_for(store):
    store.write("out.txt", "10.5555/six\n3\n5\n")
    load(store, 'types = ["article"]\nyears = "2015-"\nscreen = "out.txt"')
    assert store.rows("FROM record_counts") == [
        ("read", 9),
        ("repeated", 1),
        ("without a year", 1),
        ("retracted", 1),
        ("outside types or years", 2),
        ("screened", 1),
        ("analysed", 3),
    ]
    assert ids(store) == "178"


@pytest.mark.parametrize(
    "content",
    [
        "10.5555/six\n7\n",
        "# Off topic\r\nhttps://doi.org/10.5555%2FSIX a study of rats\r\n\r\nPMID: 7\r\n",
        "Excluded in round 2\nReason;DOI;PMID\nr\xe5tta;doi:10.5555/six;\nrats;NA;7.0\n".encode(
            "cp1252"
        ),
        "id\n6\n7\n",
        workbook(Sheet=[["Title", "DOI", "PMID"], ["a", "10.5555/six", ""], ["b", "", 7]]),
    ],
    ids=["plain", "with remarks", "a table", "one column", "a workbook"],
)
def test_a_list_is_read_however_it_was_saved(store, content):
    store.write("out", content)
    load(store, 'screen = ["out"]')
    assert ids(store) == "1458"


def test_an_article_is_screened_by_any_databases_id_and_a_chapter_by_its_own(store):
    store.write("out.csv", "doi,id\n,1\n10.5555/book,WOS:000003\n")
    chapters = (
        f"PT B\nTI {n}\nDI 10.5555/{doi}\nPY 2020\nUT WOS:00000{n}\nER\n"
        for n, doi in [(9, "a"), (2, "book"), (3, "book")]
    )
    store.take("wos.txt", f"FN x\nVR 1.0\n{''.join(chapters)}EF\n")
    store.write("records.txt", "PMID- 1\nTI  - One\nDP  - 2020\nAID - 10.5555/a [doi]\n")
    store.write("fieldshift.toml", 'screen = "out.csv"')
    store.load("records.txt")
    assert ids(store) == "WOS:000002"


def test_a_list_that_names_nothing_or_is_missing_is_refused(store):
    with pytest.raises(fieldshift.FieldshiftError, match=r"out\.txt cannot be read"):
        load(store, 'screen = "out.txt"')
    store.write("out.txt", "10.5555/none\n")
    store.load("records.csv")
    with pytest.raises(
        fieldshift.FieldshiftError, match=r"no loaded record: line 1 \(10.5555/none"
    ):
        fieldshift.run(db=store.db)


@pytest.mark.parametrize(
    ("kind", "title"),
    [
        ("Article; Retracted Publication", "Note"),
        ("Retraction", "Note"),
        ("Erratum", "Retraction Note to: On peat"),
        ("Article", "[Retracted] On peat"),
        ("Conference Paper", "Notice of Retraction On peat"),
    ],
)
def test_retracted_records_and_their_notices_are_left_out(store, kind, title):
    result = store.take(
        "a.csv", f"year,type,title\n2020,{kind},{title}\n2020,Article,Retracted fens\n"
    )
    assert result.record_counts["retracted"] == result.record_counts["analysed"] == 1


@pytest.mark.slow
def test_retracted_records_make_no_finding_unless_they_are_asked_for(store):
    result = fieldshift.map_change(CASES / "retracted.txt.gz", db=store.db, **FAST)
    assert result.load.record_counts["analysed"] == 200
    assert "miracle moss" not in "".join(result.run.findings) + result.report.index.read_text()
    assert execute(["run", "--retracted"]) == 0
    assert store.rows("SELECT count(*), count_if(retracted) FROM articles") == [(240, 40)]
    assert store.rows("SELECT articles FROM keywords.nodes WHERE node = 'miracle moss'") == [(40,)]


@pytest.mark.slow
def test_screening_a_topic_gives_what_never_loading_it_would(store, tmp_path_factory, monkeypatch):
    def results(db):
        views = ("links", "cocitation.links", "keywords.links", "keywords.nodes", "articles")
        return [sorted(fieldshift.sql(f"FROM {view}", db=db).rows, key=str) for view in views]

    file = write_wos(store.folder / "all.txt", draw_records([2020, 2021], 300))
    fieldshift.map_change(file, db=store.db, max_share=1, **FAST)
    [listed] = fieldshift.export("csv", "topic_articles", network="keywords", topic=1)
    out = {one for (one,) in store.rows("SELECT id FROM keywords.topic_articles WHERE topic = 1")}
    listed.write_text(listed.read_text() + ",,,,,,,10.5555/none,,\n")
    # The list is in the folder that is given, and is no data.
    result = fieldshift.map_change(store.folder, screen=listed, db=store.db)
    assert result.load.record_counts["screened"] == len(out) > 0
    assert "(10.5555/none)" in result.run.warnings[0]
    settings = result.config.read_text()
    assert tomllib.loads(settings)["screen"] == ["export/keywords/topic_articles.csv"]

    monkeypatch.chdir(tmp_path_factory.mktemp("without"))
    records = file.read_text().split("\nER\n")
    kept = (one for one in records if one.rpartition("\nUT ")[2].partition("\n")[0] not in out)
    Path("some.txt").write_text("\nER\n".join(["FN x\nVR 1.0", *kept]))
    Path("fieldshift.toml").write_text(settings.replace("screen =", "# screen ="))
    fieldshift.load("some.txt")
    fieldshift.run()
    assert results(store.db) == results("store.duckdb")
