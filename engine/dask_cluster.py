"""Runs batches of replicates on the workers of a Dask cluster."""

import logging
import pickle
import time
import uuid
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any

import dask.config
import distributed

from fieldshift import engine
from fieldshift.engine.bootstrap import Batch, Bootstrap

CONNECT_SECONDS = 10.0
# A batch system may take long to start workers, but an unattended run must end some time.
SECONDS_WITHOUT_WORKERS = 3600.0

_POLL_SECONDS = 1.0
# Keeps every thread busy while results are taken in order, and bounds the results held.
_BATCHES_AHEAD_PER_THREAD = 4


class ClusterError(Exception):
    """The cluster cannot do the work. The message names the cause and the remedy."""


def run_on_cluster(
    job: Bootstrap, batches: Sequence[range], address: str, say: Callable[[str], None]
) -> Iterator[Batch]:
    """Yields the batches in order, exactly as `run_batches` would."""
    with _quiet_client(), _connect(address) as client:
        try:
            yield from _Run(client, say).results(job, batches)
        except distributed.KilledWorker:
            raise ClusterError(
                "One batch was running on several Dask workers when they died, most likely for "
                "lack of memory. Give each worker more memory or fewer threads."
            ) from None
        except ImportError as error:
            raise ClusterError(
                f"A part of the Dask cluster lacks Fieldshift ({error}). Install this release for "
                "the scheduler and every worker."
            ) from None
        except Exception as error:
            # A client that is closing fails in various ways, depending on the call it was in.
            if client.status == "running" and not isinstance(error, OSError | CancelledError):
                raise
            raise ClusterError(f"The Dask scheduler at {address} was lost.") from error


@contextmanager
def _quiet_client() -> Iterator[None]:
    """The client logs a traceback for the failures that reach us as exceptions anyway."""
    # Its connections log through the parent, and it has a level of its own.
    loggers = [logging.getLogger(name) for name in ("distributed", "distributed.client")]
    levels = {logger: logger.level for logger in loggers}
    for logger in loggers:
        logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        for logger, level in levels.items():
            logger.setLevel(level)


def _connect(address: str) -> Any:
    client_class: Any = distributed.Client
    try:
        return client_class(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        raise ClusterError(
            f"No Dask scheduler answers at {address} ({error}). Start `dask scheduler`, and give "
            "the address that it prints."
        ) from None


class _Run:
    def __init__(self, client: Any, say: Callable[[str], None]) -> None:
        self._client, self._say = client, say
        self._threads = 0
        self._counted = self._had_workers = time.monotonic()

    def results(self, job: Bootstrap, batches: Sequence[range]) -> Iterator[Batch]:
        self._check_workers()
        self._count_threads()
        if not self._threads:
            self._say("Waiting for Dask workers")
        # As a task's result, the network goes to each worker once, and the scheduler can make it
        # again. Scattered data would be lost with the last worker that held it.
        name = uuid.uuid4().hex
        with dask.config.set({"distributed.admin.large-graph-warning-threshold": "1 TB"}):
            shared = self._client.submit(
                _unpack, engine.VERSION, pickle.dumps(job), key=f"network-{name}"
            )
        pending: deque[Any] = deque()
        for number, batch in enumerate(batches):
            arguments = engine.VERSION, shared, batch.start, batch.stop
            key = "replicates-" + name, number
            pending.append(self._client.submit(_run, *arguments, key=key, priority=-number))
            while len(pending) >= max(1, self._threads) * _BATCHES_AHEAD_PER_THREAD:
                yield self._result(pending.popleft())
        while pending:
            yield self._result(pending.popleft())

    def _check_workers(self) -> None:
        """Refuses at once. Each task checks too, for the workers that join later."""
        outcomes = self._client.run(_check_version, engine.VERSION, on_error="return")
        for outcome in outcomes.values():
            if isinstance(outcome, ClusterError | ImportError):
                raise outcome

    def _result(self, future: Any) -> Batch:
        while True:
            if time.monotonic() - self._counted >= _POLL_SECONDS:
                self._count_threads()
            try:
                batch: Batch = future.result(timeout=_POLL_SECONDS)
            except TimeoutError:
                continue
            return batch

    def _count_threads(self) -> None:
        self._threads = sum(self._client.nthreads().values())
        self._counted = time.monotonic()
        if self._threads:
            self._had_workers = self._counted
        elif self._counted - self._had_workers > SECONDS_WITHOUT_WORKERS:
            raise ClusterError(
                f"The Dask cluster has had no worker for {SECONDS_WITHOUT_WORKERS / 60:.0f} "
                "minutes. Start some with `dask worker`."
            )


def _check_version(expected: str) -> None:
    if expected != engine.VERSION:
        raise ClusterError(
            f"A Dask worker has engine version {engine.VERSION} and this machine has {expected}, "
            "so their replicates would differ. Install the same Fieldshift release everywhere."
        )


def _unpack(version: str, pickled: bytes) -> Bootstrap:
    _check_version(version)
    job: Bootstrap = pickle.loads(pickled)
    return job


def _run(version: str, job: Bootstrap, start: int, stop: int) -> Batch:
    _check_version(version)
    return job.run(range(start, stop))
