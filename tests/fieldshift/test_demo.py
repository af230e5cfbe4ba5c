import re
import shlex
import shutil
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path

import numpy as np
import pytest

import fieldshift
from fieldshift._cli import execute
from fieldshift._demo.science import simulate_network
from fieldshift._demo.series import simulate_series
from tests.reports.helpers import words

GUIDE = (Path(__file__).parents[2] / "docs" / "guide.md").read_text("utf-8")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project") / "my demo"
    with redirect_stdout(StringIO()) as printed:
        assert execute(["demo", str(folder)]) == 0
    folder.with_name("printed.txt").write_text(printed.getvalue(), "utf-8")
    return folder


def type_commands(text):
    commands = re.findall(r"(?m)^ *fieldshift (.*)", text)
    assert commands
    for command in commands:
        assert execute(shlex.split(command, comments=True)) == 0, command


def significant_changes(folder):
    """Each change as its kind and its two groups, a group being (first field, last field)."""
    series = simulate_series()
    fields = zip(series.first_field, series.last_field, strict=True)
    group_of = dict(zip(map(str.upper, series.names), fields, strict=True))
    rows = fieldshift.sql(
        "SELECT kind, list(journal) FILTER (side = 1), list(journal) FILTER (side = 2)"
        " FROM changes JOIN change_journals USING (change) WHERE significant"
        " GROUP BY change, kind",
        db=folder / "fieldshift.duckdb",
    ).rows
    return [(kind, frozenset(group_of[name] for name in one + other)) for kind, one, other in rows]


def test_the_demo_finds_the_planted_changes_and_no_others_and_says_it_is_simulated(folder):
    changes = significant_changes(folder)
    parents = ["Ecology", "Economics", "Geoscience"]
    planted = [("Medicine", "Immunology")] + [(parent, "Climate science") for parent in parents]
    splits = [groups for kind, groups in changes if kind == "split"]
    assert sorted(map(sorted, splits)) == sorted(
        sorted([(parent, parent), (parent, child)]) for parent, child in planted
    )
    merges = [groups for kind, groups in changes if kind == "merge"]
    assert set().union(*merges) == {(parent, "Climate science") for parent in parents}

    db = folder / "fieldshift.duckdb"
    verdicts = fieldshift.sql("SELECT DISTINCT confirmed FROM changes WHERE significant", db=db)
    assert verdicts.rows == [(True,)]
    assert fieldshift.sql("SELECT DISTINCT bootstraps FROM snapshots", db=db).rows == [(1000,)]
    founded = fieldshift.sql("SELECT name FROM lineages WHERE first_year > 2019", db=db).rows
    assert {("Immunology",), ("Climate science",)} <= set(founded)
    assert "These data are simulated" in (folder / "site" / "index.html").read_text("utf-8")

    used = "SELECT DISTINCT resample, citation_window, algorithm, citing_only FROM analyses"
    assert fieldshift.sql(used, db=db).rows == [("articles", "2", None, False)]
    drawn = [(year, m.sum()) for year, m in simulate_series().citations.items()]
    assert fieldshift.sql("SELECT year, citations FROM snapshots ORDER BY 1", db=db).rows == drawn


def test_the_demos_front_page_tells_the_planted_emergence_and_decline(folder):
    for network in ("cocitation", "keywords"):
        found = fieldshift.sql(
            f"SELECT kind, name FROM {network}.trends WHERE confirmed AND family = 'topic'",
            db=folder / "fieldshift.duckdb",
        ).rows
        leading_words = {(kind, name.split(" / ")[0]) for kind, name in found}
        # Cell biology takes over the share that its microarrays lose.
        assert leading_words - {("grew", "apoptosis")} == {
            ("emerged", "machine learning"),
            ("declined", "microarrays"),
        }
    front = words(folder / "site" / "index.html")
    assert "“Machine learning / Neural networks” emerged" in front
    assert "“Microarrays / Expression profiling” lost share" in front


@pytest.mark.slow
def test_the_printed_commands_and_another_demo_give_what_the_demo_did(folder, monkeypatch):
    printed = folder.with_name("printed.txt").read_text("utf-8")
    made = [folder / "fieldshift.duckdb", folder / "export" / "diagram.svg"]
    before = [path.read_bytes() for path in made]
    made[1].unlink()
    monkeypatch.chdir(*shlex.split(re.search("  cd (.*)", printed)[1]))
    type_commands(printed)
    assert [path.read_bytes() for path in made] == before
    table_of_release_1 = folder / "inbox" / "simulated-2019.csv"
    table_of_release_1.write_text("year,citing,cited\n2019,A,B\n")
    fieldshift.demo(folder)
    assert [path.read_bytes() for path in made] == before


@pytest.mark.slow
def test_the_guide_works_on_the_demos_export(folder, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(folder, tmp_path / "copy"))
    config = Path("fieldshift.toml")
    front = words("site/index.html")
    for language, block in re.findall(r"(?ms)^```(\w+)\n(.*?)^```", GUIDE):
        if language == "toml":
            config.write_text(config.read_text() + block)
        elif language == "sh" and not block.startswith("fieldshift fetch"):
            type_commands(block)
    assert "“Artificial intelligence” emerged" in words("site/index.html")
    assert len([pdf for pdf in Path("export").rglob("*.pdf") if b"%PDF" in pdf.read_bytes()]) == 2
    assert any("emerged" in table.read_text() for table in Path("export").rglob("*trends.csv"))

    name, share = re.search('Take "(.*?)", which went from 0% to (.*%)', GUIDE).groups()
    assert f"“{name}” emerged" in front
    assert share in front
    quoted = " ".join(re.findall(r"(?m)^> (.*)", GUIDE))
    for part in quoted.split("…"):
        assert part.strip() in words("site/cocitation/methods.html")


def test_the_demo_leaves_a_users_folder_alone(tmp_path):
    (tmp_path / "fieldshift.toml").write_text("seed = 5\n")
    with pytest.raises(fieldshift.FieldshiftError, match="holds other files"):
        fieldshift.demo(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["fieldshift.toml"]


def test_a_series_has_the_size_asked_for_and_repeats_for_a_seed():
    one, same, other = (simulate_series(1500, seed) for seed in (3, 3, 4))
    assert len(set(one.names)) == 1500
    assert one.names == same.names != other.names
    assert (one.citations[2020] != same.citations[2020]).nnz == 0
    assert one.citations[2020].shape == (1500, 1500)


def test_a_benchmark_network_is_of_the_papers_kind():
    matrix, field = simulate_network(2000, 150_000, seed=1)
    links = matrix.tocoo()
    assert 149_000 < links.nnz <= 151_000
    assert not matrix.diagonal().any()
    assert np.mean(links.data == 1) > 0.5
    assert 0.30 < links.data[field[links.row] != field[links.col]].sum() / links.data.sum() < 0.45
    assert np.bincount(field).max() > 3 * np.median(np.bincount(field))
