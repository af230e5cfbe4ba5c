"""Which references are one work. A case lists its works, and each work its references."""

import pytest

from fieldshift.schema.networks import COCITATION
from tests.etl.nodes.made_up import Record, nodes_by_title, renew, scopus, wos

# The cases share a store, so each has its own surnames. A repeated reference is cited more often.
CASES = {
    "a DOI joins any spelling of its author's work": [
        ["Aho J, 2001, PEAT, V1, P5, DOI 10.5555/a1", "Aho K, 2002, MOSS, V2, P9, DOI 10.5555/A1"]
    ],
    "a DOI however it is written": [
        [
            "Berg J, 2001, PEAT, DOI 10.5555/b1",
            "Berg J, 2002, MOSS, DOI DOI 10.5555/B1",
            "Berg J, 2001, FENS, DOI [10.5555/b7, 10.5555/b1, DOI 10.5555/B1]",
            "Berg J, 2002, BOGS, DOI 10.5555/b1.",
            "Berg J., A title, Mires, https://doi.org/10.5555/b1, (2001)",
        ]
    ],
    "the DOI of another work by the same author": [
        ["Bly J, 2001, PEAT BOOK, DOI 10.5555/bl1"] * 2 + ["Bly J, 2009, PEAT BK, DOI 10.5555/bl1"],
        ["Bly J, 2003, MOSS, DOI 10.5555/bl1"],
    ],
    "two issues' articles on one page": [
        ["Bo J., Counting reeds by boat, Peat, 3, 1, pp. 5-9, (2001)"] * 2
        + ["Bo J., Counting reeds with boats, Peat, 3, 1, pp. 5-9, (2001)"],
        ["Bo J., Weighing reeds at home, Peat, 3, 2, pp. 5-12, (2001)"],
    ],
    "two pages of a book that is never cited whole": [
        ["Boe J, 2001, REED PAPERS, P10"],
        ["Boe J, 2001, REED PAPERS, P90"],
    ],
    "pages of a book that is also cited whole": [
        ["Bux J, 2001, RUSH LORE, P10", "Bux J, 2001, RUSH LORE, P90"] * 2
        + ["Bux J, 2001, RUSH LORE"]
    ],
    "a book with and without its volume": [
        ["Cay J, 2001, SEDGE KEY"] * 3
        + ["Cay J, 2001, SEDGE KEY, V2"] * 2
        + ["Cay J, 2001, Sedge Keys"],
        ["Cay J, 2002, SEDGE KEY, V2", "Cay J, 2002, Sedge Keys, DOI 10.5555/cay2"],
    ],
    "a book that has two DOIs goes with the commoner": [
        ["Eno J, 2001, RUSH KEY, DOI 10.5555/eno1"] * 2 + ["Eno J, 2001, RUSH KEY"],
        ["Eno J, 2001, RUSH KEY, DOI 10.5555/eno2"],
    ],
    "two volumes and a reference that fits both": [
        ["Ha J, 2001, HEATH BOOK, V2, DOI 10.5555/ha2"] * 3 + ["Ha J, 2001, HEATH BOOK"],
        ["Ha J, 2001, HEATH BOOK, V1, P5"],
    ],
    "two references without a source": [["Hu J, 2001, DOI 10.5555/hu1"], ["Hu J, 2001, V3, P5"]],
    "two articles that fit one DOI": [
        ["Gu J, 2001, PEAT, V1, DOI 10.5555/gu1"],
        ["Gu J, 2001, PEAT, V1, P5"],
        ["Gu J, 2001, PEAT, V1, P50"],
    ],
    "a DOI without its author": [
        ["Cole J, 2001, PEAT, DOI 10.5555/c1"] * 2 + ["[Anonymous], DOI 10.5555/c1"],
        ["[Anonymous], DOI 10.5555/c2"] * 2 + ["Cole J, 2003, PEAT, DOI 10.5555/c2"],
    ],
    "a DOI under another author, with the same page or the same year and source": [
        [
            "Dahl J, 2001, PEAT, V1, P5, DOI 10.5555/d1",
            "Dall J, 2002, MOSS, V1, P5, DOI 10.5555/d1",
        ],
        ["Dorn J, 2001, PEAT BOOK, DOI 10.5555/d2", "Drew K, 2001, PEAT BK, DOI 10.5555/d2"],
    ],
    "chapters under their book's DOI": [
        ["Eck J, 2001, FEN PAPERS, P5, DOI 10.5555/e1"],
        ["Eby K, 2001, FEN PAPERS, P50, DOI 10.5555/e1"],
    ],
    "a DOI that strayed to other works": [
        ["Fay J, 2001, PEAT BOOK, DOI 10.5555/f1"] * 2,
        ["Fox K, 2002, PEAT BOOK, DOI 10.5555/f1"],
        ["Fry L, 2001, MOSS BOOK, DOI 10.5555/f1"],
    ],
    "a DOI that was cut short": [
        ["Gale J, 2001, PEAT, V1, P5, DOI 10.5555/j.peat"],
        ["Gale J, 2002, PEAT, V2, P9, DOI 10.5555/j.peat"],
    ],
    "surname, year, volume and page": [
        [
            "Holm JA, 2001, PEAT, V1, P5, DOI 10.5555/h1",
            "HOLM J, 2001, ITS TITLE INSTEAD, V0001, P00005",
            "Hölm K., 2001, PEAT STUD, V1, P5",
            "Holm, JA, 2001, MIRES, V1, P5",
        ],
        ["Hulm JA, 2001, PEAT, V1, P5"],
        ["Holm JA, 2002, PEAT, V1, P5"],
        ["Holm JA, 2001, PEAT, V2, P5"],
        ["Holm JA, 2001, PEAT, V1, P6"],
    ],
    "namesakes at one volume and page": [
        ["Ito J, 2001, PEAT, V1, P5"],
        ["Ito K, 2001, MOSS, V1, P5"],
    ],
    "a place leads to the DOI, though that is cited less": [
        ["Ives J, 2001, MOSS, V1, P5"] * 3
        + ["Ives J, 2001, PEAT, V1, P5, DOI 10.5555/i1", "[Anonymous], DOI 10.5555/i1"]
    ],
    "particles and hyphens": [
        ["van der Jong P, 2001, PEAT, V1, P5", "VANDERJONG P, 2001, MOSS, V1, P5"],
        ["van der Jost P, 2001, PEAT, V1, P5"],
        ["Juhl-Ek P, 2001, PEAT, V1, Pe5", "JUHLEK P, 2001, MOSS, V1, pE5"],
        ["Jørn P, 2001, PEAT, V1, P5", "Jorn P, 2001, MOSS, V1, P5"],
    ],
    "a second DOI": [
        [
            "Kay J, 2001, PEAT, V1, P5, DOI 10.5555/k100",
            "Kay J, 2001, PEAT, V1, P5, DOI 10.4444/777",
        ],
        [
            "Kay J, 2002, PEAT, V2, P5, DOI 10.5555/k2_00",
            "Kay J, 2002, PEAT, V2, P5, DOI 10.5555/k200",
        ],
        [
            "Kay J, 2004, PEAT, V4, P5, DOI 10.5555/k4_0_0",
            "Kay J, 2004, PEAT, V4, P5, DOI 10.5555/k400",
        ],
        ["Kay J, 2003, PEAT, V3, P5, DOI 10.5555/k3111"],
        ["Kay J, 2003, PEAT, V3, P5, DOI 10.5555/k3222"],
    ],
    "a chapter with a title of its own is known by its first page": [
        [
            "Kiro J., Tall reeds of the north, Kiro Papers, pp. 10-20, (2001)",
            "Kiro J., Northern tall reeds, Collected Kiro, pp. 10-20, (2001)",
        ]
    ],
    "page 1 is no place": [["Lee J, 2001, PEAT, V1, P1"], ["Lee J, 2001, MOSS, V1, P1"]],
    "page 1 for a well-known work's page": [
        ["Lund J, 2001, PEAT, V1, P40"] * 10 + ["Lund J, 2001, PEAT, V1, P1"],
        ["Lund J, 2002, PEAT, V2, P40"] * 9,
        ["Lund J, 2002, PEAT, V2, P1"],
        ["Lund J, 2003, PEAT, V3, P40, DOI 10.5555/l3"] * 10,
        ["Lund J, 2003, PEAT, V3, P2"],
    ],
    "a book, abbreviated or with the page that was cited": [
        [
            "Moe JaneA., 1987, The Analysis of Sherds: A Handbook",
            "MOE JA, 1987, ANAL SHERDS",
            "Moe J. A., 1987, ANAL SHERDS HDB, P226",
            "Moe J., 1987, ANAL SHERDS HDB, P31",
            "Moe J.A., The analysis of sherds: A handbook, (1987)",
        ],
        ["Moe K., 1987, ANAL SHERDS"],
        ["Moe JA, 1988, ANAL SHERDS"],
        ["Mow JA, 1987, ANAL SHERDS"],
        ["Moe JA, 1987, ANAL BONES"],
        ["Moe JA, 1987, ANAL"],
    ],
    "an abbreviation ties no two titles together": [
        ["Nye J, 1990, EXCAVATIONS NORTH"] * 3 + ["Nye J, 1990, Excavations at North Farm"] * 2,
        ["Nye J, 1990, Excavations at North Mill"],
    ],
    "chapters of an edited book": [
        ["Orr J, 2001, BOG ESSAYS, P10", "Orr J, 2001, COLLECTED BOG ESSAYS, P10, DOI 10.5555/o1"],
        ["Orr J, 2001, BOG ESSAYS, P90"],
        ["Orr K, 2001, BOG ESSAYS, P90"],
        ["Ott J, 2001, BOG ESSAYS, P40"] * 3 + ["Ott J, 2001, BOG ESSAYS"],
        ["Oda J, 2001, BOG ESSAYS, P60"] * 2,
        ["Oda J, 2001, COLLECTED BOG ESSAYS, P70"],
    ],
    "no page, and one work that fits": [
        ["Paz J, 2001, J PEAT RES, V1, P5", "Paz J, 2001, Journal of Peat Research"],
        ["Paz J, 2002, PEAT-BASEL, V2, DOI 10.5555/p2", "Paz J, 2002, Peat, V2"],
        ["Paz J, 2003, PEAT, V3, P5"],
        ["Paz J, 2003, PEAT, V4"],
        ["Paz J, 2004, PEAT, V4, DOI 10.5555/p4", "Paz J, 2004, PEAT, V4, P5"],
    ],
    "no page, and two works that fit": [
        ["Quay J, 2001, PEAT, V1, DOI 10.5555/q1"],
        ["Quay J, 2001, PEAT, V1, DOI 10.5555/q2"],
        ["Quay J, 2001, PEAT, V1"],
    ],
    "a name that many authors have": [
        ["Rao J, 2001, PEAT, V1, P5"],
        ["Rao J, 2001, PEAT"],
        *([f"Rao J, 2001, MOSS, V1, P{page}"] for page in range(10, 15)),
        ["Rao K, 2001, PEAT, V1, P7", "Rao K, 2001, PEAT"],
        *([f"Rao K, 2001, MOSS, V1, P{page}"] for page in range(20, 24)),
    ],
    "texts that a weak hash confuses": [
        [f"Sundman{one} J, 200{year}, PEAT, V1, P5"]
        for one in "abcdefghijklmnop"
        for year in range(10)
    ],
    "bodies that start alike": [["City of Sark, 2001, FEN PLAN"], ["City of Stow, 2001, FEN PLAN"]],
    "Scopus's three styles": [
        [
            "Tam JA, 2001, J PEAT RES, V12, P34, DOI 10.5555/t1",
            "Tam J.A., Ek B., Peat, moss and fens, J. Peat Res., 12, 3, pp. 34-50, (2001)",
            "Tam, Jane A., Peat, moss and fens, Journal of Peat Research, 12, 3, pp. 34-50, (2001)",
            "Tam, J.A., Ek, B., Peat and moss (2001) J. Peat Res., 12 (3), pp. 34-50. , Oslo",
            "Tam, J.A., Ek, B., (2001) Peat Res., 12, p. 34",
        ],
        ["Tam J.A., Ek B., Peat, moss and fens, J. Peat Res., 12, 4, pp. 51-60, (2001)"],
    ],
    "Scopus's titles": [
        [
            "Udd J., Ek B., Counting sedges, Proceedings of the Mire Meeting, pp. 10-20, (2001)",
            "Udd J., Et al., “Counting Sedges,”, 5th Symposium, (2001)",
            "Udd J., Counting sedges, (2001)",
        ],
        ["Udd J., Weighing reeds, Proceedings of the Mire Meeting, (2001)"],
        ["Ulm J., Reeds of the north, Reed Studies, pp. 10-20, (2001)"],
        ["Ulm J., Reeds of the north, Reed Studies, pp. 30-40, (2001)"],
    ],
    "Scopus without a page, and Web of Science": [
        [
            "Voss J, 2001, NATL PEAT REV, V9, DOI 10.5555/v1",
            "Voss, Jane, On fens, National Peat Review of Norway, 9, 10, (2001)",
        ]
    ],
}
NO_WORKS = [
    "[Anonymous], 2001, PEAT, V1",
    "2001, ANNUAL REPORT",
    "[Anonymous], 2001, BOG STREET TIMES",
    "[Anonymous], 2002, BOG STREET TIMES",
    "Wu C, 2023, ARXIV",
    "Wu C, 2023, arXiv preprint arXiv",
    "Wu C, 2023, IN PRESS",
    "Wu C, 2023",
    "Wu C, PEAT, V1, P5",
    "undefined, (1999)",
    "Journal of Peat Research, (2006)",
]
STILL_WORKS = [
    "[Anonymous], 2001, PEAT, V1, P5",
    "[Anonymous], 1984, What Do Bogs Do?",
    "Xu C, 2023, V1, P5",
    "Xu C., Counting reeds, arXiv, (2021)",
]
SHOWN = {
    "Yde AB, 2014, PEAT, V1, P22, DOI 10.5555/y1": "Yde 2014",
    "Yde C., 2014, MOSS LETT, V9": "Yde 2014 (MOSS LETT)",
    "YORK LR, 1980, PEAT, V45, P4": "York 1980",
    "Yule Lewis R., 1981, Bones": "Yule 1981",
    "Yon Ramsay C, 2009, PEAT, V51, P337": "Yon Ramsay 2009",
    "de la Ysa I., Sedges, Peat, 3, pp. 4-5, (2003)": "de la Ysa 2003",
    "Yarrow Commission, 2005, FEN PLAN": "Yarrow Commission 2005",
    "YWCA, 2006, FEN PLAN": "YWCA 2006",
    "[Anonymous], 2020, PEAT, DOI 10.5555/y2": "10.5555/y2",
}
FULLEST = (
    ["Zahn J, 1987, SEDGE ATL"] * 20
    + ["Zahn J., 1987, Sedge Atlas"] * 2
    + ["Zahn J., 1987, Sedge Atlas, DOI 10.5555/review1"]
    + ["Zorn Jane Ann, 2001, Journal of Peat Research, V1, P5"] * 3
    + ["Zorn J, 2001, JPR, V1, P5, DOI 10.5555/Z1"]
)


