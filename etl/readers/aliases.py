"""Alias files: one row per name and the journal that it stands for."""

import re

from fieldshift.etl.cells.grids import Grid, filled, header_key
from fieldshift.etl.journals.names import clean, label_of_reference
from fieldshift.etl.load.intake import Intake, check_name
from fieldshift.etl.options import ReadOptions

_ALIAS = {"alias", "variant", "old", "oldname", "oldtitle", "formername", "formertitle"}
_JOURNAL = {"journal", "name", "canonical", "canonicalname", "new", "newname", "newtitle"}
# A spreadsheet would take such a name for a formula, and `read_aliases` one with # for a comment.
_RISKY = re.compile(r"'*[-=+@#]")
_GUARD = re.compile(rf"^'(?={_RISKY.pattern})")


def alias_cell(name: str) -> str:
    """The name as an alias file gives it."""
    return f"'{name}" if _RISKY.match(name) else name


def find_header(grid: Grid, options: ReadOptions) -> int | None:
    for index, cells in enumerate(grid.head[:50]):
        keys = {header_key(cell) for cell in cells}
        if keys & _ALIAS and keys & _JOURNAL and grid.delimiter != " ":
            return index
    return None


def read_aliases(grid: Grid, header: int, intake: Intake) -> None:
    keys = [header_key(cell) for cell in grid.head[header]]
    positions = [
        next(index for index, key in enumerate(keys) if key in names)
        for names in (_ALIAS, _JOURNAL)
    ]
    for line, cells in grid.rows(header):
        if not filled(cells) or cells[0].lstrip().startswith("#"):
            continue
        intake.rows_read += 1
        alias, journal = (
            _GUARD.sub("", cells[index]) if index < len(cells) else "" for index in positions
        )
        with intake.checking(line, cells):
            if filled(cells) > filled(keys):
                raise ValueError("the row has too many cells, so a name may need quotation marks")
            check_name(alias, "old")
            check_name(journal, "new")
            intake.add("aliases", clean(alias), clean(journal))
            for name in (alias, journal):
                # Scopus references can then be matched to a title with commas.
                if "," in name and not label_of_reference(name).identifiers:
                    intake.journal(name, uses=0)
