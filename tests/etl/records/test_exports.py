"""Exports of the citation databases: made-up examples with their links worked out by hand."""

import json

import pytest

from fieldshift.etl.readers.records import scopus_references
from tests.etl.records.parsed import journal_and_year
from tests.etl.writers import Journal, jcr, json_lines, openalex_work

pytestmark = pytest.mark.slow

CITING = """\
Citing Journal Data: J MOCK STUD,,,,,,,,,,,,,,
,Impact Factor,Cited Journal,All Yrs,2017,2016,2015,2014,2013,2012,2011,2010,2009,2008,Rest
1, ,ALL Journals,999,9,9,9,9,9,9,9,9,9,9,9
2, ,ALL OTHERS (3),3,1,1,1,0,0,0,0,0,0,0,0
3,1.250,J MOCK STUD,5,0,5,0,0,0,0,0,0,0,0,0
4,Not Available,ACTA FICTA,"1,311",1,"1,200",6,100,N/A,0,0,0,0,0,4
Copyright © 2018 Example,,,
"By exporting the data, you agree",,,
"""


def counts(last_year):
    return [0, last_year, *[0] * 9]


def test_jcr_window_and_totals(store):
    store.take("a.csv", CITING.encode("cp1252"), encoding="cp1252")
    assert store.links() == {(2017, "J MOCK STUD", "ACTA FICTA"): 1206}
    assert store.left_out() == {"totals": (2, None), "footer or comment": (2, None)}
    assert store.warnings() == ""


def test_snapshot_settings_need_no_reload(store):
    store.take("a.csv", CITING)
    store.write("fieldshift.toml", 'window = "all"\nself_citations = true\n')
    assert store.load("a.csv").years == ()
    assert sorted(store.links().values()) == [5, 1311]
    store.write("fieldshift.toml", "self_citations = true\nciting_only = true\n")
    store.load("a.csv")
    assert store.links() == {(2017, "J MOCK STUD", "J MOCK STUD"): 5}


def test_jcr_without_a_name(store):
    assert "--journal" in store.refusal("a.csv", CITING.replace(": J MOCK STUD", ": undefined"))
    store.load("a.csv", journal="J Mock Stud")
    assert store.links() == {(2017, "J Mock Stud", "ACTA FICTA"): 1206}


def test_jcr_sides_that_disagree_give_the_larger_count_and_a_warning(store):
    store.write("in/a.csv", jcr("A", 2017, "Citing", {"B": counts(4)}))
    store.write("in/b.csv", jcr("B", 2017, "Cited", {"A": counts(6), "C": counts(1)}))
    store.write("in/c.csv", jcr("C", 2017, "Citing", {}))
    store.load("in")
    assert store.links() == {(2017, "A", "B"): 6, (2017, "C", "B"): 1}
    assert store.left_out()["counted from another file"] == (None, 4)
    assert "disagree on 1 " in store.warnings()


def test_jcr_report_saved_twice(store):
    store.take("a.csv", CITING)
    again = store.take("b.csv", CITING.replace("© 2018", "© 2019"))
    assert (again.files[0].status, again.changed) == ("duplicate", False)
    assert "they differ" in store.refusal("c.csv", CITING.replace(",6,", ",7,"))


def test_jcr_reports_of_a_renamed_journal_add_up(store):
    store.write("in/old.csv", jcr("OLD", 2017, "Citing", {"X": counts(2)}))
    store.write("in/new.csv", jcr("NEW", 2017, "Citing", {"X": counts(3)}))
    store.write("in/x.csv", jcr("X", 2017, "Cited", {"OLD": counts(2), "NEW": counts(3)}))
    store.write("in/aliases.csv", "alias,journal\nOLD,NEW\n")
    store.load("in")
    assert store.links() == {(2017, "NEW", "X"): 5}


WOS = """\
FN Example Web of Science
VR 1.0
PT J
SO JOURNAL OF MOCK
   STUDIES
CR Doe J, 2016, ACTA FICTA, V3, P14, DOI 10.1/x
   Doe, J, 2015, Acta Ficta, V2, P1
   2016, J MOCK STUD, V1
   Poe P, ACTA FICTA
   Roe R, 2016
J9 J MOCK STUD
EA DEC 2017
UT WOS:1
ER

PT J
SO ACTA FICTA
CR Doe J, 2016, J MOCK STUD, V1, P1
J9 ACTA FICTA
UT WOS:2
ER

EF
"""


