"""Modules within modules: imported, exported, and grouped by area in the diagram."""

import itertools
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from infomap import Infomap
from typer.testing import CliRunner

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import app
from tests.reports.helpers import TREES, blocks, words, write_tree

TREE = "SELECT year, journal, level, path, flow, in_core FROM tree ORDER BY ALL"
SHOWN = "SELECT list(journal ORDER BY journal) FROM memberships GROUP BY year, module ORDER BY ALL"


def rows_of(path):
    lines = (line for line in path.read_text("utf-8").splitlines() if line[0] != "#")
    found = (re.fullmatch(r'(\S+) (\S+) "(.*)" \d+', line).groups() for line in lines)
    return [(place, float(flow), name) for place, flow, name in found]


def marked_modules(rows):
    """Every module at every depth, as its journals with their flows and marks there."""
    modules = {}
    for place, flow, name in rows:
        steps = re.findall(r"(\d+)([:;]?)", place)[:-1]
        for depth, (_, mark) in enumerate(steps, 1):
            key = tuple(number for number, _ in steps[:depth])
            modules.setdefault(key, set()).add((depth, name, flow, mark))
    return sorted(map(sorted, modules.values()))


@pytest.mark.parametrize("kind", ["stree", "tree"])
def test_an_export_has_every_level_whichever_is_shown(trees, tmp_path, kind):
    for level in (1, 2):
        files = fieldshift.export(kind, db=trees[level], out=tmp_path)
        for path, rows in zip(files, TREES.values(), strict=True):
            if kind == "tree":
                rows = [(p.replace(";", ":").rstrip(":"), *rest) for p, *rest in rows]
            assert rows_of(path) == rows


@pytest.mark.slow
def test_any_tree_comes_back_as_it_left(tmp_path):
    """Branches of any depth, numbers from 0, equal flows, and journals that lie beside modules."""
    import alluvial

    rng, given = np.random.default_rng(5), {}
    for year in (2001, 2002, 2003):
        counts = rng.integers(0, 4, 60)
        counts[0] += 256 - counts.sum()
        given[year] = [
            (
                "".join(f"{rng.integers(3)}{rng.choice([':', ';'])}" for _ in range(depth)) + "9",
                count / 256,
                f"J{n}",
            )
            for n, (count, depth) in enumerate(zip(counts, rng.integers(1, 5, 60), strict=True))
        ]
    files = [write_tree(tmp_path / f"in{year}.stree", rows) for year, rows in given.items()]
    fieldshift.import_partitions(files, level=3, db=tmp_path / "a.duckdb")
    files = fieldshift.export("stree", db=tmp_path / "a.duckdb", out=tmp_path)
    for path, rows in zip(files, given.values(), strict=True):
        assert marked_modules(rows_of(path)) == marked_modules(rows)
        places = [tuple(re.findall(r"\d+", place)) for place, *_ in rows_of(path)]
        assert not any(a == b[: len(a)] for a, b in itertools.permutations(places, 2))
        assert len(alluvial.read(path).nodes) == 60
    fieldshift.import_partitions(files, db=tmp_path / "b.duckdb")
    first, second = (fieldshift.sql(TREE, db=tmp_path / f"{n}.duckdb").rows for n in "ab")
    assert first == second
    fieldshift.report(db=tmp_path / "a.duckdb", out=tmp_path / "site")
    page = (tmp_path / "site/years/2001.html").read_text("utf-8")
    assert sorted(re.findall(r"<tr><td>(J\d+)<", page)) == sorted(name for *_, name in given[2001])
    assert set(re.findall('href="#(module-\\d+)', page)) == set(
        re.findall('id="(module-\\d+)', page)
    )


@pytest.mark.slow
def test_the_level_changes_without_the_files_and_aliases_reach_every_level(trees, tmp_path):
    db = tmp_path / "store.duckdb"
    db.write_bytes(trees[1].read_bytes())
    assert "nothing to import" in str(
        CliRunner().invoke(app, ["import", "--db", str(db)]).exception
    )
    for arguments, message in [({"level": 4}, "deepest is 3"), ({"years": 1999}, "for 1999")]:
        with pytest.raises(FieldshiftError, match=message):
            fieldshift.import_partitions(db=db, **arguments)
    result = CliRunner().invoke(app, ["import", "--level", "2", "--db", str(db)])
    assert "2001.stree, level 2" in result.stdout
    for query in (SHOWN, "FROM modules", "SELECT description FROM changes ORDER BY ALL"):
        assert fieldshift.sql(query, db=db).rows == fieldshift.sql(query, db=trees[2]).rows

    (tmp_path / "aliases.csv").write_text("alias,journal\nBrain,Cell\n")
    fieldshift.load(tmp_path / "aliases.csv", db=db)
    query = "SELECT path, flow, in_core, shown FROM tree WHERE journal = 'Cell' AND year = 2001"
    # Its two parts agree on the area and not on the field.
    assert fieldshift.sql(f"{query} AND level < 3 ORDER BY level", db=db).rows == [
        ("1", 0.3125, True, False),
        ("1:1", 0.3125, False, True),
    ]


