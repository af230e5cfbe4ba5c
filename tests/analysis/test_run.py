import random

import numpy as np
import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import execute
from fieldshift._running.analysing import relate_years
from fieldshift._settings import Settings
from fieldshift.analysis.clustering.imported import store_imported
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.running.staleness import states_of, stored_years
from fieldshift.etl import journal_ids
from fieldshift.schema import reading, writing
from tests.analysis.helpers import QUICK, ask, citations, load, results

SMALLER_GROUPS = """
    SELECT kind, from_year, to_year, list(journal)
    FROM changes JOIN change_journals USING (change)
    WHERE significant AND side = 2
    GROUP BY change, kind, from_year, to_year
"""


def actions(result):
    return [year.action for year in result.years]


def test_a_planted_split_is_the_only_significant_change(analysed_store):
    [(*change, journals)] = ask(analysed_store, SMALLER_GROUPS)
    assert (change, sorted(journals)) == (["split", 2001, 2002], list("ghij"))
    outside = ask(analysed_store, "SELECT DISTINCT journal FROM memberships WHERE NOT in_core")
    assert outside == [("x",)]
    assert ask(analysed_store, "SELECT journal, kind FROM turnover") == [("z", "entered")]


@pytest.mark.slow
def test_tables_do_not_depend_on_workers_or_row_order(tmp_path, series_rows):
    # Thirds of a count add up differently in floating point in different orders.
    rows = [(*row[:3], row[3] * share) for row in series_rows for share in (0.1, 0.7, 1 / 3)]
    stores = []
    for workers in (1, 3):
        stores.append(load(tmp_path / f"{workers}.duckdb", rows))
        fieldshift.run(db=stores[-1], workers=workers, **QUICK)
        random.Random(0).shuffle(rows)
    assert results(stores[0]) == results(stores[1])


def test_intervals_are_percentiles_of_the_replicates(analysed_store):
    rows = ask(
        analysed_store,
        "SELECT list(flow ORDER BY name) FROM internal.bootstrap_memberships "
        "JOIN internal.journals USING (journal_id) WHERE year = 2002 GROUP BY replicate",
    )
    flows = np.array([flow for (flow,) in rows])
    stored = "SELECT flow_low, flow_high, module FROM {} WHERE year = 2002 ORDER BY {}"
    *bounds, modules = np.array(ask(analysed_store, stored.format("memberships", "journal"))).T
    assert np.array(bounds) == pytest.approx(np.percentile(flows, [2.5, 97.5], axis=0))
    for *bounds, module in ask(analysed_store, stored.format("modules", "module")):
        totals = flows[:, modules == module].sum(axis=1)
        assert bounds == pytest.approx(np.percentile(totals, [2.5, 97.5]))
    lengths = ask(analysed_store, "SELECT codelength FROM internal.replicates WHERE year = 2002")
    [(*bounds, fewest, most)] = ask(
        analysed_store,
        "SELECT codelength_low, codelength_high, modules_low, modules_high FROM snapshots "
        "WHERE year = 2002",
    )
    assert bounds == pytest.approx(np.percentile(lengths, [2.5, 97.5]))
    assert (fewest, most) == (3, 4)


@pytest.mark.slow
def test_flow_between_modules_by_arithmetic(tmp_path):
    triangles = [(2000, a, b, 100) for a, b in ("ab", "bc", "ca", "de", "ef", "fd")]
    db = load(tmp_path / "s.duckdb", [*triangles, (2000, "a", "d", 10)])
    fieldshift.run(db=db, flow="undirected", **QUICK)
    share = pytest.approx(10 / 1220)
    assert ask(db, "FROM module_links ORDER BY ALL") == [(2000, 1, 2, share), (2000, 2, 1, share)]


