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

_BOUND_ROUNDS = 50
_COMPARISONS_A_PART = 20
_TINY = 1e-300

_STDOUT_LOCK = threading.Lock()


@dataclass
class Effort:
    """What one module may still spend. Counts, not seconds, so that results repeat."""

    steps: int = 20_000
    nodes: int = 300
    constraints: int = 15_000
    comparisons: int = 1_000_000_000


def heaviest_subset(
    apart: Mask, flow: Flows, allowed: int, to_beat: float, effort: Effort
) -> tuple[Mask, bool]:
    """The heaviest rows of `apart` that together are true in at most `allowed` columns.

    The flag is false when effort ran out. If no subset has more flow than `to_beat`, any may
    be returned.
    """
    nothing = np.zeros(len(flow), bool)
    taken = np.count_nonzero(apart, axis=1) <= allowed
    if flow[taken].sum() <= to_beat:
        return nothing, True
    apart, flow = apart[taken], flow[taken]
    if np.count_nonzero(apart.any(axis=0)) <= allowed:
        return taken, True

    first_rows, row_group = _distinct_rows(apart)
    first_columns, column_group = _distinct_rows(apart[first_rows].T)
    rows, columns = np.nonzero(apart[np.ix_(first_rows, first_columns)])
    weights = np.bincount(row_group, flow).astype(np.float64)
    program = _Program(rows, columns, weights, np.bincount(column_group), allowed)
    if len(program.rows) > effort.constraints or effort.nodes <= 0:
        return nothing, False
    if program.cannot_beat(to_beat, effort):
        return nothing, True
    chosen, solved = program.enumerate(effort)
    if not solved:
        chosen, solved = program.solve(effort)
    taken[taken] = chosen[row_group]
    return taken, solved


def _distinct_rows(matrix: Mask) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    packed = np.ascontiguousarray(np.packbits(matrix, axis=1))
    keys = packed.view(f"V{packed.shape[1]}").ravel()
    _, first, group = np.unique(keys, return_index=True, return_inverse=True)
    return first, group


@dataclass(frozen=True)
class _Program:
    """Maximise weights . x, where x[rows] <= y[columns] and costs . y <= allowed.

    x chooses among distinct journals, and y gives up distinct replicates.
    """

    rows: NDArray[np.intp]
    columns: NDArray[np.intp]
    weights: Flows
    costs: NDArray[np.intp]
    allowed: int

    def cannot_beat(self, to_beat: float, effort: Effort) -> bool:
        """A cheap test that spares most anchors the solver.

        Spread each journal's weight over the replicates it needs. However it is spread, no choice
        gains more than the `allowed` richest replicates hold. Each round spreads it more evenly.
        """
        journals = len(self.weights)
        free = self.weights[np.bincount(self.rows, minlength=journals) == 0].sum()
        parts = np.ones(len(self.rows))
        for _ in range(_BOUND_ROUNDS):
            effort.comparisons -= _COMPARISONS_A_PART * len(parts)
            parts /= np.bincount(self.rows, parts)[self.rows]
            held = np.bincount(self.columns, parts * self.weights[self.rows], len(self.costs))
            each = held / self.costs
            cut = np.sort(np.repeat(each, self.costs))[-self.allowed - 1]
            if free + cut * self.allowed + np.maximum(each - cut, 0) @ self.costs <= to_beat:
                return True
            parts *= np.clip(cut / np.maximum(each, _TINY), 0.25, 2)[self.columns]
        return False

    def enumerate(self, effort: Effort) -> tuple[Mask, bool]:
        """Plain branch and bound. Most programs are so small that it beats importing HiGHS."""
        needs = [0] * len(self.weights)
        starts = (np.cumsum(self.costs) - self.costs).tolist()
        for row, column in zip(self.rows.tolist(), self.columns.tolist(), strict=True):
            needs[row] |= ((1 << int(self.costs[column])) - 1) << starts[column]
        journals = sorted(zip(self.weights.tolist(), needs, strict=True), reverse=True)
        best, best_broken = -1.0, 0
        branches = [(0.0, 0, journals)]
        while branches and effort.steps > 0:
            gained, broken, rest = branches.pop()
            effort.steps -= len(rest)
            rest = [item for item in rest if (broken | item[1]).bit_count() <= self.allowed]
            if gained + sum(weight for weight, _ in rest) <= best:
                continue
            if not rest:
                best, best_broken = gained, broken
                continue
            (weight, need), *rest = rest
            if need & ~broken:
                branches.append((gained, broken, rest))
            branches.append((gained + weight, broken | need, rest))
        return np.array([not need & ~best_broken for need in needs]), not branches

    def solve(self, effort: Effort) -> tuple[Mask, bool]:
        from scipy.optimize import Bounds, LinearConstraint, milp  # Slow to import.
        from scipy.sparse import coo_array

        count, journals, replicates = len(self.rows), len(self.weights), len(self.costs)
        each = np.arange(count)
        values = np.concatenate([np.ones(count), -np.ones(count), self.costs])
        constraint = np.concatenate([each, each, np.full(replicates, count)])
        variable = np.concatenate([self.rows, journals + np.r_[self.columns, :replicates]])
        with _silenced_stdout():
            result = milp(
                np.r_[-self.weights / self.weights.sum() * _OBJECTIVE_TOTAL, np.zeros(replicates)],
                # Whole x make y whole, and HiGHS is several times faster when not told so.
                integrality=np.repeat([1, 0], [journals, replicates]),
                bounds=Bounds(0, 1),
                constraints=LinearConstraint(
                    coo_array((values, (constraint, variable))),
                    ub=np.append(np.zeros(count), self.allowed),
                ),
                options={"node_limit": effort.nodes, "mip_rel_gap": 0},
            )
        effort.constraints -= count
        effort.nodes -= max(1, result.mip_node_count or 0)
        if result.x is None:
            return np.zeros(journals, bool), False
        return result.x[:journals] > 0.5, result.status == 0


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
