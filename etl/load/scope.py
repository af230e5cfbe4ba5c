"""Keeps only some document types and years of what is loaded. The rest stays in the store."""

import re
from collections.abc import Sequence
from typing import NamedTuple, Self

from fieldshift.schema import Connection, FieldshiftError, queries

_SPAN = re.compile(r"(?P<first>\d{1,4})?(?P<dash>\s*[-\u2013]\s*)?(?P<last>\d{1,4})?")


class Scope(NamedTuple):
    """None keeps all."""

    types: list[str] | None = None
    first_year: int | None = None
    last_year: int | None = None

    @classmethod
    def of(cls, types: Sequence[str], span: str | None) -> Self:
        first, _, last = (span or "").partition("-")
        return cls(list(types) or None, int(first) if first else None, int(last) if last else None)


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
    return Scope(*next(iter(queries.rows(con, "scope/stored")), ()))


def keep_scope(con: Connection, scope: Scope) -> bool:
    """Applies it to what is loaded now. Returns whether that changed the store."""
    before = stored_scope(con)
    if scope == before and not scope.types:
        return False
    queries.rows(con, "loading/begin")
    other_years = scope[1:] != before[1:]
    [(touched,)] = queries.rows(con, "scope/apply", **scope._asdict(), other_years=other_years)
    queries.rows(con, "loading/revise_years")
    return scope != before or bool(touched)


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
    if scope[1:] != (None, None):
        [(first, last, kept)] = queries.rows(con, "scope/years")
        if first is not None and not kept:
            raise FieldshiftError(f"`years` leaves nothing: the data run from {first} to {last}.")
