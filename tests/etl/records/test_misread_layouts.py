"""Layouts that real exports have, each of which once lost references or said nothing."""

import json
import time
from datetime import UTC, datetime
from pathlib import Path

import duckdb
import pytest

from fieldshift import FieldshiftError
from fieldshift.etl.readers.records import scopus_references
from fieldshift.etl.readers.records.wos_abbreviations import cited_names
from tests.etl import writers

CASES = Path(__file__).parents[2] / "cases" / "reading"
slow = pytest.mark.slow


def cited(store):
    counts = {}
    for (_, _, name, _), citations in store.facts().items():
        counts[name.title()] = counts.get(name.title(), 0) + citations
    return counts


def tagged(*lists, extra=""):
    records = (
        f"PT J\nSO SOIL LETTERS\n{'CR ' * bool(texts)}{(chr(10) + '   ').join(texts)}\n{extra}"
        f"PY 2020\nUT WOS:{number}\nER\n"
        for number, texts in enumerate(lists)
    )
    return f"FN Web of Science\nVR 1.0\n{''.join(records)}EF\n"


SOIL, ROOT = "Annals Of Soil", "Root Letters"
RIGHT = {
    "bibliometrix-dot-separator.csv": {SOIL: 3, ROOT: 2, "Peat Hdb": 1, "Moss Atlas": 1},
    "bibliometrix-key-as-ut.csv": {ROOT: 2},
    "bibliometrix-merged-cr-raw.csv": {SOIL: 3, ROOT: 1},
    "dimensions-with-references.csv": {SOIL: 1, ROOT: 1},
    "dimensions.csv": {SOIL: 1, ROOT: 2},
    "scopus.ris": {SOIL: 1, ROOT: 2},
    "openalexr.csv": {"Soil Letters": 1, "Moss Reviews": 1},
    "openalexr.json": {"Soil Letters": 1, "Moss Reviews": 1},
    "scopus-cut-at-ten.csv": {ROOT: 200},
    "scopus-odd-volumes.csv": {
        ROOT: 8,
        "Lecture Notes In Compost Science": 2,
        "Root Lett. B.": 1,
        SOIL: 1,
    },
    "scopus-with-references.bib": {SOIL: 1, ROOT: 1},
    "wos-bibtex-early-access.bib": {SOIL: 2, ROOT: 2},
    "wos-bibtex-wrapped-brace.bib": {SOIL: 2, ROOT: 2},
    "wos-bilingual.txt": {"Acta Turfica Sinica": 3, "Soil Letters": 1},
    "wos-subseries-names-the-series.txt": {"Lecture Notes In Compost Science": 9},
    "wos-suffixes.txt": {"Moss Reviews": 3, "Soil Letters": 1},
}


@slow
@pytest.mark.parametrize("name", RIGHT)
def test_a_case_gives_its_citations(store, name):
    store.load(CASES / name)
    assert cited(store) == RIGHT[name]


@slow
def test_bibtex_finds_the_journals_that_its_plain_twin_names(store):
    result = store.load(CASES / "wos-bibtex-no-j9.bib")
    assert (result.references, result.references_to_citing) == (20, 20)
    facts = store.facts()
    store.unload("wos-bibtex-no-j9.bib")
    store.load(CASES / "wos-plain-twin.txt")
    assert store.facts() == facts


@pytest.mark.parametrize(
    ("title", "iso", "names", "expected"),
    [
        ("Moss", "Moss", ["MOSS", "MOSS-BASEL", "MOSS-BASEL"], "MOSS-BASEL"),
        ("Moss", "Moss", ["MOSS", "MOSS", "MOSS-BASEL"], "MOSS"),
        ("Moss", "Moss", ["MOSS-EUR J", "MOS"], ""),
        ("Journal of Soil Science Reports", "J. Soil Sci. Rep.", ["J SOIL SCI"], ""),
        ("IEEE Fernery Methods Letters", "IEEE Fernery Meth. Lett.", ["IEEE FERNERY METH"], ""),
        (
            "Resources Policy",
            "Resour. Policy",
            ["RES POLICY"] * 3 + ["RESOUR POLICY"],
            "RESOUR POLICY",
        ),
        ("Transactions on Moss", "Trans. Moss", ["T MOSS+"], "T MOSS+"),
    ],
)
def test_only_a_journals_own_abbreviation_is_taken(title, iso, names, expected):
    references = [f"Doe J, 2011, {name}, V1" for name in names]
    assert cited_names([(title, iso)], references) == {(title, iso): expected}


