"""Scopus's RIS export."""

import re
from collections import defaultdict
from collections.abc import Iterator

from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.journals.names import clean
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.records import scopus

_TAGGED_LINE = re.compile(r"([A-Z][A-Z0-9]) [-\u2010-\u2015](?: (.*)|$)")
_SIGN = re.compile(r"DB  ?- Scopus|UR  ?- .*scopus\.com", re.IGNORECASE)
_REFERENCES = re.compile(r"(?:^|; )References: (.*)", re.IGNORECASE)
# For each field of the CSV export, the tags that mean it, the best first.
_TAGS = {
    "year": "PY Y1",
    "title": "T2 JF JO C3",
    "abbreviation": "J2 JA",
    "issn": "SN",
    "link": "UR",
    "doi": "DO",
    "article": "TI T1",
    "authors": "AU A1",
    "type": "M3",
    "publisher": "PB",
    "keywords": "KW",
}


def is_from_scopus(text: Text) -> bool:
    return any(re.match(r"TY  ?- ", line) for line in text.head[:20]) and any(
        map(_SIGN.match, text.head)
    )


def read_scopus(text: Text, intake: Intake) -> None:
    scopus.read_records(((line, _row(tags)) for line, tags in _records(text, intake)), intake)
    intake.note("RIS does not tell authors' keywords from index terms, so all count as authors'.")


def _row(tags: dict[str, list[list[str]]]) -> dict[str, str]:
    values = {tag: [" ".join(lines).strip() for lines in given] for tag, given in tags.items()}
    row = defaultdict(str)
    for field, known in _TAGS.items():
        row[field] = "; ".join(next(filter(None, map(values.get, known.split())), []))
    row["year"] = row["year"].partition("/")[0]
    row["issn"] = re.sub(r"[0-9Xx-]+ \(ISBN\)", "", row["issn"]).strip("; ")
    notes = map(_REFERENCES.search, values.get("N1", []))
    row["references"] = "; ".join(match[1] for match in notes if match)
    return row


def _records(text: Text, intake: Intake) -> Iterator[tuple[int, dict[str, list[list[str]]]]]:
    """Each one's line, and by tag the lines of each of its values."""
    unfinished = "the record has no ER line, so the file may be cut short"
    record: dict[str, list[list[str]]] = {}
    lines: list[str] = []
    start = 0
    for number, line in enumerate(map(clean, text.lines()), 1):
        if not (match := _TAGGED_LINE.fullmatch(line)):
            lines += [line] * bool(record and line)
        elif match[1] == "ER":
            if record:
                yield start, record
            record = {}
        else:
            if match[1] == "TY" and record:
                intake.unreadable_row(start, unfinished, [])
                record = {}
            start = start if record else number
            lines = [match[2] or ""]
            record.setdefault(match[1], []).append(lines)
    if record:
        intake.unreadable_row(start, unfinished, [])
