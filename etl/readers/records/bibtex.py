"""The BibTeX exports of Web of Science and Scopus."""

import logging
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from fieldshift.etl import limits
from fieldshift.etl.cells.decoding import Text
from fieldshift.etl.cells.grids import header_key
from fieldshift.etl.load.intake import Intake
from fieldshift.etl.readers.records import scopus, wos

# For each field of the other exports, the names that mean it, the best first.
_WOS_FIELDS = {
    "SO": "journal booktitle",
    "SE": "series",
    "JI": "journaliso",
    "SN": "issn",
    "EI": "eissn",
    "PY": "year",
    "EA": "earlyaccessdate",
    "UT": "uniqueid",
    "DI": "doi",
    "DA": "da",
    "NR": "numberofcitedreferences",
    "CR": "citedreferences",
    "TI": "title",
    "AU": "author",
    "DT": "type",
    "PU": "publisher",
    "DE": "keywords",
    "ID": "keywordsplus",
}
_SCOPUS_FIELDS = {
    "year": "year",
    "title": "journal booktitle",
    "abbreviation": "abbrevsourcetitle",
    "issn": "issn",
    "link": "url",
    "doi": "doi",
    "references": "references",
    "article": "title",
    "authors": "author",
    "type": "documenttype type",
    "publisher": "publisher",
    "keywords": "authorkeywords",
    "index_terms": "keywords",
}
_ENTRY = re.compile(r"\s*@\w+\s*\{")
_WOS_SIGN = re.compile(
    r"\s*(?:@\w+\s*\{\s*(?:WOS|ISI):|(?:unique-id|(?:number-of-)?cited-references)\s*=)",
    re.IGNORECASE,
)
_SCOPUS_SIGN = re.compile(r"\s*(?:source\s*=\s*\{+Scopus|url\s*=.*scopus\.com)", re.IGNORECASE)
_MARKUP = re.compile(r"\\([&%$#_{}])|[{}]")
# Web of Science wraps lines even between a backslash and the mark that it escapes.
_WRAPPED_ESCAPE = re.compile(r"\\\n *(?=[&%$#_{}])")
# Their braces need not pair. Each ends where a line ends in a brace and the next starts a field.
_UNUSED_PROSE = re.compile(
    r"^[ \t]*(?:abstract|funding[\w -]*+|affiliations?)\s*=\s*\{.*?"
    r"(?:\},[ \t]*\n(?=\s*+[\w -]{1,40}=)|\Z)",
    re.IGNORECASE | re.MULTILINE | re.DOTALL,
)
_FIELD = re.compile(r"^[\w \t-]{1,40}=\s*\{", re.MULTILINE)

# The parser logs each broken entry, which is reported here as a bad row.
logging.getLogger("bibtexparser").addHandler(logging.NullHandler())


def is_from_wos(text: Text) -> bool:
    return any(map(_ENTRY.match, text.head[:20])) and any(map(_WOS_SIGN.match, text.head))


def is_from_scopus(text: Text) -> bool:
    return any(map(_ENTRY.match, text.head[:20])) and any(map(_SCOPUS_SIGN.match, text.head))


def read_wos(text: Text, intake: Intake) -> None:
    records = []
    for record, kind, key, fields in _entries(text, _WOS_FIELDS, intake):
        fields["PT"] = "J" * (kind == "article")
        fields["UT"] = fields["UT"] or key * key.upper().startswith(("WOS:", "ISI:"))
        fields["AU"] = _first_author(fields["AU"])
        lines = (line.strip().removesuffix(".") for line in fields.pop("CR").split("\n"))
        records.append((record, fields, list(filter(None, lines))))
    wos.read_records(records, intake)


def read_scopus(text: Text, intake: Intake) -> None:
    def rows() -> Iterator[tuple[int, dict[str, str]]]:
        for record, _, _, fields in _entries(text, _SCOPUS_FIELDS, intake):
            fields["authors"] = _first_author(fields["authors"])
            yield record, fields

    scopus.read_records(rows(), intake)


def _first_author(authors: str) -> str:
    return re.split(r"\sand\s", authors)[0]


def _entries(
    text: Text, names: Mapping[str, str], intake: Intake
) -> Iterator[tuple[int, str, str, dict[str, str]]]:
    """Each one's number, type, key and fields."""
    for line, source in _sources(text, intake):
        source = _WRAPPED_ESCAPE.sub(r"\\", source)
        entries = _parsed(source)
        if entries is None and (entries := _parsed(_UNUSED_PROSE.sub(_if_last, source))) is None:
            problem = "the entry is not whole and valid BibTeX, so the file may be cut short"
            intake.unreadable_row(line, problem, [source])
            continue
        for place, entry in enumerate(entries):
            values = {header_key(field.key): str(field.value) for field in entry.fields}
            fields = defaultdict(str)
            for field, known in names.items():
                value = next(filter(None, map(values.get, known.split())), "")
                fields[field] = _as_text(value)
            # Entries that start on one line still need numbers of their own.
            yield line + (place << 32), entry.entry_type, entry.key, fields


def _as_text(value: str) -> str:
    text = _MARKUP.sub(r"\1", value.strip('"'))
    return text.replace("`", "'").replace("''", '"').strip()


def _parsed(source: str) -> list[Any] | None:
    """Its entries, or None if one is broken."""
    from bibtexparser.entrypoint import parse_string  # slow to import
    from bibtexparser.model import DuplicateFieldKeyBlock, Entry

    library = parse_string(source, parse_stack=[])
    # Scopus repeats some fields.
    repeating = [one for one in library.failed_blocks if isinstance(one, DuplicateFieldKeyBlock)]
    blocks = [*library.entries, *(one.ignore_error_block for one in repeating)]
    # A stray brace ends an entry early, and makes a comment of its other fields.
    ends_early = blocks and any(_FIELD.search(one.comment) for one in library.comments)
    if ends_early or len(repeating) < len(library.failed_blocks):
        return None
    return [block for block in blocks if isinstance(block, Entry)]


def _if_last(match: re.Match[str]) -> str:
    """What runs to the entry's end is kept, since it may hold other fields."""
    return match[0] if match.end() == len(match.string) else ""


def _sources(text: Text, intake: Intake) -> Iterator[tuple[int, str]]:
    """One entry at a time, with its line."""
    start, size = 1, 0
    lines: list[str] = []
    for number, line in enumerate(text.lines(), 1):
        if _ENTRY.match(line):
            yield start, "".join(lines)
            start, size, lines = number, 0, []
        lines.append(line)
        if (size := size + len(line)) > limits.LINE_BYTES:
            limit = limits.LINE_BYTES // limits.MIB
            intake.refuse(f"the entry is over {limit} MiB, which is the limit.", start)
    yield start, "".join(lines)
