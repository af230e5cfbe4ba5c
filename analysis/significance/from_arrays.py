"""The public `significance`, for partitions from any source."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fieldshift.analysis.clustering.partitions import store_batches, store_partition
from fieldshift.analysis.relations import ROWS_AT_ONCE
from fieldshift.analysis.significance.agreement import (
    Mask,
    allowed_to_disagree,
    count_agreement,
    find_cores,
    store_cores,
)
from fieldshift.engine import Batch
from fieldshift.engine.clustering import rank_modules
from fieldshift.schema import make_room, queries, writing

_YEAR = 0


@dataclass(frozen=True, eq=False)
class Significance:
    """What the replicates support. Dicts are keyed by the labels in `modules`."""

    core: Mask
    """For each node, whether it is in its module's core."""
    _proven: Mask = field(repr=False)
    _modules: NDArray[Any] = field(repr=False)
    _labels: NDArray[np.int32] = field(repr=False)
    _flow: NDArray[np.float64] = field(repr=False)
    _allowed: int = field(repr=False)

    @property
    def proven(self) -> dict[Any, bool]:
        """For each module, whether its core is proven to be the largest."""
        return self._by_module(self._proven.tolist())

    @property
    def support(self) -> NDArray[np.float64]:
        """For each node, the share of replicates that put it with most of its core's flow."""
        return self._counted["support"]

    @property
    def significant(self) -> dict[Any, bool]:
        """For each module, whether it stands alone."""
        return self._by_module(self._counted["significant"].tolist())

    @property
    def associated_with(self) -> dict[Any, Any]:
        """For each module, the larger one it is mutually non-significant with most, or None."""
        label = dict(zip(self._counted["module"].tolist(), self._modules.tolist(), strict=True))
        return self._by_module(list(map(label.get, self._counted["associated_with"].tolist())))

    def _by_module(self, values: list[Any]) -> dict[Any, Any]:
        return dict(zip(self._modules.tolist(), values, strict=True))

    @cached_property
    def _counted(self) -> dict[str, NDArray[Any]]:
        """Runs the same SQL as `run`, when first asked, since many callers want cores alone."""
        nodes = np.arange(len(self._flow), dtype=np.int32)
        flow = self._flow / (self._flow.sum() or 1)
        members = {"journal_id": nodes, "module": rank_modules(self._modules, flow), "flow": flow}
        bootstraps, step = len(self._labels), max(1, ROWS_AT_ONCE // len(nodes))
        with TemporaryDirectory() as folder, writing(Path(folder) / "scratch.duckdb") as con:
            make_room(con, self._labels.size)
            store_partition(con, _YEAR, members, origin="custom")
            for start in range(0, bootstraps, step):
                labels = self._labels[start : start + step]
                numbers = range(start + 1, start + 1 + len(labels))
                unused = np.zeros(labels.shape, np.float32), np.zeros(len(labels))
                store_batches(con, _YEAR, nodes, [Batch(numbers, labels, *unused)])
            store_cores(con, _YEAR, members, self.core, self._proven)
            count_agreement(con, _YEAR, bootstraps, self._allowed)
            return queries.columns(con, "significance/by_node", year=_YEAR)


def significance(
    modules: ArrayLike,
    bootstraps: ArrayLike,
    flow: ArrayLike,
    *,
    confidence: float = 0.95,
    cores: Literal["exact", "anneal"] = "exact",
    seed: int = 1,
) -> Significance:
    """Finds each module's core: its heaviest subset that `confidence` of the replicates keep whole.

    `modules` has a label for each of n nodes, `bootstraps` is B x n with the labels of each
    replicate, and `flow` is each node's weight. Labels are numbers or strings, and need not match
    between replicates. `seed` matters only for annealing. Invalid arrays raise ValueError.
    """
    observed, labels = (
        _checked_labels(modules, "modules"),
        _checked_labels(bootstraps, "bootstraps"),
    )
    weights = np.array(flow, np.float64)
    if observed.ndim != 1 or not observed.size or weights.shape != observed.shape:
        raise ValueError(
            f"modules and flow need one value a node, not shapes {observed.shape} and "
            f"{weights.shape}."
        )
    if labels.ndim != 2 or not len(labels) or labels.shape[1] != observed.size:
        raise ValueError(
            f"bootstraps needs one row per replicate and {observed.size} columns, not shape "
            f"{labels.shape}."
        )
    if not (np.isfinite(weights.sum()) and (weights >= 0).all()):
        raise ValueError("flow must be finite and not negative.")
    if not 0.5 <= confidence <= 1:
        raise ValueError(f"confidence is a share of at least 0.5 and at most 1, not {confidence}.")
    if cores not in ("exact", "anneal"):
        raise ValueError(f'cores is "exact" or "anneal", not {cores!r}.')
    numbered = np.empty(labels.shape, np.int32)
    for row, replicate in zip(numbered, labels, strict=True):
        row[:] = np.unique(replicate, return_inverse=True)[1]
    allowed = allowed_to_disagree(len(labels), confidence)
    core, proven = find_cores(observed, numbered, weights, allowed, cores, (seed,))
    return Significance(core, proven, observed.copy(), numbered, weights, allowed)


def _checked_labels(values: ArrayLike, name: str) -> NDArray[Any]:
    labels = np.asarray(values)
    if labels.dtype == object:
        labels = np.array(labels.tolist())
    if labels.dtype == object or (labels.dtype.kind == "f" and np.isnan(labels).any()):
        raise ValueError(f"{name} must hold numbers or strings, with none missing.")
    return labels
