import numpy as np
import pytest
from scipy.sparse.csgraph import connected_components

import fieldshift
from fieldshift import FieldshiftError
from tests.analysis.helpers import ask, load, results


def strong_ties(matrix, seed):
    return connected_components(matrix > 12)[1]


@pytest.mark.slow
def test_a_custom_algorithm_goes_through_the_same_tables_and_report(db, tmp_path):
    calls = []

    def recorded(matrix, seed):
        calls.append((matrix.sum(), seed))
        return [f"group {label}" for label in strong_ties(matrix, seed)]

    result = fieldshift.run(db=db, algorithm=recorded, bootstraps=20)
    totals, seeds = zip(*calls, strict=True)
    assert len(set(seeds)) == 2 * 21
    assert [(totals[0],), (totals[21],)] == ask(db, "SELECT citations FROM snapshots")
    assert len(set(totals)) > 30
    assert result.significant_changes == 1
    assert ask(db, "SELECT name FROM modules WHERE journals = 1") == [("x",), ("x",)]
    assert ask(db, "SELECT DISTINCT origin, algorithm FROM analyses") == [("custom", "recorded()")]
    assert fieldshift.verify(db=db).ok
    assert "split from" in fieldshift.report(db=db, out=tmp_path / "site").index.read_text()


@pytest.mark.slow
def test_results_are_reused_only_under_a_given_name(db):
    def run(**arguments):
        given = {"years": [2001], "bootstraps": 20, "algorithm": strong_ties} | arguments
        return fieldshift.run(db=db, **given).years[0].action

    assert [run(), run()] == ["clustered", "clustered"]
    assert [run(algorithm_name="ties"), run(algorithm_name="ties")] == ["clustered", "unchanged"]
    assert run(algorithm_name="ties", bootstraps=30, workers=2) == "reused"
    grown = results(db)["bootstrap_memberships"]
    assert run(bootstraps=30) == "clustered"
    assert results(db)["bootstrap_memberships"] == grown


@pytest.mark.slow
def test_undirected_flow_gives_the_algorithm_symmetric_matrices(tmp_path):
    matrices = []
    db = load(
        tmp_path / "s.duckdb", [(2000, "a", "b", 30), (2000, "b", "a", 20), (2000, "a", "a", 7)]
    )

    def recorded(matrix, seed):
        matrices.append(matrix.toarray().tolist())
        return [0, 0]

    fieldshift.run(db=db, algorithm=recorded, flow="undirected", self_citations=True, bootstraps=2)
    assert matrices[0] == [[7, 50], [50, 0]]
    assert all(matrix[0][1] == matrix[1][0] > 25 for matrix in matrices)


@pytest.mark.slow
def test_a_journal_that_loses_its_links_is_a_module_of_its_own(tmp_path):
    db = load(tmp_path / "s.duckdb", [(2000, "a", "b", 1), (2000, "b", "c", 1)])
    fieldshift.run(db=db, algorithm=lambda matrix, seed: np.zeros(3), bootstraps=60)
    counts = "SELECT DISTINCT count(DISTINCT module) FROM bootstrap_memberships GROUP BY replicate"
    assert sorted(ask(db, counts)) == [(1,), (2,), (3,)]
    assert fieldshift.verify(db=db).ok


@pytest.mark.parametrize("labels", [[1, 2], None, [np.nan] * 15])
def test_bad_labels_are_refused_and_nothing_is_lost(db, labels):
    before = db.read_bytes()
    with pytest.raises(FieldshiftError, match=r"for 2001.*each of the 15 rows"):
        fieldshift.run(db=db, algorithm=lambda matrix, seed: labels)
    assert db.read_bytes() == before