def test_web_of_science(store):
    result = store.take("savedrecs.txt", WOS)
    own = "JOURNAL OF MOCK STUDIES"
    assert store.facts() == {
        (2017, own, "ACTA FICTA", 2016): 1,
        (2017, own, "ACTA FICTA", 2015): 1,
        (2017, own, own, 2016): 1,
    }
    left_out = {omission.reason: omission.citations for omission in result.files[0].left_out}
    assert left_out == {"no year": 1, "no cited year": 1, "no cited journal": 1}


def test_an_early_access_record_gives_way_to_the_published_one(store):
    store.take("later.txt", WOS.replace("EA DEC 2017", "EA DEC 2017\nPY 2018"))
    store.take("earlier.txt", WOS)
    assert {key[0] for key in store.facts()} == {2018}
    assert store.unload("later.txt").years == (2017, 2018)
    assert {key[0] for key in store.facts()} == {2017}


@pytest.mark.parametrize(
    ("content", "remedy"),
    [
        (WOS[: WOS.index("UT WOS:2")], "line 16: the record has no ER line"),
        ("FN x\nVR 1.0\nPT J\nSO A\nPY 2017\nNR 9\nER\nEF\n", "Full Record and Cited References"),
        ("Year,Source title,EID\n2017,A,2-s2.0-1\n", "Include references"),
        ('{"name": "something else"}', "not OpenAlex works"),
        ('{\n"results": [\n{"id": "W1",\n', "not whole and valid JSON"),
    ],
)
def test_exports_that_cannot_give_citations(store, content, remedy):
    assert remedy in store.refusal("export", content)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[Anonymous], 2011, J MOCK STUD", ("J MOCK STUD", 2011)),
        ("Doe J, 2011, 2011 MOCK C, P1999", ("2011 MOCK C", 2011)),
        ("Doe J, J MOCK STUD, V3, 1999", (None, None)),
        ("Doe J, 2011, V3, P14", (None, 2011)),
    ],
)
def test_web_of_science_references(text, expected):
    assert journal_and_year(text) == expected


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (
            "Doe, J., One; two (2011) Law, Soil, and Logic, 3 (2), pp. 1-2; (2009) A Book, , Press;"
            " Poe, P., No year at all; Roe, R., T (2010) 2D Mock, art. no. 7",
            [("Law, Soil, and Logic", 2011), ("A Book", 2009), (None, None), ("2D Mock", 2010)],
        ),
        (
            "Doe J., After Poe (1999) again, J Mock Stud, 3, SUPPL. 2, pp. S1-S2, (2011); "
            "Roe R., T, Mock Rev. B., 4, (2012); Poe P., (2013)",
            [("J Mock Stud", 2011), ("Mock Rev. B.", 2012), (None, 2013)],
        ),
        (
            "Doe J.; van Roe R.-P.; Et al., T, U, Acta Ficta, 3, 1-2, e12, (2011); Poe P.; Loe L., "
            "A report, Geneva",
            [("Acta Ficta", 2011), (None, None)],
        ),
        ("", []),
    ],
)
def test_scopus_references(cell, expected):
    assert [
        (one.source or None, one.year) for one in scopus_references.parse_references(cell)
    ] == expected


def test_scopus_long_cells_and_rows_with_a_field_too_many(store):
    reference = "Doe J., T, Acta Ficta, 3, pp. 1-2, (2016)"
    store.take(
        "scopus.csv",
        "Authors,Year,Source title,Volume,Affiliations,References,Editors,ISSN,EID\n"
        f'X,2017,A,1,U,"{"; ".join([reference] * 4000)}",,11111119,2-s2.0-1\n'
        f'X,Jr.,2017,B,1,U,"{reference}",,22222227,2-s2.0-2\n'
        f'X,2017,C,1,U,Town,"{reference}",,33333335,2-s2.0-3\n'
        f'X,2017,D,1,U,"{reference}",,44444443,2-s2.0-4,\n',
    )
    expected = {"A": 4000, "B": 1, "C": 1, "D": 1}
    assert store.links() == {(2017, name, "Acta Ficta"): n for name, n in expected.items()}


