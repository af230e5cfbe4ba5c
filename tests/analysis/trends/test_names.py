"""A topic's name says what the topic is about, or what its user says."""

import numpy as np
import pytest

import fieldshift
from fieldshift.analysis.naming import Word
from fieldshift.analysis.trends.names import Name, name_topics
from fieldshift.schema import reading
from fieldshift.schema.networks import COCITATION, JOURNALS, in_network
from tests.analysis.helpers import ask
from tests.analysis.trends.stores import SETTINGS, topic_of
from tests.reports.helpers import words

MEMBERS = """
SELECT topic, journal_id, position, articles / sum(articles) OVER (PARTITION BY topic) AS part
FROM {}.topic_nodes
"""


def test_a_module_named_for_something_else_gives_neither_name_nor_colour(db):
    stored = ask(db, "SELECT topic, name, lineage FROM cocitation.topics")
    sea = topic_of(db, "cocitation", "Seaason 1990")
    _, name, lineage = stored[sea - 1]
    first, second = name.split(" / ")
    with reading(db) as con, in_network(con, COCITATION):
        members = con.execute(MEMBERS.format("cocitation_internal")).fetchnumpy()

        def named(*telling):
            own = [Word(0, sea, n, word, 9, n <= 2, n) for n, word in enumerate(telling, 1)]
            return name_topics(con, members, own)[sea - 1]

        assert named("ice", "salt", second, first) == Name(
            [first, second], lineage, (first, second)
        )
        assert named("ice", "salt", first) == Name(["ice", "salt"], None, ("ice", "salt"))


def test_a_topic_is_not_named_after_a_journal_of_another(db):
    [(topic, name)] = ask(db, "SELECT topic, name FROM topics WHERE lineage IS NOT NULL LIMIT 1")
    leaders = name.split(" / ")
    with reading(db) as con, in_network(con, JOURNALS):
        members = con.execute(MEMBERS.format("internal")).fetchnumpy()
        assert name_topics(con, members, [])[topic - 1].parts == leaders
        query = "SELECT journal_id FROM internal.journals WHERE name = ?"
        [(last,)] = con.execute(query, leaders[-1:]).fetchall()
        kept = np.asarray(members["journal_id"]) != last
        rest = {column: values[kept] for column, values in members.items()}
        assert leaders[-1] not in name_topics(con, rest, [])[topic - 1].parts


def test_the_settings_name_a_topic_by_a_node_and_leave_the_diagram(db, tmp_path):
    config, sea = tmp_path / "fieldshift.toml", topic_of(db, "keywords", "tide")
    modules = ask(db, "SELECT name FROM keywords.modules")
    lines = '"oceans / <b>" = "Tide"\n"the deep" = "kelp"\nNothing = "unheard of"\n'
    config.write_text(f"{SETTINGS}[networks.keywords.topics]\n{lines}")
    assert [text for text in fieldshift.run(config=config).warnings if "topic name" in text] == [
        "keywords: The topic name 'Nothing' is not used: 'unheard of' is in no topic.",
        "keywords: The topic name 'the deep' is not used: 'kelp' is in the topic named "
        "'oceans / <b>'.",
    ]
    assert not fieldshift.run(config=config).changed
    query = "SELECT DISTINCT topic FROM keywords.topic_shares WHERE name = 'oceans / <b>'"
    assert ask(db, query) == [(sea,)]
    assert ask(db, "SELECT name FROM keywords.modules") == modules

    config.write_text(
        f'{SETTINGS}[networks.keywords.topics]\n"oceans" = "tide"\n'
        '[networks.keywords.fields]\nBlocks = "tide"\n'
    )
    fieldshift.report(config=config)
    assert "The topic “oceans” gained" in words(tmp_path / "site" / "keywords" / "trends.html")
    config.write_text(f'{SETTINGS}[networks.keywords.fields]\nBlocks = "tide"\n')
    fieldshift.run(config=config)
    assert ask(db, f"SELECT name FROM keywords.topics WHERE topic = {sea}") == [("Blocks",)]


@pytest.mark.slow
def test_the_known_history_of_smart_cities_is_told_under_its_own_names(data, tmp_path):
    config = tmp_path / "fieldshift.toml"
    fieldshift.map_change(data / "smart-city-records.txt.gz", config=config, bootstraps=1)
    store = config.with_suffix(".duckdb")
    for name, own in ask(store, "SELECT name, words FROM cocitation.topics WHERE tested"):
        assert set(name.split(" / ")) <= set(own.split("; "))
    query = "SELECT lower(name), kind FROM cocitation.trends WHERE confirmed AND family = 'topic'"
    confirmed = ask(store, query)
    for word in ("deep learning", "blockchain", "digital twin"):
        assert {kind for name, kind in confirmed if word in name} in ({"grew"}, {"emerged"})
    assert not any("urbanism" in name for name, _ in confirmed)
