"""Settings: `fieldshift.toml`, overridden by flags and arguments."""

import os
import tomllib
from copy import deepcopy
from pathlib import Path
from typing import Any

from pydantic import Field, PrivateAttr, ValidationError

from fieldshift._settings.loading import ReadSettings
from fieldshift._settings.method import PRESETS, MethodSettings
from fieldshift._settings.mistakes import Location, describe_mistakes
from fieldshift._settings.networks import NetworkSettings, NetworksSettings, values_for
from fieldshift._settings.openalex import OpenAlexSettings
from fieldshift._settings.operations import ComputeSettings, RefreshSettings, ScheduleSettings
from fieldshift._settings.report import NounSettings, ReportSettings
from fieldshift.schema import FieldshiftError
from fieldshift.schema.networks import Network

StrPath = str | os.PathLike[str]

CONFIG_NAME = "fieldshift.toml"


class Settings(ComputeSettings, NetworksSettings, MethodSettings):
    db: Path = Field(default=Path("fieldshift.duckdb"), description="The store.")
    inbox: Path = Field(default=Path("inbox"), description="The folder that `refresh` loads.")
    site: Path = Field(default=Path("site"), description="Where the report is published.")
    load: ReadSettings = ReadSettings()
    nouns: NounSettings = NounSettings()
    report: ReportSettings = ReportSettings()
    openalex: OpenAlexSettings = OpenAlexSettings()
    refresh: RefreshSettings = RefreshSettings()
    schedule: ScheduleSettings = ScheduleSettings()

    # The analysis settings of this command's flags, which hold for every network.
    _flags: dict[str, Any] = PrivateAttr(default_factory=dict)
    _decided: set[str] | None = None

    @property
    def decided(self) -> set[str]:
        """The settings that the user gave, in the file or by a flag."""
        return self.model_fields_set if self._decided is None else self._decided

    _report_flags: set[str] = PrivateAttr(default_factory=set)

    @property
    def lead(self) -> Network:
        """The network of the front page."""
        return min(self.chosen, key=lambda n: (n.name != self.report.lead, not n.is_topical))

    def of(self, network: Network) -> "Settings":
        """With the network's own analysis settings, names, nouns and report at the top."""
        own = self.networks.get(network.name) or NetworkSettings()
        values = values_for(network, self, own, self._flags)
        report = self.report.of(network, own.report, self._report_flags, leads=network is self.lead)
        if network.is_topical:
            values["nouns"] = NounSettings(**network.nouns._asdict())
        settings = self.model_copy(update=values | {"report": report})
        if network.is_topical:
            settings._decided = own.model_fields_set | self._flags.keys()
        return settings


def config_path(config: StrPath | None, db: StrPath | None = None) -> Path:
    """The file given, or the one here, or else the one beside the store that is for that store."""
    path = _expanded(Path(config or CONFIG_NAME))
    if not config and not path.exists() and isinstance(db, str | os.PathLike):
        store = _expanded(Path(db))
        nearby = store.parent / CONFIG_NAME
        if nearby.is_file() and resolve_settings(nearby).db.resolve() == store.resolve():
            return nearby
    return path / CONFIG_NAME if path.is_dir() else path


def resolve_settings(config: StrPath | None = None, **overrides: Any) -> Settings:
    """The file's settings under the overrides. None overrides nothing; a dict, part of a section.

    Paths from the file, and default ones, start from the file's folder.
    """
    path = config_path(config, overrides.get("db"))
    values = read_settings_file(path) if config or path.exists() else {}
    return settings_from(values, path, overrides)


def settings_from(values: dict[str, Any], path: Path, overrides: dict[str, Any]) -> Settings:
    """As if the file at `path` held these values."""
    values = deepcopy(values)
    given = _without_none(overrides)
    # A preset asked for now outranks the file, as any flag does.
    for key, value in (PRESETS.get(str(given.get("preset")), {}) | given).items():
        if isinstance(value, dict) and isinstance(values.setdefault(key, {}), dict):
            values[key] |= value
        elif not isinstance(value, dict):
            values[key] = value
    try:
        settings = Settings.model_validate(values)
    except ValidationError as error:
        mistakes = [
            sentence if _is_in(given, key) else f"In {path}, {sentence}"
            for key, sentence in describe_mistakes(error, Settings)
        ]
        raise FieldshiftError("\n".join(mistakes)) from None

    def placed(key: str, value: Path) -> Path:
        return Path("." if key in given else path.parent, _expanded(value))

    paths: dict[str, Any] = {
        k: placed(k, value) for k, value in settings if isinstance(value, Path)
    }
    paths["screen"] = tuple(placed("screen", file) for file in settings.screen)
    flags = (PRESETS.get(str(given.get("preset")), {}) | given).keys() & MethodSettings.model_fields
    settings._report_flags = set(given.get("report", ()))
    settings._flags = {key: getattr(settings, key) for key in flags}
    return settings.model_copy(update=paths)


def _expanded(path: Path) -> Path:
    return path.expanduser() if path.parts[:1] == ("~",) else path


def read_settings_file(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_text("utf-8-sig"))
    except FileNotFoundError:
        raise FieldshiftError(
            f"There is no settings file {path}. `fieldshift init` writes one."
        ) from None
    except OSError as error:
        raise FieldshiftError(f"Cannot read {path}: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise FieldshiftError(f"{path} is not UTF-8 text. Save it as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        advice = "Text needs quotes, and single ones if it has a backslash."
        if str(error).startswith(("Cannot declare", "Cannot overwrite")):
            advice = "Give each setting once, and keep a section's settings under one heading."
        raise FieldshiftError(f"{path} is not valid TOML: {error}. {advice}") from None


def _without_none(overrides: dict[str, Any]) -> dict[str, Any]:
    given = {}
    for key, value in overrides.items():
        kept = (_without_none(value) or None) if isinstance(value, dict) else value
        if kept is not None:
            given[key] = kept
    return given


def _is_in(values: Any, key: Location) -> bool:
    if not key or not isinstance(values, dict):
        return True
    return key[0] in values and _is_in(values[key[0]], key[1:])
