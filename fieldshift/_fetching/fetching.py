"""The public `fetch`: say the cost, page through the years, look up what they cite, save."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import chain
from math import ceil
from pathlib import Path

from fieldshift._fetching import plan as planning
from fieldshift._fetching.folder import Folder, Pages
from fieldshift._fetching.requests import FIRST_PAGE, PAGE_SIZE, look_up, page_of_year, work_number
from fieldshift._fetching.service import Json, Service
from fieldshift._process.errors import BusyError, check_utf8
from fieldshift._process.progress import Advance, progress, say
from fieldshift._settings import Settings, StrPath, resolve_settings
from fieldshift.etl.readers.records.openalex import FetchNote
from fieldshift.schema import FieldshiftError
from fieldshift.schema.locks import lock_file

# OpenAlex changes while it is paged through, so a year's pages may fall this short of its count.
_TOLERATED_SHORTFALL = 0.005
# The placeholder for every work that was withdrawn.
_DELETED_WORK = 4285719527


@dataclass(frozen=True)
class Fetch:
    """What `fetch` did. A dry run has only the `years`, `works` and `requests` that it expects.

    `years` leaves out those that the inbox had already. `cited_works` were looked up.
    """

    query: str
    years: tuple[int, ...]
    works: int
    requests: int
    cited_works: int = 0
    files: tuple[Path, ...] = ()
    warnings: tuple[str, ...] = ()


def fetch(
    *,
    search: str | None = None,
    journals: str | Sequence[str] | None = None,
    filter: str | None = None,
    years: str | int | None = None,
    max_works: int | None = None,
    dry_run: bool = False,
    config: StrPath | None = None,
) -> Fetch:
    """Saves works from OpenAlex in the inbox, with the works that they cite.

    A work must match all of `search`, `journals` (ISSNs) and `filter` that are given, here or
    under `[openalex]` in the settings. A fetch that was stopped goes on where it was.
    """
    query = {"search": search, "journals": journals, "filter": filter}
    settings = resolve_settings(config, openalex=query | {"years": years, "max_works": max_works})
    result = fetch_into_inbox(settings, dry_run)
    for warning in result.warnings:
        say(f"Warning: {warning}")
    return result


def fetch_into_inbox(settings: Settings, dry_run: bool = False) -> Fetch:
    if not (query := settings.openalex.query):
        raise FieldshiftError(
            "Say what to fetch, with --search, --journals or --filter, or under [openalex] in the "
            "settings."
        )
    check_utf8(query, "Type it in a UTF-8 terminal.")
    folder = Folder(settings.inbox, query)
    with Service() as service:
        fetcher = _Fetcher(service, folder, settings)
        if dry_run:
            return fetcher.plan()
        settings.inbox.mkdir(parents=True, exist_ok=True)
        with lock_file(folder.lock, BusyError(f"Another fetch into {folder.path} is running.")):
            return fetcher.fetch(fetcher.plan())


class _Fetcher:
    def __init__(self, service: Service, folder: Folder, settings: Settings) -> None:
        self._service, self._folder, self._settings = service, folder, settings.openalex
        self._query = settings.openalex.query
        self._warnings: list[str] = []

    def plan(self) -> Fetch:
        plan = planning.make_plan(self._service, self._folder, self._settings)
        say(planning.cost_in_words(plan, self._service))
        self._warnings += plan.warnings
        expected = Fetch(self._query, tuple(plan.counts), plan.works, plan.pages + plan.look_ups)
        if too_many := self._too_many(plan.works):
            plan.warnings.append(too_many)
        return replace(expected, warnings=tuple(plan.warnings))

    def _too_many(self, works: int) -> str | None:
        if works <= (limit := self._settings.max_works):
            return None
        return (
            f"{works:,} works are more than the limit of {limit:,}. Narrow the query, or raise "
            "the limit with --max-works, or with max_works under [openalex] in the settings."
        )

    def fetch(self, expected: Fetch) -> Fetch:
        folder, saved = self._folder, self._folder.saved_years()
        if too_many := self._too_many(expected.works):
            raise FieldshiftError(too_many)
        pages = {year: folder.pages_of(year) for year in expected.years}
        notes = {}
        if pages:
            with progress("Works", expected.works) as advance:
                for year in pages:
                    notes[year] = self._fetch_year(year, pages[year], saved.get(year), advance)
        kept = (folder.saved_works(folder.year_file(year)) for year in saved.keys() - pages.keys())
        cited_works = self._fetch_cited(chain(*kept, *(each.works() for each in pages.values())))
        # After the cited works, so that no year is in the inbox without them.
        for year, note in notes.items():
            folder.draft(folder.year_file(year), note, _once_each(pages[year].works()))
        return replace(
            expected,
            works=sum(note.works for note in notes.values()),
            requests=self._service.requests,
            cited_works=cited_works,
            files=tuple(folder.publish()),
            warnings=tuple(self._warnings),
        )

    def _fetch_year(
        self, year: int, pages: Pages, saved: FetchNote | None, advance: Advance
    ) -> FetchNote:
        if saved and pages and pages[0]["date"] <= saved.date.isoformat():
            pages.clear()  # They are what was saved, by a fetch that was killed before it tidied.
        advance(sum(1 for _ in pages.works()))
        for report in (advance, lambda _: None):
            cursor = pages[-1]["next"] if pages else FIRST_PAGE
            while cursor:
                page = page_of_year(self._service, self._query, year, cursor)
                pages.append(page | {"date": planning.now().date().isoformat()})
                report(len(page["works"]))
                cursor = page["next"]
            works = sum(1 for _ in _once_each(pages.works()))
            # An empty last page says nothing of the year.
            count = pages[-1]["count"] or pages[0]["count"]
            shortfall = f"OpenAlex counts {count:,} works in {year}, but gave {works:,}."
            if works and works >= count * (1 - _TOLERATED_SHORTFALL):
                self._warnings += [shortfall] * (works < count)
                return FetchNote(self._query, date.fromisoformat(pages[0]["date"]), works)
            pages.clear()
        raise FieldshiftError(f"{shortfall} A part of a year is not saved, so try again later.")

    def _fetch_cited(self, works: Iterator[Json]) -> int:
        """Drafts the file of cited works, and returns how many it gains."""
        folder, pages = self._folder, self._folder.cited_pages()
        known, wanted = {_DELETED_WORK}, set[int]()
        for work in works:
            known.add(work_number(work["id"]))
            wanted.update(map(work_number, work.get("referenced_works", ())))
        wanted -= known
        for work in chain(folder.saved_works(folder.cited_file), pages.works()):
            wanted.discard(work_number(work["id"]))
        if numbers := sorted(wanted):
            requests = ceil(len(numbers) / PAGE_SIZE)
            say(f"Cited works to look up: {len(numbers):,}. Requests for them: {requests:,}.")
            with progress("Cited works", len(numbers)) as advance:
                for start in range(0, len(numbers), PAGE_SIZE):
                    batch = numbers[start : start + PAGE_SIZE]
                    pages.append({"works": look_up(self._service, batch)})
                    advance(len(batch))
        if pages:
            note = FetchNote(self._query, planning.now().date(), cited_only=True)
            every = chain(folder.saved_works(folder.cited_file), pages.works())
            folder.draft(folder.cited_file, note, _once_each(every))
        return len(numbers)


def _once_each(works: Iterator[Json]) -> Iterator[Json]:
    seen = set()
    for work in works:
        if (number := work_number(work["id"])) not in seen:
            seen.add(number)
            yield work
