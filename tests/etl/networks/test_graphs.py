"""Pajek's attributes and times, GraphML, VOSviewer's pair of files, and graphs in Python."""

import re
import shutil
import zipfile
from pathlib import Path

import igraph
import networkx as nx
import pytest

import fieldshift

pytestmark = pytest.mark.slow

CASES = Path(__file__).parents[2] / "cases" / "reading"
SOIL, ROOTS, MOSS = "Annals of Soil", "Root Letters", "Moss Review"


def both_ways(year, *edges):
    return {(year, *ends): n / 2 for a, b, n in edges for ends in ((a, b), (b, a))}


def undirected(store):
    return store.rows("SELECT bool_and(undirected) FROM internal.sources") == [(True,)]


def notes(result):
    return "\n".join(note for file in result.files for note in file.notes)


def test_pajek_attributes_are_no_part_of_a_name(store):
    store.load(CASES / "attributes-2020.net")
    assert store.links() == {
        (2020, "Cell", "Neuron"): 3,
        (2020, "Neuron", "Nature"): 4,
        (2020, "Nature", "Cell"): 5,
    }


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ('"A "b" c" 0.1 0.2 ic "Red" bc "Blue"', 'A "b" c'),
        ('"5" disks" ic "Red"', '5" disks'),
        ('"Cell [1-2]"', "Cell [1-2]"),
        ("Cell ic Red", "Cell"),
        ("Black box 0.1 0.2 box", "Black box"),
    ],
)
def test_pajek_names(store, written, name):
    store.take("2020.net", f'*Vertices 2\n1 {written}\n2 "B"\n*Arcs\n1 2 3 l "see [4]"\n')
    assert store.links() == {(2020, name, "B"): 3}


def test_pajek_namesakes_stay_apart(store):
    assert "2 nodes share a name" in notes(store.load(CASES / "namesakes-2020.net"))
    assert store.links() == {
        (2020, "Quill A [1]", "Reed"): 5,
        (2020, "Quill A [2]", "Sedge"): 5,
        (2020, "Quill A [1]", "Quill A [2]"): 3,
    }


def test_pajek_time_marks_are_periods(store):
    store.load(CASES / "time-marks-2020.net")
    assert store.rows("FROM internal.period_labels") == [(1, "1"), (2, "2")]
    assert store.links() == {
        (1, "Moss", "Fern"): 3,
        (2, "Moss", "Fern"): 5,
        (2, "Fern", "Reed"): 1,
    }


def test_a_link_lasts_while_it_and_its_ends_do(store):
    vertices = '*Vertices 3\n1 "A" [2001-*]\n2 B [2001,2003]\n3 "C" [2002]\n'
    store.take("n.net", vertices + "*Arcs\n1 2 4\n2 1 [2002-*]\n2 3 9\n")
    assert store.links() == {(2001, "A", "B"): 4, (2003, "A", "B"): 4, (2003, "B", "A"): 1}
    assert store.left_out() == {"link outside the times of its ends": (1, None)}
    assert "999 periods" in store.refusal("m.net", vertices + "*Arcs\n1 2 [1-99999999]\n")


def test_only_the_bad_cells_of_a_matrix_are_skipped(store):
    with pytest.raises(fieldshift.FieldshiftError, match=r"line 2: .* negative, under 'lobeC'"):
        store.load(CASES / "negative-cells-2020.csv")
    store.load(CASES / "negative-cells-2020.csv", skip_bad_rows=True)
    assert store.links() == both_ways(2020, ("lobeA", "lobeB", 1), ("lobeB", "lobeC", 0.2))
    assert store.left_out() == {"bad cell": (2, None)}


@pytest.mark.parametrize("links", ["*Matrix\n-1 1\n0 0\n", "*Arcslist\n1 7 2\n"])
def test_only_the_bad_cells_of_a_pajek_line_are_skipped(store, links):
    store.take("2020.net", f"*Vertices 2\n1 A\n2 B\n{links}", skip_bad_rows=True)
    assert store.links() == {(2020, "A", "B"): 1}
    assert store.left_out() == {"bad cell": (1, None)}


