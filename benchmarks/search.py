"""One search beside its peers: `python -m benchmarks.search [infomap networkit ...]`.

Ours is a whole `cluster(trials=1)` call. A peer's is one trial among many, on a graph that is
already built. They take turns on one thread, so that a machine whose speed drifts favours neither.
"""

import argparse
import random
from collections.abc import Callable
from statistics import mean, median
from typing import Any

import networkit
import numpy as np
from scipy.sparse import csr_array, triu

import fieldshift
from benchmarks.measure import cpu_seconds, data_folder, machine, verdict
from benchmarks.networks import (
    FIRST_SEED,
    PAPER_SIZE,
    TIE,
    cocitation,
    igraph_of,
    infomap_of,
    social_science,
    year_of_table,
)
from fieldshift._demo.science import simulate_network

# Infomap's best of 100 trials.
BEST_KNOWN = {
    ("socialscience2004", "map"): 7.320432,
    ("counties 2005", "map"): 6.740512,
    ("socialscience2004", "multilevel"): 7.261640,
    ("counties 2005", "multilevel"): 6.652412,
}

# From a turn's number to the seconds that one trial took, and the values of the trials.
Peer = Callable[[int], tuple[float, list[float]]]


def contest(name: str, matrix: csr_array, peer: Peer, times: float, **options: Any) -> None:
    value_name = "modularity" if options.get("algorithm") == "modularity" else "codelength"
    ours, theirs, ratios, seconds = [], [], [], []
    for turn in range(4 if matrix.nnz > 200_000 else 20):
        seeds = range(FIRST_SEED + 6 * turn, FIRST_SEED + 6 * turn + 6)
        runs = [cpu_seconds(search, matrix, seed, options) for seed in seeds[:3]]
        spent, values = peer(FIRST_SEED + 10 * turn)
        runs += [cpu_seconds(search, matrix, seed, options) for seed in seeds[3:]]
        seconds.append(median(own for own, _ in runs))  # Like the peer's, not from a cold start.
        ratios.append(spent / seconds[-1])
        ours += [getattr(found, value_name) for _, found in runs]
        theirs += values
    ahead = (mean(ours) - mean(theirs)) * (1 if value_name == "modularity" else -1)
    verdict(
        f"{name}: {1000 * median(seconds):.1f} ms, {median(ratios):.1f}x; mean {value_name} "
        f"{mean(ours):.6f} against {mean(theirs):.6f}",
        median(ratios) >= times and ahead >= -TIE,
    )


def search(matrix: csr_array, seed: int, options: dict[str, Any]) -> Any:
    return fieldshift.cluster(matrix, trials=1, seed=seed, workers=1, **options)


def infomap_trial(matrix: csr_array, multilevel: bool, flow: str) -> Peer:
    """The time of further trials, so without its set-up and flow."""

    def run(seed: int) -> tuple[float, list[float]]:
        first, three = (
            cpu_seconds(infomap_of(matrix, flow, f"-s {seed} -N {trials}", multilevel).run)
            for trials in (1, 3)
        )
        return (three[0] - first[0]) / 2, list(three[1].codelengths)

    return run


def networkit_trial(matrix: csr_array, make: Callable[..., Any], value: Callable[..., Any]) -> Peer:
    links = triu(matrix + matrix.T).tocoo()
    graph = networkit.Graph(matrix.shape[0], weighted=True)
    graph.addEdges((links.data, (links.row.astype(np.uint64), links.col.astype(np.uint64))))

    def run(seed: int) -> tuple[float, list[float]]:
        networkit.setSeed(seed, False)
        spent, done = cpu_seconds(lambda: make(graph).run())
        return spent, [value(done.getPartition().getVector())]

    return run


def _flow_of(name: str) -> str:
    return "undirected" if name.startswith("co-citation") else "unrecorded"


def against_infomap(name: str, matrix: csr_array) -> None:
    flow = _flow_of(name)
    contest("Infomap", matrix, infomap_trial(matrix, False, flow), 13, flow=flow)
    best_of_100(name, matrix, "map")


def against_multilevel(name: str, matrix: csr_array) -> None:
    flow = _flow_of(name)
    peer = infomap_trial(matrix, True, flow)
    contest("Infomap, multilevel", matrix, peer, 6, algorithm="multilevel", flow=flow)
    best_of_100(name, matrix, "multilevel")


def best_of_100(name: str, matrix: csr_array, algorithm: Any) -> None:
    if goal := BEST_KNOWN.get((name, algorithm)):
        worst = max(
            fieldshift.cluster(matrix, algorithm=algorithm, seed=FIRST_SEED + more).codelength
            for more in range(3)
        )
        verdict(f"  best of 100, worst of 3 seeds: {worst:.6f}, against {goal:.6f}", worst <= goal)


def against_networkit(_: str, matrix: csr_array) -> None:
    peer = networkit_trial(
        matrix,
        lambda graph: networkit.community.LouvainMapEquation(graph, hierarchical=True),
        lambda labels: fieldshift.codelength(matrix, labels, flow="undirected"),
    )
    contest("LouvainMapEquation", matrix, peer, 5, flow="undirected")


def against_modularity(_: str, matrix: csr_array) -> None:
    graph = igraph_of(matrix)

    def value(labels: list[int]) -> float:
        return float(graph.modularity(labels, "weight"))

    def leiden(seed: int) -> tuple[float, list[float]]:
        random.seed(seed)  # igraph draws from Python's generator
        spent, found = cpu_seconds(graph.community_leiden, "modularity", "weight")
        return spent, [value(found.membership)]

    plm = networkit_trial(matrix, lambda own: networkit.community.PLM(own, refine=True), value)
    # The peers know no direction. Our default flow also runs PageRank, for the diagram's heights.
    for name, peer, times, flow in (
        ("PLM", plm, 2.5, "undirected"),
        ("PLM, ours with directed flow", plm, 2, "unrecorded"),
        ("Leiden", leiden, 1, "undirected"),
    ):
        contest(name, matrix, peer, times, algorithm="modularity", flow=flow)


CONTESTS = {
    "infomap": against_infomap,
    "networkit": against_networkit,
    "modularity": against_modularity,
    "multilevel": against_multilevel,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("contests", nargs="*", default=CONTESTS)
    parser.add_argument("--only", default="", help="networks whose name has this in it")
    options = parser.parse_args()
    networkit.setNumberOfThreads(1)
    print(machine())
    networks: dict[str, Callable[[], csr_array]] = {}
    if data := data_folder():
        counties = data / "county-migration.csv.gz"
        networks = {
            "socialscience2004": lambda: social_science(data),
            "counties 2005": lambda: year_of_table(counties, 2005),
            "counties 2006": lambda: year_of_table(counties, 2006),
            "words": lambda: year_of_table(data / "word-associations.csv.gz", 1971),
            "co-citation 300": lambda: cocitation(data, 300),
            "co-citation 2000": lambda: cocitation(data, 2000),
        }
    for seed in FIRST_SEED, FIRST_SEED + 1:
        networks[f"simulated {seed}"] = lambda seed=seed: simulate_network(*PAPER_SIZE, seed)[0]
    for name, read in networks.items():
        if options.only in name:
            matrix = read()
            print(f"{name}: {matrix.shape[0]:,} nodes, {matrix.nnz:,} links")
            for wanted in options.contests:
                CONTESTS[wanted](name, matrix)


if __name__ == "__main__":
    main()
