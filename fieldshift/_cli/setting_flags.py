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
    signature = inspect.signature(command)
    *own, _ = signature.parameters.values()
    flags = [
        _flag(name)
        for name in (*AnalysisSettings.model_fields, "preset", "network", "thesaurus", "types")
    ]
    command.__signature__ = signature.replace(parameters=[*borrowed, *own, *flags])  # type: ignore[attr-defined]
    return command


def _flag(name: str) -> inspect.Parameter:
    field = Settings.model_fields[name]
    kind: Any = field.annotation if field.annotation in _PLAIN else str
    if get_origin(field.annotation) is tuple:
        kind = list[str]
    option = typer.Option(help=_help(field), show_default=False)
    return inspect.Parameter(
        name,
        inspect.Parameter.KEYWORD_ONLY,
        default=None,
        annotation=Annotated[kind | None, option],
    )


def _help(field: FieldInfo) -> str:
    default = "" if field.default in (None, ()) else f" Default: {as_text(field.default)}."
    return f"{field.description}{default}"


def with_report_flags(*more: str) -> Callable[[Command], Command]:
    """The command gets the flags of `[report]` as `**options`, None where not given."""

    def flag(name: str) -> inspect.Parameter:
        field = ReportSettings.model_fields[name]
        # A repeated flag is named in the singular.
        spelling = "--" + {"fields": "field"}.get(name, name).replace("_", "-")
        option = typer.Option(spelling, help=_help(field), show_default=False)
        kind: Any = field.annotation
        return inspect.Parameter(
            name,
            inspect.Parameter.KEYWORD_ONLY,
            default=None,
            annotation=Annotated[kind | None, option],
        )

    def decorate(command: Command) -> Command:
        signature = inspect.signature(command)
        *own, _ = signature.parameters.values()
        flags = map(flag, (*ReportSettings.FLAGS, *more))
        command.__signature__ = signature.replace(parameters=[*own, *flags])  # type: ignore[attr-defined]
        return command

    return decorate
