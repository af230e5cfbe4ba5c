"""The report: the static site, and its diagram on its own."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import Literal, TypedDict, Unpack

from fieldshift._process.progress import say
from fieldshift._running.field_names import take_in_field_names
from fieldshift._settings import Settings, StrPath, resolve_settings
from fieldshift.analysis.recipe_words import in_words
from fieldshift.analysis.running.years import YearChoice, choose_years, period_names, period_of
from fieldshift.etl import find_journal
from fieldshift.etl.load.staging import without_collection
from fieldshift.reports.contents.areas import with_areas
from fieldshift.reports.contents.plan import Plan
from fieldshift.reports.contents.reading import Contents, queries, read_contents, read_series
from fieldshift.reports.contents.series import Series
from fieldshift.reports.contents.stories import Finder, Story
from fieldshift.reports.diagram.palette import lineage_colours, unlike_neighbours
from fieldshift.reports.diagram.stacking import Options, Order
from fieldshift.reports.exports import save_figure
from fieldshift.reports.site.folder import holds, replace_site, restore_site
from fieldshift.reports.site.pages import site_files
from fieldshift.reports.site.sections import Section, read_leading, read_section
from fieldshift.schema import Connection, FieldshiftError, reading
from fieldshift.schema.derived import digest_of
from fieldshift.schema.networks import Network, each_network, in_network

_NOTHING_ANALYSED = (
    "The store has no analysed year. Run `fieldshift run` or `fieldshift import` first."
)


class _NoSuchYears(FieldshiftError):
    """The networks of a site can have different periods."""


class DiagramOptions(TypedDict, total=False):
    """Overrides of the `[report]` settings."""

    title: str | None
    note: str | None
    height: Literal["flow", "journals"] | None
    order: Order | None
    min_module: float | None
    max_modules: int | None
    min_stream: float | None
    fields: Sequence[str] | None
    field_order: Sequence[str] | None
    colours: dict[str, str] | None
    title_case: bool | None
    width: float | None
    dpi: int | None
    areas: dict[str, str] | None
    lead: str | None


@dataclass(frozen=True)
class Diagram:
    """An alluvial diagram with its title, legend and notices. A notebook shows it inline."""

    svg: str = field(repr=False)
    _dpi: int = field(default=300, repr=False)

    def save(self, path: StrPath) -> None:
        """Writes it as .svg, or as .pdf or .png with the extra `fieldshift[figures]`."""
        for warning in save_figure(self.svg, Path(path), self._dpi):
            say(f"Warning: {warning}")

    def _repr_svg_(self) -> str:
        return self.svg


@dataclass(frozen=True)
class Report:
    """A published site: its front page and what it warns of. A notebook shows its diagram."""

    index: Path
    years: tuple[int, ...]
    warnings: tuple[str, ...]
    diagram: Diagram

    def _repr_svg_(self) -> str:
        return self.diagram.svg


def report(
    *,
    out: StrPath | None = None,
    years: YearChoice = None,
    db: StrPath | None = None,
    config: StrPath | None = None,
    network: str | Sequence[str] | None = None,
    **options: Unpack[DiagramOptions],
) -> Report:
    """Writes the static site, replacing the one in `out`. Options override `[report]` settings.

    It has the networks that are on, or else those of `network`.
    """
    settings = resolve_settings(config, db=db, site=out, network=network, report=dict(options))
    take_in_field_names(settings)
    with reading(settings.db) as con:
        return _publish(con, settings, years)


def diagram(
    *,
    years: YearChoice = None,
    db: StrPath | None = None,
    config: StrPath | None = None,
    network: str | None = None,
    **options: Unpack[DiagramOptions],
) -> Diagram:
    """Draws the report's diagram and writes no file. Options override `[report]` settings."""
    settings = resolve_settings(config, db=db, network=network, report=dict(options))
    take_in_field_names(settings)
    with reading(settings.db) as con, in_network(con, lead := shown_networks(con, settings)[0]):
        own = settings.of(lead)
        contents, plan = prepare(con, own, years)
        figure = plan.diagram.draw(contents, plan.frame)
        return Diagram(plan.document(figure, contents), own.report.dpi)


def publish(con: Connection, settings: Settings) -> Path:
    """Replaces the site whole, and returns its front page."""
    return _publish(con, _whole(settings), None).index


def is_current(con: Connection, settings: Settings) -> bool:
    """Whether `publish` would write what the site already holds."""
    return holds(settings.site, _fingerprint(con, _whole(settings), None))


def _whole(settings: Settings) -> Settings:
    """Refreshing one network must not take the others off the site."""
    names = {each.name for each in (*settings.turned_on, *settings.chosen)}
    return settings.model_copy(update={"network": tuple(names)})


def _analysed(con: Connection) -> list[Network]:
    found = each_network(con, lambda con: queries.rows(con, "is_analysed")[0][0])
    return [network for network, is_analysed in found.items() if is_analysed]


