"""Opens Excel workbooks as grids of text."""

import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NoReturn

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from fieldshift.etl import limits
from fieldshift.etl.cells.archives import DAMAGE, ZIP
from fieldshift.etl.cells.grids import SheetGrid
from fieldshift.schema import FieldshiftError

WORKBOOKS = (ZIP, b"\xd0\xcf\x11\xe0")


def sheets(
    path: Path, name: str, wanted: str | None, warn: Callable[[str], None]
) -> Iterator[tuple[str, SheetGrid]]:
    """The visible sheets that hold anything, or the one that is wanted."""
    try:
        if zipfile.is_zipfile(path):
            _check_size(path, name)
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as book:
            if wanted and wanted not in book.sheet_names:
                _refuse(name, f"it has no sheet {wanted!r}. It has: {', '.join(book.sheet_names)}.")
            for sheet in book.sheets_metadata:
                if sheet.typ != SheetTypeEnum.WorkSheet or (wanted and sheet.name != wanted):
                    continue
                if not wanted and sheet.visible != SheetVisibleEnum.Visible:
                    warn(f"The hidden sheet {sheet.name!r} was not read.")
                    continue
                rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                margin = min((_blank_cells(row) for row in rows), default=0)
                if cells := [[_text(cell) for cell in row[margin:]] for row in rows]:
                    yield sheet.name, SheetGrid(cells)
    except (CalamineError, RuntimeError, *DAMAGE) as error:
        if "Cell limit" in str(error):
            _refuse(
                name,
                "a sheet spans over 100,000,000 cells, which is the limit. Delete stray cells far "
                "from the data, or save it as CSV.",
            )
        _refuse(
            name,
            f"it is a damaged or incomplete workbook or zip archive ({error}). Copy it again, or "
            "if it is a workbook, save it again as .xlsx.",
        )
    except BaseException as error:
        # The library's own panic is of a class that cannot be imported.
        if type(error).__name__ not in ("OverflowError", "PanicException"):
            raise
        _refuse(
            name,
            "a cell has the format of a date or a duration, and a number too large for one. Give "
            "its column the format General or Text, or save the sheet as CSV.",
        )


def _blank_cells(row: Sequence[object]) -> int:
    return next((index for index, cell in enumerate(row) if cell != ""), len(row))


def _text(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell)
    # The number 1.234 must not read as a thousand and more, as the text might.
    return re.sub(r"(\.[0-9]{3})$", r"\g<1>0", repr(cell).removesuffix(".0"))


def _check_size(path: Path, name: str) -> None:
    with zipfile.ZipFile(path) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            _refuse(
                name,
                "it is neither an .xlsx workbook nor a zip archive that is packed only once. "
                "Save it as .xlsx or CSV, or unpack it.",
            )
        size = sum(entry.file_size for entry in archive.infolist())
        if size > limits.WORKBOOK_BYTES or limits.expands_too_far(path.stat().st_size, size):
            _refuse(
                name,
                f"it unpacks to over {limits.EXPANSION} times its size, or to over "
                f"{limits.WORKBOOK_BYTES // 1024**3} GiB, which is the limit. Save it as CSV.",
            )


def _refuse(name: str, problem: str) -> NoReturn:
    raise FieldshiftError(f"{name}: {problem}") from None
