"""Settings: `fieldshift.toml`, overridden by flags and arguments."""

import tomllib
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import Field, ValidationError

from fieldshift._settings.analysis import AnalysisSettings
from fieldshift._settings.loading import LoadingSettings
from fieldshift._settings.operations import ComputeSettings
from fieldshift._settings.report import ReportSettings
from fieldshift.schema import FieldshiftError

StrPath = str | PathLike[str]


class Settings(ComputeSettings, AnalysisSettings, LoadingSettings):
    db: Path = Field(Path("fieldshift.duckdb"), description="The store.")
    site: Path = Field(Path("site"), description="Where the report is published.")
    report: ReportSettings = ReportSettings()


def resolve_settings(config: StrPath | None = None, **overrides: Any) -> Settings:
    """The file's settings under the overrides. None overrides nothing; a dict, part of a section."""
    path = Path(config or "fieldshift.toml")
    values = tomllib.loads(path.read_text("utf-8")) if config or path.exists() else {}
    for key, value in overrides.items():
        if isinstance(value, dict):
            given = {name: item for name, item in value.items() if item is not None}
            values[key] = values.get(key, {}) | given
        elif value is not None:
            values[key] = value
    try:
        return Settings(**values)
    except ValidationError as error:
        raise FieldshiftError(str(error)) from None
