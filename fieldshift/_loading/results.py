"""The record of a load."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fieldshift.etl.load.sources import Outcome, Status
from fieldshift.schema import Connection, queries


@dataclass(frozen=True)
class LeftOut:
    """Something in a file that does not count. None is what cannot be counted."""

    reason: str
    rows: int | None
    citations: float | None


@dataclass(frozen=True)
class LoadedFile:
    """What became of one file. `same_as` is the loaded file that a duplicate repeats."""

    path: str
    status: Status
    same_as: str | None = None
    format: str | None = None
    years: tuple[int, ...] = ()
    rows_read: int = 0
    citations_kept: float = 0.0
    left_out: tuple[LeftOut, ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class LoadResult:
    """`years` are those whose data changed, so that their analyses are stale.

    `references` counts those kept from all the article records in the store, and
    `references_to_citing` those among them that found a journal which cites. `matched_by_doi`
    and `matched_by_title` count the store's records that repeat an article of another export, and
    so do not count. `record_counts` is the view of that name, if there are records.
    """

    files: tuple[LoadedFile, ...]
    years: tuple[int, ...]
    warnings: tuple[str, ...]
    changed: bool
    references: int = 0
    references_to_citing: int = 0
    matched_by_doi: int = 0
    matched_by_title: int = 0
    record_counts: Mapping[str, int] = field(default_factory=dict, hash=False)


def describe_files(con: Connection, outcomes: Sequence[Outcome]) -> tuple[LoadedFile, ...]:
    paths = [outcome.path for outcome in outcomes]
    records = {row[0]: row[1:] for row in queries.rows(con, "loading/record", paths=paths)}
    files = []
    for outcome in outcomes:
        fate = outcome.path, outcome.status, outcome.same_as
        if outcome.path not in records:
            files.append(LoadedFile(*fate, notes=outcome.notes))
            continue
        found, years, rows, kept, left_out, notes = records[outcome.path]
        omissions = tuple(LeftOut(*omission) for omission in left_out)
        files.append(LoadedFile(*fate, found, tuple(years), rows, kept, omissions, tuple(notes)))
    return tuple(files)
