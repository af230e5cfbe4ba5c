"""Rechecks stored flows and codelengths against the network."""

from collections.abc import Iterator
from itertools import zip_longest

import numpy as np
from numpy.typing import ArrayLike

from fieldshift import engine
from fieldshift._process.progress import progress
from fieldshift.analysis.clustering.partitions import link_ends, module_links
from fieldshift.analysis.clustering.trees import levels_of
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.relations import Columns, positions
from fieldshift.analysis.snapshot import Snapshot
from fieldshift.engine.binding import Floats, Labels, Prepared, Stream, Workspace
from fieldshift.engine.threads import in_order
from fieldshift.schema import Connection, queries

_ROWS_A_BATCH = 200_000


def _close(stored: ArrayLike, computed: ArrayLike, relative: float = 0.0) -> bool:
    return np.shape(stored) == np.shape(computed) and np.allclose(stored, computed, relative, 1e-9)


def check_observed(
    con: Connection, snapshot: Snapshot, recipe: Recipe, members: Columns
) -> Iterator[str]:
    network, modules = snapshot.network, members["module"]
    [(*totals, codelength, modularity)] = queries.rows(con, "verify/totals", year=snapshot.year)
    ends = link_ends(network, recipe)
    if totals != [snapshot.links, snapshot.citations] or any(
        (members[name] != ends[name]).any() for name in ends
    ):
        yield "its counts do not match its links"
    flow = engine.node_flow(network, recipe.model)
    if not _close(members["flow"], flow):
        yield "the flows of its journals do not follow from its links"
    if (np.diff(np.bincount(modules, flow)[1:]) > 1e-9).any():
        yield "its modules are not numbered by falling flow"
    whole = _stored_paths(con, snapshot, members["flow"]) if recipe.has_levels else modules
    if whole is None:
        yield "the levels of its tree do not fit together"
    elif not _close(codelength, engine.codelength(network, whole, recipe.model)):
        yield "its codelength is not that of its partition"
    if recipe.model.algorithm == "modularity" and (
        modularity is None
        or not _close(modularity, engine.modularity(network, modules, recipe.model))
    ):
        yield "its modularity is not that of its partition"
    stored = queries.columns(con, "verify/module_links", year=snapshot.year)
    computed = module_links(snapshot, recipe, modules)
    if not all(_close(stored[name], computed[name]) for name in stored):
        yield "the flows between its modules do not follow from its links"


def _stored_paths(con: Connection, snapshot: Snapshot, flow: Floats) -> Labels | None:
    """The paths of the finest level, if they make a tree from which every level follows."""
    rows, size = queries.columns(con, "verify/tree", year=snapshot.year), snapshot.network.size
    try:
        steps = zip_longest(*(path.split(":") for path in rows["path"][-size:]), fillvalue="0")
        paths = engine.Tree.from_paths(np.array(list(steps)).T.astype(np.int32)).paths()
    except (ValueError, OverflowError):
        return None
    expected = [
        (level, journal, module, names[module - 1])
        for level, (modules, names) in enumerate(levels_of(paths, flow), start=1)
        for journal, module in zip(snapshot.journal_ids, modules, strict=True)
    ]
    return paths if expected == list(zip(*rows.values(), strict=True)) else None


def check_replicates(
    con: Connection, snapshot: Snapshot, recipe: Recipe, noise: engine.Noise, workers: int | None
) -> Iterator[str]:
    """Draws each replicate again. Its partition is priced, not searched for."""
    prepared = Prepared(snapshot.network, recipe.model, noise)

    def misfits(batch: engine.Batch, cancel: engine.Cancel) -> list[int]:
        workspace, found = Workspace(prepared, cancel), []
        for row, replicate in enumerate(batch.replicates):
            workspace.resample(Stream(recipe.seed, snapshot.year, replicate))
            if not (
                _close(batch.flow[row], workspace.node_flow(), relative=1e-6)
                and _close(batch.codelength[row], _price(workspace, batch, row))
            ):
                found.append(replicate)
        return found

    wrong: list[int] = []
    every = range(1, recipe.bootstraps + 1)
    size = max(1, _ROWS_A_BATCH // snapshot.network.size)
    parts = [every[start : start + size] for start in range(0, len(every), size)]
    batches = (_stored_batch(con, snapshot, part, recipe.has_levels) for part in parts)
    with progress(f"{snapshot.period}: replicates", len(every)) as advance:
        for part, found in zip(parts, in_order(misfits, batches, workers), strict=True):
            wrong += found
            advance(len(part))
    if wrong:
        more = f" and {len(wrong) - 1} more" if len(wrong) > 1 else ""
        yield f"the flows or codelength of replicate {wrong[0]}{more} do not follow from its links"


def _price(workspace: Workspace, batch: engine.Batch, row: int) -> float:
    """NaN if the stored modules do not make a tree."""
    parents = None if batch.parents is None else batch.parents[row, : batch.modules[row].max()]
    try:
        return workspace.codelength(engine.Tree(batch.modules[row], parents))
    except ValueError:
        return np.nan


def _stored_batch(
    con: Connection, snapshot: Snapshot, replicates: range, has_levels: bool
) -> engine.Batch:
    run = {"year": snapshot.year, "first": replicates[0], "last": replicates[-1]}
    rows, parents = queries.columns(con, "verify/replicates", **run), None
    nodes = positions(snapshot.journal_ids)[rows["journal_id"]]
    order = np.lexsort((nodes, rows["replicate"])).reshape(len(replicates), -1)
    if has_levels:
        parents = np.full((len(replicates), 2 * snapshot.network.size), -1, np.int32)
        links = queries.columns(con, "verify/parents", most=parents.shape[1], **run)
        parents[links["replicate"] - replicates[0], links["module"] - 1] = links["parent"]
    codelengths = rows["codelength"][order[:, 0]]
    return engine.Batch(
        replicates, rows["module"][order], rows["flow"][order], codelengths, parents
    )
