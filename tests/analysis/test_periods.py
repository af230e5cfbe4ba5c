"""Periods and the choice of journals, against sums made here from the rows."""

import csv
from collections import Counter

import numpy as np
import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import execute
from fieldshift.analysis.periods import read_periods
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.running.years import choose_years
from fieldshift.schema import reading
from tests.analysis.helpers import ask, citations, load, results

FAST = {"bootstraps": 20, "trials": 2, "resample": "poisson"}
DATED = ("date", "citing", "cited", "cited year", "citations")


def columns(result):
    return [(year.year, year.period, year.action) for year in result.years]


@pytest.mark.parametrize(
    ("given", "read"),
    [
        ("5", 5),
        (" Month", "month"),
        ("2005-09,2000\u20132004", ("2000-2004", "2005-2009")),
        ([[2000, 2004], range(2005, 2010), 2011], ("2000-2004", "2005-2009", "2011")),
        (["1990 to 1999", "..."], ("1990-1999", "...")),
        ([2005], ("2005",)),
    ],
)
def test_periods_are_read_in_each_spelling_and_stored_alike(given, read):
    assert read_periods(given) == read
    assert Recipe.model_validate(Recipe(periods=given).stored()).periods == read


@pytest.mark.parametrize(
    ("periods", "message"),
    [
        *((wrong, "give a length") for wrong in (0, 2005, 2.5, [], ["..."], "week")),
        (True, "true or false"),
        (["2000-2005", "2005-2009"], "2000-2005 and 2005-2009 overlap"),
        (["2009-2001"], "ends before it begins"),
        (["2000-2004", "...", "2010-2014"], "not a range"),
        ("month", "no months"),
        (["1950-1959"], "No loaded year lies in .* 2001 to 2002"),
    ],
)
def test_wrong_periods_are_named(analysed_store, db, periods, message):
    with pytest.raises(FieldshiftError, match=message):
        fieldshift.run(db=db, periods=periods)
    assert db.read_bytes() == analysed_store.read_bytes()


@pytest.fixture(scope="module")
def dated(tmp_path_factory):
    rng = np.random.default_rng(5)
    rows = []
    for _ in range(1500):
        year, month = int(rng.integers(2003, 2013)), int(rng.choice([1, 3, 4, 12]))
        ends = rng.choice(list("abcdef")), rng.choice(list("abcdefghij"))
        rows.append(
            (year, month, *map(str, ends), year - int(rng.integers(5)), int(rng.integers(1, 4)))
        )
    table = [(f"{year}-{month:02}-15", *rest) for year, month, *rest in rows]
    return rows, load(tmp_path_factory.mktemp("dated") / "store.duckdb", table, header=DATED)


def _in_ranges(*spans):
    return lambda year, _: next((last for first, last in spans if first <= year <= last), None)


