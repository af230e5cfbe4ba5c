"""Changes the sources of an open store, wholly or not at all."""

import errno
from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

from fieldshift._loading.exported import without_exports
from fieldshift._loading.files import input_files
from fieldshift._loading.imported_nodes import follow_journals
from fieldshift._loading.results import LoadResult, describe_files
from fieldshift._process.progress import progress
from fieldshift._running.analysing import relate_years
from fieldshift._running.exclusions import recipe_in_store
from fieldshift._running.preparing import renew_networks
from fieldshift._settings import Settings, StrPath
from fieldshift.analysis.recipe import Step
from fieldshift.etl.load.batches import EARLIER_BATCH, LATEST_BATCH, is_within
from fieldshift.etl.load.counting import ARTICLE_FORMATS
from fieldshift.etl.load.plausibility import check_coverage, use_nouns
from fieldshift.etl.load.scope import keep_scope
from fieldshift.etl.load.sources import Input, Outcome, Update, paired, stored_path
from fieldshift.etl.options import ReadOptions
from fieldshift.schema import Connection, FieldshiftError, queries
from fieldshift.schema.networks import JOURNALS, stored_networks

_FILES_WORTH_A_BAR = 20


def load_files(con: Connection, settings: Settings, paths: Iterable[StrPath]) -> LoadResult:
    """Loads the files and folders that are new or changed."""
    return update_sources(con, settings, file_inputs(paths, settings))


def file_inputs(paths: Iterable[StrPath], settings: Settings) -> list[Input]:
    """The project's own folder may be given, and its site, exports and lists are no data."""
    given = {Path(path) for path in paths}
    found = input_files(sorted(given), passing_over=[settings.site])
    # A screening list may have years and titles, as a list of articles does.
    own = {path.resolve() for path in (*settings.screen, settings.thesaurus) if path}
    if data := [file for file in without_exports(settings.db, found) if file.resolve() not in own]:
        found = [*data, *given.intersection(found)]
    files = {stored_path(file, settings.db): file for file in found}
    return paired([Input(file, path, str(file)) for path, file in sorted(files.items())])


def update_sources(
    con: Connection,
    settings: Settings,
    inputs: Sequence[Input],
    *,
    drop: Iterable[StrPath] = (),
    year: int | None = None,
    journal: str | None = None,
) -> LoadResult:
    options = ReadOptions(year, journal=journal, **settings.load.model_dump(exclude_none=True))
    before = dict(queries.rows(con, "loading/versions_of_years"))
    con.begin()
    try:
        update = Update(con, settings.db, options)
        dropped = sorted({path for name in drop for path in _loaded(name, update.paths, settings)})
        update.remove(dropped)
        outcomes = [Outcome(path, "unloaded") for path in dropped]
        is_long = len(inputs) >= _FILES_WORTH_A_BAR
        with progress("Reading", len(inputs)) if is_long else nullcontext(_ignore) as advance:
            outcomes += update.load(inputs, advance)
        result = _finish(con, settings, update, outcomes, before)
    except OSError as error:
        con.rollback()
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            raise
        raise FieldshiftError(
            f"Cannot load {error.filename or 'the files'}: {error.strerror}."
        ) from None
    except BaseException:
        con.rollback()
        raise
    con.commit()
    new_nodes = renew_networks(con, settings, stored_networks(con)[1:])
    return replace(result, changed=result.changed or new_nodes)


def record_defaults(con: Connection, settings: Settings) -> bool:
    """Keeps the settings that views use for periods not yet analysed. True if they are new."""
    defaults = recipe_in_store(con, settings.of(JOURNALS)).stored(Step.SNAPSHOT)
    return queries.rows(con, "loading/set_defaults", recipe=defaults) != [(0,)]


def _ignore(steps: int) -> None:
    pass


def _loaded(name: StrPath, paths: Sequence[str], settings: Settings) -> list[str]:
    """The loaded files that a path, a folder or a bare file name stands for, with their batches."""
    whole = str(name).removesuffix(LATEST_BATCH)
    wanted = stored_path(Path(whole), settings.db)
    found = [path for path in paths if is_within(path, wanted)]
    if whole == str(name):
        found += [path for path in paths if is_within(EARLIER_BATCH.sub("", path), wanted)]
    found = found or [path for path in paths if path == str(name)]
    if not found:
        files = {path: EARLIER_BATCH.sub("", path) for path in paths}
        found = [p for p in paths if str(name) in (Path(p).name, Path(files[p]).name)]
        if len(meant := sorted({files[path] for path in found})) > 1:
            raise FieldshiftError(f"{name} could be {' or '.join(meant)}. Give the path.")
    if not found:
        raise FieldshiftError(
            f'{name} is not loaded. `fieldshift sql "SELECT path FROM sources"` lists what is.'
        )
    return found


def _finish(
    con: Connection,
    settings: Settings,
    update: Update,
    outcomes: Sequence[Outcome],
    revisions: dict[int, int],
) -> LoadResult:
    warnings = update.finish(settings.scope)
    new_scope = keep_scope(con, settings.scope)
    imported, pooled = follow_journals(con) if update.has_changed else ([], [])
    if imported:
        relate_years(con, settings)
    new_defaults = record_defaults(con, settings)
    now = dict(queries.rows(con, "loading/versions_of_years"))
    years = sorted(year for year in revisions | now if revisions.get(year) != now.get(year))
    files = describe_files(con, outcomes)
    read = {year for file in files if file.status != "unchanged" for year in file.years}
    new_nouns = use_nouns(con, settings.nouns.words)
    citing_years = sorted(year for year, _ in queries.rows(con, "loading/revisions"))
    concerned = [*years, *read, *check_coverage(con, citing_years, years)]
    warnings += [text for (text,) in queries.rows(con, "loading/warnings", years=concerned)]
    moved = any(file.status == "moved" for file in files)
    changed = update.has_changed or new_defaults or new_nouns or new_scope or moved
    [(references, to_citing)] = queries.rows(
        con, "journals/references_found", formats=list(ARTICLE_FORMATS)
    )
    [(by_doi, by_title)] = queries.rows(con, "records/count_matched")
    return LoadResult(
        files,
        tuple(sorted({*years, *imported})),
        (*warnings, *pooled),
        bool(changed),
        references,
        to_citing,
        by_doi,
        by_title,
        dict(queries.rows(con, "records/counts")),
    )
