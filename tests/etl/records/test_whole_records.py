"""One made-up article in each format gives the same whole record."""

import json
from pathlib import Path

import pandas as pd
import pytest

import fieldshift
from fieldshift.etl.readers.records.countries import countries_in
from fieldshift.etl.readers.records.name_lists import authors_in

CASES = Path(__file__).parents[2] / "cases" / "sources"
TITLE, ABSTRACT = "Peat & CO2 in the fens of Öland", "Wet peat holds carbon."
UPPSALA, LEEDS = "Fen Univ, Uppsala, Sweden", "Bog Inst, Leeds, England"
MARKED = "Peat &amp; CO<sub>2</sub> in the fens of &#214;land"
FILES = {
    "wos": f"""FN x\nVR 1.0\nPT J\nAU Ek, B\n   Doe, JA\nAF Ek, Bo\n   Doe, Jane A.\nTI {MARKED}
SO PEAT\nDE bog; mire\nAB Wet peat\n   holds carbon.\nC1 [Ek, Bo; Jordan, Al] {UPPSALA}.
   [Doe, Jane A.] {LEEDS}.\nTC 7\nPY 2020\nUT WOS:1\nER\nEF\n""",
    "wos table": "PT\tAU\tTI\tSO\tDE\tAB\tC1\tTC\tPY\tUT\n"
    f"J\tEk, B; Doe, JA\t{TITLE}\tPEAT\tbog; mire\t{ABSTRACT}"
    f"\t[Ek, B] {UPPSALA}; {LEEDS}\t7\t2020\tWOS:1\n",
    "scopus": "Authors,Title,Year,Source title,Cited by,Affiliations,Abstract,Author Keywords,EID\n"
    f'"Ek B., Doe J.A.",{MARKED},2020,Peat,7,"{UPPSALA}; {LEEDS}",{ABSTRACT},bog; mire,2-s2.0-1\n',
    "pubmed": f"""PMID- 1\nDP  - 2020 Mar-Apr\nTI  - {TITLE}\nAB  - Wet peat \n      holds carbon.
AU  - Ek B\nAD  - {UPPSALA}. Electronic address: ek@example.org.
AU  - Doe JA\nAD  - Bog Inst,
      Leeds, UK.\nJT  - Peat\nMH  - Humans\nOT  - *bog\nOT  - mire\n""",
    "ris": f"""TY  - JOUR\nA1  - Ek, Bo\nA1  - Doe, Jane A.\nT1  - {TITLE}
JO  - Peat\nY1  - 2020/03/01/
N2  - Wet peat\nholds carbon.\nKW  - bog\nmire\nAD  - {UPPSALA}\nAD  - {LEEDS}\nER  - \n""",
    "bibtex": r"""% Made by hand
@string{pt = "Peat"}
@article{ek, author = {Ek, Bo and Jane A. Doe and others}, journal = pt, date = {2020-03},
  title = {Peat \& {CO2} in the fens of {\"O}land}, keywords = {bog, mire},
  abstract = "Wet peat holds carbon.", affiliation = {Uppsala, Sweden; Leeds, UK}}
""",
    "endnote": f"""%0 Journal Article\n%A Ek, Bo\n%A Doe, Jane A.\n%+ {UPPSALA};{LEEDS}\n%T {TITLE}
%J Peat\n%D 2020\n%K bog\nmire\n%X {ABSTRACT}\n""",
    "table": "My review\n\nAUTHORS;TITLE;DATE;JOURNAL;ABSTRACT;KEYWORDS;COUNTRIES;CITATIONS\n"
    f'Bo Ek, Jane Doe;{TITLE};14.03.2020;Peat;{ABSTRACT};bog, mire;"Sweden; UK";7\n',
    "openalex": json.dumps(
        {
            "id": "https://openalex.org/W1",
            "title": MARKED,
            "publication_year": 2020,
            "cited_by_count": 7,
            "primary_location": {"source": {"id": "S1", "display_name": "Peat"}},
            "abstract_inverted_index": {"carbon.": [3], "Wet": [0], "holds": [2], "peat": [1]},
            "authorships": [
                {"author": {"display_name": "Bo Ek"}, "countries": ["SE"]},
                {"author": {"display_name": "Jane A. Doe"}, "countries": ["GB", "SE"]},
            ],
        }
    ),
    "crossref": json.dumps(
        {
            "DOI": "10.5555/1",
            "title": [MARKED],
            "container-title": ["Peat"],
            "issued": {"date-parts": [[2020]]},
            "abstract": f"<jats:p>{ABSTRACT}</jats:p>",
            "is-referenced-by-count": 7,
            "author": [
                {"family": "Ek", "given": "Bo", "affiliation": [{"name": UPPSALA}]},
                {"family": "Doe", "given": "Jane", "affiliation": [{"name": LEEDS}]},
            ],
        }
    ),
}
IDS = {"wos": "WOS:1", "wos table": "WOS:1", "scopus": "2-s2.0-1", "pubmed": "1", "openalex": "W1"}
WITHOUT_TIMES_CITED = ("pubmed", "ris", "bibtex", "endnote")


