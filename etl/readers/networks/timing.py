"""When a table's rows happened: in years, on dates, or in periods with labels."""

import re
from collections import Counter
from collections.abc import Collection
from itertools import pairwise

from fieldshift.etl import limits
from fieldshift.etl.cells.dates import (
    MONTHS,
    Date,
    Span,
    as_date,
    as_month,
    as_span,
    infer_day_first,
    overlap,
    part_of_year,
)
from fieldshift.etl.cells.grids import header_key
from fieldshift.etl.cells.ordinals import as_ordinal, is_open_ended
from fieldshift.etl.cells.values import is_missing, is_number
from fieldshift.etl.journals.names import clean, normalise
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.margins import is_total

# In a column of years, a larger number is a year without its century, or a spreadsheet's date.
_LARGEST_POSITION = 49


class Timing:
    """Reads the cells of the time column and the month column, in the light of all the others.

    `role` is that of the time column, or None if there is none. `cells` are the distinct pairs.
    """

    def __init__(
        self,
        intake: Intake,
        role: str | None,
        headers: tuple[str, str],
        cells: Collection[tuple[str, str]],
    ) -> None:
        self._intake = intake
        self._role = role
        self._header, self._month_header = map(str.strip, headers)
        times = {time for time, _ in cells if len(time) <= limits.LABEL_CHARACTERS}
        texts = sorted(
            t for t in times if not (is_missing(t) or is_total(t) or t.strip() == self._header)
        )
        self._day_first = infer_day_first([*texts, *{month for _, month in cells}])
        self._dates = {text: date for text in texts if (date := self._date(text))}
        self._months = {month for _, month in cells if month.strip()}
        self._labels = self._find_labels(texts)
        # The one wave of survey-2020.csv is 2020.
        is_idle = len(self._labels) == 1 and role == "period" and role not in intake.options.columns
        uses_name = role is None or (is_idle and intake.names_a_year)
        self._year = intake.assume_year() if uses_name else None

    def _date(self, text: str) -> Date | None:
        date = as_date(text, self._day_first)
        is_season = date and not date.month and any(map(str.isalpha, text)) and ":" not in text
        return None if is_season and self._role == "period" else date

    def _find_labels(self, texts: list[str]) -> set[str]:
        spans = self._spans(texts)
        others = [text for text in texts if text not in spans and text not in self._dates]
        if others and all(map(is_open_ended, others)) and self._role == "period":
            return set(texts)
        if spans or self._dates:
            return set(spans)
        if self._role == "year":
            if not all(map(_is_position, filter(is_number, others))):
                return set()
            others = [text for text in others if _is_position(text)]
        if len(others) > limits.PERIODS:
            self._intake.refuse(
                f"the column {self._header!r} has {len(others):,} values that are no dates, and "
                f"the limit is {limits.PERIODS} periods. Pool them, or pass over the column with "
                f"--column {self._role}=."
            )
        return set(others)

    def _spans(self, texts: list[str]) -> dict[str, Span]:
        """The ranges of years. `2005-09` could also be a month, which the other cells may tell."""
        short = (text for text in texts if text not in self._dates or len(text.strip()) < 10)
        spans = {text: span for text in short if (span := as_span(text))}
        ambiguous = [text for text in spans if text in self._dates and text.isascii()]
        sure = {text: span for text, span in spans.items() if text not in ambiguous}
        if not ambiguous or any(date.month for t, date in self._dates.items() if t not in spans):
            return sure
        neighbours = list(pairwise(sorted(set(spans.values()))))
        if sure:
            return spans
        if self._role in self._intake.options.columns:
            return spans if self._role == "period" else {}
        is_of_dates = any(word in header_key(self._header) for word in ("date", "month"))
        if is_of_dates or any(overlap(*pair) for pair in neighbours):
            return {}
        follow_on = neighbours and all(b.first - a.last <= 1 for a, b in neighbours)
        are_ranges = follow_on or self._role == "period"
        self._intake.note(
            f"{ambiguous[0]!r} was read as {'a range of years' if are_ranges else 'a month'}. "
            f'If it is not, give --column "{"year" if are_ranges else "period"}={self._header}".'
        )
        return spans if are_ranges else {}

    def read(self, time: str, month: str) -> Date | str:
        """A date, or a period's label."""
        if self._year is None and time in self._labels:
            return _label(time)
        if self._year and self._year < 0:
            return next(label for label, key in self._intake.periods.items() if key == self._year)
        named = self._year and Date(self._year, self._intake.assumed_month)
        date = named or self._dates.get(time)
        if date is None:
            raise ValueError(self._problem(time))
        return Date(date.year, date.month or self._month(month, date.year))

    def _problem(self, time: str) -> str:
        if not time.strip():
            return f"the {self._role} is empty"
        if len(time) > limits.LABEL_CHARACTERS:
            return f"the {self._role} has over {limits.LABEL_CHARACTERS} characters"
        if self._role == "period" and not is_missing(time):
            return f"the period {time[:100]!r} has no place among the years of the other rows"
        return f"the {self._role} {time[:100]!r} is no year from 1000 to 2199, nor a date in one"

    def _month(self, text: str, year: int) -> int | None:
        if not text:
            return None
        if header_key(self._month_header) in ("quarter", "qtr") and is_number(text):
            text = f"Q{text.strip()}"
        date = as_date(text, self._day_first)
        return as_month(text) if date is None else date.month if date.year == year else None

    def report(self, readings: Collection[Date | str]) -> None:
        """Says what became of the dates."""
        dates = [date for date in readings if isinstance(date, Date)]
        if any(date.month for date in dates) and not self._intake.assumed_month:
            self._intake.note(
                'Its dates are pooled into years, unless `periods` is "quarter" or "month".'
            )
            self._intake.part_of_year = self._part_of_year()
        vague = {
            normalise(text): date.year
            for text, date in self._dates.items()
            if not date.month and not is_number(text) and text not in self._labels
        }
        if vague and (max(Counter(vague.values()).values()) > 1 or any(d.month for d in dates)):
            self._intake.note(
                f"Dates such as {min(vague)!r} do not tell their month, so they can only be pooled "
                "into years. To keep them apart, write them like 2020-03-14."
            )

    def _part_of_year(self) -> str:
        """The periods that the user typed. Beside single citations, a month only dates them."""
        if self._months:
            if header_key(self._month_header) in ("quarter", "qtr"):
                return "quarter"
            return "month" * (not self._intake.lists_events and all(map(as_month, self._months)))
        first = part_of_year(next(iter(self._dates)))
        return first if first and all(part_of_year(text) == first for text in self._dates) else ""


def _label(text: str) -> str:
    label = clean(text)
    return label.removesuffix(".0") if is_number(label) else label


def _is_position(text: str) -> bool:
    """Whether a cell is plainly a place in a series, and no damaged year or date."""
    ordinal = as_ordinal(text)
    if is_number(text):
        return 0 <= ordinal.numbers[0] <= _LARGEST_POSITION and not re.match(" *0[0-9]", text)
    has_month = MONTHS.keys() & re.findall("[a-z]+", text.lower())
    return ordinal.is_placed and len(ordinal.numbers) <= 1 and not has_month
