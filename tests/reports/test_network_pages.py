"""One site of three networks, from made-up records in which the sea gains share on the sky."""

import re
import shutil
from dataclasses import replace
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import numpy as np
import pytest
from playwright.sync_api import expect

import fieldshift
from fieldshift import FieldshiftError
from fieldshift.reports.charts.shares import share_chart
from fieldshift.reports.contents.notices import sketchy_notices, thin_notices
from fieldshift.reports.contents.subjects import doi_address
from fieldshift.reports.contents.trends import Share
from fieldshift.reports.contents.words import Words, capitalised
from fieldshift.reports.text import share_text
from fieldshift.schema.networks import KEYWORDS
from tests.fieldshift.records import WORDS, WORKS, draw_records, write_wos
from tests.reports.helpers import series_of, words
from tests.reports.test_browser import LABEL_FAULTS, PHONE, serious_violations

MARKUP = "<img src=x onerror=window.hacked=1>"
SETTINGS = """
bootstraps = 20
trials = 3
window = "all"
max_share = 1.0

[networks.cocitation]
bootstraps = 20
trials = 3

[networks.keywords]
bootstraps = 20
trials = 3

[report]
lead = "cocitation"
colours = { "SEA REVIEW" = "#123456" }
"""
# The articles of each topic in each year.
PLANTED = {2001: {"Sky": 160, "Soil": 80, "Sea": 20}, 2002: {"Sky": 50, "Soil": 80, "Sea": 130}}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("networks")
    drawn = draw_records(list(PLANTED), 700)
    records = [
        replace(
            record,
            title=f"{MARKUP} {topic} & $x^2$ number {record.number}",
            keywords=[MARKUP if word == "kelp" else word for word in record.keywords],
        )
        for year, sizes in PLANTED.items()
        for topic, size in sizes.items()
        for record in [each for each in drawn if (each.year, each.topic) == (year, topic)][:size]
    ]
    path = write_wos(folder / "records.txt", records)
    cited = "Seaason A, 1990, SEA REVIEW, V10, P1"
    path.write_text(path.read_text().replace(cited, f"{cited}, DOI 10.1000/sea#1"))
    (config := folder / "fieldshift.toml").write_text(SETTINGS)
    fieldshift.load(path, config=config)
    fieldshift.run(config=config)
    fieldshift.report(config=config)
    return folder


@pytest.fixture(scope="module")
def site(folder):
    return folder / "site"


def rows(folder, query):
    return fieldshift.sql(query, config=folder).rows


def sea_topic(folder):
    query = "SELECT topic FROM cocitation.topic_nodes WHERE node = 'Seaason 1990'"
    return rows(folder, query)[0][0]


def test_the_lead_has_the_front_page_and_the_journals_keep_their_other_addresses(site):
    assert "works in 3 modules" in words(site / "index.html")
    assert "keywords in 3 modules" in words(site / "keywords/index.html")
    for page in ("journals.html", "years/2002.html", "methods.html", "figures/diagram.svg"):
        assert "journals" in words(site / page)


def test_every_link_within_the_site_leads_to_a_file_and_the_others_to_a_doi(site):
    outside = set()
    for page in site.rglob("*.html"):
        for address in re.findall(r'<[^<>]* (?:href|src)="([^"#][^"]*)"', page.read_text()):
            parts = urlsplit(address)
            if parts.scheme:
                outside.add(parts.netloc or address)
                continue
            target = page.parent / unquote(parts.path)
            assert target.is_file(), (page, address)
            if parts.fragment and "=" not in parts.fragment:
                assert f'id="{parts.fragment}"' in target.read_text(), (page, address)
    assert outside == {"doi.org", "data:,"}


@pytest.mark.parametrize("network", ["cocitation", "keywords"])
def test_no_page_or_figure_calls_a_work_or_keyword_a_journal(site, network):
    files = [path for path in (site / network).rglob("*") if path.suffix in (".html", ".svg")]
    assert len(files) > 10
    for path in files:
        # Links to that network, and the check of coverage, do mean journals.
        meant = r"Keywords Journals|\d in journals|journals that both|How to cite For.*"
        text = re.sub(meant, "", words(path))
        assert not re.findall(r".{0,30}\bjournals?\b.{0,30}", text, re.IGNORECASE), path


