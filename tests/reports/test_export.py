"""Exports, read back by other programs."""

import csv
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

import duckdb
import pytest
from typer.testing import CliRunner

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import app
from tests.reports.helpers import FIELDS, HOSTILE, blocks, write_tree

MEMBERS = "SELECT year, replace(journal, '\"', ''''), module, flow FROM memberships ORDER BY ALL"


def test_figures_are_the_sites_and_convert_to_pdf_and_png(project, tmp_path):
    from PIL import Image

    config = project / "fieldshift.toml"
    exported = fieldshift.export("svg", config=config, out=tmp_path)
    assert len(exported) == 7
    for path in exported:
        assert path.read_bytes() == (project / "site/figures" / path.name).read_bytes()
    [pdf] = fieldshift.export("pdf", "story-1", config=config, out=tmp_path)
    assert pdf.read_bytes().startswith(b"%PDF-")
    [png] = fieldshift.export("png", "diagram", config=config, out=tmp_path)
    with Image.open(png) as image:
        colours = {colour for _, colour in image.convert("RGB").getcolors(1 << 24)}
    assert {(0x00, 0x72, 0xB2), (0x14, 0x19, 0x1E)} <= colours  # a core, and text


@pytest.mark.parametrize("width", [85, 180])
def test_a_figure_for_print_has_its_width_and_dpi_and_readable_text(store, tmp_path, width):
    from PIL import Image

    flags = ["diagram", "--db", store, "--out", tmp_path, "--width", width, "--dpi", 254]
    for kind in ("png", "pdf", "svg"):
        result = CliRunner().invoke(app, list(map(str, ["export", "--format", kind, *flags])))
        assert result.exit_code == 0
    with Image.open(tmp_path / "diagram.png") as image:
        assert image.width == pytest.approx(10 * width, abs=1)
        assert image.info["dpi"] == pytest.approx((254, 254), abs=0.1)
    box = re.search(rb"/MediaBox \[0 0 ([\d.]+)", (tmp_path / "diagram.pdf").read_bytes())
    assert float(box[1]) == pytest.approx(width / 25.4 * 72, abs=0.1)
    svg = ElementTree.parse(tmp_path / "diagram.svg").getroot()
    assert svg.get("width") == f"{width}mm"
    points = width / 25.4 * 72 / float(svg.get("viewBox").split()[2])
    assert min(float(t.get("font-size")) for t in svg.iterfind(".//{*}text")) * points >= 6


def test_named_fields_take_the_users_colours_and_order(store):
    order = ["Lasers 2", "Botany 1 / Botany 2", "Optics 1"]
    svg = fieldshift.diagram(db=store, field_order=order, colours={"botany 3": "#A0f"}).svg
    from_the_top = [name[:6] for name in reversed(blocks(svg)[2003])]
    assert [n for n in from_the_top if n.isalpha()] == ["Lasers", "Botany", "Optics"]
    for block in ElementTree.fromstring(svg).iterfind(".//*[@class='block']"):
        assert (block[1].get("fill") == "#aa00ff") == block[0].text.startswith("Botany")
    with pytest.raises(FieldshiftError, match="Write it like"):
        fieldshift.diagram(db=store, colours={"Botany 3": 'red"/><script>'})
    with pytest.raises(FieldshiftError, match="field_order names 'Optcs 1'"):
        fieldshift.diagram(db=store, field_order=["Optcs 1"])


def test_a_missing_extra_is_named(store, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "vl_convert", None)
    with pytest.raises(FieldshiftError, match="pip install vl-convert-python"):
        fieldshift.diagram(db=store).save(tmp_path / "a.pdf")
    assert not list(tmp_path.iterdir())


def test_a_name_is_no_formula_in_csv_and_is_unchanged_in_parquet(store, tmp_path):
    out = tmp_path / "it's"
    [path] = fieldshift.export("csv", "memberships", db=store, out=out, years=[2001])
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == sum(map(len, FIELDS[2001]))
    assert sum(float(row["flow"]) for row in rows) == pytest.approx(1)
    guarded = {f"'{name}" if name[0] in "=+-@" else name for name in HOSTILE}
    assert guarded <= {row["journal"] for row in rows}
    [path] = fieldshift.export("parquet", ["memberships"], db=store, out=out)
    stored = fieldshift.sql("FROM memberships ORDER BY ALL", db=store).rows
    assert duckdb.connect().read_parquet(str(path)).fetchall() == list(stored)


def test_all_views_but_the_replicates_are_written_by_default(copy):
    result = CliRunner().invoke(app, ["export", "--format", "csv"])
    written = {Path(line).stem for line in result.stdout.splitlines()}
    assert written == {path.stem for path in Path("export").iterdir()}
    assert {"links", "snapshots", "memberships", "modules", "changes"} <= written
    assert "bootstrap_memberships" not in written


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("csv", "modules; DROP"), "There are: analyses"),
        (("svg", "../map"), "There are: diagram"),
        (("clu", "2001"), "--years"),
        (("xlsx",), "Choose one of"),
    ],
)
def test_unknown_names_and_formats_are_refused(store, tmp_path, arguments, message):
    with pytest.raises(FieldshiftError, match=message):
        fieldshift.export(*arguments, db=store, out=tmp_path)


@pytest.mark.parametrize("kind", ["clu", "tree", "stree"])
def test_partitions_come_back_as_they_left(store, tmp_path, kind):
    files = fieldshift.export(kind, db=store, out=tmp_path)
    names = files.pop() if kind == "clu" else None
    fieldshift.import_partitions(files, names=names, db=tmp_path / "back.duckdb")
    back = fieldshift.sql(MEMBERS, db=tmp_path / "back.duckdb").rows
    assert back == fieldshift.sql(MEMBERS, db=store).rows


def test_alluvial_reads_the_modules_and_cores(tmp_path):
    import alluvial

    years = {
        2001: [("1:1", 0.4, "A"), ("1;2;", 0.2, 'The "B"'), ("2:1", 0.3, "C"), ("2;2;", 0.1, "D")],
        2002: [("1;1;", 0.5, "C"), ("1:2", 0.3, "E"), ("2:1", 0.2, "A")],
    }
    db = tmp_path / "store.duckdb"
    files = [write_tree(tmp_path / f"in{year}.stree", rows) for year, rows in years.items()]
    fieldshift.import_partitions(files, db=db)
    ids = {"A": 1, "C": 2, "D": 3, "E": 4, 'The "B"': 5}
    for kind in ("stree", "tree", "clu"):
        exported = fieldshift.export(kind, db=db, out=tmp_path)
        for path, rows in zip(exported, years.values(), strict=False):
            read = [(n.id, n.flow, int(str(n.path)[0])) for n in alluvial.read(path).nodes]
            assert read == [(ids[name], flow, int(place[0])) for place, flow, name in rows]
    drawn = alluvial.layout([tmp_path / "2001.stree", tmp_path / "2002.stree"]).to_dict()
    for network, rows in zip(drawn["networks"], years.values(), strict=True):
        parts = {
            (module["id"], group["insignificant"]): group["flow"]
            for module in network["modules"]
            for group in module["groups"]
        }
        assert parts == {(place[0], ";" in place): flow for place, flow, _ in rows}


def test_unknown_cores_are_not_written_as_certain(tmp_path):
    db = tmp_path / "store.duckdb"
    fieldshift.import_partitions(write_tree(tmp_path / "2001.tree", [("1:1", 1, "A")]), db=db)
    with pytest.raises(FieldshiftError, match="cores of 2001 are unknown"):
        fieldshift.export("stree", db=db, out=tmp_path)
