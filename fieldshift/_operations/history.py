"""The record of refreshes, in a file beside the store.

Kept outside the store, it can tell of a refresh that could not write the store, and the store's
tables do not depend on when or how often a refresh ran.
"""

import os
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Literal, Self

from pydantic import AliasChoices, BaseModel, Field, ValidationError

from fieldshift._process.stopping import tidying
from fieldshift.schema.findings import Gist
from fieldshift.schema.store import beside, work_folder

Outcome = Literal["published", "unchanged", "failed", "interrupted", "running"]

_REFRESHES_KEPT = 200


@dataclass(frozen=True)
class Refresh:
    """One refresh. `waiting` are the files left for next time because they were still changing.

    `periods` has the labels of the `analysed` years, which are the journals' if those are on.
    `networks` are those of which any period was analysed. `retry_at` is when OpenAlex said to come
    back. `findings` are the confirmed ones that the site did not have before, the largest first.
    """

    started: datetime
    finished: datetime | None
    outcome: Outcome
    loaded: tuple[str, ...] = ()
    analysed: tuple[int, ...] = ()
    waiting: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    error: str | None = None
    periods: tuple[str, ...] = ()
    retry_at: datetime | None = None
    networks: tuple[str, ...] = ()
    findings: tuple[str, ...] = ()


class History(BaseModel):
    refreshes: list[Refresh] = []
    # A digest of the inbox, settings and store when they last agreed.
    settled: str = ""
    # The revision of each year's data when its coverage was last reported.
    checked: dict[int, int] = {}
    # Whether the site may have been published without `on_publish` having succeeded since.
    # Earlier releases saved it under the other name.
    on_publish_due: bool = Field(
        False, validation_alias=AliasChoices("on_publish_due", "owes_hook")
    )
    # The findings of the last refresh that published.
    told: list[Gist] = []

    @classmethod
    def read(cls, db: Path) -> Self:
        """A missing or damaged file only costs the next refresh its short cuts."""
        try:
            return cls.model_validate_json(_file(db).read_bytes())
        except (OSError, ValidationError):
            return cls()

    def without_running(self) -> Self:
        """For when no refresh holds the lock: one that never recorded its end was killed."""
        self.refreshes = [
            replace(refresh, outcome="interrupted") if refresh.outcome == "running" else refresh
            for refresh in self.refreshes
        ]
        return self

    def record(self, refresh: Refresh) -> None:
        """Adds or updates the newest refresh. Idle ones in a row do not crowd out the others."""
        kept = [earlier for earlier in self.refreshes if earlier.started != refresh.started]
        if kept and kept[-1].outcome == refresh.outcome == "unchanged":
            kept.pop()
        self.refreshes = [*kept, refresh][-_REFRESHES_KEPT:]

    def save(self, db: Path) -> None:
        draft = work_folder(db) / "refreshes.json"
        with tidying(lambda: draft.unlink(missing_ok=True)):
            with draft.open("w", encoding="utf-8") as file:
                file.write(self.model_dump_json(indent=1))
                file.flush()
                os.fsync(file.fileno())
            draft.replace(_file(db))


def refresh_lock(db: Path) -> Path:
    return work_folder(db) / "refresh.lock"


def _file(db: Path) -> Path:
    return beside(db, ".refreshes.json")
