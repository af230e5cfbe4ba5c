"""Waits, with APScheduler, for the next scheduled run or retry."""

from contextlib import suppress
from datetime import UTC, datetime, timedelta
from threading import Event
from typing import Any, Self

from apscheduler.jobstores.base import JobLookupError
from apscheduler.schedulers.background import BackgroundScheduler
from apscheduler.triggers.base import BaseTrigger

from fieldshift._process.progress import say
from fieldshift._settings.cron import next_due

# Timers stand still while a machine sleeps, so the clock is read again this often.
_WAKE_SECONDS = 60


class _CronTrigger(BaseTrigger):
    def __init__(self, cron: str) -> None:
        self._cron = cron

    def get_next_fire_time(self, previous_fire_time: datetime | None, now: datetime) -> datetime:
        # In UTC, where no two times look alike.
        return next_due(self._cron, now).astimezone(UTC)


class Alarm:
    """Its jobs only set a flag, so any number of times that pass during a refresh count as one."""

    def __init__(self, cron: str, timezone: str | None) -> None:
        scheduler_class: Any = BackgroundScheduler
        self._scheduler = scheduler_class(
            timezone=timezone, job_defaults={"misfire_grace_time": None}
        )
        self._due = Event()
        self._scheduler.add_job(self._due.set, _CronTrigger(cron))

    def __enter__(self) -> Self:
        self._scheduler.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._scheduler.shutdown()

    def now(self) -> datetime:
        return datetime.now(self._scheduler.timezone)

    def ring_in(self, delay: timedelta) -> None:
        """Rings once more, unless the schedule rings first."""
        when = datetime.now(UTC) + delay
        self._scheduler.add_job(self._due.set, "date", run_date=when, id="retry")

    def wait(self) -> None:
        """Says when the next run is, and returns then."""
        if not self._due.is_set():
            first = min(job.next_run_time for job in self._scheduler.get_jobs())
            when = first.astimezone(self._scheduler.timezone)
            say(f"Next run: {when:%Y-%m-%d %H:%M:%S %Z} ({when:%A})")
        while not self._due.wait(_WAKE_SECONDS):
            self._scheduler.wakeup()
        with suppress(JobLookupError):
            self._scheduler.remove_job("retry")
        self._due.clear()
