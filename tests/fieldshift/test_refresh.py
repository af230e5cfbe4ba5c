import os
import shutil
import sys
import threading
import time

import duckdb
import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._operations import refreshing
from fieldshift._settings import resolve_settings
from fieldshift.etl.load.plausibility import signs_of_loss
from tests.fieldshift.projects import Project, citations
from tests.schema.clients import client

YEARS = "SELECT year FROM snapshots ORDER BY year"


def test_the_first_refresh_publishes_beside_the_settings(published):
    [first] = published.status().refreshes
    assert first.outcome == "published"
    assert first.loaded == ("inbox/2020.csv", "inbox/2021.csv")
    assert first.analysed == (2020, 2021)
    assert first.warnings == ()
    assert "2021" in (published.site / "index.html").read_text()
    assert not published.leftovers()


def test_with_nothing_new_nothing_is_read_or_written(project, monkeypatch):
    files = project.db, project.site / "index.html"
    before = [(file.stat().st_ino, file.stat().st_mtime_ns) for file in files]
    assert project.refresh().outcome == "unchanged"  # The copied files have new times.
    monkeypatch.delattr(refreshing, "writing")
    assert project.refresh().outcome == "unchanged"
    assert [(file.stat().st_ino, file.stat().st_mtime_ns) for file in files] == before
    assert [past.outcome for past in project.status().refreshes] == ["published", "unchanged"]


@pytest.mark.slow
def test_only_what_changed_is_redone_whoever_else_uses_the_store(project):
    with duckdb.connect(project.db) as con:
        con.execute("CREATE TABLE notes AS SELECT 'mine' AS note")
        con.execute("CREATE VIEW my_years AS SELECT year, note FROM snapshots, notes")
    project.deliver(2022)
    project.refresh()
    project.deliver(2022, seed=1)
    project.deliver(2023)
    with client(project.db, read_only=True) as analyst:
        result = project.refresh()
        assert analyst.ask(YEARS) == "[(2020,), (2021,), (2022,)]"
    assert result.loaded == ("inbox/2022.csv", "inbox/2023.csv")
    assert result.analysed == (2022, 2023)
    assert project.sql("FROM my_years ORDER BY year")[-1] == (2023, "mine")


@pytest.mark.slow
def test_a_correction_of_the_same_size_and_time_is_noticed(project):
    project.refresh()
    file = project.inbox / "2021.csv"
    was = file.stat()
    text = file.read_text()
    file.write_text(text[:-2] + ("2" if text[-2] == "1" else "1") + "\n")
    os.utime(file, ns=(was.st_atime_ns, was.st_mtime_ns))
    # The first year's dispersion rests on the second.
    assert project.refresh().analysed == (2020, 2021)


@pytest.mark.slow
def test_settings_and_a_lost_site_are_followed(project):
    project.configure('report.title = "Another title"')
    assert project.refresh().analysed == ()
    assert "Another title" in (project.site / "index.html").read_text()
    shutil.rmtree(project.site)
    project.configure("seed = 2")
    assert [year.state for year in project.status().years] == ["stale", "stale"]
    assert project.refresh().analysed == (2020, 2021)
    assert (project.site / "index.html").exists()


def test_an_empty_inbox_is_no_error_and_a_missing_one_is(tmp_path):
    project = Project.create(tmp_path, [])
    assert project.status().years == ()
    assert project.refresh().outcome == "unchanged"
    assert not project.db.exists()
    project.inbox.rmdir()
    with pytest.raises(FieldshiftError, match="no inbox at"):
        project.refresh()


def test_a_bad_file_stops_everything_and_reaches_the_hook_as_text(project):
    before = project.tables(), project.pages()
    project.configure(
        "refresh.on_failure = 'printenv FIELDSHIFT_ERROR > told'\n"
        "refresh.on_publish = 'touch published'"
    )
    project.deliver(2022)
    bad = project.inbox / "2023 $(touch x) `touch x`; 'a'.csv"
    bad.write_text(citations(2023) + "2023,Journal 1,Journal 2,many\n")
    with pytest.raises(FieldshiftError, match="many") as refusal:
        project.refresh()
    assert bad.name in str(refusal.value)
    assert (project.folder / "told").read_text() == f"{refusal.value}\n"
    assert not (project.folder / "x").exists()
    assert not (project.folder / "published").exists()
    assert (project.tables(), project.pages()) == before
    last = project.status().refreshes[-1]
    assert (last.outcome, last.error) == ("failed", str(refusal.value))


def test_on_publish_is_owed_until_it_succeeds(project):
    project.configure("""refresh.on_publish = 'test -e up && echo "$FIELDSHIFT_SITE" >> calls'""")
    project.refresh()  # Nothing is published, so the command is not run.
    shutil.rmtree(project.site)
    with pytest.raises(FieldshiftError, match="on_publish command ended with status 1"):
        project.refresh()
    (project.folder / "up").touch()
    assert [project.refresh().outcome for _ in range(2)] == ["published", "unchanged"]
    assert (project.folder / "calls").read_text() == f"{project.site}\n"


