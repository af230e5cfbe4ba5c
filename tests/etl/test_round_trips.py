"""Writes a seeded random literature in each format, saves it as people do, and reads it back."""

import codecs
import gzip
import json
import random

import duckdb
import pytest

from tests.etl import writers

SAVINGS = [
    lambda text: text.encode(),
    lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r").encode("utf-16-le"),
    lambda text: text.encode("cp1252"),
    lambda text: gzip.compress(text.encode()),
]


@pytest.fixture(params=[0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (1, 2))])
def seed(request):
    return request.param


@pytest.fixture
def papers(seed):
    return writers.literature(seed)


@pytest.fixture
def rng(seed, request):
    return random.Random(request.node.name)


def load_in_any_order(store, texts, rng, **options):
    """Under names that say nothing of the format, in two loads."""
    paths = [store.write(f"file{i}", rng.choice(SAVINGS)(text)) for i, text in enumerate(texts)]
    rng.shuffle(paths)
    options["encoding"] = "cp1252"
    cut = rng.randrange(len(paths))
    results = [store.load(part, **options) for part in (paths[:cut], paths[cut:]) if part]
    return {file.format for result in results for file in result.files if file.format}


def as_one_year(papers):
    return {(2020, *pair, None): count for pair, count in writers.pairs_of(papers).items()}


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_table(store, papers, rng, delimiter):
    header, *rows = writers.table_rows(papers)
    order = rng.sample(range(5), 5)
    header = [rng.choice([str.upper, str.title])(name) for name in header]
    rng.shuffle(rows)
    text = writers.delimited([[row[i] for i in order] for row in [header, *rows]], delimiter)
    assert load_in_any_order(store, [text], rng) == {"table"}
    assert store.facts() == writers.facts_of(papers)


def test_table_with_margins(store, papers, rng):
    header, *rows = writers.table_rows(papers)
    rows = [[f"{row[0]}.0", *row[1:3], f"{row[3]}-03-01", f"{row[4]},0"] for row in rows]
    rows.insert(rng.randrange(len(rows)), [""] * 5)
    margins = [["Citations, 2012-2017"], [], header, *rows, ["Total", "", "", "", 9], ["By us"]]
    load_in_any_order(store, [writers.delimited(margins, ";")], rng)
    assert store.facts() == writers.facts_of(papers)


def test_workbook(store, papers):
    store.take("book", writers.workbook(Data=writers.table_rows(papers)))
    assert store.facts() == writers.facts_of(papers)


def test_parquet(store, papers):
    table = store.write("table.csv", writers.delimited(writers.table_rows(papers)))
    with duckdb.connect() as con:
        con.read_csv(str(table)).to_parquet("columns")
    store.load("columns")
    assert store.facts() == writers.facts_of(papers)


@pytest.mark.parametrize("direction", ["rows-cite", "columns-cite"])
def test_matrix(store, papers, rng, direction):
    rows = writers.matrix_rows(papers)
    text = writers.delimited(rows if direction == "rows-cite" else zip(*rows, strict=True))
    assert load_in_any_order(store, [text], rng, year=2020, matrix=direction) == {"matrix"}
    assert store.facts() == as_one_year(papers)


def test_pajek(store, papers, rng):
    assert load_in_any_order(store, [writers.pajek(papers, rng)], rng, year=2020) == {"pajek"}
    assert store.facts() == as_one_year(papers)


def test_link_list(store, papers, rng):
    assert load_in_any_order(store, [writers.link_list(papers)], rng, year=2020) == {"links"}
    assert store.facts() == as_one_year(papers)


def test_jcr_from_one_side_and_partly_from_the_other(store, papers, rng):
    whole, part = rng.sample(["Citing", "Cited"], 2)
    texts = [
        text for year in range(2012, 2018) for text in writers.jcr_reports(papers, year, whole)
    ]
    texts += writers.jcr_reports(papers, 2017, part)[:4]
    assert load_in_any_order(store, texts, rng) == {"jcr"}
    assert store.facts() == writers.facts_of(papers)


