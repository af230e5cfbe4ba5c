"""What the site says, and how it takes the place of the one before."""

import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import duckdb
import pytest
from typer.testing import CliRunner

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import app
from fieldshift._reporting import is_current, publish
from fieldshift._settings import resolve_settings
from fieldshift.reports.site import folder
from fieldshift.schema import reading
from tests.reports.helpers import FIELDS, HOSTILE, blocks, words, write_citations, write_tree


def contents(site):
    return {p.relative_to(site): p.read_bytes() for p in Path(site).rglob("*") if p.is_file()}


def test_the_same_store_gives_the_same_bytes(project, tmp_path):
    fieldshift.report(config=project / "fieldshift.toml", out=tmp_path / "again")
    assert contents(tmp_path / "again") == contents(project / "site")


def test_every_link_is_relative_and_leads_to_a_file_of_the_site(project):
    pages = list((project / "site").rglob("*.html"))
    [(topics,)] = fieldshift.sql(
        "SELECT count(*) FROM topics", config=project / "fieldshift.toml"
    ).rows
    assert len(pages) == len(["index", "methods", "trends"]) + len(FIELDS) + topics
    for page in pages:
        text = page.read_text("utf-8")
        assert str(project) not in text
        for address in set(re.findall(r'<[^>]* (?:href|src)="([^"]*)"', text)) - {"data:,"}:
            name, _, fragment = address.partition("#")
            target = (page.parent / name.partition("?")[0]).resolve() if name else page
            assert target.is_relative_to(project / "site")
            assert target.is_file()
            if fragment and "=" not in fragment:
                assert f'id="{fragment}"' in target.read_text("utf-8")


def test_the_note_is_on_every_page_and_figure(project):
    figures = sorted((project / "site/figures").iterdir())
    maps = [f"map-{year}" for year in FIELDS]
    assert [f.stem for f in figures] == ["diagram", "event-1", *maps, "story-1", "trends"]
    for path in [*figures, *(project / "site").rglob("*.html")]:
        assert "These data are <made up>." in words(path)
    for path in figures:
        assert ElementTree.parse(path).getroot().tag == "{http://www.w3.org/2000/svg}svg"


def test_pages_give_the_numbers_of_the_store(project, store):
    page = words(project / "site/years/2002.html")
    query = "SELECT name, journals, flow, flow_low, flow_high FROM modules WHERE year = 2002"
    for name, journals, flow, low, high in fieldshift.sql(query, db=store).rows:
        assert f"{name} {journals} {journals} {flow:.1%} {low:.1%} to {high:.1%}" in page
        assert f"{name} {journals} {flow:.1%}" in words(project / "site/index.html")
    assert all(name in page for name in HOSTILE)
    methods = words(project / "site/methods.html")
    [(digest,)] = fieldshift.sql("SELECT sha256 FROM sources", db=store).rows
    for fact in ("citations.csv", digest, "Bootstrap replicates 40", "Seed 1", "PLoS ONE"):
        assert fact in methods


def test_years_fields_and_thresholds_choose_the_blocks(store):
    def drawn(**options):
        return blocks(fieldshift.diagram(db=store, **options).svg)

    assert {year: len(names) for year, names in drawn().items()} == {2001: 3, 2002: 4, 2003: 4}
    assert list(drawn(years=[2001, 2003])) == [2001, 2003]
    assert drawn(fields=["BOTANY 3"], years=[2002]) == {2002: ["Botany 1 / Botany 2"]}
    assert drawn(fields=["lasers 1 / lasers 2"]) == {
        2001: ["Other"],
        2002: ["Lasers 1 / Lasers 2"],
        2003: ["Lasers 1 / Lasers 2"],
    }
    assert drawn(max_modules=1)[2003][1:] == ["Other"]
    assert drawn(height="journals")[2002][0] == "Botany 1 / Botany 2"
    assert drawn(fields=["Botany 7"], order="crossings")[2001] == ["Other"]


def test_a_story_colours_only_its_journals(project):
    story = ElementTree.parse(project / "site/figures/story-1.svg")
    coloured = [c[0][0].text for c in story.iterfind(".//*[@class='story-column']")]
    assert [title.split("\n")[1].split(",")[0] for title in coloured] == ["4 journals"] * 3
    assert "Botany" not in words(project / "site/figures/story-1.svg")