def test_an_alias_teaches_scopus_a_title_with_commas(store):
    store.take(
        "s.csv", 'Year,Source title,References,EID\n2017,A,"Doe J., T, Law, Soil, 3, (2016)",1\n'
    )
    store.take("aliases.csv", 'alias,journal\n"Law, Soil","Law, Soil"\n')
    assert store.links() == {(2017, "A", "Law, Soil"): 1}


ALPHA, BETA = Journal(1, "Alpha", "", None), Journal(2, "Beta", "", None)


def test_openalex_resolves_across_loads_and_takes_the_latest_version(store):
    archive = openalex_work(5, 2016, BETA)
    archive["primary_location"]["source"] |= {"id": "S9", "type": "repository"}
    store.take(
        "citing.jsonl",
        json_lines(
            [
                openalex_work(1, 2017, ALPHA, [2, 2, 3, 4, 5, 99], updated_date="2024-02-01"),
                openalex_work(1, 2017, ALPHA, [2, 6, 7, 8, 9, 10], updated_date="2024-01-01"),
            ]
        ),
    )
    assert store.facts() == {}
    cited = [openalex_work(2, 2016, BETA), openalex_work(3, 2016, None), archive]
    cited += [openalex_work(4, None, BETA), openalex_work(6, 2016, BETA)]
    store.take("cited.json", json.dumps({"results": cited}))
    assert store.links() == {(2017, "Alpha", "Beta"): 1}
    assert store.left_out() == {
        "repeated record": (1, 6),
        "unresolved reference": (None, 1),
        "no cited journal": (None, 2),
        "no cited year": (None, 1),
        "no year": (1, None),
    }
    store.unload("cited.json")
    assert store.revisions() == {}


def test_openalex_line_that_is_cut_short(store):
    lines = json_lines([openalex_work(1, 2017, ALPHA, [2]), openalex_work(2, 2016, BETA)])
    assert "line 3: the line is not whole" in store.refusal("w.jsonl", lines + '{"id": "W3", "pub')
    store.load("w.jsonl", skip_bad_rows=True)
    assert store.links() == {(2017, "Alpha", "Beta"): 1}


def test_opencitations(store):
    store.write(
        "in/index.csv",
        "oci,citing,cited,creation,timespan,journal_sc,author_sc\n"
        "1,omid:br/1,omid:br/2,2017,P1Y,no,no\n2,10.1/A,10.1/b,2017,P1Y,no,no\n"
        "3,omid:br/1,omid:br/9,2017,P1Y,no,no\n4,omid:br/3,10.1/b,2018-01,P2Y,no,no\n",
    )
    store.write(
        "in/meta.csv",
        "id,pub_date,venue\ndoi:10.1/a omid:br/1,2017-11-4,Alpha [Print] [issn:1111-1119]\n"
        "omid:br/2 doi:10.1/B,2016,Beta\nomid:br/3,,Alpha Online [issn:2222-2227 issn:1111-1119]\n"
        "Downloaded today\n",
    )
    store.load("in")
    assert store.links() == {(2017, "Alpha [Print]", "Beta"): 1, (2018, "Alpha [Print]", "Beta"): 1}
    assert store.left_out() == {
        "repeated citation": (None, 1),
        "no year": (1, None),
        "unresolved reference": (None, 1),
        "footer or comment": (1, None),
    }


def test_web_of_science_cut_between_records_is_refused(store):
    record = "FN x\nVR 1.0\nPT J\nSO A\nPY 2017\nCR Doe J, 2016, B, V1\nUT WOS:1\nER\n"
    assert "does not end with EF" in store.refusal("batch.txt", record)
    store.load("batch.txt", skip_bad_rows=True)
    assert "does not end with EF" in store.warnings()
    store.take("batch.txt", f"{record}\nEF\n")
    assert store.warnings() == ""
