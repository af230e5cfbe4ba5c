"""Significance and changes at each level, on trees given outright."""

import math

import numpy as np
import pytest

from fieldshift._running.analysing import relate_years
from fieldshift._settings import Settings
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.running.degeneracy import degeneracies
from tests.analysis import oracles
from tests.analysis.helpers import add_trees
from tests.analysis.test_trees import assert_shown_level_is_the_partition

NAMES = "abcdefghijkl"


def random_paths(rng):
    paths = rng.integers(1, 3, (len(NAMES), 3))
    paths[:, 0] = rng.integers(1, 4, len(NAMES))
    return paths


def pruned(paths, rng):
    """Some branches end early, and no module has only one within it."""
    paths = paths.copy()
    for level in (2, 1):
        for module in sorted(oracles.sets_of(paths, level), key=min):
            rows = list(module)
            if len(set(paths[rows, level])) == 1 or rng.random() < 0.1:
                paths[rows, level:] = 0
    return paths


def shaken(paths, rng):
    """A node may follow another, and the top level may go or gain one above it."""
    paths = paths.copy()
    paths[rng.integers(3)] = paths[rng.integers(len(paths))]
    if (chance := rng.random()) < 0.2:
        paths = np.column_stack([10 * paths[:, 0] + paths[:, 1], paths[:, 2], 0 * paths[:, 2]])
    elif chance < 0.4:
        paths = np.column_stack([1 + (paths[:, 0] > 1), paths[:, :2]])
    return pruned(paths, rng)


