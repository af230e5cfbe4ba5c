"""How the rows of `changes` are told as events, and what the front page claims for them."""

from pathlib import Path

import duckdb
import numpy as np
import pytest

import fieldshift
from fieldshift.reports.contents.events import Teller
from fieldshift.reports.contents.reading import Contents
from fieldshift.reports.contents.series import Change
from fieldshift.reports.diagram.figures import sketch
from fieldshift.reports.diagram.palette import lineage_colours
from tests.reports.helpers import blocks, series_of, words, write_citations

A, B, C = ([f"{field}{n}" for n in range(1, 6)] for field in "ABC")
X, Y, Z = (["X1", "X2", "X3"], ["Y1", "Y2"], ["Z1"])
BEFORE = [A + X, B + Y, C + Z]
FORMED = [A, B, C, X + Y + Z]
FORMING = [("split", A, X), ("split", B, Y), ("split", C, Z), ("merge", X, Y), ("merge", X, Z)]


def told(fields_by_year, rows, weak=(), spans=None):
    """The sentences of confirmed events, with their counts of weaker rows, and of weaker ones."""
    series = series_of(fields_by_year)
    changes = []
    for number, (kind, *sides) in enumerate(rows):
        span = (spans or {}).get(number, (2001, 2002))
        groups = tuple(np.array([series.names.index(name) for name in side]) for side in sides)
        flow, firm = len(sides[1]) / len(series.names), None if number in weak else span
        changes.append(Change(*span, kind, flow, f"Row {number}", f"Row {number}.", groups, firm))
    confirmed, weaker = Teller(series).events(changes)
    return [(e.sentence, len(e.weaker)) for e in confirmed], [e.sentence for e in weaker]


def test_a_field_that_forms_out_of_three_is_one_event():
    sentence = (
        "A field around X1 formed out of three others between 2001 and 2002: 3 journals left the "
        "group led by A1, 2 left the group led by B1 and 1 left the group led by C1."
    )
    years = {2001: BEFORE, 2002: FORMED}
    assert told(years, FORMING) == ([(sentence, 0)], [])
    assert told(years, FORMING, weak=range(5)) == ([], [sentence])


def test_an_event_claims_only_what_its_confirmed_rows_show():
    years = {2001: BEFORE, 2002: FORMED}
    [(sentence, weaker_rows)], weaker = told(years, FORMING, weak=[2, 4])
    assert "out of two others" in sentence
    assert "C1" not in sentence
    assert (weaker_rows, weaker) == (2, [])
    # Without a confirmed merge, nothing says that the three that left are together.
    confirmed, _ = told(years, FORMING, weak=[3, 4])
    assert [text for text, _ in confirmed] == [f"Row {n} between 2001 and 2002." for n in range(3)]


def test_each_move_into_a_field_is_one_event():
    rows = [("split", A, X), ("merge", C + Z, X), ("split", B, Y), ("merge", C + Z, Y)]
    confirmed, _ = told({2001: BEFORE, 2002: [A, B, C + Z + X + Y]}, rows)
    arrival = "to the group led by C1 between 2001 and 2002."
    assert [sentence for sentence, _ in confirmed] == [
        f"X1, X2 and X3 moved from the group led by A1 {arrival}",
        f"Y1 and Y2 moved from the group led by B1 {arrival}",
    ]


def test_three_fields_that_part_or_merge_at_once_are_one_event():
    whole, apart = [A + X + Y], [A, X, Y]
    [(parting, _)], _ = told({2001: whole, 2002: apart}, [("split", A, X), ("split", A, Y)])
    assert parting.startswith("Two groups split from the group led by A1 between 2001 and 2002: ")
    [(merging, _)], _ = told({2001: apart, 2002: whole}, [("merge", A, X), ("merge", A, Y)])
    assert merging.endswith("2002: one led by A1, one led by X1 and one led by Y1.")