@pytest.mark.parametrize(
    ("content", "doubt"),
    [
        ("A B 1998\nB C 2004\n", "years"),
        ("A B 1082040961\nB C 1082155839\n", "timestamps"),
        ("from,to,weight\n" + "A,B,1998\nB,C,2004\n" * 60, "years"),
        ("*Vertices 2\n1 A\n2 B\n*Arcs\n1 2 19980101\n2 1 20040101\n", "dates"),
        ("A B 1998\nB C 12\n", None),
    ],
    ids=range(5),
)
def test_counts_that_look_like_times(store, content, doubt):
    options = {}
    if doubt:
        message = store.refusal("2020.txt", content)
        assert f"look like {doubt}" in message
        named = re.search(r"--format (\w+)", message)
        options = {"format": named[1]} if named else {"columns": {"citations": "weight"}}
    assert store.take("2020.txt", content, **options).files[0].citations_kept > 1998


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("citing \\ cited,A,B,B\nA,0,1,2\nB,1,0,0\n", "'B' heads several"),
        ("*Vertices 2\n1 A\n2 B\n*Arcs :1 likes\n1 2\n*Arcs :2 hates\n1 2\n", "several relations"),
        ("year,from,to\nSpring 2020,A,B\nFall 2020,A,B\n", "pooled into years"),
    ],
)
def test_pooling_is_said(store, content, said):
    assert said in notes(store.take("2020.txt", content))


def test_graphml_without_weights(store):
    assert store.load(CASES / "graph-2020.graphml").files[0].format == "graphml"
    assert store.links() == both_ways(2020, ("Moss", "Fern", 1))
    assert undirected(store)


def peer_graph(library, directed):
    graph = nx.MultiDiGraph() if directed else nx.MultiGraph()
    graph.add_edge("Total", 'É <&> "B"', weight=1.234, year=2020)
    graph.add_edge("Total", 'É <&> "B"', weight=2.0, year=2020)
    graph.add_edge("#C", "Total", weight=4.0, year=2021)
    if library is nx:
        return graph
    edges = [(a, b, data["weight"], data["year"]) for a, b, data in graph.edges(data=True)]
    return igraph.Graph.TupleList(edges, directed=directed, edge_attrs=["weight", "year"])


@pytest.mark.parametrize("as_file", [False, True])
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("library", [nx, igraph])
def test_graphs_of_the_peers(store, library, directed, as_file):
    graph = peer_graph(library, directed)
    if as_file:
        (nx.write_graphml if library is nx else igraph.Graph.write_graphml)(graph, "g.xml")
    store.load("g.xml" if as_file else graph)
    first, second = ("Total", 'É <&> "B"', 3.234), ("#C", "Total", 4)
    arcs = {(2020, *first[:2]): first[2], (2021, *second[:2]): second[2]}
    edges = both_ways(2020, first) | both_ways(2021, second)
    assert store.links() == pytest.approx(arcs if directed else edges)
    assert undirected(store) != directed


def test_a_graph_takes_the_options_of_a_table(store):
    graph = nx.DiGraph([(1, 2, {"calls": 3}), (2, 1), (2, "2")])
    with pytest.raises(fieldshift.FieldshiftError, match="citations=calls"):
        store.load(graph, year=2020)
    store.load(graph, year=2020, columns={"citations": "calls"}, name="mine")
    assert store.links() == {
        (2020, "1", "2 [1]"): 3,
        (2020, "2 [1]", "1"): 1,
        (2020, "2 [1]", "2 [2]"): 1,
    }
    store.load(igraph.Graph([(0, 1)], directed=True), year=2020, name="mine")
    assert store.links() == {(2020, "0", "1"): 1}
    assert "only a number" in store.warnings()


