"""The files of the static site."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib.resources import files

from markupsafe import escape

from fieldshift.reports.contents.events import change_key
from fieldshift.reports.contents.findings import Findings
from fieldshift.reports.contents.notices import settings_by_year
from fieldshift.reports.contents.plan import Plan
from fieldshift.reports.contents.reading import Contents
from fieldshift.reports.diagram.figures import Figure, sketch
from fieldshift.reports.diagram.layout import PAGE, Frame
from fieldshift.reports.site.branches import JournalRows, branches, shown_branches
from fieldshift.reports.site.module_map import WIDTH, module_map
from fieldshift.reports.site.search_data import search_data
from fieldshift.reports.site.sections import Leading, Section, read_section
from fieldshift.reports.templating import render
from fieldshift.schema import Connection

Files = Iterator[tuple[str, str]]  # each one's path and text

_STYLES = ("page.css", "figures.css", "front.css", "trends.css", "media.css")
_SCRIPTS = ("highlight.js", "panel.js", "search.js", "blocks.js", "opening.js", "selection.js")
_PHONE = 360  # also the width of an event's figure on the page
_WIDEST_SKETCH = 550


def all_figures(con: Connection, contents: Contents, plan: Plan) -> list[Figure]:
    """As they are downloaded and exported."""
    diagrams = [each.draw(contents, plan.frame) for each in (plan.diagram, *plan.story_diagrams())]
    return [*diagrams, *_other_figures(read_section(con, contents, plan, "", leads=True))]


def _other_figures(section: Section) -> Iterator[Figure]:
    contents, width = section.contents, section.plan.frame.width
    if section.charts.panels:
        yield section.charts.figure(width)
    yield from _sketches(section.findings, contents, width).values()
    yield from _maps(section.links, contents, width).values()


def site_files(leading: dict[Section, list[Leading]], version: str) -> Files:
    """`leading` has the sections in the order of the menu, with the findings that open each."""
    static = files("fieldshift.reports") / "static"
    shared = {name: (static / name).read_text("utf-8") for name in _SCRIPTS}
    shared["site.css"] = "\n".join((static / name).read_text("utf-8") for name in _STYLES)
    yield from ((f"assets/{name}", text) for name, text in shared.items())
    for section, findings in leading.items():
        yield from _section_files(section, [*leading], findings, _addresses("", shared), version)


def _addresses(folder: str, assets: dict[str, str]) -> dict[str, str]:
    """A digest in each address keeps a browser from pairing a new page with cached data."""
    return {
        name: f"{folder}assets/{name}?v={hashlib.sha256(text.encode()).hexdigest()[:10]}"
        for name, text in assets.items()
    }


def _section_files(
    section: Section,
    sections: Sequence[Section],
    leading: list[Leading],
    shared: dict[str, str],
    version: str,
) -> Files:
    contents, plan, folder = section.contents, section.plan, section.folder
    diagrams = [plan.diagram, *plan.story_diagrams()]
    drawn = [each.draw(contents, PAGE) for each in diagrams]
    printed = [each.draw(contents, plan.frame) for each in diagrams] if plan.width else drawn
    for figure in (*printed, *_other_figures(section)):
        yield f"{folder}figures/{figure.name}.svg", plan.document(figure, contents)

    assets = {"data.js": search_data(section)}
    narrow = [each.draw(contents, Frame.within(_PHONE), tooltips=False) for each in diagrams]
    for figure in (*narrow, *_maps(section.links, contents, _PHONE).values()):
        assets[f"{figure.name}-narrow.svg"] = render("narrow.svg", figure=figure)
    yield from ((f"{folder}assets/{name}", text) for name, text in assets.items())
    addresses = shared | _addresses(folder, assets)
    maps = _maps(section.links, contents)

    def page(path: str, template: str, /, **values: object) -> tuple[str, str]:
        root = "../" * path.count("/")
        return path, render(
            template,
            root=root,
            home=root + folder,
            section=section,
            sections=sections,
            contents=contents,
            words=contents.words,
            plan=plan,
            trends=section.trends,
            findings=section.findings,
            key_of=partial(change_key, series=contents.all_years),
            maps=maps,
            version=version,
            assets={name: root + address for name, address in addresses.items()},
            **values,
        )

    yield page(
        section.front,
        "index.html",
        diagram=drawn[0],
        stories=drawn[1:],
        leading=leading,
        change_key=change_key,
        sketches=_sketches(section.findings, contents, _PHONE),
        areas=[top for top in branches(contents.series.partitions[-1]) if top.children],
        scripts=["data.js", *_SCRIPTS],
    )
    yield from _year_pages(section, page)
    if section.trends.topics:
        yield page(f"{folder}trends.html", "trends.html")
    for topic in section.trends.topics:
        if topic.has_page:
            yield page(f"{folder}topics/{topic.number}.html", "topic.html", topic=topic)
    settings = settings_by_year(contents.records.values())
    yield page(f"{folder}methods.html", "methods.html", settings=settings)


def _year_pages(section: Section, page: Callable[..., tuple[str, str]]) -> Files:
    series = section.contents.series
    names = [escape(name) for name in series.shown_names]
    for partition in series.partitions:
        tops = branches(partition)
        tested = section.contents.records[partition.year]["bootstraps"] is not None
        yield page(
            f"{section.folder}years/{partition.year}.html",
            "year.html",
            partition=partition,
            tested=tested,
            branches=tops,
            shown=shown_branches(tops, partition.level),
            rows=JournalRows(partition, names, tested=tested),
        )


def _sketches(findings: Findings, contents: Contents, width: float) -> dict[str, Figure]:
    """By the key of their event."""
    return {
        change_key(event.rows[0], contents.all_years): sketch(
            f"event-{number}", event, contents, min(width, _WIDEST_SKETCH)
        )
        for number, event in enumerate(findings.illustrated, 1)
    }


def _maps(
    links: dict[int, dict[tuple[int, int], float]], contents: Contents, width: float = WIDTH
) -> dict[int, Figure]:
    return {
        partition.year: module_map(contents, partition, links[partition.year], min(width, WIDTH))
        for partition in contents.series.partitions
        if partition.year in links
    }
