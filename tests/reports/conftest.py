import shutil

import pytest

import fieldshift
from tests.reports.helpers import FIELDS, write_citations

SETTINGS = """
[report]
title = "Light & <leaves>"
note = "These data are <made up>."

[[report.stories]]
title = "Lasers </h2> part"
note = "A field of its own."
field = "lasers 2"
year = 2003
"""


@pytest.fixture(scope="session")
def project(tmp_path_factory):
    """A folder with settings, an analysed store and its site. Tests leave it as it is."""
    folder = tmp_path_factory.mktemp("report")
    config = folder / "fieldshift.toml"
    config.write_text(SETTINGS)
    fieldshift.load(write_citations(folder / "citations.csv", FIELDS), config=config)
    fieldshift.run(config=config, bootstraps=40, trials=5)
    fieldshift.report(config=config)
    return folder


@pytest.fixture(scope="session")
def store(project):
    return project / "fieldshift.duckdb"


@pytest.fixture
def copy(project, tmp_path, monkeypatch):
    """A copy of the project to change, as the working folder."""
    monkeypatch.chdir(shutil.copytree(project, tmp_path / "copy"))
    return tmp_path / "copy"
