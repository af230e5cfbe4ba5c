"""Dates, ranges of years and ordered labels in a table."""

import random
from pathlib import Path

import pandas as pd
import pytest

from fieldshift.etl.cells.dates import as_date, as_span, infer_day_first
from fieldshift.etl.cells.ordinals import arrange
from tests.etl.writers import workbook

pytestmark = pytest.mark.slow

CASES = Path(__file__).parents[2] / "cases" / "networks"


def table(header, *times, rows=1):
    """The count of each time's rows is its place among the arguments."""
    lines = [f'"{time}",A,B{i},{n}\n' for n, time in enumerate(times, 1) for i in range(rows)]
    return f"{header},from,to,n\n" + "".join(lines)


def periods(store):
    return store.rows(
        "SELECT DISTINCT year, label, citations FROM internal.counted_citations"
        " LEFT JOIN internal.period_labels USING (year) ORDER BY ALL"
    )


def months(store):
    return store.rows(
        "SELECT DISTINCT citations, year, month FROM internal.counted_citations ORDER BY ALL"
    )


@pytest.mark.parametrize(
    "text",
    [
        *("2020-04", "2020/4", "2020.04", "202004", "20200415", "2020M04", "04/2020", "Apr 2020"),
        *("2020Q2", "2020-q2", "Q2 2020", "2Q2020", "2020-04-15T10:00:00Z", "2020-04-15 10:00"),
        *("15.04.2020", "4/15/2020 10:00", "April 15, 2020", "15-Apr-2020", "2020 April"),
        *("1586944800", "1586944800000"),
    ],
)
def test_dates(text):
    assert as_date(text) == (2020, 4)


@pytest.mark.parametrize("text", ["2020", "2020.0", "2,020", "01/04/2020", "Spring 2020"])
def test_dates_that_do_not_tell_their_month(text):
    assert as_date(text) == (2020, None)


@pytest.mark.parametrize(
    ("texts", "month"),
    [(["01/04/2020", "13/04/2020"], 4), (["01/04/2020", "04/13/2020"], 1), (["01.04.2020"], 4)],
)
def test_the_column_tells_day_from_month(texts, month):
    assert as_date(texts[0], infer_day_first(texts)).month == month


@pytest.mark.parametrize(
    "text",
    [
        *("1990-1999", "1990\u201399", "1990 to 1999", "1990/99", "1990_1999", "1990 - 1999"),
        *("1990s", "the 1990's", "(1989, 1999]", "[1990, 2000)"),
    ],
)
def test_ranges(text):
    assert as_span(text) == (1990, 1999)


@pytest.mark.parametrize(
    "series",
    [
        "0|1|2|10",
        "Wave 1|wave2|W3|WAVE_10",
        "T1|T2|T10",
        "t-2|t-1|t|t+1",
        "-2|-1|0|1",
        "wave-0|wave-1|wave-2",
        "Before|During|After",
        "pretest|posttest|follow-up",
        "pre-crisis|crisis|post-crisis",
        "pre|lockdown|post",
        "baseline|Wave 1|Wave 2|follow-up 1|follow-up 2",
        "early|middle|late",
        "first wave|2nd wave|third wave",
        "Phase I|Phase II|Phase IV|Phase V|Phase IX",
        "A|B|C|I",
        "Jan|Feb|October",
        "Fall 2019|Winter 2020|Spring 2020|Fall 2020",
        "2019 H2|2020 H1|2020 H2",
        "pre-2008|2008|post-2008",
        "before 2000|2000-2009|2010+",
        "1 Flood|2 Drought|3 After the rain",
    ],
)
def test_labels_imply_their_order(series):
    labels = series.split("|")
    for given in (labels[::-1], random.Random(1).sample(labels, len(labels))):
        assert arrange(given) == ([[label] for label in labels], True)


@pytest.mark.parametrize(
    "series",
    [
        "Flood|Drought",
        "Day 9|Week 1",
        "6 months|1 year",
        "post-flood|pre-drought",
        "pre 1|post 1|pre 2|post 2",
        "Dec-19|Jan-20|12/30/19",
    ],
)
def test_labels_that_imply_no_order(series):
    labels = series.split("|")
    assert arrange(labels) == ([[label] for label in labels], False)


def test_spellings_are_one_period():
    spellings = ["Wave 2", "wave_02", "W2", "2", "Wave II", "second wave"]
    assert arrange([*spellings, "Wave 1"]) == ([["Wave 1"], spellings], True)


def test_the_case_of_months(store):
    [file] = store.load(CASES / "months.csv").files
    assert {row[1:] for row in months(store)} == {(2020, 1), (2020, 7)}
    assert "pooled into years" in file.notes[0]


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("periods.csv", [(2004, "2000-2004"), (2009, "2005-2009")]),
        ("waves.csv", [(1, "1"), (2, "2")]),
    ],
)
def test_the_cases_of_labels(store, name, labels):
    store.load(CASES / name)
    assert store.rows("FROM internal.period_labels ORDER BY year") == labels
    assert [store.links()[year, "Alder", "Aspen"] for year, _ in labels] == [20, 20]


def test_the_case_marked_undirected(store):
    assert store.load(CASES / "marked-undirected.csv").warnings == ()
    assert store.rows("SELECT undirected FROM internal.sources") == [(True,)]


