"""A site has a section for each network. This reads one, and says where its pages are."""

from collections.abc import Sequence
from dataclasses import dataclass

from fieldshift.reports.charts.panels import Charts
from fieldshift.reports.contents.events import Event
from fieldshift.reports.contents.findings import Findings, read_findings
from fieldshift.reports.contents.notices import Record
from fieldshift.reports.contents.plan import Plan
from fieldshift.reports.contents.reading import Contents, read_module_links, read_records
from fieldshift.reports.contents.subjects import Subjects, read_subjects
from fieldshift.reports.contents.trends import Trend, Trends, read_trends
from fieldshift.reports.site.paragraph import methods_paragraph
from fieldshift.schema import Connection
from fieldshift.schema.findings import Finding, leading_findings
from fieldshift.schema.networks import Network

_MOST_LEADING = 6


@dataclass(frozen=True, eq=False)
class Section:
    contents: Contents
    plan: Plan
    findings: Findings
    trends: Trends
    subjects: Subjects
    links: dict[int, dict[tuple[int, int], float]]
    sources: list[Record]
    paragraph: str
    leads: bool  # its diagram is on the front page

    @property
    def network(self) -> Network:
        return self.contents.words.network

    @property
    def folder(self) -> str:
        """The journals' pages are at the top, where they were before there were other networks."""
        return f"{self.network.name}/" if self.network.is_topical else ""

    @property
    def front(self) -> str:
        if self.leads:
            return "index.html"
        return f"{self.folder}index.html" if self.folder else f"{self.network.name}.html"

    @property
    def charts(self) -> Charts:
        return Charts(self.contents, self.trends)

    @property
    def confirmed(self) -> int:
        return len(self.trends.confirmed) + len(self.findings.confirmed)

    def address(self, page: str) -> str:
        """Of its page of that kind, for the menus."""
        pages = {"years": f"years/{self.contents.years[-1]}.html", "methods": "methods.html"}
        pages |= {"trends": "trends.html"} if self.trends.topics else {}
        return self.folder + pages[page] if page in pages else self.front


def read_section(
    con: Connection, contents: Contents, plan: Plan, version: str, *, leads: bool
) -> Section:
    findings, trends = read_findings(con, contents), read_trends(con, contents)
    # A file of no year, such as a list of aliases, bears on them all.
    sources = [
        source
        for source in read_records(con, "sources")
        if not source["years"] or set(source["periods"] or ()) & set(contents.years)
    ]
    paragraph = methods_paragraph(con, contents, findings, trends, plan, version)
    subjects, links = read_subjects(con), read_module_links(con)
    return Section(contents, plan, findings, trends, subjects, links, sources, paragraph, leads)


@dataclass(frozen=True)
class Leading:
    """One of the findings that a page opens with."""

    section: Section
    trend: Trend | None = None
    event: Event | None = None
    echoes: Sequence[Network] = ()  # the other networks that show it


def read_leading(con: Connection, sections: Sequence[Section]) -> list[Leading]:
    """For the page of the first section. Empty if its own list of events tells all there is."""
    owners, home = {section.network: section for section in sections}, sections[0].network
    # Only the page's own findings light its diagram, and a tie is hard to read before its topics.
    tellings = [_telling(found, home) for found in leading_findings(con, owners)]
    tellings.sort(key=lambda alike: (alike[0].family == "tie", alike[0].network is not home))
    leading: dict[object, Leading] = {}
    for found, *echoes in tellings:
        owner = owners[found.network]
        trend = next((t for t in owner.trends.confirmed if t.number == found.trend), None)
        events = (e for e in owner.findings.confirmed if found.change in [r.number for r in e.rows])
        event = next(events, None)
        # A second move of one share is on the chart of the first.
        subject = (found.network, found.family, found.name, found.other) if trend else id(event)
        if (trend or event) and len(leading) < _MOST_LEADING:
            others = {echo.network for echo in echoes} - {found.network}
            leading.setdefault(
                subject, Leading(owner, trend, event, [n for n in owners if n in others])
            )
    is_new = any(each.trend or each.section is not sections[0] for each in leading.values())
    return list(leading.values()) if is_new else []


def _telling(found: Finding, home: Network) -> list[Finding]:
    """The finding and its echoes, with a topic of the page's own network first."""
    alike = [found, *found.echoes]
    return sorted(alike, key=lambda each: each.network is not home or each.family != "topic")
