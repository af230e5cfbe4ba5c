"""Two one-thread Dask workers against two local threads: `python -m benchmarks.dask_overhead`.

Both run one year of the paper's size. The observed network is searched once, so that nearly all
the time is the replicates', which is the part that Dask runs.
"""

import argparse
from pathlib import Path
from subprocess import Popen
from tempfile import TemporaryDirectory

import numpy as np
import psutil

import fieldshift
from benchmarks.measure import verdict
from benchmarks.refresh import deliver, measured
from fieldshift._cli.tables import print_table
from tests.fieldshift.clusters import cluster
from tests.fieldshift.projects import Project

MOST_OVERHEAD = 0.15
# A machine's speed can drift by more than the overhead from one run to the next.
TURNS = 5
DIGEST = "SELECT count(*), sum(hash(member)) FROM internal.bootstrap_memberships AS member"


def cpu_seconds(processes: list[Popen[bytes]]) -> float:
    return sum(sum(psutil.Process(process.pid).cpu_times()[:2]) for process in processes)


def on_cluster(project: Project, run: tuple[str, ...], folder: Path) -> tuple[float, float]:
    """Wall and CPU seconds, without the start of the cluster."""
    with cluster(folder) as dask:
        processes = [dask.scheduler, dask.add_worker(), dask.add_worker()]
        idle = cpu_seconds(processes)
        wall, cpu = measured(project, *run, "--dask", dask.address)[:2]
        return wall, cpu + cpu_seconds(processes) - idle


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bootstraps", default="1000")
    run = "run", "--trials", "1", "--workers", "2", "--bootstraps", parser.parse_args().bootstraps
    with TemporaryDirectory() as scratch:
        loaded = Project.create(Path(scratch, "loaded"), [])
        deliver(loaded, [2020], 10_000, 1_000_000)
        fieldshift.load(loaded.inbox, config=loaded.config)
        local_costs, remote_costs, same = [], [], True
        for turn in range(TURNS):
            local, remote = (loaded.copy(Path(scratch, f"{name}-{turn}")) for name in "ab")
            local_costs.append(measured(local, *run)[:2])
            remote_costs.append(on_cluster(remote, run, Path(scratch)))
            same &= local.sql(DIGEST) == remote.sql(DIGEST)
    threads, workers = np.median([local_costs, remote_costs], axis=1)
    wall_overhead, cpu_overhead = np.median(np.divide(remote_costs, local_costs), axis=0) - 1
    print_table(
        ["", "wall s", "CPU s, all processes"],
        [
            ("two threads", *(round(seconds, 1) for seconds in threads)),
            ("two Dask workers", *(round(seconds, 1) for seconds in workers)),
            ("overhead", f"{wall_overhead:.1%}", f"{cpu_overhead:.1%}"),
        ],
    )
    verdict("identical replicates", same)
    verdict(f"overhead under {MOST_OVERHEAD:.0%}", wall_overhead < MOST_OVERHEAD)


if __name__ == "__main__":
    main()
