"""Rechecks cores, and derives again all that follows from the partitions."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from fieldshift import engine
from fieldshift._process.progress import say
from fieldshift._process.stopping import scratch_folder
from fieldshift.analysis.changes import find_changes
from fieldshift.analysis.lineage import trace_lineages
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.relations import Columns, replicate_labels
from fieldshift.analysis.running.staleness import StoredYear, stored_years
from fieldshift.analysis.running.years import period_names
from fieldshift.analysis.significance.agreement import (
    add_intervals,
    allowed_to_disagree,
    count_agreement,
    find_cores,
)
from fieldshift.analysis.significance.levels import each_level
from fieldshift.analysis.snapshot import Snapshots
from fieldshift.analysis.trends.update import check_trends
from fieldshift.analysis.verification.draws import check_resampling
from fieldshift.analysis.verification.flows import check_observed, check_replicates
from fieldshift.schema import Connection, FieldshiftError, add_network, make_room, queries, writing
from fieldshift.schema.networks import Network, in_network, network_of, stored_networks


@dataclass(frozen=True)
class Verification:
    """The years checked, what was wrong, what could not be checked, and the years' labels."""

    years: tuple[int, ...]
    problems: tuple[str, ...]
    skipped: tuple[str, ...]
    periods: tuple[str, ...] = field(default=(), compare=False)
    networks: Mapping[str, "Verification"] = field(default_factory=dict, compare=False, repr=False)

    @property
    def ok(self) -> bool:
        return not self.problems


def check_store(
    con: Connection, wanted: Sequence[Network] | None, quick: bool, workers: int | None
) -> Verification:
    """Checks the wanted networks, or all. The years are those of the first that has results."""
    found = {}
    for network in stored_networks(con):
        if wanted is None or network in wanted:
            with in_network(con, network):
                found[network] = _check_network(con, quick, workers)
    found = {network: each for network, each in found.items() if each.years or each.problems}
    if missing := [network.name for network in wanted or () if network not in found]:
        raise FieldshiftError(
            f"The store has no results of {missing[0]} to verify. Run `fieldshift run --network "
            f"{missing[0]}` first."
        )
    if not found:
        raise FieldshiftError("The store has no results to verify. Run `fieldshift run` first.")
    return replace(
        next(iter(found.values())),
        problems=tuple(
            network.about(text) for network in found for text in found[network].problems
        ),
        skipped=tuple(network.about(text) for network in found for text in found[network].skipped),
        networks={network.name: each for network, each in found.items()},
    )


def _check_network(con: Connection, quick: bool, workers: int | None) -> Verification:
    stored = [year for year in stored_years(con).values() if year.origin]
    labels = period_names(con)
    problems = [
        f"{labels.get(year, year)}: {fault}"
        for year, fault in queries.rows(con, "verify/structure")
    ]
    problems += [
        f"{year.period}: its settings are invalid"
        for year in stored
        if year.origin != "imported" and not (year.recipe and year.recipe.method == year.method)
    ]
    if not stored and not problems:
        return Verification((), (), ())
    skipped: list[str] = []
    # Malformed tables would only make the later checks fail obscurely.
    for year in [] if problems else stored:
        problems += _check_year(con, year, quick, workers, skipped)
    if problems:
        skipped.append("what is derived from the results above")
    else:
        problems += _check_derived(con, stored, skipped) or check_trends(con, workers, skipped)
    years = tuple(year.year for year in stored)
    return Verification(
        years, tuple(problems), tuple(skipped), tuple(map(labels.__getitem__, years))
    )


