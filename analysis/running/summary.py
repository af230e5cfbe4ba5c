"""What a run tells its caller."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.running.degeneracy import degeneracies
from fieldshift.analysis.running.staleness import why_empty
from fieldshift.analysis.running.years import period_list, period_names
from fieldshift.analysis.significance.agreement import allowed_to_disagree
from fieldshift.schema import Connection, queries
from fieldshift.schema.networks import network_of
from fieldshift.schema.nouns import stored_nouns


@dataclass(frozen=True)
class YearResult:
    """One year after a run. The figures are None for a year that has no partition.

    `action` is "clustered", "reused" (its stored replicates served), "unchanged", "empty" (it has
    no link) or "removed" (its citations were unloaded). `period` is its label.
    """

    year: int
    action: str
    journals: int | None = None
    modules: int | None = None
    significant_modules: int | None = None
    core_flow: float | None = None
    period: str = field(default="", kw_only=True, compare=False)


@dataclass(frozen=True)
class RunResult:
    """What `run` did. `changed` is about the store, and the changes are those of all its years.

    Confirmed changes are among the significant ones. So are the `undecided_changes`, which have too
    few replicates to be confirmed or not. The figures are those of `network`, and `networks` has
    the result of each one that was worked on.

    `confirmed_trends` is None where none were tested, and `smallest_growth` is as in the view
    `trend_tests`. `findings` has a sentence for each confirmed trend, split and merge of all those
    networks, the largest first, and one for those that say the same.
    """

    years: tuple[YearResult, ...]
    changed: bool
    significant_changes: int
    warnings: tuple[str, ...]
    confirmed_changes: int = 0
    undecided_changes: int = 0
    network: str = "journals"
    networks: Mapping[str, "RunResult"] = field(default_factory=dict, compare=False, repr=False)
    confirmed_trends: int | None = None
    smallest_growth: float | None = None
    findings: tuple[str, ...] = field(default=(), compare=False, repr=False)


def summarise(
    con: Connection,
    recipe: Recipe,
    actions: Mapping[int, str],
    changed: bool,
    labels: Mapping[int, str],
) -> RunResult:
    labels = {**period_names(con), **labels}
    figures = {year: rest for year, *rest in queries.rows(con, "analysis/summary")}
    years = tuple(
        YearResult(year, action, *figures.get(year, ()), period=labels[year])
        for year, action in actions.items()
    )
    [(significant, confirmed, undecided, *needed)] = queries.rows(con, "changes/count_confirmed")
    warnings = [*_about_years(con, years, recipe, labels), *_about_series(con, labels)]
    if undecided:
        fewest, most = needed
        warnings.append(
            f"There are too few replicates to confirm {undecided:,} of the significant changes. "
            f"That takes bootstraps = {most} at least"
            + (f", or {fewest} for the largest." if fewest < most else ".")
        )
    by_default = queries.rows(con, "resampling/poisson_by_default")
    if poisson := period_list((year for (year,) in by_default), labels):
        warnings.append(
            f"Poisson noise was assumed for {poisson}, which probably overstates significance: "
            "there are no articles to resample, and no neighbouring year shows how much the "
            "weights vary. Load either, or give --dispersion."
        )
    return RunResult(
        years, changed, significant, tuple(warnings), confirmed, undecided, network_of(con).name
    )


def _about_years(
    con: Connection, years: tuple[YearResult, ...], recipe: Recipe, labels: Mapping[int, str]
) -> Iterator[str]:
    if empty := period_list((year.year for year in years if year.action == "empty"), labels):
        yield f"Nothing to analyse in {empty}: {why_empty(recipe)}."
    if computed := [year.year for year in years if year.action in ("clustered", "reused")]:
        yield from degeneracies(con, recipe, computed, labels)
    if recipe.resolution != network_of(con).resolution and recipe.model.algorithm != "modularity":
        yield 'resolution has no effect without algorithm = "modularity".'
    if recipe.level != 1 and not recipe.has_levels:
        yield (
            'level has no effect without algorithm = "multilevel". An imported year keeps the '
            "level that it was imported at."
        )
    if recipe.markov_time != recipe.model.markov_time:
        yield "markov_time has no effect on modularity, which has a resolution instead."
    none_may_disagree = allowed_to_disagree(recipe.bootstraps, recipe.confidence) == 0
    if computed and none_may_disagree and recipe.confidence < 1:
        yield (
            f"bootstraps = {recipe.bootstraps} is too few for a confidence of "
            f"{recipe.confidence}, so noise may pass as significant. Use about 1000."
        )


def _about_series(con: Connection, labels: Mapping[int, str]) -> Iterator[str]:
    years = queries.rows(con, "lineage/years")
    if stale := period_list((year for year, _, is_stale, _, _ in years if is_stale), labels):
        yield (
            f"The {stored_nouns(con).weight} of {stale} changed after the analysis, so changes "
            "that involve it are untested. Run again without --years."
        )
    methods: dict[str, list[int]] = {}
    for year, _, _, imported, method in years:
        if not imported:
            methods.setdefault(method, []).append(year)
    if len(methods) > 1:
        groups = " versus ".join(period_list(group, labels) for group in methods.values())
        yield (
            f"Years were analysed with different settings ({groups}), so changes between them "
            "are untested. Run again without --years."
        )
