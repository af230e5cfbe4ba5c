"""The site in Chromium. Any console error or outside request fails the test that caused it."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlencode

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import fieldshift
from tests.reports.helpers import HOSTILE, LASERS, OPTICS, random_series, write_tree

PHONE = {"width": 375, "height": 700}
PAGES = ["index.html", "years/2002.html", "methods.html"]

LABEL_FAULTS = """() => [...document.querySelectorAll("svg:has(.labels)")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll("text")];
  const isBoxed = (text) => text.previousElementSibling?.matches("rect");
  const things = [...texts, ...svg.querySelectorAll(".block, circle")];
  const boxes = things.map((thing) => thing.getBoundingClientRect());
  const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  const inside = (a) => a.left >= frame.left && a.right <= frame.right
    && a.top >= frame.top && a.bottom <= frame.bottom;
  const faulty = texts.filter(
    (text, i) => !inside(boxes[i]) || boxes.some(
      (box, j) => j > i && meet(boxes[i], box) && !(isBoxed(text) && j >= texts.length)));
  return faulty.map((thing) => thing.outerHTML);
})"""

# For each band of the highlight, the year and name of the block it lies in, and its share of it.
HIGHLIGHTED = """() => [...document.querySelectorAll(".highlight .band")].map((band) => {
  const { x, y, height } = band.getBBox();
  const block = [...document.querySelectorAll("#diagram .block")].find((block) => {
    const box = block.getBBox();
    return box.x === x && box.y <= y + 0.02 && y + height <= box.y + box.height + 0.02;
  });
  const { year } = block.parentNode.dataset;
  return [Number(year), Number(block.dataset.module), height / block.getBBox().height];
})"""


def assert_highlighted(page, store, *groups):
    """Each group's bands cover exactly its share of each module that holds some of it."""
    query = """SELECT year, module, sum(flow) FILTER (journal IN ?) / sum(flow) AS share
        FROM memberships GROUP BY year, module HAVING share > 0"""
    rows = [row for group in groups for row in fieldshift.sql(query, [group], db=store).rows]
    expect(page.locator(".highlight .band")).to_have_count(len(rows))
    for seen, row in zip(sorted(page.evaluate(HIGHLIGHTED)), sorted(rows), strict=True):
        assert seen == pytest.approx(list(row), abs=1e-3)


def serious_violations(page):
    # Preloading would fetch the style sheet again, which a page on disk may not do.
    found = Axe().run(page, options={"preload": False}).response["violations"]
    serious = [v for v in found if v["impact"] in ("serious", "critical")]
    return [(v["id"], v["nodes"][0]["html"]) for v in serious]


def test_search_traces_a_journal_and_back_undoes_it(visit, store):
    page = visit()
    page.get_by_role("combobox").fill("nothing like it")
    expect(page.get_by_role("option")).to_have_text(["No journal matches"])
    page.get_by_role("combobox").fill("OKOLOGIE zeit")
    expect(page.get_by_role("option")).to_have_text([HOSTILE[3]])
    page.get_by_role("combobox").fill("7 bot")
    page.get_by_role("option", name="Botany 7").click()
    assert_highlighted(page, store, ["Botany 7"])
    expect(page.locator(".highlight .stream")).to_have_count(1)
    expect(page.locator("#panel tbody tr").first).to_contain_text("not in the data")
    assert page.url.endswith("#journal=Botany+7")
    page.go_back()
    expect(page.locator(".highlight > *")).to_have_count(0)


def test_a_change_highlights_both_groups_through_all_years_and_can_be_shared(visit, store):
    page = visit()
    [(sentence,)] = fieldshift.sql("SELECT description FROM changes", db=store).rows
    page.get_by_role("link", name=sentence).click()
    assert_highlighted(page, store, OPTICS, LASERS)
    expect(page.locator(".highlight .stream")).to_have_count(4)
    shared = visit(page.url.rpartition("/")[2])
    assert_highlighted(shared, store, OPTICS, LASERS)
    expect(shared.locator("#panel td")).to_have_text(LASERS + OPTICS)
    shared.get_by_role("button", name="Clear").click()
    expect(shared.locator("#panel")).to_be_hidden()
    assert "#" not in shared.url


