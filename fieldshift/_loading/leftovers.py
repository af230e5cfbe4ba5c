"""Names the loaded sources that a user may think are gone."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from fieldshift._loading.results import LoadResult
from fieldshift._process.wording import first_few
from fieldshift._settings import Settings
from fieldshift.etl.load.batches import EARLIER_BATCH, is_within, unload_command
from fieldshift.etl.load.sources import is_on_disk, stored_path
from fieldshift.schema import Connection, queries

_SOURCES_NAMED = 20


def not_given(con: Connection, loaded: LoadResult) -> Iterator[str]:
    """A warning if the map also draws on sources that this load was not given."""
    given = {path for file in loaded.files for path in (file.path, file.same_as) if path}
    others = [
        path
        for path, format in queries.rows(con, "loading/paths")
        if path not in given and format != "aliases" and not _is_batch_of(path, given)
    ]
    if others:
        yield _warning("The map also draws on what was loaded earlier", others)


def gone_from_inbox(con: Connection, settings: Settings) -> Iterator[str]:
    folder = settings.db.parent
    inbox = Path(stored_path(settings.inbox / "file", settings.db)).parent
    gone = [
        path
        for path, _ in queries.rows(con, "loading/paths")
        if Path(path).is_relative_to(inbox) and not is_on_disk(folder / EARLIER_BATCH.sub("", path))
    ]
    if gone:
        yield _warning("The map still draws on what is no longer in the inbox", gone)


def _is_batch_of(path: str, given: set[str]) -> bool:
    """The load that keeps an earlier batch says so, and it then belongs to its namesake."""
    name = EARLIER_BATCH.split(path)[0]
    return name != path and any(is_within(other, name) for other in given)


def _warning(lead: str, paths: Sequence[str]) -> str:
    named = first_few(paths, _SOURCES_NAMED)
    if len(paths) > _SOURCES_NAMED:
        named += ", which the view `sources` lists"
    return (
        f"{lead}: {named}. To take {'one' if paths[1:] else 'it'} out, run "
        f"`{unload_command(paths[0])}`."
    )
