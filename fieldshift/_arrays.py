"""Clustering and the map equation on a matrix, with no store."""

from typing import Any

from numpy.typing import ArrayLike

from fieldshift import engine
from fieldshift.analysis.recipe import Algorithm, Flow
from fieldshift.engine import Clustering, FlowModel, Network


def cluster(
    matrix: Any,
    *,
    trials: int = 100,
    seed: int = 1,
    flow: Flow = "unrecorded",
    markov_time: float = 1.0,
    algorithm: Algorithm = "map",
    resolution: float = 1.0,
    workers: int | None = None,
) -> Clustering:
    """Finds the modules of a square sparse or dense matrix whose row cites its column.

    The result has `.modules` (numbered from 1 by falling flow), `.codelength` in bits and each
    node's `.flow`. It depends on `seed`, and not on `workers`.

    `algorithm="modularity"` maximises the modularity of the matrix plus its transpose at this
    `resolution`, and gives it as `.modularity`. `flow` and `markov_time` then change only the
    flow, the numbering and the codelength.

    `algorithm="multilevel"` finds modules within modules. `.modules` is the first level, and
    `.paths` has a row for each node: its module's rank at each level, then 0.
    """
    model = FlowModel(flow, markov_time, algorithm, resolution)
    return engine.cluster(
        Network.from_matrix(matrix), model, trials=trials, seed=seed, workers=workers
    )


def codelength(
    matrix: Any, modules: ArrayLike, *, flow: Flow = "unrecorded", markov_time: float = 1.0
) -> float:
    """The map equation, in bits, for any labelling of the nodes, or for a tree as `.paths`."""
    return engine.codelength(Network.from_matrix(matrix), modules, FlowModel(flow, markov_time))
