"""Exported networks and articles, read back by other programs and by `load`."""

import csv
import json
import shutil
from collections import Counter
from pathlib import Path

import igraph
import networkx as nx
import pytest

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import execute

CASES = Path(__file__).parents[1] / "cases"
FAST = {"bootstraps": 20, "trials": 2, "workers": 1}
GROUPS = [["Soil & <Root>", "=Moss", "Ünï Letters"], ["Law", "Tort's Review", "007"]]
LINKS = {
    (one, other): 20.0 + 3 * i + j
    for group in GROUPS
    for i, one in enumerate(group)
    for j, other in enumerate(group)
    if one != other
} | {("=Moss", "Law"): 0.5}
ROWS = [{"year": 2020, "citing": a, "cited": b, "citations": n} for (a, b), n in LINKS.items()]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="module", params=["unrecorded", "undirected"])
def analysed(request, tmp_path_factory):
    db = tmp_path_factory.mktemp("network") / "store.duckdb"
    fieldshift.load(ROWS, db=db)
    fieldshift.run(db=db, flow=request.param, **FAST)
    return db, request.param != "undirected"


def weights(links, directed):
    summed = Counter()
    for one, other, weight in links:
        summed[(one, other) if directed else frozenset((one, other))] += weight
    return summed


def check(links, modules, directed):
    assert weights(links, directed) == weights(((*k, n) for k, n in LINKS.items()), directed)
    found = {frozenset(name for name in modules if modules[name] == m) for m in modules.values()}
    assert found == set(map(frozenset, GROUPS))


def reloaded(path):
    fieldshift.load(path, db="again.duckdb")
    query = "SELECT citing, cited, citations FROM links WHERE year = 2020"
    return fieldshift.sql(query, db="again.duckdb").rows


def test_graphml_reads_back(analysed):
    db, directed = analysed
    [path] = fieldshift.export("graphml", db=db)
    graph = nx.read_graphml(path)
    modules = dict(graph.nodes(data="module"))
    assert graph.is_directed() == directed
    assert modules == dict(fieldshift.sql("SELECT journal, module FROM memberships", db=db).rows)
    check(graph.edges(data="weight"), modules, directed)
    check(reloaded(path), modules, directed)


def test_pajek_reads_back(analysed):
    db, directed = analysed
    network, partition = fieldshift.export("pajek", db=db)
    graph = igraph.Graph.Read_Pajek(str(network))
    names = graph.vs["name"]
    header, *numbers = partition.read_text().splitlines()
    assert (header, graph.is_directed()) == ("*Vertices 6", directed)
    modules = dict(zip(names, numbers, strict=True))
    check([(names[e.source], names[e.target], e["weight"]) for e in graph.es], modules, directed)
    check(reloaded(network), modules, directed)


def test_vosviewer_reads_back(analysed):
    [path] = fieldshift.export("vosviewer", db=analysed[0])
    network = json.loads(path.read_text())["network"]
    names = {item["id"]: item["label"] for item in network["items"]}
    modules = {item["label"]: item["cluster"] for item in network["items"]}
    links = [
        (names[k["source_id"]], names[k["target_id"]], k["strength"]) for k in network["links"]
    ]
    assert len(links) == 7
    check(links, modules, directed=False)
    check(reloaded(path), modules, directed=False)


def test_a_network_is_not_exported_with_the_modules_of_other_links(analysed):
    db = shutil.copy(analysed[0], "own.duckdb")
    fieldshift.load([ROWS[0] | {"cited": "New"}], db=db)
    with pytest.raises(FieldshiftError, match="changed since its modules were found"):
        fieldshift.export("graphml", db=db)


def test_a_vosviewer_file_is_read():
    fieldshift.load(CASES / "reading/vosviewer-2020.json")
    links = fieldshift.sql("SELECT citing, cited, citations FROM links WHERE year = 2020").rows
    assert weights(links, directed=False) == {frozenset(("Annals of Soil", "Root Letters")): 12}


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ('"target_id": 2', '"target_id": 3', "link 1 has '3', no item's id"),
        ('"id": 2', '"id": 1', "listed twice"),
        ("12", "-12", "negative"),
        ("12", "NaN", "not a number"),
        ('"links"', '"lines"', "lacks a network's items or links"),
        ("12", "12,", "damaged"),
    ],
)
def test_a_bad_vosviewer_file_is_refused(old, new, problem):
    text = (CASES / "reading/vosviewer-2020.json").read_text()
    Path("2020.json").write_text(text.replace(old, new))
    with pytest.raises(FieldshiftError, match=problem):
        fieldshift.load("2020.json")


