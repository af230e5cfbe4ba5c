import numpy as np
from scipy.sparse import csr_array

FLOWS = ["unrecorded", "recorded", "undirected"]


def awkward_network(seed, size=30):
    """Two disconnected parts with self-links, dangling nodes, uncited nodes and a lone node."""
    rng = np.random.default_rng(seed)
    group = rng.integers(4, size=size)
    rate = np.where(group[:, None] == group, 1.5, 0.1) * (group[:, None] // 2 == group // 2)
    weights = rng.poisson(rate) * rng.choice([1, 1, 0.25, 40], (size, size))
    dangling, uncited, lone = rng.permutation(size)[:6].reshape(3, 2)
    weights[dangling] = weights[:, uncited] = weights[lone[0]] = weights[:, lone[0]] = 0
    return csr_array(weights)


def every_partition(size):
    partitions = [[0]]
    for _ in range(size - 1):
        partitions = [[*start, last] for start in partitions for last in range(max(start) + 2)]
    return np.array(partitions, np.int32)
