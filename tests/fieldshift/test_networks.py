import tomllib
from collections import Counter
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import duckdb
import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import execute
from fieldshift._mapping.pooling import by_articles
from fieldshift._settings import settings_from
from fieldshift.etl.load.scope import read_span
from fieldshift.schema.networks import COCITATION, JOURNALS, KEYWORDS
from tests.fieldshift.records import WORDS, draw_records, write_scopus, write_wos

QUICK = {"bootstraps": 20, "trials": 5}
TOPICS = ["cocitation", "keywords"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rows(query):
    return fieldshift.sql(query).rows


def nodes_of(record, network):
    if network == "keywords":
        return record.keywords
    return [f"{author} {year}" for author, year, _, _ in record.works]


def counted_by_hand(records, network, max_nodes, min_articles, max_share, counting):
    """The links of each year, as docs/networks.md defines them."""
    every = Counter(node for record in records for node in nodes_of(record, network))
    terms = {node for node, count in every.items() if count / len(records) > max_share}
    links = Counter()
    for year in {record.year for record in records}:
        lists = [set(nodes_of(r, network)) - terms for r in records if r.year == year]
        counts = Counter(node for nodes in lists for node in nodes)
        ranked = sorted(counts, key=lambda node: (-counts[node], node.lower()))
        kept = {node for node in ranked[:max_nodes] if counts[node] >= min_articles}
        for nodes in (nodes & kept for nodes in lists):
            for pair in combinations(nodes, 2):
                links[year, frozenset(pair)] += 1 if counting == "full" else 1 / (len(nodes) - 1)
    return links


def stored_links(network):
    found = rows(f"SELECT year, citing, cited, citations FROM {network}.links")
    links = {(year, frozenset(ends)): weight for year, *ends, weight in found}
    assert len(links) == len(found)
    return links


@pytest.mark.parametrize(
    "pruning",
    [
        {"max_nodes": 9, "min_articles": 1, "max_share": 1.0, "counting": "fractional"},
        pytest.param(
            {"max_nodes": 99, "min_articles": 6, "max_share": 0.23, "counting": "full"},
            marks=pytest.mark.slow,
        ),
    ],
)
def test_links_equal_a_count_by_hand_and_an_article_of_two_databases_counts_once(pruning):
    records = draw_records([2020, 2021], 40)
    write_wos(Path("in/wos.txt"), records[:60])
    write_scopus(Path("in/scopus.csv"), records[30:])
    fieldshift.load("in")
    fieldshift.run(network=TOPICS, **QUICK, **pruning)
    for network in TOPICS:
        assert stored_links(network) == pytest.approx(counted_by_hand(records, network, **pruning))
        assert dict(rows(f"SELECT node, articles FROM {network}.nodes")) == Counter(
            node for record in records for node in nodes_of(record, network)
        )
        assert rows(f"SELECT DISTINCT resample FROM {network}.analyses") == [("articles",)]
    assert rows("SELECT count(*), count(DISTINCT doi) FROM articles") == [(80, 80)]
    assert rows("FROM analyses") == []


@pytest.fixture(scope="module")
def mapped(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mapped")
    records = draw_records(range(2015, 2021), 60)
    # The soil's articles take up a word of their own, and every article has the search term.
    for record in records:
        record.keywords += ["nature"] + ["IoT"] * (record.topic == "Soil" and record.year > 2018)
    write_wos(folder / "inbox" / "records.txt", records)
    result = fieldshift.map_change(folder / "inbox", config=_made(folder), max_share=0.5, **QUICK)
    return folder, result


def _made(folder):
    (folder / "fieldshift.toml").touch()
    return folder / "fieldshift.toml"


def test_map_builds_every_network_and_goes_on_describing_the_journals(mapped):
    folder, result = mapped
    saved = tomllib.loads((folder / "fieldshift.toml").read_text())
    assert saved["report"]["lead"] == "cocitation"
    for network in TOPICS:
        assert saved["networks"][network]["periods"] == [
            "2015-2016",
            "2017-2018",
            "2019-2020",
            "...",
        ]
        assert [year.modules for year in result.run.networks[network].years] == [3, 3, 3]
    assert result.run.network == "journals"
    assert {year.journals for year in result.run.years} == {3}
    reasons = {choice.setting: choice.reason for choice in result.choices}
    assert "search terms: nature (100%)" in reasons["networks.keywords.enabled"]
    assert not fieldshift.run(config=folder).changed


@pytest.mark.parametrize("network", TOPICS)
def test_a_module_is_named_by_the_words_of_its_own_period(mapped, network):
    named = fieldshift.sql(f"SELECT year, name FROM {network}.modules", config=mapped[0]).rows
    for year in (2016, 2018, 2020):
        names = [set(name.split(" / ")) for when, name in named if when == year]
        assert [len(name) for name in names] == [2, 2, 2]
        assert sum("IoT" in name for name in names) == (year == 2020)
        subjects = [
            t for name in names for t, words in WORDS.items() if name - {"IoT"} <= set(words)
        ]
        assert sorted(subjects) == sorted(WORDS)


@pytest.mark.parametrize("longer", ["tide gauges", "spring tides", "Tide Gauge Network (TGN)"])
def test_the_two_words_of_a_name_do_not_repeat_each_other(longer):
    records = draw_records([2020], 90)
    for record in (record for record in records if record.topic == "Sea"):
        record.keywords = ["tide", longer, *["kelp"] * (record.number % 2)]
    for record in (record for record in records if record.topic != "Sea"):
        record.keywords = WORDS[record.topic]
    fieldshift.load(write_wos(Path("records.txt"), records))
    fieldshift.run(network="keywords", max_share=1, **QUICK)
    [(name,)] = rows("SELECT name FROM keywords.modules WHERE name ILIKE '%tide%'")
    assert name.split(" / ")[1] == "kelp"


def test_a_networks_views_say_node_and_do_not_depend_on_the_clients_schema(mapped):
    with duckdb.connect(mapped[0] / "fieldshift.duckdb", read_only=True) as client:
        listed = "SELECT view_name FROM duckdb_views() WHERE schema_name = 'keywords'"
        views = [name for (name,) in client.execute(listed).fetchall()]
        assert {"modules", "change_nodes", "trends", "article_nodes"} <= set(views)

        def read_all():
            return [
                Counter(map(str, client.sql(f"FROM keywords.{view}").fetchall())) for view in views
            ]

        from_main = read_all()
        client.execute("SET schema = 'keywords_views'")
        assert read_all() == from_main
        assert not [
            c
            for view in views
            for c in client.sql(f"FROM keywords.{view}").columns
            if "journal" in c
        ]
        assert client.execute("FROM keywords.nodes_together('tide', 'kelp')").fetchall() == [
            (2016, 1.0),
            (2018, 1.0),
            (2020, 1.0),
        ]


@pytest.mark.slow
def test_verify_checks_each_network(mapped, tmp_path):
    assert list(fieldshift.verify(config=mapped[0]).networks) == ["journals", *TOPICS]
    db = tmp_path / "copy.duckdb"
    db.write_bytes((mapped[0] / "fieldshift.duckdb").read_bytes())
    assert fieldshift.verify(db=db, quick=True).ok
    with duckdb.connect(db) as con:
        con.execute("UPDATE keywords_internal.memberships SET support = support / 2")
    assert fieldshift.verify(db=db, quick=True).problems[0].startswith("keywords: ")
    assert fieldshift.verify(db=db, quick=True, network="cocitation").ok


@pytest.mark.slow
def test_a_refresh_redoes_only_the_periods_and_networks_that_changed(capsys):
    records = draw_records([2019, 2020, 2021], 50)
    write_wos(Path("inbox/old.txt"), records[:100])
    section = "bootstraps = 20\nmax_share = 1\n"
    config = Path("fieldshift.toml")
    config.write_text(
        f"networks.journals = false\n[networks.keywords]\n{section}[networks.cocitation]\n{section}"
    )
    assert fieldshift.refresh().networks == ("cocitation", "keywords")
    write_wos(Path("inbox/new.txt"), records[100:])
    assert fieldshift.refresh().analysed == (2021,)

    Path("terms.txt").write_text("label\treplace by\nfog\tcloud\n")
    config.write_text('thesaurus = "terms.txt"\n' + config.read_text())
    states = {
        name: {year.state for year in years} for name, years in fieldshift.status().networks.items()
    }
    assert states == {"cocitation": {"current"}, "keywords": {"stale"}}
    assert fieldshift.refresh().networks == ("keywords",)
    assert rows("FROM keywords.memberships WHERE node = 'fog'") == []
    assert rows("FROM cocitation.modules WHERE name LIKE '%fog%'") == []
    assert fieldshift.refresh().outcome == "unchanged"

    fieldshift.unload("new.txt")
    assert rows("SELECT year FROM keywords.analyses WHERE stale") == [(2021,)]
    assert execute(["status", "--network", "keywords"]) == 0
    assert "keywords  modules" in capsys.readouterr().out


@pytest.mark.slow
def test_a_users_names_and_exclusions_hold_in_a_topic_network():
    fieldshift.load(write_wos(Path("records.txt"), draw_records([2020], 90)))
    Path("fieldshift.toml").write_text(
        '[networks.keywords]\nmax_share = 1\nexclude = ["Whales"]\nfields.Oceans = "tide"\n'
    )
    fieldshift.run(network="keywords", **QUICK)
    members = rows(
        "SELECT node FROM keywords.memberships JOIN keywords.modules USING (year, module) WHERE "
        "name = 'Oceans'"
    )
    assert {node for (node,) in members} == set(WORDS["Sea"]) - {"whale"}


@pytest.mark.slow
def test_types_and_years_narrow_every_network_and_give_back_what_they_left_out():
    records = draw_records([2018, 2019, 2020], 40)
    for record in records[::3]:
        record.type = "Editorial Material"
    for record in records[1::3]:
        record.type = "Article; Proceedings Paper"
    fieldshift.load(write_wos(Path("records.txt"), records))
    settings = {
        "network": ["journals", "keywords"],
        "window": "all",
        "self_citations": True,
        "max_share": 1,
        **QUICK,
    }

    def check(kept):
        assert rows("SELECT count(*) FROM articles") == [(len(kept),)]
        assert rows("SELECT sum(citations) FROM links") == [(sum(len(r.works) for r in kept),)]
        assert stored_links("keywords") == pytest.approx(
            counted_by_hand(kept, "keywords", 200, 3, 1, "fractional")
        )

    Path("fieldshift.toml").write_text('years = "2019-"\n')
    fieldshift.run(types="conference paper", **settings)
    check([record for record in records[1::3] if record.year > 2018])
    with pytest.raises(FieldshiftError, match=r"'artcle'.*article \(80\)"):
        fieldshift.run(types="artcle", **settings)
    Path("fieldshift.toml").unlink()
    fieldshift.run(**settings)
    check(records)


@pytest.mark.slow
def test_a_source_that_cannot_give_a_network_says_why():
    Path("counts.csv").write_text("year,citing,cited,citations\n2020,A,B,5\n2020,B,A,4\n")
    fieldshift.load("counts.csv")
    with pytest.raises(FieldshiftError, match=r"keywords: .* no records of articles"):
        fieldshift.run(network=["journals", "keywords"], **QUICK)
    Path("fieldshift.toml").write_text("[networks.cocitation]\n")
    assert any("cocitation: " in text for text in fieldshift.run(**QUICK).warnings)


@pytest.mark.slow
def test_map_saves_what_narrows_it_and_needs_no_references():
    records = [replace(record, works=[]) for record in draw_records(range(2015, 2021), 60)]
    write_wos(Path("inbox/records.txt"), records)
    result = fieldshift.map_change("inbox", years="2017-", types="article", **QUICK)
    saved = tomllib.loads(Path("fieldshift.toml").read_text())
    assert (saved["years"], saved["types"], list(saved["networks"])) == (
        "2017-",
        ["article"],
        ["keywords"],
    )
    assert saved["report"]["lead"] == "keywords"
    assert [year.period for year in result.run.networks["keywords"].years] == [
        "2017-2018",
        "2019-2020",
    ]
    before = Path("fieldshift.toml").read_text()
    assert not fieldshift.map_change("inbox").run.changed
    assert Path("fieldshift.toml").read_text() == before


@pytest.mark.slow
@pytest.mark.parametrize(
    "own",
    [
        "[networks.keywords] # mine\nmax_nodes = 12\n",
        "networks.keywords.max_nodes = 12 # mine\n",
        "networks = { keywords = { max_nodes = 12 } } # mine\n",
        "networks.keywords.max_nodes = 12\nnetworks.cocitation = true # mine\n",
    ],
)
def test_map_adds_its_choices_to_a_users_networks_however_they_are_written(own):
    write_wos(Path("inbox/records.txt"), draw_records(range(2015, 2021), 60))
    Path("fieldshift.toml").write_text(own)
    fieldshift.map_change("inbox", **QUICK)
    text = Path("fieldshift.toml").read_text()
    assert "# mine" in text
    networks = tomllib.loads(text)["networks"]
    assert networks["keywords"]["max_nodes"] == 12
    assert networks["keywords"]["periods"] == networks["cocitation"]["periods"]
    assert not fieldshift.run().changed


def test_top_level_settings_stay_the_journals_and_a_flag_holds_for_all():
    filed = {
        "periods": 5,
        "seed": 7,
        "max_nodes": 50,
        "networks": {"keywords": {"seed": 8, "trials": 3}},
    }
    settings = settings_from(filed, Path("fieldshift.toml"), {"trials": 9, "flow": "recorded"})
    assert settings.chosen == [JOURNALS, KEYWORDS]
    journals, works, words = map(settings.of, (JOURNALS, COCITATION, KEYWORDS))
    assert (journals.periods, journals.seed, journals.trials, journals.flow) == (
        5,
        7,
        9,
        "recorded",
    )
    assert (words.periods, words.seed, words.trials, words.flow) == (1, 8, 9, "undirected")
    assert (works.algorithm, works.resolution, works.max_nodes, works.max_share) == (
        "modularity",
        1.3,
        50,
        0.15,
    )


@pytest.mark.parametrize(
    ("filed", "told"),
    [
        ({"networks": {"keyword": {}}}, "not one of the networks"),
        ({"network": "authors"}, "not one of the networks"),
        ({"networks": {"keywords": {"window": 3}}}, "window has no meaning for keywords"),
        ({"networks": {"keywords": {"flow": "recorded"}}}, "flow has no meaning for keywords"),
        ({"networks": {"keywords": {"max_node": 3}}}, "networks.keywords.max_node.*`max_nodes`"),
        ({"networks": {"journals": False}}, "every network is turned off"),
        ({"years": "2005,2010"}, "one stretch of years"),
        ({"years": [2005, 2010]}, "one stretch of years"),
        ({"years": "2010-2005"}, "2010 comes after 2005"),
    ],
)
def test_a_wrong_setting_of_networks_is_named(filed, told):
    with pytest.raises(FieldshiftError, match=told):
        settings_from(filed, Path("fieldshift.toml"), {})


def test_a_stretch_of_years_may_be_open():
    given = [2005, "2005-", "-2010", " 2005 - 2010", range(2005, 2011), ["2005-"]]
    assert list(map(read_span, given)) == [
        "2005-2005",
        "2005-",
        "-2010",
        "2005-2010",
        "2005-2010",
        "2005-",
    ]


@pytest.mark.parametrize(
    ("articles", "periods"),
    [
        (dict.fromkeys(range(2010, 2019), 200), ("2010-2012", "2013-2015", "2016-2018", "...")),
        # Thin early years make one longer period.
        (
            dict.fromkeys(range(1990, 2013), 20) | dict.fromkeys(range(2013, 2019), 500),
            ("1990-2012", "2013-2015", "2016-2018", "..."),
        ),
        (
            dict.fromkeys(range(1990, 2020), 500),
            (*(f"{y}-{y + 4}" for y in range(1990, 2020, 5)), "..."),
        ),
        (dict.fromkeys(range(2020, 2023), 900), ("2020", "2021", "2022", "...")),
        (dict.fromkeys(range(2010, 2020), 15), ("2010-2019", "...")),
        ({2020: 5000}, 1),
    ],
)
def test_periods_go_by_the_number_of_articles(articles, periods):
    assert by_articles(articles)[0] == periods


@pytest.mark.slow
@pytest.mark.parametrize(("word", "names"), [("review", False), ("essay", True)])
def test_a_word_of_the_journals_titles_names_no_module(word, names):
    records = draw_records([2020], 900)
    for topic, articles in {"Sky": 50, "Soil": 30, "Sea": 30}.items():
        for record in [record for record in records if record.topic == topic][:articles]:
            record.keywords.append(word)
    for record in records:
        record.keywords = [each for each in record.keywords if each not in WORDS["Sky"]]
    fieldshift.load(write_wos(Path("records.txt"), records))
    fieldshift.run(network="cocitation", max_share=1, **QUICK)
    assert bool(rows(f"FROM cocitation.modules WHERE words LIKE '%{word}%'")) == names