@pytest.mark.parametrize("name", FILES)
def test_the_whole_record_is_kept(store, name):
    store.take("file", FILES[name])
    cited_by = None if name in WITHOUT_TIMES_CITED else 7
    assert store.rows(
        "SELECT year, title, abstract, lower(journal), id, cited_by, retracted FROM articles"
    ) == [(2020, TITLE, ABSTRACT, "peat", IDS.get(name), cited_by, False)]
    [(_, first), (_, second)] = store.rows(
        "SELECT position, author FROM article_authors ORDER BY 1"
    )
    assert ("Ek" in first, "Doe" in second) == (True, True)
    assert store.rows("SELECT author_key FROM internal.counted_articles") == [("ek b",)]
    countries = store.rows("SELECT code, country FROM article_countries ORDER BY code")
    assert countries == [("GB", "United Kingdom"), ("SE", "Sweden")]
    keywords = store.rows("SELECT keyword FROM internal.record_keywords ORDER BY 1")
    assert keywords == ([] if name in ("openalex", "crossref") else [("bog",), ("mire",)])


def test_one_article_in_every_format_counts_once(store):
    result = store.load([store.write(name, content) for name, content in FILES.items()])
    assert (result.record_counts["read"], result.record_counts["analysed"]) == (len(FILES), 1)


@pytest.mark.parametrize(
    ("rows", "articles"),
    [
        (["Ek B.,On the peat of northern fens,2020,Peat,"], 1),
        (["Ek B.,On the peat of northern fens; Om torv i norra kärr,2020,Peat,10.5555/2"], 1),
        (["Doe J.,On the peat of northern fens,2020,Peat,"], 2),
        (["Ek B.,On the peat of northern fens,2021,Peat,"], 2),
        (["Ek B.,On the peat of northern fens,2020,Peat,"] * 2, 2),
    ],
)
def test_a_match_by_title_needs_the_year_and_the_first_author(store, rows, articles):
    store.take(
        "a.ris",
        "TY  - JOUR\nAU  - Ek, Bo\nTI  - On the Peat of Northern Fens.\nPY  - 2020\nER  - \n",
    )
    lines = "".join(f"{row},2-s2.0-{number}\n" for number, row in enumerate(rows))
    result = store.take("b.csv", f"Authors,Title,Year,Source title,DOI,EID\n{lines}")
    assert result.record_counts["analysed"] == articles


@pytest.mark.parametrize(
    ("one", "other", "articles"),
    [
        ("Editorial,Peat,", "Editorial,Moss,", 2),
        ("Editorial,Peat,", "EDITORIAL.,Peat,", 1),
        (
            "On the peat of northern fens,Peat,10.5555/1",
            "On the peat of northern fens,Peat,10.5555/2",
            2,
        ),
    ],
)
def test_short_titles_and_different_dois_keep_articles_apart(store, one, other, articles):
    for name, row in (("a.csv", one), ("b.csv", other)):
        result = store.take(name, f"author,year,title,journal,doi\nEk B,2020,{row}\n")
    assert result.record_counts["analysed"] == articles


