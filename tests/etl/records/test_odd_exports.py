"""Exports with an odd character, with references missing, or of a kind that is not read."""

import codecs
import io
import json
import random

import pytest
from openpyxl import Workbook

from fieldshift.etl.readers.records import scopus_references
from fieldshift.etl.readers.records.non_journals import why_no_journal
from tests.etl import writers
from tests.etl.records.parsed import journal_and_year

pytestmark = pytest.mark.slow

PAPERS = writers.literature(0, journals=3, papers=12)
RECORDS = writers.bibliometrix(PAPERS)
WORKS = writers.json_lines(writers.openalex_works(PAPERS))


@pytest.mark.parametrize(
    "content",
    [
        RECORDS.encode().replace(b"quoted", b"quo\0ted", 1),
        RECORDS.replace('""quoted""', '"quoted"', 1),
        WORKS.replace("Brackets", "\\ud800 \\\\ud800", 1),
        WORKS.replace("Brackets", "a\tb\x07", 1),
        writers.crossref(PAPERS).replace('"DOI"', '"title": "\x07\\udc00", "DOI"', 1),
    ],
    ids=range(5),
)
def test_one_odd_character_changes_no_link(store, content):
    store.take("file", content)
    assert store.facts() == writers.facts_of(PAPERS)


@pytest.mark.parametrize(
    "content",
    [
        RECORDS.encode().replace(b"quoted", b"quo\xe9ted", 1),
        RECORDS.encode("utf-8-sig").replace(b"quoted", b"quo\xe2\x80", 1),
        codecs.BOM_UTF16_LE
        + RECORDS.replace("quoted", "quo\ud800ted", 1).encode("utf-16-le", "surrogatepass"),
    ],
    ids=range(3),
)
def test_a_byte_that_is_no_text_is_refused_with_its_line(store, content):
    message = store.refusal("file", content)
    assert "line 2: the text is not" in message
    assert "--encoding" in message


def test_the_encoding_is_for_those_files_that_are_not_utf_8(store):
    store.write("in/2001.csv", "citing,cited\nÉtudes,B\n")
    store.write("in/2002.csv", "citing,cited\nÉtudes,B\n".encode("cp1252"))
    store.load("in", encoding="cp1252")
    assert store.links() == {(2001, "Études", "B"): 1, (2002, "Études", "B"): 1}


def test_an_unclosed_quotation_mark_is_never_skipped_with_the_rows_that_it_runs_into(store):
    text = 'citing,cited\nA,B\n"A,C\nA,D\nA,"E"\n'
    for skip in (False, True):
        message = store.refusal("2001.csv", text, skip_bad_rows=skip)
        assert "line 3: a quoted cell is not closed" in message


@pytest.mark.parametrize("style", ["yyyy-mm-dd", "[h]:mm:ss"])
def test_an_impossible_date_in_a_cell_is_named(store, style):
    book, content = Workbook(), io.BytesIO()
    for row in (["year", "citing", "cited", "count", "note"], [2001, "A", "B", 2, -1e20]):
        book.active.append(row)
    book.active["E2"].number_format = style
    book.save(content)
    assert "format of a date or a duration" in store.refusal("book.xlsx", content.getvalue())


STATING = {
    "wos": lambda n: f'SO,PY,UT,NR,CR\nA,2020,1,{n},"{"Doe J, 2019, B, V1; " * 200}"\n',
    "openalex": lambda n: json.dumps(
        writers.openalex_work(1, 2020, PAPERS[0].journal, range(200), referenced_works_count=n)
    ),
    "crossref": lambda n: json.dumps(
        {"DOI": "10.1/a", "container-title": "A", "issued": {"date-parts": [[2020]]}}
        | {"references-count": n, "reference": [{"journal-title": "B", "year": "2019"}] * 200}
    ),
}


@pytest.mark.parametrize("write", STATING.values(), ids=STATING)
def test_a_stated_number_of_references_is_checked(store, write):
    store.take("file", write(201))
    assert store.left_out()["stated but not exported"] == (None, 1)
    assert store.warnings() == ""
    store.take("file", write(300))
    assert "state 300 references, but 100 are missing, in 1 of" in store.warnings()
    store.take("file", write(150))
    assert "50 too many were read" in store.warnings()


def test_whole_lists_of_many_lengths_do_not_look_cut_short(store):
    rng = random.Random(0)
    rows = [
        [2020, "A", "Doe J., T, B b, 1, (2019); " * rng.randint(1, 15), place]
        for place in range(300)
    ]
    text = writers.delimited([["Year", "Source title", "References", "EID"], *rows])
    assert store.take("s.csv", text).warnings == ()


def test_a_cell_that_excel_cut(store):
    cell = ("Doe J., T, B b, 1, (2019); " * 2000)[:32_767]
    store.take("s.csv", f'Year,Source title,References,EID\n2020,A,"{cell}",1\n')
    assert "where Excel cuts a cell" in store.warnings()


