"""Which years a fetch needs, and what they will cost."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from math import ceil

from fieldshift._fetching.folder import Folder
from fieldshift._fetching.requests import PAGE_SIZE, count_by_year
from fieldshift._fetching.service import Service
from fieldshift._process.progress import say
from fieldshift._settings.openalex import OpenAlexSettings
from fieldshift.schema import FieldshiftError

# Cited works that no earlier work of the fetch has cited. It only serves the estimate.
_NEW_REFERENCES_PER_WORK = 30
# A schedule for New Year's night must find the year finished, in whatever time zone it runs.
_EARLIEST_ZONE = timedelta(hours=14)


@dataclass(frozen=True)
class Plan:
    counts: dict[int, int]  # of works, in each year to fetch
    pages: int  # still to ask for
    look_ups: int  # an estimate
    warnings: list[str]

    @property
    def works(self) -> int:
        return sum(self.counts.values())


def now() -> datetime:
    return datetime.now(UTC)


def make_plan(service: Service, folder: Folder, settings: OpenAlexSettings) -> Plan:
    saved, today, warnings = folder.saved_years(), now().date(), []
    finished = (now() + _EARLIEST_ZONE).year - 1
    first, last = settings.span
    if first and first > finished:
        raise FieldshiftError(f"{first} is not over, and only whole years are fetched.")
    if last and last > finished:
        say(f"Only whole years are fetched, so this fetch ends with {finished}.")
    last = min(last or finished, finished)
    found = count_by_year(service, settings.query, first, last)
    if not found:
        raise FieldshiftError(f"OpenAlex has no works for {settings.query} in those years.")
    counts = {}
    for year in sorted(found.keys() | {year for year in saved if (first or 0) <= year <= last}):
        count, note = found.get(year, 0), saved.get(year)
        if note and (note.date >= today or note.date.year > year + settings.refetch_years):
            continue
        if note and count < note.works / 2:
            warnings.append(
                f"OpenAlex now has {count:,} works for {year}, where it had {note.works:,}, so "
                f"the earlier ones stay. To take the new ones, delete {folder.year_file(year)}."
            )
        else:
            counts[year] = count
    pages = sum(
        max(0, ceil(count / PAGE_SIZE) - len(folder.pages_of(year)))
        for year, count in counts.items()
    )
    # A year that is fetched again cites little that is not known.
    new = sum(max(0, n - saved[year].works) if year in saved else n for year, n in counts.items())
    look_ups = ceil(new * _NEW_REFERENCES_PER_WORK / PAGE_SIZE) - len(folder.cited_pages())
    return Plan(counts, pages, max(0, look_ups), warnings)


def cost_in_words(plan: Plan, service: Service) -> str:
    """Straight after `make_plan`, whose request shows what a page of this query costs."""
    if not plan.counts:
        return "The inbox has every year of this query, and none is due to be fetched again."
    first, last = min(plan.counts), max(plan.counts)
    credits = plan.pages * (service.credits_used or 1) + plan.look_ups
    text = (
        f"OpenAlex has {plan.works:,} works to fetch, of {first}{f'-{last}' * (last > first)}. "
        f"With what they cite, that is about {plan.pages + plan.look_ups:,} more requests, or "
        f"{credits:,.0f} credits."
    )
    if service.credits_left is None:
        return f"{text} It does not say what is left of today's budget."
    text += f" Today's budget has {service.credits_left:,.0f} credits left."
    if credits > service.credits_left:
        text += " When it is spent, the same command goes on after midnight UTC."
    return text
