"""Nouns, periods, capitals and the names of modules, wherever a reader meets them."""

import re
from pathlib import Path

import pytest
from typer.testing import CliRunner

import fieldshift
from fieldshift._cli import app
from fieldshift.reports.contents.capitals import title_cases
from fieldshift.reports.contents.words import Words
from tests.reports.helpers import BOTANY, CASES, LASERS, OPTICS, words, write_citations

YEARS = {2001: [OPTICS + LASERS, BOTANY], 2002: [OPTICS, LASERS, BOTANY[:4]]}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def readable_text():
    """Of every page and figure, with what only a screen reader says."""
    paths = [path for path in Path("site").rglob("*") if path.suffix in (".html", ".svg")]
    spoken = (re.findall('(?:label|alt|placeholder)="([^"]*)', p.read_text("utf-8")) for p in paths)
    return " ".join([*map(words, paths), *map(" ".join, spoken)])


@pytest.mark.slow
def test_countries_are_not_called_journals_nor_dollars_citations():
    Path("fieldshift.toml").write_text('nouns.node = "country"\nnouns.weight = "dollars"\n')
    write_citations(Path("trade.csv"), YEARS)
    commands = ["load trade.csv", "run --bootstraps 40 --trials 5", "status", "report"]
    printed = "".join(CliRunner().invoke(app, command).output for command in commands)
    [(sentence,)] = fieldshift.sql("SELECT description FROM changes").rows
    assert "2 other countries" in sentence
    assert "dollars kept" in printed
    for text in (printed, readable_text().replace("journal.pone", "")):
        assert "countries" in text
        assert re.findall(r"(?i).{0,30}(?:journal|citation|citing|cited).{0,30}", text) == []


@pytest.mark.slow
def test_map_does_not_call_codes_journals_and_leaves_the_users_nouns():
    codes = {2001: [["ARG", "BRA", "CHL"], ["DEU", "FRA", "ITA"]]}
    path, config = write_citations(Path("trade.csv"), codes), Path("fieldshift.toml")
    for _ in range(2):
        assert "6 nodes in" in words(fieldshift.map_change(path, bootstraps=20).report.index)
    config.write_text(config.read_text().replace('"node"', '"country"', 1))
    assert "6 countries in" in words(fieldshift.map_change(path).report.index)


@pytest.mark.slow
def test_new_nouns_reach_the_report_at_once_and_the_store_with_the_next_run():
    fieldshift.load(write_citations(Path("a.csv"), YEARS))
    fieldshift.run(bootstraps=40, trials=5)
    Path("fieldshift.toml").write_text('[nouns]\nnode = "person"\nnodes = "people"\n')
    assert "2 other people" in words(fieldshift.report().index)
    result = fieldshift.run(bootstraps=40, trials=5)
    assert result.changed
    assert {year.action for year in result.years} == {"unchanged"}
    stored = fieldshift.sql(
        "SELECT description FROM changes UNION SELECT message FROM data_warnings"
    )
    assert [("people" in text or "person" in text) for (text,) in stored.rows] == [True, True]


@pytest.mark.slow
def test_the_labels_of_periods_reach_every_page_sentence_figure_and_partition():
    early, late = YEARS.values()
    fieldshift.load(
        write_citations(Path("a.csv"), {2000: early, 2001: early, 2002: late, 2003: late})
    )
    fieldshift.run(periods=2, bootstraps=40, trials=5)
    fieldshift.report()
    [(sentence,)] = fieldshift.sql("SELECT description FROM changes").rows
    assert sentence.endswith("between 2000-2001 and 2002-2003.")
    assert sentence in words("site/index.html")
    assert "2 periods from 2000-2001 to 2002-2003" in words("site/index.html")
    assert "Data of 2002-2003: 2002 may be incomplete" in fieldshift.report().warnings[0]
    for path in Path("site").rglob("*"):
        by_year = path.name == "methods.html" or path.parent.name == "topics"
        if path.suffix in (".html", ".svg") and not by_year:
            assert re.findall(r"(?i)\byears?\b|(?<![-\d])200\d(?![-\d])", words(path)) == [], path
    assert "Each period's citations" in words("site/methods.html")
    for path, label in zip(fieldshift.export("tree"), ("2000-2001", "2002-2003"), strict=True):
        assert path.stem == label
        assert path.read_text("utf-8").startswith(f"# period {label}\n")


