"""Seeded damage to tables, networks and partitions ends in a result or a one-line refusal."""

import random
import re
from pathlib import Path

import pytest

from fieldshift import FieldshiftError
from fieldshift.etl.load.buffer import Buffer
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.options import ReadOptions
from fieldshift.etl.readers.detect import read_file
from fieldshift.etl.readers.partitions.partition_files import read_partitions
from fieldshift.schema import writing

CASES = Path(__file__).parents[2] / "cases" / "reading"
SEED, ROUNDS = 0, 150
PIECES = [
    *"\"',;\t\n\n []*-+<>&#%/:.0019",
    *("\u00b2", "\u0663", "\u2013", "9" * 12, "9" * 5000, "1e999", "nan", "NA", "2020", "Total"),
    *("[1-*]", "[0]", "*Matrix\n", "*Edges\n", "*Arcslist\n", "<graph>", "</node>", "Q2", "pre"),
]
NETWORKS = {
    **{path.name: path.read_text() for path in CASES.glob("*-2020.*")},
    "dates": "date,month,from,to,n,article\n2020-03-01,3,A,B,1,x\n01/02/2021,Feb,B,A,2.5,y\n",
    "ranges": "year,from,to,cited year\n2000-04,A,B,1999\n2005-09,B,A,2001\n1990s,A,B,\n",
    "waves": "wave,from,to\nWave 1,A,B\nt-2,B,A\npost-2008,A,B\n3,A,C\n",
    "links": "1 2 3\n2 3 0.5\n",
    "graph": '<graphml><key id="w" for="edge" attr.name="weight"><default>2</default></key>\n'
    '<graph edgedefault="directed"><node id="1"><data key="label">A</data></node><node id="2"/>\n'
    '<edge source="1" target="2"><data key="w">3</data><data key="wave">T1</data></edge>\n'
    "</graph></graphml>",
}
PARTITIONS = [
    "year,node,module,flow,in_core\n2020,A,1,0.5,true\n2021,B,x,0.5,false\n",
    "node\t2020\t2021\nA\t1\t2\nB\t\t2\n",
    '# path flow name node_id\n1:1 0.5 "A" 1\n1;2; 0.5 "B" 2\n',
    "*Vertices 3\n1\n2\n1\n",
]


def damaged(text, rng):
    parts = re.findall(r"\w+|\W", text)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(parts) + 1)
        parts[at : at + rng.choice([0, 1, 1, 3])] = rng.choices(PIECES + parts, k=rng.randint(0, 2))
    return "".join(parts)


def outcomes(store, text, read, rounds):
    rng, found = random.Random(SEED), set()
    for _ in range(rounds):
        try:
            read(store.write("2020.txt", damaged(text, rng)), rng)
            found.add("result")
        except FieldshiftError as refusal:
            found.add("lines" if "\n" in str(refusal) else "refusal")
    return found


@pytest.mark.parametrize("name", sorted(NETWORKS))
def test_damaged_networks(store, name, capped):
    with writing(store.db) as con, capped():
        batch = Buffer(con, ())

        def read(path, rng):
            options = ReadOptions(skip_bad_rows=rng.random() < 0.5)
            read_file(path, Intake(batch, 1, path.name, options), store.folder)

        assert outcomes(store, NETWORKS[name], read, ROUNDS) == {"result", "refusal"}


@pytest.mark.parametrize("text", PARTITIONS, ids=["long", "wide", "tree", "clu"])
def test_damaged_partitions(store, text):
    def read(path, rng):
        read_partitions(path, 1, CASES / "attributes-2020.net", None)

    assert outcomes(store, text, read, ROUNDS) == {"result", "refusal"}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["waves", "ranges", "time-marks-2020.net"])
def test_damaged_periods_are_numbered_or_refused(store, name):
    def read(path, rng):
        store.load(path, skip_bad_rows=True)
        assert min(store.revisions(), default=1) > 0

    assert outcomes(store, NETWORKS[name], read, ROUNDS // 15) - {"refusal"} == {"result"}
