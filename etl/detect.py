"""Recognises a file's format by its content and hands it to that format's reader."""

from pathlib import Path

from fieldshift.etl.grids import DELIMITERS, TextGrid
from fieldshift.etl.intake import Intake
from fieldshift.etl.readers import columns, pajek, table
from fieldshift.etl.text import decode, unpack


def read_file(path: Path, intake: Intake, scratch: Path) -> str:
    """Returns the format."""
    text = decode(unpack(path, intake.name, scratch), intake.name, intake.options.encoding, scratch)
    intake.guessed_encoding = text.guessed_encoding
    if pajek.is_pajek(text):
        pajek.read_pajek(text, intake)
        return "pajek"
    for delimiter in DELIMITERS:
        grid = TextGrid(text, intake.name, delimiter)
        if (header := columns.find_header(grid, intake.options.columns)) is not None:
            table.read_table(grid, header, intake)
            return "table"
    intake.refuse("its format was not recognised. Name its columns with --column.")
