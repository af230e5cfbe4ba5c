"""Tables, matrices, workbooks, data frames and Pajek: worked examples, and what must be refused."""

import datetime

import pandas as pd
import polars as pl
import pytest

from tests.etl.writers import workbook

HEADER = "year,citing,cited,citations\n"
# Enough rows for DuckDB to take the table in bulk.
FILLER = "".join(f"2001,F{i},G{i},1\n" for i in range(120))
FILLER_FACTS = {(2001, f"F{i}", f"G{i}", None): 1 for i in range(120)}


def test_columns_go_by_name_and_names_stay_text(store):
    result = store.take("t.csv", "Target,Source,Year,Weight\n01001,NA,2015,2\n01001,NA,2015,3\n")
    assert store.links() == {(2015, "NA", "01001"): 5}
    assert (result.files[0].rows_read, result.files[0].citations_kept) == (2, 5)


def test_no_count_column_means_one_citation_a_row(store):
    store.take("t2015.tsv", 'from\tto\n"A" review\tB\n"A" review\tB\nB\t"C ""D"""\n')
    assert store.links() == {(2015, '"A" review', "B"): 2, (2015, "B", 'C "D"'): 1}


@pytest.mark.parametrize("above", ["", "A title\n\n\n", '\nA "title\n'])
def test_bulk_and_row_by_row_agree(store, above):
    rows = '2001.0, A ,"B, ""b""","1,200"\n\n2001-05-01,a,"B, ""b""",3\n'
    store.take("t.csv", above + HEADER + rows + FILLER)
    assert store.facts() == {(2001, "A", 'B, "b"', None): 1203, **FILLER_FACTS}


def test_margins_are_reported(store):
    lines = [HEADER, "2001,A,B,2\n", HEADER, "2001,A,Total,2\n", FILLER, "Source: us, 2020\n"]
    store.take("t.csv", "".join(lines))
    assert store.facts() == {(2001, "A", "B", None): 2, **FILLER_FACTS}
    assert store.left_out() == dict.fromkeys(
        ["totals", "repeated header", "footer or comment"], (1, None)
    )


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("2001,A,B,-3", "'-3' is negative"),
        ("2001,A,B,many", "'many' is not a number"),
        ("2001,A,B,inf", "'inf' is infinite"),
        ("2001,A,B,1,234", "5 cells and the header 4"),
        ("2001,A", "cited journal has no name"),
        ("01,A,B,1", "year '01'"),
        ('2001,"A,B,1', "not closed"),
    ],
)
def test_a_bad_row_fails_the_file_with_its_line(store, row, problem):
    before = store.db.read_bytes()
    message = store.refusal("t.csv", f'{HEADER}{FILLER}\n2001,"Two\nlines",B,1\n{row}\n')
    assert "t.csv, line 125: " in message
    assert problem in message
    assert store.db.read_bytes() == before


def test_skipped_rows_are_kept_as_rejects(store):
    store.take("t.csv", HEADER + "2001,A,B,-3\n2001,A,C,2\n", skip_bad_rows=True)
    assert store.links() == {(2001, "A", "C"): 2}
    assert store.rows("FROM rejects") == [
        ("t.csv", 2, "the count '-3' is negative", "2001 | A | B | -3")
    ]
    assert "rejects" in store.warnings()


def test_a_spreadsheets_error_as_a_name_is_a_bad_row(store):
    store.take("2020.csv", "citing,cited\nA,#1 Journal\n")
    assert store.warnings() == ""
    assert "line 2: the cited journal is #N/A" in store.refusal(
        "2021.csv", "citing,cited\nA,#N/A\n"
    )


def test_a_partition_is_sent_to_import(store):
    assert "fieldshift import" in store.refusal("2020.clu", "1 1 0.5\n2 1 0.5\n")


def test_fractions_load_without_a_warning(store):
    result = store.take("t.csv", "year;citing;cited;weight\n2001;A;B;0,25\n")
    assert store.links() == {(2001, "A", "B"): 0.25}
    assert result.warnings == ()


