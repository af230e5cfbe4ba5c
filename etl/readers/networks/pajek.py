"""Pajek networks."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, partial

from fieldshift.etl import limits
from fieldshift.etl.cells.dates import as_year
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.load.intake import Intake, check_name
from fieldshift.etl.readers.margins import reads_as_footer
from fieldshift.etl.readers.networks.link_lists import content, read_weight
from fieldshift.etl.readers.networks.pajek_lines import Marks, split_marks, split_name
from fieldshift.etl.readers.networks.pitfalls import (
    distinct_names,
    refuse_if_times,
    warn_numbered_names,
)

_HEADING = re.compile(
    r"\s*\*\s*(?:vertices|(?:arcs|edges)(?:list)?|links|matrix)\s*(?:[0-9:].*)?", re.IGNORECASE
)
_LINK_SECTIONS = ("arcs", "edges", "links", "arcslist", "edgeslist", "matrix")
_ATTRIBUTES = ("c", "l", "p", "w", "s", "a", "lc", "lp", "fos", "font")


def is_pajek(text: Text) -> bool:
    return any(_HEADING.fullmatch(line) for line in text.head)


def read_pajek(text: Text, intake: Intake) -> None:
    network = _Network(intake, _marked_times(text, intake))
    for number, line in content(text):
        if line.startswith("*"):
            network.begin_section(number, line)
        else:
            network.read_line(number, line)
    network.end_section()
    if not intake.rows_read:
        intake.refuse(
            f"it has no links{f' for {network.year}' * bool(network.year)}. Export it again."
        )
    if not intake.options.format:
        remedy = "If they are, write them as time marks, like [2020]. If not, give --format pajek"
        refuse_if_times(network.weights, intake, remedy)


def _marked_times(text: Text, intake: Intake) -> range:
    """From the first time that a mark names to the last."""
    named: set[int] = set()
    for line in text.lines():
        if "[" in line and line.lstrip()[:1].isdecimal():
            with suppress(ValueError):
                rest = line.split(maxsplit=1)[-1]
                marks = split_marks(split_name(rest)[1] if rest[0] == '"' else rest)[1] or []
                named.update(end for spell in marks for end in spell if isinstance(end, int))
    times = range(min(named, default=0), max(named, default=-1) + 1)
    if len(times) > limits.PERIODS:
        intake.refuse(
            f"its time marks run from {times[0]} to {times[-1]}, and the limit is "
            f"{limits.PERIODS} periods. Pool them."
        )
    return times


class _Network:
    def __init__(self, intake: Intake, times: range) -> None:
        # The one time of survey-2020.net is 2020.
        self._times = times if len(times) > 1 or not intake.names_a_year else range(0)
        self._are_years = all(as_year(str(time)) for time in self._times)
        self.year = 0 if self._times else intake.assume_year()
        self.weights: set[float] = set()
        self._intake = intake
        self._weigh = cache(partial(read_weight, intake=intake))
        self._names: dict[int, str] = {}
        self._spells: dict[int, Marks] = {}
        self._relations: set[str] = set()
        self._size: int | None = None
        self._section = ""
        self._heading_line = 0
        self._promised: int | None = None
        self._lines = 0
        self._matrix_cells = 0

    def begin_section(self, number: int, line: str) -> None:
        self.end_section()
        section, *rest = line[1:].lower().split() or [""]
        counts = [int(word) for word in rest if word.isdecimal() and len(word) < 20]
        if section == "vertices":
            if self._size is not None or self._names:
                self._intake.refuse("a second network begins. Save each in its own file.", number)
            if len(counts) > 1:
                self._intake.refuse("it is a two-mode network. Export a one-mode one.", number)
            self._size = counts[0] if counts else None
        elif section not in (*_LINK_SECTIONS, "network"):
            self._intake.refuse(f"{line[:50]!r} is not part of a network. Remove it.", number)
        self._relations.update(word for word in rest[:1] if word.startswith(":"))
        if len(self._relations) > 1:
            self._intake.note("It has several relations, whose links were added up.")
        self._section, self._heading_line, self._lines = section, number, 0
        is_counted = section in ("arcs", "edges", "links") and len(rest) == 1 and counts
        self._promised = counts[0] if is_counted else None
        self._matrix_cells = 0

    def end_section(self) -> None:
        if self._section == "vertices":
            self._names = distinct_names(self._names, self._intake)
        if self._promised is not None and self._lines < self._promised:
            self._intake.refuse(
                f"the heading promises {self._promised:,} links and {self._lines:,} follow, so "
                "the file may be cut short. Copy it again, or correct the heading.",
                self._heading_line,
            )
        if self._section == "matrix" and self._matrix_cells != self._vertices() ** 2:
            self._intake.refuse(
                f"the matrix has {self._matrix_cells:,} cells for {self._vertices():,} vertices. "
                "Export it again.",
                self._heading_line,
            )

    def _vertices(self) -> int:
        return self._size or len(self._names)

    def read_line(self, number: int, line: str) -> None:
        if self._section in ("", "network") or reads_as_footer([line]):
            self._intake.omit("footer or comment")
            return
        self._lines += 1
        self._intake.rows_read += self._section != "vertices"
        with self._intake.checking(number, [line]):
            if self._section == "vertices":
                self._read_vertex(line)
            elif self._section == "matrix":
                self._read_matrix_row(number, line.split())
            elif self._section.endswith("list"):
                self._read_list(number, line)
            else:
                self._read_link(line)

    def _read_vertex(self, line: str) -> None:
        number, *rest = line.split(maxsplit=1)
        if not number.isdecimal():
            raise ValueError(f"the vertex {line[:100]!r} does not start with its number")
        if int(number) in self._names:
            raise ValueError(f"vertex {number} is listed twice")
        if not rest:
            return
        name, attributes = split_name(rest[0]) if rest[0][0] != "[" else (number, rest[0])
        check_name(name, "listed")
        if marks := split_marks(attributes)[1]:
            self._spells[int(number)] = marks
        self._names[int(number)] = name

    def _vertex(self, text: str) -> int:
        if text.isdecimal():
            if (vertex := int(text)) in self._names:
                return vertex
            if 1 <= vertex <= (self._size or 0) or not (self._names or self._size):
                warn_numbered_names(self._intake)
                return vertex
        raise ValueError(f"{text[:100]!r} is not the number of a vertex")

    def _read_link(self, line: str) -> None:
        rest, marks = split_marks(line)
        cells = rest.split()
        if len(cells) < 2:
            raise ValueError(f"the link {line[:100]!r} has only one end")
        has_weight = len(cells) > 2 and cells[2] not in _ATTRIBUTES and cells[2][0] not in "%#"
        if has_weight and len(cells) > 3 and re.fullmatch("[0-9]{3}", cells[3]):
            raise ValueError(f"the weight {' '.join(cells[2:4])!r} has a space in it")
        weight = self._weigh(cells[2]) if has_weight else 1
        self._link(self._vertex(cells[0]), self._vertex(cells[1]), weight, marks)

    def _read_list(self, number: int, line: str) -> None:
        rest, marks = split_marks(line)
        first, *others = rest.split() or [line]
        citing = self._vertex(first)
        for other in others:
            with self._intake.checking(number, [first, other], "cell"):
                self._link(citing, self._vertex(other), 1, marks)

    def _read_matrix_row(self, number: int, cells: list[str]) -> None:
        first, size = self._matrix_cells, max(self._vertices(), 1)
        self._matrix_cells += len(cells)
        for index, cell in enumerate(cells, first):
            if cell != "0":
                ends = [str(position + 1) for position in divmod(index, size)]
                with self._intake.checking(number, [*ends, cell], "cell"):
                    if weight := self._weigh(cell):
                        self._link(self._vertex(ends[0]), self._vertex(ends[1]), weight, None)

    def _link(self, citing: int, cited: int, weight: float, marks: Marks | None) -> None:
        intake = self._intake
        years = self._years(citing, cited, marks) if self._times else [self.year]
        one = intake.journal(self._names.get(citing) or str(citing))
        other = intake.journal(self._names.get(cited) or str(cited))
        add = intake.join if self._section.startswith("edges") else intake.cite
        self.weights.add(weight)
        for year in years:
            add(year, one, other, None, weight)

    def _years(self, citing: int, cited: int, marks: Marks | None) -> Sequence[int]:
        """A link is there at each time when it and both its ends are."""
        times = set(self._times)
        for spells in filter(None, (marks, self._spells.get(citing), self._spells.get(cited))):
            ends = [(first, int(min(last, self._times[-1]))) for first, last in spells]
            times &= {time for first, last in ends for time in range(first, last + 1)}
        if not times:
            self._intake.omit("link outside the times of its ends")
        return [
            time if self._are_years else self._intake.period(str(time)) for time in sorted(times)
        ]
