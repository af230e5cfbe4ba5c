"""What a reader must know before trusting a year, and the warnings about the data."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from fieldshift.reports.contents.series import Series
from fieldshift.reports.contents.words import Words

Record = dict[str, Any]

_FEWEST_LINKED = 100
_FIRM = 0.25  # of the flow, in cores
_DETAILS = re.compile(r"""".*?"|'.*?'|\d[\d,.]*""")


@dataclass(frozen=True)
class Notice:
    years: list[int]
    text: str
    warning: bool = True  # marks its years in figures
    repeats: bool = False  # a warning about the data says as much


@dataclass(frozen=True)
class DataWarnings:
    """Warnings of one kind about the loaded data."""

    accepted: bool
    years: list[int]
    messages: list[str]

    def summary(self, words: Words) -> str:
        others, when = len(self.messages) - 1, words.listed(self.years)
        if not others:
            return f"Data of {when}: {self.messages[0]}"
        return f"{self.messages[-1]} The methods page has {others} more of this kind ({when})."


def find_notices(series: Series, records: dict[int, Record]) -> list[Notice]:
    words = series.words
    shown = [records[partition.year] for partition in series.partitions]
    imported = [record["year"] for record in shown if record["origin"] == "imported"]

    def notice(years: list[int], before: str, after: str, *, warning: bool = True) -> Notice:
        return Notice(years, f"{before} {words.listed(years)}{after}", warning)

    notices = [
        notice(
            [record["year"] for record in shown if record["stale"]],
            f"Out of date: the {words.nouns.weight} of",
            " have changed since they were analysed.",
        ),
        _differences(shown, words),
        notice(
            [r["year"] for r in shown if r["too_few_replicates"]],
            "Too few replicates for the stated confidence in",
            ", so noise may pass as significant.",
        ),
        notice(
            [year for year, r in records.items() if r["origin"] is None and r["links"]],
            "Loaded but not analysed, so not shown:",
            ".",
        ),
        notice(
            [year for year, r in records.items() if r["origin"] is None and not r["links"]],
            "Not shown, as the settings leave no link:",
            ".",
            warning=False,
        ),
        notice(
            [
                p.year
                for p in series.partitions
                if p.year in imported and not np.ptp(p.flow[p.module > 0])
            ],
            f"Every {words.nouns.node} weighs the same in",
            f", so flow there only counts {words.nouns.nodes}.",
        ),
        notice(
            imported,
            "Imported without replicates:",
            ". Support, intervals and significance are unknown.",
            warning=len(imported) < len(shown),
        ),
    ]
    return [notice for notice in notices if notice.years]


def part_year_notices(
    rows: list[tuple[Any, ...]], words: Words, accepted: Sequence[str]
) -> list[Notice]:
    notices = []
    for period, year, size, size_before, in_articles, has_warning in rows:
        unit = f"article{'s' * (size != 1)}" if in_articles else words.nouns.weight
        text = (
            f"{year} may be incomplete: it looks like a part year, with {size:,.0f} {unit} against "
            f"{size_before:,.0f} the year before."
        )
        if not _is_accepted(text, accepted):
            notices.append(Notice([period], text, repeats=has_warning))
    return notices


def thin_notices(
    articles: dict[int, int], told: set[int], words: Words, accepted: Sequence[str]
) -> list[Notice]:
    """Of columns with few articles, besides those `told` of as part years."""
    usual = float(np.median([*articles.values()])) if articles else 0
    thin = [year for year, size in articles.items() if size < usual / 10 and year not in told]
    text = (
        f"Few articles in {words.listed(thin)}: under a tenth of the usual {usual:,.0f}, though "
        "each column has the full height."
    )
    return [Notice(thin, text)] if thin and not _is_accepted(text, accepted) else []


def sketchy_notices(series: Series) -> list[Notice]:
    """Of a topic network whose modules mostly come apart when the articles are resampled."""
    firm = [p.flow[p.in_core].sum() for p in series.partitions if p.has_cores]
    if not (series.words.network.is_topical and firm and np.mean(firm) < _FIRM):
        return []
    text = (
        f"Read the modules as a sketch: on average only {np.mean(firm):.0%} of the flow lies in "
        "their cores. More records would make them firmer."
    )
    return [Notice([p.year for p in series.partitions], text, warning=False)]


def few_articles_notices(series: Series, linked: int) -> list[Notice]:
    """Of a topic network that so many articles give a link."""
    text = f"Read the modules as a sketch: only {linked:,} articles give the map a link."
    years = [p.year for p in series.partitions]
    return [Notice(years, text, warning=False)] if 0 < linked < _FEWEST_LINKED else []


def _is_accepted(message: str, accepted: Sequence[str]) -> bool:
    return any(text.casefold() in message.casefold() for text in accepted)


def group_warnings(rows: list[tuple[Any, ...]], accepted: Sequence[str]) -> list[DataWarnings]:
    """Warnings are of one kind if they end in the same advice, or else differ only in details.

    A warning is accepted if it contains one of the accepted texts.
    """
    groups: dict[tuple[bool, str], DataWarnings] = {}
    for message, years, file in rows:
        is_accepted = _is_accepted(message, accepted)
        outline = _DETAILS.sub("", message.removeprefix(f"{file}: "))
        kind = is_accepted, outline.rpartition(". ")[2]
        group = groups.setdefault(kind, DataWarnings(is_accepted, [], []))
        group.years[:] = sorted({*group.years, *years})
        group.messages.append(message)
    return sorted(groups.values(), key=lambda group: group.accepted)


def settings_by_year(records: Iterable[Record]) -> dict[str, dict[str, list[int]]]:
    """For each setting, the analysed years that have each of its values."""
    table: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for record in records:
        for label, words in record["settings"].items():
            table[label][words].append(record["year"])
    return table


def _differences(records: list[Record], words: Words) -> Notice:
    """The years to mark are those that depart from a setting's most common value."""
    sentences, unusual = [], set()
    for label, values in settings_by_year(records).items():
        if len(values) > 1:
            listed = "; ".join(
                f"{value} in {words.listed(years)}" for value, years in values.items()
            )
            sentences.append(f"{label}: {listed}.")
            for years in sorted(values.values(), key=len, reverse=True)[1:]:
                unusual.update(years)
    units = f"{words.unit.capitalize()}s"
    lead = f"{units} were analysed with different settings, which can look like change."
    return Notice(sorted(unusual), " ".join([lead, *sentences]))