@pytest.mark.parametrize(
    ("story", "message"),
    [
        ('journals = ["Optcs 1"]', "Did you mean 'Optics 1'"),
        ('field = "Botany 7"\nyear = 2001', "exists only in 2002.2003"),
        ('field = "Botany 7"', "a field and a year"),
    ],
)
def test_a_wrong_story_is_refused_and_the_site_stays(copy, project, story, message):
    Path("fieldshift.toml").write_text(f'[[report.stories]]\ntitle = "T"\n{story}\n')
    with pytest.raises(FieldshiftError, match=message):
        fieldshift.report()
    assert contents("site") == contents(project / "site")
    assert not list(copy.glob(".site*"))


@pytest.mark.slow
def test_stale_waiting_and_differently_analysed_years_are_announced(copy):
    fieldshift.run(years=[2003], bootstraps=20, trials=5)
    write_citations(copy / "citations.csv", FIELDS | {2001: FIELDS[2002]})
    fieldshift.load([copy / "citations.csv", write_citations(copy / "b.csv", {2004: FIELDS[2003]})])
    warnings = fieldshift.report().warnings
    expected = [
        "Out of date: the citations of 2001",
        "Bootstrap replicates: 40 in 2001\N{EN DASH}2002; 20 in 2003",
        "not analysed, so not shown: 2004",
    ]
    for text in expected:
        assert text in " ".join(warnings)
        assert text in words("site/index.html")
        assert text in words("site/methods.html")
    assert expected[0] in words("site/figures/diagram.svg")
    assert "2001* 2002 +1 2003*" in words("site/figures/diagram.svg")
    assert expected[0] in words("site/years/2001.html")
    assert expected[0] not in words("site/years/2002.html")


def test_one_year_shows_the_flow_between_its_modules_and_claims_no_change(store, tmp_path):
    front = words(fieldshift.report(db=store, out=tmp_path / "site", years=[2001]).index)
    assert "Flow between modules" in front
    assert "Change takes two years" in front
    assert "confirmed" not in front


@pytest.mark.slow
def test_the_methods_page_says_how_each_year_was_resampled_and_clustered(copy):
    fieldshift.run(years=[2001, 2002], resample="poisson", bootstraps=40, trials=5)
    fieldshift.run(years=[2003], dispersion=2.5, algorithm="modularity", bootstraps=40, trials=5)
    fieldshift.report()
    methods = words("site/methods.html")
    assert re.search("Poisson, in 2001.2002 [^:]* probably overstates", methods)
    assert re.search("Dispersed weights, in 2003 [^:]* The dispersion is 2.5", methods)
    assert "Modularity chooses" in methods
    assert "Whole articles" not in methods
    fieldshift.report(years=[2003])
    assert not re.search("overstates|map equation chooses", words("site/methods.html"))


def test_years_that_differ_only_in_measured_dispersion_have_the_same_settings(copy):
    with duckdb.connect("fieldshift.duckdb") as con:
        con.execute("UPDATE internal.analyses SET resample = 'dispersed', dispersion = year - 1999")
    assert "different settings" not in words(fieldshift.report().index)
    assert "The dispersion is 2 to 4." in words("site/methods.html")


@pytest.mark.slow
def test_a_single_link_and_a_year_without_structure_can_be_drawn(tmp_path):
    db = tmp_path / "store.duckdb"
    with write_citations(tmp_path / "a.csv", {2002: [["A", "B", "C"]]}).open("a") as file:
        file.write("2001,A,B,1\r\n")
    fieldshift.load(tmp_path / "a.csv", db=db)
    fieldshift.run(db=db, bootstraps=20, trials=1)
    published = fieldshift.report(db=db, out=tmp_path / "site", order="crossings")
    assert [len(names) for names in blocks(published.diagram.svg).values()] == [1, 1]
    assert "No flow passes between modules" in words(tmp_path / "site/years/2002.html")
    assert not re.search(rb"\b(nan|inf|None)\b", b" ".join(contents(tmp_path / "site").values()))


def test_an_imported_year_claims_nothing_that_needs_replicates(tmp_path):
    db = tmp_path / "store.duckdb"
    for year, second in ((2001, "1:2"), (2002, "2:1")):
        tree = write_tree(tmp_path / f"{year}.tree", [("1:1", 0.7, "A"), (second, 0.3, "B")])
        fieldshift.import_partitions(tree, db=db)
    front = words(fieldshift.report(db=db, out=tmp_path / "site").index)
    assert "Changes of unknown significance" in front
    assert "Hatched" in front
    assert "Confirmed changes" not in front
    assert "Dark: the core" not in front
    row = "1 A 1 unknown 70.0% unknown unknown unknown unknown"
    assert row in words(tmp_path / "site/years/2002.html")


