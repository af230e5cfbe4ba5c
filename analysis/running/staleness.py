"""Works out which years need what, without changing the store."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from pydantic import ValidationError

from fieldshift.analysis.recipe import Recipe, Step, as_text
from fieldshift.analysis.resampling.noise import PAIRS_OF_YEARS
from fieldshift.analysis.shape import about_sources
from fieldshift.analysis.snapshot import Snapshots
from fieldshift.schema import Connection, FieldshiftError, queries

State = Literal["current", "new", "stale", "unloaded", "empty", "imported"]


@dataclass(frozen=True)
class YearState:
    year: int
    state: State
    reason: str

    @property
    def pending(self) -> bool:
        """Whether a run would change this year."""
        return self.state in ("new", "stale", "unloaded")


@dataclass(frozen=True)
class StoredYear:
    """A loaded or analysed year. `revision` is None without data; `recipe`, without replicates."""

    year: int
    recipe: Recipe | None
    period: str
    analysed_period: str | None
    revision: int | None
    analysed_revision: int | None
    fingerprint: str | None
    origin: str | None
    method: str | None
    noise: str | None
    neighbour: str | None  # what `neighbours_of` gave, if its resampling rests on that


def stored_years(con: Connection, wanted: Recipe | None = None) -> Mapping[int, StoredYear]:
    """In the periods of `wanted`, or else in those of the store."""
    periods = wanted and wanted.period_setting
    return {
        year: StoredYear(year, _readable(stored), *facts)
        for year, stored, *facts in queries.rows(con, "analysis/recipes", periods=periods)
    }


def _readable(stored: Mapping[str, str] | None) -> Recipe | None:
    """A damaged recipe counts as none: `verify` reports it, and `run` analyses the year again."""
    try:
        return Recipe.model_validate(stored)
    except ValidationError:
        return None


def states_of(
    con: Connection, known: Mapping[int, StoredYear], years: Sequence[int], wanted: Recipe
) -> list[YearState]:
    snapshots = Snapshots(con, wanted)
    waiting = [
        year for year in years if known[year].revision is not None and not known[year].recipe
    ]
    empty = set(waiting) - snapshots.with_links(waiting)
    why_new = other_periods(con, wanted) or "not analysed yet"
    return [
        _state_of(known, year, snapshots)
        or (
            YearState(year, "empty", why_empty(wanted))
            if year in empty
            else YearState(year, "new", why_new)
        )
        for year in years
    ]


def _state_of(known: Mapping[int, StoredYear], year: int, snapshots: Snapshots) -> YearState | None:
    """None for a period that has data and no analysis."""
    stored, wanted = known[year], snapshots.recipe
    if stored.origin == "imported":
        command = f"fieldshift run --years {shlex.quote(stored.period)}"
        replace = f"; `{command}` replaces it with an analysis of its links"
        has_data = stored.revision is not None
        return YearState(year, "imported", "an imported partition" + (replace if has_data else ""))
    if stored.revision is None:
        return YearState(year, "unloaded", "its data were unloaded")
    if stored.recipe is None:
        return None
    reasons = wanted.differences(stored.recipe)
    if stored.revision != stored.analysed_revision:
        reasons.insert(0, "its data changed")
    elif stored.period != stored.analysed_period and not reasons:
        reasons.append(f"its label was {stored.analysed_period}")
    if (
        not reasons
        and stored.neighbour
        and stored.neighbour != neighbours_of(known, year, snapshots)[1]
    ):
        reasons.append("the data that its dispersion is measured against changed")
    return YearState(year, "stale" if reasons else "current", "; ".join(reasons))


def neighbours_of(
    known: Mapping[int, StoredYear], year: int, snapshots: Snapshots
) -> tuple[list[int], str]:
    """The years to measure a dispersion with, nearest first, and text that changes with their data.

    They are the last years with links before this one, so that a new year leaves the old ones
    alone. Only the first year looks ahead.
    """

    def has_links(other: StoredYear) -> bool:
        is_analysed_so = (
            other.recipe is not None
            and other.revision == other.analysed_revision
            and other.recipe.stored(Step.SNAPSHOT) == snapshots.recipe.stored(Step.SNAPSHOT)
        )
        return is_analysed_so or bool(snapshots.with_links([other.year]))

    loaded = [known[each] for each in sorted(known) if known[each].revision is not None]
    earlier = filter(has_links, (other for other in reversed(loaded) if other.year < year))
    later = filter(has_links, (other for other in loaded if other.year > year))
    found = list(islice(earlier, PAIRS_OF_YEARS)) or list(islice(later, 1))
    data = ", ".join(f"{other.year} at revision {other.revision}" for other in found)
    return [other.year for other in found], data or "none"


def other_periods(con: Connection, wanted: Recipe) -> str | None:
    """Says so if the store's analyses are of other periods."""
    for (periods,) in queries.rows(con, "snapshot/period_setting"):
        if periods != wanted.period_setting:
            return f"periods was {periods}, is {wanted.period_setting}"
    return None


def check_periods(con: Connection, wanted: Recipe) -> None:
    """Refuses periods that the data cannot be put in."""
    if wanted.periods == 1 or not (sources := about_sources(con)).years:
        return
    setting = f"periods = {wanted.period_setting}"
    if sources.have_labels:
        raise FieldshiftError(
            f"The data come in labelled periods, which {setting} cannot regroup. Leave it out."
        )
    if any(stored.revision is not None for stored in stored_years(con, wanted).values()):
        return
    if isinstance(wanted.periods, str):
        raise FieldshiftError(
            f"The data have no months, which {setting} needs. Load a table with dates such as "
            "2020-07, or leave it out."
        )
    raise FieldshiftError(
        f"No loaded year lies in {setting}. The store has {sources.years[0]} to "
        f"{sources.years[-1]}."
    )


def why_empty(recipe: Recipe) -> str:
    filters = [f"{name} = {as_text(getattr(recipe, name))}" for name in recipe.filters()]
    return "no link is left with " + ", ".join(filters) if filters else "it has no links"