def test_a_second_run_leaves_the_file_alone(db):
    before = db.stat().st_mtime_ns
    result = fieldshift.run(db=db, **QUICK)
    assert (actions(result), result.changed) == (["unchanged"] * 2, False)
    assert result.significant_changes == 1
    assert db.stat().st_mtime_ns == before


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "computed"),
    [({"confidence": 0.6}, []), ({"bootstraps": 60}, ["20/20"] * 2), ({"bootstraps": 25}, [])],
)
def test_reuse_gives_what_a_fresh_run_would(db, series_rows, capsys, change, computed):
    assert actions(fieldshift.run(db=db, **QUICK | change)) == ["reused"] * 2
    log = capsys.readouterr().err
    assert "clustering" not in log
    assert [line.split()[2] for line in log.splitlines() if "replicates" in line] == computed
    fresh = load(db.parent / "fresh.duckdb", series_rows)
    fieldshift.run(db=fresh, **QUICK | change)
    assert results(db) == results(fresh)


@pytest.mark.slow
def test_a_flag_holds_for_one_run_only(db, analysed_store, capsys):
    fieldshift.run(db=db, confidence=0.6, **QUICK)
    fieldshift.run(db=db, **QUICK)
    assert "2001: confidence was 0.6, is 0.95" in capsys.readouterr().err
    assert results(db) == results(analysed_store)


@pytest.mark.slow
def test_another_seed_clusters_again_and_other_settings_stop_the_test(db):
    result = fieldshift.run(db=db, years=[2002], seed=2, **QUICK)
    assert (actions(result), result.significant_changes) == (["clustered"], 1)
    result = fieldshift.run(db=db, years=[2002], flow="recorded", **QUICK)
    assert "different settings (2001 versus 2002)" in result.warnings[0]
    assert ask(db, "SELECT DISTINCT significant FROM changes") == [(None,)]


@pytest.mark.slow
def test_new_citations_make_a_year_stale_until_it_is_analysed(db):
    load(db, [(2002, "y", "a", 9), (2002, "a", "y", 9)], "more.csv")
    assert ask(db, "SELECT year FROM analyses WHERE stale") == [(2002,)]
    for significant, text in ask(db, "SELECT significant, description FROM changes"):
        assert significant is None
        assert "the citations of 2002 have changed" in text
    assert ask(db, "FROM core_moves") == []
    assert "citations of 2002 changed" in fieldshift.run(db=db, years=[2001], **QUICK).warnings[-1]
    result = fieldshift.run(db=db, **QUICK)
    assert (actions(result), result.significant_changes) == (["unchanged", "clustered"], 1)


@pytest.mark.slow
def test_citations_outside_the_snapshot_need_no_clustering(db):
    load(db, [(2002, "a", "a", 9)], "own.csv")
    # 2001 measures its dispersion against 2002 again, and finds it the same.
    assert actions(fieldshift.run(db=db, **QUICK)) == ["reused", "reused"]
    assert ask(db, "SELECT year FROM analyses WHERE stale") == []


@pytest.mark.slow
def test_unloaded_years_are_removed(db, analysed_store):
    load(db, citations(2003, "abcdefghij klmn"), "2003.csv")
    fieldshift.run(db=db, **QUICK)
    fieldshift.unload(db.parent / "2003.csv", db=db)
    assert actions(fieldshift.run(db=db, **QUICK))[-1] == "removed"
    assert results(db) == results(analysed_store)


@pytest.mark.slow
def test_an_imported_year_is_replaced_only_when_named(db, analysed_store):
    with writing(db) as con:
        store_imported(con, 2002, journal_ids(con, ["a", "b"]), [1, 2], [0.5, 0.5], None, "a.clu")
        relate_years(con, Settings())
    assert not fieldshift.run(db=db, years=[range(2000, 2010)], **QUICK).changed
    assert fieldshift.verify(db=db).skipped == ("2002: its cores and flows, which were imported",)
    fieldshift.run(db=db, years=[2002], **QUICK)
    assert results(db) == results(analysed_store)


