import duckdb
import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.recipe_words import in_words
from fieldshift.schema.networks import Nouns
from tests.analysis.helpers import ask, load

QUICK = {"bootstraps": 40, "trials": 2}


@pytest.fixture
def halves(tmp_path):
    """So dense that the map equation finds one module."""
    rows = [
        (2001, a, b, 30 if (a < "g") == (b < "g") else 12)
        for a in "abcdefghijkl"
        for b in "abcdefghijkl"
        if a != b
    ]
    return load(tmp_path / "store.duckdb", rows)


@pytest.mark.slow
def test_modularity_divides_what_the_map_equation_leaves_whole(halves):
    described = "SELECT origin, algorithm, resolution, markov_time, modularity FROM analyses"
    assert fieldshift.run(db=halves, **QUICK).years[0].modules == 1
    assert ask(halves, described) == [("engine", None, None, 1, None)]

    [year] = fieldshift.run(db=halves, algorithm="modularity", resolution=0.9, **QUICK).years
    assert (year.modules, year.significant_modules, year.core_flow) == (2, 2, pytest.approx(1))
    modularity = pytest.approx(5 * 30 / (5 * 30 + 6 * 12) - 0.9 / 2)
    assert ask(halves, described) == [("engine", "modularity", 0.9, None, modularity)]
    assert not fieldshift.verify(db=halves).problems

    with duckdb.connect(halves) as con:
        con.execute("UPDATE internal.analyses SET modularity = modularity + 1e-6")
    assert "its modularity" in str(fieldshift.verify(db=halves).problems)


@pytest.mark.slow
def test_only_a_setting_that_applies_makes_a_year_stale(halves):
    def run(**settings):
        result = fieldshift.run(db=halves, **QUICK, **settings)
        return result.years[0].action, any("no effect" in warning for warning in result.warnings)

    assert run() == ("clustered", False)
    assert run(algorithm="map", resolution=2) == ("unchanged", True)
    assert run(algorithm="modularity") == ("clustered", False)
    assert run(algorithm="modularity", markov_time=0.5) == ("unchanged", True)
    assert run(algorithm="modularity", resolution=2) == ("clustered", False)


@pytest.mark.slow
def test_a_function_replaces_the_algorithm_in_the_settings_file(halves, tmp_path):
    config = tmp_path / "fieldshift.toml"
    config.write_text('algorithm = "modularity"')
    fieldshift.run(db=halves, config=config, algorithm=lambda matrix, seed: [0] * 12, **QUICK)
    assert ask(halves, "SELECT origin, modularity FROM analyses") == [("custom", None)]
    assert not fieldshift.verify(db=halves).problems


@pytest.mark.parametrize("algorithm", ["louvain", 3])
def test_an_unknown_algorithm_is_refused_with_the_choices(halves, algorithm):
    with pytest.raises(FieldshiftError, match="modularity"):
        fieldshift.run(db=halves, algorithm=algorithm)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({}, ["map equation", "not used", "1"]),
        ({"algorithm": "modularity", "resolution": 1.5}, ["modularity", "1.5", "not used"]),
        ({"algorithm": "modularity", "custom_algorithm": "mine"}, ["mine", "not used", "1"]),
    ],
)
def test_the_methods_page_names_the_algorithm_and_its_settings(settings, words):
    rows = in_words(Recipe(**settings).stored(), True, Nouns())
    assert [rows[label] for label in ("Clustering algorithm", "Resolution", "Markov time")] == words
