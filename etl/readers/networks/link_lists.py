"""Link lists: a citing node, a cited node and perhaps a weight on each line, with no header."""

import csv
import re
from collections.abc import Callable, Iterator
from functools import cache

from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.grids import filled, header_key
from fieldshift.etl.cells.values import is_number, parse_count
from fieldshift.etl.load.intake import Intake, check_name
from fieldshift.etl.readers.networks.pitfalls import refuse_if_times, warn_numbered_names


def is_link_list(text: Text) -> bool:
    """Two numbers a line, or two names and a weight with only spaces between."""
    delimiter = _delimiter(text)
    rows = [_tokens(line, delimiter) for line in text.head if not _is_comment(line)]
    fits = [
        (len(row) in (2, 3) and row[0].isdigit() and row[1].isdigit() and delimiter in (" ", "\t"))
        or (len(row) == 3 and is_number(row[2]) and delimiter == " ")
        for row in rows
    ]
    return bool(fits) and fits[0] and sum(fits) >= len(fits) / 2


def _is_comment(line: str) -> bool:
    return line.lstrip()[:1] in ("", "%", "#")


def content(text: Text) -> Iterator[tuple[int, str]]:
    """The lines that are not blank or comments, each with its number."""
    for number, line in enumerate(text.lines(), 1):
        if not _is_comment(line):
            yield number, line.strip()


def _delimiter(text: Text) -> str:
    """The first line decides for the whole file."""
    line = next((line.strip() for line in text.head if not _is_comment(line)), "")
    bare = re.sub('"[^"]*"', "name", line)
    if re.fullmatch(r"[^\s,;]+ +[^\s,;]+ +[0-9.,]+", bare):
        return " "
    return next((mark for mark in "\t;," if mark in bare), " ")


def _tokens(line: str, delimiter: str) -> list[str]:
    cells = next(csv.reader([line.strip()], delimiter=delimiter, skipinitialspace=True))
    return cells[: filled(cells)]


def read_weight(text: str, intake: Intake) -> float:
    return parse_count(text, intake.options.decimal or ("." if "," not in text else None))


def read_link_list(
    text: Text, intake: Intake, name: Callable[[str], str] | None = None, undirected: bool = False
) -> None:
    """`name` gives the name of a node's id, or raises ValueError."""
    year, delimiter = intake.assume_year(), _delimiter(text)
    add, weights = intake.join if undirected else intake.cite, set()
    check, weigh = cache(check_name), cache(read_weight)
    for number, line in content(text):
        if not (cells := _tokens(line, delimiter)):
            continue
        intake.rows_read += 1
        with intake.checking(number, [line]):
            if len(cells) not in (2, 3):
                raise ValueError(f"{line[:100]!r} is not a citing name, a cited name and a count")
            if intake.rows_read == 1 and header_key(cells[0]) in ("citing", "source", "from"):
                raise ValueError("the row is a header, which a link list does not have")
            citing, cited = map(name, cells[:2]) if name else cells[:2]
            check(citing, "citing")
            check(cited, "cited")
            weight = weigh(cells[2], intake) if len(cells) == 3 else 1
            if not name and citing.isdigit() and cited.isdigit():
                warn_numbered_names(intake)
            weights.add(weight)
            add(year, intake.journal(citing), intake.journal(cited), None, weight)
    if not intake.rows_read:
        intake.refuse("it has no links. Export it again.")
    if not (intake.options.format or name):
        remedy = "If they are, give it the header source, target, date. If not, give --format links"
        refuse_if_times(weights, intake, remedy)