def test_hover_explains_a_block_and_a_click_lists_its_journals(visit, store):
    page = visit()
    query = "SELECT flow FROM modules WHERE year = 2002 AND name LIKE 'Lasers%'"
    [(flow,)] = fieldshift.sql(query, db=store).rows
    block = page.get_by_role("button", name="Lasers 1 / Lasers 2, 2002")
    block.hover()
    for text in ("Lasers 1", f"4 journals, {flow:.1%} of the flow", "Mean support: 100%"):
        expect(page.get_by_role("tooltip")).to_contain_text(text)
    block.click()
    expect(page.locator("#panel td a")).to_have_text(LASERS)
    assert_highlighted(page, store, LASERS)
    page.get_by_role("link", name="More on 2002").click()
    expect(page.locator("table:target td:first-child")).to_have_text(LASERS)
    page.locator("table:target + p a").click()
    assert_highlighted(page, store, LASERS)


def test_the_keyboard_is_enough(visit, store):
    page = visit()
    for key in ["Tab"] * 8:
        page.keyboard.press(key)
    page.keyboard.type("lasers")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    assert_highlighted(page, store, ["Lasers 2"])
    for key in ("Tab", "Tab", "ArrowRight", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".block.chosen")).to_be_focused()
    expect(page.get_by_role("tooltip")).to_contain_text(", 2002")
    page.keyboard.press("Escape")
    expect(page.locator(".highlight > *")).to_have_count(0)


def test_hostile_names_stay_text(visit, store):
    page = visit()
    for name in HOSTILE:
        page.get_by_role("combobox").fill(name)
        page.keyboard.press("Enter")
        expect(page.locator("#panel h2")).to_have_text(name)
        page.reload()
        assert_highlighted(page, store, [name])
    page.locator("#panel td a").first.click()
    expect(page.locator("#panel td a")).to_have_text(HOSTILE)
    for other in (page, visit("years/2001.html"), visit("figures/diagram.svg")):
        assert other.evaluate("[window.hacked, document.querySelector('[src=x]')]") == [None, None]


def test_a_link_to_nothing_says_so(visit):
    page = visit()
    for asked in ({"journal": "<b>x"}, {"module": "2002-99"}, {"change": "constructor"}):
        page.evaluate("hash => { location.hash = hash }", urlencode(asked))
        [(kind, value)] = asked.items()
        expect(page.get_by_role("status")).to_have_text(f"This report has no {kind} “{value}”.")


def test_folded_and_omitted_journals_can_be_found(visit, store, tmp_path):
    fieldshift.report(db=store, out=tmp_path / "site", fields=["Lasers 1 / Lasers 2"])
    page = visit("index.html#module=2001-0", site=(tmp_path / "site").as_uri())
    expect(page.locator("#panel td a")).to_have_text(LASERS)
    page.get_by_role("combobox").fill("Botany 1")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_have_text("Not in this diagram: Botany 1")


def test_it_works_under_a_path_of_a_static_host(visit, project, store):
    handler = partial(SimpleHTTPRequestHandler, directory=project)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            page = visit("#journal=Optics+2", site=f"http://127.0.0.1:{server.server_port}/site")
            assert_highlighted(page, store, ["Optics 2"])
            with page.expect_download() as started:
                page.get_by_role("link", name="Download SVG").first.click()
            saved = started.value.path().read_bytes()
        finally:
            server.shutdown()
    assert saved == (project / "site/figures/diagram.svg").read_bytes()