@pytest.mark.parametrize("seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in (1, 2))])
def test_every_level_agrees_with_brute_force(con, seed):
    rng = np.random.default_rng(seed)
    full, flow, shown = random_paths(rng), rng.lognormal(0, 1, len(NAMES)), seed + 1
    paths, replicates = pruned(full, rng), [shaken(full, rng) for _ in range(40)]
    add_trees(con, 2001, NAMES, paths, replicates, flow, shown)
    relate_years(con, Settings())
    assert_shown_level_is_the_partition(con)
    for level in range(1, paths.any(axis=0).sum() + 1):
        found = con.execute("FROM tree WHERE level = ? ORDER BY journal", [level]).fetchnumpy()
        modules, core = found["module"], np.array(found["in_core"])
        observed = oracles.sets_of(paths, level)
        assert oracles.sets_of(modules[:, None]) == observed
        cuts = np.array([oracles.cut(observed, each, flow) for each in replicates])
        for own in map(list, observed):
            best = oracles.best_core_flow(cuts[:, own], flow[own], 2)
            assert flow[own][core[own]].sum() == pytest.approx(best)
        assert list(found["support"]) == pytest.approx(oracles.support(modules, cuts, flow, core))
        standing = oracles.standing(modules, cuts, flow, core, 2)
        assert list(found["significant"]) == [standing[module][0] for module in modules]
        if found["shown"][0]:
            stored = con.execute("FROM bootstrap_memberships ORDER BY ALL").fetchnumpy()["module"]
            for one, other in zip(stored.reshape(cuts.shape), cuts, strict=True):
                assert oracles.sets_of(one[:, None]) == oracles.sets_of(other[:, None])


def paths_of(tree):
    """In "ab,cd.ef gh", spaces part the top modules, commas the next, and full stops the third."""
    return {
        name: (i, j * ("," in area), k * ("." in field))
        for i, area in enumerate(tree.split(), 1)
        for j, field in enumerate(area.split(","), 1)
        for k, finest in enumerate(field.split("."), 1)
        for name in finest
    }


def add_years(con, level, *years, flow=None):
    """Each year is its observed tree, then trees that share its 40 replicates equally."""
    for year, trees in enumerate(years, start=1):
        names = sorted(paths_of(trees[0]))
        observed, *others = ([paths_of(tree)[name] for name in names] for tree in trees)
        weights = [(flow or {}).get((year, name), 200 - ord(name)) for name in names]
        replicates = (others or [observed]) * 40
        add_trees(con, year, names, observed, replicates[:40], weights, level)
    relate_years(con, Settings())


def changes(con):
    return con.execute(
        """SELECT kind, from_year, to_year, significant, confirmed,
            string_agg(journal, '' ORDER BY journal) FILTER (side = 2)
        FROM changes JOIN change_journals USING (change) GROUP BY ALL ORDER BY ALL"""
    ).fetchall()


# ab and cd are firmly the two halves of one module, with or without a level above it.
DEEP, SHALLOW = "ab.cd,ef gh", "ab,cd ef gh"


def test_a_level_that_comes_and_goes_is_no_change(con):
    add_years(con, 2, (DEEP, DEEP, SHALLOW), (SHALLOW, DEEP, SHALLOW))
    sure = "SELECT min(support), bool_and(significant) FROM tree WHERE shown"
    assert con.execute(sure).fetchall() == [(1, True)]
    assert changes(con) == [("split", 1, 2, False, False, "cd")]
    [(sentence,)] = con.execute("SELECT description FROM changes").fetchall()
    assert sentence.endswith("could be the same grouping seen at another depth of the tree.")


@pytest.mark.parametrize(("level", "verdict"), [(1, (True, True, "ef")), (2, (False, False, "cd"))])
def test_a_level_that_firmly_goes_is_a_change_only_where_it_was(con, level, verdict):
    add_years(con, level, (DEEP,), (SHALLOW,))
    assert changes(con) == [("split", 1, 2, *verdict)]


def test_a_field_that_moves_between_areas_is_confirmed(con):
    add_years(con, 1, ("ab,cd,kl ef,gh",), ("ab,cd ef,gh,kl",))
    assert changes(con) == [("merge", 1, 2, True, True, "kl"), ("split", 1, 2, True, True, "kl")]
    # Two ordered pairs of years, two references, and two groupings.
    for needed, flow in con.execute("SELECT replicates_needed, flow FROM changes").fetchall():
        assert needed == math.ceil(math.sqrt(2 * 2 / 0.05 / (0.5 / 2 + flow / 2))) - 1


def test_a_field_that_divides_is_confirmed_though_it_stays_a_module(con):
    add_years(con, 2, ("abcd ef gh",), (SHALLOW,))
    assert changes(con) == [("split", 1, 2, True, True, "cd")]


def test_a_change_of_depth_hides_no_real_change_over_a_longer_span(con):
    add_years(con, 2, ("abcd,ef gh",), (DEEP,), (SHALLOW,))
    assert changes(con) == [("split", 1, 3, True, True, "cd")]


def test_a_new_journal_does_not_turn_depth_into_change(con):
    add_years(con, 2, (DEEP,), ("ab,cdz ef gh",), flow={(2, "z"): 900})
    assert [row[3] for row in changes(con)] == [False]


def test_a_shift_of_flow_does_not_turn_the_same_trees_into_change(con):
    # By the second year's flow, abcd would be nearer to ab than to abcdef.
    same = "ab,cd,ef gh"
    add_years(con, 1, ("abcd ef gh", same), ("ab cd ef gh", same), flow={(2, "a"): 2000})
    assert [row[3] for row in changes(con)] == [False]


def test_a_module_of_no_flow_is_its_own_match(con):
    add_years(con, 2, ("ab,cd ef",), flow={(1, "c"): 0, (1, "d"): 0})
    sure = "SELECT bool_and(in_core), min(support), bool_and(significant) FROM tree"
    assert con.execute(sure).fetchall() == [(True, 1, True)]


def test_a_giant_area_points_to_the_next_level_only_if_it_has_fields(con):
    add_years(con, 1, ("abcd,efgh ij",), ("abcdefgh i,j",))
    notes = degeneracies(con, Recipe(algorithm="multilevel"), [1, 2], {1: "May", 2: "June"})
    assert [next(notes), next(notes)] == [
        'In June, one module has 80% of the flow. Try algorithm = "modularity", or a markov_time '
        "below 1.",
        "In May, one module has 80% of the flow. level = 2 shows the modules within it.",
    ]


def test_the_worked_example_of_the_method_page(con):
    nested, flat = "ab,cd ef", "ab cd ef"
    add_years(con, 1, (nested, *[nested] * 7, *[flat] * 3))
    cores = (
        "SELECT level, string_agg(journal, '' ORDER BY journal) FROM tree WHERE in_core GROUP BY 1"
    )
    assert dict(con.execute(cores).fetchall()) == {1: "abef", 2: "abcdef"}
