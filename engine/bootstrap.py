"""Replicates of a network, each clustered from scratch."""

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from fieldshift.engine.binding import Cancel, Floats, Labels, Prepared, Stream, Workspace, whole
from fieldshift.engine.network import FlowModel, Network
from fieldshift.engine.noise import POISSON, Noise
from fieldshift.engine.threads import in_order

DEFAULT_BOOTSTRAP_TRIALS = 2


@dataclass(frozen=True, eq=False)
class Batch:
    """One row per replicate. Its modules are numbered from 1 by falling flow.

    With levels they are numbered depth first, and `modules` has the finest. `parents` is then as in
    a `Tree`, filled up with -1.
    """

    replicates: range
    modules: Labels
    flow: NDArray[np.float32]
    codelength: Floats
    parents: Labels | None = None


class Bootstrap:
    """All that a worker needs to compute any of a year's replicates."""

    def __init__(
        self,
        network: Network,
        model: FlowModel,
        seed: int,
        year: int,
        trials: int,
        noise: Noise = POISSON,
    ) -> None:
        self.network, self.model, self.seed, self.year = network, model, seed, year
        self.trials, self.noise = whole("trials", trials, 1), noise
        self._lock, self._local = threading.Lock(), threading.local()
        self._prepared: Prepared | None = None

    def __reduce__(self) -> tuple[object, ...]:
        return Bootstrap, (self.network, self.model, self.seed, self.year, self.trials, self.noise)

    def run(self, replicates: range, cancel: Cancel | None = None) -> Batch:
        workspace = self._workspace(cancel)
        return Batch(
            replicates, *workspace.run_batch(self.seed, self.year, replicates, self.trials)
        )

    def _workspace(self, cancel: Cancel | None) -> Workspace:
        """A thread keeps its workspace, since fresh memory costs a large network a third more."""
        with self._lock:
            self._prepared = self._prepared or Prepared(self.network, self.model, self.noise)
        kept: tuple[Cancel | None, Workspace] | None = getattr(self._local, "kept", None)
        if kept is None or kept[0] is not cancel:
            kept = self._local.kept = cancel, Workspace(self._prepared, cancel)
        return kept[1]


def run_batches(job: Bootstrap, batches: Sequence[range], workers: int | None) -> Iterator[Batch]:
    return in_order(job.run, batches, workers)


def resample(
    network: Network,
    model: FlowModel,
    *,
    seed: int,
    year: int,
    replicate: int,
    noise: Noise = POISSON,
) -> Network:
    """The replicate that `Bootstrap` clusters. It may have lost every link."""
    workspace = Workspace(Prepared(network, model, noise)).resample(Stream(seed, year, replicate))
    drawn = Network(network.offsets, network.targets, workspace.links()[0])
    return Network.from_matrix(drawn.to_matrix())
