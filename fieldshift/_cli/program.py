"""The commands, put together. A command only parses, calls the library and prints."""

import io
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated

import typer

from fieldshift import __version__
from fieldshift._cli import demo, fetching, loading, mapping, operations, reporting, running
from fieldshift._cli.signals import INTERRUPTED_MESSAGE, INTERRUPTED_STATUS
from fieldshift._process.errors import not_utf8
from fieldshift._process.progress import say
from fieldshift.schema import FieldshiftError

app = typer.Typer(
    help="Map significant change in citation networks.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"], "max_content_width": 100},
)
for group in (demo, fetching, mapping, loading, running, reporting, operations):
    app.add_typer(group.commands)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"fieldshift {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version.", callback=_print_version, is_eager=True),
    ] = False,
) -> None:
    pass


def execute(arguments: Sequence[str] | None = None) -> int:
    """Runs a command and returns its exit status. Only a bug of ours ends in a traceback."""
    try:
        try:
            app(arguments, prog_name="fieldshift")
        finally:
            sys.stdout.flush()
    except SystemExit as ending:
        if ending.code == INTERRUPTED_STATUS:
            say(INTERRUPTED_MESSAGE)
        return int(ending.code or 0)
    except FieldshiftError as error:
        say(f"Error: {error}")
    except UnicodeEncodeError:
        say(f"Error: {not_utf8()}")
    except MemoryError:
        say("Error: Out of memory. Use fewer workers, or a machine with more memory.")
    except BrokenPipeError:
        pass  # The reader, such as `head`, has seen enough.
    except OSError as error:
        subject = f": {error.filename}" if error.filename else ""
        say(f"Error: {error.strerror or error}{subject}. Mend that and run the command again.")
    return 1


def execute_as_process() -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        encoding = None if sys.stdout.isatty() else "utf-8"
        sys.stdout.reconfigure(encoding=encoding, errors="backslashreplace")
    status = execute()
    with suppress(OSError):  # Output that could not be written would be reported again at exit.
        sys.stdout.close()
    return status
