"""Where a reader puts what it finds in one file."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, NoReturn

from fieldshift.etl import limits
from fieldshift.etl.cells.dates import Date, Span, period_in_name, year_in_name
from fieldshift.etl.cells.values import UndecidedError, is_spreadsheet_error
from fieldshift.etl.journals.names import clean, issns, make_label
from fieldshift.etl.load.buffer import Buffer
from fieldshift.etl.load.staging import Row
from fieldshift.etl.options import ReadOptions
from fieldshift.schema import FieldshiftError

_REJECT_CHARACTERS = 1_000
_QUARTER = re.compile("(?<![a-z])q[1-4]", re.IGNORECASE)


class Report(NamedTuple):
    """What identifies a JCR report, however its file was saved. Empty for other sources."""

    side: str = ""
    subject: str = ""
    digest: str = ""


class Intake:
    """One source as it is read."""

    def __init__(self, batch: Buffer, source_id: int, name: str, options: ReadOptions) -> None:
        self.batch = batch
        self.source_id = source_id
        self.name = name
        self.options = options
        self.companion: tuple[str, Path] | None = None
        self.sheet: str | None = None
        self.rows_read = 0
        self.stated_records: int | None = None  # in all the pages of a search
        self.assumed_year: int | None = None
        self.assumed_month: int | None = None
        self.part_of_year = ""  # "quarter" or "month", if that is how it names its periods
        self.lists_events = False  # its rows are single citations
        self.directed = self.undirected = False  # whether it has such links
        self.report = Report()
        self.years: set[int] = set()
        self.periods: dict[str, int] = {}
        self._label_ids: dict[tuple[str, ...], int] = {}
        self._uses: Counter[int] = Counter()
        self._first_years: dict[int, int] = {}
        self._omissions: dict[str, tuple[int | None, float | None]] = {}
        self._rejects: list[Row] = []
        self._notes: dict[str, tuple[bool, str]] = {}

    @property
    def place(self) -> str:
        return f"{self.name}, sheet {self.sheet!r}" if self.sheet else self.name

    def refuse(self, problem: str, line: int | None = None) -> NoReturn:
        raise FieldshiftError(f"{self.place}{f', line {line}' if line else ''}: {problem}")

    def bad_row(self, line: int, problem: object, cells: Iterable[str], unit: str = "row") -> None:
        if not self.options.skip_bad_rows:
            self.refuse(
                f"{problem}. Correct it, or leave such {unit}s out with --skip-bad-rows.", line
            )
        content = " | ".join(cells)[:_REJECT_CHARACTERS]
        where = f" (sheet {self.sheet!r})" if self.sheet else ""
        self._rejects.append((line, f"{problem}{where}", content))
        self.omit(f"bad {unit}")
        self.warn(f"Bad {unit}s were skipped. The view `rejects` lists them.")

    def unreadable_row(self, line: int, problem: str, cells: Iterable[str]) -> None:
        """A bad row that no reader has counted."""
        self.rows_read += 1
        self.bad_row(line, problem, cells)

    def cut_short(self, problem: str) -> None:
        """The file cannot be trusted to be whole, though each of its rows is good."""
        if not self.options.skip_bad_rows:
            self.refuse(f"{problem}. Export it again, or load what it has with --skip-bad-rows.")
        self.warn(f"{problem[0].upper()}{problem[1:]}.")

    @contextmanager
    def checking(self, line: int, cells: Iterable[str], unit: str = "row") -> Iterator[None]:
        """A ValueError in the block makes the row, or the cell, a bad one."""
        try:
            yield
        except ValueError as problem:
            self.bad_row(line, problem, cells, unit)
        except UndecidedError as problem:
            self.refuse(str(problem), line)

    def omit(self, reason: str, rows: int | None = 1, citations: float | None = None) -> None:
        old_rows, old_citations = self._omissions.get(reason, (None, None))
        self._omissions[reason] = (
            old_rows if rows is None else rows + (old_rows or 0),
            old_citations if citations is None else citations + (old_citations or 0),
        )

    def note(self, message: str) -> None:
        self._notes.setdefault(message, (False, message))

    def warn(self, message: str, topic: str | None = None) -> None:
        """Only the first warning on a topic is kept."""
        self._notes.setdefault(topic or message, (True, message))

    def issns(self, cell: str) -> list[str]:
        """Those in a cell that is meant for them."""
        found = issns(cell)
        if not found and re.search("[1-9]", cell):
            self.warn(
                f"Some ISSNs cannot be read, such as {cell[:40]!r}, so those rows match by name. "
                "If a spreadsheet changed them, load the file as it was downloaded.",
                "ISSNs",
            )
        return found

    def period(self, label: str) -> int:
        """What stands for the year of a period's facts until `number_periods` gives it a key."""
        return self.periods.setdefault(label, -1 - len(self.periods))

    @property
    def names_a_year(self) -> bool:
        names = (self.sheet or "", Path(self.name).name)
        return bool(self.options.year or any(map(year_in_name, names)))

    def assume_year(self) -> int:
        """The year of data that has no year column, or what stands for it in a range of years."""
        name = self.sheet or ""
        if not (period_in_name(name) or year_in_name(name)):
            name = Path(self.name).name
        period = period_in_name(name)
        if isinstance(period, Span) and period.first < period.last and not self.options.year:
            self.assumed_year = period.last
            self.note("The period was taken from the name.")
            return self.period(f"{period.first}-{period.last}")
        if isinstance(period, Date) and self.options.year in (None, period.year):
            self.assumed_year, self.assumed_month = period
            self.part_of_year = "quarter" if _QUARTER.search(name) else "month"
            self.note('The month was taken from the name, for `periods` of "month" or "quarter".')
            return period.year
        in_sheet = year_in_name(self.sheet or "")
        if self.options.year and in_sheet not in (None, self.options.year):
            self.refuse(
                f"its name gives the year {in_sheet}, and --year gives {self.options.year}. "
                "Leave out --year, or rename the sheet."
            )
        if in_sheet:
            return in_sheet
        in_name = year_in_name(Path(self.name).name)
        self.assumed_year = self.options.year or in_name
        if self.assumed_year is None:
            self.refuse(
                "it has no year column, and its name does not give one year. Give the year with "
                "--year, put it in the file's name, or name the column with --column year=NAME."
            )
        if not self.options.year:
            self.note("The year was taken from the file's name.")
        return self.assumed_year

    def journal(
        self,
        name: str,
        identifiers: Sequence[str] = (),
        abbreviations: Sequence[str] = (),
        *,
        year: int | None = None,
        uses: int = 1,
    ) -> int:
        """The label of a journal as the file gives it here."""
        written = (name, *identifiers, "", *abbreviations)
        if (label_id := self._label_ids.get(written)) is None:
            label = make_label(name, identifiers, abbreviations)
            label_id = self._label_ids[written] = self.batch.label_id(label)
        self._uses[label_id] += uses
        if year and (identifiers or abbreviations):
            self._first_years[label_id] = min(year, self._first_years.get(label_id, year))
        return label_id

    def cite(
        self,
        year: int,
        citing: int,
        cited: int,
        cited_year: int | None,
        n: float,
        article: int | None = None,
        month: int | None = None,
    ) -> None:
        self.directed = True
        self._link(year, (citing, cited, cited_year, n, article), month)

    def join(
        self,
        year: int,
        one: int,
        other: int,
        cited_year: int | None,
        n: float,
        article: int | None = None,
        month: int | None = None,
    ) -> None:
        """As `cite`, for a link without a direction."""
        self.undirected = True
        # Halves add up to the edge under undirected flow, and favour no direction under the rest.
        ends = {(one, other), (other, one)}
        for citing, cited in ends:
            self._link(year, (citing, cited, cited_year, n / len(ends), article), month)

    def _link(self, year: int, cells: Row, month: int | None) -> None:
        self.years.add(year)
        self.batch.add("citations", (self.source_id, year, *cells, month or self.assumed_month))

    def add(self, table: str, *cells: object) -> None:
        self.batch.add(table, (self.source_id, *cells))

    def finish(self) -> None:
        if self.options.year and self.assumed_year is None:
            self.note("--year was not used, because the data give their own years.")
        first_year = self._first_years.get
        mentions = (
            (self.source_id, one, uses, first_year(one)) for one, uses in self._uses.items()
        )
        self.batch.extend("mentions", mentions)
        for reason, (rows, citations) in self._omissions.items():
            self.add("omissions", reason, False, rows, citations)
        for label, year in self.periods.items():
            self.add("source_periods", year, label)
        for reject in self._rejects:
            self.add("rejects", *reject)
        for note in self._notes.values():
            self.add("source_notes", *note)


def check_name(name: str, role: str) -> None:
    """Raises ValueError for what cannot be a journal's name."""
    if not clean(name):
        raise ValueError(f"the {role} journal has no name")
    if is_spreadsheet_error(name):
        raise ValueError(f"the {role} journal is {name.strip()}, which a spreadsheet put there")
    if len(name) > limits.NAME_CHARACTERS:
        raise ValueError(
            f"the {role} journal's name has over {limits.NAME_CHARACTERS:,} characters"
        )
    if name.count("\n") > 2 or ("\n" in name and any(mark in name for mark in ",;\t")):
        raise ValueError(f"the name {name[:60]!r} spans lines, so a quotation mark may be unclosed")
