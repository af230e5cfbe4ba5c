"""Spellings that would make one keyword fall and its twin emerge, or hide a keyword."""

from pathlib import Path

import pytest

from fieldshift import FieldshiftError
from fieldshift.schema.networks import KEYWORDS
from tests.etl.nodes.made_up import Record, counts, renew, wos

CASES = Path(__file__).parents[2] / "cases" / "keywords"


@pytest.fixture
def store(new_store):
    return new_store(KEYWORDS)


def keywords_of(store, data, lines=None):
    store.load(CASES / data) if isinstance(data, str) else store.take("a.txt", wos(data))
    renew(store, KEYWORDS, lines)
    return counts(store, KEYWORDS)


@pytest.mark.parametrize(
    ("name", "keyword"), [("entities.txt.gz", "NF-kappa B"), ("greek", "TNF-alpha")]
)
def test_a_greek_letter_is_its_name(store, name, keyword):
    found = keywords_of(store, name)
    assert {word: n for word, n in found.items() if not word.islower()} == {keyword: 48}


@pytest.mark.parametrize(
    ("name", "articles"),
    [
        ("markup.txt", [6, 6, 6, 9, 27]),
        ("japanese.txt", [3, 3, 3, 3, 12]),
        ("plurals.txt", [6] * 8 + [48]),
        ("wide-semicolon.txt", [2, 2, 4, 4, 4, 4, 8]),
    ],
)
def test_each_keyword_is_one_node(store, name, articles):
    assert sorted(keywords_of(store, name).values()) == articles


def test_keywords_on_lines_of_their_own(store):
    assert {*keywords_of(store, "one-a-line.ris")} == {
        "peat",
        "bog",
        "sphagnum",
        "pollen",
        "spore",
        "core",
    }


def test_a_formula_is_no_acronym_and_takes_its_own_line_of_the_thesaurus(store):
    found = keywords_of(store, "gan.txt.gz")
    assert (found["GaN"], found["GANs"]) == (12, 38)
    renew(store, KEYWORDS, (CASES / "gan-thesaurus.txt").read_text().partition("\n")[2])
    found = counts(store, KEYWORDS)
    assert (found["gallium nitride"], found["generative adversarial networks"]) == (12, 38)


def test_a_formula_in_capitals_is_still_the_formula(store):
    records = [Record("", keywords=[word]) for word in ("ZnO", "ZnO", "ZNO", "IoT", "IoT", "IOTs")]
    assert keywords_of(store, records) == {"ZnO": 3, "IoT": 3}


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("CAT\tscan\ncat\tcat", {"scan": 2, "cat": 4}),
        ("CAT\t\ncat\tfeline", {"feline": 4}),
        ("CAT\tpet\ncats\tpet", {"pet": 6}),
    ],
)
def test_a_thesaurus_parts_what_the_rules_join(store, lines, expected):
    records = [Record("", keywords=[word]) for word in ["cat"] * 3 + ["CAT"] * 2 + ["cats"]]
    assert keywords_of(store, records, lines) == expected


def test_two_lines_for_one_spelling_are_refused(store):
    with pytest.raises(FieldshiftError, match="in two ways"):
        keywords_of(store, [Record("", keywords=["mire"])], "MIRE\tfen\nMire\tbog")


def test_an_index_term_stays_with_the_one_author_who_lists_it(store):
    found = keywords_of(store, "index-terms.csv")
    assert (found["humans"], found["pollen"]) == (1, 7)


def test_a_phrase_that_is_dropped_hides_no_shorter_one(store):
    listing = [Record("", keywords=["peat cutting"])] * 4 + [
        Record("", keywords=["on peat cutting"])
    ] * 2
    titled = [Record("Notes on peat cutting", keywords=["fuel"])] * 7
    found = keywords_of(store, listing + titled)
    assert (found["peat cutting"], found["on peat cutting"]) == (11, 2)