@pytest.mark.parametrize("order", ["size", "crossings", "lineage"])
def test_fields_lie_together_by_area_with_its_small_ones_pooled_on_top(trees, order):
    svg = fieldshift.diagram(db=trees[2], order=order, min_module=0.1, areas={"Life": "Gut"}).svg
    for year, names in blocks(svg).items():
        life, rest = names[:3], names[3:]
        assert set(life[:2]) == {"Cell / Gene", "Neuron / Brain"}
        assert life[2] == "Other in Life"
        # Sound moves to physics, whose one small field needed no pool until then.
        small = "Stars" if year == 2001 else "Other in Optics area"
        assert rest == ["Optics / Lasers", small, "Other"]
    text = " ".join(ElementTree.fromstring(svg).itertext())
    assert "pooled by area hold 12.5% to 18.8% of" in " ".join(text.split())
    assert "cores of the areas hold 92.2% to 95.3% of" in " ".join(text.split())
    assert "“Other” hold 6.2% of" in " ".join(text.split())


def test_an_area_gives_its_hue_and_can_be_chosen_by_name(trees):
    options = {"areas": {"Life": "Gut"}, "colours": {"Life": "#ff0000", "Optics area": "#0000ff"}}
    svg = fieldshift.diagram(db=trees[2], **options).svg
    hues = {}
    for block in ElementTree.fromstring(svg).iterfind(".//*[@class='block']"):
        red, green, blue = bytes.fromhex(block[1].get("fill")[1:])
        hue = "red" if red > green == blue else "blue" if blue > red == green else None
        hues[block[0].text.split("\n")[0]] = hue
    assert [hues[f"Sound, {year}"] for year in TREES] == ["red", "blue"]
    assert (hues["Neuron / Brain, 2002"], hues["Stars, 2001"]) == ("red", "blue")
    alone = blocks(fieldshift.diagram(db=trees[2], fields=["Optics area"]).svg)
    assert set(alone[2002]) == {"Optics / Lasers", "Stars", "Sound"}
    with pytest.raises(FieldshiftError, match="areas names 'Gutt'"):
        fieldshift.diagram(db=trees[2], areas={"Life": "Gutt"})


def test_a_story_takes_an_area_as_it_was_in_its_year(trees, tmp_path):
    config = tmp_path / "fieldshift.toml"
    config.write_text('[[report.stories]]\ntitle = "A"\nfield = "Optics area"\nyear = 2001')
    [path] = fieldshift.export("svg", "story-1", db=trees[2], config=config, out=tmp_path)
    assert blocks(path.read_text("utf-8"))[2002] == ["Optics / Lasers", "Stars"]


def test_the_methods_page_says_which_level_is_shown(trees):
    for level, db in trees.items():
        assert f"show level {level} of 3" in words(db.parent / "site/methods.html")


@pytest.mark.slow
def test_infomap_gives_an_exported_tree_our_codelength(tmp_path):
    """Four areas of three fields of four journals, each citing less the further it is."""
    area, field = np.arange(48) // 12, np.arange(48) // 4
    weights = 1 + 150 * (area[:, None] == area) + 4000 * (field[:, None] == field)
    weights = np.random.default_rng(0).poisson(weights) * (1 - np.eye(48, dtype=int))
    rows = [f"2001,J{a:02},J{b:02},{weights[a, b]}" for a, b in np.argwhere(weights)]
    (tmp_path / "links.csv").write_text("\n".join(["year,citing,cited,citations", *rows]))
    db = tmp_path / "store.duckdb"
    fieldshift.load(tmp_path / "links.csv", db=db)
    fieldshift.run(db=db, algorithm="multilevel", level=2, bootstraps=20, trials=3)
    [path] = fieldshift.export("tree", db=db, out=tmp_path)
    assert {place.count(":") for place, *_ in rows_of(path)} == {2}
    # Node ids count from 1.
    peer = Infomap(f"--silent --directed --no-infomap --cluster-data {path}")
    peer.add_links([(a + 1, b + 1, float(weights[a, b])) for a, b in np.argwhere(weights).tolist()])
    [(ours,)] = fieldshift.sql("SELECT codelength FROM snapshots", db=db).rows
    assert peer.run().codelength == pytest.approx(ours, abs=1e-9)
    said = words(fieldshift.report(db=db, out=tmp_path / "site").index.with_name("methods.html"))
    for text in ("hierarchical map equation", "at any depth", "show level 2 of 2"):
        assert text in said


@pytest.mark.slow
def test_the_science_files_keep_their_trees_and_leave_little_in_other(data, tmp_path):
    files, db = sorted(data.glob("science*.stree")), tmp_path / "store.duckdb"
    fieldshift.import_partitions(files, level=2, db=db)
    stored = fieldshift.sql("SELECT year, count(*) FROM memberships GROUP BY 1 ORDER BY 1", db=db)
    exported = fieldshift.export("stree", db=db, out=tmp_path)
    for given, path, (_, journals) in zip(files, exported, stored.rows, strict=True):
        ours, theirs = (
            # Names differ where a journal is punctuated otherwise in another year.
            marked_modules((place, flow, re.sub(r"\W", "", name)) for place, flow, name in rows)
            for rows in map(rows_of, (path, Path(given)))
        )
        assert journals == len(rows_of(given))
        assert ours == theirs
    text = " ".join(re.sub("<[^>]*>", " ", fieldshift.diagram(db=db).svg).split())
    assert float(re.search(r"“Other” hold \S+ to ([\d.]+)%", text)[1]) < 1
