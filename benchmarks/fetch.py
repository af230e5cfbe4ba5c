"""A fetch of 100,000 works from the stand-in for OpenAlex: its requests and memory. Then kills.

python -m benchmarks.fetch [WORKS] [KILLS]
"""

import sys
import tempfile
from math import ceil
from pathlib import Path

import numpy as np

from benchmarks.measure import in_fresh_process, machine, verdict
from tests.fieldshift.fetching import kills
from tests.fieldshift.fetching.stand_in import serving, work

YEARS = range(2005, 2025)
# The stand-in has no rate limit, and keeping to OpenAlex's would only add a quarter of an hour.
SETUP = """
import os, fieldshift
from fieldshift._fetching.service import Service
Service._keep_pace = lambda *_: None
os.chdir(arguments[0])
"""


class CitedWorks:
    """Made when asked for. One id in 25 returns nothing."""

    def get(self, number):
        source = number % 20_000 + 1, f"Journal {number % 20_000}"
        return work(number, 1990 + number % 30, source) if number % 25 else None


def field(size):
    """40 references a work, of which about 20 are new, as in OpenAlex's own example of a cost."""
    draw, first = np.random.default_rng(0), 4_000_000_000
    works, cited = [], set()
    for number in range(size):
        old = 2_000_000_000 + (draw.random(37) ** 1.5 * 28 * size).astype(int)
        cites = sorted({*old.tolist(), *(first + draw.integers(size, size=3)).tolist()})
        cited.update(old.tolist())
        terms = [f"Term {term}" for term in draw.integers(5_000, size=12)]
        source = number % 500 + 1, f"Journal {number % 500}"
        year = YEARS[number % len(YEARS)]
        works.append(work(first + number, year, source, cites, keywords=terms, topics=terms[:3]))
    return works, len(cited)


def main(size=100_000, kill_count=50):
    print(machine())
    works, cited = field(size)
    with tempfile.TemporaryDirectory() as folder:
        with serving(works, CitedWorks()) as stand_in:
            code = f"result = fieldshift.fetch(search='moss', max_works={size}).cited_works"
            cost = in_fresh_process(code, folder, setup=SETUP)
        assert cost.result == cited
        requests, fewest = len(stand_in.requests), ceil(size / 100) + ceil(cited / 100)
        megabytes = sum(file.stat().st_size for file in Path(folder).rglob("*.gz")) / 1e6
        print(
            f"{size:,} works that cite {cited:,} others: {cost.cpu:.0f} CPU s, {megabytes:.0f} MB"
        )
        ratio = requests / fewest
        verdict(f"{requests:,} requests, {ratio:.3f} times the fewest (1.2)", ratio <= 1.2)
        verdict(f"peak memory {cost.peak / 1e9:.2f} GB (1)", cost.peak < 1e9)
        del works, stand_in
        cost = in_fresh_process("fieldshift.load('inbox')", folder, setup=SETUP)
        print(f"Loading them: {cost.cpu:.0f} CPU s, peak memory {cost.peak / 1e9:.2f} GB")
        if kill_count:
            trial = kills.trial(Path(folder), kill_count)
            print(
                f"{trial.kills} kills in {trial.fetches} fetches, {trial.part_published} of them "
                "between one file and the next: each fetch ended with the same data."
            )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