def shown_networks(con: Connection, settings: Settings) -> list[Network]:
    """The chosen networks that are analysed: the one that leads, and the journals last."""
    analysed = _analysed(con)
    if shown := [each for each in settings.chosen if each in analysed]:
        return sorted(shown, key=lambda each: (each is not settings.lead, not each.is_topical))
    if not analysed:
        raise FieldshiftError(_NOTHING_ANALYSED)
    asked = settings.chosen[0].name
    raise FieldshiftError(
        f"The store has no analysis of {asked}. Run `fieldshift run --network {asked}` first, or "
        f"choose one that it has with --network: {', '.join(each.name for each in analysed)}."
    )


@without_collection()
def _publish(con: Connection, settings: Settings, years: YearChoice) -> Report:
    restore_site(settings.site)
    networks, made_by = shown_networks(con, settings), version("fieldshift")
    sections: list[Section] = []
    warnings = _about_missing(networks, _analysed(con), settings)
    for network in networks:
        with in_network(con, network):
            try:
                contents, plan = prepare(con, settings.of(network), years)
            except _NoSuchYears as error:
                if not sections:
                    raise
                warnings.append(f"The site leaves out {network.name}. {error}")
                continue
            sections.append(read_section(con, contents, plan, made_by, leads=not sections))
    front = sections[0]
    leading = {each: read_leading(con, sections if each.leads else [each]) for each in sections}
    chosen = None if years is None else front.contents.years
    replace_site(settings.site, site_files(leading, made_by), _fingerprint(con, settings, chosen))
    for contents in (section.contents for section in sections):
        warnings += [each.text for each in contents.notices if each.warning and not each.repeats]
    warnings += [group.summary(front.contents.words) for group in front.contents.open_warnings]
    svg = (settings.site / front.folder / "figures" / "diagram.svg").read_text("utf-8")
    return Report(
        index=settings.site / "index.html",
        years=tuple(front.contents.years),
        warnings=tuple(dict.fromkeys(warnings)),
        diagram=Diagram(svg, settings.of(front.network).report.dpi),
    )


def _about_missing(shown: list[Network], analysed: list[Network], settings: Settings) -> list[str]:
    warnings = [
        f"The site leaves out {each.name}, which is not analysed."
        for each in settings.chosen
        if each not in shown
    ]
    return warnings + [
        f"The site leaves out {each.name}, which the store has. Turn it on with "
        f"[networks.{each.name}] in the settings, or choose it with --network."
        for each in analysed
        if each not in shown and not settings.network and each.name not in settings.networks
    ]


def _fingerprint(con: Connection, settings: Settings, years: list[int] | None) -> str:
    digests = each_network(con, lambda con: queries.rows(con, "fingerprint"))
    facts = [
        (each.name, settings.of(each).report, settings.of(each).nouns, digests.get(each))
        for each in settings.chosen
    ]
    asked = version("fieldshift"), years, settings.thesaurus is None
    return digest_of(asked, facts)


def analysed_years(con: Connection, series: Series, years: YearChoice) -> list[int]:
    if not series.partitions:
        raise FieldshiftError(_NOTHING_ANALYSED)
    names = period_names(con)
    try:
        chosen = choose_years(years, {p.year: names[p.year] for p in series.partitions}, "analysis")
    except FieldshiftError as error:
        raise _NoSuchYears(str(error)) from None
    if not chosen:
        raise FieldshiftError("The list of years is empty. Name a year, or leave the list out.")
    return chosen


def prepare(con: Connection, settings: Settings, years: YearChoice) -> tuple[Contents, Plan]:
    def stored_name(name: str) -> str | None:
        rows = queries.rows(con, "journal_name", journal_id=find_journal(con, name))
        return rows[0][0] if rows else None

    asked = settings.report
    series = read_series(con, settings.nouns.words, asked.title_case)
    shown = analysed_years(con, series, asked.years if years is None else years)
    find = Finder(series, stored_name).journal
    areas = {find(journal, "The setting areas"): name for name, journal in asked.areas.items()}
    series = with_areas(series, areas)
    finder = Finder(series, stored_name)
    ordered = [
        lineage
        for name in reversed(asked.field_order)
        for lineage in finder.lineages(name, "The setting field_order")
    ]
    colours = {
        lineage: colour
        for name, colour in asked.colours.items()
        for lineage in finder.coloured(name)
    }
    thresholds = asked.min_module, asked.max_modules, asked.min_stream
    plan = Plan(
        title=asked.title,
        note=asked.note,
        options=Options(asked.height, asked.order, *thresholds, tuple(dict.fromkeys(ordered))),
        fields=asked.fields or [],
        stories=[
            Story(
                **story.model_dump(exclude={"year"}), year=period_of(story.year, period_names(con))
            )
            for story in asked.stories
        ],
        finder=finder,
        shown=series.only(shown),
        width=asked.width,
        has_thesaurus=settings.thesaurus is not None,
    )
    columns = [[s.partition.modules[number] for number in s.numbers] for s in plan.diagram.stacks]
    paints = unlike_neighbours(lineage_colours(series, colours), columns, colours)
    return read_contents(con, series, shown, in_words, paints, asked.accepted_warnings), plan
