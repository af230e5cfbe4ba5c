"""Says when a run's settings do not suit its data, and what would."""

from collections.abc import Iterator, Mapping, Sequence

from fieldshift import engine
from fieldshift.analysis.recipe import Recipe, as_text
from fieldshift.analysis.running.years import period_list
from fieldshift.analysis.shape import (
    FEWEST_ARTICLES,
    GIANT,
    Shape,
    Sources,
    about_sources,
    shapes,
    sign_of_no_direction,
)
from fieldshift.analysis.snapshot import Snapshots
from fieldshift.schema import Connection, queries
from fieldshift.schema.nouns import stored_nouns

# Citations a journal. `map` acts sooner; a warning is for far too few.
_FAR_TOO_FEW = 10


def degeneracies(
    con: Connection, recipe: Recipe, years: Sequence[int], labels: Mapping[int, str]
) -> Iterator[str]:
    """One sentence a kind of fault, about the periods that were just analysed."""
    sources = about_sources(con)
    yield from _about_modules(con, recipe, years, labels)
    yield from _about_levels(con, recipe, years, labels)
    if recipe.network:
        yield from _about_articles(con, years, labels)
    else:
        found = shapes(con, recipe, years)
        yield from _about_networks(con, recipe, found, sources, labels)
        yield from _about_filters(con, recipe, found, sources, labels)
    yield from _about_periods(con, recipe, sources)


