"""Tells a corrected file from another batch that was saved under the same name.

Web of Science calls every download savedrecs.txt, so next year's must not unload the history.
"""

import re
import shlex
from collections.abc import Collection, Hashable
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from fieldshift.etl.load.counting import ARTICLE_FORMATS
from fieldshift.schema import Connection, FieldshiftError, queries

EARLIER_BATCH = re.compile(r" \(earlier batch \d+\)")

# Another batch lacks most of the earlier records, and has this share of its own.
_LEAST_NEW = 0.25
_PERIODS_NAMED = 6


class _Period(NamedTuple):
    label: str
    report: str  # whose JCR report it is, if it is one


@dataclass(frozen=True)
class _Contents:
    """What some sources hold: records, or else tables' periods and their total counts."""

    records: set[str]
    rows: list[tuple[str, int | None, str, float]]

    @classmethod
    def of(cls, con: Connection, source_ids: Collection[int]) -> "_Contents":
        values = {"source_ids": list(source_ids), "formats": list(ARTICLE_FORMATS)}
        records = {work for (work,) in queries.rows(con, "loading/works_of", **values)}
        return cls(records, queries.rows(con, "loading/periods_of", **values))

    @property
    def has_months(self) -> bool:
        return all(month for _, month, _, _ in self.rows)

    @property
    def counts(self) -> list[float]:
        return sorted(count for *_, count in self.rows)

    def periods(self, by_month: bool) -> set[_Period]:
        return {
            _Period(f"{label}-{month:02}" if by_month and month else label, report)
            for label, month, report, _ in self.rows
        }


class Verdict(NamedTuple):
    is_another_batch: bool
    lost: str  # what only the earlier version holds, in words; empty if it is not worth a warning


def compare_versions(
    con: Connection, name: str, earlier: list[int], later: list[int], others: list[int]
) -> Verdict:
    """The lists hold source ids. `others` came in the same load, and may hold the earlier data."""
    old, new, rest = (_Contents.of(con, ids) for ids in (earlier, later, others))
    if old.records and new.records:
        lost = old.records - new.records - rest.records
        if 2 * len(lost) <= len(old.records):
            return Verdict(False, "")
        words = f"{len(lost):,} of the {len(old.records):,} records"
        return Verdict(_has_own(new.records, old.records), words)
    by_month = old.has_months and new.has_months
    before, after = old.periods(by_month), new.periods(by_month)
    missing = before - after - rest.periods(by_month)
    # With the same counts in other periods, it is the dates that were corrected.
    if not missing or not after or (len(before) == len(after) and old.counts == new.counts):
        return Verdict(False, "")
    labels = sorted({period.report or period.label for period in missing})
    if len(labels) > _PERIODS_NAMED:
        labels[1:-1] = ["..."]
    words = f"the data for {', '.join(labels)}"
    if before & after and 2 * len(missing) > len(before) and _has_own(after, before):
        raise FieldshiftError(
            f"{name} lacks {words} of its earlier version, and repeats its {min(before & after)[0]}"
            ". To keep those data, save what is new under another name. To drop them, run "
            f"`{unload_command(name)}` first."
        )
    return Verdict(not before & after, words)


def batch_path(path: str, taken: Collection[str]) -> str:
    """What the store calls the earlier batch of a file or an archive."""
    names = (f"{path} (earlier batch {number})" for number in count(1))
    return next(n for n in names if not any(is_within(other, n) for other in taken))


def is_within(path: str, whole: str) -> bool:
    """Whether a stored path is that one, or lies in that folder or archive."""
    return f"{path}/".startswith(f"{whole}/")


def unload_command(path: str) -> str:
    return f"fieldshift unload {shlex.quote(path)}"


def _has_own(new: Collection[Hashable], old: Collection[Hashable]) -> bool:
    return sum(item not in old for item in new) >= _LEAST_NEW * len(new)
