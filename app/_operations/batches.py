"""Computes replicates in batches and saves each, so that an interrupted run resumes."""

from collections.abc import Iterator

from fieldshift._settings import Settings
from fieldshift.engine import Batch, Bootstrap, run_batches


def compute(job: Bootstrap, replicates: range, *, key: str, settings: Settings) -> Iterator[Batch]:
    """The replicates in order. `key` must change whenever their results would."""
    size = max(1, min(25, 100_000 // job.network.size))
    batches = [replicates[start : start + size] for start in range(0, len(replicates), size)]
    yield from run_batches(job, batches, settings.workers)
