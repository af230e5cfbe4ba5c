"""Settings for where and when the work runs."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from pydantic import Field, field_validator

from fieldshift._settings.base import Section
from fieldshift._settings.cron import next_due


class ComputeSettings(Section):
    workers: int | None = Field(
        default=None,
        ge=1,
        le=4096,
        examples=[4],
        description="Threads for clustering. Unset, one a core.",
    )
    dask: str | None = Field(
        default=None,
        min_length=1,
        examples=["tcp://127.0.0.1:8786"],
        description="The address of a Dask scheduler whose workers cluster the replicates.",
    )


class RefreshSettings(Section):
    on_publish: str | None = Field(
        default=None,
        examples=['rsync -a --delete "$FIELDSHIFT_SITE"/ /var/www/science/'],
        description="A shell command to run after a refresh has published the site.",
    )
    on_failure: str | None = Field(
        default=None,
        examples=['printenv FIELDSHIFT_ERROR | mail -s "The refresh failed" root'],
        description="A shell command to run after a refresh has failed.",
    )


class ScheduleSettings(Section):
    cron: str = Field(
        default="0 3 1 1 *", description="When to refresh: minute, hour, day, month and weekday."
    )
    timezone: str | None = Field(
        default=None,
        examples=["Europe/Stockholm"],
        description="The time zone of the cron expression. Unset, the machine's.",
    )
    retry_seconds: float = Field(
        default=300.0,
        gt=0,
        le=86_400,
        description="The wait before a failed refresh is tried again. It doubles, up to a day.",
    )

    @field_validator("cron")
    @classmethod
    def _is_ever_due(cls, cron: str) -> str:
        next_due(cron, datetime.now(UTC))
        return cron

    @field_validator("timezone")
    @classmethod
    def _is_known(cls, timezone: str | None) -> str | None:
        try:
            return None if timezone is None else ZoneInfo(timezone).key
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise ValueError(f"{timezone!r} is not a time zone, such as Europe/Stockholm") from None
