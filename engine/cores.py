"""Chooses a module's core: its heaviest subset that few enough replicates break up.

Fix one member, the anchor. Every other journal is apart from it in some replicates, and a subset
is a core when the union of those replicates is small enough. Anchors are tried by falling flow,
each with the lighter journals only, and those that cannot beat the best core are skipped.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from fieldshift.engine import anneal_core
from fieldshift.engine.cores_solver import Effort, Flows, Mask, heaviest_subset

Labels = NDArray[np.int32]

# Sums of the same flows in another order differ by less than this share.
_ROUNDING = 1e-13


@dataclass(frozen=True)
class Core:
    members: Mask
    proven: bool


def annealed_core(labels: Labels, flow: Flows, allowed: int, seed: int) -> Core:
    """The paper's search. It proves nothing, unless it keeps the whole module."""
    members = anneal_core(labels, flow, allowed, seed)
    return Core(members, bool(members.all()))


def exact_core(
    labels: Labels, flow: Flows, allowed: int, seed: int, effort: Effort | None = None
) -> Core:
    """The heaviest core of one module, from its replicates x journals labels.

    When `effort` runs out, the better of the best so far and the annealer's, marked unproven.
    """
    if np.count_nonzero((labels != labels[:, :1]).any(axis=1)) <= allowed:
        return Core(np.ones(len(flow), bool), True)
    order = np.argsort(-flow, kind="stable")
    rows = labels.T[order]
    found = _search(rows, flow[order], allowed, effort or Effort())
    members = np.empty_like(found.members)
    members[order] = _filled(rows, found.members, allowed)
    if not found.proven:
        annealed = anneal_core(labels, flow, allowed, seed)
        if flow[annealed].sum() > flow[members].sum():
            members = annealed
    return Core(members, found.proven)


def _search(rows: Labels, flow: Flows, allowed: int, effort: Effort) -> Core:
    """`rows` is journals x replicates, by falling flow."""
    blocks = _block_hashes(rows, allowed + 1)
    bounds = _anchor_bounds(blocks, flow)
    best, best_flow, proven = np.zeros(1, np.intp), float(flow[0]), True
    for anchor in range(len(flow)):
        to_beat = best_flow * (1 + _ROUNDING)
        if bounds[anchor] <= to_beat:
            continue
        later = slice(anchor + 1, None)
        others = anchor + 1 + np.flatnonzero((blocks[later] == blocks[anchor]).any(axis=1))
        others = others[flow[others] > 0]
        apart = rows[others] != rows[anchor]
        effort.comparisons -= blocks[later].size + apart.size
        taken, solved = heaviest_subset(
            apart, flow[others], allowed, to_beat - flow[anchor], effort
        )
        subset = np.append(anchor, others[taken])
        if flow[subset].sum() > to_beat:
            best, best_flow = subset, float(flow[subset].sum())
        if not solved or effort.comparisons < 0:
            proven = False
            break
    members = np.zeros(len(flow), bool)
    members[best] = True
    return Core(members, proven)


def _block_hashes(rows: Labels, count: int) -> NDArray[np.uint64]:
    """Journals x blocks: a hash of each journal's labels in each of `count` runs of replicates.

    With one block more than may disagree, a core is whole throughout some block, so its members
    share a hash there. That rules out noise without comparing every pair. A collision only
    rules out less.
    """
    replicates = rows.shape[1]
    factors = np.asarray(np.random.PCG64(0).random_raw(replicates), np.uint64) | np.uint64(1)
    edges = np.arange(count + 1) * replicates // count
    hashes = np.empty((len(rows), count), np.uint64)
    for block in range(count):
        part = slice(edges[block], edges[block + 1])
        hashes[:, block] = rows[:, part].astype(np.uint64) @ factors[part]
    return hashes


def _anchor_bounds(blocks: NDArray[np.uint64], flow: Flows) -> Flows:
    """For each journal, no less than the flow of any core in which it is the heaviest."""
    bounds = np.zeros(len(flow))
    for hashes in blocks.T:
        group = np.unique(hashes, return_inverse=True)[1]
        np.maximum(bounds, np.bincount(group, flow)[group], out=bounds)
    return np.minimum(bounds, np.cumsum(flow[::-1])[::-1])


def _filled(rows: Labels, members: Mask, allowed: int) -> Mask:
    """The core with every further journal that fits, such as those of no flow."""
    apart = rows != rows[members.argmax()]
    broken = apart[members].any(axis=0)
    members = members.copy()
    fitting = ~members & (np.count_nonzero(apart | broken, axis=1) <= allowed)
    for journal in np.flatnonzero(fitting):
        if np.count_nonzero(broken | apart[journal]) <= allowed:
            broken |= apart[journal]
            members[journal] = True
    return members