def test_a_reference_without_a_volume_counts_once_its_journal_is_known(store):
    cell = "Doe J., In press, Acta Ficta, (2020); Doe J., Chapter, A Reader, pp. 1-9, (2020)"
    cell += "; Doe J., Talk, Proc. Mock Conf., pp. 1-9, (2020)"
    store.take("s.csv", f'Year,Source title,References,EID\n2020,A,"{cell}",1\n')
    assert store.left_out() == {"book": (None, 2)}
    store.take("2001.csv", "citing,cited\nACTA FICTA,B\n")
    assert store.left_out() == {"book": (None, 1)}


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Doe J., T, Law, Soil, and Logic, 3, (2011)", "Law, Soil, and Logic"),
        ("Doe J., T, Mock Sensors, B: Chemical, 3, (2011)", "Mock Sensors, B: Chemical"),
        ("Doe J., T, European Journal of Law, Soil, 3, (2011)", "European Journal of Law, Soil"),
        ("Doe J., Journal of Mock at fifty, Acta Ficta, 3, (2011)", "Acta Ficta"),
        ("Doe J., Ten years, Journal of Mock, Journal of Law, 3, (2011)", "Journal of Law"),
        ("Doe J., Soil, law, and logic, Acta Ficta, 3, (2011)", "Acta Ficta"),
    ],
)
def test_scopus_names_with_commas(text, name):
    assert [one.source for one in scopus_references.parse_references(text)] == [name]


@pytest.mark.parametrize(
    ("rest", "name"),
    [
        ("Time, Soil and Logic, P12", "Time, Soil and Logic"),
        ("TIME, pxii", "TIME"),
        ("TIME, VE85A, DOI 10.1/x", "TIME"),
        ("TIME, IN PRESS", "TIME"),
    ],
)
def test_web_of_science_names_with_commas(rest, name):
    assert journal_and_year(f"Doe J, 2011, {rest}")[0] == name


def test_placeholders_and_the_journals_that_resemble_them():
    placeholders = ["THESIS U MOCK", "Ph.D. diss.", "SOIL UNPUB", "[No title captured]", "arXiv"]
    journals = ["THESIS ELEVEN", "SYNTHESIS", "COMMUNICATION RES", "DISS MATH", "考古"]
    assert [name for name in placeholders + journals if not why_no_journal(name)] == journals


def test_a_bibliometrix_table_matches_the_export_that_it_was_made_from(store):
    store.take("w.txt", writers.wos_tagged(PAPERS))
    store.take("m.csv", RECORDS.replace("WOS:", "WOS"))
    assert store.facts() == writers.facts_of(PAPERS)
    assert set(store.left_out()) == {"repeated record"}


@pytest.mark.parametrize(
    "content",
    [
        "key,abstract\n1,Short\n2,We go from clay to loam\n",
        'key,abstract\n1,"Links run\nfrom,to\nand,back"\n2,Short\n',
        "key,abstract\n1,Columns;source;target;and more\n2,a;b;c;d\n",
        "Notes\nWe go from clay to loam.\n",
    ],
)
def test_words_in_a_cell_are_no_header(store, content):
    assert "no known format" in store.refusal("2001.csv", content)


@pytest.mark.parametrize(
    ("content", "what", "advice"),
    [
        (
            "Scopus\nEXPORT DATE: 1 May 2024\n\n@ARTICLE{a,\nsource = {Scopus}\n}",
            "no cited ref",
            "CSV",
        ),
        ("@article{ WOS:1,\nYear = {2020},\nJournal = {A},\n}\n", "no cited ref", "Full Record"),
        ("PMID- 1\nAB  - from here to there\n", "lacks its PMID, title or date", "cut short"),
        ("SO,PY,CR,DB\nA,2020,W1;W2,OPENALEX\n", "bibliometrix", "as it was downloaded"),
        ("%PDF-1.7\n", "PDF", "CSV"),
        (b"RDX3\nX\n\0\0\0\3", "R data", "write.csv"),
    ],
)
def test_a_known_export_is_named_with_the_one_to_make(store, content, what, advice):
    message = store.refusal("file", content)
    assert what in message
    assert advice in message
    assert "--column" not in message


def test_a_damaged_pmid_is_never_taken_for_another(store):
    text = "pmid,year,journal,references\n1,2019,B,\n2.0,2019,C,\n3,2020,A,2.0\n4,2020,A,1.2E+07\n"
    store.take("icite.csv", text + '"1,234",2020,A,1\n#DIV/0!,2020,A,1\n', skip_bad_rows=True)
    assert store.links() == {(2020, "A", "C"): 1}
    assert store.left_out() == {"bad row": (2, None)}


@pytest.mark.parametrize("volume", ["21 S2", "26 B (6)", "17 FS (2)"])
def test_a_volume_with_letters_is_no_part_of_the_name(volume):
    [one] = scopus_references.parse_references(f"Loe, L., (1997) Fen Studies, {volume}, p. 3")
    assert (one.source, one.like_book) == ("Fen Studies", False)
