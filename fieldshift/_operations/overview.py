"""The state of each year, and the history of refreshes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from fieldshift._operations.history import History, Refresh, refresh_lock
from fieldshift._running.exclusions import recipe_in_store
from fieldshift._running.preparing import is_prepared, prepare
from fieldshift._settings import Settings, StrPath, resolve_settings
from fieldshift.analysis.recipe import Recipe
from fieldshift.analysis.running.staleness import states_of, stored_years
from fieldshift.schema import Connection, queries, reading
from fieldshift.schema.locks import is_locked
from fieldshift.schema.networks import in_network
from fieldshift.schema.store import trying


@dataclass(frozen=True)
class YearStatus:
    """`state` is "current", "new", "stale", "unloaded", "empty" or "imported".

    The figures describe the stored analysis, and are None without one. `period` is its label.
    """

    year: int
    state: str
    reason: str
    journals: int | None = None
    modules: int | None = None
    bootstraps: int | None = None
    resample: str | None = None
    dispersion: float | None = None
    period: str = field(default="", kw_only=True, compare=False)


@dataclass(frozen=True)
class Status:
    """The years in order, and the refreshes from the oldest that is kept to the newest.

    `years` are those of the journals, or else of the first network asked for. `networks` has each
    one's.
    """

    years: tuple[YearStatus, ...]
    refreshes: tuple[Refresh, ...]
    networks: Mapping[str, tuple[YearStatus, ...]] = field(default_factory=dict, compare=False)


def status(
    *,
    db: StrPath | None = None,
    config: StrPath | None = None,
    network: str | Sequence[str] | None = None,
) -> Status:
    """Each year's state under the settings, and the history of refreshes."""
    settings = resolve_settings(config, db=db, network=network)
    running = is_locked(refresh_lock(settings.db))
    history = History.read(settings.db)
    refreshes = tuple((history if running else history.without_running()).refreshes)
    if not settings.db.exists() and (refreshes or (db is None and settings.inbox.is_dir())):
        return Status((), refreshes)
    with reading(settings.db) as con:
        if is_prepared(con, settings, for_names=False):
            return _status(con, settings, refreshes)
    # What another thesaurus, other types or other years make stale shows only once they apply.
    with trying(settings.db) as con:
        prepare(con, settings)
        return _status(con, settings, refreshes)


def _status(con: Connection, settings: Settings, refreshes: tuple[Refresh, ...]) -> Status:
    networks = {}
    for network in settings.chosen:
        with in_network(con, network):
            networks[network.name] = _years(con, recipe_in_store(con, settings.of(network)))
    return Status(next(iter(networks.values())), refreshes, networks)


def _years(con: Connection, recipe: Recipe) -> tuple[YearStatus, ...]:
    known = stored_years(con, recipe)
    rows = queries.rows(con, "refresh/figures")
    figures = {year: rest for year, *rest in rows if year in known and known[year].origin}
    return tuple(
        YearStatus(
            year.year,
            year.state,
            year.reason,
            *figures.get(year.year, ()),
            period=known[year.year].period,
        )
        for year in states_of(con, known, list(known), recipe)
    )
