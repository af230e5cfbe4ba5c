"""The numbers of articles that cite a work or list a keyword, against counts made by pattern."""

import pytest

from fieldshift.etl.nodes import find_nodes
from fieldshift.schema import reading
from fieldshift.schema.networks import COCITATION, KEYWORDS, in_network
from tests.etl.nodes.made_up import renew


def listings(store, network, names):
    with reading(store.db) as con, in_network(con, network):
        query = (
            f"SELECT count(*) FROM {network.table_schema}.node_uses WHERE listed AND journal_id = ?"
        )
        return {
            name: con.execute(query, [node]).fetchall()[0][0]
            for name, node in find_nodes(con, names).items()
        }


@pytest.mark.slow
def test_smart_cities(store, data):
    store.load(data / "smart-city-records.txt.gz")
    renew(store, KEYWORDS)
    keywords = {"internet of things": 2306, "digital twin": 181}
    assert listings(store, KEYWORDS, keywords) == pytest.approx(keywords, rel=0.02)
    renew(store, COCITATION)
    works = {"10.1109/JIOT.2014.2306328": 440, "10.1080/10630732.2011.601117": 504}
    assert listings(store, COCITATION, works) == pytest.approx(works, rel=0.02)
    assert 168 <= listings(store, COCITATION, ["Giffinger 2007"])["Giffinger 2007"] <= 358


@pytest.mark.slow
def test_archaeology(store, data):
    store.load(data / "archaeology-full-records.txt.gz")
    renew(store, COCITATION)
    works = {"Binford 1980": 315, "Rice 1987": 261, "Ramsey CB, 2009, RADIOCARBON, V51, P337": 716}
    assert listings(store, COCITATION, works) == pytest.approx(works, rel=0.02)
