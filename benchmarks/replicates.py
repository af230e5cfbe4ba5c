"""The cost of a replicate: `python -m benchmarks.replicates [noise scale] [--journals N]`.

Times are CPU seconds on one thread, for the draw, the flow and the default searches.
"""

import argparse
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import numpy as np
from scipy.sparse import csr_array, save_npz

from benchmarks.measure import cpu_seconds, in_fresh_process, machine, verdict
from benchmarks.networks import FIRST_SEED, PAPER_SIZE
from fieldshift import engine
from fieldshift._demo.science import simulate_network

ARTICLES = 300_000
YEAR = 2000

SCALE_SETUP = """
from scipy.sparse import load_npz
from fieldshift.engine import *
"""
SCALE = """
network = Network.from_matrix(load_npz(arguments[0]))
job, count = Bootstrap(network, FlowModel(), 1, 1, DEFAULT_BOOTSTRAP_TRIALS), int(arguments[1])
job.run(range(1, 2))
start = time.process_time()
job.run(range(2, 2 + count))
result = (time.process_time() - start) / count
"""


def dealt_to_articles(network: engine.Network, pieces: int) -> engine.Articles:
    """Deals each citation, in pieces, to its journal's articles. Those are in no order."""
    rng = np.random.default_rng(1)
    counts = (network.weights * pieces).astype(np.int64)
    links = np.repeat(np.arange(len(counts), dtype=np.int32), counts)
    journal = np.repeat(np.arange(network.size), np.diff(network.offsets))[links]
    made = np.bincount(journal)
    place = (np.cumsum(made) - made)[journal] + rng.integers(made[journal])
    article = rng.permutation(ARTICLES)[place * ARTICLES // len(links)]
    offsets = np.r_[0, np.bincount(article, minlength=ARTICLES).cumsum()]
    order = np.argsort(article, kind="stable")
    return engine.Articles(offsets, links[order], np.full(len(links), 1 / pieces))


def noise(matrix: csr_array) -> None:
    """A whole replicate under each noise, in turns. Its first run makes room, and is not timed."""
    network = engine.Network.from_matrix(matrix)
    noises = {"Poisson": engine.Counts(), "dispersion 1.8": engine.Counts(1.8)}
    for pieces in 1, 3:
        articles = dealt_to_articles(network, pieces)
        noises[f"{ARTICLES:,} articles with {len(articles.links):,} references"] = articles
    model, trials = engine.FlowModel(), engine.DEFAULT_BOOTSTRAP_TRIALS
    jobs = [engine.Bootstrap(network, model, 1, YEAR, trials, each) for each in noises.values()]
    turns = [[cpu_seconds(job.run, range(r, r + 1))[0] for job in jobs] for r in range(21)]
    poisson, *others = np.mean(turns[1:], axis=0)
    for name, seconds in zip(list(noises)[1:], others, strict=True):
        verdict(
            f"a replicate from {name}, {1000 * seconds:.0f} ms: {seconds / poisson:.2f}x Poisson's",
            seconds <= 1.5 * poisson,
        )


def scale(journals: int, folder: Path) -> None:
    """The two sizes take turns. The targets are 14x the time and 15x the memory at 10x the size."""
    factor, runs = journals / PAPER_SIZE[0], []
    for size in PAPER_SIZE[0], journals:
        file = folder / f"{size}.npz"
        save_npz(file, simulate_network(size, 100 * size, FIRST_SEED)[0], compressed=False)
        runs.append((file, max(1, 300_000 // size)))
    turns = [[in_fresh_process(SCALE, *run, setup=SCALE_SETUP) for run in runs] for _ in range(3)]
    for unit, allowed, of in (
        ("s", 1.4, lambda cost: cost.result),
        ("GB", 1.5, lambda cost: (cost.peak - cost.peak_before) / 1e9),
    ):
        small, large = (median(map(of, costs)) for costs in zip(*turns, strict=True))
        verdict(
            f"{journals:,} journals: {large:.3f} {unit} against {small:.3f}, {large / small:.1f}x",
            large <= allowed * factor * small,
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["noise", "scale"])
    parser.add_argument("--journals", type=int, default=10 * PAPER_SIZE[0])
    options = parser.parse_args()
    print(machine())
    if "noise" in options.parts:
        noise(simulate_network(*PAPER_SIZE, FIRST_SEED)[0])
    if "scale" in options.parts:
        with TemporaryDirectory() as folder:
            scale(options.journals, Path(folder))


if __name__ == "__main__":
    main()
