import numpy as np
import pytest

import fieldshift
from fieldshift.analysis.significance.agreement import allowed_to_disagree
from tests.analysis import oracles
from tests.analysis.helpers import add_partitions, add_year


@pytest.mark.parametrize(
    ("bootstraps", "confidence", "allowed"),
    [(1000, 0.95, 50), (100, 0.55, 45), (100, 0.07, 93), (10, 0.95, 0), (6, 5 / 6, 1), (7, 1, 0)],
)
def test_allowed_replicates_survive_rounding(con, bootstraps, confidence, allowed):
    assert allowed_to_disagree(bootstraps, confidence) == allowed
    in_sql = con.execute("SELECT internal.allowed(?, ?::DOUBLE)", [bootstraps, confidence])
    assert in_sql.fetchall() == [(allowed,)]


@pytest.mark.parametrize(
    ("name", "total"), [("socialscience2004", 0.904207653), ("county-migration-2005", 0.964638191)]
)
def test_cores_reach_the_known_optimum(data, name, total):
    known = np.load(data / f"{name}-bootstraps.npz")
    found = fieldshift.significance(known["modules"], known["bootstraps"], known["flow"])
    assert known["flow"][found.core].sum() == pytest.approx(total, abs=1e-9)
    assert all(found.proven.values())


@pytest.mark.parametrize("seed", range(8))
def test_sql_counts_as_the_definitions_say(con, seed):
    rng = np.random.default_rng(seed)
    modules = rng.integers(1, 7, 24)
    names = [f"j{node:02}" for node in range(24)]
    replicates = oracles.unsteady_partitions(rng, modules, 60)
    year = add_partitions(con, 2000, names, modules, replicates, rng.lognormal(size=24))

    stored = con.execute("SELECT support FROM memberships ORDER BY journal").fetchnumpy()
    arrays = year.modules, replicates, year.flow, year.core
    assert stored["support"] == pytest.approx(oracles.support(*arrays))
    verdicts = con.execute("SELECT module, (significant, associated_with) FROM modules").fetchall()
    assert dict(verdicts) == oracles.standing(*arrays, allowed=3)


def test_a_module_can_fail_to_stand_alone_without_a_partner(con):
    # At 90%, 2 of 20 may disagree: ef joins each of the others twice.
    add_year(con, 2000, "ab cd ef", "abef cd", "ab cdef", confidence=0.9)
    rows = con.execute("SELECT significant, associated_with FROM modules").fetchall()
    assert rows == [(True, None), (True, None), (False, None)]


def test_labels_of_any_kind_give_cores_support_and_associations():
    replicates = [[7, 7, 7, -1, -1]] * 7 + [[0, 0, 3, 0, 0]] * 3
    found = fieldshift.significance(list("aaabb"), replicates, [5, 4, 3, 2, 1])
    assert found.core.tolist() == [True, True, False, True, True]
    assert found.support.tolist() == [1, 1, 0.7, 1, 1]
    assert found.significant == {"a": False, "b": False}
    assert found.associated_with == {"a": None, "b": "a"}
    assert fieldshift.significance(list("aaabb"), replicates, [1] * 5, confidence=0.7).core.all()


def test_annealed_cores_are_not_called_proven():
    replicates = [[1, 1, 2, 3]] * 5
    found = fieldshift.significance([1, 1, 1, 2], replicates, [3, 2, 1, 1], cores="anneal")
    assert found.core.tolist() == [True, True, False, True]
    assert found.proven == {1: False, 2: True}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"flow": [1]}, "one value a node"),
        ({"flow": [1, -1]}, "not negative"),
        ({"flow": [1, np.nan]}, "finite"),
        ({"bootstraps": [1, 1]}, "one row per replicate"),
        ({"bootstraps": np.empty((0, 2))}, "one row per replicate"),
        ({"bootstraps": [[1, np.nan]]}, "none missing"),
        ({"modules": [1, None]}, "none missing"),
        ({"confidence": 95}, "at most 1"),
        ({"cores": "greedy"}, "exact"),
    ],
)
def test_invalid_arguments_are_named(change, message):
    valid = {"modules": [1, 1], "bootstraps": [[1, 1]], "flow": [1, 1]}
    with pytest.raises(ValueError, match=message):
        fieldshift.significance(**valid | change)
