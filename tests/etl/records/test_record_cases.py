"""Made-up exports in tests/cases/reading, each after a fault that real ones showed."""

from pathlib import Path

import pytest

import fieldshift
from fieldshift._cli.loading import print_load
from fieldshift.schema.nouns import Nouns

CASES = Path(__file__).parents[2] / "cases" / "reading"
S, R = "annals of soil", "root letters"
SOIL_AND_ROOTS = {(2024, S, R): 2, (2024, R, S): 1}
ROOTS_CITE_SOIL = {(2021, "roots", "soil"): 1}
OPENALEXR = {(2020, "soil letters", "moss reviews"): 1, (2020, "moss reviews", "soil letters"): 1}
NO_JOURNAL = {"no cited journal": (None, 2), "no citing journal": (None, 1)}
UNRESOLVED = {"unresolved reference": (None, 1)}


def lowered(links):
    return {(year, citing.lower(), cited.lower()): n for (year, citing, cited), n in links.items()}


@pytest.mark.parametrize(
    ("name", "links", "left_out"),
    [
        (
            "bibliometrix-wos.csv",
            SOIL_AND_ROOTS | {(2024, S, "moss rev"): 1, (2024, R, "moss rev"): 1},
            {},
        ),
        ("bibliometrix-scopus.csv", SOIL_AND_ROOTS, {}),
        ("scopus-books.csv", {(2024, S, R): 1}, {"book": (None, 3)}),
        (
            "scopus-commas.csv",
            {
                (2024, S, "journal of moss, fern and lichen"): 1,
                (2024, S, "annals of peat, fern and lichen"): 1,
                (2024, S, "j. clay d, appl. clay"): 1,
            },
            {},
        ),
        (
            "wos-thesis.txt",
            {(2024, S, R): 1, (2024, R, S): 1},
            {"thesis or placeholder": (None, 4)},
        ),
        ("openalex-deleted-journal.jsonl", ROOTS_CITE_SOIL, NO_JOURNAL),
        ("openalexr.csv", OPENALEXR, {}),
        ("openalexr.json", OPENALEXR, {}),
        ("openalex.parquet", ROOTS_CITE_SOIL, NO_JOURNAL),
        ("openalex-snapshot", ROOTS_CITE_SOIL, {"deleted work": (1, 1)}),
        ("openalex-flat.csv", SOIL_AND_ROOTS, UNRESOLVED),
        ("lens.csv", SOIL_AND_ROOTS, UNRESOLVED),
        ("icite.csv", SOIL_AND_ROOTS, UNRESOLVED),
        ("crossref.json", SOIL_AND_ROOTS, {"no cited year": (None, 1)}),
        ("wos.bib", SOIL_AND_ROOTS, {}),
        ("export.csv.zip", SOIL_AND_ROOTS, {}),
        ("jcr-folder", {(2017, "ann soil", "root lett"): 5}, {"totals": (1, None)}),
    ],
)
def test_links_and_what_is_left_out(store, name, links, left_out):
    result = store.load(CASES / name)
    assert lowered(store.links()) == links
    assert store.left_out() == left_out
    assert result.warnings == ()


def test_an_export_that_stops_at_ten_references(store):
    result = store.load(CASES / "scopus-cut-short.csv")
    assert lowered(store.links()) == {(2024, R, S): 97, (2024, S, R): 100}
    [warning] = result.warnings
    assert "cut short: 19 of 20 records have exactly 10 references" in warning


def test_load_and_run_both_say_that_cited_works_are_missing(store):
    advice = "3 of 3 references point to works that are not loaded.*Download the cited works"
    [warning] = store.load(CASES / "openalex-unresolved.jsonl").warnings
    with pytest.raises(fieldshift.FieldshiftError, match=advice) as refusal:
        fieldshift.run(db=store.db)
    assert warning in str(refusal.value)


def test_one_nul_in_a_dump(store):
    [file] = store.load(CASES / "opencitations-nul.csv").files
    assert (file.format, file.rows_read, file.left_out) == ("opencitations", 1, ())


@pytest.mark.parametrize(
    ("folder", "name", "note"),
    [
        ("jcr-folder", "SoilJournalProfileGrid.csv", "JCR journal profile"),
        ("openalex-snapshot", "manifest.json", "manifest"),
    ],
)
def test_a_companion_is_passed_over_with_a_note_but_refused_alone(
    store, capsys, folder, name, note
):
    with pytest.raises(fieldshift.FieldshiftError, match=f"has no citations. It is a {note}"):
        store.load(CASES / folder / name)
    print_load(store.load(CASES / folder), Nouns())
    assert f"{name}: passed over\n  It is a {note}" in capsys.readouterr().out
    assert not store.load(CASES / folder).changed


def test_a_duration_that_no_clock_holds_is_named(store):
    with pytest.raises(
        fieldshift.FieldshiftError, match="format of a date or a duration"
    ) as refusal:
        store.load(CASES / "duration-cell.xlsx")
    assert "--column" not in str(refusal.value)
