import shutil
from pathlib import Path

import pytest

import fieldshift
from tests.analysis.trends.stores import RECORDS, SETTINGS, project


@pytest.fixture(scope="package")
def analysed(tmp_path_factory):
    config = project(tmp_path_factory.mktemp("trends"), RECORDS)
    return config.with_suffix(".duckdb"), fieldshift.run(config=config, workers=1)


@pytest.fixture
def db(analysed, tmp_path):
    (tmp_path / "fieldshift.toml").write_text(SETTINGS)
    return Path(shutil.copy(analysed[0], tmp_path))