@pytest.mark.slow
def test_links_follow_the_settings_of_the_analysis(tmp_path):
    rows = [(2010, "a", "b", cited, 2 ** (2010 - cited)) for cited in (2010, 2009, 2008, 2007)]
    rows += [(2010, "a", "a", 2009, 5), (2010, "b", "a", 2009, 3), (2010, "b", "book", 2009, 1)]
    header = ("year", "citing", "cited", "cited year", "citations")
    db = load(tmp_path / "s.duckdb", rows, header=header)
    query = "SELECT citing, cited, citations FROM links ORDER BY ALL"
    assert ask(db, query) == [("a", "b", 6), ("b", "a", 3), ("b", "book", 1)]
    assert ask(db, "SELECT journals, links, citations, modules FROM snapshots") == [
        (3, 3, 10, None)
    ]
    fieldshift.run(db=db, window="all", self_citations=True, citing_only=True, **QUICK)
    assert ask(db, query) == [("a", "a", 5), ("a", "b", 15), ("b", "a", 3)]
    assert ask(db, "SELECT journals, links, citations, modules FROM snapshots") == [(2, 3, 23, 1)]


@pytest.mark.slow
def test_an_empty_year_a_single_link_and_no_structure(tmp_path):
    rows = [(2000, "a", "a", 5), (2001, "a", "b", 1), *citations(2002, "abcdefgh")]
    db = load(tmp_path / "s.duckdb", rows)
    with pytest.raises(FieldshiftError, match=r"2000: no link is left with .*self_citations"):
        fieldshift.run(db=db, years=[2000])
    result = fieldshift.run(db=db, **QUICK)
    assert actions(result) == ["empty", "clustered", "clustered"]
    assert "Nothing to analyse in 2000" in result.warnings[0]
    assert "2002 came out as one module" in result.warnings[1]
    single, flat = ask(db, "SELECT journals, codelength FROM snapshots WHERE year > 2000")
    assert single == (2, 0)
    flow = np.array(ask(db, "SELECT flow FROM memberships WHERE year = 2002"))
    assert flat == (8, pytest.approx(-(flow * np.log2(flow)).sum()))
    assert fieldshift.verify(db=db).ok
    with reading(db) as con:
        known = stored_years(con, Recipe(**QUICK))
        states = states_of(con, known, list(known), Recipe(**QUICK))
    assert [state.state for state in states] == ["empty", "current", "current"]


@pytest.mark.slow
def test_a_journal_that_nobody_cites_yet_does_not_merge_later(tmp_path):
    scattered = [(2000, "z", cited, 30) for cited in "adgj"]
    rows = citations(2000, "abc def ghi jkl", 300) + scattered
    db = load(tmp_path / "s.duckdb", rows + citations(2001, "abcz def ghi jkl", 300))
    fieldshift.run(db=db, **QUICK)
    alone = ask(db, "SELECT significant FROM modules WHERE year = 2000 AND name = 'z'")
    assert alone == [(True,)]
    assert ask(db, "FROM changes") == []


def test_flags_outrank_the_preset_which_outranks_the_file(db, capsys):
    config = db.parent / "settings.toml"
    config.write_text('flow = "undirected"\nseed = 7\n[fields]\nPhysics = "k"\n')
    flags = f"--config {config} --db {db} --preset paper --bootstraps 10 --years 2002 --window all"
    assert execute(["run", *flags.split()]) == 0
    printed = capsys.readouterr()
    assert printed.out.splitlines()[2].split()[:4] == ["2002", "clustered", "16", "3"]
    assert "bootstraps = 10 is too few" in printed.err
    assert ask(
        db,
        "SELECT flow_model, trials, bootstrap_trials, core_method, bootstraps, seed, "
        "citation_window FROM analyses WHERE year = 2002",
    ) == [("recorded", 100, 100, "anneal", 10, 7, "all")]
    assert ask(db, "SELECT year FROM modules WHERE name = 'Physics'") == [(2001,), (2002,)]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"years": [1999]}, "no data for 1999"),
        ({"years": []}, "years is empty"),
        ({"confidence": 95}, "confidence"),
        ({"confidence": 0.05}, "confidence"),
        ({"window": 99999999999}, "window"),
        ({"years": 2001.5}, "whole numbers"),
        ({"years": 1850}, "no data for 1850"),
        ({"preset": "book"}, "preset"),
        ({"algorithm_name": "mine"}, "needs the function"),
    ],
)
def test_mistakes_are_named(analysed_store, arguments, message):
    with pytest.raises(FieldshiftError, match=message):
        fieldshift.run(db=analysed_store, **arguments)


