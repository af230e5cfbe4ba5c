"""When a cron expression is next due.

APScheduler's own parser counts weekdays from Monday and needs both the day and the weekday to
match, so the meaning comes from cronsim, which follows Debian's cron. cronsim is given only the
clock's readings, since with a time zone it can go back in time when the clocks change.
"""

from datetime import UTC, datetime, timedelta, tzinfo

from cronsim import CronSim, CronSimError

_NICKNAMES = {
    "@yearly": "0 0 1 1 *",
    "@annually": "0 0 1 1 *",
    "@monthly": "0 0 1 * *",
    "@weekly": "0 0 * * 0",
    "@daily": "0 0 * * *",
    "@midnight": "0 0 * * *",
    "@hourly": "0 * * * *",
}
_YEARS_SEARCHED = 50


def next_due(cron: str, after: datetime) -> datetime:
    """The first time later than `after`, in its time zone. Raises ValueError if there is none.

    As in Debian's cron, a fixed time of day is due once, when the clock first reaches or passes
    it. With a `*` for the hour or the minute, it is due whenever the clock shows a match.
    """
    try:
        due = _first_after(_NICKNAMES.get(cron.strip().lower(), cron), after)
    except CronSimError as error:
        raise ValueError(
            f"{cron!r} is not a usable cron expression ({str(error).lower()}). Give minute, hour, "
            'day, month and weekday, such as "0 3 1 7 *" for 03:00 on 1 July'
        ) from None
    return due.astimezone(after.tzinfo)


def warning_about(cron: str) -> str | None:
    """Some schedulers take a sixth field for the year, and others for the second."""
    if len(fields := cron.split()) != 6:
        return None
    names = ("second", "minute", "hour", "day", "month", "weekday")
    reading = ", ".join(f"{name} {field}" for name, field in zip(names, fields, strict=True))
    return (
        f"{cron!r} has six fields, and is read with the second first: {reading}. "
        "If that is not meant, give five: minute, hour, day, month and weekday."
    )


def _first_after(cron: str, after: datetime) -> datetime:
    # Times are compared in UTC, because two of one zone are compared by their readings.
    zone, now = after.tzinfo, after.astimezone(UTC)
    fields = cron.split()
    is_fixed = len(fields) == 5 and not any(field.startswith("*") for field in fields[:2])
    # On the first pass of a repeated hour, earlier readings are still to come.
    repeated = after.replace(fold=1).astimezone(UTC) - now
    later: list[datetime] = []
    for reading in CronSim(cron, after.replace(tzinfo=None) - repeated):
        if reading.year > after.year + _YEARS_SEARCHED:
            break
        times = [_first_reaching(reading, zone)] if is_fixed else _showing(reading, zone)
        later += [time for time in times if time > now]
        if times and times[0] > now:
            return min(later)
    raise CronSimError("it is never due")


def _showing(reading: datetime, zone: tzinfo | None) -> list[datetime]:
    """When the clock shows the reading, in UTC and in order: never, once or twice."""
    times = {reading.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)}
    return sorted(time for time in times if time.astimezone(zone).replace(tzinfo=None) == reading)


def _first_reaching(reading: datetime, zone: tzinfo | None) -> datetime:
    while not (times := _showing(reading, zone)):
        reading += timedelta(minutes=1)
    return times[0]
