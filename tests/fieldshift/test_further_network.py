"""The example in docs/development.md, added to a copy of the package."""

import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import duckdb
import pytest

import fieldshift
from tests.fieldshift.records import draw_records, write_wos
from tests.reports.helpers import words

PAGE = (Path(__file__).parents[2] / "docs" / "development.md").read_text("utf-8")


@pytest.mark.slow
def test_one_file_adds_a_network(tmp_path):
    package = tmp_path / "code" / "fieldshift"
    shutil.copytree(Path(fieldshift.__file__).parent, package)
    (folder := package / "schema" / "queries" / "nodes" / "funders").mkdir()
    (folder / "mentions.sql").write_text(re.search(r"(?s)```sql\n(/\*.*?)```", PAGE)[1])
    records = draw_records(range(2018, 2021), 120)
    file = write_wos(tmp_path / "records.txt", records)
    file.write_text(re.sub(r"(?m)^DE (.*)", r"FU \1", file.read_text()))

    command = [sys.executable, "-m", "fieldshift", "map", file, "--bootstraps", "20"]
    environment = os.environ | {"PYTHONPATH": str(package.parent)}
    subprocess.run([*command, "--network", "funders"], cwd=tmp_path, env=environment, check=True)

    with duckdb.connect(tmp_path / "fieldshift.duckdb", read_only=True) as con:
        counted = dict(con.execute("SELECT node, articles FROM funders.nodes").fetchall())
    assert counted == Counter(word for record in records for word in record.keywords)
    assert "we built a co-funding network" in words(tmp_path / "site" / "funders" / "methods.html")
    assert "the funders that they list together" in words(tmp_path / "site" / "index.html")
    assert "15 funders in 3 modules" in words(tmp_path / "site" / "index.html")
