"""Kills real fetches at random, and compares what they end with to an undisturbed one."""

import multiprocessing
import os
import random
import signal
import sys
from typing import NamedTuple

import fieldshift
from tests.fieldshift.fetching.conftest import PER_YEAR, saved
from tests.fieldshift.fetching.stand_in import made_up_field, serving

_CHANGES = {"os.rename", "os.remove", "os.rmdir", "os.mkdir"}


class Trial(NamedTuple):
    kills: int
    fetches: int
    part_published: int  # kills that left some of the files, each of them whole


def _victim(folder, environment, fatal_step, steps):
    """Kills itself before its nth use of a file, which reaches moments that a clock would miss."""

    def count(event, arguments):
        if event in _CHANGES or (event == "open" and "inbox" in str(arguments[0])):
            steps.value += 1
            if steps.value == fatal_step:
                os.kill(os.getpid(), signal.SIGKILL)

    os.chdir(folder)
    os.environ.update(environment)
    sys.stderr = (folder / "log").open("a")
    sys.addaudithook(count)
    fieldshift.fetch(search="moss")


def _fetch(folder, fatal_step):
    """Its exit status, and the steps that it took."""
    folder.mkdir(exist_ok=True)
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([__name__, "httpcore", "fieldshift._fetching.fetching"])
    steps = context.RawValue("i")
    process = context.Process(target=_victim, args=(folder, dict(os.environ), fatal_step, steps))
    process.start()
    process.join()
    return process.exitcode, steps.value


def trial(folder, kills, seed=0):
    draw, killed, number, part_published = random.Random(seed), 0, 0, 0
    with serving(*made_up_field(PER_YEAR)) as stand_in:
        status, steps = _fetch(folder / "whole", None)
        whole, requests = saved(folder / "whole" / "inbox"), len(stand_in.requests)
        assert (status, len(whole)) == (0, 4)
        while killed < kills:
            number += 1
            own, kills_before = folder / str(number), killed
            stand_in.requests.clear()
            # Every other fetch is first killed near its end, as it puts the files in place.
            step = steps - draw.randrange(28) if number % 2 else draw.randint(1, steps)
            while status := _fetch(own, step)[0]:
                assert status == -signal.SIGKILL, (own / "log").read_text()
                killed, step = killed + 1, draw.randint(1, steps)
                found = saved(own / "inbox")
                assert all(works == whole[name] for name, works in found.items())
                assert not found or "cited-works.jsonl.gz" in found
                part_published += 0 < len(found) < len(whole)
            assert saved(own / "inbox") == whole
            assert not list(own.glob("inbox/openalex/.*"))
            # A kill costs the request under way, and a new count.
            assert len(stand_in.requests) <= requests + 2 * (killed - kills_before)
    return Trial(killed, number, part_published)
