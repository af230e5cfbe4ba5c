"""Settings for reading files and forming a year's snapshot."""

from typing import Annotated, Literal

from pydantic import Field

from fieldshift._settings.base import Section


class LoadingSettings(Section):
    window: Annotated[int, Field(ge=1)] | Literal["all"] = Field(
        2, description='Count citations to this many preceding years, or "all".'
    )
    self_citations: bool = Field(False, description="Keep a journal's citations to itself.")
    citing_only: bool = Field(False, description="Keep only the journals that also cite.")
