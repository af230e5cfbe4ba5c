"""`map`, and what `run` says without it, on networks that the usual settings do not suit."""

import gzip
import random
import shutil
import tomllib
from pathlib import Path

import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import execute
from fieldshift._mapping.choices_file import ChoicesFile
from fieldshift._mapping.pooling import pooled
from fieldshift.analysis.shape import Shape
from tests.analysis.helpers import citations

CASES = Path(__file__).parents[1] / "cases" / "networks"
FAST = {"bootstraps": 40, "trials": 5}
PAPERS = {"flow": "unrecorded", "citing_only": False, "window": 2, "periods": 1, "algorithm": "map"}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def rows(query):
    return list(map(tuple, fieldshift.sql(query).rows))


def departures(result):
    chosen = {each.setting: each.value for each in result.choices}
    return {name: chosen[name] for name in PAPERS if chosen[name] != PAPERS[name]}


def modules():
    return {
        frozenset(names)
        for (names,) in rows("SELECT list(journal) FROM memberships GROUP BY year, module")
    }


def warnings_of_run(case, **settings):
    fieldshift.load(CASES / case)
    return "\n".join(fieldshift.run(**FAST, **settings).warnings)


def write(path, table):
    lines = ["year,citing,cited,citations", *(",".join(map(str, row)) for row in table)]
    Path(path).write_text("\n".join(lines) + "\n")
    return path


def test_books_are_left_out():
    said = warnings_of_run("books-as-leaves.txt")
    assert "144 of 150 journals cite nothing" in said
    assert "citing_only = true" in said
    result = fieldshift.map_change(CASES / "books-as-leaves.txt", **FAST)
    assert departures(result) == {"citing_only": True}
    assert sorted(map(len, modules())) == [3, 3]
    assert frozenset({"SOIL ALPHA", "SOIL BETA", "SOIL GAMMA"}) in modules()


@pytest.mark.slow
def test_months_are_two_columns_and_a_merge():
    result = fieldshift.map_change(CASES / "months.csv", **FAST)
    assert "month" in result.load.files[0].notes[0]
    assert rows("SELECT period, modules FROM snapshots") == [("2020-01", 2), ("2020-07", 1)]
    [(kind, description)] = rows("SELECT kind, description FROM changes WHERE significant")
    assert kind == "merge"
    assert "2020-01 and 2020-07" in description


@pytest.mark.slow
@pytest.mark.parametrize(
    ("case", "columns"),
    [
        ("periods.csv", [(2004, "2000-2004"), (2009, "2005-2009")]),
        ("waves.csv", [(1, "1"), (2, "2")]),
    ],
)
def test_labels_need_no_setting(case, columns):
    result = fieldshift.map_change(CASES / case, **FAST)
    assert departures(result) == {"flow": "undirected"}  # Each link is the same both ways.
    assert [(year.year, year.period) for year in result.run.years] == columns


@pytest.mark.slow
def test_pairs_listed_once_are_undirected():
    assert "no link is returned" in warnings_of_run("one-way-pairs.csv")
    assert departures(fieldshift.map_change(CASES / "one-way-pairs.csv", **FAST)) == {
        "flow": "undirected"
    }
    assert rows("SELECT flow FROM memberships WHERE journal = 'Arlo'") == [
        (pytest.approx(450 / 1100),)
    ]


@pytest.mark.slow
def test_two_kinds_of_node_are_undirected():
    assert "only send or only receive" in warnings_of_run("two-kinds.csv")
    fieldshift.map_change(CASES / "two-kinds.csv", **FAST)
    assert modules() == {
        frozenset(kind + number for kind in ("bee", "herb") for number in numbers)
        for numbers in ("012", "345")
    }


@pytest.mark.slow
def test_a_file_marked_undirected_is_taken_so():
    assert "direct" not in warnings_of_run("marked-undirected.csv")
    result = fieldshift.map_change(CASES / "marked-undirected.csv", **FAST)
    assert departures(result) == {"flow": "undirected"}
    assert "direct" not in " ".join(result.run.warnings + result.report.warnings)


@pytest.mark.slow
def test_run_gives_the_share_that_each_setting_left_out():
    said = warnings_of_run("stayers.csv")
    assert f"{2700 / 2720:.1%} by self_citations = false. If that is not meant, set self_c" in said
    fieldshift.load(write("more.csv", [(2020, "Arlo", "Dunmere", 280)]), add=True)
    said = "\n".join(fieldshift.run(exclude="Dunmere", **FAST).warnings)
    assert "90.0% by self_citations = false, 9.3% by exclude = [Dunmere]" in said


@pytest.mark.slow
def test_thin_years_and_a_giant_module_are_said_once_for_all_years():
    table = [row for year in range(2001, 2005) for row in citations(year, "abcdefgh xy", 1, 0)]
    fieldshift.load(
        write("thin.csv", table + [(y, *p, 1) for y in range(2001, 2005) for p in ("xy", "yx")])
    )
    warnings = fieldshift.run(**FAST).warnings
    assert sum("2001 to 2004 are thin" in text and "periods" in text for text in warnings) == 1
    assert sum("one module has" in text and "modularity" in text for text in warnings) == 1