def test_a_store_with_nothing_to_show_says_what_to_do(store, tmp_path):
    db = tmp_path / "store.duckdb"
    fieldshift.load(write_citations(tmp_path / "a.csv", FIELDS), db=db)
    with pytest.raises(FieldshiftError, match="fieldshift run"):
        fieldshift.report(db=db, out=tmp_path / "site")
    with pytest.raises(FieldshiftError, match="no analysis for 1999"):
        fieldshift.report(db=store, out=tmp_path / "site", years=[1999])
    assert not (tmp_path / "site").exists()


@pytest.mark.parametrize("atomic", [True, False])
def test_the_site_is_replaced_whole(copy, monkeypatch, atomic):
    if not atomic:
        monkeypatch.setattr(folder, "_exchange", lambda *_: False)
    result = CliRunner().invoke(app, ["report", "--years", "2002", "--title", "One year"])
    assert result.stdout == f"{Path('site/index.html')}\n"
    assert [path.name for path in Path("site/years").iterdir()] == ["2002.html"]
    assert "One year" in words("site/index.html")
    assert not list(copy.glob(".site*"))


@pytest.mark.parametrize("name", ["thesis.tex", "years/notes.txt", ".git/HEAD"])
def test_a_folder_with_other_files_is_left_alone(copy, name):
    (copy / "site" / name).parent.mkdir(exist_ok=True)
    (copy / "site" / name).write_text("mine")
    before = contents("site")
    with pytest.raises(FieldshiftError, match="did not write"):
        fieldshift.report(title="New")
    assert contents("site") == before


def test_someone_elses_site_a_file_and_the_working_folder_are_refused(copy):
    Path("theirs").mkdir()
    Path("theirs/index.html").write_text("mine")
    for out, message in [("theirs", "did not write"), ("citations.csv", "a file"), (".", "inside")]:
        with pytest.raises(FieldshiftError, match=message):
            fieldshift.report(out=out)
    assert contents("theirs") == {Path("index.html"): b"mine"}


def test_a_full_disk_leaves_the_old_site(copy, project):
    def files():
        yield "index.html", "new"
        raise OSError(28, "No space left on device")

    with pytest.raises(FieldshiftError, match="No space left"):
        folder.replace_site(Path("site"), files(), "")
    assert contents("site") == contents(project / "site")
    assert not list(copy.glob(".site*"))


def test_what_a_killed_report_left_is_cleared_or_restored(copy, project):
    shutil.move("site", ".site.fieldshift-old")
    shutil.copytree(project / "site/years", ".site.fieldshift-new")
    with pytest.raises(FieldshiftError, match="Check the spelling"):
        fieldshift.report(fields=["?"])
    assert contents("site") == contents(project / "site")
    assert not list(copy.glob(".site*"))


def test_a_linked_site_stays_a_link(copy):
    Path("www").symlink_to("site")
    fieldshift.report(out="www", title="Linked")
    assert Path("www").is_symlink()
    assert "Linked" in words("site/index.html")


def test_the_site_is_current_until_the_store_the_settings_or_its_files_change(copy):
    def current(**overrides):
        settings = resolve_settings(None, **overrides)
        with reading(settings.db) as con:
            return is_current(con, settings)

    assert current()
    assert not current(report={"title": "Another"})
    Path("site/methods.html").unlink()
    assert not current()
    with reading(Path("fieldshift.duckdb")) as con:
        assert publish(con, resolve_settings()).is_file()
    assert current()
    fieldshift.load(write_citations(copy / "b.csv", {2004: FIELDS[2003]}))
    assert not current()


def test_a_notebook_gets_the_diagram(store, tmp_path):
    published = fieldshift.report(db=store, out=tmp_path / "site")
    assert published._repr_svg_() == fieldshift.diagram(db=store)._repr_svg_()
    assert list(blocks(published._repr_svg_())) == list(published.years) == list(FIELDS)


def test_the_site_says_when_replicates_are_too_few_or_no_window_applied(copy):
    assert "Too few replicates" not in (copy / "site" / "index.html").read_text()
    fieldshift.run(bootstraps=10, trials=5)
    assert "Too few replicates" in fieldshift.report().index.read_text()
    assert "the data have no cited years" in (copy / "site" / "methods.html").read_text()
