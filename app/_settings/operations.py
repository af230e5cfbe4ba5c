"""Settings for where the work runs."""

from pydantic import Field

from fieldshift._settings.base import Section


class ComputeSettings(Section):
    workers: int | None = Field(
        None, ge=1, examples=[4], description="Threads for clustering. Unset: one for each core."
    )
    dask: str | None = Field(
        None,
        min_length=1,
        examples=["tcp://127.0.0.1:8786"],
        description="The address of a Dask scheduler whose workers cluster the replicates.",
    )
