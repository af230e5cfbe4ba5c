import igraph
import numpy as np
import pytest
from scipy.sparse import csr_array

import fieldshift
from benchmarks.networks import igraph_of, social_science, year_of_table
from fieldshift import engine
from fieldshift.engine import Bootstrap, FlowModel, Network
from fieldshift.engine.binding import Prepared, Stream, Workspace
from tests.engine.random_networks import FLOWS, articles_of, awkward_network, every_partition

RESOLUTIONS = [1.0, 0.3, 2.5]


def model_of(flow="unrecorded", resolution=1.0):
    return FlowModel(flow, algorithm="modularity", resolution=resolution)


def search(matrix, resolution=1.0, flow="unrecorded", **options):
    return fieldshift.cluster(
        matrix, algorithm="modularity", resolution=resolution, flow=flow, **options
    )


def by_igraph(matrix, modules, resolution):
    return igraph_of(csr_array(matrix)).modularity(modules.tolist(), "weight", resolution)


def by_definition(weights, partitions, resolution):
    both = (weights + weights.T) / (2 * weights.sum())
    surplus = both - resolution * np.outer(both.sum(axis=0), both.sum(axis=0))
    return (surplus * (partitions[:, :, None] == partitions[:, None, :])).sum(axis=(1, 2))


@pytest.mark.parametrize("flow", FLOWS)
@pytest.mark.parametrize("resolution", RESOLUTIONS)
def test_modularity_is_igraphs_with_self_links_and_any_flow(flow, resolution):
    for seed in range(10):
        matrix = awkward_network(seed)
        assert matrix.diagonal().any()
        labels = np.random.default_rng(seed).integers(5, size=30)
        ours = engine.modularity(Network.from_matrix(matrix), labels, model_of(flow, resolution))
        assert ours == pytest.approx(by_igraph(matrix, labels, resolution), abs=1e-12)
        found = search(matrix, resolution, flow, trials=2)
        theirs = by_igraph(matrix, found.modules, resolution)
        assert found.modularity == pytest.approx(theirs, abs=1e-12)


@pytest.mark.parametrize("flow", FLOWS)
def test_the_running_modularity_equals_a_fresh_one(flow):
    for seed in range(60):
        network = Network.from_matrix(awkward_network(seed, 20 + 3 * seed))
        workspace = Workspace(Prepared(network, model_of(flow, RESOLUTIONS[seed % 3])))
        workspace.resample(Stream(seed)) if seed % 2 else workspace.observe()
        modules, running = workspace.search(Stream(seed), range(1 + seed % 4))
        assert running == pytest.approx(workspace.modularity(modules), abs=1e-8)


@pytest.mark.parametrize("resolution", RESOLUTIONS)
def test_the_search_finds_the_modularity_that_brute_force_does(resolution):
    for seed in range(100):
        rng = np.random.default_rng(seed)
        size = int(rng.integers(2, 9))
        weights = (rng.random((size, size)) < 0.3) * rng.integers(1, 20, (size, size))
        weights[0, 1] += 1
        best = by_definition(weights, every_partition(size), resolution).max()
        found = search(weights, resolution, FLOWS[seed % 3], seed=seed)
        assert found.modularity == pytest.approx(best, abs=1e-9), seed


def test_the_resolution_chooses_among_nested_groups():
    node = np.arange(32)
    field, area = node // 8, node // 16
    weights = np.where(field[:, None] == field, 10, np.where(area[:, None] == area, 4, 1))
    np.fill_diagonal(weights, 0)
    # Degrees are 118, so groups join when their links weigh over resolution * 118 / 32.
    for resolution, groups in (1e-6, node * 0), (0.6, area), (1.5, field), (3, node), (1e6, node):
        assert search(weights, resolution).modules.tolist() == (groups + 1).tolist()


@pytest.mark.parametrize("flow", FLOWS)
def test_flow_and_codelength_are_the_map_equations_and_a_lone_node_stays_alone(flow):
    matrix = awkward_network(4)
    network, found = Network.from_matrix(matrix), search(matrix, 1e-6, flow)
    assert found.flow.tolist() == engine.node_flow(network, FlowModel(flow)).tolist()
    assert found.codelength == engine.codelength(network, found.modules, FlowModel(flow))
    assert (np.diff(np.bincount(found.modules, found.flow)[1:]) <= 1e-11).all()
    lone = matrix.sum(axis=0) + matrix.sum(axis=1) == 0
    assert set(np.bincount(found.modules)[found.modules[lone]]) == {1}


@pytest.mark.parametrize("flow", FLOWS)
def test_each_replicate_gets_its_own_best_modularity(flow):
    network = Network.from_matrix(np.random.default_rng(3).poisson(0.6, (7, 7)))
    model, noise, partitions = model_of(flow, 1.2), articles_of(network, 1), every_partition(7)
    batch = Bootstrap(network, model, 1, 2000, 30, noise).run(range(1, 21))
    for replicate, modules in zip(batch.replicates, batch.modules, strict=True):
        drawn = engine.resample(network, model, seed=1, year=2000, replicate=replicate, noise=noise)
        values = by_definition(drawn.to_matrix().toarray(), np.vstack([modules, partitions]), 1.2)
        assert values[0] == pytest.approx(values.max(), abs=1e-9)


def test_a_replicate_without_links_has_every_node_alone():
    job = Bootstrap(Network.from_matrix(np.eye(3, k=1) * 1e-9), model_of(), 1, 1, 2)
    assert job.run(range(1)).modules.tolist() == [[1, 2, 3]]


def test_workers_change_no_partition_by_modularity():
    noise = np.random.default_rng(1).random((300, 300)) < 0.01
    one, three = (search(noise, trials=25, workers=workers).modules for workers in (1, 3))
    assert one.tolist() == three.tolist()


def test_the_karate_clubs_proven_optimum_is_found():
    found = search(igraph.Graph.Famous("Zachary").get_adjacency_sparse())
    assert found.modularity == pytest.approx(0.4197896, abs=1e-7)


@pytest.mark.slow
def test_a_replicates_search_does_as_well_as_the_peers_on_average(data):
    counties = year_of_table(data / "county-migration.csv.gz", 2005)
    # The better of NetworKit's refined Louvain and igraph's Leiden.
    for matrix, theirs in (social_science(data), 0.616878), (counties, 0.687568):
        trials = engine.DEFAULT_BOOTSTRAP_TRIALS
        found = [search(matrix, trials=trials, seed=seed) for seed in range(20)]
        assert np.mean([each.modularity for each in found]) >= theirs
        assert found[0].modularity == pytest.approx(
            by_igraph(matrix, found[0].modules, 1), abs=1e-9
        )
