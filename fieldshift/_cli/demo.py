"""The `demo` command."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

import fieldshift
from fieldshift._demo import FIGURE_WIDTH

commands = typer.Typer()

_TOUR = """
The demo put a made-up Web of Science export in inbox/, and did what these commands do:

  cd {folder}
  fieldshift map inbox
  fieldshift export diagram --format svg --width {width}

To list what changed, type there:

  fieldshift sql "SELECT description FROM cocitation.trends WHERE confirmed"
  fieldshift sql "SELECT description FROM changes WHERE confirmed ORDER BY flow DESC"

For your own records, take a new folder and follow docs/guide.md.
"""


@commands.command()
def demo(
    directory: Annotated[Path, typer.Argument(help="A new or empty folder.")] = Path("demo"),
) -> None:
    """Map a made-up export of six years, and show the commands that do it.

    \b
    Example:
      fieldshift demo
    """
    index = fieldshift.demo(directory).index.resolve()
    print(_TOUR.format(folder=shlex.quote(str(directory.resolve())), width=FIGURE_WIDTH))
    print(f"The figure is at {directory.resolve() / 'export' / 'diagram.svg'}")
    print(f"The methods paragraph is at the top of {index.with_name('methods.html')}")
    print(f"The report is at {index}")
