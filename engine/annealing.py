"""The paper's annealer for one module's core."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fieldshift.engine.binding import Cancel, anneal
from fieldshift.engine.threads import in_order


def anneal_core(labels: ArrayLike, flow: ArrayLike, allowed: int, seed: int) -> NDArray[np.bool_]:
    """A heavy subset that at most `allowed` replicates part, and in which no other member fits.

    `labels` has a row for each replicate and a column for each of the module's members.
    """
    table = np.asarray(labels)
    if table.ndim != 2 or not table.size:
        raise ValueError(f"labels must be replicates by members, not of shape {table.shape}")
    numbered = np.array([np.unique(row, return_inverse=True)[1] for row in table], np.int32)

    def work(seed: int, cancel: Cancel) -> NDArray[np.bool_]:
        core: NDArray[np.bool_] = anneal(numbered, flow, allowed, seed, cancel)
        return core

    [core] = in_order(work, [seed], workers=1)
    return core