@pytest.mark.parametrize(
    ("periods", "key"),
    [
        (1, lambda year, _: year),
        (3, lambda year, _: year // 3 * 3 + 2),
        (["2004-2006", "2008"], _in_ranges((2004, 2006), (2008, 2008))),
        (
            ["2003", "2005-2007", "..."],
            _in_ranges((2003, 2003), (2005, 2007), (2008, 2010), (2011, 2013)),
        ),
        (["2003-2009", "2010", "..."], lambda year, _: max(year, 2009)),
        ("quarter", lambda year, month: year * 10 + {1: 1, 3: 1, 4: 2, 12: 4}[month]),
        ("month", lambda year, month: year * 100 + month),
    ],
)
@pytest.mark.parametrize("least", [0, 4])
def test_a_period_has_the_links_of_its_rows(dated, periods, key, least):
    rows, db = dated
    counted, sizes, citers = Counter(), Counter(), set()
    for year, month, citing, cited, cited_year, count in rows:
        period = key(year, month)
        citers.add((period, citing))
        if (
            period
            and year - cited_year in (1, 2)
            and citing != cited
            and "c" not in (citing, cited)
        ):
            counted[period, citing, cited] += count
            sizes.update({(period, citing): count, (period, cited): count})
    expected = {
        (period, citing, cited): count
        for (period, citing, cited), count in counted.items()
        if not least
        or (min(sizes[period, citing], sizes[period, cited]) >= least and (period, cited) in citers)
    }
    with reading(db) as con:
        [(c,)] = con.sql("SELECT journal_id FROM internal.journals WHERE name = 'c'").fetchall()
        recipe = Recipe(
            periods=periods, min_citations=least, citing_only=bool(least), excluded_ids=f"[{c}]"
        )
        found = con.execute(
            """WITH choices AS (SELECT year, map($1, $2) AS recipe FROM internal.loaded_periods($3))
            SELECT year, a.name, b.name, citations FROM internal.snapshot_links('choices')
            JOIN internal.journals a ON a.journal_id = citing_id
            JOIN internal.journals b ON b.journal_id = cited_id""",
            [list(recipe.stored()), list(recipe.stored().values()), recipe.period_setting],
        ).fetchall()
    assert {tuple(link): count for *link, count in found} == expected


@pytest.fixture
def series(tmp_path):
    rows = [row for year in range(2003, 2012) for row in citations(year, "abc def")]
    return load(tmp_path / "store.duckdb", rows)


@pytest.mark.slow
def test_other_periods_leave_no_old_column(series, tmp_path):
    fieldshift.run(db=series, years=[2003, 2004, 2009], **FAST)
    waiting = fieldshift.status(db=series, config=_config(tmp_path, "periods = 5")).years
    assert [(year.period, year.state, year.modules) for year in waiting] == [
        (label, "new", None) for label in ("2003-2004", "2005-2009", "2010-2011")
    ]
    result = fieldshift.run(db=series, periods=5, years="2007", **FAST)
    assert columns(result) == [(2009, "2005-2009", "clustered")]
    assert ask(series, "SELECT year, period, modules FROM snapshots") == [
        (2004, "2003-2004", None),
        (2009, "2005-2009", 2),
        (2014, "2010-2011", None),
    ]
    result = fieldshift.run(db=series, periods=["2001-2003", "2005-2009"], **FAST)
    assert columns(result) == [(2003, "2001-2003", "clustered"), (2009, "2005-2009", "unchanged")]
    assert any("No range in periods covers 2004, 2010, 2011" in text for text in result.warnings)
    assert ask(series, "SELECT DISTINCT year, period FROM links ORDER BY year") == [
        (2003, "2001-2003"),
        (2009, "2005-2009"),
    ]
    assert fieldshift.verify(db=series).periods == ("2001-2003", "2005-2009")
    fresh = tmp_path / "fresh.duckdb"
    fieldshift.load(tmp_path / "citations.csv", db=fresh)
    fieldshift.run(db=fresh, periods=["2001-2003", "2005-2009"], **FAST)
    assert results(series) == results(fresh)


def _config(folder, text):
    (folder / "settings.toml").write_text(text)
    return folder / "settings.toml"


@pytest.mark.slow
def test_new_data_redo_only_their_period(series):
    fieldshift.run(db=series, periods=5, **FAST)
    load(series, citations(2012, "abc def") + citations(2015, "abc def"), "later.csv")
    assert ask(series, "SELECT year FROM analyses WHERE stale") == [(2014,)]
    assert columns(fieldshift.run(db=series, periods=5, **FAST)) == [
        (2004, "2003-2004", "unchanged"),
        (2009, "2005-2009", "unchanged"),
        (2014, "2010-2012", "clustered"),
        (2019, "2015", "clustered"),
    ]
    assert fieldshift.verify(db=series).ok


@pytest.mark.slow
def test_the_year_of_a_field_or_a_story_means_its_period(series, tmp_path):
    story = "report.stories = [{ title = 'Soil forms', field = 'Soil', year = 2006 }]"
    config = _config(
        tmp_path, f"periods = 5\nfields.Soil = {{ journal = 'a', year = 2006 }}\n{story}"
    )
    fieldshift.run(db=series, config=config, years=2006, **FAST)
    assert ask(series, "SELECT year FROM modules WHERE name = 'Soil'") == [(2009,)]
    assert "Soil forms" in fieldshift.report(db=series, config=config).index.read_text("utf-8")


@pytest.mark.slow
def test_a_new_month_leaves_the_others_of_its_year(tmp_path):
    def month(number):
        return [(f"2020-{number:02}", *row[1:]) for row in citations(number, "abc def")]

    header = ("date", "citing", "cited", "citations")
    db = load(tmp_path / "store.duckdb", month(1) + month(2), header=header)
    fieldshift.run(db=db, periods="month", **FAST)
    load(db, month(3), "march.csv", header)
    load(db, citations(2021, "abc def"), "undated.csv")
    result = fieldshift.run(db=db, periods="month", **FAST)
    assert [year.action for year in result.years] == ["unchanged", "unchanged", "clustered"]
    assert any("have no month" in text for text in result.warnings)


@pytest.mark.slow
def test_labels_reach_the_commands_and_exports(series, tmp_path, capsys):
    flags = [
        "--db",
        str(series),
        "--config",
        str(_config(tmp_path, "periods = 5\nbootstraps = 20")),
    ]
    assert execute(["run", *flags]) == execute(["status", *flags]) == 0
    printed = capsys.readouterr()
    assert "2010-2011: replicates" in printed.err
    assert printed.out.count("\n2010-2011 ") == 2
    assert "2014" not in printed.out + printed.err
    [path] = fieldshift.export("csv", "modules", db=series, out=tmp_path, years="2010-2011")
    with path.open() as file:
        assert {(row["year"], row["period"]) for row in csv.DictReader(file)} == {
            ("2014", "2010-2011")
        }
    trees = fieldshift.export("tree", db=series, out=tmp_path, years=range(2004, 2006))
    assert [tree.name for tree in trees] == ["2003-2004.tree", "2005-2009.tree"]


@pytest.mark.parametrize(
    ("labels", "wanted", "keys"),
    [
        ({2004: "2000-2004", 2009: "2005-2007"}, [2001, 2009], [2004, 2009]),
        ({2004: "2000-2004", 2009: "2005-2007"}, "2005 2006-2008", [2009]),
        ({202001: "2020-01", 202007: "2020-07", 202101: "2021-01"}, "2020", [202001, 202007]),
        ({202001: "2020-01", 202007: "2020-07"}, ["2020-07"], [202007]),
        ({1: "0", 2: "1", 3: "2"}, "1", [2]),
        ({1: "0", 2: "1", 3: "2"}, 1, [1]),
        ({1: "Wave 1", 2: "Wave 2", 3: "Late, dry"}, ["wave 2, 1", "Late, dry"], [1, 2, 3]),
    ],
)
def test_periods_are_chosen_by_label_key_or_year(labels, wanted, keys):
    assert choose_years(wanted, labels, "data") == keys


def test_a_label_takes_no_window_and_no_pooling(tmp_path):
    rows = [("2000-2004", *pair, 1999, 5) for pair in ("ab", "ba")]
    db = load(tmp_path / "store.duckdb", rows, header=("period", *DATED[1:]))
    assert ask(db, "SELECT period, citations FROM snapshots") == [("2000-2004", 10)]
    with pytest.raises(FieldshiftError, match="labelled periods"):
        fieldshift.run(db=db, periods=10)


@pytest.mark.slow
def test_journals_are_excluded_by_any_name_and_an_unknown_one_is_said(tmp_path, capsys):
    names = {"a": "Annals; of Soil", "b": "Root Letters"}
    rows = [tuple(names.get(cell, cell) for cell in row) for row in citations(2001, "abcd efg")]
    db = load(tmp_path / "store.duckdb", rows)
    excluded = ["ANNALS; OF SOIL", "Radix"]
    flags = [part for name in excluded for part in ("--exclude", name)]
    assert execute(["run", "--db", str(db), "--bootstraps", "20", *flags]) == 0
    assert "`exclude` names 'Radix', which the store lacks" in capsys.readouterr().err
    journals = "SELECT list(DISTINCT citing ORDER BY citing) FROM links"
    assert ask(db, journals) == [(["Root Letters", *"cdefg"],)]
    load(db, [("Radix", "Root Letters")], "aliases.csv", ("alias", "journal"))
    result = fieldshift.run(db=db, exclude=excluded, bootstraps=20)
    assert (result.years[0].journals, ask(db, journals)) == (5, [(list("cdefg"),)])
    assert not any("store lacks" in text for text in result.warnings)
    assert fieldshift.verify(db=db).ok