def test_a_result_becomes_a_data_frame(analysed):
    result = fieldshift.sql("SELECT citing, cited, citations FROM links", db=analysed[0])
    assert list(result.to_pandas().columns) == result.to_polars().columns == list(result.columns)
    assert result.to_pandas().citations.sum() == sum(LINKS.values())
    assert result.to_polars().rows() == result.rows


def test_the_projects_folder_loads_again_after_an_export():
    shutil.copy(CASES / "workflows/giant.csv", ".")
    said = " ".join(fieldshift.map_change(".", **FAST).run.warnings)
    assert "one module" in said
    assert "modularity" not in said
    fieldshift.export("csv", ["links", "modules"])
    fieldshift.export("pajek", out=".")
    assert [file.path for file in fieldshift.load(".").files] == ["giant.csv"]
    Path("export/links.csv").write_text("year,citing,cited\n2021,A,B\n")
    assert fieldshift.load(".").years == (2021,)


def test_characters_that_no_font_has_are_named(capsys):
    # Linear A is in no usual set of fonts.
    names = ["Soil é \U00010600", "Moss"]
    fieldshift.load([{"year": 2020, "citing": a, "cited": b} for a, b in (names, names[::-1])])
    fieldshift.run(**FAST)
    fieldshift.export("png", "diagram", dpi=30)
    assert "No installed font has \U00010600 (U+10600" in capsys.readouterr().err


def write_records(path):
    """Two groups of articles, each with its own journals and keywords."""
    records = [
        f"PT J\nAU Poe{n}, A\nTI ={group} study {n}\nSO {group} {'ABC'[n % 3]}\n"
        f"DE {group}ing; {group}ed {'xyz'[n % 3]}; @{group}y\n"
        f"CR Doe J, {year - 1}, {group} {'BCA'[n % 3]}, V1, P1\n"
        f"   Roe J, {year - 1}, {group} {'CAB'[n % 3]}, V1, P1\n"
        f"PY {year}\nUT {group}{year}{n}\nER\n"
        for group in ("SOIL", "TORT")
        for year in (2020, 2021)
        for n in range(18)
    ]
    Path(path).write_text("FN Web of Science\nVR 1.0\n" + "\n".join([*records, "EF"]))
    return path


def table(path):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_a_topic_networks_articles_and_links_are_exported():
    fieldshift.load(write_records("records.txt"))
    fieldshift.run(network=["journals", "keywords"], periods=2, max_share=1, **FAST)
    assert execute(["export", "--format", "csv", "--module", "1"]) == 0
    assert {row["period"] for row in table("export/module_articles.csv")} == {"2020-2021"}
    with pytest.raises(fieldshift.FieldshiftError, match="There is no topic 2"):
        fieldshift.export("csv", topic=2, network="keywords")  # One period has none.
    [path] = fieldshift.export("graphml", network="keywords")
    graph = nx.read_graphml(path)
    query = "SELECT node, module FROM keywords.memberships"
    assert dict(graph.nodes(data="module")) == dict(fieldshift.sql(query).rows)
    # Counted fractionally, an article with three keywords gives each of three pairs a half.
    assert (graph.is_directed(), graph.size("weight")) == (False, 72 * 1.5)

    fieldshift.run(network="keywords", max_share=1, **FAST)
    assert execute(["export", "--format", "csv", "--topic", "2", "--network", "keywords"]) == 0
    for path in ("export/module_articles.csv", "export/keywords/topic_articles.csv"):
        rows = table(path)
        assert Counter(row["published"] for row in rows) == {"2020": 18, "2021": 18}
        assert {row["title"][:6] for row in rows} in ({"'=SOIL"}, {"'=TORT"})