def test_a_module_lists_its_words_its_works_by_doi_and_articles_of_its_own(site):
    page = (site / "cocitation/years/2002.html").read_text()
    [sea] = [part for part in page.split('class="subject"')[1:] if "Seaason 1990" in part]
    sea = sea.partition("<details>")[0]
    assert '<a href="https://doi.org/10.1000/sea%231" rel="noreferrer">Seaason 1990</a>' in sea
    assert all(word in sea for word in WORDS["Sea"][:4])
    assert re.findall(r"&gt; (\w+) &amp; \$x\^2\$ number", sea) == ["Sea"] * 5


def test_a_topics_page_has_its_shares_and_articles_from_both_ends(folder, site):
    topic = sea_topic(folder)
    text = words(site / f"cocitation/topics/{topic}.html")
    query = f"SELECT share FROM cocitation.topic_shares WHERE topic = {topic} ORDER BY year"
    for (share,), sizes in zip(rows(folder, query), PLANTED.values(), strict=True):
        assert f"{share:.1%}" in text
        assert share == pytest.approx(sizes["Sea"] / 260, abs=0.05)
    early, recent = text.split("Typical early articles")[1].split("Typical recent articles")
    assert ", 2001" in early
    assert ", 2001" not in recent.partition("Confirmed")[0]
    assert all(f"{author} {year}" in text for author, year, _, _ in WORKS["Sea"])


@pytest.mark.parametrize("network", ["cocitation", "keywords"])
def test_the_list_has_every_significant_trend_once(folder, site, network):
    page = (site / network / "trends.html").read_text()
    [(count,)] = rows(folder, f"SELECT count(*) FROM {network}.trends WHERE significant")
    keys = re.findall(r'#trend=([^"]+)"', page)
    assert len(keys) == len(set(keys)) == count > 0


def test_trends_of_single_journals_warn_of_changed_names(site):
    assert "The source “" in words(site / "trends.html")
    assert "abbreviated another way" in words(site / "trends.html")
    assert "The keyword “" in words(site / "keywords" / "trends.html")
    assert "abbreviated another way" not in words(site / "keywords" / "trends.html")


def test_each_methods_paragraph_describes_its_own_network(site):
    def paragraph(folder):
        return words(site / folder / "methods.html").partition("Written from")[0]

    assert "co-citation network" in paragraph("cocitation")
    assert "300 commonest works" in paragraph("cocitation")
    assert "200 commonest keywords" in paragraph("keywords")
    assert "one publisher" in paragraph("keywords")
    assert "one publisher" not in paragraph("cocitation")
    for folder in ("cocitation", "keywords", ""):
        assert "Westfall and Young" in paragraph(folder)
        assert ("self-citations" in paragraph(folder)) == (not folder)


@pytest.mark.slow
def test_a_report_of_one_network_has_only_that_and_leads_with_it(folder, tmp_path):
    published = fieldshift.report(config=folder, out=tmp_path / "one", network="keywords")
    assert "keywords in 3 modules" in words(published.index)
    assert "Co-citation" not in words(published.index)
    assert {p.name for p in (tmp_path / "one").glob("[!.]*")} == {
        "index.html",
        "assets",
        "keywords",
    }


@pytest.mark.slow
def test_a_network_that_is_not_on_is_named_but_not_published(folder, tmp_path):
    shutil.copy(folder / "fieldshift.duckdb", tmp_path)
    published = fieldshift.report(db=tmp_path / "fieldshift.duckdb", out=tmp_path / "site")
    assert "journals in" in words(published.index)
    assert not (tmp_path / "site/keywords").exists()
    assert any("[networks.keywords]" in warning for warning in published.warnings)


@pytest.mark.slow
def test_a_network_that_was_never_run_is_refused_with_the_remedy(store, tmp_path):
    with pytest.raises(FieldshiftError, match="run --network keywords"):
        fieldshift.report(db=store, out=tmp_path / "site", network="keywords")


@pytest.mark.parametrize(
    ("kind", "start"),
    [
        ("svg", b"<svg"),
        pytest.param("pdf", b"%PDF", marks=pytest.mark.slow),
        pytest.param("png", b"\x89PNG", marks=pytest.mark.slow),
    ],
)
def test_the_figure_of_trends_exports_for_print(folder, tmp_path, kind, start):
    [path] = fieldshift.export(kind, "trends", config=folder, out=tmp_path, width=180)
    assert path.read_bytes().lstrip().startswith(start)
    if kind == "svg":
        figure = ElementTree.parse(path).getroot()
        assert figure.get("width") == "180mm"
        assert len(figure.findall(".//*[@class='panel']")) == len(WORDS)
        assert re.search("Grew, confirmed.*No confirmed change.*Declined, confirmed", words(path))


