"""Which keywords are one, and which an article has."""

import pytest

from fieldshift.schema.networks import KEYWORDS
from tests.etl.nodes.made_up import Record, nodes_by_title, renew, wos

# Each list is one keyword, and is shown by its first spelling, which is listed most often.
CASES = {
    "case, accents and punctuation": [
        ["mRNA", "MRNA", "mrna"],
        ["Çatal höyük", "catal-hoyuk", "Catalhoyuk"],
        ["R&D", "R and D"],
        ["citizen's voice", "citizen voice"],
        ["boss's pay", "boss pay"],
    ],
    "marks that mean something": [["C"], ["C++"], ["C#"], ["Web 2.0"], ["Web 20"]],
    "plurals": [
        ["digital twin", "Digital Twins"],
        ["cities", "city"],
        ["movies", "movie"],
        ["handaxes", "handaxe"],
        ["boxes", "box"],
        ["churches", "church"],
        ["ashes", "ash"],
        ["processes", "process"],
        ["buses", "bus"],
        ["analyses", "analysis"],
        ["hypotheses", "hypothesis"],
        ["diagnoses", "diagnosis"],
        ["systems biology", "system biology"],
        ["EVs", "EV"],
    ],
    "no plurals": [
        *(["AIDS"], ["aid"], ["news"], ["new"], ["GPS"], ["GP"], ["use"], ["US"]),
        *(["loss"], ["LoS"], ["Paris"], ["pari"], ["Indus"], ["Indu"]),
    ],
    "British and American spelling": [
        ["archaeology", "Archeology"],
        ["oestrogen", "estrogen"],
        ["behaviours", "behavior"],
        ["urbanisation", "urbanization"],
        ["modelling", "modeling"],
        ["data centres", "data center"],
        ["artefacts", "artifact"],
        ["ageing", "aging"],
    ],
    "no mere spellings": [
        *(["mourning"], ["morning"], ["filling"], ["filing"], ["timbre"], ["timber"]),
        *(["prise"], ["prize"], ["poets"], ["pets"], ["AES"], ["ES"]),
        *(["rubbish"], ["garbage"], ["pharmacy"], ["drugstore"], ["quarter"], ["fourth"]),
    ],
    "acronyms": [
        ["Internet of Things", "IoT", "iot", "internet-of-things (IoT)", "(IoT)"],
        ["LiDAR", "LiDAR (light detection and ranging)", "light detection and ranging"],
        ["ct", "computed tomography (ct)", "computed tomography"],
        ["WSN", "wireless sensor networks (WSNs)"],
        ["GC-MS", "gas chromatography mass spectrometry (GC-MS)"],
    ],
    "brackets that hold no acronym": [
        *(["Mercury (planet)"], ["Mercury"], ["planet"]),
        *(["Georgia (GA)", "GA"], ["Lead (LED)"], ["LED"], ["Vitamin (V)"], ["V"]),
        *(["Old Sarum (SO)"], ["SO"], ["Stone circles of Wessex (Stonecircle)"], ["StoneCircle"]),
    ],
    "an acronym of two things": [["SC"], ["smart contract (SC)"], ["supply chain (SC)"]],
    "an acronym that is mostly one thing": [
        ["machine learning (ML)", "Machine Learning (ML)", "ML"],
        ["maximum likelihood (ML)"],
    ],
    "a word that is also an acronym": [["art"], ["adaptive resonance theory (ART)"]],
    "a word that is now and then in capitals": [["cat", "CAT"], ["clay and till (CAT)"]],
}
# The first of "machine learning" is not repeated, so that it has just two thirds of its acronym.
LISTED = [
    spelling
    for name, case in CASES.items()
    for keyword in case
    for spelling in [*keyword, *keyword[:1] * ("mostly" not in name)]
]
VOCABULARY = ["peat bog", "bog", "bog oak", "pollen", "ITS", "study", "survey"]
TITLES = {
    "Pollen of peat-bogs": {"pollen", "peat bog"},
    "A peat bog oak": {"peat bog", "bog oak"},
    "The bog and its bogus oak": {"bog"},
    "Rare fern: a study and survey": {"survey"},
}


@pytest.fixture(scope="module")
def listed(new_store):
    records = [Record(f"#{LISTED.index(text)}", keywords=[text]) for text in LISTED]
    records += [Record("Lists", keywords=VOCABULARY)] * 2
    # `study` is in seven titles of articles with lists and `survey` in six, each for two listings.
    records += [Record("Study, survey", keywords=["moss"])] * 6
    records += [Record("Study", keywords=["rare fern"])]
    records += [Record(title) for title in TITLES]
    records += [
        Record("Terms alone", index_terms=["POLLEN", "BOGS", "VAGUENESS"]),
        Record("Terms and a survey", index_terms=["POLLEN"]),
        Record("Terms, survey and bog", index_terms=["POLLEN"]),
        Record("Terms and a list", keywords=["bog"], index_terms=["POLLEN"]),
        *[Record("Terms often", index_terms=["SURVEYS"])] * 3,
    ]
    store = new_store(KEYWORDS)
    store.take("a.txt", wos(records))
    renew(store, KEYWORDS)
    return store


@pytest.fixture(scope="module")
def nodes(listed):
    return nodes_by_title(listed, KEYWORDS)


@pytest.mark.parametrize("case", CASES)
def test_one_keyword_is_one_node_in_its_commonest_spelling(nodes, case):
    found = {}
    for text in {text for keyword in CASES[case] for text in keyword}:
        [node] = nodes[f"#{LISTED.index(text)}"]
        found.setdefault(node, set()).add(text)
    assert sorted(map(sorted, found.values())) == sorted(map(sorted, CASES[case]))
    assert "mostly" in case or set(found) == {keyword[0] for keyword in CASES[case]}


def test_titles_give_the_longest_telling_phrases_of_the_vocabulary(nodes):
    assert {title: nodes[title] for title in TITLES} == TITLES


def test_a_databases_terms_only_fill_gaps(nodes):
    assert nodes["Terms alone"] == {"pollen", "bog"}
    assert nodes["Terms and a survey"] == {"pollen", "survey"}
    assert nodes["Terms, survey and bog"] == {"survey", "bog"}
    assert nodes["Terms and a list"] == {"bog"}


def test_lists_and_titles_are_counted_apart(listed):
    assert listed.rows(
        "SELECT count(*) FILTER (listed), count(*) FILTER (in_title), count(*)"
        " FROM keywords_internal.node_uses JOIN keywords_internal.journals USING (journal_id)"
        " WHERE name = 'survey'"
    ) == [(2, 9, 14)]


@pytest.mark.parametrize(("with_terms", "expected"), [(9, set()), (10, {"Peat"})])
def test_a_databases_terms_are_the_vocabulary_where_authors_give_few(
    new_store, with_terms, expected
):
    store = new_store(KEYWORDS)
    records = [Record("Terms", index_terms=["Peat"])] * with_terms
    store.take("a.txt", wos([*records, Record("List", keywords=["moss"]), Record("On peat")]))
    renew(store, KEYWORDS)
    assert nodes_by_title(store, KEYWORDS)["On peat"] == expected