@pytest.mark.parametrize("file", sorted(CASES.iterdir()), ids=lambda file: file.name)
def test_exports_without_references_load(store, file):
    assert store.load(file).record_counts["analysed"] == 12
    query = "SELECT count(DISTINCT record) FROM internal.record_keywords WHERE by_author"
    assert store.rows(query) == [(12,)]


def test_a_data_frame_of_articles_under_any_headings(store):
    frame = pd.DataFrame({"Jahr": [2020.0, None], "Titel": ["On peat", "On moss"]})
    result = store.load(frame, columns={"year": "Jahr", "title": "Titel"})
    assert store.rows("SELECT year, title FROM articles") == [(2020, "On peat")]
    assert result.record_counts["without a year"] == 1


def test_a_list_of_dicts_may_hold_lists(store):
    store.load([{"year": 2020, "title": "On peat", "authors": ["Ek, Bo", "Doe, Jane"]}])
    assert store.rows("SELECT author FROM article_authors ORDER BY 1") == [
        ("Doe, Jane",),
        ("Ek, Bo",),
    ]


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (FILES["ris"] + FILES["ris"][:40], "has no ER line"),
        (FILES["pubmed"] + "SO  - Peat. 2020.\n\n" + FILES["pubmed"], "has no SO line"),
        (FILES["bibtex"][:-20], "not whole and valid"),
    ],
)
def test_a_file_that_was_cut_off_is_refused(store, content, problem):
    assert problem in store.refusal("file", content)


@pytest.mark.parametrize(
    ("addresses", "codes"),
    [
        ("Fen Univ, Stanford, CA 94305 USA.", "US"),
        ("FEN UNIV,CAMBRIDGE,MA 02138.", "US"),
        ("Fen Univ, Santa Fe, New Mexico", "US"),
        ("Fen Univ, Atlanta, Georgia; Fen Univ, Tbilisi, Georgia", "GE US"),
        ("Fen Univ, Sydney, New South Wales; Fen Univ, Belfast, North Ireland", "AU GB"),
        ("[Chad, A; Mali, B] Fen Univ, Wuhan 430000, Peoples R China.", "CN"),
        ("Doe, CA; Ek, B (corresponding author), Fen Univ, Seoul, South Korea.", "KR"),
        ("Fen Univ,Pune,India,411001", "IN"),
        ("Fen Univ, Abidjan, Côte d'Ivoire; Fen Univ, Goroka, Papua New Guinea", "CI PG"),
        ("Fen Instruments Inc,Embedded Business", ""),
    ],
)
def test_countries(addresses, codes):
    assert countries_in(addresses) == codes.split()


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("Ek B., van Doe J.-A., Roe K., Jr.", "Ek B.;van Doe J.-A.;Roe K., Jr."),
        ("Ek, B., van Doe, J.A.", "Ek, B.;van Doe, J.A."),
        ("B Ek, JA Doe and K Roe", "B Ek;JA Doe;K Roe"),
        ("van Doe, Jane", "van Doe, Jane"),
        ("某甲, 某乙", "某甲;某乙"),
    ],
)
def test_authors_in_one_cell(cell, names):
    assert authors_in(cell) == names


@pytest.mark.slow
def test_a_small_export_without_references_maps_as_a_sketch(store):
    rows = "".join(f"Note {n},2020,word{n % 6}; word{6 + n % 4}\n" for n in range(48))
    file = store.write("a.csv", f"title,year,keywords\n{rows}")
    result = fieldshift.map_change(file, db=store.db, bootstraps=5)
    assert "sketch" in result.report.index.read_text()


@pytest.mark.parametrize(("kind", "articles"), [("Article", 1), ("Presentation", 2)])
def test_a_file_without_ids_may_hold_an_article_twice(store, kind, articles):
    rows = "Ek B,2020,On the peat of northern fens,Article\n"
    rows += f"Ek B.,2020,On the Peat of Northern Fens,{kind}\n"
    result = store.take("a.csv", f"author,year,title,type\n{rows}")
    assert result.record_counts["analysed"] == articles