def _check_year(
    con: Connection, stored: StoredYear, quick: bool, workers: int | None, skipped: list[str]
) -> list[str]:
    year, recipe = stored.year, stored.recipe
    if recipe is None:
        skipped.append(f"{stored.period}: its cores and flows, which were imported")
        return []
    say(network_of(con).about(f"{stored.period}: verifying"))
    members = queries.columns(con, "verify/members", year=year)
    make_room(con, len(members["flow"]) * recipe.bootstraps)
    faults = list(_check_cores(con, year, recipe, members))
    if stored.revision != stored.analysed_revision:
        skipped.append(f"{stored.period}: its flows and codelengths, since its data have changed")
    elif (
        (snapshot := Snapshots(con, recipe).read(year)) is None
        or snapshot.fingerprint != stored.fingerprint
        or not np.array_equal(snapshot.journal_ids, members["journal_id"])
    ):
        faults.append("its links are not the ones that were analysed")
    else:
        faults += check_observed(con, snapshot, recipe, members)
        noise, wrong = check_resampling(con, stored, recipe, snapshot, skipped)
        faults += wrong
        if noise is None or quick or recipe.engine_version != engine.VERSION:
            why = "in a quick check" if quick else "drawn by another version of the engine"
            why = "drawn by a function" if noise is None else why
            skipped.append(f"{stored.period}: the flows and codelengths of its replicates, {why}")
        elif not wrong:
            faults += check_replicates(con, snapshot, recipe, noise, workers)
    return [f"{stored.period}: {fault}" for fault in faults]


def _check_cores(con: Connection, year: int, recipe: Recipe, members: Columns) -> Iterator[str]:
    allowed = allowed_to_disagree(recipe.bootstraps, recipe.confidence)
    needed = recipe.bootstraps - allowed
    for module, fault in queries.rows(con, "verify/cores", year=year, needed=needed):
        yield f"the core of module {module} {fault}"
    labels = replicate_labels(con, year, members["journal_id"], recipe.bootstraps)
    modules, flow = members["module"], members["flow"]
    best, _ = find_cores(modules, labels, flow, allowed, "exact", (recipe.seed, year))
    shortfall = np.bincount(
        modules, flow * members["core_proven"] * (best.astype(int) - members["in_core"])
    )
    for module in np.flatnonzero(shortfall > 1e-9):
        yield f"the core of module {module} is marked as proven, but there is a larger one"


def _check_derived(con: Connection, stored: list[StoredYear], skipped: list[str]) -> list[str]:
    """Derives everything again in a scratch store, from the partitions and cores alone."""
    with scratch_folder() as place, _scratch_store(place, network_of(con)) as scratch:
        folder = str(place)
        queries.rows(con, "verify/export_partitions", folder=folder)
        queries.rows(scratch, "verify/import_partitions", folder=folder)
        for each, recipe in ((each, each.recipe) for each in stored if each.recipe):
            [(rows,)] = queries.rows(con, "verify/export_replicates", folder=folder, year=each.year)
            make_room(scratch, rows)
            queries.rows(scratch, "verify/import_replicates", folder=folder)
            if faults := _count_again(scratch, each.year, recipe):
                skipped.append("what is derived from the results above")
                return [f"{each.period}: {fault}" for fault in faults]
        queries.rows(con, "verify/export_polled", folder=folder)
        queries.rows(scratch, "verify/import_replicates", folder=folder)
        trace_lineages(scratch)
        find_changes(scratch)
        expected, found = (set(queries.rows(each, "verify/digests")) for each in (scratch, con))
    outdated = [result for (result,) in queries.rows(con, "analysis/outdated")]
    if outdated:
        skipped.append(f"the {' and '.join(outdated)} of an earlier release, which `run` renews")
    labels = period_names(con)
    return [
        f"{labels.get(year, year)}: its {result} {'does' if result == 'support' else 'do'} not "
        "follow from the partitions"
        for year, result in sorted({row[:2] for row in expected ^ found})
        if result not in outdated
    ]


@contextmanager
def _scratch_store(place: Path, network: Network) -> Iterator[Connection]:
    with writing(place / "scratch.duckdb") as scratch:
        add_network(scratch, network)
        with in_network(scratch, network):
            yield scratch


def _count_again(scratch: Connection, year: int, recipe: Recipe) -> list[str]:
    """Stops at a level with wrong cores, which only the cuts made here can expose."""
    allowed = allowed_to_disagree(recipe.bootstraps, recipe.confidence)
    for level in each_level(scratch, year, recipe):
        if recipe.has_levels:
            queries.rows(scratch, "significance/forget", year=year)
            queries.rows(scratch, "verify/level_cores", year=year)
            members = queries.columns(scratch, "verify/members", year=year)
            if faults := list(_check_cores(scratch, year, recipe, members)):
                return [f"at level {level}, {fault}" for fault in faults]
        count_agreement(scratch, year, recipe.bootstraps, allowed)
    add_intervals(scratch, year, recipe.bootstraps)
    return []
