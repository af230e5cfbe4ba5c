"""The integer program behind a core: the heaviest journals whose bad replicates are few."""

import ctypes
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Flows = NDArray[np.float64]
Mask = NDArray[np.bool_]

# HiGHS stops within 1e-6 of the optimum, which on this scale is 1e-13 of the flow at stake.
_OBJECTIVE_TOTAL = 1e7

_STDOUT_LOCK = threading.Lock()


@dataclass
class Effort:
    """What one module may still spend. Counts, not seconds, so that results repeat."""

    nodes: int = 500
    constraints: int = 20_000
    comparisons: int = 2_000_000_000

    def compare(self, count: int) -> bool:
        self.comparisons -= count
        return self.comparisons >= 0


def heaviest_subset(
    apart: Mask, flow: Flows, allowed: int, to_beat: float, effort: Effort
) -> tuple[Mask, bool]:
    """The heaviest rows of `apart` that together are true in at most `allowed` columns.

    The flag is false when effort ran out. If no subset has more flow than `to_beat`, any may
    be returned.
    """
    taken = np.count_nonzero(apart, axis=1) <= allowed
    if flow[taken].sum() <= to_beat:
        return np.zeros_like(taken), True
    apart, flow = apart[taken], flow[taken]
    if np.count_nonzero(apart.any(axis=0)) <= allowed:
        return taken, True
    broken, solved = _break_replicates(apart, flow, allowed, effort)
    taken[taken] = ~apart[:, ~broken].any(axis=1)
    return taken, solved


def _break_replicates(apart: Mask, flow: Flows, allowed: int, effort: Effort) -> tuple[Mask, bool]:
    """The replicates to give up, found on the problem with equal rows and columns merged."""
    first_rows, row_group = _distinct_rows(apart)
    weights = np.bincount(row_group, flow)
    first_columns, column_group = _distinct_rows(apart[first_rows].T)
    costs = np.bincount(column_group)
    merged = apart[np.ix_(first_rows, first_columns)]
    broken, solved = _solve(merged, weights, costs, allowed, effort)
    return broken[column_group], solved


def _distinct_rows(matrix: Mask) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    packed = np.ascontiguousarray(np.packbits(matrix, axis=1))
    keys = packed.view(f"V{packed.shape[1]}").ravel()
    _, first, group = np.unique(keys, return_index=True, return_inverse=True)
    return first, group


def _solve(
    apart: Mask, weights: Flows, costs: NDArray[np.intp], allowed: int, effort: Effort
) -> tuple[Mask, bool]:
    """Maximises weights . x, where x[row] <= y[column] if apart, and costs . y <= allowed."""
    from scipy.optimize import Bounds, LinearConstraint, milp  # Slow to import.
    from scipy.sparse import coo_array

    rows, columns = np.nonzero(apart)
    count, journals = len(rows), len(weights)
    if count > effort.constraints or effort.nodes <= 0:
        return np.zeros(len(costs), bool), False
    each = np.arange(count)
    matrix = coo_array(
        (
            np.concatenate([np.ones(count), -np.ones(count), costs]),
            (
                np.concatenate([each, each, np.full(len(costs), count)]),
                np.concatenate([rows, journals + columns, journals + np.arange(len(costs))]),
            ),
        )
    )
    with _silenced_stdout():
        result = milp(
            np.append(-weights / weights.sum() * _OBJECTIVE_TOTAL, np.zeros(len(costs))),
            integrality=1,
            bounds=Bounds(0, 1),
            constraints=LinearConstraint(matrix, ub=np.append(np.zeros(count), allowed)),
            options={"node_limit": effort.nodes, "mip_rel_gap": 0},
        )
    effort.constraints -= count
    effort.nodes -= max(1, result.mip_node_count or 0)
    if result.x is None:
        return np.zeros(len(costs), bool), False
    return result.x[journals:] > 0.5, result.status == 0


@contextmanager
def _silenced_stdout() -> Iterator[None]:
    """HiGHS sometimes prints from C++ whatever its options say, and through C's own buffer."""
    flush = ctypes.CDLL("ucrtbase" if os.name == "nt" else None).fflush
    with _STDOUT_LOCK, open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        flush(None)
        saved = os.dup(1)
        try:
            os.dup2(nowhere.fileno(), 1)
            yield
        finally:
            flush(None)
            os.dup2(saved, 1)
            os.close(saved)
