"""Counts and missing values as people write them. Bad values raise ValueError with the problem."""

import hashlib
import re
from collections.abc import Collection

from fieldshift.etl import limits
from fieldshift.etl.journals.names import normalise
from fieldshift.etl.options import DecimalMark

MISSING = {
    "",
    "na",
    "n/a",
    "#n/a",
    "not available",
    "null",
    "none",
    "nan",
    "-",
    "\u2013",
    "\u2014",
}
BLANKS = " \t\n\r\u00a0"
_SPREADSHEET_ERROR = re.compile(
    r"#(N/A|NV|(REF|VALUE|NULL|NUM|DIV/0|SPILL|CALC|WERT|BEZUG)!|NAME\?)|Err:5[0-9]{2}|\(blank\)"
)


def _number_form(decimal: str, thousands: str) -> re.Pattern[str]:
    group = f"[{thousands} ']"
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}(?:{group}[0-9]{{2}})*(?:{group}[0-9]{{3}})+"
    return re.compile(
        rf"(?P<sign>[-+]?)(?=[{decimal}]?[0-9])(?P<whole>{whole})?"
        rf"(?:[{decimal}](?P<fraction>[0-9]*))?(?P<exponent>e[-+]?[0-9]+)?"
    )


_NUMBER_FORMS = {".": _number_form(".", ","), ",": _number_form(",", ".")}


def is_spreadsheet_error(text: str) -> bool:
    return bool(_SPREADSHEET_ERROR.fullmatch(text.strip()))


def is_missing(text: str) -> bool:
    return text.strip().casefold() in MISSING


def article_key(text: str) -> int | None:
    """What `internal.article_key` gives for the id in a cell."""
    text = text.strip(BLANKS)
    if text.lower() in MISSING:
        return None
    digest = hashlib.md5(text.encode(), usedforsecurity=False).digest()
    return int.from_bytes(digest[8:], "little") >> 11


def is_number(text: str) -> bool:
    return (text.isascii() and text.isdigit()) or bool(_readings(text))


def _readings(text: str) -> dict[str, float]:
    """The number that the text is under each decimal mark that fits it."""
    readings = {}
    for mark, form in _NUMBER_FORMS.items():
        if match := form.fullmatch(normalise(text)):
            whole = re.sub("[^0-9]", "", match["whole"] or "0")
            size = float(f"{whole}.{match['fraction'] or 0}{match['exponent'] or ''}")
            readings[mark] = size if match["sign"] in ("", "+") else -size
    return readings


class UndecidedError(Exception):
    """A count reads as two different numbers. Skipping it as a bad row would lose good data."""


def parse_count(text: str, decimal: DecimalMark | None) -> float:
    """With no decimal mark, takes only what reads one way."""
    if text.isascii() and text.isdigit():
        values = {float(text)}
    else:
        readings = _readings(text)
        values = {readings[decimal]} if decimal in readings else set(readings.values())
    if len(values) > 1:
        raise UndecidedError(
            f"the count {text!r} could be {min(values):g} or {max(values):,.0f}. "
            "Give the file's decimal mark with --decimal . or --decimal ,"
        )
    if not text.strip():
        raise ValueError("the count is empty")
    if text.strip().lstrip("+-").casefold() in ("inf", "infinity", "\u221e"):
        raise ValueError(f"the count {text!r} is infinite")
    if not values:
        raise ValueError(f"the count {text[:100]!r} is not a number")
    (value,) = values
    if value < 0:
        raise ValueError(f"the count {text!r} is negative")
    if value > limits.LARGEST_COUNT:
        raise ValueError(f"the count {text[:100]!r} is above {limits.LARGEST_COUNT:g}")
    return abs(value)


def infer_decimal(counts: Collection[str], delimiter: str) -> DecimalMark | None:
    """The decimal mark of a file's counts, or None if neither they nor the delimiter tell."""
    marked = [text for text in counts if "." in text or "," in text]
    proven = {mark for text in marked if len(fits := _readings(text)) == 1 for mark in fits}
    if proven:
        return None if len(proven) > 1 else "." if "." in proven else ","
    if delimiter == ",":
        return "."
    # Small whole numbers beside 1.234, and no bare 1234, are how a spreadsheet groups digits.
    plain = [len(text.strip()) for text in counts if text.strip().isdigit()]
    grouping = "." if delimiter == ";" else ","
    if plain and max(plain) <= 3 and all(grouping in text for text in marked):
        return "," if grouping == "." else "."
    return None