@slow
@pytest.mark.parametrize(
    ("name", "warning"),
    [
        ("scopus-cut-at-ten.csv", "20 of 20 records have exactly 10 references"),
        ("wos-mostly-without-references.txt", "19 of 20 records list no references"),
    ],
)
def test_a_case_gives_its_warning(store, name, warning):
    assert warning in "".join(store.load(CASES / name).warnings)


@slow
@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("scopus-zh.csv", "a Scopus export.*language to English"),
    ],
)
def test_an_export_that_cannot_be_read_is_named(store, name, message):
    with pytest.raises(FieldshiftError, match=message):
        store.load(CASES / name)


WHOLE = [f"DOE J, {2010 + number}, ROOT LETT, V{number}, P1" for number in range(6)]


@pytest.mark.parametrize("joint", [" | ", pytest.param(" ", marks=slow)])
def test_lists_that_are_parted_in_an_unknown_way_are_refused(store, joint):
    rows = [["SO", "PY", "UT", "CR"], ["A", 2020, "WOS:1", joint.join(WHOLE)]]
    message = store.refusal("a.csv", writers.delimited(rows))
    assert "about 5 references in 1 of its records could not be told apart" in message


@slow
@pytest.mark.parametrize("joint", [";", "; ", ";   ", ".   ", ".;", "\n", ";\n"])
def test_lists_are_parted_in_each_known_way(store, joint):
    rows = [["SO", "PY", "UT", "CR", "DB"], ["A", 2020, "WOS:1", joint.join(WHOLE), "ISI"]]
    assert store.take("a.csv", writers.delimited(rows)).warnings == ()
    assert cited(store) == {"Root Lett": 6}


@slow
def test_a_pile_is_seen_below_a_few_longer_lists(store):
    texts = [f"Doe J, 2011, ROOT LETT, V{number}" for number in range(12)]
    result = store.take("a.txt", tagged(*[texts[:10]] * 30, texts[:11], texts, texts[:4]))
    assert "30 of 33 records have exactly 10 references, and only 2 seem" in result.warnings[0]


@slow
def test_lists_that_end_at_their_first_bracket_give_a_warning(store):
    cell = ".   ".join([*WHOLE[:2], "[ANONYMOUS], 2001, PEAT HDB."])
    rows = [["SO", "PY", "UT", "CR"], *(["A", 2020, f"WOS:{n}", cell] for n in range(10))]
    [warning] = store.take("a.csv", writers.delimited(rows)).warnings
    assert "10 reference lists end at their first square bracket" in warning


@slow
def test_missing_pages_give_a_warning_until_they_are_loaded(store):
    works = writers.openalex_works(writers.literature(0, journals=2, papers=6))
    pages = [
        json.dumps({"meta": {"count": len(works)}, "results": part})
        for part in (works[:4], works[4:])
    ]
    found = f"found {len(works)} works, but the pages that are loaded hold 4"
    assert found in "".join(store.take("1.json", pages[0]).warnings)
    assert "is a page" not in "".join(store.take("2.json", pages[1]).warnings)


@slow
def test_a_stray_brace_in_bibtex_loses_nothing_in_silence(store):
    text = (CASES / "wos-bibtex-early-access.bib").read_text()
    store.take("a.bib", text.replace("Type =", "Abstract = {One} and two},\nType ="))
    assert cited(store) == {SOIL: 2, ROOT: 2}
    assert "not whole and valid" in store.refusal("b.bib", text.replace("Note 1", "Note} 1"))


