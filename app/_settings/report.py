"""The `[report]` section."""

from pydantic import Field

from fieldshift._settings.base import Section


class ReportSettings(Section):
    title: str = Field("Mapping change", description="The heading of the front page.")
    note: str = Field("", description="A notice shown on every page.")
