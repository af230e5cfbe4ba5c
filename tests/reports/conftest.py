import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

import fieldshift
from tests.reports.helpers import FIELDS, TREES, write_citations, write_tree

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


@pytest.fixture(scope="session")
def trees(tmp_path_factory):
    """By level, a store of imported trees beside its site. Tests leave them as they are."""
    stores = {}
    for level in (1, 2):
        folder = tmp_path_factory.mktemp("trees")
        files = [write_tree(folder / f"{year}.stree", rows) for year, rows in TREES.items()]
        stores[level] = folder / "store.duckdb"
        fieldshift.import_partitions(files, level=level, db=stores[level])
        fieldshift.report(db=stores[level], out=folder / "site", min_module=0.1)
    return stores


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        message = "Chromium is not on PATH, so the report was not tested in a browser"
        (pytest.fail if os.environ.get("FIELDSHIFT_REQUIRE_BROWSER") else pytest.skip)(message)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser, request):
    contexts, faults = [], []

    def visit(address="index.html", site=None, **options):
        root = site or (request.getfixturevalue("project") / "site").as_uri()
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda m: m.type in ("error", "warning") and faults.append(m.text))
        page.on("request", lambda r: r.url.startswith(root) or faults.append(r.url))
        page.goto(f"{root}/{address}")
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not faults
