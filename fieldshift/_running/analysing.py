"""Takes each chosen network through the method's pipeline, and names what it finds."""

from collections.abc import Sequence
from dataclasses import replace

from fieldshift._running.exclusions import recipe_in_store, unknown_exclusions
from fieldshift._running.field_names import apply_field_names, resolve_field_names
from fieldshift._running.preparing import is_prepared, prepare
from fieldshift._settings import Settings
from fieldshift.analysis.changes import find_changes
from fieldshift.analysis.lineage import trace_lineages
from fieldshift.analysis.naming import name_modules, names_are_current
from fieldshift.analysis.running.job import Job, UserFunction
from fieldshift.analysis.running.pipeline import has_pending_years, update_years
from fieldshift.analysis.running.staleness import stored_years
from fieldshift.analysis.running.summary import RunResult
from fieldshift.analysis.running.years import YearChoice
from fieldshift.analysis.trends.update import trends_are_current, update_trends, with_trends
from fieldshift.etl.load.counting import about_unresolved
from fieldshift.etl.load.plausibility import use_nouns
from fieldshift.etl.load.scope import check_scope, not_screened
from fieldshift.etl.nodes import why_no_nodes
from fieldshift.schema import Connection, FieldshiftError, queries
from fieldshift.schema.findings import leading_findings
from fieldshift.schema.networks import NETWORKS, in_network, network_of
from fieldshift.schema.nouns import stored_nouns

# What a program gave in place of the search, and of the resampling.
Functions = Sequence[UserFunction | None]


def has_work(
    con: Connection, settings: Settings, years: YearChoice = None, functions: Functions = ()
) -> bool:
    """Whether `analyse` would change the store. If not, it also runs on a read-only connection."""
    if not is_prepared(con, settings):
        return True
    for network in settings.chosen:
        own = settings.of(network)
        with in_network(con, network):
            if (
                has_pending_years(con, _job(con, own, *functions), _its_years(con, settings, years))
                or resolve_field_names(con, own).changed
                or stored_nouns(con) != own.nouns.words
                or not names_are_current(con)
                or not trends_are_current(con)
            ):
                return True
    return False


def analyse(
    con: Connection,
    settings: Settings,
    years: YearChoice = None,
    functions: Functions = (),
    *,
    must_have_links: bool = False,
) -> RunResult:
    """Refusing a store without links also keeps such settings from wiping out its results."""
    prepared = prepare(con, settings)
    if must_have_links:
        check_scope(con, settings.scope)
    about_lists = not_screened(con, settings.scope)
    results, lacks = {}, {}
    for network in settings.chosen:
        with in_network(con, network):
            own = _analyse_network(
                con, settings.of(network), _its_years(con, settings, years), functions
            )
            if lack := _why_no_links(con, own):
                lacks[network.name] = network.about(lack)
                if network.is_topical and not own.years:
                    own = replace(own, warnings=(*own.warnings, lack))
            results[network.name] = own
    # A network that was asked for by name, or that had results, is not passed over.
    refused = [name for name in lacks if name in settings.network or _lost_results(results[name])]
    if must_have_links and (refused or len(lacks) == len(results)):
        raise FieldshiftError(" ".join(lacks[name] for name in refused or lacks))
    return replace(
        next(iter(results.values())),
        changed=prepared or any(result.changed for result in results.values()),
        warnings=(
            *about_lists,
            *(NETWORKS[name].about(text) for name in results for text in results[name].warnings),
        ),
        networks=results,
        findings=tuple(each.sentence for each in leading_findings(con, settings.chosen)),
    )


def relate_years(con: Connection, settings: Settings) -> None:
    """Derives lineages, changes and trends anew from every stored partition."""
    trace_lineages(con)
    find_changes(con)
    use_nouns(con, settings.nouns.words)
    apply_field_names(con, settings)
    name_modules(con)
    update_trends(con, settings.workers)


def _job(
    con: Connection,
    settings: Settings,
    algorithm: UserFunction | None = None,
    resampler: UserFunction | None = None,
) -> Job:
    recipe = recipe_in_store(
        con,
        settings,
        custom_algorithm=algorithm and algorithm.name,
        custom_resampling=resampler and resampler.name,
    )
    return Job(recipe, settings.db, settings.workers, settings.dask, algorithm, resampler)


def _its_years(con: Connection, settings: Settings, years: YearChoice) -> YearChoice:
    """A network without data has none of the years asked for, which is no fault of theirs."""
    is_alone = len(settings.chosen) == 1 and not network_of(con).is_topical
    return years if years is None or is_alone or stored_years(con) else None


def _analyse_network(
    con: Connection, settings: Settings, years: YearChoice, functions: Functions
) -> RunResult:
    job = _job(con, settings, *functions)
    new_nouns = use_nouns(con, settings.nouns.words)
    result = update_years(con, job, years)
    new_words = name_modules(con)
    new_trends = update_trends(con, settings.workers)
    naming = apply_field_names(con, settings)
    warnings = (*result.warnings, *unknown_exclusions(con, job.recipe), *naming.problems)
    changed = result.changed or naming.changed or new_nouns or new_words or new_trends
    return replace(with_trends(con, result), changed=changed, warnings=warnings)


def _why_no_links(con: Connection, result: RunResult) -> str | None:
    if result.years:
        is_empty = all(year.action == "empty" for year in result.years)
        return f"{result.warnings[0]} Load more, or change those settings." if is_empty else None
    if network_of(con).is_topical:
        return (
            why_no_nodes(con)
            or f"No record of the types and years kept has {network_of(con).nouns.nodes}."
        )
    advice = "Add some with `fieldshift load`."
    if queries.rows(con, "nodes/count_records") != [(0,)]:
        advice = (
            "Its records cite no journal. `fieldshift map` links their keywords, if several "
            "articles share two."
        )
    return f"The store has no links. {about_unresolved(con) or advice}"


def _lost_results(result: RunResult) -> bool:
    return bool(result.years) and result.changed
