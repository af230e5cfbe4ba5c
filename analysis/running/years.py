"""Chooses among a store's periods, by key, label or the years that they cover."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from numbers import Integral
from typing import Any, cast

from fieldshift.schema import Connection, FieldshiftError, queries

Item = int | range | str
YearChoice = int | str | Iterable[Item] | None

_YEARS = re.compile(r"(\d{1,4})(?:-(\d{1,4}))?")
_YEARS_OF_A_LABEL = re.compile(r"(\d{1,4})(?:-(\d{4})|-\d\d|-Q\d)?")


def period_names(con: Connection) -> dict[int, str]:
    """The label of each loaded or analysed period, by its key."""
    return dict(queries.rows(con, "snapshot/period_names"))


def listed_years(wanted: YearChoice) -> list[Item] | None:
    if wanted is None:
        return None
    is_one = isinstance(wanted, range | str) or not isinstance(wanted, Iterable)
    items: list[Any] = [wanted] if is_one else list(cast(Iterable[object], wanted))
    for item in items:
        if not isinstance(item, Integral | range | str):
            raise FieldshiftError(f"`years` takes whole numbers, ranges and labels, not {item!r}.")
    return items


def choose_years(wanted: YearChoice, labels: Mapping[int, str], lacking: str) -> list[int]:
    """The keys of the wanted periods in order. `lacking` says what any other has none of."""
    if (items := listed_years(wanted)) is None:
        return sorted(labels)
    chosen: set[int] = set()
    for item in _separated(items, labels):
        if not (found := _matches(item, labels)):
            asked = f"{item.start}-{item.stop - 1}" if isinstance(item, range) else item
            raise FieldshiftError(
                f"The store has no {lacking} for {asked}. It has: {_all(labels)}."
            )
        chosen.update(found)
    return sorted(chosen)


def named_singly(wanted: YearChoice, labels: Mapping[int, str]) -> set[int]:
    """The periods that are asked for by their own key or label, and not as part of a range."""
    items = list(_separated(listed_years(wanted) or [], labels))
    return {year for year, label in labels.items() if year in items or label in items}


def period_of(year: int | None, labels: Mapping[int, str]) -> int | None:
    """A key as it is, or else the key of the last period that reaches into that year."""
    return year and max(_matches(year, labels), default=year)


def _separated(items: Iterable[Item], labels: Mapping[int, str]) -> Iterator[Item]:
    """Text is a list, cut at commas and then at spaces, unless it is a label as it stands."""
    for item in items:
        if not isinstance(item, str) or _labelled(item, labels):
            yield item
        elif len(parts := item.split("," if "," in item else None)) > 1:
            yield from _separated(filter(None, map(str.strip, parts)), labels)
        else:
            yield item.strip()


def _matches(item: Item, labels: Mapping[int, str]) -> list[int]:
    if not isinstance(item, str):
        years = item if isinstance(item, range) else range(item, item + 1)
        keys = [year for year in labels if year in years]
        return keys if keys and years is not item else keys + _covering(years, labels)
    if found := _labelled(item, labels):
        return found
    match = _YEARS.fullmatch(item)
    if not match or int(match[2] or match[1]) < int(match[1]):
        raise FieldshiftError(
            f"--years cannot read {item!r}. Write it like 2005,2010-2015, or give the label of a "
            f"period. The store has: {_all(labels)}."
        )
    return _covering(range(int(match[1]), int(match[2] or match[1]) + 1), labels)


def _labelled(text: str, labels: Mapping[int, str]) -> list[int]:
    return [year for year, label in labels.items() if label.casefold() == text.casefold()]


def _covering(years: range, labels: Mapping[int, str]) -> list[int]:
    """The periods that reach into these years. A label that names none stands at its key."""
    found = []
    for year, label in labels.items():
        match = _YEARS_OF_A_LABEL.fullmatch(label)
        first, last = (int(match[1]), int(match[2] or match[1])) if match else (year, year)
        if any(each in years for each in range(first, last + 1)):
            found.append(year)
    return found


def _all(labels: Mapping[int, str]) -> str:
    return ", ".join(labels[year] for year in sorted(labels)) or "none"


def period_list(years: Iterable[int], labels: Mapping[int, str]) -> str:
    """Their labels, with three or more that follow each other in `labels` as first to last."""
    chosen, parts = set(years), []
    for is_chosen, run in groupby(sorted(labels), key=chosen.__contains__):
        names = [labels[year] for year in run] if is_chosen else []
        parts += [f"{names[0]} to {names[-1]}"] if len(names) > 2 else names
    return ", ".join(parts)