def test_diagram_and_tables_show_without_scripts(visit):
    page = visit(java_script_enabled=False)
    expect(page.locator("#diagram .block")).to_have_count(11)
    expect(page.locator("#diagram .block").last).to_be_visible()
    expect(page.get_by_role("row").filter(has_text="Lasers 1")).to_be_visible()
    expect(page.locator("#search")).to_be_hidden()


def test_a_phone_can_see_the_whole_diagram(visit):
    page = visit(viewport=PHONE)
    narrow = page.locator("#diagram .narrow")
    expect(narrow).to_have_js_property("complete", True)
    assert 300 < narrow.bounding_box()["width"] < PHONE["width"]
    assert narrow.evaluate("image => image.naturalWidth") > 0
    page.get_by_role("button", name="Enlarge").click()
    expect(narrow).to_be_hidden()
    page.get_by_role("button", name="Enlarge").click()
    page.locator("[data-change]").click()
    expect(narrow).to_be_hidden()
    assert page.locator("#diagram .scroll > svg").bounding_box()["width"] > PHONE["width"]
    page.get_by_role("button", name="Fit to screen").click()
    assert page.locator("#diagram .scroll > svg").bounding_box()["width"] < PHONE["width"]


@pytest.mark.parametrize("address", PAGES)
def test_pages_fit_a_phone_and_paper(visit, address):
    page = visit(address, viewport=PHONE)
    page.evaluate("document.querySelectorAll('details').forEach((d) => { d.open = true })")
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    page.set_viewport_size({"width": 700, "height": 1000})
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") == 700


@pytest.mark.parametrize("address", [*PAGES, "index.html#module=2002-1"])
def test_axe_finds_nothing_serious(visit, address):
    page = visit(address)
    if "#" in address:
        page.get_by_role("combobox").fill("opt")
    assert serious_violations(page) == []


@pytest.mark.parametrize(
    "address",
    [
        *PAGES[:2],
        "assets/diagram-narrow.svg",
        "assets/map-2002-narrow.svg",
        *(f"figures/{n}.svg" for n in ("diagram", "map-2002")),
    ],
)
def test_labels_of_hostile_names_do_not_collide(visit, address):
    assert visit(address).evaluate(LABEL_FAULTS) == []


@pytest.mark.parametrize(
    "years", [1, 2, *(pytest.param(n, marks=pytest.mark.slow) for n in (11, 31))]
)
def test_labels_of_crowded_years_do_not_collide(visit, tmp_path, years):
    series = random_series(0, years)
    files = [
        write_tree(
            tmp_path / f"{p.year}.tree",
            [(f"{m}:1", f, n) for m, f, n in zip(p.module, p.flow, series.names, strict=True) if m],
        )
        for p in series.partitions
    ]
    fieldshift.import_partitions(files, db=tmp_path / "store.duckdb")
    fieldshift.report(db=tmp_path / "store.duckdb", out=tmp_path / "site")
    for address in ("index.html", "assets/diagram-narrow.svg"):
        page = visit(address, site=(tmp_path / "site").as_uri())
        assert page.locator(".labels text").count() > 10
        assert page.evaluate(LABEL_FAULTS) == []


@pytest.mark.slow
def test_labels_of_the_science_files_do_not_collide(visit, data, tmp_path):
    db = tmp_path / "store.duckdb"
    fieldshift.import_partitions(sorted(data.glob("science*.stree")), level=2, db=db)
    fieldshift.report(db=db, out=tmp_path / "site")
    page = visit("index.html#journal=NEURON", site=(tmp_path / "site").as_uri())
    expect(page.locator(".highlight .band")).to_have_count(4)
    assert page.evaluate(LABEL_FAULTS) == []


# The heights of the opened figure's bands in a year, from the bottom up, as shares of the flow.
OPENED = """([layer, year]) => {
  const { x } = document.querySelector(`#opened [data-year="${year}"].column`).dataset;
  const { scale } = document.querySelector("#opened .plot").dataset;
  const boxes = [...document.querySelectorAll(`#opened .${layer} .band`)].map((b) => b.getBBox());
  return boxes.filter((box) => Math.abs(box.x - x) < 0.01)
    .sort((a, b) => b.y - a.y).map(({ height }) => Math.round((height / scale) * 64));
}"""


