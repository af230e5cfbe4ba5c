"""Leaves out records by type, year, retraction or a list. They all stay in the store."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from fieldshift._process.wording import first_few
from fieldshift.etl.load.screening import digest_of_lists, screening
from fieldshift.schema import Connection, FieldshiftError, queries

_ENTRIES_NAMED = 3
_SPAN = re.compile(r"(?P<first>\d{1,4})?(?P<dash>\s*[-\u2013]\s*)?(?P<last>\d{1,4})?")


@dataclass(frozen=True)
class Scope:
    """None keeps all."""

    types: list[str] | None = None
    first_year: int | None = None
    last_year: int | None = None
    retracted: bool = False
    screen: str | None = None  # a digest of the `lists`
    lists: Sequence[Path] = field(default=(), compare=False, repr=False)

    @classmethod
    def of(
        cls, types: Sequence[str], span: str | None, retracted: bool, lists: Sequence[Path]
    ) -> Self:
        first, _, last = (span or "").partition("-")
        years = int(first) if first else None, int(last) if last else None
        return cls(list(types) or None, *years, retracted, digest_of_lists(lists), lists)

    @property
    def years(self) -> tuple[int | None, int | None]:
        return self.first_year, self.last_year


def read_span(given: object) -> str | None:
    """One stretch of years as "first-last", where either end may be empty."""
    if given is None:
        return None
    if isinstance(given, list | tuple | range):
        if len(given) == 1:
            return read_span(given[0])
        if given and all(isinstance(year, int) for year in given):
            years = sorted(given)
            given = (
                f"{years[0]}-{years[-1]}" if years == [*range(years[0], years[-1] + 1)] else given
            )
    span = _SPAN.fullmatch(str(given).strip())
    if not span or not (span["first"] or span["last"]) or (span["last"] and not span["dash"]):
        raise ValueError('give one stretch of years, such as "2005-2020", "2005-" or "-2020"')
    first, last = span["first"] or "", (span["last"] if span["dash"] else span["first"]) or ""
    if first and last and int(first) > int(last):
        raise ValueError(f"{first} comes after {last}")
    return f"{first}-{last}"


def stored_scope(con: Connection) -> Scope:
    return Scope(*queries.rows(con, "scope/stored")[0])


def keep_scope(con: Connection, scope: Scope) -> bool:
    """Applies it, unless the store has it already. Returns whether it is new."""
    if is_new := scope != stored_scope(con):
        queries.rows(con, "loading/begin")
        apply_scope(con, scope)
    return is_new


def apply_scope(con: Connection, scope: Scope) -> None:
    """Also revises the years that were touched before."""
    other_years = scope.years != stored_scope(con).years
    with screening(con, scope.lists):
        queries.rows(con, "scope/apply", **vars(scope), other_years=other_years)
    queries.rows(con, "loading/revise_years")


def not_screened(con: Connection, scope: Scope) -> list[str]:
    """A warning for each list that names records which are not loaded. Refuses one that is idle."""
    warnings = []
    for path in scope.lists:
        with screening(con, [path]) as entries:
            unknown = [entries[entry] for (entry,) in queries.rows(con, "scope/not_found")]
        named = first_few([f"line {one.line} ({one.shown})" for one in unknown], _ENTRIES_NAMED)
        if unknown and len(unknown) == len(entries):
            raise FieldshiftError(
                f"The screening list {path} names no loaded record: {named}. List records by "
                "their DOI, or by the id that the view `articles` shows."
            )
        if unknown:
            warnings.append(
                f"The screening list {path} names records that are not loaded: {named}."
            )
    return warnings


def check_scope(con: Connection, scope: Scope) -> None:
    """A misspelt type must not pass for one that the field lacks."""
    if scope.types:
        found = queries.rows(con, "scope/types", types=scope.types)
        known = [f"{kind} ({records:,})" for kind, records, _ in found if records]
        if absent := [asked for _, records, asked in found if not records]:
            raise FieldshiftError(
                f"`types` has {absent[0]!r}, but no loaded record is of that type. "
                + (f"There are: {', '.join(known)}." if known else "None has a type; leave it out.")
            )
    if scope.years != (None, None):
        [(first, last, kept)] = queries.rows(con, "scope/years")
        if first is not None and not kept:
            raise FieldshiftError(f"`years` leaves nothing: the data run from {first} to {last}.")
