"""Partitions made elsewhere."""

import gzip

import pytest
from typer.testing import CliRunner

import fieldshift
from fieldshift import FieldshiftError
from fieldshift._cli import app
from fieldshift.etl.readers.partitions.partition_files import Partition, read_partition
from tests.reports.helpers import write_tree

STREE = """# made up
# path flow name node_id
1:1:1 0.4 "Revue d'Été" 7
1;2:1; 0.2 "The "B" Review" 3
1:2;2; 0.1 "01001" 5
2;1; 0.3 "D" 1
"""
NAMES = ["Revue d'Été", 'The "B" Review', "01001", "D"]
FLOWS = [0.4, 0.2, 0.1, 0.3]
NETWORK = '*Vertices 3\n1 "A" 0.5\n2 B\n3 "C c"\n*Arcs\n1 2 1\n'


def read(folder, name, content, level=1, names=None):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return read_partition(folder / name, level, names, None)


@pytest.mark.parametrize(
    "saved",
    [
        STREE.encode("utf-8-sig"),
        STREE.encode("utf-16"),
        gzip.compress(STREE.encode(), mtime=0),
        STREE.replace("\n", " \r\n\r\n").encode(),
        STREE.replace("\n", "\r").replace(" 0.", "\t0.").encode(),
        STREE.replace("0.4", "4E-1").encode(),
    ],
    ids=["bom", "utf-16", "gzip", "crlf", "cr and tabs", "exponent"],
)
def test_each_level_has_its_modules_and_marks_however_a_file_is_saved(tmp_path, saved):
    modules = [(1, 1), (1, 2), (1, 2), (2,)]
    in_core = [(True, True), (False, True), (True, False), (False,)]
    assert read(tmp_path, "a.txt", saved) == Partition(NAMES, modules, FLOWS, in_core, named=True)


def test_only_a_marked_tree_has_cores(tmp_path):
    tree = '1:1 0.5 "A" 1\n2:1 0.5 "B" 2\n*Links directed\n1 2 0.1\n'
    assert read(tmp_path, "a.ftree", tree).in_core is None
    assert read(tmp_path, "a.stree", tree).in_core == [(True,), (True,)]


def test_map_and_both_kinds_of_clu(tmp_path):
    text = (
        '*Directed\n*Modules 1\n1 "A,.." 1 0\n*Nodes 2\n1:1 "A" 0.6\n2:1 "B" 0.4\n*Links 1\n1 2 1'
    )
    assert read(tmp_path, "a.map", text) == Partition(
        ["A", "B"], [(1,), (2,)], [0.6, 0.4], None, True
    )
    clu = "# node_id module flow\n3 1 0.9\n1 2 0.1\n"
    assert read(tmp_path, "a.clu", clu) == Partition(
        ["3", "1"], [(1,), (2,)], [0.9, 0.1], None, False
    )
    (tmp_path / "a.net").write_text(NETWORK)
    assert read(tmp_path, "b.clu", clu, names=tmp_path / "a.net").names == ["C c", "A"]
    assert read(tmp_path, "a.clu", "*vertices 3\n2\n0\n2\n") == Partition(
        ["A", "B", "C c"], [(2,), (0,), (2,)], None, None, True
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "lists no journals"),
        ('1:1 0.5 "A" 1\n1:2 0.5 "B', "line 2: cannot read"),
        ('1:1 -0.5 "A" 1', "line 1: the flow is -0.5"),
        ('1:1 nan "A" 1', "line 1: the flow is nan"),
        ('1:1 0 "A" 1', "Every flow"),
        ('1:1 1 " " 1', "give the journal a name"),
        ("1:" * 51 + '1 1 "A" 1', "a branch of 51 levels"),
        ("1 1 0.5\n2 1\n", "line 2: the flow is missing"),
        ("# state_id module flow node_id\n1 1 0.5 1", "cannot read the columns"),
        ("# node_id flow module\n1 1 2", "cannot read the columns"),
        ("*Vertices 3\n1\n2\n", "announces 3 journals and 2 follow"),
        ("*Vertices 2\n1\n2\n", "--names"),
        (NETWORK, "fieldshift load"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(FieldshiftError, match=message):
        read(tmp_path, "a.tree", text)


def test_a_missing_level_and_the_wrong_names_are_refused(tmp_path):
    with pytest.raises(FieldshiftError, match="no level 3: its deepest is 2"):
        read(tmp_path, "a.stree", STREE, level=3)
    (tmp_path / "a.net").write_text(NETWORK)
    with pytest.raises(FieldshiftError, match="no vertex 4"):
        read(tmp_path, "a.clu", "4 1 0.5")
    with pytest.raises(FieldshiftError, match=r"2 journals and a\.net has 3"):
        read(tmp_path, "a.clu", "*Vertices 2\n1\n1")


@pytest.mark.slow
def test_files_go_in_together_or_not_at_all(copy):
    good = write_tree(copy / "1998.tree", [("1:1", 3, "optics 1"), ("2:1", 5, "New")])
    twice = write_tree(copy / "1999.tree", [("1:1", 0.5, "A"), ("2:1", 0.5, "a")])
    for paths, years, message in [
        ([good, twice], None, "one journal twice"),
        ([good, twice], [1990], "once for each file"),
        ([good, twice], [1990, 1990], "both for 1990"),
        ([copy / "none.tree"], None, "does not say its year"),
        ([copy / "none1990.tree"], None, "Cannot read"),
        ([good], 2002, "its own analysis of 2002"),
    ]:
        with pytest.raises(FieldshiftError, match=message):
            fieldshift.import_partitions(paths, years=years)
    query = "SELECT journal, module, flow, in_core, support FROM memberships WHERE year < 2000"
    assert not fieldshift.sql(query).rows
    assert "scaled to 1" in CliRunner().invoke(app, ["import", str(good)]).stdout
    expected = [("New", 1, 5 / 8, None, None), ("Optics 1", 2, 3 / 8, None, None)]
    assert sorted(fieldshift.sql(query).rows) == expected


def test_the_authors_map_and_clu_agree(data, tmp_path):
    files = [data / "socialscience2004.map", data / "socialscience2004.clu"]
    db = tmp_path / "store.duckdb"
    imported = fieldshift.import_partitions(files, years=[1, 2], db=db)
    assert [(year.journals, year.modules) for year in imported] == [(1431, 52)] * 2
    assert not fieldshift.sql("FROM changes", db=db).rows
    [(flow,)] = fieldshift.sql("SELECT max(flow) FROM modules WHERE year = 1", db=db).rows
    assert flow == pytest.approx(0.182925, abs=1e-6)
    assert "weighs the same in 2" in fieldshift.report(db=db, out=tmp_path / "site").warnings[0]