def _about_modules(
    con: Connection, recipe: Recipe, years: Sequence[int], labels: Mapping[int, str]
) -> Iterator[str]:
    sizes = queries.rows(con, "analysis/largest_modules", years=years)
    remedy = ' Try algorithm = "modularity", or a markov_time below 1.'
    if recipe.custom_algorithm:
        remedy = ""
    elif recipe.algorithm == "modularity":
        remedy = " Try a higher resolution."
    elif (giant := [year for year, _, flow in sizes if flow > GIANT]) and not _modularity_divides(
        con, recipe, giant[len(giant) // 2]
    ):
        remedy = " Try a markov_time below 1, though there may be no groups to find."
    if whole := [year for year, modules, _ in sizes if modules == 1]:
        yield f"The network of {period_list(whole, labels)} came out as one module.{remedy}"
    giants = {year: flow for year, modules, flow in sizes if modules > 1 and flow > GIANT}
    divided = {year for (year,) in queries.rows(con, "levels/largest_is_divided")}
    for chosen, advice in (
        (giants.keys() - divided, remedy),
        (giants.keys() & divided, f" level = {recipe.level + 1} shows the modules within it."),
    ):
        if chosen:
            least = int(100 * min(giants[year] for year in chosen))
            share = f"{'at least ' * (len(chosen) > 1)}{least}%"
            yield f"In {period_list(chosen, labels)}, one module has {share} of the flow.{advice}"


def _modularity_divides(con: Connection, recipe: Recipe, year: int) -> bool:
    if not (snapshot := Snapshots(con, recipe).read(year)):
        return True  # Its links have gone since, so it cannot be ruled out.
    model = recipe.model_copy(update={"algorithm": "modularity"}).model
    found = engine.cluster(snapshot.network, model, trials=10, seed=recipe.seed, workers=1)
    return bool(found.flow[found.modules == 1].sum() <= GIANT)


def _about_levels(
    con: Connection, recipe: Recipe, years: Sequence[int], labels: Mapping[int, str]
) -> Iterator[str]:
    depths = queries.rows(con, "levels/depths", years=years) if recipe.has_levels else []
    if shallow := period_list((year for year, depth in depths if depth < recipe.level), labels):
        yield f"There is no level {recipe.level} in {shallow}, so the finest modules are shown."


def _about_articles(
    con: Connection, years: Sequence[int], labels: Mapping[int, str]
) -> Iterator[str]:
    articles = dict(queries.rows(con, "nodes/articles_by_period"))
    if thin := period_list((year for year in years if articles[year] < FEWEST_ARTICLES), labels):
        yield (
            f"Under {FEWEST_ARTICLES} articles have {stored_nouns(con).nodes} in {thin}, so "
            "modules there are mostly chance. Pool more years with periods, or load more records."
        )


def _about_networks(
    con: Connection,
    recipe: Recipe,
    found: Sequence[Shape],
    sources: Sources,
    labels: Mapping[int, str],
) -> Iterator[str]:
    node, nodes, weight = stored_nouns(con)
    silent = [shape for shape in found if shape.mostly_silent]
    if recipe.flow == "undirected":
        pass
    elif sign := sign_of_no_direction(sources, found, nodes):
        yield f'Flow followed the direction of the links, but {sign}. Set flow = "undirected".'
    elif silent and not recipe.citing_only:
        last = silent[-1]
        yield (
            f"In {labels[last.year]}, {last.silent:,} of {last.journals:,} {nodes} cite nothing"
            + f", and so do most in {period_list((s.year for s in silent[:-1]), labels)}"
            * (len(silent) > 1)
            + f". A module is then one {node} with what it cites. Set citing_only = true, or "
            "let `fieldshift map` choose the settings."
        )
    if thin := [shape.year for shape in found if shape.has_fewer(_FAR_TOO_FEW)]:
        remedies = {
            'set window = "all"': sources.have_cited_years and recipe.window != "all",
            "pool more years with periods": len(labels) > 1 and not sources.have_labels,
            f"leave out the smallest {nodes} with min_citations": True,
        }
        yield (
            f"The data of {period_list(thin, labels)} are thin, with under {_FAR_TOO_FEW:g} "
            f"{weight} a {node}, so modules are mostly chance. For firmer ones, "
            f"{', or '.join(remedy for remedy, helps in remedies.items() if helps)}."
        )


def _about_filters(
    con: Connection,
    recipe: Recipe,
    found: Sequence[Shape],
    sources: Sources,
    labels: Mapping[int, str],
) -> Iterator[str]:
    """Applies the settings one after another, so that their shares add up."""
    years, filters = [shape.year for shape in found], recipe.filters()

    def kept(*, without: Sequence[str]) -> float:
        eased = {name: filters[name] for name in without}
        eased |= {"excluded_ids": None} if "exclude" in eased else {}
        stored = recipe.model_copy(update=eased).stored()
        [(citations,)] = queries.rows(con, "snapshot/kept", years=years, recipe=stored)
        return float(citations)

    names, analysed = list(filters), sum(shape.citations for shape in found)
    if not names or analysed >= (total := kept(without=names)) / 2:
        return
    steps = [total, *(kept(without=names[n:]) for n in range(1, len(names))), analysed]
    lost = {name: (steps[n] - steps[n + 1]) / total for n, name in enumerate(names)}
    shares = [
        f"{share:.1%} by {name} = {as_text(getattr(recipe, name))}"
        for name, share in lost.items()
        if share > 1e-12
    ]
    most = max(names, key=lost.__getitem__)
    remedy = f"set {most} = {as_text(filters[most])}" if most != "exclude" else "shorten exclude"
    advice = f"If that is not meant, {remedy}."
    if most == "citing_only" and sources.have_cited_years:
        advice = "That is usual for an export of records, which mostly cite sources outside it."
    yield (
        f"The settings left out {1 - analysed / total:.1%} of the {stored_nouns(con).weight} of "
        f"{period_list(years, labels)}: {', '.join(shares)}. {advice}"
    )


def _about_periods(con: Connection, recipe: Recipe, sources: Sources) -> Iterator[str]:
    if isinstance(recipe.periods, str) and sources.undated:
        yield (
            f"{sources.undated:.1%} of the {stored_nouns(con).weight} have no month, so "
            f'periods = "{recipe.periods}" leaves them out.'
        )
    elif isinstance(recipe.periods, tuple):
        outside = queries.rows(con, "snapshot/years_outside", periods=recipe.period_setting)
        if outside:
            years = period_list((year for (year,) in outside), {y: str(y) for y in sources.years})
            yield (
                f"No range in periods covers {years}. To take in later years as they come, end "
                'the list with "...".'
            )