def graphml(body, before=""):
    keys = '<key id="w" for="edge" attr.name="Weight"><default>6</default></key>'
    nodes = '<node id="A"><data key="label">red</data></node><node id="B"/>'
    return f'{before}<graphml>{keys}<graph edgedefault="directed">{nodes}\n{body}</graph></graphml>'


def test_graphml_defaults_and_mixed_directions(store):
    edges = '<edge source="A" target="B"/><edge source="A" target="B" directed="false">'
    store.take("2020.graphml", graphml(f'{edges}<data key="w">2</data></edge>'))
    assert store.links() == {(2020, "A", "B"): 7, (2020, "B", "A"): 1}


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (graphml('<edge source="A" target="C"/>'), "line 2: 'C' is not the id of a node"),
        (graphml('<edge source="A" target="B"/>')[:-5], "line 2: the XML is damaged"),
        (graphml('<node id="&x;"/>', '<!DOCTYPE graphml [<!ENTITY x "C">]>'), "not expanded"),
        (graphml("</graph><graph>"), "second graph"),
        (graphml("<hyperedge/>"), "hyperedges"),
        (graphml(""), "no edges"),
    ],
    ids=range(6),
)
def test_bad_graphml(store, content, problem):
    assert problem in store.refusal("2020.graphml", content)


@pytest.fixture
def pair(store):
    (store.folder / "in").mkdir()
    return [shutil.copy(CASES / f"vosviewer-{half}.txt", "in") for half in ("map", "network")]


@pytest.mark.parametrize("given", ["folder", "map", "network", "zip", "renamed"])
def test_vosviewer(store, pair, given):
    if given == "zip":
        with zipfile.ZipFile("in.zip", "w") as archive:
            for file in pair:
                archive.write(file)
    if given == "renamed":
        Path(pair[0]).rename("in/items.txt")
    path = {"map": pair[0], "network": pair[1], "zip": "in.zip"}.get(given, "in")
    [file] = store.load(path, year=2020).files
    assert (file.format, file.citations_kept) == ("vosviewer", 12)
    assert store.links() == both_ways(2020, (SOIL, ROOTS, 8), (ROOTS, MOSS, 4))
    assert undirected(store)


def test_a_changed_map_replaces_its_network(store, pair):
    store.load(pair, year=2020)
    assert store.load(pair).files[0].status == "unchanged"
    store.take(pair[0], Path(pair[0]).read_text().replace(MOSS, "Fern"))
    assert store.links() == both_ways(2020, (SOIL, ROOTS, 8), (ROOTS, "Fern", 4))


def test_each_years_network_has_its_own_map(store):
    for year, labels in ((2020, "1,A\n2,B\n"), (2021, '1,"C, c"\n2,A\n')):
        store.write(f"in/map_{year}.txt", f"Items\nid,label\n{labels}".encode("utf-16"))
        store.write(f"in/net_{year}.txt", "1,2,6\n")
    store.load("in")
    assert store.links() == both_ways(2020, ("A", "B", 6)) | both_ways(2021, ("C, c", "A", 6))


def test_half_of_a_vosviewer_pair(store, pair):
    assert "'9' is not an id in" in store.refusal(pair[1], "1\t9\t2\n", year=2020)
    Path(pair[1]).unlink()
    assert "network file" in store.refusal(pair[0], Path(pair[0]).read_text(), year=2020)


def test_a_name_with_several_ids_is_one_node_or_two_as_the_user_says(store):
    table = "source id,source,target\nx1,A,B\nx2,A,B\n"
    assert "'A' has several ids" in store.refusal("2020.csv", table)
    store.load("2020.csv", columns={"citing-id": "", "cited-id": ""})
    assert list(store.links().values()) == [2]
    store.load("2020.csv", columns={"citing-id": "source id"})
    assert list(store.links().values()) == [1, 1]
