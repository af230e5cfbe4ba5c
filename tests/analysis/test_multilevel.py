"""`run` and `verify` with modules within modules."""

import random
import shutil

import pytest

import fieldshift
from fieldshift import FieldshiftError, engine
from fieldshift.analysis.clustering import batches
from fieldshift.analysis.running import one_year
from tests.analysis.helpers import ask, load, results
from tests.analysis.test_verify import tamper

RUN = {"algorithm": "multilevel", "bootstraps": 40, "trials": 3, "resample": "poisson"}
AREAS = {2001: ("ABCD", "EFG", "HIJ"), 2002: ("ABC", "DEFG", "HIJ")}


def nested_citations():
    """Journal A1 is in field A. Field D moves to the second area."""
    rows = []
    for year, areas in AREAS.items():
        area_of = {field: area for area in areas for field in area}
        names = [f"{field}{n}" for field in area_of for n in range(4)]
        for citing in names:
            for cited in names:
                near = cited[0] in area_of[citing[0]]
                weight = 300 if citing[0] == cited[0] else 20 if near else citing[1] == cited[1]
                rows += [(year, citing, cited, int(weight))] * (citing != cited)
    return rows


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    return load(tmp_path_factory.mktemp("nested") / "loaded.duckdb", nested_citations())


@pytest.fixture(scope="module")
def analysed(loaded):
    db = shutil.copy(loaded, loaded.with_name("analysed.duckdb"))
    fieldshift.run(db=db, workers=1, **RUN)
    return db


@pytest.fixture
def db(analysed, tmp_path):
    return shutil.copy(analysed, tmp_path / "store.duckdb")


def groups(db, level):
    query = f"""SELECT year, string_agg(DISTINCT journal[1], '' ORDER BY journal[1]) FROM tree
        WHERE level = {level} AND in_core AND significant GROUP BY year, path"""
    return set(ask(db, query))


def test_the_planted_areas_and_fields_are_found_and_so_is_the_move(analysed):
    assert groups(analysed, 1) == {(year, area) for year in AREAS for area in AREAS[year]}
    assert groups(analysed, 2) == {(year, field) for year in AREAS for field in "ABCDEFGHIJ"}
    moved = """SELECT kind, confirmed, list(journal ORDER BY journal) FROM changes
        JOIN change_journals USING (change) WHERE side = 2 GROUP BY ALL ORDER BY ALL"""
    field = ["D0", "D1", "D2", "D3"]
    assert ask(analysed, moved) == [("merge", True, field), ("split", True, field)]
    assert (
        ask(analysed, "SELECT modules, modules_low, modules_high FROM snapshots") == [(3,) * 3] * 2
    )


@pytest.mark.slow
def test_another_level_clusters_no_year_and_gives_what_a_fresh_run_would(
    db, loaded, analysed, tmp_path, monkeypatch
):
    fresh = shutil.copy(loaded, tmp_path / "fresh.duckdb")
    fieldshift.run(db=fresh, level=2, **RUN)
    monkeypatch.delattr(one_year, "cluster_observed")
    monkeypatch.delattr(engine.Bootstrap, "run")
    result = fieldshift.run(db=db, level=2, **RUN)
    assert [(year.action, year.modules) for year in result.years] == [("reused", 10)] * 2
    assert result.significant_changes == 0
    [symmetric] = result.warnings
    assert "every link has the same weight both ways" in symmetric
    assert results(db) == results(fresh)
    assert fieldshift.verify(db=db) == fieldshift.Verification((2001, 2002), (), ())

    [note] = set(fieldshift.run(db=db, level=7, **RUN).warnings) - {symmetric}
    assert note == "There is no level 7 in 2001, 2002, so the finest modules are shown."
    assert results(db)["memberships"] == results(fresh)["memberships"]
    fieldshift.run(db=db, **RUN)
    assert results(db) == results(analysed)


def test_a_level_without_its_algorithm_discards_no_tree(analysed):
    with pytest.raises(FieldshiftError, match='level = 2 needs algorithm = "multilevel"'):
        fieldshift.run(db=analysed, level=2)


@pytest.mark.slow
def test_map_takes_a_level_to_mean_multilevel(loaded, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = fieldshift.map_change(loaded.with_name("citations.csv"), level=2, dry_run=True)
    assert {choice.setting: choice.value for choice in result.choices}["algorithm"] == "multilevel"


@pytest.mark.slow
def test_workers_row_order_interruption_and_added_replicates_change_nothing(
    analysed, tmp_path, monkeypatch, capsys
):
    rows = nested_citations()
    random.Random(0).shuffle(rows)
    db, whole = load(tmp_path / "store.duckdb", rows), batches._run
    fieldshift.run(db=db, **RUN | {"bootstraps": 7})

    def interrupted(*arguments):
        yield next(whole(*arguments))
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):  # noqa: PT012
        patch.setattr(batches, "_run", interrupted)
        fieldshift.run(db=db, workers=1, **RUN)
    fieldshift.run(db=db, workers=3, **RUN)
    assert "resuming with" in capsys.readouterr().err
    assert results(db) == results(analysed)


@pytest.mark.slow
def test_a_function_may_draw_the_replicates_and_lose_every_link(loaded, tmp_path):
    db = shutil.copy(loaded, tmp_path / "store.duckdb")
    kept = iter([0, 1, 1, 1] * 10)
    settings = RUN | {"resample": lambda matrix, seed: matrix * next(kept), "confidence": 0.7}
    fieldshift.run(db=db, years=2001, level=2, **settings)
    assert set(ask(db, "SELECT level, support FROM tree WHERE support < 1")) == {
        (1, 0.75),
        (2, 0.75),
    }
    assert fieldshift.verify(db=db).ok


@pytest.mark.slow
@pytest.mark.parametrize(
    ("statement", "problem"),
    [
        ("DELETE FROM tree_memberships WHERE level = 2 AND module = 1", "tree is missing"),
        ("UPDATE tree_modules SET path = 'x' WHERE path = '1:1'", "do not fit together"),
        ("UPDATE tree_modules SET path = '3:4' WHERE path = '1:4'", "do not fit together"),
        ("UPDATE tree_memberships SET in_core = false WHERE level = 2", "at level 2, the core"),
        ("UPDATE tree_memberships SET support = 0.5 WHERE level = 2", "its levels do not"),
        ("DELETE FROM replicate_branches WHERE replicate = 9 AND module = 1", "replicate 9 do"),
        ("UPDATE replicate_cuts SET module = 4 - module WHERE replicate = 9", "its cuts of"),
    ],
)
def test_tampering_with_a_tree_is_found(db, statement, problem):
    tamper(db, statement)
    assert problem in "\n".join(fieldshift.verify(db=db).problems)
