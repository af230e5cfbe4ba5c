"""Settings for clustering and significance."""

from typing import Literal

from pydantic import Field

from fieldshift._settings.base import Section


class AnalysisSettings(Section):
    flow: Literal["unrecorded", "recorded", "undirected"] = Field(
        "unrecorded", description='The flow model: "unrecorded", "recorded" or "undirected".'
    )
    bootstraps: int = Field(1000, ge=1, description="Replicates a year.")
