"""Thesaurus files in VOSviewer's form: a `label`, and what to `replace by`, if anything."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from fieldshift._process.stopping import scratch_folder
from fieldshift.etl.cells.decoding import decode
from fieldshift.etl.cells.grids import TextGrid, filled, header_key
from fieldshift.etl.journals.names import clean
from fieldshift.schema import FieldshiftError

HEADER = "label", "replace by"
# What `safe_cell` puts before text that a spreadsheet would take for a formula.
_GUARD = re.compile(r"^'(?=[-=+@])")


@dataclass(frozen=True)
class Thesaurus:
    """Each label's final replacement, which is empty for one that is dropped."""

    replacements: Mapping[str, str] = field(default_factory=dict)


def read_thesaurus(path: Path | None, encoding: str | None = None) -> Thesaurus:
    """Refuses a label with two replacements, and a circle. No path gives an empty thesaurus."""
    if path is None:
        return Thesaurus()
    lines: dict[str, tuple[int, str]] = {}
    for line, label, replacement in _lines(Path(path), encoding):
        first, other = lines.setdefault(label, (line, replacement))
        if other.casefold() != replacement.casefold():
            raise FieldshiftError(
                f"{path}, lines {first} and {line}: {label!r} is replaced in two ways. Keep one."
            )
    # A replacement means the label that is written like it, or else one in other capitals.
    labels = {label.casefold(): label for label in reversed(lines)}
    replacements = {}
    for label, (line, replacement) in lines.items():
        passed = [label]
        while True:
            step = replacement if replacement in lines else labels.get(replacement.casefold())
            if step is None or step == passed[-1]:
                break
            if step in passed:
                raise FieldshiftError(
                    f"{path}, line {line}: the replacements of {label!r} lead round in a circle. "
                    "Remove the line of the name that should stay."
                )
            passed.append(step)
            replacement = lines[step][1]
        replacements[label] = replacement
    return Thesaurus(replacements)


def _lines(path: Path, encoding: str | None) -> Iterator[tuple[int, str, str]]:
    with scratch_folder() as scratch:
        try:
            text = decode(path, str(path), encoding, scratch)
        except OSError as error:
            raise FieldshiftError(
                f"The thesaurus {path} cannot be read ({error.strerror}). Check the setting."
            ) from None
        grid, header, columns = _find_header(TextGrid(text, str(path), mark) for mark in "\t,;")
        if grid is None:
            raise FieldshiftError(
                f"{path} is not a thesaurus. Start it with `label`, a tab and `replace by`."
            )
        for line, cells in grid.rows(header):
            label, replacement = (
                _GUARD.sub("", clean(cells[at])) if at < len(cells) else "" for at in columns
            )
            if filled(cells) > filled(grid.head[header]):
                raise FieldshiftError(
                    f"{path}, line {line}: the row has too many cells, so a name may need "
                    "quotation marks."
                )
            if label:
                yield line, label, replacement
            elif replacement:
                raise FieldshiftError(f"{path}, line {line}: the label is empty. Fill it in.")


def _find_header(grids: Iterable[TextGrid]) -> tuple[TextGrid | None, int, list[int]]:
    wanted = [header_key(name) for name in HEADER]
    for grid in grids:
        for index, cells in enumerate(grid.head):
            keys = [header_key(cell) for cell in cells]
            if set(wanted) <= set(keys):
                return grid, index, [keys.index(name) for name in wanted]
    return None, 0, []