@pytest.fixture(scope="module")
def business(data, tmp_path_factory):
    db = tmp_path_factory.mktemp("business") / "store.duckdb"
    fieldshift.load(data / "business-journals.csv", db=db)
    return db


def business_changes(db):
    """The two changes known to pass under Poisson noise, as (kind, from, to) lists."""
    found = ask(db, SMALLER_GROUPS)
    return [
        [row[:3] for row in found if journals <= set(row[3])]
        for journals in (
            {"Psychological Science"},
            {"MIS Quarterly", "Information Systems Research"},
        )
    ]


@pytest.mark.slow
def test_business_journals_counts_codelength_and_changes(business):
    sizes = "SELECT journals, links, citations FROM snapshots WHERE year IN (2005, 2015, 2025)"
    known = [(52, 1325, 32986), (55, 1789, 71718), (55, 2054, 115150)]
    assert ask(business, sizes) == known
    fieldshift.run(db=business, years=[2005, 2015, 2020, 2025], resample="poisson")
    assert ask(business, sizes) == known
    best = ask(business, "SELECT modules, codelength FROM snapshots WHERE year = 2015")
    assert best == [(7, pytest.approx(4.240420, abs=1e-6))]
    psychology, information_systems = business_changes(business)
    assert ("split", 2005, 2015) in psychology
    assert ("merge", 2020, 2025) in information_systems


@pytest.mark.slow
def test_business_journals_over_all_years(business):
    fieldshift.run(db=business, resample="poisson")
    psychology, information_systems = business_changes(business)
    assert any(kind == "split" and 2005 <= a < b <= 2015 for kind, a, b in psychology)
    assert any(kind == "merge" and 2020 <= a < b <= 2025 for kind, a, b in information_systems)
    # A newcomer with four citations can be in another field's core by chance, and then moves.
    # But it must not merge for having been alone, or be confirmed.
    newcomers_merging = """
        WITH founded AS (SELECT journal, min(year) AS year FROM memberships GROUP BY journal)
        SELECT description
        FROM changes JOIN change_journals USING (change) JOIN founded USING (journal)
        LEFT JOIN (FROM memberships JOIN modules USING (year, module)) AS before
            ON before.journal = founded.journal AND before.year = from_year
        WHERE kind = 'merge' AND side = 2
        GROUP BY description, from_year, changes.confirmed, changes.significant
        HAVING min(founded.year) > greatest(1995, from_year - 5)
            AND (max(before.journals) <= count(*) OR changes.confirmed OR NOT changes.significant)
    """
    assert ask(business, newcomers_merging) == []


@pytest.mark.slow
def test_treating_the_years_as_large_changes_no_result(
    tmp_path, monkeypatch, series_rows, analysed_store
):
    monkeypatch.setattr("fieldshift.analysis.relations.ROWS_AT_ONCE", 200)
    monkeypatch.setattr("fieldshift.analysis.snapshot._FACTS_AT_ONCE", 0)
    monkeypatch.setattr("fieldshift.analysis.running.side_by_side._ROWS_OF_A_SMALL_YEAR", 0)
    db = load(tmp_path / "store.duckdb", series_rows)
    fieldshift.run(db=db, **QUICK)
    assert results(db) == results(analysed_store)
