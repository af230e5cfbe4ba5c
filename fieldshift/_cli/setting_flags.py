"""Makes a flag of each analysis setting, from its declaration."""

import inspect
from collections.abc import Callable, Iterable
from typing import Annotated, Any, TypeVar, get_origin

import typer
from pydantic.fields import FieldInfo

from fieldshift._settings import Settings
from fieldshift._settings.report import ReportSettings
from fieldshift.analysis.recipe import AnalysisSettings, as_text

Command = TypeVar("Command", bound=Callable[..., None])
_PLAIN = (bool, int, int | None, float, float | None)


def with_setting_flags(command: Command, borrowed: Iterable[inspect.Parameter] = ()) -> Command:
    """The command gets them as `**settings`, None where not given. The settings check them."""
    names = (
        *AnalysisSettings.model_fields,
        "preset",
        "network",
        "thesaurus",
        "types",
        "screen",
        "retracted",
    )
    return _with_flags(command, map(_setting_flag, names), borrowed)


def with_report_flags(*more: str) -> Callable[[Command], Command]:
    """The command gets the flags of `[report]` as `**options`, None where not given."""
    return lambda command: _with_flags(command, map(_report_flag, (*ReportSettings.FLAGS, *more)))


def _with_flags(
    command: Command, flags: Iterable[inspect.Parameter], borrowed: Iterable[inspect.Parameter] = ()
) -> Command:
    signature = inspect.signature(command)
    *own, _ = signature.parameters.values()
    command.__signature__ = signature.replace(parameters=[*borrowed, *own, *flags])  # type: ignore[attr-defined]
    return command


def _setting_flag(name: str) -> inspect.Parameter:
    field = Settings.model_fields[name]
    kind: Any = field.annotation if field.annotation in _PLAIN else str
    if get_origin(field.annotation) is tuple:
        kind = list[str]
    return _flag(name, field, kind)


def _report_flag(name: str) -> inspect.Parameter:
    field = ReportSettings.model_fields[name]
    # A repeated flag is named in the singular.
    spelling = "--" + {"fields": "field"}.get(name, name).replace("_", "-")
    return _flag(name, field, field.annotation, spelling)


def _flag(name: str, field: FieldInfo, kind: Any, *spellings: str) -> inspect.Parameter:
    default = "" if field.default in (None, ()) else f" Default: {as_text(field.default)}."
    option = typer.Option(*spellings, help=f"{field.description}{default}", show_default=False)
    return inspect.Parameter(
        name,
        inspect.Parameter.KEYWORD_ONLY,
        default=None,
        annotation=Annotated[kind | None, option],
    )
