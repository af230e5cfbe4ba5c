"""Dates and ranges of years as people write them."""

import re
from collections.abc import Collection
from datetime import UTC, datetime, time
from functools import lru_cache
from typing import NamedTuple

from dateutil import parser

from fieldshift.etl.journals.names import normalise

YEAR = r"(?:1[0-9]|2[01])[0-9]{2}"
MONTHS = {
    name.lower(): number
    for number, names in enumerate(parser.parserinfo.MONTHS, 1)
    for name in names
}
_MONTH = "(?P<month>0?[1-9]|1[0-2])"
_QUARTER = "(?:q|quarter ?)(?P<quarter>[1-4])"
# What the library does not know.
_PART_OF_YEAR = [
    re.compile(form.format(year=f"(?P<year>{YEAR})"))
    for form in (
        "{year}[-/. _]?" + _QUARTER,
        _QUARTER + "[-/, _]*{year}",
        "(?P<quarter>[1-4])q[-/ ]?{year}",
        "{year}[-_ ]?m" + _MONTH,
        "{year}[_.]?(?P<month>0[1-9]|1[0-2])",
    )
]
_ISO = re.compile(f"({YEAR})-(0[1-9]|1[0-2])-[0-3][0-9](?:[T ][0-9][0-9]:.*)?")
# A spreadsheet may group a year's digits, or give it decimals.
_YEAR_AS_NUMBER = re.compile(r"([12])[.,' ]?([0-9]{3})(?:[.,]0+|0*e\+?0?3)?")
_HAS_YEAR = re.compile(rf"(?<![0-9])({YEAR})(?:[01][0-9][0-3][0-9])?(?![0-9])")
# A season, or a month in another language.
_YEAR_AND_WORD = re.compile(
    rf"(?=.*[^\W\d]{{3}})(?:(?:[0-9]{{1,2}}|[^\W\d]{{2,10}})[-/., ]{{1,2}}){{0,4}}"
    rf"(?:{YEAR}|{YEAR}[-/. ][^\W\d]{{3,10}}(?:[-/. ]\w{{1,3}})?)"
)
_LONGEST_DATE = 60
_YEAR_IN_NAME = re.compile(r"(?<![0-9])(?:1[89]|20)[0-9]{2}(?![0-9])")
_DATE_IN_NAME = re.compile(r"[0-9]{4}[-_.][01][0-9][-_.][0-3][0-9]|(?:[0-3][0-9][-_.]){2}[0-9]{4}")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/. ]) ?([0-9]{1,2})[-/. ]{1,2}[0-9]{4}")
_UNIX_TIME = re.compile(r"(?P<seconds>[6-9][0-9]{8}|[12][0-9]{9})(?:[0-9]{3}|\.[0-9]+)?")
_RANGE = re.compile(rf"(?:from )?({YEAR}) ?(?:-+|[/_:~]|\.\.+|to|through) ?({YEAR}|[0-9]{{2}})")
_INTERVAL = re.compile(rf"([\[(])({YEAR})(?:\.0)?, ?({YEAR})(?:\.0)?([\])])")
_DECADE = re.compile(r"(?:the )?([12][0-9]{2}0)'?s")
_LONGEST_SHORT_RANGE = 50
_MONTH_WORD = f"(?<![a-z])(?:{'|'.join(MONTHS)})(?![a-z])"
_PERIOD_IN_NAME = re.compile(
    rf"""(?<![0-9])(?:
        (?P<range>{YEAR}[ _]?(?:-|_|to)[ _]?{YEAR} | [12][0-9]{{2}}0s(?![a-z]))
        | {YEAR}(?:[-_]?m?(?:0[1-9]|1[0-2]) | [-_ ]?q[1-4] | [-_ ]?{_MONTH_WORD})
        | (?:(?<![a-z])q[1-4] | {_MONTH_WORD})[-_ ]?{YEAR}
    )(?![-_.]?[0-9])""",
    re.VERBOSE,
)


class Date(NamedTuple):
    year: int
    month: int | None


class Span(NamedTuple):
    first: int
    last: int


def as_date(text: str, day_first: bool | None = None) -> Date | None:
    """A quarter has its first month. `day_first` settles dates such as 01/02/2020."""
    if iso := _ISO.fullmatch(text):  # the usual form, of which a table may have millions
        return Date(int(iso[1]), int(iso[2]))
    text = normalise(text)
    if unix := _UNIX_TIME.fullmatch(text):
        moment = datetime.fromtimestamp(int(unix["seconds"]), UTC)
        return Date(moment.year, moment.month)
    for form in _PART_OF_YEAR:
        if match := form.fullmatch(text):
            return Date(int(match["year"]), _month_of(match))
    return _spelt_date(text, day_first)


@lru_cache(maxsize=2**12)
def as_year(text: str) -> int | None:
    """The year of `2017`, `2017.0` or a date with a four-digit year."""
    date = _spelt_date(normalise(text), None) if len(text) <= _LONGEST_DATE else None
    return date and date.year


