"""Refreshes on a schedule, each time in a new process.

A process of its own gives back its memory and locks, reads the settings afresh, and can crash
without ending the schedule.
"""

import sys
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path

from fieldshift._operations import hooks
from fieldshift._operations.history import History, Refresh
from fieldshift._operations.inbox import check_inbox
from fieldshift._process.progress import say
from fieldshift._settings import Settings, StrPath, config_path, resolve_settings
from fieldshift._settings.cron import next_due, warning_about
from fieldshift.schema.store import check_writable

_LONGEST_RETRY_SECONDS = 86_400
# Longer than a refresh gives its own commands, and within the deadline for stopping.
_SECONDS_TO_STOP = 1.2


def schedule(
    *,
    cron: str | None = None,
    timezone: str | None = None,
    db: StrPath | None = None,
    config: StrPath | None = None,
    workers: int | None = None,
    dask: str | None = None,
) -> None:
    """Refreshes whenever the cron expression is due, and returns on KeyboardInterrupt."""
    from fieldshift._schedule.alarm import Alarm  # APScheduler would slow every command's start.

    timing = {"cron": cron, "timezone": timezone}
    settings = resolve_settings(config, db=db, workers=workers, dask=dask, schedule=timing)
    check_writable(settings.db)
    check_inbox(settings.inbox)
    flags = {"db": db and settings.db, "config": config, "workers": workers, "dask": dask}
    command = [sys.executable, "-P", "-m", "fieldshift", "refresh"]
    command += [f"--{flag}={value}" for flag, value in flags.items() if value is not None]
    cron, failures = settings.schedule.cron, 0
    if warning := warning_about(cron):
        say(f"Warning: {warning}")
    with suppress(KeyboardInterrupt), Alarm(cron, settings.schedule.timezone) as alarm:
        if is_overdue(History.read(settings.db).refreshes, cron, alarm.now()):
            say("A refresh is overdue.")
        else:
            alarm.wait()
        while True:
            if _refreshed(command, settings, config_path(config, db).parent):
                failures = 0
            else:
                failures += 1
                delay = retry_delay(settings.schedule.retry_seconds, failures)
                alarm.ring_in(_asked_delay(History.read(settings.db).refreshes) or delay)
            alarm.wait()


def is_overdue(refreshes: list[Refresh], cron: str, now: datetime) -> bool:
    """Whether the last refresh left work undone, or a run has come due since it started."""
    if not _ended_complete(refreshes):
        return True
    return next_due(cron, refreshes[-1].started.astimezone(now.tzinfo)) <= now.astimezone(UTC)


def retry_delay(first_seconds: float, failures: int) -> timedelta:
    doubled = first_seconds * 2 ** min(failures - 1, 64)
    return timedelta(seconds=min(doubled, _LONGEST_RETRY_SECONDS))


def _asked_delay(refreshes: list[Refresh]) -> timedelta | None:
    """Until OpenAlex's budget returns, if the last refresh spent it."""
    when, now = refreshes[-1].retry_at if refreshes else None, datetime.now(UTC)
    return when - now if when and when > now else None


def _ended_complete(refreshes: list[Refresh]) -> bool:
    return any(
        last.outcome in ("published", "unchanged") and not last.waiting for last in refreshes[-1:]
    )


def _refreshed(command: list[str], settings: Settings, folder: Path) -> bool:
    started = datetime.now(UTC)
    with hooks.child(command, _SECONDS_TO_STOP) as process:
        status = process.wait()
    if status < 0:
        error = f"The refresh was killed by signal {-status}, perhaps for lack of memory."
        say(error)
        hooks.announce_failure(settings, folder, Refresh(started, None, "failed", error=error))
    return status == 0 and _ended_complete(History.read(settings.db).refreshes)