@pytest.mark.slow
def test_a_growing_file_waits_and_a_file_just_dropped_does_not(project):
    project.deliver(2022)
    growing, done = project.deliver(2023), threading.Event()

    def grow():
        while not done.wait(0.01):
            with growing.open("a") as file:
                file.write("x")

    copier = threading.Thread(target=grow)
    copier.start()
    try:
        result = project.refresh(quiet_seconds=1.0)
    finally:
        done.set()
        copier.join()
    assert (result.analysed, result.waiting) == ((2022,), (str(growing),))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux shows who has a file open")
def test_a_stalled_copy_waits(project):
    with project.deliver(2022).open("a") as stalled:
        assert project.refresh().waiting == (stalled.name,)
    assert project.sql(YEARS) == [(2020,), (2021,)]


@pytest.mark.slow
@pytest.mark.parametrize("step", ["load_files", "analyse"])
def test_a_copy_that_goes_on_during_the_refresh_is_not_published(project, monkeypatch, step):
    file, original = project.deliver(2022), getattr(refreshing, step)

    def resume_copy(*arguments):
        time.sleep(0.01)
        with file.open("a") as rest:
            rest.write("2022,Journal 1,Jour")
        return original(*arguments)

    monkeypatch.setattr(refreshing, step, resume_copy)
    result = project.refresh()
    assert (result.outcome, result.waiting) == ("unchanged", (str(file),))
    assert project.sql(YEARS) == [(2020,), (2021,)]


@pytest.mark.slow
def test_a_partial_delivery_is_warned_of_even_if_the_first_try_is_interrupted(project, monkeypatch):
    project.configure("refresh.on_publish = 'printenv FIELDSHIFT_WARNINGS > told'")
    project.deliver(2022, citing=range(12))
    with monkeypatch.context() as patch:
        patch.delattr(refreshing, "publish")
        with pytest.raises(NameError):
            project.refresh()
    [warning] = project.refresh().warnings
    assert warning.startswith("2022 may be incomplete. Compared with 2021: ")
    assert "citing journals fell from 24 to 12" in warning
    assert (project.folder / "told").read_text() == f"{warning}\n"
    shutil.rmtree(project.site)
    assert project.refresh().warnings == ()


@pytest.mark.slow
def test_a_partial_year_is_marked_on_the_site_for_as_long_as_it_looks_partial(project):
    def doubted():
        return project.sql("SELECT year FROM data_warnings WHERE message LIKE '%incomplete%'")

    file = project.deliver(2022, citing=range(12))
    assert "2022 may be incomplete" in fieldshift.load(file, config=project.config).warnings[0]
    fieldshift.run(config=project.config)
    methods = fieldshift.report(config=project.config).index.with_name("methods.html")
    assert "2022 may be incomplete" in methods.read_text()
    assert doubted() == [(2022,)]

    earlier = [path for path in project.inbox.iterdir() if path != file]
    fieldshift.unload(earlier, config=project.config)
    assert doubted() == []
    fieldshift.load(earlier, config=project.config)
    assert doubted() == [(2022,)]
    fieldshift.load(project.deliver(2022), config=project.config)
    assert doubted() == []


def test_a_store_given_from_elsewhere_keeps_its_settings(project, tmp_path_factory, monkeypatch):
    project.configure('report.note = "Preliminary figures"')
    monkeypatch.chdir(tmp_path_factory.mktemp("elsewhere"))
    assert not fieldshift.run(db=project.db).changed
    assert "Preliminary figures" in fieldshift.report(db=project.db).index.read_text()
    assert resolve_settings(db=project.folder / "another.duckdb").report.note == ""


@pytest.mark.parametrize(
    ("after", "signs"),
    [
        ({"A": 900, "B": 80, "C": 0, "D": 0, "E": 7}, []),
        ({"A": 500, "B": 100, "C": 5, "D": 0}, ["citations fell from 1,105 to 605"]),
        ({"A": 1000, "B": 9, "C": 5, "D": 0}, ["B (100 to 9) stopped citing"]),
        ({"A": 1000, "C": 5, "D": 1}, ["B (100 to 0) stopped citing"]),
        (
            {"A": 1000, "B": 100},
            ["journals fell from 4 to 2", "citing journals fell from 3 to 2"],
        ),
    ],
)
def test_signs_of_a_partial_delivery(after, signs):
    assert signs_of_loss({"A": 1000, "B": 100, "C": 5, "D": 0}, after) == signs


def test_a_damaged_history_does_not_stop_a_refresh(project):
    project.db.with_suffix(".duckdb.refreshes.json").write_text("{")
    assert project.status().refreshes == ()
    assert project.refresh().outcome == "unchanged"


@pytest.mark.slow
def test_repeated_analysis_does_not_grow_the_store(tmp_path):
    project = Project.create(tmp_path, [2020, 2021], journals=200)
    fieldshift.load(project.inbox, config=project.config)
    sizes, effort = [], {"bootstraps": 700, "bootstrap_trials": 1, "trials": 1}
    for seed in range(12):
        years = [2020 + seed % 2] if seed else None
        fieldshift.run(config=project.config, years=years, seed=seed, **effort)
        sizes.append(project.db.stat().st_size)
    assert max(sizes[6:]) <= 1.1 * max(sizes[:6])
    assert max(sizes) <= 3 * sizes[0]