def test_a_split_and_a_later_return_stay_two_events():
    years = {2001: [A + X], 2002: [A, X], 2003: [A + X]}
    confirmed, _ = told(years, [("split", A, X), ("merge", A, X)], spans={1: (2002, 2003)})
    assert len(confirmed) == 2


@pytest.mark.parametrize(("size", "shows"), [(50, True), (200, False)])
def test_what_is_too_small_to_see_gets_no_figure(size, shows):
    field = [f"A{n}" for n in range(size)]
    teller = Teller(series_of({2001: [field + Z], 2002: [field, Z]}))
    row = Change(2001, 2002, "split", 0.01, "", "", (np.arange(size), np.array([size])))
    assert teller.would_show(teller.alone(row)) == shows


def test_a_figure_names_the_journals_that_its_sentence_does():
    series = series_of({2001: [A + X], 2002: [A, X], 2003: [A, X]})
    series.of(2003).flow[[series.names.index(name) for name in ("A2", "X2")]] *= 2
    groups = tuple(np.array([series.names.index(name) for name in side]) for side in (A, X))
    row = Change(2001, 2002, "split", 0.3, "X1 left A1", "", groups, confirmed=(2001, 2003))
    contents = Contents(series, series, lineage_colours(series, {}), {}, [], [], {}, set(), [])
    figure = sketch("event", Teller(series).alone(row), contents, 400)
    assert blocks(f"<svg>{figure.body}</svg>") == {2001: ["A1"], 2003: ["A1", "X1"]}


@pytest.mark.slow
def test_a_new_field_gets_a_sentence_and_a_figure_without_a_story(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("fieldshift.toml").write_text('[fields]\nNew = "X1"\nAy = "A1"\nBee = "B1"\nSea = "C1"')
    fieldshift.load(write_citations(tmp_path / "a.csv", {2001: BEFORE, 2002: FORMED}, weight=400))
    fieldshift.run(bootstraps=40, trials=5)
    front = fieldshift.report().index
    assert fieldshift.sql("SELECT count(*) FROM changes WHERE significant").rows[0] == (5,)
    assert front.read_text("utf-8").count("data-change=") == 1
    assert "New formed out of three fields between 2001 and 2002" in words(front)
    drawn = blocks(Path("site/figures/event-1.svg").read_text("utf-8"))
    assert {year: set(names) for year, names in drawn.items()} == {
        2001: {"Ay", "Bee", "Sea"},
        2002: {"Ay", "Bee", "Sea", "New"},
    }


@pytest.mark.parametrize(
    ("verdict", "said", "unsaid"),
    [
        (
            "confirmed = true, confirmed_from = 2001, confirmed_to = 2003",
            ["One change is confirmed.", "Optics 1 between 2001 and 2003."],
            ["Weaker evidence", "between 2001 and 2002"],
        ),
        (
            "confirmed = false",
            ["No change is confirmed.", "Weaker evidence", "between 2001 and 2002."],
            ["too few replicates"],
        ),
        (
            "confirmed = NULL, replicates_needed = 1234",
            [
                "No change is confirmed so far.",
                "takes 1,234 replicates a year, and this analysis has 40.",
            ],
            ["No split or merge"],
        ),
        (
            "confirmed = NULL, replicates_needed = NULL",  # as in a store of format 1
            ["No change is confirmed so far.", "has to be run again"],
            ["No split or merge", "too few replicates"],
        ),
    ],
)
def test_the_front_page_says_how_strong_the_evidence_is(copy, verdict, said, unsaid):
    with duckdb.connect("fieldshift.duckdb") as con:
        con.execute(f"UPDATE internal.changes SET {verdict}")
    [(sentence,)] = fieldshift.sql("SELECT description FROM changes").rows
    assert sentence.endswith("confirmed is a change between 2001 and 2003.") == ("true" in verdict)
    front = words(fieldshift.report().index)
    assert [text for text in said if text not in front] == []
    assert [text for text in unsaid if text in front] == []
