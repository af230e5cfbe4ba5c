"""Brings years up to date, computing only what their data and settings call for."""

from collections.abc import Iterator

from fieldshift._process.progress import say
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.relations import forget_year
from fieldshift.analysis.resampling.noise import Measured, choose_resampling
from fieldshift.analysis.running.job import Job
from fieldshift.analysis.running.one_year import YearTask
from fieldshift.analysis.running.side_by_side import relate, update_each
from fieldshift.analysis.running.staleness import (
    StoredYear,
    YearState,
    check_periods,
    neighbours_of,
    other_periods,
    states_of,
    stored_years,
)
from fieldshift.analysis.running.summary import RunResult, summarise
from fieldshift.analysis.running.years import YearChoice, choose_years, named_singly
from fieldshift.analysis.snapshot import Snapshots
from fieldshift.schema import Connection, FieldshiftError, queries
from fieldshift.schema.networks import network_of

_WHY_NOT_POISSON = (
    "Poisson noise is too small for real citations and lets false changes pass, so those years get "
    'a better noise model where the data allow. resample = "poisson" keeps that model.'
)
_IF_NOT_ANALYSED = {"unloaded": "removed", "empty": "empty", "new": "empty", "stale": "empty"}
_WHY_AGAIN = (
    "The search has changed since those years were analysed, so they are clustered again, whatever "
    "the settings. Their modules and cores may differ, as they may with another seed."
)


def has_pending_years(con: Connection, job: Job, years: YearChoice = None) -> bool:
    """If not, `update_years` also runs on a read-only connection."""
    return _needs_relating(con, _plan(con, job, years)) or bool(other_periods(con, job.recipe))


def _needs_relating(con: Connection, plan: list[tuple[StoredYear, YearState]]) -> bool:
    return any(state.pending for _, state in plan) or bool(queries.rows(con, "analysis/outdated"))


def update_years(con: Connection, job: Job, years: YearChoice = None) -> RunResult:
    """Analyses the years that are new or stale, then relates all years to each other."""
    regrouped = _regroup(con, job.recipe)
    plan = _plan(con, job, years)
    for stored, state in plan:
        if state.state in ("stale", "unloaded"):
            say(f"{stored.period}: {state.reason}")
    earlier = [stored.recipe for stored, state in plan if stored.recipe and state.state == "stale"]
    if any(recipe.engine_version != job.recipe.engine_version for recipe in earlier):
        say(_WHY_AGAIN)
    was_poisson = any(recipe.resample == "poisson" for recipe in earlier)
    if was_poisson and job.recipe.stored().get("resample") == "auto":
        say(_WHY_NOT_POISSON)
    actions = {state.year: _IF_NOT_ANALYSED.get(state.state, "unchanged") for _, state in plan}
    if pending := [stored for stored, state in plan if state.pending]:
        if network_of(con).is_topical:
            say(f"{network_of(con).title}:")
        actions |= update_each(con, _tasks(con, pending, job.recipe), job)
    changed = regrouped or _needs_relating(con, plan)
    if changed:
        relate(con, job)
    labels = {stored.year: stored.period for stored, _ in plan}
    return summarise(con, job.recipe, actions, changed, labels)


def _regroup(con: Connection, recipe: Recipe) -> bool:
    """Columns of other periods would overlap the new ones, so they go even with --years."""
    if change := other_periods(con, recipe):
        check_periods(con, recipe)
        gone = queries.rows(con, "snapshot/regroup", periods=recipe.period_setting)
        for (year,) in gone:
            forget_year(con, year)
        say(f"{change}; earlier analyses dropped: {len(gone):,}")
    return bool(change)


def _plan(con: Connection, job: Job, years: YearChoice) -> list[tuple[StoredYear, YearState]]:
    check_periods(con, job.recipe)
    known = stored_years(con, job.recipe)
    labels = {year: stored.period for year, stored in known.items()}
    singly = named_singly(years, labels)
    plan = []
    for state in states_of(con, known, choose_years(years, labels, "data"), job.recipe):
        year, stored = state.year, known[state.year]
        if state.state == "imported" and year in singly and stored.revision is not None:
            state = YearState(year, "stale", "its imported partition is being replaced")
        elif state.state == "current" and job.unnamed:
            state = YearState(year, "stale", f"without {job.unnamed[0]}, nothing can be reused")
        plan.append((stored, state))
    _keep_trees([stored for stored, _ in plan], job.recipe)
    return plan


def _keep_trees(years: list[StoredYear], recipe: Recipe) -> None:
    """`run --level 2` after `run --algorithm multilevel` would otherwise discard every tree."""
    has_trees = any(stored.recipe and stored.recipe.has_levels for stored in years)
    if has_trees and recipe.level > 1 and not recipe.has_levels:
        raise FieldshiftError(
            f'level = {recipe.level} needs algorithm = "multilevel", and a flag holds for one run '
            "alone. Give both to show that level, or level = 1 to replace the stored trees."
        )


def _tasks(con: Connection, pending: list[StoredYear], recipe: Recipe) -> Iterator[YearTask]:
    """Reads each year that has links when its turn nears, and forgets the others."""
    known, measured = stored_years(con, recipe), Measured()
    snapshots = Snapshots(con, recipe, [stored.year for stored in pending])

    def prepare(stored: StoredYear) -> YearTask | None:
        if (snapshot := snapshots.read(stored.year)) is None:
            forget_year(con, stored.year)
            return None
        neighbours, its_data = neighbours_of(known, stored.year, snapshots)
        resampling = choose_resampling(snapshots, snapshot, neighbours, measured)
        return YearTask(stored, snapshot, resampling, its_data)

    return filter(None, map(prepare, pending))