@pytest.mark.slow
def test_a_suitable_network_keeps_the_papers_method_and_gets_no_warning():
    path = write("good.csv", citations(2001, "abcd efgh") + citations(2002, "abcd efgh"))
    result = fieldshift.map_change(path, **FAST)
    assert (departures(result), result.run.warnings) == ({}, ())
    assert result.report.index.is_file()


@pytest.mark.slow
def test_a_dense_network_gets_modularity_unless_the_user_tunes_the_map_equation():
    path = write("dense.csv", citations(2001, "abcd efgh", 300, 150))
    assert departures(fieldshift.map_change(path, markov_time=0.9, dry_run=True)) == {}
    assert departures(fieldshift.map_change(path, **FAST)) == {"algorithm": "modularity"}
    assert modules() == {frozenset("abcd"), frozenset("efgh")}


@pytest.mark.slow
def test_thin_years_are_pooled_and_run_map_and_refresh_repeat_that(folder, monkeypatch):
    monkeypatch.setattr("fieldshift._operations.inbox.QUIET_SECONDS", 0)
    write(
        "thin.csv",
        [row for year in range(2005, 2018) for row in citations(year, "abcd efgh", 6, 0.2)],
    )
    assert departures(fieldshift.map_change(".", **FAST)) == {"periods": 5}
    settings = Path("fieldshift.toml").read_text()
    assert not fieldshift.run().changed
    again = fieldshift.map_change(".")
    assert (again.load.changed, again.run.changed) == (False, False)
    assert Path("fieldshift.toml").read_text() == settings
    assert fieldshift.refresh().outcome != "failed"
    write("inbox/2018.csv", citations(2018, "abcd efgh", 6, 0.2))
    assert fieldshift.refresh().periods == ("2015-2018",)


@pytest.mark.parametrize(
    ("a_year", "periods"),
    [
        (dict.fromkeys(range(2000, 2008), 300), 2),
        (dict.fromkeys(range(1990, 2020), 300), 5),  # Two years would give fifteen columns.
        (
            dict.fromkeys(range(1981, 2010), 10) | dict.fromkeys(range(2010, 2020), 150),
            ("1981-2009", "2010-2014", "2015-2019", "..."),
        ),
        (dict.fromkeys(range(2001, 2007), 10), ("2001-2003", "2004-2006", "...")),
    ],
)
def test_pooling_of_ten_journals(a_year, periods):
    def by_length(length):
        totals = {}
        for year, count in a_year.items():
            last = year // length * length + length - 1
            totals[last] = totals.get(last, 0) + count
        return [Shape(year, 10, total, 0, 0, 9, 9, True) for year, total in totals.items()]

    assert pooled(min(a_year), by_length(1), by_length) == periods


def test_records_that_cite_only_old_work_or_nothing_else():
    Path("old.csv").write_text(
        "year,citing,cited,cited year\n"
        + "".join(f"2020,{a},{b},1990\n" for a, b in ("ab", "ba", "ax", "ay", "bz"))
    )
    assert departures(fieldshift.map_change("old.csv", dry_run=True)) == {
        "citing_only": True,
        "window": "all",
    }
    with pytest.raises(FieldshiftError, match="no link is left"):
        fieldshift.map_change(write("alone.csv", [(2020, "a", "a", 3)]))


def test_a_flag_that_cannot_last_says_so(capsys):
    Path("fieldshift.toml").write_text("seed = 4\n")
    Path("links.csv").write_text("year,citing,cited,citations\n2020,A,B,3\n2020,B,A,2\n")
    fieldshift.map_change("links.csv", seed=5, trials=3, dry_run=True)
    said = capsys.readouterr().err
    assert "seed holds for this command alone: fieldshift.toml has 4." in said
    assert "trials holds" not in said