@pytest.mark.parametrize("filler", ["", FILLER.replace("\n", ",\n")])
@pytest.mark.parametrize(("header", "columns"), [("Paper ID", {}), ("Night", {"article": "night"})])
def test_rows_belong_to_their_article(store, filler, header, columns):
    rows = "2001,A,B,2,é1\n2001,A,C,3, é1 \n2001,A,B,4,7\n2001,A,B,5,\n2001,A,B,6,NA\n"
    store.take("t.csv", f"{HEADER.strip()},{header}\n{rows}{filler}", columns=columns)
    query = "SELECT list(citations ORDER BY citations) FROM internal.citations WHERE citations > 1"
    assert store.rows(f"{query} AND article = internal.article_key('é1')") == [([2, 3],)]
    assert store.rows(f"{query} AND article = internal.article_key('7')") == [([4],)]
    assert store.rows(f"{query} AND article IS NULL") == [([5, 6],)]


def test_a_number_of_articles_is_no_article(store):
    frame = pd.DataFrame({"from": ["A"], "to": ["B"], "n": [2], "articles": [7]})
    store.load(frame, year=2001)
    store.load(frame.rename(columns={"articles": "article"}), year=2002)
    assert store.rows(
        "SELECT year, article = internal.article_key('7') FROM internal.citations ORDER BY year"
    ) == [(2001, None), (2002, True)]


@pytest.mark.parametrize(
    ("content", "remedy", "options", "count"),
    [
        ("citing,cited\nA,B\n", "--year", {"year": 2001}, 1),
        (
            "year,citing,cited,Refs\n2001,A,B,4\n",
            "citations=Refs",
            {"columns": {"citations": "refs"}},
            4,
        ),
        ("year,citing,cited,Refs\n2001,A,B,4\n", "citations=.", {"columns": {"citations": ""}}, 1),
        (
            "year,from,to,count,weight\n2001,A,B,4,5\n",
            "citations=NAME",
            {"columns": {"citations": "weight"}},
            5,
        ),
        ("year,X,Y\n2001,B,A\n", "--column citing=", {"columns": {"citing": "Y", "cited": "X"}}, 1),
        (
            "year,from,to,When\n2001,A,B,1999\n2001,A,B,1900\n",
            "cited-year=When",
            {"columns": {"cited_year": "When"}},
            1,
        ),
        ("year;from;to;n\n2001;A;B;1,234\n", "--decimal", {"decimal": "."}, 1234),
        ("A,B,3\n", "--format links", {"format": "links", "year": 2001}, 3),
        (",A,B\nA,0,0\nB,7,0\n", "--matrix", {"matrix": "columns-cite", "year": 2001}, 7),
    ],
)
def test_an_ambiguity_names_the_option_that_settles_it(store, content, remedy, options, count):
    assert remedy in store.refusal("t.csv", content)
    store.load("t.csv", **options)
    assert store.links() == {(2001, "A", "B"): count}


def test_links_marked_undirected_are_recorded_as_such(store):
    store.take("edges2001.csv", "Source,Target,Type,Weight\nA,B,Undirected,2\n")
    assert store.rows("SELECT undirected FROM internal.sources") == [(True,)]


def test_issn_columns_identify_journals(store):
    store.take(
        "t2001.csv",
        "citing,citing ISSN,cited,cited ISSN\n"
        "Old,0000-0019,Twin,1111-1119\nOld (New),00000019,Twin,2222-222x\n",
    )
    assert store.links() == {
        (2001, "Old", "Twin [issn:1111-1119]"): 1,
        (2001, "Old", "Twin [issn:2222-222X]"): 1,
    }


@pytest.mark.parametrize(
    "text",
    [
        "year,citing,citing ISSN,cited\n2001,Old,0305-4403,B\n2001,New,{},B\n",
        "PT,SO,SN,PY,UT,CR\n"
        'J,Old,0305-4403,2001,1,"Poe P, 2000, B"\nJ,New,{},2001,2,"Poe P, 2000, B"\n',
    ],
    ids=["table", "records"],
)
def test_an_issn_that_a_spreadsheet_changed_is_restored_or_named(store, text):
    store.take("a.csv", text.format("3054403.0"))
    assert (list(store.links().values()), store.warnings()) == ([2], "")
    store.take("a.csv", text.format("3.05E+06"))
    assert list(store.links().values()) == [1, 1]
    assert "Some ISSNs cannot be read, such as '3.05E+06'" in store.warnings()


def test_matrix_with_a_corner_totals_and_blanks(store):
    store.take(
        "m2001.csv", "Counts\ncited \\ citing;A;B;Total\nA;NA;1.200;1.200\nB;3;;3\nSum;3;9;9\n"
    )
    assert store.links() == {(2001, "B", "A"): 1200, (2001, "A", "B"): 3}