def test_periods_are_listed_by_their_labels():
    periods = Words(labels={1: "before", 2: "during", 3: "after", 4: "later", 5: "now"})
    assert periods.listed([1, 2, 3, 5]) == "before to after, now"
    assert periods.listed([2, 3]) == "during, after"


@pytest.mark.parametrize(
    "title",
    [
        "Journal of Archaeological Science-Reports",
        "The Journal of Island & Coastal Archaeology",
        "Omega-The Journal of State-of-the-Art Soil",
        "MIS Quarterly",
        "P Natl Acad Sci USA",
        "Am Econ Rev",
        "IEEE T Neural Networ",
        "Phys Rev A",
        "Deep-Sea Res Part II",
        "Children's Law",
        "L'Anthropologie",
        "Zeitschrift für Archäologie",
        "Cell",
        "JAMA",
        "CAN",
        "3D Print",
    ],
)
def test_capitals_become_title_case_and_acronyms_survive(title):
    name = title.upper()
    assert title_cases([name, "SOIL LETTERS", "ROOT LETTERS"]).get(name, name) == title


def test_codes_namesakes_and_mixed_case_stay_as_they_are():
    assert title_cases(["ARG", "PERU", "USA", "AMZN", "CA-12", "GOOGL"]) == {}
    assert title_cases(["SOIL LETTERS", "Soil Letters", "eLife", "PLoS ONE"]) == {}
    assert title_cases(["OLD NAME [issn:1234-567X]"]) == {
        "OLD NAME [issn:1234-567X]": "Old Name [issn:1234-567X]"
    }


@pytest.mark.slow
def test_title_case_is_for_showing_only():
    loud = {y: [[n.upper() for n in field] for field in fields] for y, fields in YEARS.items()}
    fieldshift.load(write_citations(Path("a.csv"), loud))
    fieldshift.run(bootstraps=40, trials=5)
    front = words(fieldshift.report().index)
    assert "Lasers 1, Lasers 2 and 2 other journals split from the group led by Optics 1" in front
    assert "LASERS" not in readable_text()
    for path in (*fieldshift.export("tree"), *fieldshift.export("csv", ["modules", "changes"])):
        assert "LASERS 1" in path.read_text("utf-8")
    assert "Lasers" not in words(fieldshift.report(title_case=False).index)


@pytest.mark.slow
def test_a_module_is_not_named_after_what_cites_nothing():
    fieldshift.load(CASES / "books-as-leaves.txt")
    fieldshift.run(bootstraps=2, trials=2)
    citing = {name for (name,) in fieldshift.sql("SELECT citing FROM links").rows}
    names = [name for (name,) in fieldshift.sql("SELECT name FROM modules").rows]
    assert {part for name in names for part in name.split(" / ")} == citing


@pytest.mark.slow
def test_a_founder_that_has_dwindled_no_longer_names_its_module():
    rows = ["year,citing,cited,citations"]
    for year, of_first in ((2001, 500), (2002, 2)):
        received = {"First": of_first, "Second": 300, "Third": 200, "Fourth": 100}
        rows += [f"{year},{a},{b},{n}" for a in received for b, n in received.items() if a != b]
    Path("a.csv").write_text("\n".join(rows))
    fieldshift.load("a.csv")
    fieldshift.run(bootstraps=2, trials=2)
    named = fieldshift.sql("SELECT lineage, name FROM modules").rows
    assert list(named) == [(1, "First / Second"), (1, "Second / Third")]
