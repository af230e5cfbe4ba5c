import random
import signal
import sys
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

import fieldshift
from fieldshift import Refresh
from fieldshift._schedule.scheduling import is_overdue, retry_delay
from fieldshift._settings.cron import next_due
from tests.fieldshift.projects import wait_until
from tests.schema.clients import client

STOCKHOLM = ZoneInfo("Europe/Stockholm")


@pytest.mark.parametrize(
    ("cron", "due"),
    [
        ("0 3 1 1 *", "2027-01-01 03:00 CET"),
        ("@yearly", "2027-01-01 00:00 CET"),
        ("0 12 * * 0", "2026-03-29 12:00 CEST"),  # 0 and 7 are both Sunday.
        ("0 12 * * 7", "2026-03-29 12:00 CEST"),
        ("0 0 * * 1", "2026-03-30 00:00 CEST"),
        ("0 0 13 * fri", "2026-04-03 00:00 CEST"),  # The 13th or a Friday.
        ("30 2 * * *", "2026-03-29 03:00 CEST"),  # The clocks skip 02:30 that night.
        ("0 0 29 2 *", "2028-02-29 00:00 CET"),
    ],
)
def test_cron_has_its_usual_meaning(cron, due):
    saturday_noon = datetime(2026, 3, 28, 12, tzinfo=STOCKHOLM)
    assert f"{next_due(cron, saturday_noon):%Y-%m-%d %H:%M %Z}" == due


MINUTE = timedelta(minutes=1)


def clock_changes(zone, year):
    days = [datetime(year, 1, 1, tzinfo=UTC) + timedelta(days) for days in range(366)]
    offsets = [day.astimezone(zone).utcoffset() for day in days]
    for day, before, after in zip(days, offsets, offsets[1:], strict=False):
        if before != after:
            minutes = (day + step * MINUTE for step in range(1441))
            yield next(time for time in minutes if time.astimezone(zone).utcoffset() == after)


