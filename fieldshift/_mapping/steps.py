"""The public `map_change`: load, choose, run and report."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from operator import attrgetter
from pathlib import Path
from typing import Any, Unpack

from fieldshift._loading import LoadResult
from fieldshift._loading.commands import Data, loading
from fieldshift._loading.leftovers import not_given
from fieldshift._loading.updates import record_defaults
from fieldshift._mapping.arguments import MapOptions
from fieldshift._mapping.choices_file import ChoicesFile, as_toml, nested
from fieldshift._mapping.rules import Choice, choose_settings
from fieldshift._mapping.topic_rules import choose_topics
from fieldshift._process.progress import say
from fieldshift._reporting import Report, report
from fieldshift._running.runs import run_networks
from fieldshift._settings import Settings, StrPath, config_path, settings_from
from fieldshift._settings.loading import ReadSettings
from fieldshift.analysis.recipe import AnalysisSettings, is_for
from fieldshift.analysis.running.summary import RunResult
from fieldshift.analysis.shape import about_sources
from fieldshift.etl.load.scope import check_scope
from fieldshift.schema import Connection, FieldshiftError, queries
from fieldshift.schema.networks import JOURNALS, NETWORKS

_ABOUT_FILES = ("year", "journal", "name", "replace")
_OF_ANALYSIS = (*AnalysisSettings.model_fields, "preset")
_LASTING = (*_OF_ANALYSIS, "thesaurus", "types", "years", "screen", "retracted")


@dataclass(frozen=True)
class MapResult:
    """What `map_change` did. A dry run has no `run` or `report`. A notebook shows the diagram."""

    config: Path
    load: LoadResult
    choices: tuple[Choice, ...]
    run: RunResult | None = None
    report: Report | None = None

    def _repr_svg_(self) -> str | None:
        return self.report.diagram.svg if self.report else None


def map_change(
    data: Data,
    *,
    out: StrPath | None = None,
    dry_run: bool = False,
    db: StrPath | None = None,
    config: StrPath | None = None,
    **options: Unpack[MapOptions],
) -> MapResult:
    """Loads the data, chooses settings that suit them, runs, and writes the report.

    The choices go to the settings file, which is made if there is none. What is set there, or given
    here, stays. `options` are the arguments of `load` and the settings of `run`. A dry run only
    returns the choices.
    """
    result, settings = load_and_choose(
        data, out=out, dry_run=dry_run, db=db, config=config, **options
    )
    for warning in result.load.warnings:
        say(f"Warning: {warning}")
    for choice in result.choices:
        say(in_a_line(choice))
    return result if dry_run else run_and_report(result, settings)


def in_a_line(choice: Choice) -> str:
    return f"{choice.setting} = {as_toml(choice.value)}: {choice.reason}."


def load_and_choose(
    data: Data,
    *,
    out: StrPath | None,
    dry_run: bool,
    db: StrPath | None,
    config: StrPath | None,
    **options: Any,
) -> tuple[MapResult, Settings]:
    """Also returns the settings to run with."""
    file = ChoicesFile(config_path(config, db))
    given = {key: value for key, value in options.items() if value is not None}
    about_files = {key: given.pop(key) for key in _ABOUT_FILES if key in given}
    reading = {key: given.pop(key) for key in ReadSettings.model_fields if key in given}
    overrides = {**given, "db": db, "site": out, "load": reading}

    def under(values: dict[str, Any]) -> Settings:
        return settings_from(values, file.path, overrides)

    own = under(file.own)
    lasting = _lasting(file, own, overrides)
    with loading(data, under(file.values), dry_run=dry_run, **about_files) as (con, loaded):
        loaded = replace(loaded, warnings=(*not_given(con, loaded), *loaded.warnings))
        check_scope(con, own.scope)
        choices = _choose(con, file, own)
        chosen = _to_save(file, own, choices)
        settings = under(nested({key: value for key, (value, _) in chosen.items()}, file.own))
        record_defaults(con, settings)
    if not dry_run:
        file.save(chosen, lasting | _flags_by_network(settings, lasting))
        settings.inbox.mkdir(parents=True, exist_ok=True)
    return MapResult(file.path, loaded, choices), settings


def _lasting(file: ChoicesFile, own: Settings, given: Mapping[str, Any]) -> dict[str, Any]:
    """What was given to this command and is to be written to the file."""
    lasting = {key: getattr(own, key) for key in given if key in _LASTING}
    filed = settings_from(file.values, file.path, {})
    for key, value in lasting.items():
        if key in file.own and getattr(filed, key) != value:
            say(f"{key} holds for this command alone: {file.path} has {as_toml(file.own[key])}.")
    if given.get("site") is not None:
        lasting["site"] = own.site
    # That some files add up says nothing of the next, and would let a copy count twice.
    for key in (key for key in given["load"] if key != "add"):
        lasting[f"load.{key}"] = value = getattr(own.load, key)
        if key in file.own.get("load", {}) and getattr(filed.load, key) != value:
            say(f"{key} holds for this command alone: {file.path} has another under [load].")
    if (usual := filed.db).resolve() != own.db.resolve():
        if usual.exists() or "db" in file.values:
            raise FieldshiftError(
                f"{file.path} holds the settings of {usual}, and `map` would write its choices "
                f"for {own.db} there. Give --config another file, or work in another folder."
            )
        lasting["db"] = own.db
    if "screen" in lasting:
        lasting["screen"] = [_seen_from(file.path.parent, path) for path in own.screen]
    return {
        key: _seen_from(file.path.parent, value) if isinstance(value, Path) else value
        for key, value in lasting.items()
    }


def _choose(con: Connection, file: ChoicesFile, own: Settings) -> tuple[Choice, ...]:
    # A section that holds only flags of an earlier `map` is still for `map` to turn on or off.
    ours = {name for name in NETWORKS if f"networks.{name}.enabled" in file.earlier}
    users_own = {
        name
        for name, section in own.networks.items()
        if "enabled" in section.model_fields_set or (name not in ours and NETWORKS[name].is_topical)
    }
    [(records,)] = queries.rows(con, "nodes/count_records")
    has_journals = bool(about_sources(con).years)
    for_journals = JOURNALS in own.chosen and (has_journals or not records)
    return (
        *(choose_settings(con, own.of(JOURNALS)) if for_journals else ()),
        *choose_topics(con, own, users_own, has_journals),
    )


def _to_save(
    file: ChoicesFile, own: Settings, choices: Sequence[Choice]
) -> dict[str, tuple[Any, str]]:
    """The choices that differ from what would hold without them."""
    saved = {
        choice.setting: (choice.value, choice.reason)
        for choice in choices
        if not choice.given and choice.value != _without_choice(own, choice.setting)
    }
    for name in own.networks.keys() - own.network if own.network else ():
        if (switch := f"networks.{name}.enabled") in file.earlier:
            saved[switch] = False, "you asked for other networks"
    return saved


def _without_choice(own: Settings, setting: str) -> object:
    match setting.split("."):
        case ["networks", name, "enabled"]:
            # A section with flags in it must say so either way.
            return None if name in own.networks else NETWORKS[name] in own.turned_on
        case ["networks", name, key]:
            return getattr(own.of(NETWORKS[name]), key)
        case _:
            return attrgetter(setting)(own)


def _flags_by_network(settings: Settings, lasting: Mapping[str, Any]) -> dict[str, Any]:
    """A flag holds for every network, and the top-level settings are the journals' alone."""
    return {
        f"networks.{network.name}.{key}": value
        for network in settings.chosen
        for key, value in lasting.items()
        if network.is_topical and key in _OF_ANALYSIS and key != "flow" and is_for(key, True)
    }


def run_and_report(result: MapResult, settings: Settings) -> MapResult:
    analysed = run_networks(settings)
    published = report(out=settings.site, db=settings.db, config=result.config)
    return replace(result, run=analysed, report=published)


def _seen_from(folder: Path, path: Path) -> str:
    whole, base = Path(os.path.abspath(path)), Path(os.path.abspath(folder))  # noqa: PTH100
    return str(whole.relative_to(base) if whole.is_relative_to(base) else whole)