@pytest.fixture(scope="module")
def cited(new_store):
    """Each reference is cited by articles of its own, which have it as their title."""
    texts = [text for case in CASES.values() for work in case for text in work]
    texts += [*NO_WORKS, *STILL_WORKS, *SHOWN, next(iter(SHOWN)), *FULLEST]
    records = [Record(text, [text]) for text in texts]
    store = new_store(COCITATION)
    store.write("in/a.txt", wos(each for each in records if "(" not in each.title))
    store.write("in/b.csv", scopus(each for each in records if "(" in each.title))
    store.load(store.folder / "in")
    renew(store, COCITATION)
    return store


@pytest.fixture(scope="module")
def nodes(cited):
    return nodes_by_title(cited, COCITATION)


@pytest.mark.parametrize("case", CASES)
def test_one_work_is_one_node(nodes, case):
    found = {}
    for text in {text for work in CASES[case] for text in work}:
        [node] = nodes[text]
        found.setdefault(node, set()).add(text)
    assert sorted(map(sorted, found.values())) == sorted(sorted(set(work)) for work in CASES[case])


def test_a_reference_that_may_be_many_works_is_none(nodes):
    assert [text for text in NO_WORKS + STILL_WORKS if nodes[text]] == STILL_WORKS


def test_a_work_is_shown_by_author_and_year(nodes):
    assert {text: nodes[text] for text in SHOWN} == {text: {name} for text, name in SHOWN.items()}


def test_names_are_unique_where_the_source_is_not_enough(nodes):
    names = {name for page in range(10, 15) for name in nodes[f"Rao J, 2001, MOSS, V1, P{page}"]}
    assert len(names) == 5
    assert all(name.startswith("Rao 2001 (MOSS)") for name in names)


def test_a_work_keeps_its_fullest_usual_spelling(cited):
    assert cited.rows("SELECT doi, reference FROM cocitation.nodes WHERE node LIKE 'Z%'") == [
        (None, "Zahn J., 1987, Sedge Atlas"),
        ("10.5555/z1", "Zorn J, 2001, JPR, V1, P5, DOI 10.5555/Z1"),
    ]
