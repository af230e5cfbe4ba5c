"""Computes replicates in batches and saves each, so that an interrupted run resumes."""

import hashlib
import shutil
import zipfile
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from fieldshift._process.progress import say
from fieldshift.analysis.running.job import Job
from fieldshift.engine import Batch, Bootstrap, run_batches
from fieldshift.schema import FieldshiftError
from fieldshift.schema.store import discard_on_commit, work_folder

# About a second of work: little to lose, and much more than it costs to save or send.
_LINKS_SEARCHED_A_BATCH = 20_000_000
# A quicker year is still shared out, in so many batches of at least so many replicates.
_BATCHES, _REPLICATES_A_BATCH = 8, 25


def compute(
    bootstrap: Bootstrap, replicates: range, *, key: str, job: Job, period: str
) -> Iterator[Batch]:
    """The replicates in order. `key` must change whenever their results would."""
    folder = _folder(job, bootstrap.year, key)
    files = {
        batch: folder / f"{batch[0]}-{batch[-1]}.npz" for batch in split(bootstrap, replicates)
    }
    each_holds = 4 if bootstrap.model.algorithm == "multilevel" else 3
    missing = [batch for batch, file in files.items() if not _is_whole(file, each_holds)]
    saved = files.keys() - missing
    if saved:
        say(f"{period}: resuming with {sum(map(len, saved)):,} saved replicates")
    with closing(_run(bootstrap, missing, job)) as computed:
        for wanted, file in files.items():
            if wanted in saved:
                with np.load(file) as arrays:
                    batch = Batch(wanted, **arrays)
            else:
                batch = next(computed)
                parts: dict[str, Any] = {
                    name: part for name, part in vars(batch).items() if isinstance(part, np.ndarray)
                }
                np.savez(file, **parts)
            yield batch


def split(bootstrap: Bootstrap, replicates: range) -> list[range]:
    """The same for any workers, so that a run can resume on another machine or a cluster."""
    work = max(1, len(bootstrap.network.targets) * bootstrap.trials)
    share = min(len(replicates) // _BATCHES, _LINKS_SEARCHED_A_BATCH // 20 // work)
    size = max(1, min(max(_REPLICATES_A_BATCH, share), _LINKS_SEARCHED_A_BATCH // work))
    return [replicates[start : start + size] for start in range(0, len(replicates), size)]


def discard_all_on_commit(db: Path) -> None:
    """For a writer that brings every year up to date, after which no run is left to resume."""
    for folder in work_folder(db).glob("batches-*"):
        discard_on_commit(db, folder)


def _folder(job: Job, year: int, key: str) -> Path:
    """A year keeps one key's batches, so abandoned runs do not pile up."""
    stem = "-".join(filter(None, ("batches", job.recipe.network, str(year))))
    folder = work_folder(job.store) / f"{stem}-{hashlib.sha256(key.encode()).hexdigest()[:32]}"
    for other in folder.parent.glob(f"{stem}-*"):
        if other != folder:
            shutil.rmtree(other, ignore_errors=True)
    folder.mkdir(parents=True, exist_ok=True)
    discard_on_commit(job.store, folder)
    return folder


def _is_whole(file: Path, arrays: int) -> bool:
    """The archive's checksums expose a file that a kill, a full disk or a power cut tore."""
    try:
        with zipfile.ZipFile(file) as archive:
            return len(archive.namelist()) == arrays and archive.testzip() is None
    except (OSError, EOFError, zipfile.BadZipFile):
        return False


def _run(bootstrap: Bootstrap, batches: Sequence[range], job: Job) -> Generator[Batch, None, None]:
    if not job.dask:
        yield from run_batches(bootstrap, batches, job.workers)
        return
    try:
        from fieldshift.engine.dask_cluster import ClusterError, run_on_cluster
    except ImportError:
        raise FieldshiftError(
            "Running on Dask needs the extra fieldshift[dask]. In a clone: pip install '.[dask]'."
        ) from None
    try:
        yield from run_on_cluster(bootstrap, batches, job.dask, say)
    except ClusterError as error:
        raise FieldshiftError(f"{error} Finished batches are saved for the next run.") from None
