"""Real exports, against counts that were made by other means."""

import gzip
import os
import re
from collections import Counter
from pathlib import Path

import pytest

from fieldshift.schema.networks import COCITATION
from tests.etl.nodes.made_up import renew

EXPORTS = Path(os.environ.get("FIELDSHIFT_DATA", "missing")) / "exports"
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not EXPORTS.is_dir(), reason="no real exports")]
_COUNTS = (
    "SELECT count(*), count_if(reference_count > 0), sum(reference_count) FROM internal.records"
)


@pytest.mark.parametrize(
    ("name", "expected", "is_cut"),
    [
        ("scopus-2025.csv", (318, None, None), False),
        ("scopus-2026.csv", (2551, None, None), True),
        ("overlap-scopus.csv", (153, None, None), True),
        ("twin-wos.txt", (469, 430, 18214), False),
        ("twin-wos.bib", (469, 430, 18214), False),
        ("old-bibliometrix-source.bib", (143, None, 5479), False),
        ("old-bibliometrix.csv", (143, None, 4602), True),
        ("scopus.bib", (263, 255, None), False),
        ("scopus.ris", (836, 804, None), False),
        ("lens.csv", (1000, None, 7457), False),
    ],
)
def test_counts_and_warnings(store, name, expected, is_cut):
    warnings = "".join(store.load(EXPORTS / f"{name}.gz").warnings)
    [found] = store.rows(_COUNTS)
    assert tuple(wanted and n for n, wanted in zip(found, expected, strict=True)) == expected
    assert ("cut short" in warnings) == is_cut
    assert not re.search("told apart|list no references", warnings)


def test_articles_in_two_databases_count_once(store):
    result = store.load([EXPORTS / "overlap-wos.txt.gz", EXPORTS / "overlap-scopus.csv.gz"])
    # Loing 2013 is in both, with no DOI.
    assert (result.matched_by_doi, result.matched_by_title) == (99, 1)
    assert store.rows("SELECT count(*) FROM internal.articles") == [(150 + 153 - 100,)]


@pytest.mark.parametrize(
    ("name", "records", "with_keywords"),
    [
        ("scopus-digital-twins.csv", 1373, None),
        ("scopus-one-journal.csv", 588, None),
        ("scopus-no-eid.csv", 96, 83),
        ("pubmed.txt", 335, 220),
        ("ieee.csv", 100, 81),
        ("zotero.csv", 330, None),
        ("cnki.txt", 500, 500),
    ],
)
def test_every_record_is_read(store, name, records, with_keywords):
    assert store.load(EXPORTS / f"{name}.gz").record_counts["read"] == records
    [(found,)] = store.rows(
        "SELECT count(DISTINCT record) FROM internal.record_keywords WHERE by_author"
    )
    assert with_keywords in (None, found)


def test_web_of_sciences_ris_keeps_keywords_plus_apart(store):
    assert store.load(EXPORTS / "wos.ris.gz").record_counts["analysed"] == 641
    [(records, plus)] = store.rows(
        "SELECT count(DISTINCT record), bool_and(by_author OR keyword = upper(keyword))"
        " FROM internal.record_keywords"
    )
    assert (records, plus) == (624, True)


@pytest.mark.parametrize(("folder", "records"), [("capture-recapture", 5022), ("bluetooth", 4071)])
def test_folders_of_batches_keep_their_records_and_countries(store, folder, records):
    counts = store.load(EXPORTS.parent / folder).record_counts
    assert (counts["read"], counts["without a year"]) == (records, 0)
    [(placed,)] = store.rows("SELECT count(DISTINCT article) FROM article_countries")
    assert placed > 0.98 * counts["analysed"]


def test_the_most_cited_work_has_no_author(store):
    store.load(EXPORTS / "scopus-digital-twins.csv.gz")
    renew(store, COCITATION)
    assert store.rows("SELECT max(articles) FROM cocitation.nodes") == [(57,)]


def unzipped(name):
    return gzip.decompress((EXPORTS / f"{name}.gz").read_bytes()).decode()


def as_bibliometrix_cut_it(bibtex):
    """It ended each list at the first line with a brace, and kept no ISSN or series."""

    def cut(match):
        lines = match[1].split("\n")
        last = next((n for n, line in enumerate(lines) if "}" in line), len(lines))
        return "Cited-References = {{" + "\n".join(lines[: last + 1]) + "}},"

    bibtex = re.sub(r"(?ms)^Cited-References = \{\{(.*?)\}\},$", cut, bibtex)
    return re.sub(r"(?m)^(?:E?ISSN|Series) = .*\n", "", bibtex)


@pytest.mark.parametrize(
    ("one", "other", "alter"),
    [
        ("twin-wos.txt", "twin-wos.bib", str),
        ("old-bibliometrix.csv", "old-bibliometrix-source.bib", as_bibliometrix_cut_it),
    ],
)
def test_twins_give_the_same_network(store, one, other, alter):
    def links():
        facts = Counter()
        for (year, citing, cited, _), citations in store.facts().items():
            facts[year, citing.upper(), cited.upper()] += citations
        return facts

    store.load(EXPORTS / f"{one}.gz")
    first = links()
    store.unload(f"{one}.gz")
    store.take(other, alter(unzipped(other)))
    second = links()
    differing = max((first - second).total(), (second - first).total())
    print(f"{differing:.0f} of {first.total():.0f} citations differ")
    assert differing <= 0.01 * first.total()