def test_matrix_without_a_corner(store):
    store.take("m2001.txt", '"A" "B"\n"A" 0 2\n"B" 3 0\n', matrix="rows-cite")
    assert store.links() == {(2001, "A", "B"): 2, (2001, "B", "A"): 3}


def test_workbook_takes_years_from_sheets_and_numbers_as_they_are(store):
    sheets = {
        "About": [["Made up"]],
        "2001": [[], [None, "citing", "cited", "count"], [None, 1001, "B", 1.234]],
        "More": [["year", "from", "to", "n"], [datetime.date(2002, 3, 1), "B", "C", 5.0]],
    }
    store.take("book 2020.xlsx", workbook(**sheets))
    assert store.links() == {(2001, "1001", "B"): 1.234, (2002, "B", "C"): 5}
    assert "'About'" in store.warnings()


def test_two_sheets_of_one_year_are_not_summed(store):
    rows = [["year", "citing", "cited"], [2001, "A", "B"]]
    assert "--sheet" in store.refusal("book.xlsx", workbook(Raw=rows, Clean=rows))
    store.load("book.xlsx", sheet="Clean")
    assert store.links() == {(2001, "A", "B"): 1}


@pytest.mark.parametrize("library", [pd, pl])
def test_a_named_frame_replaces_its_earlier_version(store, library):
    for count in (2, 3):
        frame = library.DataFrame({"source": ["A"], "target": ["B"], "weight": [count]})
        store.load(frame, year=2001, name="mine")
    assert store.links() == {(2001, "A", "B"): 3}


def test_pandas_index_holds_names_and_a_frame_counts_once(store):
    frame = pd.DataFrame({"citing": ["A", "B"], "cited": ["B", "A"], "n": [2.0, 3.0]})
    pivot = frame.pivot(index="citing", columns="cited", values="n")
    store.load(pivot, year=2001)
    assert store.load(pivot, year=2001).files[0].status == "unchanged"
    assert store.links() == {(2001, "A", "B"): 2, (2001, "B", "A"): 3}


def test_pajek_sections(store):
    store.take(
        "n2001.net",
        '% made up\n*Network one\n*vertices 3\n1 "A "x" a" 0.1 0.2 ic Red\n2 B\n3 "C"\n'
        "*ARCS 2\n1 2\n1 2 4 c Blue\n# more\n*Arcslist\n2 1 3\n*Matrix\n0 0 0\n0 0 0\n6 0 0\n",
    )
    a = 'A "x" a'
    assert store.links() == {
        (2001, a, "B"): 5,
        (2001, "B", a): 1,
        (2001, "B", "C"): 1,
        (2001, "C", a): 6,
    }


def test_pajek_edges_are_neither_doubled_nor_one_way(store):
    store.take("n2001.net", '*Vertices 2\n1 "A"\n2 "B"\n*Edges\n1 2 3\n')
    assert store.links() == {(2001, "A", "B"): 1.5, (2001, "B", "A"): 1.5}
    assert store.rows("SELECT undirected FROM internal.sources") == [(True,)]
    assert store.warnings() == ""


@pytest.mark.parametrize(
    ("links", "problem"),
    [
        ("*Arcs\n1 3 1\n", "line 5: '3' is not the number of a vertex"),
        ("*Arcs 2\n1 2 1\n", "cut short"),
        ("*Arcs\n1 2 -1\n", "line 5: the count '-1' is negative"),
        ("*Arcs\n", "no links for 2001"),
    ],
)
def test_bad_pajek(store, links, problem):
    assert problem in store.refusal("n2001.net", '*Vertices 2\n1 "A"\n2 "B"\n' + links)


def test_real_files_give_the_published_counts(store, data):
    store.load([data / "business-journals.csv", data / "socialscience2004.net"])
    query = (
        "SELECT year, journals, links, citations FROM snapshots WHERE year IN (2005, 2015, 2025)"
    )
    assert sorted(store.rows(query)) == [
        (2005, 52, 1325, 32986),
        (2015, 55, 1789, 71718),
        (2025, 55, 2054, 115150),
    ]
    query = "SELECT years, rows_read, citations_kept FROM sources WHERE format = 'pajek'"
    assert store.rows(query) == [([2004], 52704, 217287)]