def test_a_dry_run_prints_the_choices_and_writes_nothing(folder, capsys):
    assert execute(["map", str(CASES / "two-kinds.csv"), "--dry-run"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [line.split(" = ")[0] for line in lines if " = " in line] == list(PAPERS)
    assert list(folder.iterdir()) == []
    fieldshift.load(CASES / "stayers.csv")
    before = Path("fieldshift.duckdb").read_bytes()
    fieldshift.map_change(CASES / "months.csv", dry_run=True)
    assert [path.read_bytes() for path in folder.iterdir()] == [before]


@pytest.mark.slow
def test_the_users_settings_stay_and_an_edited_choice_becomes_theirs():
    config = Path("fieldshift.toml")
    config.write_text("bootstraps = 40\n")
    path = shutil.copy(CASES / "two-kinds.csv", "links.csv")
    fieldshift.map_change(path, bootstraps=20, trials=5)
    written = {"bootstraps": 40, "trials": 5, "flow": "undirected", "report": {"order": "lineage"}}
    assert tomllib.loads(config.read_text()) == written
    write(path, citations(2020, "abcd efgh"))
    assert departures(fieldshift.map_change(path)) == {}
    assert "flow" not in config.read_text()
    shutil.copy(CASES / "two-kinds.csv", path)
    fieldshift.map_change(path)
    config.write_text(config.read_text().replace('flow = "undirected"', 'flow = "recorded"'))
    [flow, *_] = fieldshift.map_change(path).choices
    assert (flow.value, flow.given) == ("recorded", True)
    assert rows("SELECT flow_model FROM analyses") == [("recorded",)]


@pytest.mark.parametrize(
    "text",
    [
        "# Mine.\nseed = 3 # lucky\n\n# About the site.\n[report]\ntitle = 'T'\n",
        "# About the site.\n[report]\norder = 'size'\n",
        "[[report.stories]]\ntitle = 'S'\njournals = ['a']\n\n[fields]\nA = 'a'\n",
        "[report]\ntitle = 'T'\n[fields]\nA = 'a'\n[[report.stories]]\ntitle = 'S'\n",
        "report.title = 'T'\nload.add = true\nreport.note = 'N'",
        "report.title = 'T'\n",
        "nouns.node = 'bee'\n",
        "report = { title = 'T' }\n",
        "\ufeffseed = 3\r\n[fields]\r\nA = 'a'\r\n",
        "# Only a comment",
        "exclude = [\n[2000, 2004],\n]\n[load]\n",
    ],
)
def test_choices_fit_into_any_layout_of_the_settings(text):
    path = Path("fieldshift.toml")
    path.write_bytes(text.encode())
    chosen = {"citing_only": (True, "why\nseed = 9"), "periods": (("2000-2009", "..."), "why")}
    ChoicesFile(path).save(chosen, {})
    saved = path.read_bytes().decode()
    before, after = (tomllib.loads(each.removeprefix("\ufeff")) for each in (text, saved))
    report = {"order": "lineage"} | before.get("report", {})
    assert after == before | {
        "citing_only": True,
        "periods": ["2000-2009", "..."],
        "report": report,
    }
    assert ChoicesFile(path).own == before | {"report": report}
    assert all(line in saved for line in text.lstrip("\ufeff").splitlines() if "{" not in line)
    assert ("# About the site.\n[report]" in saved) == ("About" in text)
    assert saved.count("\r\n") == saved.count("\n") * ("\r" in text)
    ChoicesFile(path).save(chosen, {})
    assert path.read_bytes().decode() == saved
    ChoicesFile(path).save({"periods": (5, "why")}, {"citing_only": True})
    later = ChoicesFile(path)
    assert later.own == before | {"citing_only": True, "report": report}
    assert later.values == later.own | {"periods": 5}


@pytest.mark.slow
def test_a_second_store_does_not_take_over_the_settings_of_the_first():
    fieldshift.map_change(CASES / "stayers.csv", db="first.duckdb", **FAST)
    assert not fieldshift.run().changed
    with pytest.raises(FieldshiftError, match="holds the settings of first"):
        fieldshift.map_change(CASES / "two-kinds.csv", db="second.duckdb")


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["business-journals.csv", "socialscience2004.net", "county-migration.csv.gz"]
)
def test_real_networks_keep_the_papers_method(data, name):
    assert departures(fieldshift.map_change(data / name, dry_run=True)) == {}


@pytest.mark.slow
def test_trade_has_several_modules(data):
    result = fieldshift.map_change(data / "trade.csv.gz", bootstraps=100)
    assert departures(result) == {"algorithm": "modularity"}
    assert [year.modules > 1 for year in result.run.years] == [True] * 5
    blocs = "SELECT count(DISTINCT module) FROM memberships WHERE year = 2006 AND journal IN "
    assert rows(blocs + "('DEU', 'USA', 'JPN')") == [(3,)]


_RECENT = "SELECT max(flow), sum(core_flow) FROM modules WHERE year >= 2010 GROUP BY year"


@pytest.mark.slow
def test_archaeology_falls_into_its_subfields(data):
    result = fieldshift.map_change(data / "archaeology-records.txt.gz")
    assert 4 <= len(result.run.years) <= 8
    assert {largest <= 0.6 and cores > 0.4 for largest, cores in rows(_RECENT)} == {True}
    for (year,) in rows("SELECT year FROM snapshots WHERE year > 2015"):
        module = dict(rows(f"SELECT upper(journal), module FROM memberships WHERE year = {year}"))
        science = module["JOURNAL OF ARCHAEOLOGICAL SCIENCE"]
        assert module["ARCHAEOMETRY"] == science != module["AMERICAN ANTIQUITY"]


@pytest.mark.slow
def test_a_sample_of_archaeology_gives_a_few_columns_of_a_few_modules(data):
    text = gzip.decompress((data / "archaeology-records.txt.gz").read_bytes()).decode()
    first, *records, end = text.split("\nER\n")
    chosen = random.Random(1).sample(records, len(records) * 15 // 100)
    Path("sample.txt").write_text("\nER\n".join([first, *chosen, end]), "utf-8")
    result = fieldshift.map_change("sample.txt")
    assert 3 <= len(result.run.years) <= 8
    assert all(3 <= year.modules <= 12 for year in result.run.years)
    assert {largest <= 0.6 for largest, _ in rows(_RECENT)} == {True}