def _spelt_date(text: str, day_first: bool | None) -> Date | None:
    if number := _YEAR_AS_NUMBER.fullmatch(text):
        year = number[1] + number[2]
        return Date(int(year), None) if re.fullmatch(YEAR, year) else None
    if not (written := _HAS_YEAR.search(text)) or re.fullmatch(r"[-+]?[0-9]+[.,][0-9]{3,}", text):
        return None
    # What the text leaves open shows as a difference between two readings.
    orders = (False, True) if day_first is None else (day_first, day_first)
    try:
        one, other = (
            parser.parse(
                text.upper(),
                default=datetime(4, month, 1),
                dayfirst=order and bool(_YEAR_LAST.match(text)),
                ignoretz=True,
            )
            for month, order in enumerate(orders, 1)
        )
    except (ValueError, ArithmeticError):
        return Date(int(written[1]), None) if _YEAR_AND_WORD.fullmatch(text) else None
    if one.year != int(written[1]) or (one.time() != time() and ":" not in text):
        return None
    return Date(one.year, one.month if one.month == other.month else None)


def parse_year(text: str, what: str = "year") -> int:
    if (year := as_year(text)) is not None:
        return year
    if not text.strip():
        raise ValueError(f"the {what} is empty")
    raise ValueError(f"the {what} {text[:100]!r} is no year from 1000 to 2199, nor a date in one")


def part_of_year(text: str) -> str | None:
    """Whether the text names a whole "quarter" or "month", and no day in it."""
    text = normalise(text)
    if not (date := as_date(text)) or not date.month or _UNIX_TIME.fullmatch(text):
        return None
    if re.search("(?<![a-z])(?:q|quarter)(?![a-z])", text):
        return "quarter"
    parts = re.findall(r"[0-9]+|[a-z]{3,}", text)
    return "month" if len(parts) == 2 or re.fullmatch("[0-9]{6}", text) else None


def _month_of(match: re.Match[str]) -> int:
    found = match.groupdict()
    return 3 * int(found["quarter"]) - 2 if found.get("quarter") else int(found["month"])


def as_month(text: str) -> int | None:
    """The month of `3`, `March` or `Q2`."""
    text = normalise(text).removesuffix(".0").rstrip(".")
    match = re.fullmatch(f"{_MONTH}|{_QUARTER}", text)
    return _month_of(match) if match else MONTHS.get(text)


def infer_day_first(texts: Collection[str]) -> bool | None:
    """Whether a column's dates start with the day, or None if they do not tell."""
    dates = [match for text in texts if (match := _YEAR_LAST.match(text.strip()))]
    day_first = any(int(date[1]) > 12 for date in dates)
    month_first = any(int(date[3]) > 12 for date in dates)
    if day_first or month_first:
        return None if day_first and month_first else day_first
    return all(date[2] == "." for date in dates) or None


def as_span(text: str) -> Span | None:
    """The years of `2000-2004`, `2000-04`, `1990s` or `(1999, 2004]`."""
    text = normalise(text)
    if match := _DECADE.fullmatch(text):
        return Span(int(match[1]), int(match[1]) + 9)
    if match := _INTERVAL.fullmatch(text):
        span = Span(int(match[2]) + (match[1] == "("), int(match[3]) - (match[4] == ")"))
    elif not (match := _RANGE.fullmatch(text)):
        return None
    elif len(match[2]) == 4:
        span = Span(int(match[1]), int(match[2]))
    else:
        length = (int(match[2]) - int(match[1])) % 100
        if not 0 < length <= _LONGEST_SHORT_RANGE:
            return None
        span = Span(int(match[1]), int(match[1]) + length)
    return span if span.first <= span.last else None


def _without_days(name: str) -> str:
    """A whole date in a file's name is the day it was saved."""
    return _DATE_IN_NAME.sub(" ", name)


def year_in_name(name: str) -> int | None:
    """The one year in a file's or sheet's name."""
    years = set(_YEAR_IN_NAME.findall(_without_days(name)))
    return int(years.pop()) if len(years) == 1 else None


def period_in_name(name: str) -> Date | Span | None:
    """The one month, quarter or range of years in a file's or sheet's name."""
    name = normalise(_without_days(name))
    match = _PERIOD_IN_NAME.search(name)
    if not match or year_in_name(name[: match.start()]) or year_in_name(name[match.end() :]):
        return None
    if match["range"]:
        return as_span("-".join(re.findall("[0-9]+s?", match[0])))
    [year] = re.findall(f"^{YEAR}|{YEAR}$", match[0])
    month = as_month(re.sub(r"^m(?=\d)", "", match[0].replace(year, "", 1).strip("-_ ")))
    return Date(int(year), month)


def overlap(earlier: Span, later: Span) -> bool:
    """Seasons and census intervals, such as 2000-2005 and 2005-2010, meet and do not overlap."""
    meet = earlier.first < earlier.last == later.first < later.last
    return later.first <= earlier.last and not meet