def test_the_front_page_opens_with_the_planted_trends_and_lights_their_nodes(folder, site, visit):
    page = visit(site=site.as_uri())
    topic = sea_topic(folder)
    query = f"""SELECT headline FROM cocitation.trends
        WHERE topic = {topic} AND family = 'topic' AND confirmed"""
    [(headline,)] = rows(folder, query)
    expect(page.locator("h2").first).to_have_text("What changed")
    # The keywords show the same two moves.
    expect(page.locator(".card", has_text="The topic")).to_have_count(2)
    expect(page.get_by_role("link", name=headline)).to_contain_text("in co-citation and keywords")
    page.get_by_role("link", name=headline).click()
    names = page.locator("#panel td").all_text_contents()
    assert sorted(names) == [f"{author} {year}" for author, year, _, _ in WORKS["Sea"]]
    expect(page.locator(".highlight .stream").first).to_be_attached()
    page.locator("#panel h3 a").click()
    assert page.url.endswith(f"cocitation/topics/{topic}.html")
    page.get_by_role("link", name="See it in the diagram").click()
    expect(page.locator("#status")).to_contain_text("Following")
    page.get_by_role("navigation", name="Networks").get_by_role("link", name="Keywords").click()
    page.get_by_role("combobox").fill("onerror")
    page.get_by_role("option", name=MARKUP).click()
    expect(page.locator("#panel h2")).to_have_text(MARKUP)
    assert page.evaluate("window.hacked") is None


@pytest.mark.slow
@pytest.mark.parametrize(
    "address",
    ["index.html", *(f"keywords/{p}.html" for p in ("index", "trends", "topics/1", "years/2002"))],
)
def test_the_pages_are_accessible_fit_a_phone_and_keep_markup_as_text(site, visit, address):
    page = visit(address, site=site.as_uri())
    assert serious_violations(page) == []
    assert page.evaluate(LABEL_FAULTS) == []
    assert page.locator("img[src=x]").count() == 0
    phone = visit(address, site=site.as_uri(), viewport=PHONE)
    assert phone.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


@pytest.mark.parametrize(
    ("doi", "address"),
    [
        ("10.1002/(sici)1<2>;3", "https://doi.org/10.1002/%28sici%291%3C2%3E%3B3"),
        ("javascript:alert(1)", None),
        (None, None),
    ],
)
def test_only_a_doi_becomes_a_link(doi, address):
    assert doi_address(doi) == address


def test_a_name_starts_its_keywords_with_capitals_unless_that_would_misspell_them():
    assert capitalised("deep learning / e-health") == "Deep learning / e-health"
    assert capitalised("mRNA / p53") == "mRNA / p53"


def test_a_chart_gives_a_share_with_the_digits_of_its_sentence(folder):
    shares = [0, 0.000012, 0.000087, 0.00066, 0.00994, 0.00996, 0.1234, 1]
    query = "SELECT internal.share_text(unnest(?::DOUBLE[]))"
    stored = fieldshift.sql(query, [shares], config=folder).rows
    assert [(share_text(share),) for share in shares] == list(stored)
    assert stored[1:4] == [("0.001%",), ("0.009%",), ("0.07%",)]


@pytest.mark.parametrize(("in_cores", "notices"), [(1, 1), (2, 0)])
def test_modules_with_little_in_their_cores_are_called_a_sketch(in_cores, notices):
    series = replace(
        series_of({2001: [["a", "b", "c"], ["d", "e"]]}), words=Words(network=KEYWORDS)
    )
    partition = replace(series.partitions[0], in_core=np.arange(5) < in_cores)
    assert len(sketchy_notices(replace(series, partitions=[partition]))) == notices


def test_a_chart_is_to_scale_from_zero():
    shares = [Share(n, s, s - 0.05, s + 0.05, 1, 9) for n, s in enumerate([0.1, 0.2, 0.4])]
    chart = share_chart(shares, "#000000", (200, 100), str, {2}, [(0, 1)])
    zero = float(chart.rules.split()[-1])
    heights = [zero - point.y for point in chart.points]
    assert heights == pytest.approx([heights[0] * times for times in (1, 2, 4)])
    assert [point.hollow for point in chart.points] == [False, False, True]
    assert [text.text for text in chart.texts] == ["0", "1", "2*", "10.0%", "20.0%", "40.0%"]


def test_a_column_of_a_few_articles_is_marked_wherever_it_is_unless_accepted():
    articles = dict(enumerate([9, 100, 11, 100, 100, 100, 3], 2001))
    [notice] = thin_notices(articles, {2007}, Words(), [])
    assert notice.years == [2001]
    assert thin_notices(articles, {2007}, Words(), ["few articles in 2001"]) == []
