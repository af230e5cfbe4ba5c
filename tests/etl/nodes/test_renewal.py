"""Nodes through later loads and changes of the thesaurus."""

import json
import random
import re

import pytest

from fieldshift.etl.nodes import (
    Thesaurus,
    find_node,
    find_nodes,
    nodes_are_current,
    renew_nodes,
    steps,
    why_no_nodes,
)
from fieldshift.schema import reading
from fieldshift.schema.networks import COCITATION, KEYWORDS, in_network
from tests.etl import writers
from tests.etl.nodes.made_up import Record, counts, opened, renew, scopus, wos

PAPER = "Aho J, 2001, J PEAT RES, V1, P5, DOI 10.5555/a1"
BOOK, REPORT = "Moe J., 1987, Sedge Atlas", "Moe J., 1987, Final Report"


def ids(store, network):
    return dict(store.rows(f"SELECT name, journal_id FROM {network.table_schema}.journals"))


def everything(store, network):
    return sorted(
        store.rows(
            f"SELECT name, sort_key, doi, reference, article, listed, in_title FROM"
            f" {network.table_schema}.journals LEFT JOIN {network.table_schema}.work_details"
            f" USING (journal_id) LEFT JOIN {network.table_schema}.node_uses USING (journal_id)"
        ),
        key=repr,
    )


def random_records(rng, count):
    def reference():
        work = rng.randrange(30)
        parts = [
            f"{'ABCDE'[work % 5]}ho J",
            str(2000 + work % 3),
            rng.choice(["PEAT RES", "Peat R"]),
        ]
        parts += [f"V{work}", f"P{work + 2}", f"DOI 10.5555/{work}"][: rng.randrange(4)]
        return ", ".join(parts)

    words = ["peat bog", "Peat Bogs", "PB", "peat bog (PB)", "pollen", "Pollen", "fen", "moss"]
    return [
        Record(
            " ".join(rng.sample(words, 2)), [reference() for _ in range(4)], rng.sample(words, 2)
        )
        for _ in range(count)
    ]


@pytest.mark.parametrize("network", [COCITATION, KEYWORDS], ids=lambda network: network.name)
def test_the_nodes_depend_on_the_records_and_not_on_how_they_came(new_store, network):
    rng = random.Random(1)
    first, second, third = (wos(random_records(rng, 25), 100 * at) for at in range(3))
    at_once, by_steps = new_store(network), new_store(network)
    at_once.load([at_once.write("a.txt", first), at_once.write("b.txt", second)])
    renew(at_once, network)
    by_steps.load([by_steps.write("c.txt", third), by_steps.write("b.txt", second)])
    renew(by_steps, network, "fen\tmoss\nAho 2000\tBho 2001\nCho 2002\t\n")
    by_steps.take("a.txt", first)
    by_steps.unload([by_steps.folder / "c.txt"])
    renew(by_steps, network, "pollen\t\nDho 2000\tThe Atlas\n")
    renew(by_steps, network)

    def unhinted(store):
        """Namesakes keep the names that they had, so those do depend on the order."""
        rows = everything(store, network)
        return sorted(((re.split(r" [(\[]", name)[0], *rest) for name, *rest in rows), key=repr)

    assert unhinted(by_steps) == unhinted(at_once) != []


def test_a_node_keeps_its_id_when_another_spelling_becomes_its_commonest(new_store):
    store = new_store(COCITATION)
    store.take("a.txt", wos([Record("A", ["Aho J, 2001, PEAT, V1, P5", BOOK])]))
    renew(store, COCITATION)
    before = ids(store, COCITATION)
    store.take("b.txt", wos([Record("B", [PAPER, "Abe K, 1999, FEN BOOK"])] * 2, 1))
    renew(store, COCITATION)
    assert ids(store, COCITATION) == before | {"Abe 1999": 3}
    assert counts(store, COCITATION) == {"Aho 2001": 3, "Abe 1999": 2, "Moe 1987": 1}


def test_a_node_that_an_analysis_has_outlasts_a_join_and_comes_back(new_store):
    store = new_store(KEYWORDS)
    store.take("a.txt", wos([Record("A", keywords=["mire", "fen"]), Record("B", keywords=["fen"])]))
    renew(store, KEYWORDS)
    before = ids(store, KEYWORDS)
    with opened(store, KEYWORDS) as con:
        con.execute(
            "INSERT INTO keywords_internal.memberships BY NAME SELECT 2020 AS year, journal_id,"
            " 1 AS module, 0.5 AS flow, true AS cites, true AS cited FROM "
            "keywords_internal.journals"
        )
    renew(store, KEYWORDS, "fen\tmire\n")
    assert ids(store, KEYWORDS) == {"mire": before["fen"], "mire [2]": before["mire"]}
    assert counts(store, KEYWORDS) == {"mire": 2}
    renew(store, KEYWORDS)
    assert ids(store, KEYWORDS) == before