def test_web_of_science_in_both_layouts(store, papers, rng):
    layouts = [writers.wos_tagged, writers.wos_delimited, writers.wos_tagged]
    texts = [write(part) for write, part in zip(layouts, writers.batches(papers, rng), strict=True)]
    assert load_in_any_order(store, texts, rng) == {"wos"}
    assert store.facts() == writers.facts_of(papers)


def test_scopus_in_three_styles(store, papers, rng):
    parts = writers.batches(papers, rng)
    texts = [writers.scopus(part, style, rng) for style, part in enumerate(parts)]
    assert load_in_any_order(store, texts, rng) == {"scopus"}
    assert store.facts() == writers.facts_of(papers)
    assert set(store.left_out()) == {"repeated record"}


def test_openalex_in_four_layouts(store, papers, rng):
    first, second, third, fourth = map(writers.openalex_works, writers.batches(papers, rng, 4))
    texts = [
        writers.json_lines(first),
        json.dumps({"meta": {"count": 1}, "results": second}, indent=2, ensure_ascii=False),
        writers.json_lines([{"results": third[:9]}, {"results": third[9:]}, {"results": []}]),
        json.dumps(fourth),
    ]
    assert load_in_any_order(store, texts, rng) == {"openalex"}
    assert store.facts() == writers.facts_of(papers)


def test_opencitations(store, papers, rng):
    texts = [writers.opencitations_meta(part, rng) for part in writers.batches(papers, rng, 2)]
    texts += [writers.opencitations_index(part, rng) for part in writers.batches(papers, rng, 2)]
    assert load_in_any_order(store, texts, rng) == {"opencitations"}
    assert store.facts() == writers.facts_of(papers)


@pytest.mark.parametrize("format", ["wos", *writers.BY_ID])
def test_records_under_any_delimiter(store, papers, rng, format):
    write = writers.BY_ID.get(format, writers.bibliometrix)
    texts = [write(*pair) for pair in zip(writers.batches(papers, rng), ",;\t", strict=True)]
    assert load_in_any_order(store, texts, rng) == {format}
    assert store.facts() == writers.facts_of(papers)


@pytest.mark.parametrize(
    ("write", "format"),
    [
        (writers.scopus_bibtex, "scopus"),
        (writers.scopus_ris, "scopus"),
        (writers.dimensions, "dimensions"),
    ],
)
def test_other_exports_with_references(store, papers, rng, write, format):
    texts = [write(part) for part in writers.batches(papers, rng)]
    assert load_in_any_order(store, texts, rng) == {format}
    assert store.facts() == writers.facts_of(papers)
    described = store.rows("SELECT title, author_key FROM internal.counted_articles")
    assert sorted(described) == sorted((f"On {paper.number}", "poe p") for paper in papers)


def test_web_of_science_bibtex(store, papers, rng):
    texts = [writers.wos_bibtex(part) for part in writers.batches(papers, rng)]
    assert load_in_any_order(store, texts, rng) == {"wos"}
    assert store.facts() == writers.facts_of(papers)
    assert "records state" not in store.warnings()


@pytest.mark.slow
@pytest.mark.parametrize("case", [str.upper, str.lower])
def test_records_in_one_letter_case(store, papers, rng, case):
    def scopus(papers):
        return writers.scopus(papers, rng.randrange(3), rng)

    def recased(facts):
        return {(key[0], case(key[1]), case(key[2]), key[3]): n for key, n in facts.items()}

    tables = (writers.BY_ID[name] for name in ("lens", "icite", "openalex"))
    for write in (writers.bibliometrix, writers.wos_bibtex, scopus, *tables):
        store.take("file", case(write(papers)))
        assert recased(store.facts()) == recased(writers.facts_of(papers))


def test_utf_16_without_a_mark_needs_the_encoding(store):
    content = "citing,cited\nA,B\n".encode("utf-16-le")
    assert "--encoding utf-16-le" in store.refusal("2020.csv", content)
    store.load("2020.csv", encoding="utf-16-le")
    assert store.links() == {(2020, "A", "B"): 1}