REFERENCES = {
    "Doe J, 2011, MOSS REV, V3, P14": "MOSS REV",
    "Doe J, 2011, MOSS REV, DOI 10.1/x": "MOSS REV",
    "Doe J, 2011, MOSS REV IN PRESS": "MOSS REV",
    "Doe J, 2011, IN PRESS MOSS REV": "MOSS REV",
    "Doe J, 2011, MOSS REV S12, V3": "MOSS REV",
    "Doe J, 2011, MOSS REV    1231, P4": "MOSS REV",
    "Doe J, 2011, MOSS  REV": "MOSS REV",
    "Doe, JA, 2011, MOSS REV": "MOSS REV",
    "2011, MOSS REV, V3": "MOSS REV",
    "Doe J, 2011, AGENDA 2030": "AGENDA 2030",
    "Doe J, 2011, PHYS MOSS S": "PHYS MOSS S",
    "Doe J, 2011, Moss, Peat and Bog, V3": "Moss, Peat and Bog",
    "Doe J, 2011, [苔藓, Moss, Peat and Bog], V3": "Moss, Peat and Bog",
    "Doe J, 2011, Études, V3": "Études",
    "Doe J, 2011, V3, P14": None,
    "Doe J, 2011, DOI 10.1/x": None,
    "Doe J, 2011, THESIS U PEAT": None,
    "Doe J, 2011, IN PRESS": None,
}


def test_references_give_their_journals(store):
    store.take("a.txt", tagged(*([text] for text in REFERENCES)))
    stored = store.rows(
        "SELECT text, name, cited_year FROM internal.written_references"
        " JOIN internal.record_references USING (spelling)"
        " JOIN internal.named_references USING (source_id, record)"
        " LEFT JOIN internal.labels ON label_id = cited_label"
    )
    assert sorted(stored) == sorted((text, name, 2011) for text, name in REFERENCES.items())


@pytest.mark.parametrize(
    ("cell", "count"),
    [
        ("Loe, Lee, On clay; A second look, Root Letters, 4, pp. 1-9, (2024)", 1),
        ("Loe L., On clay; Sobre a argila, Root Letters, 4, (2024)", 1),
        ("Loe L., A website; Moe M., On clay, Root Letters, 4, (2024)", 2),
        ("Loe, Lee, A website; van Moe, Mo A., On clay, Root Letters, 4, (2024)", 2),
    ],
)
def test_a_semicolon_in_a_title_parts_nothing(cell, count):
    references = scopus_references.parse_references(cell)
    assert "; ".join(one.text for one in references) == cell
    assert (len(references), references[-1].source, references[-1].year) == (
        count,
        "Root Letters",
        2024,
    )


@pytest.fixture(params=["Pacific/Auckland", pytest.param("America/Lima", marks=slow)])
def machine_zone(request, monkeypatch):
    monkeypatch.setenv("TZ", request.param)
    time.tzset()
    yield
    monkeypatch.undo()
    time.tzset()


ZONED = {(2020, "A", "B"): 3, (2021, "B", "A"): 5}


def test_years_follow_the_files_time_zone(store, machine_zone):
    store.load(CASES / "zoned.parquet")
    assert store.links() == ZONED


@slow
def test_times_without_a_known_zone_are_utc_with_a_note(store, machine_zone):
    duckdb.read_parquet(str(CASES / "zoned.parquet")).to_parquet("bare.parquet")
    [file] = store.load("bare.parquet").files
    assert file.years == (2019, 2020)
    assert "read as UTC" in "".join(file.notes)


@slow
@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_years_follow_a_frames_time_zone(store, machine_zone, library):
    moments = [datetime(year, 12, 31, 23, tzinfo=UTC) for year in (2019, 2020)]
    columns = {"date": moments, "citing": ["A", "B"], "cited": ["B", "A"], "citations": [3, 5]}
    frame = pytest.importorskip(library).DataFrame(columns)
    if library == "pandas":
        frame["date"] = frame["date"].dt.tz_convert("Europe/Berlin")
    else:
        frame = frame.with_columns(frame["date"].dt.convert_time_zone("Europe/Berlin"))
    store.load(frame)
    assert store.links() == ZONED
