"""Small files that a loader can lose records of, or misread, without a word."""

import datetime
import gzip
from pathlib import Path

import pytest

import fieldshift
from fieldshift._cli import execute
from fieldshift.schema.networks import COCITATION
from tests.etl.nodes.made_up import Record, counts, renew, wos

CASES = Path(__file__).parents[1] / "cases" / "loading"


def analysed(result):
    return result.record_counts["analysed"]


def test_a_download_saved_over_an_older_one_loses_nothing(store):
    for name in ("first", "second"):
        content = gzip.decompress((CASES / f"overlap/{name}.txt.gz").read_bytes())
        result = store.take("savedrecs.txt", content)
    assert analysed(result) == 838
    assert "lacks 240 of the" in result.warnings[0]
    assert analysed(store.load("savedrecs.txt", replace="savedrecs.txt")) == 598


def test_single_citations_add_up_unless_a_whole_file_repeats(store):
    expected = {(2020, "A", "B"): 2, (2020, "A", "C"): 1, (2020, "C", "B"): 1}
    assert store.load(CASES / "events").warnings == ()
    assert store.links() == expected
    store.take("resaved.csv", (CASES / "events/jan.csv").read_text().replace(",", ";"))
    assert store.links() == expected


def test_the_same_event_in_two_files_counts_once(store):
    store.take("a.csv", "year,article,citing,cited\n2020,1,A,B\n2020,2,A,C\n")
    store.take("b.csv", "year,article,citing,cited\n2020,1,A,B\n2020,3,C,B\n")
    assert set(store.links().values()) == {1}


def test_articles_without_a_doi_match_by_title(store):
    result = store.load(CASES / "no-doi")
    assert (analysed(result), result.matched_by_title) == (12, 12)


def test_an_early_access_year_counts(store):
    assert analysed(store.load(CASES / "early-access-year.txt")) == 2


def test_a_record_without_a_year_is_counted_aloud(store, capsys):
    file = store.write("a.csv", "title,year\nOn peat,2020\nOn moss,\nOn fens,in press\n")
    assert execute(["load", str(file), "--db", str(store.db)]) == 0
    said = capsys.readouterr().out
    assert "left out, no year: 2 rows" in said
    assert "3 read, 2 without a year, 1 analysed" in said


def test_an_impossible_year_is_a_bad_record(store):
    with pytest.raises(fieldshift.FieldshiftError, match=r"line 11403: .* the year 2099"):
        store.load(CASES / "year-2099.txt.gz")
    result = store.load(CASES / "year-2099.txt.gz", skip_bad_rows=True)
    assert (max(result.years), result.record_counts["unreadable"]) == (2015, 1)


@pytest.mark.parametrize(
    "form",
    ["title,year\nOn peat,{}\n", '{{"id": "W1", "title": "On peat", "publication_year": {}}}'],
)
def test_next_year_is_possible_and_the_middle_ages_are_not(store, form):
    assert "the year 1019" in store.refusal("a.txt", form.format(1019))
    assert analysed(store.take("a.txt", form.format(datetime.date.today().year + 1))) == 1


def test_a_missing_batch_shows_without_references(store):
    result = store.load(CASES / "missing-batch.txt.gz")
    assert result.files[0].years == result.years == tuple(range(2015, 2021))
    [warning] = result.warnings
    assert warning.startswith("2017 may be incomplete")
    assert warning == store.warnings()


@pytest.mark.parametrize(
    ("name", "start", "articles"),
    [("work-without-author.csv", "Turn Your Bog", [12]), ("one-book.txt", "Pell", [8])],
)
def test_one_work_is_one_node(store, name, start, articles):
    store.load(CASES / name)
    renew(store, COCITATION)
    assert [
        n for work, n in counts(store, COCITATION).items() if work.startswith(start)
    ] == articles


def test_a_work_keeps_its_name_when_a_namesake_becomes_commoner(store):
    first, second = "Doe J, 2011, PEAT, V1, P5", "Doe K, 2011, MOSS LETT, V2, P9"
    store.take("a.txt", wos([Record("", [first])]))
    renew(store, COCITATION)
    store.take("b.txt", wos([Record("", [second])] * 3, first=1))
    renew(store, COCITATION)
    assert counts(store, COCITATION) == {"Doe 2011": 1, "Doe 2011 (MOSS LETT)": 3}
    # The line goes on meaning the work that it dropped.
    for more in range(4, 6):
        renew(store, COCITATION, "Doe 2011\t")
        assert counts(store, COCITATION) == {"Doe 2011 (MOSS LETT)": more - 1}
        store.take(f"{more}.txt", wos([Record("", [second])], first=more))


@pytest.mark.parametrize(
    ("cells", "periods"),
    [
        (("2018Q1", "2018Q2"), "quarter"),
        (("2018Q4", "2019Q1"), "quarter"),
        (("2018-12", "Jan 2019"), "month"),
        (("2018-01-05", "2018-04-05"), 1),
    ],
)
def test_periods_that_the_user_typed_stay(store, cells, periods):
    text = (CASES / "quarters.csv").read_text().replace("2018Q2", cells[1])
    file = store.write("a.csv", text.replace("2018Q1", cells[0]))
    choices = fieldshift.map_change(file, dry_run=True).choices
    assert {choice.setting: choice.value for choice in choices}["periods"] == periods


def test_a_volume_with_letters_is_a_journals(store):
    assert store.load(CASES / "volume-with-letters.csv").files[0].citations_kept == 2


def test_quotation_marks_as_r_and_ieee_write_them(store):
    assert analysed(store.load(CASES / "r-quotes.csv")) == 6
    store.take(
        "ieee.csv",
        '"Title","Year"\n"On "peat"","2020"\n"A "fen", then","2020"\n',
        skip_bad_rows=True,
    )
    titles = {title for (title,) in store.rows("SELECT title FROM articles")}
    assert titles == {"NOTE", 'THE "WET"; OR THE "DRY"', 'On "peat"'}


def test_a_code_page_is_named_and_never_guessed(store):
    with pytest.raises(fieldshift.FieldshiftError, match=r"line 2: .*--encoding"):
        store.load(CASES / "cp1250.csv")
    store.load(CASES / "cp1250.csv", encoding="cp1250")
    assert store.links() == {(2021, "Český lid", "Sociologický časopis"): 5}


def test_codes_stay_apart_and_a_spreadsheets_error_is_a_bad_row(store):
    store.load(CASES / "ids.csv", skip_bad_rows=True)
    assert {citing for _, citing, _ in store.links()} == {"xQ7a", "Xq7A", "-omics"}
    assert store.rows("SELECT line FROM rejects") == [(4,)]


@pytest.mark.parametrize("copies", [1, 60])
def test_each_row_of_a_table_has_its_own_direction(store, copies):
    rows = "A,B,Undirected,4\nB,C,Directed,1\nC,C,Undirected,3\n" * copies
    store.take("2020.csv", f"Source,Target,Type,Weight\n{rows}")
    halves = {("A", "B"): 2, ("B", "A"): 2, ("B", "C"): 1, ("C", "C"): 3}
    assert {key[1:3]: n / copies for key, n in store.facts().items()} == halves


@pytest.mark.parametrize(
    ("kind", "flow"), [("Undirected", "undirected"), ("Directed", "unrecorded")]
)
def test_an_undirected_table_is_run_as_undirected(store, kind, flow):
    store.take("2020.csv", f"Source,Target,Type,Weight\nA,B,Undirected,4\nB,C,{kind},1\n")
    fieldshift.run(db=store.db, bootstraps=2, trials=1)
    assert store.rows("SELECT flow_model FROM analyses") == [(flow,)]
