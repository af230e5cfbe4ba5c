"""Reads from the store's views all that a report shows."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fieldshift.reports.contents.capitals import title_cases
from fieldshift.reports.contents.notices import (
    DataWarnings,
    Notice,
    Record,
    few_articles_notices,
    find_notices,
    group_warnings,
    part_year_notices,
    sketchy_notices,
    thin_notices,
)
from fieldshift.reports.contents.series import Module, Paint, Partition, Series
from fieldshift.reports.contents.words import Words, capitalised
from fieldshift.schema import Connection, SqlFolder
from fieldshift.schema.networks import network_of
from fieldshift.schema.nouns import Nouns

queries = SqlFolder("fieldshift.reports", "queries")

_MEMBER_ARRAYS = ("module", "flow", "in_core", "support", "flow_low", "flow_high")

# In a larger one, linked articles are many and slow to count.
_SMALL_EXPORT = 2000


@dataclass(frozen=True)
class Contents:
    series: Series  # the years to show
    all_years: Series
    colours: dict[Paint, str]
    records: dict[int, Record]  # each shown year's sizes and settings
    notices: list[Notice]  # for readers
    warnings: list[DataWarnings]  # for whoever loads the data
    articles: dict[int, int]  # of each period shown, if they are known
    part_years: set[int]  # calendar years
    search_terms: list[tuple[str, float]]  # each with its share of the articles

    @property
    def flagged(self) -> set[int]:
        return {year for notice in self.notices if notice.warning for year in notice.years}

    @property
    def words(self) -> Words:
        return self.series.words

    @property
    def open_warnings(self) -> list[DataWarnings]:
        return [group for group in self.warnings if not group.accepted]

    def resampled_by(self, kind: str) -> list[int]:
        return [year for year, record in self.records.items() if record["resample"] == kind]

    @property
    def years(self) -> list[int]:
        return list(self.records)

    @property
    def confidences(self) -> set[float]:
        return {record["confidence"] for record in self.records.values()} - {None}

    @property
    def skips_years(self) -> bool:
        analysed = [partition.year for partition in self.all_years.partitions]
        return analysed.index(self.years[-1]) - analysed.index(self.years[0]) >= len(self.years)

    def notices_of(self, years: list[int]) -> list[Notice]:
        return [notice for notice in self.notices if set(notice.years) & set(years)]


def read_contents(
    con: Connection,
    all_years: Series,
    years: list[int],
    describe: Callable[[dict[str, str], bool, Nouns], dict[str, str]],
    colours: dict[Paint, str],
    accepted: Sequence[str],
) -> Contents:
    """`describe` words a year's stored settings, told whether its data have cited years.

    `accepted` are the warnings that the settings accept.
    """
    words = all_years.words
    records = {record["year"]: record for record in read_records(con, "years")}
    for record in records.values():
        record["has_cited_years"] &= not words.network.is_topical
        stored = record["recipe"]
        record["settings"] = (
            describe(stored, record["has_cited_years"], words.nouns) if stored else {}
        )
    series = all_years.only(years)
    shown = {year: records[year] for year in years}
    # Years without an analysis are not missed by someone who chose the years.
    expected = records if len(years) == len(all_years.partitions) else shown
    articles = dict(queries.rows(con, "period_articles", years=years))
    articles = articles if len(articles) == len(years) else {}
    may_be_few = words.network.is_topical and sum(articles.values()) <= _SMALL_EXPORT
    [(linked,)] = queries.rows(con, "linked_articles") if may_be_few else [(0,)]
    parts = queries.rows(con, "part_years", years=years)
    return Contents(
        series=series,
        all_years=all_years,
        colours=colours,
        records=shown,
        notices=[
            *find_notices(series, expected),
            *part_year_notices(parts, words, accepted),
            *thin_notices(articles, {row[0] for row in parts}, words, accepted),
            *(few_articles_notices(series, linked) or sketchy_notices(series)),
        ],
        warnings=group_warnings(queries.rows(con, "warnings", years=years), accepted),
        articles=articles,
        part_years={row[1] for row in parts if part_year_notices([row], words, accepted)},
        search_terms=queries.rows(con, "search_terms"),
    )


def read_records(con: Connection, query: str, **values: object) -> list[Record]:
    result = con.execute(queries.text(query, network_of(con)), values)
    columns = [column[0] for column in result.description]
    return [dict(zip(columns, row, strict=True)) for row in result.fetchall()]


def read_series(con: Connection, nouns: Nouns, title_case: bool) -> Series:
    names = [name for (name,) in queries.rows(con, "journals")]
    members = queries.columns(con, "members")
    modules: dict[int, dict[int, Module]] = defaultdict(dict)
    network = network_of(con)
    # Keywords keep their authors' spelling, such as CRISPR.
    titles = title_cases(names) if title_case and not network.is_topical else {}
    words = Words(nouns, dict(queries.rows(con, "labels")), titles, network)
    for year, number, name, *facts, is_given, about in queries.rows(con, "modules"):
        is_worded = name == about
        module = Module(number, name if is_given else words.of_two(name), *facts)
        parts = [part for part in (about or "").split(" / ") if part.casefold() != name.casefold()]
        modules[year][number] = replace(
            module,
            named=is_given or is_worded,
            dated=is_worded,
            words=None if is_worded else capitalised(" / ".join(parts)) or None,
        )
    partitions = []
    for year, of_year in modules.items():
        rows = members["year"] == year
        arrays: dict[str, Any] = {}
        for key in _MEMBER_ARRAYS:
            arrays[key] = np.zeros(len(names), np.int64 if key == "module" else members[key].dtype)
            arrays[key][members["journal"][rows]] = members[key][rows]
        has_cores = all(module.core_flow is not None for module in of_year.values())
        partitions.append(Partition(year, of_year, has_cores=has_cores, **arrays))
    return Series(names, _with_trees(con, partitions, words), words)


def _with_trees(con: Connection, partitions: list[Partition], words: Words) -> list[Partition]:
    members = queries.columns(con, "tree_members")
    by_year = {partition.year: partition for partition in partitions}
    if not (years := np.unique(members["year"][members["level"] > 1]).tolist()):
        return partitions
    levels: dict[tuple[int, int], dict[int, Module]] = defaultdict(dict)
    shown = {}
    for year, level, number, name, *facts, path, is_shown in queries.rows(
        con, "tree_modules", years=years
    ):
        journals, flow, core_flow, significant = facts
        levels[year, level][number] = Module(
            number, words.of_two(name), 0, journals, flow, core_flow, significant, path=path
        )
        if is_shown:
            shown[year] = level
    for (year, level), modules in levels.items():
        partition, rows = by_year[year], (members["year"] == year) & (members["level"] == level)
        arrays: dict[str, Any] = {}
        for key in ("module", "in_core", "support"):
            arrays[key] = np.zeros_like(getattr(partition, key))
            arrays[key][members["journal"][rows]] = members[key][rows]
        own = replace(partition, modules=modules, levels=(), level=1, **arrays)
        by_year[year] = replace(partition, levels=(*partition.levels, own), level=shown[year])
    return list(by_year.values())


def read_module_links(con: Connection) -> dict[int, dict[tuple[int, int], float]]:
    links: dict[int, dict[tuple[int, int], float]] = defaultdict(dict)
    for year, source, target, flow in queries.rows(con, "module_links"):
        links[year][source, target] = flow
    return links
