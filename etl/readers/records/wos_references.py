"""Finds the source and year in Web of Science's references: `Doe J, 2011, J EX RES, V3, P14`."""

import re

from fieldshift.etl.journals.names import clean
from fieldshift.etl.load.staging import staged, without_collection
from fieldshift.etl.readers.records.non_journals import why_no_journal
from fieldshift.schema import Connection, queries

YEAR = re.compile(r"(?:1[0-9]|2[01])[0-9]{2}")
_LOCATOR = re.compile(r"V[0-9]+\w?|P[A-Z]?[0-9]+|(?:DOI|ARTN|UNSP|PII) .*", re.IGNORECASE)
_AFTER_THE_NAME = re.compile(
    r"[^0-9]*[0-9].*|[VP](?:[IVXLC]+|\w?)|(?:DOI|ARTN|UNSP|PII|VSUPP|IN PRESS|PATENT).*|",
    re.IGNORECASE,
)
# Not yet published, a supplement, or the month and day of an issue.
_NO_PART_OF_THE_NAME = (
    r"^(?i:IN PRESS) +| (?:(?i:IN PRE?S?S?|SUPPL)|S[0-9][0-9]?"
    r"|(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01]))$"
)
_ADDITION = re.compile(_NO_PART_OF_THE_NAME)
_LATIN = re.compile(r"[\x20-\u024f\u2010-\u2027]+")


def parse_reference(text: str) -> tuple[str | None, int | None]:
    """The source's name follows the year, wherever that is."""
    parts = [part.strip() for part in text.split(",")]
    for index, part in enumerate(parts):
        if YEAR.fullmatch(part):
            return _name(parts[index + 1 :]), int(part)
        if index and _LOCATOR.fullmatch(part):
            break
    return None, None


def _name(parts: list[str]) -> str | None:
    """A title that is written out may hold commas."""
    if not parts or not clean(parts[0]) or _LOCATOR.fullmatch(parts[0]):
        return None
    ends = (index for index, part in enumerate(parts) if index and _AFTER_THE_NAME.fullmatch(part))
    name = ", ".join(parts[: next(ends, None)])
    if name[0] + name[-1] == "[]" and not _LATIN.fullmatch(name):
        # A title in two scripts is cited elsewhere by its Latin one alone.
        name = ", ".join(filter(_LATIN.fullmatch, name[1:-1].split(", "))) or name
    return _ADDITION.sub("", name).rstrip()


@without_collection()
def name_references(con: Connection, first_new_id: int) -> None:
    """Gives the new sources' written references their journals, once for each distinct string."""
    unusual = queries.rows(
        con, "records/split_references", first_new_id=first_new_id, addition=_NO_PART_OF_THE_NAME
    )
    parsed = ((text, *parse_reference(text)) for (text,) in unusual)
    rows = [(text, year, clean(name or "")) for text, name, year in parsed]
    with staged(con, "unusual_references", ["text", "year", "name"], rows):
        names = queries.columns(con, "records/reference_names")["name"]
    doubts = [(name, doubt) for name in names if (doubt := why_no_journal(name))]
    with staged(con, "doubted_names", ["name", "doubt"], doubts):
        queries.rows(con, "records/store_named_references", first_new_id=first_new_id)