def test_only_what_changed_is_done_again(new_store, monkeypatch):
    store = new_store(COCITATION)
    read, joined = [], []

    def rows(con, name, real=steps.queries.rows, **values):
        if name == "references/read":
            read.extend(text for (text,) in con.execute("SELECT text FROM unread").fetchall())
        joined.extend([name] * name.endswith("/join"))
        return real(con, name, **values)

    store.take("a.txt", wos([Record("A", [PAPER])]))
    renew(store, COCITATION)
    monkeypatch.setattr(steps.queries, "rows", rows)
    store.take("b.txt", wos([Record("B", [PAPER, BOOK])], 1))
    dropping = Thesaurus({"Aho 2001": ""})
    with opened(store, COCITATION) as con:
        renew_nodes(con, Thesaurus())
        assert nodes_are_current(con, Thesaurus())
        assert not nodes_are_current(con, dropping)
        renew_nodes(con, dropping)
        assert nodes_are_current(con, dropping)
    assert (read, len(joined)) == ([BOOK, "Aho 2001"], 1)


def test_a_work_is_found_by_name_spelling_or_doi(new_store):
    store = new_store(COCITATION)
    store.take("a.txt", wos([Record("A", [PAPER, BOOK, REPORT]), Record("B", [BOOK])]))
    renew(store, COCITATION)
    known = ids(store, COCITATION)
    meant = {
        "aho 2001": "Aho 2001",
        PAPER: "Aho 2001",
        "10.5555/A1": "Aho 2001",
        "https://doi.org/10.5555/a1": "Aho 2001",
        "aho j, 2001, j peat res, v1, p5": "Aho 2001",
        "Aho J., On peat, Journal of Peat Research, 1, 2, pp. 5-9, (2001)": "Aho 2001",
        "moe j., 1987, final report": "Moe 1987 (Final Report)",
        "Moe 1987": "Moe 1987",
    }
    unknown = ["Aho 2002", "10.5555/a2", "Aho J, 2001, J PEAT RES, V1, P6", "", "'; --", "%"]
    with reading(store.db) as con, in_network(con, COCITATION):
        found = find_nodes(con, [*meant, *unknown])
        assert find_node(con, "Moe 1987 (final report)") == known["Moe 1987 (Final Report)"]
    assert found == {name: known[node] for name, node in meant.items()}


def test_a_keyword_is_found_by_any_spelling(new_store):
    store = new_store(KEYWORDS)
    store.take("a.txt", wos([Record("A", keywords=["peat bog (PB)", "PB", "fen"])]))
    renew(store, KEYWORDS, "PB\tMires\nfen\t\n")
    with reading(store.db) as con, in_network(con, KEYWORDS):
        found = find_nodes(con, ["mires", "pb", "Peat-Bogs", "peatbog", "peat", "fen"])
    assert found == dict.fromkeys(
        ["mires", "pb", "Peat-Bogs", "peatbog"], ids(store, KEYWORDS)["Mires"]
    )


def test_a_work_is_one_node_across_databases(new_store):
    store = new_store(COCITATION)
    cited = writers.openalex_work(1, 2001, None, doi="https://doi.org/10.5555/a1")
    citing = writers.openalex_work(2, 2020, writers.Journal("Peat Notes", "", "", 1), [1, 7])
    store.write("in/a.jsonl", "\n".join(map(json.dumps, [cited, citing])))
    store.write("in/b.txt", wos([Record("B", [PAPER])] * 2))
    store.write(
        "in/c.csv", scopus([Record("C", ["Aho J., On peat, Peat Res., 1, pp. 5-9, (2001)"])])
    )
    store.load(store.folder / "in")
    renew(store, COCITATION)
    assert counts(store, COCITATION) == {"Aho 2001": 4, "W7": 1}


@pytest.mark.parametrize("write", ["openalex", "opencitations"])
@pytest.mark.slow
def test_references_by_id_are_counted(new_store, write):
    store = new_store(COCITATION)
    papers = writers.literature(3, papers=30)
    rng = random.Random(3)
    if write == "openalex":
        store.write("in/a.jsonl", writers.json_lines(writers.openalex_works(papers)))
    else:
        store.write("in/meta.csv", writers.opencitations_meta(papers, rng))
        store.write("in/index.csv", writers.opencitations_index(papers, rng))
    store.load(store.folder / "in")
    renew(store, COCITATION)
    cited = [other.number for paper in papers for other in paper.cites]
    assert sorted(counts(store, COCITATION).values()) == sorted(map(cited.count, set(cited)))


@pytest.mark.slow
def test_files_that_cannot_give_a_network_say_why(store):
    def reasons():
        for network in (COCITATION, KEYWORDS):
            with opened(store, network) as con:
                yield why_no_nodes(con)

    store.take("a.csv", "year,citing,cited,citations\n2020,Peat,Moss,3\n")
    assert all("no records of articles" in reason for reason in list(reasons()))
    store.unload([store.folder / "a.csv"])
    store.take("b.txt", wos([Record("A", [PAPER])]))
    assert list(reasons()) == [
        None,
        "The loaded records list no keywords. Export them again with all their fields.",
    ]
    with opened(store, KEYWORDS) as con:
        con.execute("UPDATE internal.sources SET reader_version = 0")
        assert "Load them again" in why_no_nodes(con)


@pytest.mark.slow
def test_a_record_with_thousands_of_references_and_hundreds_of_keywords(store):
    references = [f"Aho J, 2001, PEAT BOOK {number}" for number in range(5000)]
    keywords = [f"peat {number}" for number in range(500)]
    store.take("a.txt", wos([Record("Peat " * 2000, references, keywords)] * 2))
    for network, count in ((COCITATION, 5000), (KEYWORDS, 500)):
        renew(store, network)
        assert list(counts(store, network).values()) == [2] * count
