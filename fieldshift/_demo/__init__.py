"""The demo: a simulated export, taken along the path of docs/guide.md."""

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from fieldshift._exporting import export
from fieldshift._loading import unload
from fieldshift._mapping.steps import map_change
from fieldshift._reporting import Report
from fieldshift._settings import StrPath
from fieldshift.schema import FieldshiftError

if TYPE_CHECKING:
    from fieldshift._demo.series import Series

FIGURE_WIDTH = 180

_FIRST_LINE = "# The Fieldshift demo. Edit this file and run `fieldshift refresh` here."

_REPORT_SETTINGS = """
[report]
title = "How a simulated science changed"
note = "These data are simulated: every article, author and journal is invented."

[[report.stories]]
title = "Climate science forms out of three fields"
note = "Journals in geoscience, ecology and economics turn to citing one another."
field = "Climate science"
year = {last_year}
"""


def demo(directory: StrPath = "demo") -> Report:
    """Makes a project of simulated records in `directory`, maps them and exports the diagram."""
    # Imported here, because SciPy would slow the start of every other command.
    from fieldshift._demo.records import write_exports
    from fieldshift._demo.series import simulate_series

    folder = Path(directory)
    config, inbox = folder / "fieldshift.toml", folder / "inbox"
    is_demo = config.is_file() and config.read_bytes().startswith(_FIRST_LINE.encode())
    if not is_demo and folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise FieldshiftError(f"{folder} holds other files. Give the demo a new or empty folder.")
    series = simulate_series()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not is_demo:
            config.write_text(_settings(series), encoding="utf-8")
        write_exports(series, inbox)
    except OSError as error:
        raise FieldshiftError(f"The demo cannot write in {folder}: {error.strerror}.") from None
    # Release 1.0 gave the same citations as tables, which would count them twice.
    tables = sorted(inbox.glob("simulated-20??.csv"))
    if tables:
        with suppress(FieldshiftError):  # That demo may have stopped before it loaded them.
            unload(tables, config=config)
    for table in tables:
        table.unlink()
    published = map_change(inbox, config=config).report
    assert published
    export("svg", ["diagram"], out=folder / "export", config=config, width=FIGURE_WIDTH)
    return published


def _settings(series: "Series") -> str:
    """Names each field by its largest journal, as a user would."""
    last_year = max(series.citations)
    by_size = sorted(zip(series.size, series.last_field, series.names, strict=True))
    largest = {field: name for _, field, name in by_size}
    fields = [
        f'"{field}" = {{ journal = "{name}", year = {last_year} }}'
        for field, name in sorted(largest.items())
    ]
    report_settings = _REPORT_SETTINGS.format(last_year=last_year)
    return "\n".join([_FIRST_LINE, "", "[fields]", *fields, report_settings])
