"""Stores of made-up records, and the nodes that their articles get."""

from collections import defaultdict
from contextlib import contextmanager
from typing import NamedTuple

from fieldshift.etl.nodes import read_thesaurus, renew_nodes
from fieldshift.schema import add_network, writing
from fieldshift.schema.networks import in_network
from tests.etl.writers import delimited


class Record(NamedTuple):
    title: str
    references: tuple = ()
    keywords: tuple = ()
    index_terms: tuple = ()


def wos(records, first=0):
    lines = ["FN Clarivate Analytics Web of Science", "VR 1.0"]
    for number, record in enumerate(records, first):
        lines += ["PT J", "AU Ek, B", f"TI {record.title}", "SO PEAT NOTES"]
        lines += [f"DE {'; '.join(record.keywords)}"] * bool(record.keywords)
        lines += [f"ID {'; '.join(record.index_terms)}"] * bool(record.index_terms)
        references = record.references or ["[Anonymous], 2001, PEAT NOTES"]
        lines += ["CR " + "\n   ".join(references), "PY 2020", f"UT WOS:{number:09}", "ER", ""]
    return "\n".join([*lines, "EF"])


def scopus(records):
    header = ["Authors", "Title", "Year", "Source title", "References", "EID"]
    rows = [
        ["Ek B.", record.title, 2021, "Peat Notes", "; ".join(record.references), f"2-s2.0-{at}"]
        for at, record in enumerate(records)
    ]
    return delimited([header, *rows])


@contextmanager
def opened(store, network):
    with writing(store.db) as con:
        add_network(con, network)
        with in_network(con, network):
            yield con


def renew(store, network, lines=None):
    path = lines and store.write("thesaurus.txt", "label\treplace by\n" + lines)
    with opened(store, network) as con:
        renew_nodes(con, read_thesaurus(path))


def nodes_by_title(store, network):
    found = defaultdict(set)
    for title, node in store.rows(
        f"SELECT title, node FROM {network.name}.article_nodes JOIN main.articles USING (article)"
    ):
        found[title].add(node)
    return found


def counts(store, network):
    return dict(store.rows(f"SELECT node, articles FROM {network.name}.nodes"))
