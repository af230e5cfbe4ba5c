"""Time, memory and disk of refreshes as a store grows: `python -m benchmarks.refresh`.

Each refresh adds one simulated year, with 100 links a journal. The last finds nothing new.
"""

import argparse
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import numpy as np

from benchmarks.measure import Cost, in_fresh_process, machine, verdict
from fieldshift._cli.tables import print_table
from fieldshift._demo.science import simulate_network
from tests.fieldshift.projects import Project

PAPER_JOURNALS, PEAK_GB = 10_000, 1.5

# The result is the CPU time of the replicates, which is the part that Dask can take.
COMMAND = """
from fieldshift._cli import execute
from fieldshift.engine import Bootstrap
run, batches = Bootstrap.run, []
def timed(*given):
    start, batch = time.thread_time(), run(*given)
    batches.append(time.thread_time() - start)
    return batch
Bootstrap.run = timed
if execute(arguments): sys.exit(1)
result = sum(batches)
"""


def deliver(project: Project, years: Iterable[int], journals: int, links: int) -> None:
    """Each year is one network with new noise on its weights."""
    network = simulate_network(journals, links, seed=1)[0].tocoo()
    for year in years:
        counts = np.maximum(1, np.random.default_rng(year).poisson(network.data))
        with duckdb.connect() as con:
            con.register("link", {"a": network.row, "b": network.col, "citations": counts})
            con.sql(
                "SELECT 'Journal ' || a AS citing, 'Journal ' || b AS cited, citations FROM link"
            ).to_csv(str(project.inbox / f"{year}.csv"))


def measured(project: Project, *arguments: str) -> Cost:
    """A whole command, its imports included."""
    return in_fresh_process(COMMAND, *arguments, "--config", project.config)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--journals", type=int, default=PAPER_JOURNALS)
    parser.add_argument("--bootstraps", type=int, default=1000)
    parser.add_argument("--trials", type=int, default=100)
    parser.add_argument("--years", type=int, default=2)
    asked = parser.parse_args()
    rows = []
    with TemporaryDirectory() as scratch:
        project = Project.create(Path(scratch), [])
        project.configure(base=f"bootstraps = {asked.bootstraps}\ntrials = {asked.trials}")
        for years in [*([2000 + n] for n in range(asked.years)), []]:
            if years:
                deliver(project, years, asked.journals, 100 * asked.journals)
            cost = measured(project, "refresh")
            seconds = (round(each, 1) for each in (cost.wall, cost.cpu, cost.cpu - cost.result))
            figures = *seconds, round(cost.peak / 1e9, 2)
            size = round(project.db.stat().st_size / 1e6)
            rows.append((f"add {years[0]}" if years else "nothing new", *figures, size))
    print(f"{asked.journals:,} journals, {asked.bootstraps:,} replicates; {machine()}")
    print_table(["refresh", "wall s", "CPU s", "besides replicates", "peak GB", "store MB"], rows)
    if asked.journals == PAPER_JOURNALS:
        verdict(f"peak under {PEAK_GB} GB", max(row[4] for row in rows) < PEAK_GB)


if __name__ == "__main__":
    main()
