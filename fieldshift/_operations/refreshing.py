"""Takes the inbox to the published site: load, analyse, check, publish."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from fieldshift._loading import load_files
from fieldshift._loading.leftovers import gone_from_inbox
from fieldshift._operations import hooks
from fieldshift._operations.history import History, Refresh, refresh_lock
from fieldshift._operations.inbox import Stamp, stamps, survey
from fieldshift._process.errors import BusyError, TryLaterError, printable
from fieldshift._process.progress import say
from fieldshift._process.stopping import tidying
from fieldshift._reporting import is_current, publish
from fieldshift._running.analysing import analyse, has_work
from fieldshift._settings import Settings, StrPath, config_path, resolve_settings
from fieldshift.analysis.clustering.batches import discard_all_on_commit
from fieldshift.analysis.recipe import Recipe, Step
from fieldshift.analysis.running.staleness import stored_years
from fieldshift.schema import FieldshiftError, queries, reading, writing
from fieldshift.schema.connection import explaining
from fieldshift.schema.derived import digest_of
from fieldshift.schema.findings import leading_findings, new_findings, remembered
from fieldshift.schema.locks import lock_file, patiently
from fieldshift.schema.networks import JOURNALS, each_network
from fieldshift.schema.store import check_writable

_ABOUT_FLAGS = (
    "Any flags are those of `fieldshift load`: load the file once with them, or set the option "
    "under [load] in the settings. Take a replaced file out of the inbox."
)


class _StillChangingError(Exception):
    """Files changed under the refresh, so what it read of them may be a part."""

    def __init__(self, files: list[Path]) -> None:
        self.files = files


def refresh(
    *,
    db: StrPath | None = None,
    config: StrPath | None = None,
    workers: int | None = None,
    dask: str | None = None,
    network: str | Sequence[str] | None = None,
) -> Refresh:
    """Loads what is new in the inbox, analyses what that changed, and publishes the site."""
    settings = resolve_settings(config, db=db, workers=workers, dask=dask, network=network)
    run = _Run(settings, config_path(config, db).parent)
    busy = BusyError(f"Another refresh of {settings.db} is running. `fieldshift status` shows it.")
    try:
        with explaining(settings.db):
            check_writable(settings.db)
            with patiently(lambda: lock_file(refresh_lock(settings.db), busy)):
                return run.recorded()
    except Exception as error:
        if error is not busy:
            hooks.announce_failure(settings, run.folder, replace(run.refresh, error=_told(error)))
        raise


def _told(error: Exception) -> str:
    return printable(str(error) if isinstance(error, FieldshiftError) else repr(error))


class _Run:
    def __init__(self, settings: Settings, folder: Path) -> None:
        self.settings, self.folder = settings, folder
        self.refresh = Refresh(datetime.now(UTC), None, "running")
        self.history = History()

    def recorded(self) -> Refresh:
        """Refreshes, and leaves the outcome in the history whatever it is."""
        self.history = History.read(self.settings.db).without_running()
        with tidying(self._record_early_end):
            try:
                with explaining(self.settings.db):
                    self._save()
                    self._fetch()
                    published = self._update_store() and self._update_site()
            except Exception as error:
                retry_at = error.when if isinstance(error, TryLaterError) else None
                self.refresh = replace(self.refresh, error=_told(error), retry_at=retry_at)
                raise
            outcome = "published" if published else "unchanged"
            self._save(outcome=outcome, finished=datetime.now(UTC))
        return self.refresh

    def _record_early_end(self) -> None:
        if self.refresh.finished:
            return
        outcome = "interrupted" if self.refresh.error is None else "failed"
        try:
            self._save(outcome=outcome, finished=datetime.now(UTC))
        except OSError as fault:
            say(f"Warning: this refresh could not be added to the history: {fault.strerror}.")

    def _save(self, **facts: Any) -> None:
        self.refresh = replace(self.refresh, **facts)
        self.history.record(self.refresh)
        self.history.save(self.settings.db)

    def _warn(self, warnings: Iterable[str]) -> None:
        for warning in map(printable, warnings):
            others = [told for told in self.refresh.warnings if told != warning]
            if len(others) == len(self.refresh.warnings):
                say(f"Warning: {warning}")
            self.refresh = replace(self.refresh, warnings=(*others, warning))

    def _fetch(self) -> None:
        if self.settings.openalex.query:
            # Its HTTP library would slow the start of every refresh.
            from fieldshift._fetching.fetching import fetch_into_inbox

            self._warn(fetch_into_inbox(self.settings).warnings)

    def _update_store(self) -> bool:
        """Returns whether there is a store."""
        ready, waiting = survey(self.settings.inbox)
        while (ready or self.settings.db.exists()) and not self._is_settled(ready):
            try:
                self._load_and_analyse(ready)
                self.history.settled = self._digest(ready)
                break
            except _StillChangingError as error:
                waiting += error.files
                ready = {file: stamp for file, stamp in ready.items() if file not in waiting}
        self.refresh = replace(self.refresh, waiting=tuple(printable(str(f)) for f in waiting))
        return self.settings.db.exists()

    def _is_settled(self, ready: dict[Path, Stamp]) -> bool:
        """Spares an idle refresh from hashing the inbox and copying the store."""
        if self._digest(ready) != self.history.settled:
            return False
        with reading(self.settings.db) as con:
            return not has_work(con, self.settings)

    def _digest(self, ready: dict[Path, Stamp]) -> str:
        files = {file.resolve(): stamp for file, stamp in ready.items()}
        chosen = self.settings.load, Recipe.of(self.settings.of(JOURNALS)).stored(Step.SNAPSHOT)
        store = list(stamps([self.settings.db]).values())
        return digest_of(version("fieldshift"), chosen, files, store)

    def _load_and_analyse(self, ready: dict[Path, Stamp]) -> None:
        """One commit for both, so that nobody sees a year that is loaded but not analysed."""
        with writing(self.settings.db) as con:
            try:
                loading = load_files(con, self.settings, ready)
            except FieldshiftError as error:
                _check_still(ready)  # A file that is cut short is not a bad file.
                raise FieldshiftError(f"{error} {_ABOUT_FLAGS}") from None
            _check_still(ready)
            loaded = [file.path for file in loading.files if file.status in ("loaded", "replaced")]
            if loaded:
                say(f"Files read: {len(loaded):,}")
            gone = list(gone_from_inbox(con, self.settings))
            analysis = analyse(con, self.settings)
            discard_all_on_commit(self.settings.db)
            _check_still(ready)
        analysed = {
            name: [year for year in result.years if year.action in ("clustered", "reused")]
            for name, result in analysis.networks.items()
        }
        self._warn((*gone, *loading.warnings, *analysis.warnings))
        self._save(
            loaded=tuple(loaded),
            analysed=tuple(year.year for year in analysed[analysis.network]),
            periods=tuple(year.period for year in analysed[analysis.network]),
            networks=tuple(name for name, years in analysed.items() if years),
        )

    def _update_site(self) -> bool:
        with reading(self.settings.db) as con:
            if not any(each_network(con, stored_years).values()):
                return False
            current = is_current(con, self.settings)
            if current and not self.history.on_publish_due:
                return False
            revisions, checked = dict(queries.rows(con, "refresh/revisions")), self.history.checked
            changed = [year for year in revisions if revisions[year] != checked.get(year)]
            # Told again here, in case the refresh that loaded them ended before it published.
            self._warn(text for (text,) in queries.rows(con, "refresh/coverage", years=changed))
            self.history.on_publish_due = True
            self._save()
            if not current:
                publish(con, self.settings)
            found = leading_findings(con, self.settings.chosen)
        self.refresh = replace(self.refresh, findings=new_findings(found, self.history.told))
        hooks.announce_publication(self.settings, self.folder, self.refresh)
        self.history.on_publish_due, self.history.checked = False, revisions
        self.history.told = remembered(found, self.history.told, self.settings.chosen)
        return True


def _check_still(ready: dict[Path, Stamp]) -> None:
    now = stamps(ready)
    if changing := [file for file, stamp in ready.items() if now.get(file) != stamp]:
        raise _StillChangingError(changing)
