"""The real networks as matrices, and the peers. The engine's tests share these."""

import csv
import gzip
import re
from collections import Counter
from pathlib import Path

import igraph
import numpy as np
from infomap import Infomap
from scipy.sparse import csr_array, triu

PAPER_SIZE = 10_000, 1_000_000
TIE = 1e-9  # two programs' values of one partition differ by less
# The search was tuned on seeds below 100, and on none of the counties' years but 2005.
FIRST_SEED = 201
INFOMAP_FLAGS = {
    "unrecorded": "--directed",
    "recorded": "--directed --recorded-teleportation --to-nodes",
    "undirected": "",
}


def social_science(data: Path) -> csr_array:
    lines = (data / "socialscience2004.net").read_text("utf-8").splitlines()
    size = int(lines[0].split()[1])
    source, target, weight = np.loadtxt(lines[size + 2 :], dtype=int, unpack=True)
    return csr_array((weight.astype(float), (source - 1, target - 1)), shape=(size, size))


def year_of_table(path: Path, year: int, prefixes: tuple[str, ...] = ("",)) -> csr_array:
    """One year of a `year,source,target,count` table, without self-links or other prefixes."""
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as file:
        rows = [row for row in csv.reader(file) if row[0] == str(year) and row[1] != row[2]]
    rows = [row for row in rows if row[1].startswith(prefixes) and row[2].startswith(prefixes)]
    _, sources, targets, counts = zip(*rows, strict=True)
    names, nodes = np.unique([sources, targets], return_inverse=True)
    ends = tuple(nodes.reshape(2, -1))
    return csr_array((np.array(counts, float), ends), shape=(len(names), len(names)))


def great_lakes(data: Path) -> csr_array:
    """The counties of five states, whose tree has two levels or three by chance."""
    return year_of_table(data / "county-migration.csv.gz", 2004, ("17", "18", "26", "39", "55"))


def cocitation(data: Path, works: int) -> csr_array:
    """The most cited references of the smart-city records, each pair once, counted fractionally."""
    with gzip.open(data / "smart-city-records.txt.gz", "rt", encoding="utf-8") as file:
        fields = re.findall(r"(?m)^CR (.*(?:\n   .*)*)", file.read())
    lists = [sorted(set(field.split("\n   "))) for field in fields]
    counts = Counter(reference for references in lists for reference in references)
    numbers = {reference: n for n, (reference, _) in enumerate(counts.most_common(works))}
    weights = np.zeros((works, works))
    for references in lists:
        if len(kept := [numbers[one] for one in references if one in numbers]) > 1:
            weights[np.ix_(kept, kept)] += 1 / (len(kept) - 1)
    return csr_array(np.triu(weights, 1))


def igraph_of(matrix: csr_array) -> igraph.Graph:
    """The undirected graph of A + A'. igraph counts a loop twice, so it gets A's own diagonal."""
    links = (triu(matrix) + triu(matrix.T, 1)).tocoo()
    edges = np.column_stack([links.row, links.col])
    return igraph.Graph(matrix.shape[0], edges.tolist(), edge_attrs={"weight": links.data.tolist()})


def infomap_of(
    matrix: csr_array, flow: str = "unrecorded", flags: str = "", multilevel: bool = False
) -> Infomap:
    """Infomap with the network in it, ready to run."""
    peer = Infomap(f"{'' if multilevel else '--two-level'} --silent {INFOMAP_FLAGS[flow]} {flags}")
    peer.add_nodes(range(matrix.shape[0]))
    links = matrix.tocoo()
    peer.add_links(np.column_stack([links.row, links.col, links.data]))
    return peer