@pytest.fixture
def visit_tree(visit, trees):
    def visit_tree(address="index.html", level=1, **options):
        return visit(address, site=(trees[level].parent / "site").as_uri(), **options)

    return visit_tree


def test_an_area_opens_to_its_fields_and_their_cores_and_closes_again(visit_tree):
    page = visit_tree()
    area = page.get_by_role("button", name="Cell / Gene, 2001")
    area.click()
    listed = page.get_by_role("group", name="modules within it").get_by_role("link")
    small = ["Gut", "Liver", "Sound", HOSTILE[0]]
    expect(listed).to_have_text(["Cell / Gene", "Neuron / Brain", *small])
    area.click()
    expect(page.locator("#diagram")).to_be_hidden()
    # In 64ths: Cell in its core and Gene outside it, all of Neuron's, and four small fields.
    assert page.evaluate(OPENED, ["base", 2001]) == [16, 8, 12, 3, 2, 2, 1]
    assert page.evaluate(LABEL_FAULTS) == []
    page.get_by_role("button", name="Neuron / Brain, 2002").click()
    expect(page.locator("#panel td a").last).to_have_text("Brain")
    assert page.evaluate(OPENED, ["highlight", 2002]) == [8, 4]
    shared = visit_tree(page.url.rpartition("/")[2])
    shared.get_by_role("link", name="Open the 2 modules").click()
    expect(shared.locator("#opened .labels [data-year='2002']")).to_have_text(["Neuron", "Brain"])
    page.get_by_role("button", name="Close").click()
    expect(page.locator("#diagram .block.chosen")).to_be_visible()
    expect(page.locator("#opened")).to_have_count(0)
    assert page.evaluate("window.hacked") is None


def test_the_keyboard_opens_an_area(visit_tree):
    page = visit_tree()
    page.locator("#diagram .block").first.focus()
    page.keyboard.press("Enter")
    expect(page.locator(".block.chosen")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#opened .block").first).to_be_focused()
    for key in ("ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_role("status")).to_have_text("Following: Neuron / Brain, 2001")
    assert serious_violations(page) == []
    page.keyboard.press("Escape")
    expect(page.locator("#diagram .block").first).to_be_focused()


def test_a_phone_opens_an_area_and_finds_the_journals_of_a_pool(visit_tree):
    page = visit_tree(level=2, viewport=PHONE)
    page.get_by_role("navigation", name="Areas").get_by_role("link", name="Optics").click()
    assert page.evaluate(OPENED, ["base", 2002]) == [12, 4, 2]
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert page.evaluate(LABEL_FAULTS) == []
    page.get_by_role("button", name="Close").click()
    page.get_by_role("button", name="Other in Optics area, 2002").click()
    expect(page.locator("#panel td a")).to_have_text(["Stars", "Sound"])
    # In 2001 Stars has a block of its own, and Sound is a quarter of another area's pool.
    assert [share for *_, share in page.evaluate(HIGHLIGHTED)] == pytest.approx([1, 0.25, 1], 0.01)
    page.evaluate("location.hash = 'open=2002-4'")
    expect(page.get_by_role("status")).to_contain_text("has no modules within")


def test_the_year_page_opens_an_area_without_scripts(visit_tree):
    page = visit_tree("years/2002.html", java_script_enabled=False, viewport=PHONE)
    field = page.locator("#module-1 > details > summary").nth(1)
    expect(field).to_have_text(
        "Neuron / Brain 2 journals in 2 modules, 18.8% of the flow, 1 in the core"
    )
    page.locator(".members > details > summary").first.click()
    expect(field).to_be_hidden()
    page = visit_tree("years/2002.html", level=2, viewport=PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert serious_violations(page) == []
