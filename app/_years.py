"""Chooses among a store's years."""

from collections.abc import Iterable

from fieldshift.schema import FieldshiftError

YearChoice = Iterable[int | range] | None


def choose_years(wanted: YearChoice, available: Iterable[int], lacking: str) -> list[int]:
    """The wanted years in order. `lacking` says what a year that is not available has none of."""
    known = sorted(available)
    if wanted is None:
        return known
    chosen: set[int] = set()
    for item in [wanted] if isinstance(wanted, range) else wanted:
        found = [year for year in known if year in (item if isinstance(item, range) else [item])]
        if not found:
            asked = f"{item.start}-{item.stop - 1}" if isinstance(item, range) else item
            others = ", ".join(map(str, known)) or "none"
            raise FieldshiftError(f"The store has no {lacking} for {asked}. It has: {others}.")
        chosen.update(found)
    return sorted(chosen)