def runs_of_cron(clock, minutes, hours, weekdays, is_fixed):
    """Wakes each minute, as cron does. A fixed time runs when the clock first gets that far."""
    reached = clock[0][1]
    for time, reading in clock:
        passed = [reached + (1 + step) * MINUTE for step in range((reading - reached) // MINUTE)]
        reached = max(reached, reading)
        if any(
            each.minute in minutes and each.hour in hours and each.isoweekday() in weekdays
            for each in (passed if is_fixed else [reading])
        ):
            yield time


@pytest.mark.parametrize(
    ("zone", "year"),
    [
        ("Europe/Stockholm", 2026),
        ("Europe/Dublin", 2026),  # Its summer time is the standard.
        ("Australia/Lord_Howe", 2026),  # By half an hour.
        ("Pacific/Chatham", 2026),  # At a quarter to the hour.
        ("America/Havana", 2026),  # Midnight is skipped, and comes twice.
        ("America/Santiago", 2026),  # Back into the day before.
        ("Antarctica/Troll", 2026),  # By two hours.
        ("Pacific/Apia", 2011),  # A whole day is skipped.
    ],
)
def test_the_next_run_is_crons_when_the_clocks_change(zone, year):
    rng, zone = random.Random(zone), ZoneInfo(zone)
    changes = list(clock_changes(zone, year))
    assert len(changes) >= 2
    for change in changes:
        times = [change + step * MINUTE for step in range(-240, 3 * 1440)]
        clock = [(time, time.astimezone(zone).replace(tzinfo=None)) for time in times]
        near = [(clock[239][1].hour + step) % 24 for step in (-1, 0, 1, 2)]
        for _ in range(8):
            minute, hour, day = rng.randrange(60), rng.choice(near), clock[240][1].isoweekday()
            days = [day, day % 7 + 1]
            texts, sets = zip(
                rng.choice([("0", [0]), (f"{minute}", [minute]), ("*/20", [0, 20, 40])]),
                rng.choice([(f"{hour}", [hour]), ("0-3", range(4)), ("*", range(24))]),
                rng.choice([("*", range(1, 8)), (f"{days[0]},{days[1]}", days)]),
                strict=True,
            )
            cron = "{} {} * * {}".format(*texts)
            runs = list(runs_of_cron(clock, *sets, is_fixed="*" not in texts[0] + texts[1]))
            for seconds in [-1, 0, *(rng.uniform(-9000, 9000) for _ in range(12))]:
                now = change + timedelta(seconds=seconds)
                due = next_due(cron, now.astimezone(zone)).astimezone(UTC)
                expected = next((run for run in runs if run > now), None)
                assert due == expected if expected else due > times[-1], (cron, now)


def test_a_time_that_the_clocks_always_skip_is_refused():
    with pytest.raises(ValueError, match="never due"):
        next_due("* 2 25-31 3 */7", datetime(2026, 1, 1, tzinfo=STOCKHOLM))


# The command line on a clock that starts at the time in its last argument.
_AT_ANOTHER_TIME = """
import datetime, sys
real = datetime.datetime
from apscheduler.executors import base as executors
from apscheduler.schedulers import base as schedulers
from fieldshift._cli import main, program
from fieldshift._schedule import alarm, scheduling
shift = real.fromisoformat(sys.argv.pop()) - real.now(datetime.UTC)
class Clock(real):
    def now(zone):
        return (real.now(datetime.UTC) + shift).astimezone(zone)
executors.datetime = schedulers.datetime = alarm.datetime = Clock
scheduling.is_overdue = lambda *_: False
main()
"""


@pytest.mark.parametrize(
    ("cron", "start", "due"),
    [
        ("30 2 * * *", "2026-10-25T01:10Z", "2026-10-26 02:30:00 CET"),
        pytest.param(
            "*/10 * * * *",
            "2026-10-25T00:59:57Z",
            "2026-10-25 02:10:00 CET",
            marks=pytest.mark.slow,
        ),
    ],
)
def test_the_scheduler_gets_through_the_repeated_hour_and_stops(project, cron, start, due):
    arguments = "schedule", "--cron", cron, "--timezone", "Europe/Stockholm", start
    with project.started(*arguments, command=[sys.executable, "-c", _AT_ANOTHER_TIME]) as process:
        wait_until(lambda: f"Next run: {due}" in project.log())
        process.terminate()
        assert process.wait(30) == 0
    assert project.log().endswith("Stopped.\n")
    assert project.log().count("Next run") <= 2


def test_a_run_is_overdue_once_its_time_has_passed_or_the_last_was_incomplete():
    started = datetime(2026, 6, 1, tzinfo=UTC)
    due = datetime(2027, 1, 1, 3, tzinfo=STOCKHOLM)
    before = due - timedelta(seconds=1)

    def overdue(now, outcome="published", **facts):
        return is_overdue([Refresh(started, started, outcome, **facts)], "0 3 1 1 *", now)

    assert not overdue(before)
    assert not overdue(before, "unchanged")
    assert overdue(due)
    assert overdue(due + timedelta(days=800))
    assert overdue(before, "failed")
    assert overdue(before, "running")
    assert overdue(before, waiting=("2026.csv",))
    assert is_overdue([], "0 3 1 1 *", before)


def test_retries_back_off_to_a_day():
    delays = [retry_delay(300, failures).total_seconds() for failures in (1, 2, 3, 10, 5000)]
    assert delays == [300, 600, 1200, 86_400, 86_400]


def test_a_missed_run_happens_once_then_the_store_is_free_until_sigterm(project):
    history = project.db.with_suffix(".duckdb.refreshes.json")
    year = project.status().refreshes[-1].started.year
    history.write_text(history.read_text().replace(f'"{year}-', f'"{year - 4}-'))
    project.deliver(2022)
    with project.started("schedule", "--timezone", "Asia/Tokyo") as process:
        wait_until(lambda: "Next run" in project.log())
        with client(project.db, read_only=False) as writer:
            assert writer.ask("SELECT max(year) FROM snapshots") == "[(2022,)]"
        assert not project.leftovers()
        process.terminate()
        assert process.wait(30) == 0
    assert "-01-01 03:00:00 JST" in project.log()
    assert [past.analysed for past in project.status().refreshes] == [(2020, 2021), (2022,)]


@pytest.mark.slow
def test_a_failed_run_is_retried_until_it_succeeds(project):
    project.configure("schedule.retry_seconds = 0.1\nrefresh.on_failure = 'rm inbox/bad.csv'")
    project.db.with_suffix(".duckdb.refreshes.json").unlink()
    project.deliver(2022)
    (project.inbox / "bad.csv").write_text("year,citing,cited,citations\n2023,A,B,many\n")
    with project.started("schedule"):
        wait_until(lambda: "-01-01 03:00:00" in project.log())
    assert [past.outcome for past in project.status().refreshes] == ["failed", "published"]


@pytest.mark.slow
def test_runs_come_on_time_never_overlap_and_end_with_the_scheduler(project):
    project.deliver(2022, journals=300)
    project.configure(base="trials = 1000000\nworkers = 1")
    with project.started("schedule", "--cron", "* * * * * *") as process:
        wait_until(lambda: "2020: clustering" in project.log())
        with pytest.raises(fieldshift.FieldshiftError, match="Another refresh"):
            project.refresh()
        process.send_signal(signal.SIGTERM)
        assert process.wait(30) == 0
    assert "Error" not in project.log()
    assert [past.outcome for past in project.status().refreshes] == ["published", "interrupted"]
    assert not project.leftovers()
