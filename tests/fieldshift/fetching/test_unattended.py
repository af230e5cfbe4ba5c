"""Fetches that nobody watches: in a refresh, on a schedule, and killed."""

import html
import re
from datetime import UTC, date, datetime, timedelta

import pytest

from fieldshift import FieldshiftError
from tests.fieldshift.fetching import kills
from tests.fieldshift.fetching.stand_in import KEY, made_up_field, work
from tests.fieldshift.projects import Project, wait_until

QUERY = """
openalex.search = "<b>moss</b>"
refresh.on_failure = 'printenv FIELDSHIFT_ERROR > failure'
"""


@pytest.fixture
def project(openalex, tmp_path):
    project = Project.create(tmp_path / "project", [])
    project.configure(QUERY)
    return project


def published_text(project):
    pages = b" ".join(page for name, page in project.pages().items() if name.suffix == ".html")
    assert b"<b>moss" not in pages
    return html.unescape(pages.decode())


@pytest.mark.slow
def test_a_refresh_fetches_first_and_the_paragraph_gives_the_query_and_date(project):
    assert project.refresh().analysed == (2019, 2020, 2021)
    assert project.sql("SELECT DISTINCT query, fetched FROM sources") == [
        ("title_and_abstract.search:<b>moss</b>", date(2022, 3, 1))
    ]
    assert (
        "filter “title_and_abstract.search:<b>moss</b>”, and the works that they cite, from "
        "OpenAlex on 1 March 2022." in published_text(project)
    )
    assert project.refresh().outcome == "unchanged"
    assert KEY.encode() not in b"".join([*project.pages().values(), project.db.read_bytes()])


@pytest.mark.slow
def test_a_failed_fetch_changes_nothing_and_the_next_brings_the_new_year(
    openalex, project, set_date
):
    project.configure(QUERY + "openalex.refetch_years = 1")
    project.refresh()
    before = project.tables(), project.pages()
    openalex.add([*made_up_field({2022: 150})[0], work(20219999, 2021, (1, "Journal A"), [2])])
    set_date(2023, 1, 1)
    openalex.credits = 3
    with pytest.raises(FieldshiftError, match="budget is spent"):
        project.refresh()
    assert (project.tables(), project.pages()) == before
    assert "budget is spent" in (project.folder / "failure").read_text()
    openalex.credits = 100
    assert project.refresh().outcome == "published"
    articles = project.sql("SELECT year, count(*) FROM articles GROUP BY year ORDER BY year")
    assert articles == [(2019, 130), (2020, 200), (2021, 41), (2022, 150)]
    assert "between 1 March 2022 and 1 January 2023" in published_text(project)


@pytest.mark.slow
def test_the_schedule_comes_back_when_the_budget_does(openalex, project):
    openalex.credits, openalex.reset_seconds = 3, 7200
    started = datetime.now(UTC)
    with project.started("schedule", "--timezone", "UTC"):
        wait_until(lambda: "Next run" in project.log())
    told = datetime.fromisoformat(re.search(r"Next run: (.{19})", project.log())[1] + "Z")
    assert started <= told - timedelta(hours=2) <= datetime.now(UTC) + timedelta(seconds=91)
    assert KEY not in project.log()


@pytest.mark.slow
def test_a_fetch_that_is_killed_ends_with_the_same_data(tmp_path):
    assert kills.trial(tmp_path, kills=50).kills >= 50