@pytest.mark.parametrize("rows", [1, 60])
@pytest.mark.parametrize(
    ("header", "times", "expected"),
    [
        ("year", ["2005-09", "2000-04"], [(2004, "2000-04", 2), (2009, "2005-09", 1)]),
        ("year", ["2001-03", "2001-07"], [(2001, None, 1), (2001, None, 2)]),
        ("year", ["1990s", "2000"], [(1999, "1990s", 1), (2000, None, 2)]),
        ("time", ["after", "before"], [(1, "before", 2), (2, "after", 1)]),
        ("Period", ["2 Flood", "1 Drought"], [(1, "1 Drought", 2), (2, "2 Flood", 1)]),
        ("wave", ["wave3", "Wave 3"], [(1, "Wave 3", 1), (1, "Wave 3", 2)]),
    ],
)
def test_a_column_of_periods(store, rows, header, times, expected):
    store.take("t.csv", table(header, *times, rows=rows))
    assert periods(store) == expected


@pytest.mark.parametrize("rows", [1, 60])
def test_labels_that_imply_no_order_are_refused(store, rows):
    message = store.refusal("t.csv", table("Period", "Flood", "Drought", rows=rows))
    assert "do not tell their order in time" in message
    assert "Put a number in front" in message


@pytest.mark.parametrize(("role", "year"), [("year", 2005), ("period", 2009)])
def test_the_role_settles_a_month_or_a_range(store, role, year):
    store.take("t.csv", table("when", "2005-09"), columns={role: "when"})
    assert list(store.revisions()) == [year]


def test_a_later_file_renumbers_and_an_unload_undoes_it(store):
    store.take("a.csv", table("period", "before", "after"))
    revisions = store.revisions()
    assert store.take("b.csv", table("period", "During")).years == (2, 3)
    assert periods(store) == [(1, "before", 1), (2, "During", 1), (3, "after", 2)]
    assert store.revisions()[3] == revisions[2]
    assert store.rows("SELECT years FROM sources ORDER BY name") == [([1, 3],), ([2],)]
    store.unload("b.csv")
    assert store.revisions() == revisions
    store.unload("a.csv")
    assert store.rows("FROM internal.period_labels") == []


@pytest.mark.parametrize(
    ("first", "second", "problem"),
    [
        ("2000-2004", "2003-2007", "overlap: '2000-2004' in a.csv and '2003-2007' in b.csv"),
        ("2000-2004", "2004", "overlap: '2000-2004' in a.csv and the year 2004 in b.csv"),
        ("2020", "Wave 1", "'Wave 1' in b.csv has no place beside the year 2020"),
        ("1", "1990s", "'1' in a.csv has no place beside '1990s'"),
        ("Wave 1", "wave1", "to 'B0' in Wave 1 ("),
    ],
)
def test_what_cannot_share_a_store(store, first, second, problem):
    store.take("a.csv", table("period", first))
    assert problem in store.refusal("b.csv", table("period", second, second))


def test_ranges_may_meet(store):
    result = store.take("t.csv", table("period", "2000-2005", "2005-2010"))
    assert list(store.revisions()) == [2005, 2010]
    assert "both name 2005" in result.warnings[0]


@pytest.mark.parametrize("years", [["98", "99", "0"], ["07", "08"], ["3/14/17"], ["Mar-17"]])
def test_damaged_years_are_no_labels(store, years):
    assert "is no year" in store.refusal("t.csv", table("year", *years))


@pytest.mark.parametrize("rows", [1, 120])
@pytest.mark.parametrize("label", ["2000-2004", "Wave 1"])
def test_the_window_drops_nothing_from_a_labelled_period(store, label, rows):
    store.take("t.csv", "period,from,to,cited year\n" + f"{label},A,B,1999\n" * rows)
    assert list(store.links().values()) == [rows]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("t.csv", "year,month,from,to\n2020,April,A,B\n"),
        ("t.csv", "year,quarter,from,to\n2020,2,A,B\n"),
        ("t.csv", "year,date,from,to\n2020,2020-04-30,A,B\n"),
        ("t2020.csv", "month,from,to\n4,A,B\n"),
        ("t.csv", "timestamp,from,to\n1586944800,A,B\n"),
    ],
)
def test_a_month_from_another_column(store, name, content):
    store.take(name, content)
    assert months(store) == [(1, 2020, 4)]


@pytest.mark.parametrize("content", [table("time", 35, 90), table("wave", 3, 3)])
def test_a_year_in_the_name_stands_beside_a_duration_or_one_wave(store, content):
    store.take("t2020.csv", content)
    assert store.links() == {(2020, "A", "B0"): 3}


def test_files_of_two_months_add_up_and_a_month_is_part_of_the_revision(store):
    store.take("a.csv", table("date", "2020-01"))
    january = store.revisions()
    store.take("a.csv", table("date", "2020-02"), replace="a.csv")
    assert store.revisions() != january
    assert store.take("b.csv", table("date", "2020-07")).warnings == ()
    assert store.links() == {(2020, "A", "B0"): 2}
    store.take("c.csv", table("date", "2020-07-15"))
    assert store.links() == {(2020, "A", "B0"): 2}
    assert "both give" in store.refusal("d.csv", table("year", "2020"))


def test_frames_and_sheets_have_periods(store):
    store.load(pd.DataFrame({"wave": [3.0], "from": ["A"], "to": ["B"]}))
    sheets = {name: [["wave", "from", "to"], [name, "A", "B"]] for name in ("2", "1")}
    store.take("book.xlsx", workbook(**sheets))
    assert periods(store) == [(1, "1", 1), (2, "2", 1), (3, "3", 1)]


def test_a_given_year_pools_waves_and_says_so(store):
    [file] = store.take("t.csv", table("wave", 1, 2), year=2020).files
    assert store.links() == {(2020, "A", "B0"): 3}
    assert '--column "period=wave"' in file.notes[0]


def test_dates_of_other_years_give_no_month(store):
    assert "cited-year=date" in store.refusal("t.csv", "year,date,from,to\n2020,2018-04-30,A,B\n")
