import itertools

import numpy as np
import pytest

from fieldshift.engine import anneal_core


def parting(labels, chosen):
    members = labels[:, chosen]
    return int((members != members[:, :1]).any(axis=1).sum())


def random_module(seed, members):
    rng = np.random.default_rng(seed)
    astray = rng.random((100, members)) < rng.choice([0, 0.02, 0.04, 0.3], members)
    flow = rng.lognormal(size=members) * (rng.random(members) > 0.15)
    return astray * rng.integers(-2, 500, (100, members)), flow


def test_a_small_modules_core_is_what_brute_force_finds():
    for seed in range(25):
        labels, flow = random_module(seed, 7)
        subsets = map(np.array, itertools.product([False, True], repeat=7))
        heaviest = max(flow[chosen].sum() for chosen in subsets if parting(labels, chosen) <= 5)
        assert flow[anneal_core(labels, flow, 5, seed)].sum() == pytest.approx(heaviest)


@pytest.mark.parametrize("allowed", [0, 5, 20])
def test_a_core_holds_and_no_other_member_fits(allowed):
    for seed in range(4):
        labels, flow = random_module(seed, 60)
        core = anneal_core(labels, flow, allowed, seed)
        assert parting(labels, core) <= allowed
        for outsider in np.flatnonzero(~core):
            assert parting(labels, core | (np.arange(60) == outsider)) > allowed


def test_the_heaviest_member_can_be_left_out():
    labels = np.zeros((20, 4), int)
    labels[:10, 0] = 1
    assert anneal_core(labels, [4, 2, 2, 2], 1, seed=1).tolist() == [False, True, True, True]


def test_a_module_without_flow_has_a_core():
    assert anneal_core(np.zeros((5, 3), int), np.zeros(3), 0, seed=1).all()


@pytest.mark.slow
def test_the_cores_of_real_replicates_hold_no_less_than_the_authors_annealers(data):
    arrays = np.load(data / "socialscience2004-bootstraps.npz")
    modules, bootstraps, flow = arrays["modules"], arrays["bootstraps"], arrays["flow"]
    total = 0
    for inside in (modules == module for module in np.unique(modules)):
        total += flow[inside][anneal_core(bootstraps[:, inside], flow[inside], 50, seed=1)].sum()
    assert 0.904122774 <= total <= 0.904207653 + 1e-9
